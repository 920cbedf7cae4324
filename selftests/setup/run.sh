#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# run.sh [MACHINE...]: test "lcdctl setup" on a Pi whose config.txt names no display.
# The machines are bare_pi and pi_with_dtoverlay; by default both run.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=selftests/rig/suite.sh
. "$(dirname "$0")/../rig/suite.sh"
# shellcheck source=selftests/rig/pi.sh
. "$SELFTESTS/rig/pi.sh"

# Keep driving an output pin after its user has freed it, as Raspberry Pi's kernel does.
PERSIST_OUTPUTS=pinctrl_bcm2835.persist_gpio_outputs=1

add_setup_tests() {
	add_board "$machine" <"$SELFTESTS/setup/other-buses.dts"
	cp "$SELFTESTS/setup/main" "$machine/root/main"
	add_tests "$machine" arm64 "$1"
}

# A Pi with Debian's stock kernel, which cannot apply an overlay while it runs.
bare_pi() {
	is_selected setup/without-dtoverlay || return 0
	machine=$(new_pi bare)
	add_setup_tests setup/without-dtoverlay
	cp "$TOP/Documentation/setup.rst" "$machine/root"
	run_machine "$machine" 300
}

fetch_libfdt() {
	unpack_packages arm64 bookworm "$1" libfdt-dev
}

# Installs the rig's imitation of the dtoverlay command, and the overlays that it applies.
add_dtoverlay() {
	local libfdt overlay

	libfdt=$(cached_directory libfdt-arm64 1 fetch_libfdt)/usr
	"${TRIPLET[arm64]}-gcc" -O1 -Wall -Wextra -Werror -D_GNU_SOURCE -static -s \
		-isystem "$libfdt/include" -o "$machine/root/bin/dtoverlay" \
		"$SELFTESTS"/rig/dtoverlay/*.c "$libfdt"/lib/*/libfdt.a
	add_module "$machine" debug "$SELFTESTS/rig/overlay-loader"
	mkdir "$machine/root/overlays"
	for overlay in textlcd{,-i2c,-plate}; do
		cp "$(shipped_overlay "$overlay")" "$machine/root/overlays"
	done
	for overlay in kernels-own tryboot; do
		dtc -q -o "$machine/root/overlays/$overlay.dtbo" \
			"$SELFTESTS/rig/dtoverlay/$overlay.dts"
	done
}

# A Pi like Raspberry Pi OS. It runs the debug kernel, the only test kernel that can apply overlays.
pi_with_dtoverlay() {
	local module

	is_selected setup/with-dtoverlay || return 0
	machine=$(new_machine "dtoverlay-$$" debug)
	add_drivers "$machine" debug
	for module in regmap-i2c pinctrl-mcp23s08{,_i2c}; do
		add_stock_module "$machine" debug "$module"
	done
	add_dtoverlay
	add_programs "$machine" arm64 bin lcdctl
	simulate_header_i2c "$machine"
	fdtput -t s "$machine/board.dtb" /aliases i2c1 \
		"$(fdtget "$machine/board.dtb" /__symbols__ i2c1)"
	add_setup_tests setup/with-dtoverlay
	# Switch off the leak and lock checks, which would double the time. Other jobs run them.
	KERNEL_ARGUMENTS="kmemleak=off lockdep.prove_locking=0 $PERSIST_OUTPUTS" \
		run_machine "$machine" 400
}

machine=
trap 'rm -rf "$machine"' EXIT
[ $# != 0 ] || set -- bare_pi pi_with_dtoverlay
for name; do
	[[ $name =~ ^(bare_pi|pi_with_dtoverlay)$ ]] || die "no machine is called '$name'"
	"$name"
	rm -rf "$machine"
done
