#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# users.sh [pi_with_overlays | pi_with_lcdproc]: Debian's stock kernel and programs that we did
# not write, on a Pi with both shipped overlays from boot to halt, or with every test display.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=selftests/lib/suite.sh
. "$(dirname "$0")/lib/suite.sh"
# shellcheck source=selftests/lib/pi.sh
. "$SELFTESTS/lib/pi.sh"

RELEASE_1_1_0=221d154

# with_libraries FILE...: print those, and the libraries that they need in this directory.
with_libraries() {
	local library

	printf '%s\n' "$@"
	for library in $(readelf -d "$@" | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p' | sort -u); do
		library=$(find lib usr/lib -name "$library" -print -quit | grep .)
		grep -qxF "$library" seen || {
			echo "$library" >>seen
			with_libraries "$library"
		}
	done
}

fetch_programs() {
	local all=$1/all packages

	mapfile -t packages < <(run_apt_in_suite arm64 bookworm apt-get install -s --no-install-recommends \
		bash coreutils cron findutils lcd4linux ncurses-{base,bin} procps pv \
		python3-{rich,tqdm} systemd udev | awk '$1 == "Inst" && !/perl/ { print $2 }')
	unpack_packages arm64 bookworm "$all" "${packages[@]}"
	mkdir "$1/root"
	cd "$all"
	touch seen
	with_libraries bin/{bash,dd,systemctl,udevadm} usr/bin/{clear,find,tput,pv,python3.11,watch} \
		usr/sbin/{cron,lcd4linux} lib/systemd/systemd lib/*/security/pam_permit.so \
		usr/lib/python3.11/lib-dynload/_{bz2,contextvars,curses,lzma,queue}.* |
		xargs cp -L --parents -t "$1/root"
	cp -a --parents usr/bin/python3 lib/{ld-*,terminfo,systemd/systemd-udevd} \
		usr/lib/python3.11/{*.py,collections,curses,encodings,html,importlib,logging} \
		usr/lib/python3.11/{multiprocessing,re,urllib} \
		usr/lib/python3/dist-packages/{markdown_it,mdurl,pygments,rich,tqdm} "$1/root"
	cd "$1"
	rm -r "$all"
	# The emulated Pi would take a minute over it, in every run.
	need_packages python3
	python3 -m compileall -q --invalidation-mode unchecked-hash root/usr/lib
}

fetch_lcdproc() {
	local all=$1/all

	unpack_packages arm64 bookworm "$all" lcdproc libc6
	mkdir "$1/root"
	cd "$all"
	touch seen
	with_libraries usr/bin/lcdproc usr/sbin/LCDd usr/lib/*/lcdproc/{imon,linux_input}.so |
		xargs cp -L --parents -t "$1/root"
	cp -a --parents lib/ld-* usr/share/doc/lcdproc/LCDd.conf.gz "$1/root"
	cd "$1"
	rm -r "$all"
}

# add_recipes MACHINE PAGE: each literal block becomes /recipes/TITLE.N, so that what runs is the page.
add_recipes() {
	mkdir -p "$1/root/recipes"
	awk -v to="$1/root/recipes" '
		/^=+$/ && last != "" { title = tolower(last); gsub(/[^a-z]+/, "-", title); n = 0 }
		/^[^ ]/ { block = /::$/; n += block }
		block && sub(/^    /, "") { print > (to "/" title "." n) }
		{ last = $0 }' "$TOP/Documentation/$2.rst"
}

pi_with_overlays() {
	machine=$(new_pi users)
	add_drivers "$machine" 6.12
	add_shipped_overlay "$machine" textlcd
	add_shipped_overlay "$machine" textlcd-i2c
	add_board "$machine" <"$SELFTESTS/boards/latecomers.dts"
	add_board "$machine" <"$SELFTESTS/guest/users/refused.dts"

	cp -a "$(cached_directory other-programs 2 fetch_programs)"/root/* "$machine/root"
	cp -a "$TOP/tools/examples" "$machine/root"
	# As make install leaves them.
	mkdir -p "$machine"/root/{usr/local/bin,etc/udev/rules.d}
	mv "$machine/root/bin/lcdctl" "$machine/root/usr/local/bin"
	cp "$TOP/tools/packaging/60-textlcd.rules" "$machine/root/etc/udev/rules.d"
	tic -o "$machine/root/etc/terminfo" "$TOP/tools/lcdctl/textlcd.terminfo"
	add_recipes "$machine" recipes
	add_recipes "$machine" migrating
	rm "$machine"/root/recipes/lcdproc.*
	cp "$SELFTESTS/guest/users/main" "$machine/root"
	add_programs "$machine" arm64 examples hello
	add_programs "$machine" arm64 tests programs described recipes terminal
	add_programs "$machine" arm64 bin before-halt
	KERNEL_ARGUMENTS=mem=512M run_machine "$machine" 400

	check "a halt leaves the shutdown text, lit" grep -F \
		'panel 0 |Safe to         |unplug          | light=1 violations=0' "$machine/console"
	check "without one it leaves the panel blank and dark" grep -F \
		'panel 1 |                |                | light=0 violations=0' "$machine/console"
}

pi_with_lcdproc() {
	machine=$(test_machine "lcdproc-$$" 6.12)
	cp -a "$(cached_directory lcdproc 1 fetch_lcdproc)"/root/* "$machine/root"
	run_quietly make -C "$TOP/tools/lcdproc" CC="${TRIPLET[arm64]}-gcc" CFLAGS='-O2 -Werror' \
		O="$machine/root/usr/lib/${TRIPLET[arm64]}/lcdproc"
	cp "$TOP/tools/examples/LCDd.conf" "$machine/root"
	add_recipes "$machine" migrating
	git -C "$TOP" -c safe.directory="$TOP" archive --prefix=1.1.0/ $RELEASE_1_1_0:tools/examples \
		2>/dev/null | tar -C "$machine/root" -x 2>/dev/null || true
	printf 'export FILTER=%q\n' "${FILTER-}" >"$machine/root/settings"
	add_programs "$machine" arm64 tests lcdproc
	run_machine "$machine" 300
}

need_packages binutils git ncurses-bin
machine=
trap 'rm -rf "$machine"' EXIT
[ $# -gt 0 ] || set -- pi_with_overlays pi_with_lcdproc
for pi; do
	case $pi in
	pi_with_overlays) pi_with_overlays ;;
	pi_with_lcdproc) pi_with_lcdproc ;;
	*) die "no machine is called $pi" ;;
	esac
	rm -rf "$machine"
done
