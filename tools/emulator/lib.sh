# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Functions that the emulator's and the tests' scripts share: the cache and Debian's packages.

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${TEXTLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/textlcd}
# All checkouts share the downloads in $CACHE, but each builds in its own $WORK.
WORK=${TEXTLCD_WORK:-$CACHE/work/$(printf %s "$TOP" | md5sum | cut -c1-8)}
mkdir -p "$CACHE/locks" "$WORK"

# Put /usr/bin first, since only Debian's own Python finds Debian's Python modules. Add
# /usr/sbin for modprobe and depmod.
PATH=/usr/bin:/usr/sbin:$PATH
# Unset the calling make's variables, so that they do not reach the kernel's makefiles.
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

# with_lock NAME COMMAND...: run the command while holding the lock called NAME.
with_lock() {
	(
		flock 9
		"${@:2}"
	) 9>"$CACHE/locks/${1//\//-}"
}

# apt_get_as_root ARGUMENT...: run apt-get on this machine's own packages.
apt_get_as_root() {
	local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=300)

	[ "$(id -u)" = 0 ] || apt=(sudo "${apt[@]}")
	run_quietly "${apt[@]}" "$@"
}

install_packages() {
	local install=(apt_get_as_root install -y --no-install-recommends "$@")

	print_status "Installing $*"
	"${install[@]}" 2>/dev/null && return
	apt_get_as_root update || print_status "Cannot update the package lists; using the old ones"
	"${install[@]}"
}

# need_packages PACKAGE...: install each package that this machine lacks.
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

# need_compiler ARCH: install the tools that build modules and programs for that architecture.
need_compiler() {
	if [ "$(dpkg --print-architecture)" = "$1" ]; then
		need_packages make gcc libc6-dev
	else
		need_packages make gcc libc6-dev "gcc-${TRIPLET[$1]/_/-}" "libc6-dev-$1-cross"
	fi
}

# kernel_arch NAME: print the Debian architecture of one of kernel.sh's kernels.
kernel_arch() {
	case $1 in
	zero) echo armel ;;
	pc) echo amd64 ;;
	*) echo arm64 ;;
	esac
}

# archive_url LABEL: print the URL that this machine's apt uses for the archive with that label.
archive_url() {
	# shellcheck disable=SC2016 # apt expands the field
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" | sed -n 1p
}

# Fetch apt's package lists if there are none, as on a new machine. archive_url needs them.
need_apt_lists() {
	[ -n "$(archive_url Debian)" ] || with_lock apt apt_get_as_root update
}

# run_apt_in_suite ARCH SUITE APT-COMMAND...: use apt on any suite and architecture.
# The package lists are kept in the cache, so the machine's own apt is not affected.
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

	with_lock "apt-$suite-$arch" refresh_apt_lists "$state" "$suite" "${options[@]}"
	"$command" "${options[@]}" "${@:4}"
}

# refresh_apt_lists STATE-DIRECTORY SUITE APT-OPTION...
refresh_apt_lists() {
	local state=$1 suite=$2 main_url security_url
	local key="[signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]"

	# Refresh the lists once they are two hours old: replaced kernels soon leave the archive.
	[ -z "$(find "$state/status" -mmin -120 2>/dev/null)" ] || return 0
	need_packages debian-archive-keyring
	need_apt_lists
	main_url=$(archive_url Debian)
	security_url=$(archive_url Debian-Security)
	[ -n "$main_url" ] || die "apt knows no Debian archive on this machine"

	mkdir -p "$state/lists/partial"
	echo "deb $key $main_url $suite main" >"$state/sources.list"
	if [[ $suite == *-backports ]]; then
		# Add the source packages. The archive drops an older backport's headers, so
		# kernel.sh builds them from its source.
		echo "deb-src $key $main_url $suite main" >>"$state/sources.list"
	elif [ -n "$security_url" ]; then
		echo "deb $key $security_url $suite-security main" >>"$state/sources.list"
	fi
	run_quietly apt-get "${@:3}" update --error-on=any || die "cannot read Debian's $suite"
	touch "$state/status"
}

# find_dependency ARCH SUITE PACKAGE PATTERN: print the package's first dependency that matches.
find_dependency() {
	run_apt_in_suite "$1" "$2" apt-cache depends "$3" |
		sed -n -E "s/^ *\|?Depends: <?($4[^>:]*).*/\1/p" | sed -n 1p | grep . ||
		die "$3 in $2 has no dependency that matches $4"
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
# If it is missing, unfinished or of another version, first call "FUNCTION DIRECTORY" to fill it.
cached_directory() {
	with_lock "$1" fill_cache "$CACHE/$1" "$2" "$3" >&2
	echo "$CACHE/$1"
}

# fill_cache DIRECTORY VERSION FUNCTION
fill_cache() {
	[ "$(cat "$1/.version" 2>/dev/null)" != "$2" ] || return 0
	rm -rf "$1"
	mkdir -p "$1"
	"$3" "$1"
	echo "$2" >"$1/.version"
}
