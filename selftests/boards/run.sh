#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# run.sh [MACHINE...]: test the shipped overlays on the boards and kernels that users have. The
# default is all machines. A machine that cannot be fetched, built or booted counts as a failure.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=selftests/rig/suite.sh
. "$(dirname "$0")/../rig/suite.sh"

# Each machine's kernel, board and test programs. For each program, "set_up_PROGRAM MACHINE" below
# adds the files that the program needs.
declare -A MACHINES=(
	[pi3]='6.12 pi3_i2c overlays'
	[pi4]='6.12 pi4 overlays'
	[zero]='zero zero overlays'
	[6.18]='6.18 pi3_i2c overlays'
	[newest]='newest pi3_i2c overlays'
	[rt]='rt pi3_i2c overlays real-time'
	[run-time]='debug pi3 run-time'
	[removal]='debug pi3 removal'
	[pc]='pc pc smbus'
)

set_up_overlays() {
	add_shipped_overlay "$1" textlcd
	add_shipped_overlay "$1" textlcd-i2c
}

set_up_real_time() {
	add_board "$1" <"$SELFTESTS/boards/real-time.dts"
}

set_up_run_time() {
	local overlay

	add_module "$1" debug "$SELFTESTS/rig/overlay-loader"
	simulate_header_i2c "$1"
	for overlay in textlcd textlcd-i2c textlcd-plate; do
		cp "$(shipped_overlay $overlay)" "$1/root"
		# Drop the overlay's labels, as "dtoverlay" does unless they are exported.
		fdtput -r "$1/root/$overlay.dtbo" /__symbols__
	done
}

set_up_removal() {
	local module

	set_up_run_time "$1"
	for module in regmap-i2c pinctrl-mcp23s08{,_i2c}; do
		add_stock_module "$1" debug "$module"
	done
	# Ignore a leak in the kernel itself: it never frees the properties of a node that is
	# removed while a probe holds the node's device.
	printf 'export ROUNDS=%q KNOWN_LEAK=of_overlay_fdt_apply\n' "$((${LONG:-0} ? 400 : 100))" \
		>"$1/root/settings"
}

set_up_smbus() {
	:
}

# The simulator (sim/i2c-tap.c) prints a digest of the I2C bytes that it received. Check that the
# bytes in QEMU's own trace of the bus give the same digest.
compare_i2c_digests() {
	local byte digest=0

	while read -r byte; do
		digest=$(((digest * 31 + byte) & 0xffffffff))
	done < <(sed -n 's/.*i2c_send .*data://p' "$1/i2c.trace")
	[ $digest != 0 ] && grep -x "# I2C digest $digest" "$1/console"
}

# test_board NAME KERNEL BOARD PROGRAM...: build one machine, boot it, and run the programs.
test_board() {
	local machine program

	machine=$(new_machine "$1-$$" "$2" "$3")
	# shellcheck disable=SC2064 # expand now: the local is unset when the trap runs
	trap "rm -rf ${machine@Q}" EXIT
	add_module "$machine" "$2" "$TOP/drivers"
	cp "$SELFTESTS"/{rig/guest-lib,boards/main} "$machine/root"
	for program in "${@:4}"; do
		! is_selected "boards/$program.c" ||
			add_tests "$machine" "$(kernel_arch "$2")" "boards/$program.c"
		"set_up_${program/-/_}" "$machine"
	done
	# Stop at "# finished", since a PREEMPT_RT kernel's last line never reaches the console.
	LAST_LINE='^# finished' run_machine "$machine" "${TIME_LIMIT:-300}"
	[ ! -e "$machine/i2c.trace" ] ||
		check "the panel got the bytes in QEMU's I2C trace" compare_i2c_digests "$machine"
}

[ $# != 0 ] || set -- "${!MACHINES[@]}"
for name; do
	[ -v "MACHINES[$name]" ] || die "no machine is called '$name'; there are: ${!MACHINES[*]}"
	read -ra machine_spec <<<"${MACHINES[$name]}"
	# If one program is selected, skip the machines that do not run it.
	[[ ${SELECTED-} != *.c || " ${machine_spec[*]:2} " == *" $(basename "$SELECTED" .c) "* ]] ||
		continue
	set +e
	(
		set -e
		test_board "$name" "${machine_spec[@]}"
	) 2>&1 | sed -u -E "s/^(not )?ok (- |[0-9]+ )/\1ok - $name: /"
	[ "${PIPESTATUS[0]}" = 0 ] || echo "not ok - $name: the machine finishes its tests"
	set -e
done
