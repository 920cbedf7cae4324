# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Put an emulated computer together and run it. A machine is a directory that holds:
#
#   root/       the files of its initramfs
#   qemu        its QEMU command, one argument on each line
#   board.dtb   its device tree

# shellcheck source=tools/emulator/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

EMULATOR=$TOP/tools/emulator
# shellcheck source=tools/emulator/boards.sh
. "$EMULATOR/boards.sh"

# The makefile that add_programs uses. A script may set its own, which must include programs.mk.
PROGRAMS_MAKEFILE=$EMULATOR/programs.mk

# kernel_directory NAME: print the directory of one of kernel.sh's kernels.
kernel_directory() {
	"$EMULATOR/kernel.sh" "$1"
}

# copy_module_source SOURCE COPY: update a copy of the sources to build in, because kbuild
# writes its results beside the sources.
copy_module_source() {
	mkdir -p "$2"
	rsync -rlc --delete --include='*/' --exclude='*.mod.c' --include='*.[ch]' --include=Kbuild \
		--exclude='*' "$1/" "$2/"
}

# run_kbuild KERNEL DIRECTORY MAKE-ARGUMENT...: build modules against that kernel.
run_kbuild() {
	local build arch options=(KCFLAGS=-g0)
	local -A kernel_name=([arm64]=arm64 [armel]=arm [amd64]=x86)

	build=$(kernel_directory "$1")/build
	arch=$(kernel_arch "$1")
	# Treat warnings as errors for these kernels, because no other test builds for them.
	case $1 in
	6.18 | newest | rt | zero | pc)
		need_packages perl python3
		options+=(W=1e)
		;;
	esac
	# If the kernel has no Module.symvers, allow unresolved symbols. insmod still reports them.
	[ -e "$build/Module.symvers" ] ||
		options+=(KBUILD_MODPOST_WARN=1 CONFIG_DEBUG_INFO_BTF_MODULES=)
	make -s "-j$(nproc)" -C "$build" ARCH="${kernel_name[$arch]}" \
		CROSS_COMPILE="${TRIPLET[$arch]}-" M="$2" CONFIG_TEXTLCD=m "${options[@]}" "${@:3}" modules
}

# build_modules KERNEL SOURCE COPY RESULT: unless the directory RESULT exists, build the modules
# of SOURCE in COPY, and put them in RESULT. Also delete results over 30 days old.
build_modules() {
	local module

	[ ! -d "$4" ] || return 0
	copy_module_source "$2" "$3"
	run_quietly run_kbuild "$1" "$3" || die "cannot build $2 for $1"
	mkdir -p "$4.$BASHPID"
	for module in "$3"/*.ko; do
		"${TRIPLET[$(kernel_arch "$1")]}-strip" --strip-debug \
			-o "$4.$BASHPID/${module##*/}" "$module"
	done
	# If another checkout has built the same modules meanwhile, use those and discard these.
	mv -T "$4.$BASHPID" "$4" 2>/dev/null || rm -r "$4.$BASHPID"
	find "${4%/*}" -mindepth 1 -maxdepth 1 -mtime +30 -exec rm -r {} +
}

# add_module MACHINE KERNEL SOURCE: build a directory's modules into the machine's /modules.
# They are cached under a hash of their sources and kernel, so checkouts share them.
add_module() {
	local copy=$WORK/modules/$2/${3##*/} stamp digest

	stamp=$(kernel_directory "$2")/.version
	digest=$({
		stat -c '%n %y' "$stamp"
		declare -f run_kbuild
		cd "$3" && find . ! -name '*.mod.c' \( -name '*.[ch]' -o -name Kbuild \) -print0 |
			LC_ALL=C sort -z | xargs -0 md5sum
	} | md5sum)
	with_lock "$copy" build_modules "$2" "$3" "$copy" "$CACHE/modules/${digest%% *}"
	cp "$CACHE/modules/${digest%% *}"/*.ko "$1/root/modules"
}

# add_stock_module MACHINE KERNEL NAME: add one of the kernel's modules, unless it is built in.
add_stock_module() {
	local file

	need_packages xz-utils
	file=$(find "$(kernel_directory "$2")/lib/modules/" -name "$3.ko*")
	[ -z "$file" ] || xzcat -f "$file" >"$1/root/modules/$3.ko"
}

# build_programs BUILD-DIRECTORY COMPILER DESTINATION NAME...
build_programs() {
	run_quietly make -s "-j$(nproc)" -C "${PROGRAMS_MAKEFILE%/*}" -f "$PROGRAMS_MAKEFILE" \
		O="$1" CC="$2" "${@:4}" || die "cannot build ${*:4}"
	mkdir -p "$3"
	(cd "$1" && cp "${@:4}" "$3")
}

# add_programs MACHINE ARCH DIRECTORY NAME...: build static programs into the machine's /DIRECTORY.
add_programs() {
	local out=$WORK/programs/${PROGRAMS_MAKEFILE##*/}-$2

	need_compiler "$2"
	with_lock "$out" build_programs "$out" "${TRIPLET[$2]}-gcc" "$1/root/$3" "${@:4}"
}

