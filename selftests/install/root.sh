# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Throwaway Debian systems to install into, and the checks that the tests share.
#
# Each system is an overlay in memory on a cached base. Its uname reports the kernel that
# the test chooses. That may be the emulated Pi's kernel, whose headers cross-compile, so
# that the module which DKMS builds can then be booted.

HOST=$(dpkg --print-architecture)
VERSION=$("$TOP/tools/packaging/version.sh")
SCRATCH=$WORK/install
LCDPROC=/usr/lib/${TRIPLET[$HOST]}/lcdproc
DIST_PACKAGES=/usr/lib/python3/dist-packages
BASE_PACKAGES=(binutils-multiarch build-essential device-tree-compiler dkms git passwd
	python3 systemd "linux-headers-$HOST")
[ "$HOST" = arm64 ] || BASE_PACKAGES+=(gcc-aarch64-linux-gnu)
# The paths contain spaces, to test the scripts' quoting.
CLONE='/home/pi/my clone'
# This version, release 1.0.0 and the last release, each with stubs for the driver and lcdctl.
STUB_CLONE='/home/pi/stub clone'
OLD_CLONE='/home/pi/old clone'
LAST_CLONE='/home/pi/last clone'

# The host's kernel headers are installed only for their dependencies. The package is then
# purged and kept as /second-kernel.deb, so that a test can install a new kernel.
build_base() {
	print_status "Building a Debian root; this takes about a minute, once"
	need_packages mmdebstrap
	need_apt_lists
	# shellcheck disable=SC2016 # for the hook's shell
	run_quietly mmdebstrap --mode=root --variant=apt --include="${BASE_PACKAGES[*]}" \
		--aptopt='APT::Sandbox::User root' \
		--customize-hook='chroot "$1" sh -ec "
			headers=\$(cd /usr/src && echo linux-headers-*-'"$HOST"')
			apt-get download \$headers
			mv \$headers*.deb second-kernel.deb
			dpkg --purge linux-headers-'"$HOST"' \$headers"' \
		bookworm "$1/root" "$(archive_url Debian)"
}

# Commit the working tree to a new repository, so that a clone has the uncommitted work too.
make_repository() {
	local git=(git -C "$SCRATCH/repository" -c user.name=test -c user.email=test@localhost
		-c commit.gpgSign=false)

	mkdir "$SCRATCH/repository"
	git init -q --bare "$SCRATCH/empty.git"
	# Against an empty repository, git lists every file that is not ignored, even in a tarball.
	git -C "$TOP" --git-dir="$SCRATCH/empty.git" --work-tree=. ls-files -z -o --exclude-standard |
		tar -C "$TOP" --null -T - -c | tar -C "$SCRATCH/repository" --no-same-owner -x
	"${git[@]}" init -q
	"${git[@]}" add -A
	"${git[@]}" commit -q -m 'The working tree'
}

# replace_with_stubs TREE: make its driver and its lcdctl compile in a moment.
# shellcheck disable=SC2016 # for make to expand
replace_with_stubs() {
	find "$1/drivers/textlcd" -mindepth 1 ! -name module.c -delete
	printf '%s\n' 'obj-$(CONFIG_TEXTLCD) += textlcd.o' 'textlcd-y := stub.o' >"$1/drivers/Kbuild"
	printf '%s\n' '#include <linux/module.h>' 'MODULE_LICENSE("GPL");' \
		'MODULE_DESCRIPTION("stub");' >"$1/drivers/stub.c"
	echo 'all: ; cp /bin/true $(O)/lcdctl' >"$1/tools/lcdctl/Makefile"
}

# make_stub_release NAME VERSION COMMIT
make_stub_release() {
	local tree=$SCRATCH/$1

	mkdir "$tree"
	if git -C "$TOP" -c safe.directory="$TOP" archive -o "$tree.tar" "$3"; then
		tar -C "$tree" -xf "$tree.tar"
		replace_with_stubs "$tree"
	else
		echo "ok - upgrades start from release $2 # SKIP no git history; using this tree"
		cp -a "$SCRATCH/stub/." "$tree"
		echo "MODULE_VERSION(\"$2\");" >"$tree/drivers/textlcd/module.c"
	fi
}

make_stubs() {
	mkdir "$SCRATCH/stub"
	git -C "$SCRATCH/repository" archive HEAD | tar -C "$SCRATCH/stub" -x
	replace_with_stubs "$SCRATCH/stub"
	make_stub_release old 1.0.0 b96d3ea
	make_stub_release last 1.2.0 d075f75
}

