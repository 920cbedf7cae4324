#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# A whole system from boot to halt: Debian's stock kernel, both shipped overlays, udev, and
# programs that we did not write.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=selftests/rig/suite.sh
. "$(dirname "$0")/../rig/suite.sh"
# shellcheck source=selftests/rig/pi.sh
. "$SELFTESTS/rig/pi.sh"

fetch_programs() {
	local unpacked=$1/all packages

	mapfile -t packages < <(run_apt_in_suite arm64 bookworm apt-get install -s --no-install-recommends \
		bash coreutils cron findutils lcd4linux ncurses-{base,bin} procps pv \
		python3-{rich,tqdm} systemd udev | awk '$1 == "Inst" && !/perl/ { print $2 }')
	unpack_packages arm64 bookworm "$unpacked" "${packages[@]}"
	mkdir "$1/root"
	cd "$unpacked"
	print_with_libraries bin/{bash,dd,systemctl,udevadm} \
		usr/bin/{clear,find,tput,pv,python3.11,watch} \
		usr/sbin/{cron,lcd4linux} lib/systemd/systemd lib/*/security/pam_permit.so \
		usr/lib/python3.11/lib-dynload/_{bz2,contextvars,curses,lzma,queue}.* |
		xargs cp -L --parents -t "$1/root"
	cp -a --parents usr/bin/python3 lib/{ld-*,terminfo,systemd/systemd-udevd} \
		usr/lib/python3.11/{*.py,collections,curses,encodings,html,importlib,logging} \
		usr/lib/python3.11/{multiprocessing,re,urllib} \
		usr/lib/python3/dist-packages/{markdown_it,mdurl,pygments,rich,tqdm} "$1/root"
	cd "$1"
	rm -r "$unpacked"
	# Compile the Python modules now, or the emulated Pi would spend a minute on it in every run.
	need_packages python3
	python3 -m compileall -q --invalidation-mode unchecked-hash root/usr/lib
}

fetch_mpd() {
	local unpacked=$1/all packages

	mapfile -t packages < <(run_apt_in_suite arm64 bookworm apt-get install -s --no-install-recommends \
		mpd mpc | awk '$1 == "Inst" && $2 ~ /^(lib|mp|ocl|samba|zlib)/ && !/perl/ { print $2 }')
	unpack_packages arm64 bookworm "$unpacked" "${packages[@]}"
	mkdir "$1/root"
	cd "$unpacked"
	print_with_libraries usr/bin/{mpd,mpc} | xargs cp -L --parents -t "$1/root"
	cd "$1"
	rm -r "$unpacked"
}

need_packages binutils ncurses-bin
machine=$(new_pi system)
trap 'rm -rf "$machine"' EXIT
add_drivers "$machine" 6.12
add_shipped_overlay "$machine" textlcd
add_shipped_overlay "$machine" textlcd-i2c
add_board "$machine" <"$SELFTESTS/system/late-provider.dts"
add_board "$machine" <"$SELFTESTS/system/refused.dts"

programs=$(cached_directory other-programs 2 fetch_programs)
cp -a "$programs"/root/* "$machine/root"
if [ "${LONG-}" = 1 ]; then
	programs=$(cached_directory mpd 1 fetch_mpd)
	cp -a "$programs"/root/* "$machine/root"
	export KERNEL_ARGUMENTS=mem=900M
else
	cp "$SELFTESTS/system/helpers/fake-mpd" "$machine/root/bin/mpd"
	ln -s mpd "$machine/root/bin/mpc"
	export KERNEL_ARGUMENTS=mem=512M
fi
cp -a "$TOP"/tools/{examples,python/textlcd-status.service} "$machine/root"
cp -a "$TOP/tools/python/textlcd" "$machine/root/usr/lib/python3/dist-packages"
# Put the files where make install does.
mkdir -p "$machine"/root/{usr/local/bin,etc/udev/rules.d}
mv "$machine/root/bin/lcdctl" "$machine/root/usr/local/bin"
cp "$TOP/tools/packaging/60-textlcd.rules" "$machine/root/etc/udev/rules.d"
tic -o "$machine/root/etc/terminfo" "$TOP/tools/lcdctl/textlcd.terminfo"
add_recipes "$machine" recipes
# recipes.c must test every block of that page, so list the blocks before other pages add theirs.
(cd "$machine/root" && printf '/%s\n' recipes/* >recipe-list)
add_recipes "$machine" getting-started
add_recipes "$machine" lcdctl
add_recipes "$machine" sysfs
add_recipes "$machine" troubleshooting
add_readme_examples "$machine"
cp "$SELFTESTS/system/main" "$machine/root"
add_programs "$machine" arm64 examples hello
add_tests "$machine" arm64 system
add_programs "$machine" arm64 bin selftests/system/helpers/before-{halt,reboot}
run_machine "$machine" 400

check "a halt leaves the shutdown text, with the backlight on" grep -F \
	'panel 0 |Safe to         |unplug          | light=1 violations=0' "$machine/console"
check "without a shutdown text, a halt leaves the display blank and dark" grep -F \
	'panel 1 |                |                | light=0 violations=0' "$machine/console"

# Boot again with the settings file that the first boot saved, and end with a reboot.
is_selected system/saved-settings.c || exit 0
mkdir "$machine/root/etc/textlcd"
sed -n 's/^# saved: //p' "$machine/console" >"$machine/root/etc/textlcd/lcd0.conf"
cp "$SELFTESTS/system/second-boot" "$machine/root/main"
rm -r "$machine"/root/{tests,usr/lib/python3*}
LAST_LINE='reboot: Restarting' run_machine "$machine" 200
check "a reboot shows the reboot text, and not the shutdown text" grep -F \
	'panel 0 |Restarting      |                |' "$machine/console"