# fetch_busybox DIRECTORY: the directory's name ends in the architecture, as in busybox-arm64.
fetch_busybox() {
	unpack_packages "${1##*-}" bookworm "$1" busybox-static
}

# new_machine NAME KERNEL [BOARD]: create a machine with a shell and the simulator, and print
# its directory. boards.sh defines the boards; the default is a Pi 3B.
new_machine() {
	local machine=$WORK/machines/$1 arch busybox image

	arch=$(kernel_arch "$2")
	need_packages device-tree-compiler cpio cpp rsync
	need_compiler "$arch"
	busybox=$(cached_directory "busybox-$arch" 1 fetch_busybox)
	image=$(kernel_directory "$2")/Image

	rm -rf "$machine"
	mkdir -p "$machine"/root/{bin,dev,etc,modules,proc,sys,tmp}
	cp "$busybox/bin/busybox" "$machine/root/bin/"
	cp "$EMULATOR/init" "$machine/root/"
	ln -s "$image" "$machine/Image"
	"board_${3:-pi3}" "$machine" "$2"
	add_module "$machine" "$2" "$EMULATOR/sim"
	echo "$machine"
}

# add_overlay MACHINE FILE: merge a compiled overlay into the machine's device tree.
add_overlay() {
	fdtoverlay -i "$1/board.dtb" -o "$1/board.dtb" "$2"
}

# shipped_overlay NAME: compile the overlays in dts/, and print the path of NAME.dtbo.
shipped_overlay() {
	with_lock "$WORK/overlays" run_quietly make -C "$TOP/dts" O="$WORK/overlays"
	echo "$WORK/overlays/$1.dtbo"
}

# add_shipped_overlay MACHINE NAME: apply an overlay, as dtoverlay=NAME in config.txt does.
add_shipped_overlay() {
	add_overlay "$1" "$(shipped_overlay "$2")"
}

# boot_machine MACHINE SECONDS: boot it and run its /main, for at most that long (0 means
# no limit). Its console is on standard input and output.
#
# The guest's clock advances by one nanosecond for each instruction and skips idle time,
# so the host's load changes no result. REAL_TIME=1 uses the real clock instead, and
# runs the four cores in parallel.
boot_machine() {
	local machine=$1 clock=(-icount "shift=0,sleep=off") qemu console=ttyAMA0
	# Each boot is seconds quicker with little memory and without the crypto self-tests.
	local arguments='loglevel=3 mem=256M cryptomgr.notests'
	# Hide harmless messages: a QEMU from backports cannot load the installed QEMU's sound
	# and graphics modules, and it lists the Pi 4's devices that it does not emulate.
	local ignore='terminating on signal|failed to [a-z]+ module|^Only modules from|has been disabled'

	mapfile -t qemu <"$machine/qemu"
	[ -e "$machine/board.dtb" ] || console=ttyS0
	[ -z "${REAL_TIME-}" ] || clock=(-accel "tcg,thread=multi")
	(cd "$machine/root" && find . | cpio --quiet -o -H newc -R 0:0) >"$machine/root.cpio"

	# QEMU keeps running after a halt, so stop it when the kernel reports a halt or a panic.
	# $LAST_LINE replaces the pattern for the halt.
	timeout --foreground "$2" "${qemu[@]}" "${clock[@]}" \
		-kernel "$machine/Image" -initrd "$machine/root.cpio" \
		-append "console=$console $arguments ${KERNEL_ARGUMENTS-}" -pidfile "$machine/pid" \
		-display none -monitor none -serial chardev:console \
		-chardev "stdio,id=console,signal=off,mux=on" 2> >(grep -vE "$ignore" >&2) |
		tee -p >(grep -aqE "${LAST_LINE-reboot: System halted}|end Kernel panic" &&
			kill "$(cat "$machine/pid")")
}