prepare_roots() {
	need_packages git mount
	PI_KERNEL=$(kernel_directory 6.12)
	RELEASE=$(basename "$PI_KERNEL"/lib/modules/*)
	BASE=$(cached_directory install-system "1 ${BASE_PACKAGES[*]}" build_base)/root
	SECOND=$(dpkg-deb -f "$BASE/second-kernel.deb" Package)
	SECOND=${SECOND#linux-headers-}

	mkdir -p "$SCRATCH"
	mount -t tmpfs -o mode=755 scratch "$SCRATCH"
	make_repository
	make_stubs
}

# in_root COMMAND...: run it in the current system.
in_root() {
	env -i HOME=/root PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin \
		DEBIAN_FRONTEND=noninteractive chroot "$ROOT" "$@" </dev/null
}

# bind_read_only DIRECTORY PATH
bind_read_only() {
	mkdir -p "$ROOT$2"
	mount --bind -o ro "$1" "$ROOT$2"
}

# new_root NAME BOOT: make a new system the current one, with its firmware in BOOT.
new_root() {
	local layer=$SCRATCH/$1

	ROOT=$layer/root
	BOOT=$2
	mkdir -p "$layer"/{root,upper,work}
	mount -t overlay -o "lowerdir=$BASE,upperdir=$layer/upper,workdir=$layer/work" root "$ROOT"
	mount -t proc proc "$ROOT/proc"
	in_root useradd pi
	bind_read_only "$SCRATCH/stub" "$STUB_CLONE"
	bind_read_only "$SCRATCH/old" "$OLD_CLONE"
	bind_read_only "$SCRATCH/last" "$LAST_CLONE"

	mkdir -p "$ROOT$BOOT/overlays" "$ROOT/etc/udev/rules.d"
	echo 'dtparam=audio=on' >"$ROOT$BOOT/config.txt"
	echo "the firmware's own" >"$ROOT$BOOT/overlays/README"
	cat >"$ROOT/usr/local/bin/uname" <<-'EOF'
		#!/bin/sh
		case $* in
		-r) exec cat /home/running ;;
		-m) echo aarch64 ;;
		*) exec /usr/bin/uname "$@" ;;
		esac
	EOF
	chmod +x "$ROOT/usr/local/bin/uname"
}

# set_running_kernel RELEASE
set_running_kernel() {
	echo "$1" >"$ROOT/home/running"
}

# new_pi_root NAME BOOT: a new system with the emulated Pi's kernel and a real clone.
new_pi_root() {
	new_root "$@"
	bind_read_only "$PI_KERNEL" "$PI_KERNEL"
	bind_read_only "$SCRATCH/repository" /srv/textlcd
	mkdir -p "$ROOT/usr/lib/modules/$RELEASE"
	ln -s "$PI_KERNEL/build" "$ROOT/usr/lib/modules/$RELEASE/build"
	set_running_kernel "$RELEASE"
	in_root git clone -q file:///srv/textlcd "$CLONE"
	record_state
}

# Print every path that was added to the base or deleted from it, except for the files
# of DKMS, depmod, dpkg and the kernels. overlayfs marks a deletion with a device node.
list_changes() {
	(cd "$ROOT/../upper" && find . \( -path ./home -o -name 'linux-headers-*' -o \
		-regex './usr/lib/modules/[^/]*/\(build\|kernel\|source\)' \) -prune -o -printf '%y %P\n') |
		grep -vE -e '^. usr/lib/modules(/[^/]+(/modules\.[a-z.]+)?)?$' \
			-e '^. var/(log|cache|lib/apt)/' -e '^. var/lib/dkms/mok\.' |
		while read -r type path; do
			[[ $type != c && -e $BASE/$path ]] || echo "$type $path"
		done | sort
	cat "$ROOT/etc/group" "$ROOT$BOOT/config.txt"
}

record_state() {
	list_changes >"$ROOT/../recorded"
}

is_unchanged() {
	list_changes | diff "$ROOT/../recorded" -
}

# prints TEXT COMMAND...: the command succeeds, with that in its output.
prints() {
	local output status=0

	output=$("${@:2}" 2>&1) || status=$?
	echo "$output"
	[ $status = 0 ] && grep -qF -- "$1" <<<"$output"
}

fails() {
	! "$@"
}

# refuses_with TEXT COMMAND...: the command fails with that message, and changes nothing.
refuses_with() {
	prints "$1" fails "${@:2}"
	is_unchanged
}

# has_module RELEASE DESCRIPTION: modprobe would find such a module for that kernel.
has_module() {
	prints "$2" in_root modinfo -k "$1" -F description textlcd
	prints "$1 " in_root modinfo -k "$1" -F vermagic textlcd
}

# has_files TREE PREFIX RULES TERMINFO: all that a user needs is there, and as in the source.
has_files() {
	local tree=$1 prefix=$1$2 source=$SCRATCH/repository

	diff -r -x dkms.conf "$source/drivers" "$tree/usr/src/textlcd-$VERSION"
	diff <(grep -v ^PACKAGE_VERSION= "$source/tools/packaging/dkms.conf") \
		<(grep -vxF "PACKAGE_VERSION=\"$VERSION\"" "$tree/usr/src/textlcd-$VERSION/dkms.conf")
	grep -xF "MODULE_VERSION(\"$VERSION\");" "$tree/usr/src/textlcd-$VERSION/textlcd/module.c"
	prints "$VERSION" in_root "${prefix#"$ROOT"}/bin/lcdctl" --version
	sed "s|/usr/local|$2|" "$source/tools/packaging/60-textlcd.rules" | cmp - "$tree$3/60-textlcd.rules"
	cmp "$source/drivers/include/uapi/linux/textlcd.h" "$prefix/include/linux/textlcd.h"
	cmp "$source/tools/lcdctl/lcdctl.bash" "$prefix/share/bash-completion/completions/lcdctl"
	zcat -f "$prefix"/share/man/man1/lcdctl.1* | cmp "$source/tools/lcdctl/lcdctl.1"
	prints 'textlcd driver' infocmp -A "$tree$4" textlcd
	prints backlight in_root "${prefix#"$ROOT"}/bin/lcdctl" --help
}

# has_python_package TREE UNITS: it runs for a user outside the checkout, and has its version.
has_python_package() {
	local source=$SCRATCH/repository/tools/python
	local python=(in_root setpriv --reuid pi --regid pi --clear-groups env TEXTLCD_DEVICE=virtual)

	# A staged tree is not on Python's path.
	[ "$1" = "$ROOT" ] || python+=("PYTHONPATH=${1#"$ROOT"}$DIST_PACKAGES" PYTHONDONTWRITEBYTECODE=1)
	diff -r -x __pycache__ "$source/textlcd" "$1$DIST_PACKAGES/textlcd"
	cmp "$source/textlcd-status.service" "$1$2/textlcd-status.service"
	prints "$VERSION" "${python[@]}" python3 -c \
		'import importlib.metadata; print(importlib.metadata.version("textlcd"))'
	prints Hello "${python[@]}" python3 -c 'import textlcd; textlcd.Display().show("Hello")'
}

# is_python_installed UNITS
is_python_installed() {
	has_python_package "$ROOT" "$1"
	ls "$ROOT$DIST_PACKAGES"/textlcd/__pycache__/__init__.*.pyc
	prints disabled fails in_root systemctl is-enabled textlcd-status
}

save_settings_and_enable_status() {
	mkdir "$ROOT/etc/textlcd"
	echo 'contrast = 90' >"$ROOT/etc/textlcd/lcd0.conf"
	in_root systemctl enable textlcd-status
}

has_only_saved_settings() {
	[ "$(cat "$ROOT/etc/textlcd/lcd0.conf")" = 'contrast = 90' ]
	rm -r "$ROOT/etc/textlcd"
	is_unchanged
}

# has_overlays PLACE: each overlay is there, compiled and with its parameters.
has_overlays() {
	local source

	for source in "$SCRATCH"/repository/dts/*-overlay.dts; do
		prints __overrides__ dtc -q "$1/$(basename "$source" -overlay.dts).dtbo"
	done
	prints hit,hd44780u dtc -q "$1/textlcd.dtbo"
	prints hit,hd44780u-pcf8574 dtc -q "$1/textlcd-i2c.dtbo"
}

# is_installed PREFIX RULES TERMINFO
is_installed() {
	has_files "$ROOT" "$@"
	[ "$(in_root tput -T textlcd cup 1 2)" = $'\e[2;3H' ]
	has_overlays "$ROOT$BOOT/overlays"
	prints textlcd_init in_root nm -D "$LCDPROC/textlcd.so"
	[ "$(cat "$ROOT$BOOT/config.txt")" = dtparam=audio=on ]
	[ "$(in_root getent group textlcd | cut -d: -f3)" -lt 1000 ]
	printf '%s\n' '#include <linux/textlcd.h>' 'long request = TEXTLCD_CLEAR;' >"$ROOT/home/use.c"
	in_root cc -fsyntax-only /home/use.c
}

# is_upgraded RELEASE DESCRIPTION: only the present version is left, and members of the
# group have stayed in it.
is_upgraded() {
	has_module "$1" "$2"
	[ "$(cd "$ROOT/var/lib/dkms/textlcd" && echo [0-9]*)" = "$VERSION" ]
	[ "$(cd "$ROOT/usr/src" && echo textlcd-*)" = "textlcd-$VERSION" ]
	prints textlcd in_root id -nG pi
}

# follows_a_new_kernel DESCRIPTION: installing Debian's real headers builds the module.
follows_a_new_kernel() {
	fails in_root modinfo -k "$SECOND" textlcd
	in_root dpkg -i /second-kernel.deb
	has_module "$SECOND" "$1"
}

# without_file FILE COMMAND...: run the command while that file is missing.
without_file() {
	local status=0

	mv "$ROOT$1" "$ROOT/home/hidden"
	"${@:2}" || status=$?
	mv "$ROOT/home/hidden" "$ROOT$1"
	return $status
}

with_read_only_boot() {
	local status=0

	bind_read_only "$ROOT$BOOT" "$BOOT"
	"$@" || status=$?
	umount "$ROOT$BOOT"
	return $status
}
