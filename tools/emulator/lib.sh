# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What the emulator's and the tests' scripts share: the cache and Debian's packages.

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${TEXTLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/textlcd}
# Downloads are shared; each checkout builds in a folder of its own.
WORK=${TEXTLCD_WORK:-$CACHE/work/$(printf %s "$TOP" | md5sum | cut -c1-8)}
mkdir -p "$CACHE/locks" "$WORK"

# Only Debian's own Python finds Debian's modules. modprobe and depmod are in sbin.
PATH=/usr/bin:/usr/sbin:$PATH
# The calling make's variables must not reach the kernel's makefiles.
unset MAKEFLAGS MFLAGS MAKELEVEL MAKEOVERRIDES ARCH CROSS_COMPILE

print_status() {
	printf '%s\n' "$*" >&2
}

die() {
	print_status "${0##*/}: $*"
	exit 1
}

# run_quietly COMMAND...: show the command's output only if it fails.
run_quietly() {
	local output

	output=$("$@" 2>&1) || {
		print_status "$(tail -n 60 <<<"$output")"
		return 1
	}
}

# with_lock NAME COMMAND...: run the command while no other script holds NAME.
with_lock() {
	(
		flock 9
		"${@:2}"
	) 9>"$CACHE/locks/${1//\//-}"
}

# Run this machine's own apt-get, as root.
apt_get() {
	local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=300)

	[ "$(id -u)" = 0 ] || apt=(sudo "${apt[@]}")
	run_quietly "${apt[@]}" "$@"
}

install_packages() {
	local install=(apt_get install -y --no-install-recommends "$@")

	print_status "Installing $*"
	"${install[@]}" 2>/dev/null && return
	apt_get update || print_status "Cannot update the package lists; using the old ones"
	"${install[@]}"
}

# need_packages PACKAGE...: install those that this machine lacks.
need_packages() {
	local package missing=()

	command -v dpkg-query >/dev/null || die "this needs a Debian system"
	for package; do
		dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null |
			grep -qx installed || missing+=("$package")
	done
	[ ${#missing[@]} = 0 ] || with_lock apt install_packages "${missing[@]}"
}

# The prefix of each Debian architecture's compiler.
declare -A TRIPLET=([arm64]=aarch64-linux-gnu [armhf]=arm-linux-gnueabihf
	[armel]=arm-linux-gnueabi [amd64]=x86_64-linux-gnu)

# need_compiler ARCH: install what builds modules and programs for that architecture.
need_compiler() {
	if [ "$(dpkg --print-architecture)" = "$1" ]; then
		need_packages make gcc libc6-dev
	else
		need_packages make gcc libc6-dev "gcc-${TRIPLET[$1]/_/-}" "libc6-dev-$1-cross"
	fi
}

# kernel_arch NAME: the Debian architecture of a kernel of kernel.sh.
kernel_arch() {
	case $1 in
	zero) echo armel ;;
	pc) echo amd64 ;;
	*) echo arm64 ;;
	esac
}

# archive_url LABEL: the URL that this machine's apt uses for the archive with that label.
archive_url() {
	# shellcheck disable=SC2016 # apt expands the field
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" | sed -n 1p
}

# On a new machine apt has no package lists yet, and archive_url needs them.
need_apt_lists() {
	[ -n "$(archive_url Debian)" ] || with_lock apt apt_get update
}

# run_apt_in_suite ARCH SUITE APT-COMMAND...: use apt on any suite and architecture.
# Its state is kept in the cache, so the machine's own apt is not affected.
run_apt_in_suite() {
	local arch=$1 suite=$2 command=$3
	local state=$CACHE/apt/$suite-$arch
	local options=(
		-o "APT::Architecture=$arch" -o "APT::Architectures=$arch"
		-o "Dir::State::Lists=$state/lists" -o "Dir::State::status=$state/status"
		-o "Dir::Cache=$state" -o "Dir::Etc::SourceList=$state/sources.list"
		-o Dir::Etc::SourceParts=- -o Acquire::Languages=none -o Acquire::Retries=3
		-o "APT::Sandbox::User=$(id -un)"
	)

	with_lock "apt-$suite-$arch" refresh_archive "$state" "$suite" "${options[@]}"
	"$command" "${options[@]}" "${@:4}"
}

refresh_archive() {
	local state=$1 suite=$2 main security
	local key="[signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]"

	# Refresh lists that are two hours old: replaced kernel packages soon leave the archive.
	[ -z "$(find "$state/status" -mmin -120 2>/dev/null)" ] || return 0
	need_packages debian-archive-keyring
	need_apt_lists
	main=$(archive_url Debian)
	security=$(archive_url Debian-Security)
	[ -n "$main" ] || die "apt knows no Debian archive on this machine"

	mkdir -p "$state/lists/partial"
	echo "deb $key $main $suite main" >"$state/sources.list"
	if [[ $suite == *-backports ]]; then
		# Older kernels stay here as an image and its source, without their headers.
		echo "deb-src $key $main $suite main" >>"$state/sources.list"
	elif [ -n "$security" ]; then
		echo "deb $key $security $suite-security main" >>"$state/sources.list"
	fi
	run_quietly apt-get "${@:3}" update --error-on=any || die "cannot read Debian's $suite"
	touch "$state/status"
}

# find_dependency ARCH SUITE PACKAGE PATTERN: the package's first dependency that matches.
find_dependency() {
	run_apt_in_suite "$1" "$2" apt-cache depends "$3" |
		sed -n -E "s/^ *\|?Depends: <?($4[^>:]*).*/\1/p" | sed -n 1p | grep . ||
		die "$3 in $2 depends on nothing like $4"
}

# unpack_packages ARCH SUITE DIRECTORY PACKAGE...: download packages and extract their files.
unpack_packages() {
	local downloads deb

	mkdir -p "$3"
	downloads=$(mktemp -d "$3/debs.XXXXXX")
	(cd "$downloads" && run_quietly run_apt_in_suite "$1" "$2" apt-get download "${@:4}") ||
		die "cannot download ${*:4}"
	for deb in "$downloads"/*.deb; do
		dpkg -x "$deb" "$3"
	done
	rm -r "$downloads"
}

# cached_directory NAME VERSION FUNCTION: print the path of the cache's directory NAME.
# If that is missing, unfinished or of another version, FUNCTION fills it first.
cached_directory() {
	with_lock "$1" fill_cache "$CACHE/$1" "$2" "$3" >&2
	echo "$CACHE/$1"
}

fill_cache() {
	[ "$(cat "$1/.version" 2>/dev/null)" != "$2" ] || return 0
	rm -rf "$1"
	mkdir -p "$1"
	"$3" "$1"
	echo "$2" >"$1/.version"
}
