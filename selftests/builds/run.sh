#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The driver compiles without a warning in ways that boards.sh does not try.
# LONG=1 adds a whole kernel with the driver built in.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=selftests/rig/suite.sh
. "$(dirname "$0")/../rig/suite.sh"

need_packages rsync sparse
need_compiler arm64
ARM64=(ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)

# silent COMMAND...: it must succeed and say nothing that matters.
silent() {
	local output status=0

	output=$("$@" 2>&1) || status=$?
	echo "$output"
	[ $status = 0 ] && ! grep -qiE 'warning|error' <<<"$output"
}

# Only a silent build is built upon, since make would not repeat a warning.
with_sparse() {
	local copy=$WORK/builds build

	rm "$copy/was-silent" || rm -rf "$copy"
	mkdir -p "$copy/tools"
	cp "$TOP/Makefile" "$copy"
	cp -r "$TOP/tools/packaging" "$copy/tools"
	copy_module_source "$TOP/drivers" "$copy/drivers"
	build=$(kernel_directory 6.12)/build
	silent make -s "-j$(nproc)" -C "$copy" modules KDIR="$build" "${ARM64[@]}" W=1 C=1 KCFLAGS=-g0
	[ -s "$copy/drivers/textlcd.ko" ]
	touch "$copy/was-silent"
}

# A kernel tree with this checkout in it, and no I2C, PWM, LEDs, regulators, sleep or debugfs.
prepare_tiny() {
	local auxdisplay=$1/tree/drivers/auxdisplay

	cp -al "$(kernel_directory source)/tree" "$1/tree"
	# Unlike >>, sed replaces the file, and so spares the tree that it is linked with.
	sed -i '/^endif # AUXDISPLAY/i source "drivers/auxdisplay/textlcd/Kconfig"' "$auxdisplay/Kconfig"
	sed -i '$a obj-y += textlcd/' "$auxdisplay/Makefile"
	printf 'CONFIG_%s=y\n' AUXDISPLAY GPIOLIB TEXTLCD >"$1/wanted"
}

# With clang, so that kernel and driver are built by one compiler.
built_in() {
	local home=$1/tree/drivers/auxdisplay/textlcd
	local kbuild=(make -s "-j$(nproc)" -C "$1/tree" O="$1/build" "${ARM64[@]}" CC=clang)

	copy_module_source "$TOP/drivers" "$home/drivers"
	cp "$TOP/Makefile" "$TOP/Kconfig" "$home"
	"${kbuild[@]}" KCONFIG_ALLCONFIG="$1/wanted" allnoconfig
	if grep -E '^CONFIG_(I2C|PWM|LEDS_CLASS|REGULATOR|PM_SLEEP|DEBUG_FS)=' "$1/build/.config"; then
		return 1
	fi
	"${kbuild[@]}" prepare
	rm -rf "$1/build/drivers/auxdisplay/textlcd"
	silent "${kbuild[@]}" vmlinux
	grep -q ' textlcd_init$' "$1/build/System.map"
}

check "make modules on 6.12, with W=1 and sparse" with_sparse
if [ "${LONG-}" = 1 ]; then
	need_packages clang
	check "built in by clang, without I2C, PWM or LEDs" \
		with_lock kernel-tiny built_in "$(cached_directory kernel-tiny 1 prepare_tiny)"
fi
