# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What the test scripts share: TAP output, and a Pi with every test display on it.

# shellcheck source=tools/emulator/machine.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../tools/emulator/machine.sh"

SELFTESTS=$TOP/selftests
PROGRAMS_MAKEFILE=$SELFTESTS/Makefile

# check NAME COMMAND...: one test, which passes if the command does.
check() {
	local output status

	set +e
	output=$(
		set -e
		"${@:2}" 2>&1
	)
	status=$?
	set -e
	if [ $status = 0 ]; then
		echo "ok - $1"
	else
		tail -n 60 <<<"$output" | sed 's/^/# /'
		echo "not ok - $1"
	fi
}

# The kernel's own driver and its I2C expander, which stock kernels leave out.
fetch_reference() {
	local drivers

	drivers=$(kernel_directory source)/tree/drivers
	cp "$drivers"/auxdisplay/{charlcd,hd44780_common}.[ch] "$drivers"/auxdisplay/hd44780.c \
		"$drivers"/gpio/gpio-pcf857x.c "$1"
	echo 'obj-m += charlcd.o hd44780_common.o hd44780.o' >"$1/Kbuild"
	# shellcheck disable=SC2016 # for make to expand
	echo 'obj-$(if $(filter 6.1.%,$(KERNELRELEASE)),n,m) += gpio-pcf857x.o' >>"$1/Kbuild"
}

# add_drivers MACHINE KERNEL: ours, the kernel's own, and what scripts need to load them.
add_drivers() {
	add_module "$1" "$2" "$TOP/drivers"
	add_module "$1" "$2" "$(cached_directory reference 1 fetch_reference)"
	cp "$SELFTESTS/lib/guest-lib" "$1/root"
}

# add_board MACHINE: merge the overlay source on standard input.
add_board() {
	dtc -q -I dts -O dtb -o "$1/board.dtbo"
	add_overlay "$1" "$1/board.dtbo"
}

# test_machine NAME KERNEL: print the directory of a Pi that has boards/panels.sh
# and both drivers. Its /main loads them, and then runs its /tests.
test_machine() {
	local machine module

	machine=$(new_machine "$1" "$2")
	add_drivers "$machine" "$2"
	for module in fixed ledtrig-timer i2c-dev i2c-algo-bit i2c-gpio; do
		add_stock_module "$machine" "$2" $module
	done
	"$SELFTESTS/boards/panels.sh" | add_board "$machine"
	cp "$SELFTESTS/lib/guest-main" "$machine/root/main"
	echo "$machine"
}

# run_machine MACHINE SECONDS: boot it, and fail unless its /main reaches the end.
run_machine() {
	boot_machine "$1" "$2" </dev/null | stdbuf -oL tr -d '\r' | tee "$1/console" || true
	grep -q '^# finished$' "$1/console" || die "the emulated machine did not finish"
}
