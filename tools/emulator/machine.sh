# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Put an emulated Pi 3B together and run it. A machine is a directory with
# root/, the files of its initramfs, and board.dtb.

# shellcheck source=tools/emulator/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

EMULATOR=$TOP/tools/emulator
# What add_programs builds from. A user of this file may name one that includes it.
PROGRAMS_MAKEFILE=$EMULATOR/programs.mk

kernel() {
	"$EMULATOR/kernel.sh" "$1"
}

# mirror SOURCE COPY: keep a copy to build in, since kbuild writes beside the sources.
mirror() {
	mkdir -p "$2"
	rsync -rlc --delete --include='*/' --exclude='*.mod.c' --include='*.[ch]' --include=Kbuild \
		--exclude='*' "$1/" "$2/"
}

# kbuild KERNEL DIRECTORY MAKE-ARGUMENT...: build modules against an arm64 kernel.
kbuild() {
	local build

	build=$(kernel "$1")/build
	make -s "-j$(nproc)" -C "$build" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- M="$2" \
		CONFIG_TEXTLCD=m "${@:3}" modules
}

# build_modules MACHINE KERNEL SOURCE COPY
build_modules() {
	local module

	mirror "$3" "$4"
	quietly kbuild "$2" "$4" || die "cannot build $3"
	for module in "$4"/*.ko; do
		aarch64-linux-gnu-strip --strip-debug -o "$1/root/modules/${module##*/}" "$module"
	done
}

# add_module MACHINE KERNEL SOURCE: build a directory's modules into the machine's /modules.
add_module() {
	local copy=$WORK/modules/$2/${3##*/}

	locked "$copy" build_modules "$@" "$copy"
}

# build_programs OUT COMPILER DESTINATION NAME...
build_programs() {
	quietly make -s "-j$(nproc)" -C "${PROGRAMS_MAKEFILE%/*}" -f "$PROGRAMS_MAKEFILE" O="$1" \
		CC="$2" "${@:4}" || die "cannot build ${*:4}"
	mkdir -p "$3"
	(cd "$1" && cp "${@:4}" "$3")
}

# add_programs MACHINE ARCH DIRECTORY NAME...: build static programs into that directory.
add_programs() {
	local out=$WORK/programs/${PROGRAMS_MAKEFILE##*/}-$2 compiler=aarch64-linux-gnu-gcc

	[ "$2" = arm64 ] || compiler=arm-linux-gnueabihf-gcc
	locked "$out" build_programs "$out" $compiler "$1/root/$3" "${@:4}"
}

fetch_busybox() {
	unpack arm64 bookworm "$1" busybox-static
}

# new_machine NAME KERNEL: print the directory of a Pi with a shell and the simulator.
new_machine() {
	local machine=$WORK/machines/$1 busybox

	need qemu-system-arm device-tree-compiler cpio cpp rsync
	need_arm64_compiler
	busybox=$(cached busybox 1 fetch_busybox)

	rm -rf "$machine"
	mkdir -p "$machine"/root/{bin,dev,etc,modules,proc,sys,tmp}
	cp "$busybox/bin/busybox" "$machine/root/bin/"
	cp "$EMULATOR/init" "$machine/root/"
	ln -s "$(kernel "$2")/Image" "$machine/Image"
	# 6.1's own tree lacks the symbols that overlays need; this one boots it too.
	cp "$(kernel 6.12)/pi3.dtb" "$machine/board.dtb"
	# The emulator has its console where a Pi has Bluetooth, which would leave it no tty.
	fdtput -r "$machine/board.dtb" /soc/serial@7e201000/bluetooth
	add_module "$machine" "$2" "$EMULATOR/sim"
	echo "$machine"
}

# add_overlay MACHINE FILE: merge a compiled overlay into the machine's device tree.
add_overlay() {
	fdtoverlay -i "$1/board.dtb" -o "$1/board.dtb" "$2"
}

# add_shipped_overlay MACHINE NAME: as dtoverlay=NAME in config.txt does.
add_shipped_overlay() {
	locked "$WORK/overlays" quietly make -C "$TOP/dts" O="$WORK/overlays"
	add_overlay "$1" "$WORK/overlays/$2.dtbo"
}

# boot MACHINE SECONDS: run /main in it, with its console on standard input and
# output, for at most that long (0: no limit).
#
# Guest time is one nanosecond an instruction and skips idle time, so the host's
# load changes no result. REAL_TIME=1 runs the four cores in parallel instead.
boot() {
	local machine=$1 clock=(-icount "shift=0,sleep=off")

	[ -z "${REAL_TIME-}" ] || clock=(-accel "tcg,thread=multi")
	(cd "$machine/root" && find . | cpio --quiet -o -H newc -R 0:0) >"$machine/root.cpio"

	# A halted Pi stays on, so stop the emulator at the kernel's last line.
	timeout --foreground "$2" qemu-system-aarch64 -M raspi3b "${clock[@]}" \
		-kernel "$machine/Image" -dtb "$machine/board.dtb" -initrd "$machine/root.cpio" \
		-append "console=ttyAMA0 loglevel=3 ${KERNEL_ARGUMENTS-}" -pidfile "$machine/pid" \
		-display none -monitor none -serial chardev:console \
		-chardev "stdio,id=console,signal=off,mux=on" 2> >(grep -v 'terminating on signal' >&2) |
		tee -p >(grep -aqE 'reboot: System halted|end Kernel panic' &&
			kill "$(cat "$machine/pid")")
}
