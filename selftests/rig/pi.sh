# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A machine as a user has it, for the jobs that source this after suite.sh.

# offer_to_modprobe MACHINE MODULE...
offer_to_modprobe() {
	local directory module

	directory=$1/root/lib/modules/$(basename "$(kernel_directory 6.12)"/lib/modules/*)
	mkdir -p "$directory/extra"
	for module in "${@:2}"; do
		cp "$1/root/modules/$module.ko" "$directory/extra"
		echo "extra/$module.ko:"
	done >"$directory/modules.dep"
}

# new_pi NAME: print the directory of a machine with the driver, lcdctl and the header's I2C bus.
new_pi() {
	local machine bus

	machine=$(new_machine "$1-$$" 6.12)
	add_module "$machine" 6.12 "$TOP/drivers"
	add_stock_module "$machine" 6.12 i2c-dev
	offer_to_modprobe "$machine" textlcd i2c-dev
	add_programs "$machine" arm64 bin lcdctl
	cp "$SELFTESTS/lib/guest-lib" "$machine/root"
	printf 'export FILTER=%q\n' "${FILTER-}" >"$machine/root/settings"
	# The emulator has no I2C controller, so the simulated one stands in for the header's.
	bus=$(fdtget "$machine/board.dtb" /__symbols__ i2c1)
	fdtput -t s "$machine/board.dtb" "$bus" compatible test,i2c
	fdtput -t s "$machine/board.dtb" /aliases i2c1 "$bus"
	# As the firmware does. Without one, Python's start spins for minutes to gather entropy.
	fdtput -t x "$machine/board.dtb" /chosen rng-seed {1..16}
	echo "$machine"
}
