#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# kernel.sh NAME: print the directory of a kernel, fetching or building it first.
#
#   6.12, 6.1     Debian's stock arm64 kernels
#   6.18, newest  the same from Debian's backports
#   rt            Debian's 6.12 for arm64 with PREEMPT_RT
#   zero          Debian's 6.1 for the 32-bit Pi Zero and Pi 1
#   pc            Debian's 6.12 for amd64
#   debug         6.12 built with the run-time checks of debug.config
#   source        the 6.12 source tree
#
# A kernel's directory has Image, lib/modules/, and build/ to compile against.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=tools/emulator/lib.sh
. "$(dirname "$0")/lib.sh"

SUITE=bookworm
BACKPORTS=trixie-backports
HOST_ARCH=$(dpkg --print-architecture)
HERE=$TOP/tools/emulator
KBUILD=(make "-j$(nproc)" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)

# fetch_image DIRECTORY SUITE PACKAGE...: unpack a kernel, and link its image as Image.
fetch_image() {
	print_status "Fetching Debian's kernel $name"
	need_packages xz-utils
	unpack_packages "$arch" "$2" "$1" "${@:3}"
	[ -d "$1/lib" ] || ln -s usr/lib "$1/lib"
	ln -sr "$(find "$1" -name 'vmlinuz*' -type f -print -quit)" "$1/Image"
	find "$1/usr" -name bcm2837-rpi-3-b.dtb -exec cp {} "$1/pi3.dtb" ';' -quit
}

# keep_only_i2c_modules DIRECTORY: delete all but the I2C modules. Use it for a kernel that runs
# only the board tests, which need no other module.
keep_only_i2c_modules() {
	find "$1/lib/modules/" -name '*.ko*' ! -name 'i2c-*' -delete
}

# newest_package PATTERN: print the newest kernel package of the suite that matches.
newest_package() {
	run_apt_in_suite "$arch" $SUITE apt-cache pkgnames linux- | grep -xE "$1" | sort -V | tail -n 1 |
		grep . || die "Debian's $SUITE has no package that matches $1"
}

# fetch_stock_kernel DIRECTORY SERIES FLAVOUR: fetch the newest image of a series, and its
# headers. Search by package name, and avoid the metapackages: while a new image waits to be
# signed, the metapackages depend on old headers that are no longer in the archive.
fetch_stock_kernel() {
	local dir=$1 headers image common_headers kbuild

	need_packages libelf1
	headers=$(newest_package "linux-headers-$2\.[0-9]+[-+](deb)?[0-9]+-$3")
	image=${headers/headers/image}
	image=$(newest_package "${image/+/.}(-unsigned)?")
	fetch_image "$dir" $SUITE "$image"
	common_headers=$(find_dependency "$arch" $SUITE "$headers" 'linux-headers-.*common')
	kbuild=$(find_dependency "$arch" $SUITE "$headers" linux-kbuild-)
	unpack_packages "$arch" $SUITE "$dir" "$headers" "$common_headers"
	unpack_packages "$HOST_ARCH" $SUITE "$dir" "$kbuild"
	ln -s "usr/src/$headers" "$dir/build"
	sed -i "s|/usr/src/|$dir/usr/src/|" "$dir/build/Makefile"
	# Use this machine's compiler version, and skip BTF, which would need pahole.
	sed -i -E 's/gcc-[0-9]+/gcc/' "$dir/build/.kernelvariables"
	rm -f "$dir/build/vmlinux"
}

fetch_6_12() {
	fetch_stock_kernel "$1" 6.12 arm64
}

fetch_6_1() {
	fetch_stock_kernel "$1" 6.1 arm64
}

fetch_rt() {
	fetch_stock_kernel "$1" 6.12 rt-arm64
	keep_only_i2c_modules "$1"
}

fetch_pc() {
	fetch_stock_kernel "$1" 6.12 amd64
	keep_only_i2c_modules "$1"
}

fetch_zero() {
	fetch_stock_kernel "$1" 6.1 rpi
	keep_only_i2c_modules "$1"
	# Hide the device tables from Debian's modpost, which misreads 32-bit ones on a 64-bit host.
	sed -i 's/__mod_##type/__hidden_##type/' "$1"/usr/src/*-common/include/linux/module.h
}

# unwrap_image DIRECTORY: if the image is packed inside an EFI program, extract it, because QEMU
# cannot start it in that form.
unwrap_image() {
	local offset size

	[ "$(head -c 8 "$1/Image" | tail -c 4 | tr -d '\0')" = zimg ] || return 0
	need_packages zstd
	read -r offset size < <(od -An -tu4 -j8 -N8 "$1/Image")
	head -c $((offset + size)) "$1/Image" | tail -c "$size" | zstdcat >"$1/unwrapped"
	mv "$1/unwrapped" "$1/Image"
}

# prepare_headers DIRECTORY RELEASE VERSION: build a backport's headers from its source and
# configuration. Debian's own headers will not do: they leave the archive when the backport is
# replaced, and their tools need a newer Debian than the host's.
prepare_headers() {
	local dir=$1 package=linux-source-${3%.*-*}=$3

	need_packages bc bison flex libelf-dev libssl-dev pahole
	need_compiler arm64
	mkdir "$dir"/{downloads,tree,build}
	cp "$(find "$dir" -type f \( -name config -o -name "config-$2" \))" "$dir/build/.config"
	if [[ $(run_apt_in_suite arm64 $BACKPORTS apt-cache show "$package" 2>/dev/null) == *Package:* ]]; then
		unpack_packages arm64 $BACKPORTS "$dir/downloads" "$package"
	else
		(cd "$dir/downloads" && run_quietly run_apt_in_suite arm64 $BACKPORTS apt-get source --tar-only \
			--only-source "linux=$3") || die "cannot download the source of Linux $3"
	fi
	tar -xf "$(find "$dir/downloads" -name 'linux*.tar.xz')" -C "$dir/tree" --strip-components=1 \
		--anchored --exclude='linux-*[0-9]/'{drivers,fs,net,sound}'/*.[ch]' \
		--exclude='*/tools/'{perf,testing} --exclude='*.'{dts,dtsi,rst,yaml}
	rm -r "$dir/downloads"
	# Skip BTF's tools, but leave BTF in the configuration, since it changes structure layouts.
	run_quietly "${KBUILD[@]}" -C "$dir/tree" O="$dir/build" KERNELRELEASE="$2" \
		CONFIG_DEBUG_INFO_BTF= olddefconfig modules_prepare
}

