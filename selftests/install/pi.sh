# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Boot the emulated Pi with the files that a test has installed into $ROOT.

# Fetch Debian's udev for arm64, and the programs that our udev rule runs.
fetch_udev() {
	local unpacked_dir=$1/all

	unpack_packages arm64 bookworm "$unpacked_dir" udev coreutils findutils libacl1 libblkid1 \
		libc6 libcap2 libkmod2 liblzma5 libpcre2-8-0 libselinux1 libssl3 libzstd1
	mkdir "$1/root"
	(cd "$unpacked_dir" && cp -a --parents bin/{chgrp,chmod,udevadm} usr/bin/find lib/ld-* \
		lib/systemd/systemd-udevd lib/udev/rules.d/{50-udev-default,80-drivers}.rules \
		{,usr/}lib/aarch64-linux-gnu/*.so* "$1/root")
	rm -r "$unpacked_dir"
}

# Add a backlight on GPIO 18, as pin_bl=18 would. fdtoverlay cannot apply overlay parameters.
add_backlight() {
	local gpio

	gpio=$(fdtget "$1" /textlcd-21 rs-gpios)
	fdtput "$1" /textlcd-21 backlight-gpios "${gpio%% *}" 18 0
}

# boot_installed PREFIX RULES-DIR: run pi-main in the emulated Pi, and save its console output.
boot_installed() {
	local machine module reference udev

	reference=$(cached_directory reference 1 fetch_reference)
	udev=$(cached_directory install-udev 1 fetch_udev)
	machine=$(new_machine "install-$$" 6.12)
	# shellcheck disable=SC2064 # expand now: the local is unset when the trap runs
	trap "rm -rf ${machine@Q}" EXIT
	add_programs "$machine" arm64 bin panel
	add_module "$machine" 6.12 "$reference"
	for module in loop fat vfat nls_cp437 nls_ascii; do
		add_stock_module "$machine" 6.12 $module
	done
	cp -a "$udev"/root/* "$machine/root"

	add_overlay "$machine" "$ROOT$BOOT_DIR/overlays/textlcd.dtbo"
	add_backlight "$machine/board.dtb"
	(cd "$ROOT" && cp -a --parents "lib/modules/$KERNEL_RELEASE"/{modules.*,updates} \
		etc/{passwd,group} "${2#/}/60-textlcd.rules" "$machine/root")
	cp -a "$ROOT$1/share/textlcd" "$machine/root/share"
	cp "$SELFTESTS/install/pi-main" "$machine/root/main"
	run_machine "$machine" 300 | tee "$SCRATCH/console"
}

# test_on_pi NAME PREFIX RULES-DIR: boot, and print pi-main's results with NAME in front.
test_on_pi() {
	: >"$SCRATCH/console"
	check "$1: the emulated Pi boots with the installed files" boot_installed "$2" "$3"
	sed -n -E -e '/^# finished/q' -e '/^# /p' -e "s/^(not )?ok - /&$1: /p" "$SCRATCH/console"
}
