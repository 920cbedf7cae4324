# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Functions that build an emulated Pi that is set up like a user's. Source this after suite.sh.

# offer_to_modprobe MACHINE MODULE...: install modules where modprobe finds them.
offer_to_modprobe() {
	local directory module

	directory=$1/root/lib/modules/$(basename "$(kernel_directory 6.12)"/lib/modules/*)
	mkdir -p "$directory/extra"
	for module in "${@:2}"; do
		cp "$1/root/modules/$module.ko" "$directory/extra"
		echo "extra/$module.ko:"
	done >"$directory/modules.dep"
}

# new_pi NAME: create a machine with the driver, lcdctl and the I2C bus of the pin header, and
# print its directory.
new_pi() {
	local machine bus

	machine=$(new_machine "$1-$$" 6.12)
	add_module "$machine" 6.12 "$TOP/drivers"
	add_stock_module "$machine" 6.12 i2c-dev
	offer_to_modprobe "$machine" textlcd i2c-dev
	add_programs "$machine" arm64 bin lcdctl
	cp "$SELFTESTS/rig/guest-lib" "$machine/root"
	# QEMU has no I2C controller for this board, so give the bus a simulated one.
	bus=$(fdtget "$machine/board.dtb" /__symbols__ i2c1)
	fdtput -t s "$machine/board.dtb" "$bus" compatible test,i2c
	fdtput -t s "$machine/board.dtb" /aliases i2c1 "$bus"
	# Add a random seed, as the firmware does. Without it, Python waits minutes for entropy.
	fdtput -t x "$machine/board.dtb" /chosen rng-seed {1..16}
	echo "$machine"
}

# print_with_libraries FILE...: print the files and, recursively, the shared libraries that they
# need. Run it in the root of an unpacked system, where it creates the file printed-libraries.
print_with_libraries() {
	local library

	printf '%s\n' "$@"
	for library in $(readelf -d "$@" | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p' | sort -u); do
		library=$(find lib usr/lib -name "$library" -print -quit | grep .)
		grep -qsxF "$library" printed-libraries || {
			echo "$library" >>printed-libraries
			print_with_libraries "$library"
		}
	done
}

# add_recipes MACHINE PAGE: save each literal block of a manual page as /recipes/TITLE.N, so that
# the tests run exactly what the page prints.
add_recipes() {
	mkdir -p "$1/root/recipes"
	awk -v to="$1/root/recipes" '
		/^=+$/ && last != "" { title = tolower(last); gsub(/[^a-z]+/, "-", title); n = 0 }
		/^[^ ]/ { block = /::$/; n += block }
		block && sub(/^    /, "") { print > (to "/" title "." n) }
		{ last = $0 }' "$TOP/Documentation/$2.rst"
}

# add_readme_examples MACHINE: save each code block of the README as /recipes/TITLE.N.
add_readme_examples() {
	mkdir -p "$1/root/recipes"
	awk -v to="$1/root/recipes" '
		/^```/ { block = !block; n += block; next }
		block { print > (to "/" title "." n); next }
		sub(/^#+ /, "") { title = tolower($0); gsub(/[^a-z]+/, "-", title); n = 0 }
	' "$TOP/README.md"
}