# fetch_backport DIRECTORY SERIES: fetch the newest release whose number starts with SERIES.
fetch_backport() {
	local release version packages

	release=$(run_apt_in_suite arm64 $BACKPORTS apt-cache pkgnames "linux-image-$2" |
		sed -n -E 's/^linux-image-([0-9.]+\+deb[0-9.]+-arm64)$/\1/p' | sort -V | tail -n 1)
	[ -n "$release" ] || die "Debian's $BACKPORTS no longer has Linux $name"
	version=$(run_apt_in_suite arm64 $BACKPORTS apt-cache show "linux-image-$release" |
		sed -n 's/^Version: //p' | sed -n 1p)
	# Fetch every package of the release, since newer kernels are split into several.
	mapfile -t packages < <(run_apt_in_suite arm64 $BACKPORTS apt-cache pkgnames linux- |
		grep -xE "linux-(base|binary|image|modules)-${release/+/.}")
	fetch_image "$1" $BACKPORTS "${packages[@]}"
	keep_only_i2c_modules "$1"
	unwrap_image "$1"
	prepare_headers "$1" "$release" "$version"
}

fetch_6_18() {
	fetch_backport "$1" 6.18.
}

fetch_newest() {
	fetch_backport "$1" ''
}

fetch_source() {
	print_status "Fetching the kernel's source"
	need_packages xz-utils bc bison flex libelf-dev libssl-dev
	unpack_packages "$HOST_ARCH" $SUITE "$1/package" linux-source-6.12
	mkdir "$1/tree"
	tar -xf "$1/package/usr/src/linux-source-6.12.tar.xz" -C "$1/tree" --strip-components=1
	rm -r "$1/package"
}

# QUICK_BUILD_FLAGS halve the time to build the debug kernel. They apply only to built-in
# code, so modules still get every check. UBSAN is off, since in built-in code it could find no
# bug of this project. KASAN is off in the parts that never touch this project's memory.
# Everything is optimised for size, except the architecture's code and the run-time checks,
# which run all the time.
RUN_TIME_CHECKS='kernel/locking/% kernel/rcu/update.o kernel/stacktrace.o %/trace_preemptirq.o
	mm/kasan/% mm/kmemleak.o mm/slub.o lib/debugobjects.o lib/stackdepot.o'
WITHOUT_KASAN='arch/% init/% mm/% fs/proc/% kernel/dma/% kernel/irq/% kernel/trace/% kernel/stacktrace.o
	drivers/char/% drivers/clk/% drivers/clocksource/% drivers/irqchip/% drivers/tty/%'
QUICK_BUILD_FLAGS="-fno-sanitize=undefined,bounds-strict
	\$(if \$(filter arch/% $RUN_TIME_CHECKS,\$@),,-Os)
	\$(if \$(filter $WITHOUT_KASAN,\$@),
	--param=asan-instrument-reads=0 --param=asan-instrument-writes=0 --param=asan-stack=0)"
QUICK_BUILD_FLAGS=${QUICK_BUILD_FLAGS//$'\n\t'/ }

build_debug() {
	local dir=$1 tree option

	tree=$("$HERE/kernel.sh" source)/tree
	print_status "Building the debug kernel; this takes about ten minutes on two cores, once"
	need_compiler arm64
	need_packages kmod
	run_quietly "${KBUILD[@]}" -C "$tree" O="$dir/build" \
		KCONFIG_ALLCONFIG="$HERE/debug.config" allnoconfig
	# Verify each option, because Kconfig silently drops one whose dependencies are unmet.
	while read -r option; do
		grep -qxF "$option" "$dir/build/.config" || die "the debug kernel lacks $option"
	done < <(grep ^CONFIG_ "$HERE/debug.config")
	run_quietly "${KBUILD[@]}" -C "$dir/build" CFLAGS_KERNEL="$QUICK_BUILD_FLAGS" Image modules
	run_quietly "${KBUILD[@]}" -C "$dir/build" INSTALL_MOD_PATH="$dir" modules_install
	cp "$dir/build/arch/arm64/boot/Image" "$dir/Image"
}

name=${1-}
arch=$(kernel_arch "$name")
case $name in
6.12 | 6.1 | 6.18 | rt | zero | pc | source) cached_directory "kernel-$name" 1 "fetch_${name/./_}" ;;
newest) cached_directory kernel-newest 2 fetch_newest ;;
debug) cached_directory kernel-debug "$(grep -v '^#' "$HERE/debug.config" | md5sum)" build_debug ;;
*) die "unknown kernel '$name': use 6.12, 6.1, 6.18, newest, rt, zero, pc, debug or source" ;;
esac
