# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Throwaway Debian systems to install into, and the checks that the tests share.
#
# Each system is an overlayfs in memory on top of a cached Debian root, and $ROOT is the system
# in use. A fake "uname" in it reports the kernel that the test chooses. If a test chooses the
# emulated Pi's kernel, DKMS cross-compiles the module, and the emulated Pi can then load it.

HOST_ARCH=$(dpkg --print-architecture)
VERSION=$("$TOP/tools/packaging/version.sh")
SCRATCH=$WORK/install
LCDPROC_DIR=/usr/lib/${TRIPLET[$HOST_ARCH]}/lcdproc
DIST_PACKAGES=/usr/lib/python3/dist-packages
BASE_PACKAGES=(binutils-multiarch build-essential device-tree-compiler dkms git passwd
	python3 systemd "linux-headers-$HOST_ARCH")
[ "$HOST_ARCH" = arm64 ] || BASE_PACKAGES+=(gcc-aarch64-linux-gnu)
# The paths contain spaces, to test the scripts' quoting.
CLONE='/home/pi/my clone'
# Copies of this tree, of release 1.0.0 and of the latest release. In each, the driver and lcdctl
# are replaced by stubs that compile quickly.
STUB_CLONE='/home/pi/stub clone'
FIRST_RELEASE_CLONE='/home/pi/first clone'
LAST_RELEASE_CLONE='/home/pi/last clone'

# Build the Debian root that every system starts from.
# Debian's kernel headers are installed only to pull in their dependencies. They are then purged,
# and saved as /second-kernel.deb, which a test installs to imitate the arrival of a new kernel.
build_base() {
	print_status "Building a Debian root; this takes about a minute, once"
	need_packages mmdebstrap
	need_apt_lists
	# shellcheck disable=SC2016 # for the hook's shell
	run_quietly mmdebstrap --mode=root --variant=apt --include="${BASE_PACKAGES[*]}" \
		--aptopt='APT::Sandbox::User root' \
		--customize-hook='chroot "$1" sh -ec "
			headers=\$(cd /usr/src && echo linux-headers-*-'"$HOST_ARCH"')
			apt-get download \$headers
			mv \$headers*.deb second-kernel.deb
			dpkg --purge linux-headers-'"$HOST_ARCH"' \$headers"' \
		bookworm "$1/root" "$(archive_url Debian)"
}

# Commit the working tree to a new repository, so that a clone has the uncommitted work too.
make_repository() {
	local git=(git -C "$SCRATCH/repository" -c user.name=test -c user.email=test@localhost
		-c commit.gpgSign=false)

	mkdir "$SCRATCH/repository"
	git init -q --bare "$SCRATCH/empty.git"
	# List the files against an empty repository. git then prints every file that is not
	# ignored, even if the tree came from a tarball.
	git -C "$TOP" --git-dir="$SCRATCH/empty.git" --work-tree=. \
		ls-files -z -o --exclude-standard |
		tar -C "$TOP" --null -T - -c | tar -C "$SCRATCH/repository" --no-same-owner -x
	"${git[@]}" init -q
	"${git[@]}" add -A
	"${git[@]}" commit -q -m 'The working tree'
}

# replace_with_stubs TREE: replace its driver and its lcdctl by stubs that compile quickly.
# shellcheck disable=SC2016 # for make to expand
replace_with_stubs() {
	find "$1/drivers/textlcd" -mindepth 1 ! -name module.c -delete
	printf '%s\n' 'obj-$(CONFIG_TEXTLCD) += textlcd.o' 'textlcd-y := stub.o' \
		>"$1/drivers/Kbuild"
	printf '%s\n' '#include <linux/module.h>' 'MODULE_LICENSE("GPL");' \
		'MODULE_DESCRIPTION("stub");' >"$1/drivers/stub.c"
	echo 'all: ; cp /bin/true $(O)/lcdctl' >"$1/tools/lcdctl/Makefile"
}

# make_stub_release NAME VERSION COMMIT: unpack a release into $SCRATCH/NAME, with stubs.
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

make_stub_trees() {
	mkdir "$SCRATCH/stub"
	git -C "$SCRATCH/repository" archive HEAD | tar -C "$SCRATCH/stub" -x
	replace_with_stubs "$SCRATCH/stub"
	make_stub_release first 1.0.0 b96d3ea
	make_stub_release last 1.2.0 d075f75
}

