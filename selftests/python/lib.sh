# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Puts Debian's Python on an emulated Pi. Source this file after suite.sh.

# shellcheck source=selftests/rig/pi.sh
. "$SELFTESTS/rig/pi.sh"

# Compiles modules to byte code on the host. The emulated Pi would take a minute in every run.
compile_python() {
	python3 -m compileall -q --invalidation-mode unchecked-hash "$@"
}

fetch_python() {
	local all=$1/all

	unpack_packages arm64 bookworm "$all" {lib,}python3.11-minimal libpython3.11-stdlib libc6 \
		libexpat1 libgcc-s1 zlib1g
	mkdir "$1/root"
	cd "$all" || return
	print_with_libraries usr/bin/python3.11 lib/*/libgcc_s.so.1 |
		xargs cp -L --parents -t "$1/root"
	cp -a --parents lib/ld-* usr/lib/python3.11/{*.py,collections,encodings,importlib} \
		usr/lib/python3.11/{logging,re,unittest,urllib} "$1/root"
	cd "$1" || return
	rm -r "$all"
	mkdir root/usr/lib/python3.11/lib-dynload
	ln -s python3.11 root/usr/bin/python3
	compile_python root/usr/lib
}

# add_python MACHINE: Python, our package, and the module "panel" that looks at simulated panels.
add_python() {
	local packages=$1/root/usr/lib/python3/dist-packages python

	need_packages binutils python3
	python=$(cached_directory python 2 fetch_python)
	cp -a "$python"/root/* "$1/root"
	mkdir -p "$packages/textlcd"
	cp "$TOP"/tools/python/textlcd/*.{py,txt} "$packages/textlcd"
	cp "$SELFTESTS/python/helpers/panel.py" "$packages"
	compile_python "$packages"
	add_programs "$1" arm64 bin selftests/python/helpers/panel-server
	# Seed the kernel's random numbers, as the firmware does, or Python takes minutes to start.
	fdtput -t x "$1/board.dtb" /chosen rng-seed {1..16}
}
