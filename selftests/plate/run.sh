#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Test the overlay for Adafruit's plate with the kernel's own expander, LED and key drivers.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=selftests/rig/suite.sh
. "$(dirname "$0")/../rig/suite.sh"
# shellcheck source=tools/emulator/expander.sh
. "$EMULATOR/expander.sh"

machine=$(new_machine "plate-$$" 6.12)
trap 'rm -rf "$machine"' EXIT
add_module "$machine" 6.12 "$TOP/drivers"
add_expander_driver "$machine"
for module in leds-gpio gpio_keys_polled evdev ledtrig-timer; do
	add_stock_module "$machine" 6.12 $module
done
add_shipped_overlay "$machine" textlcd-plate
simulate_header_i2c "$machine"
# Add a second display that claims the plate's red LED. plate.c checks that it is refused.
add_board "$machine" <<'END'
/dts-v1/;
/plugin/;

&{/} {
	twin {
		compatible = "hit,hd44780u";
		data-gpios = <&gpio 22 0>, <&gpio 23 0>, <&gpio 24 0>, <&gpio 25 0>;
		rs-gpios = <&gpio 26 0>;
		enable-gpios = <&gpio 27 0>;
		leds = <&plate_red>;
		display-width-chars = <16>;
		display-height-chars = <2>;
	};
};
END
add_tests "$machine" arm64 plate
cp "$SELFTESTS/rig/guest-lib" "$machine/root"
printf '%s\n' '. /guest-lib' 'load panel-sim textlcd evdev ledtrig-timer' run_tests finish \
	>"$machine/root/main"

for hz in 100000 400000; do
	fdtput "$machine/board.dtb" "$(fdtget "$machine/board.dtb" /__symbols__ i2c1)" \
		clock-frequency $hz
	run_machine "$machine" 120
done
