#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Check that the driver compiles without a warning in configurations that no test boots.
# With LONG=1, also build a whole kernel with the driver built in.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=selftests/rig/suite.sh
. "$(dirname "$0")/../rig/suite.sh"

need_packages rsync sparse
need_compiler arm64
ARM64=(ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)

# run_without_warnings COMMAND...: fail if the command fails, or prints a warning or an error.
run_without_warnings() {
	local output status=0

	output=$("$@" 2>&1) || status=$?
	echo "$output"
	[ $status = 0 ] && ! grep -qiE 'warning|error' <<<"$output"
}

# Reuse the last build only if it had no warnings: make prints none for files that it skips.
build_with_sparse() {
	local copy=$WORK/builds kernel_build

	rm "$copy/had-no-warnings" 2>/dev/null || rm -rf "$copy"
	mkdir -p "$copy/tools"
	cp "$TOP/Makefile" "$copy"
	cp -r "$TOP/tools/packaging" "$copy/tools"
	copy_module_source "$TOP/drivers" "$copy/drivers"
	kernel_build=$(kernel_directory 6.12)/build
	run_without_warnings make -s "-j$(nproc)" -C "$copy" modules KDIR="$kernel_build" \
		"${ARM64[@]}" W=1 C=1 KCFLAGS=-g0
	[ -s "$copy/drivers/textlcd.ko" ]
	touch "$copy/had-no-warnings"
}

# Prepare a kernel tree for building the driver in, with no I2C, PWM, LEDs, regulators, sleep or
# debugfs. The file "wanted" lists the only options to switch on.
prepare_tiny_kernel() {
	local auxdisplay=$1/tree/drivers/auxdisplay

	cp -al "$(kernel_directory source)/tree" "$1/tree"
	# The copy consists of hard links, so >> would change the original too. "sed -i" does not.
	sed -i '/^endif # AUXDISPLAY/i source "drivers/auxdisplay/textlcd/Kconfig"' \
		"$auxdisplay/Kconfig"
	sed -i '$a obj-y += textlcd/' "$auxdisplay/Makefile"
	printf 'CONFIG_%s=y\n' AUXDISPLAY GPIOLIB TEXTLCD >"$1/wanted"
}

# Build the whole kernel with clang, so that the kernel and the driver have the same compiler.
build_into_kernel() {
	local driver_dir=$1/tree/drivers/auxdisplay/textlcd
	local kbuild=(make -s "-j$(nproc)" -C "$1/tree" O="$1/build" "${ARM64[@]}" CC=clang)

	copy_module_source "$TOP/drivers" "$driver_dir/drivers"
	cp "$TOP/Makefile" "$TOP/Kconfig" "$driver_dir"
	"${kbuild[@]}" KCONFIG_ALLCONFIG="$1/wanted" allnoconfig
	if grep -E '^CONFIG_(I2C|PWM|LEDS_CLASS|REGULATOR|PM_SLEEP|DEBUG_FS)=' \
		"$1/build/.config"; then
		return 1
	fi
	"${kbuild[@]}" prepare
	rm -rf "$1/build/drivers/auxdisplay/textlcd"
	run_without_warnings "${kbuild[@]}" vmlinux
	grep -q ' textlcd_init$' "$1/build/System.map"
}

check "make modules on 6.12, with W=1 and sparse" build_with_sparse
if [ "${LONG-}" = 1 ]; then
	need_packages clang
	check "built in by clang, without I2C, PWM or LEDs" \
		with_lock kernel-tiny build_into_kernel \
		"$(cached_directory kernel-tiny 1 prepare_tiny_kernel)"
fi