prepare_test_systems() {
	need_packages git mount
	PI_KERNEL=$(kernel_directory 6.12)
	KERNEL_RELEASE=$(basename "$PI_KERNEL"/lib/modules/*)
	BASE_ROOT=$(cached_directory install-system "1 ${BASE_PACKAGES[*]}" build_base)/root
	SECOND_KERNEL_RELEASE=$(dpkg-deb -f "$BASE_ROOT/second-kernel.deb" Package)
	SECOND_KERNEL_RELEASE=${SECOND_KERNEL_RELEASE#linux-headers-}

	mkdir -p "$SCRATCH"
	mount -t tmpfs -o mode=755 scratch "$SCRATCH"
	make_repository
	make_stub_trees
}

# in_root COMMAND...: run the command in a chroot of $ROOT, with a clean environment.
in_root() {
	env -i HOME=/root PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin \
		DEBIAN_FRONTEND=noninteractive chroot "$ROOT" "$@" </dev/null
}

# bind_read_only DIRECTORY PATH: mount the host's DIRECTORY at PATH in $ROOT.
bind_read_only() {
	mkdir -p "$ROOT$2"
	mount --bind -o ro "$1" "$ROOT$2"
}

# new_root NAME BOOT-DIR: create a system whose boot partition is BOOT-DIR, and set $ROOT.
new_root() {
	local layer=$SCRATCH/$1

	ROOT=$layer/root
	BOOT_DIR=$2
	mkdir -p "$layer"/{root,upper,work}
	mount -t overlay -o "lowerdir=$BASE_ROOT,upperdir=$layer/upper,workdir=$layer/work" \
		root "$ROOT"
	mount -t proc proc "$ROOT/proc"
	in_root useradd pi
	bind_read_only "$SCRATCH/stub" "$STUB_CLONE"
	bind_read_only "$SCRATCH/first" "$FIRST_RELEASE_CLONE"
	bind_read_only "$SCRATCH/last" "$LAST_RELEASE_CLONE"

	mkdir -p "$ROOT$BOOT_DIR/overlays" "$ROOT/etc/udev/rules.d"
	echo 'dtparam=audio=on' >"$ROOT$BOOT_DIR/config.txt"
	echo "the firmware's own" >"$ROOT$BOOT_DIR/overlays/README"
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

# set_running_kernel RELEASE: set what "uname -r" prints in $ROOT.
set_running_kernel() {
	echo "$1" >"$ROOT/home/running"
}

# new_pi_root NAME BOOT-DIR: like new_root, with the emulated Pi's kernel and a clone in $CLONE.
new_pi_root() {
	new_root "$@"
	bind_read_only "$PI_KERNEL" "$PI_KERNEL"
	bind_read_only "$SCRATCH/repository" /srv/textlcd
	mkdir -p "$ROOT/usr/lib/modules/$KERNEL_RELEASE"
	ln -s "$PI_KERNEL/build" "$ROOT/usr/lib/modules/$KERNEL_RELEASE/build"
	set_running_kernel "$KERNEL_RELEASE"
	in_root git clone -q file:///srv/textlcd "$CLONE"
	record_state
}

# Print every path that was added to $BASE_ROOT or deleted from it, except for the files
# of DKMS, depmod, dpkg and the kernels. Type "c" is a deletion, which overlayfs marks with a
# character device. Then print /etc/group and config.txt, which are edited in place.
list_changes() {
	(cd "$ROOT/../upper" && find . \( -path ./home -o -name 'linux-headers-*' -o \
		-regex './usr/lib/modules/[^/]*/\(build\|kernel\|source\)' \) -prune -o \
		-printf '%y %P\n') |
		grep -vE -e '^. usr/lib/modules(/[^/]+(/modules\.[a-z.]+)?)?$' \
			-e '^. var/(log|cache|lib/apt)/' -e '^. var/lib/dkms/mok\.' |
		while read -r type path; do
			[[ $type != c && -e $BASE_ROOT/$path ]] || echo "$type $path"
		done | sort
	cat "$ROOT/etc/group" "$ROOT$BOOT_DIR/config.txt"
}

# Save the system's state, for is_unchanged to compare with.
record_state() {
	list_changes >"$ROOT/../recorded"
}

is_unchanged() {
	list_changes | diff "$ROOT/../recorded" -
}

# prints TEXT COMMAND...: the command succeeds, and its output contains TEXT.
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

# has_module RELEASE DESCRIPTION: that kernel has a textlcd module with DESCRIPTION in modinfo.
has_module() {
	prints "$2" in_root modinfo -k "$1" -F description textlcd
	prints "$1 " in_root modinfo -k "$1" -F vermagic textlcd
}

# has_installed_files TREE PREFIX RULES-DIR TERMINFO-DIR: each file matches its source.
has_installed_files() {
	local tree=$1 prefix=$1$2 source=$SCRATCH/repository

	diff -r -x dkms.conf "$source/drivers" "$tree/usr/src/textlcd-$VERSION"
	diff <(grep -v ^PACKAGE_VERSION= "$source/tools/packaging/dkms.conf") \
		<(grep -vxF "PACKAGE_VERSION=\"$VERSION\"" \
			"$tree/usr/src/textlcd-$VERSION/dkms.conf")
	grep -xF "MODULE_VERSION(\"$VERSION\");" "$tree/usr/src/textlcd-$VERSION/textlcd/module.c"
	prints "$VERSION" in_root "${prefix#"$ROOT"}/bin/lcdctl" --version
	sed "s|/usr/local|$2|" "$source/tools/packaging/60-textlcd.rules" |
		cmp - "$tree$3/60-textlcd.rules"
	cmp "$source/drivers/include/uapi/linux/textlcd.h" "$prefix/include/linux/textlcd.h"
	cmp "$source/tools/lcdctl/lcdctl.bash" "$prefix/share/bash-completion/completions/lcdctl"
	zcat -f "$prefix"/share/man/man1/lcdctl.1* | cmp "$source/tools/lcdctl/lcdctl.1"
	prints 'textlcd driver' infocmp -A "$tree$4" textlcd
	prints backlight in_root "${prefix#"$ROOT"}/bin/lcdctl" --help
}

# has_python_package TREE UNIT-DIR: a normal user can import the package outside the checkout,
# and its metadata has the right version.
has_python_package() {
	local source=$SCRATCH/repository/tools/python
	local python=(in_root setpriv --reuid pi --regid pi --clear-groups
		env TEXTLCD_DEVICE=virtual)

	# Set PYTHONPATH for a DESTDIR tree, where Python does not look by itself.
	[ "$1" = "$ROOT" ] ||
		python+=("PYTHONPATH=${1#"$ROOT"}$DIST_PACKAGES" PYTHONDONTWRITEBYTECODE=1)
	diff -r -x __pycache__ "$source/textlcd" "$1$DIST_PACKAGES/textlcd"
	cmp "$source/textlcd-status.service" "$1$2/textlcd-status.service"
	prints "$VERSION" "${python[@]}" python3 -c \
		'import importlib.metadata; print(importlib.metadata.version("textlcd"))'
	prints Hello "${python[@]}" python3 -c 'import textlcd; textlcd.Display().show("Hello")'
}

# is_python_installed UNIT-DIR: the package imports and has bytecode, and the status screen's
# service is disabled.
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

# Check that the saved settings are intact. Then delete them, and compare with record_state.
leaves_only_saved_settings() {
	[ "$(cat "$ROOT/etc/textlcd/lcd0.conf")" = 'contrast = 90' ]
	rm -r "$ROOT/etc/textlcd"
	is_unchanged
}

# has_overlays DIRECTORY: each overlay is there, compiled and with its parameters.
has_overlays() {
	local source

	for source in "$SCRATCH"/repository/dts/*-overlay.dts; do
		prints __overrides__ dtc -q "$1/$(basename "$source" -overlay.dts).dtbo"
	done
	prints hit,hd44780u dtc -q "$1/textlcd.dtbo"
	prints hit,hd44780u-pcf8574 dtc -q "$1/textlcd-i2c.dtbo"
}

# is_installed PREFIX RULES-DIR TERMINFO-DIR: everything is in $ROOT, and config.txt is unchanged.
is_installed() {
	has_installed_files "$ROOT" "$@"
	[ "$(in_root tput -T textlcd cup 1 2)" = $'\e[2;3H' ]
	has_overlays "$ROOT$BOOT_DIR/overlays"
	prints textlcd_init in_root nm -D "$LCDPROC_DIR/textlcd.so"
	[ "$(cat "$ROOT$BOOT_DIR/config.txt")" = dtparam=audio=on ]
	[ "$(in_root getent group textlcd | cut -d: -f3)" -lt 1000 ]
	printf '%s\n' '#include <linux/textlcd.h>' 'long request = TEXTLCD_CLEAR;' \
		>"$ROOT/home/use.c"
	in_root cc -fsyntax-only /home/use.c
}

# is_upgraded RELEASE DESCRIPTION: only the current version is left, and the user "pi" is still
# in the group "textlcd".
is_upgraded() {
	has_module "$1" "$2"
	[ "$(cd "$ROOT/var/lib/dkms/textlcd" && echo [0-9]*)" = "$VERSION" ]
	[ "$(cd "$ROOT/usr/src" && echo textlcd-*)" = "textlcd-$VERSION" ]
	prints textlcd in_root id -nG pi
}

# builds_for_a_new_kernel DESCRIPTION: installing Debian's real headers builds the module.
builds_for_a_new_kernel() {
	fails in_root modinfo -k "$SECOND_KERNEL_RELEASE" textlcd
	in_root dpkg -i /second-kernel.deb
	has_module "$SECOND_KERNEL_RELEASE" "$1"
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

	bind_read_only "$ROOT$BOOT_DIR" "$BOOT_DIR"
	"$@" || status=$?
	umount "$ROOT$BOOT_DIR"
	return $status
}
