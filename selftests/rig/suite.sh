# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Functions for all test scripts: TAP output, selecting tests, and a Pi with every test display.

# shellcheck source=tools/emulator/machine.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../tools/emulator/machine.sh"

SELFTESTS=$TOP/selftests
PROGRAMS_MAKEFILE=$SELFTESTS/rig/Makefile

# A script goes on after a test has failed, but must exit with a failure in the end. A variable
# cannot record the failure, because "not ok" may come from a subshell or from the emulated Pi. So
# run the calling script again as a child process, and search its output. $WATCHED_SCRIPT stops the
# child from starting a child of its own.
if [ "${BASH_SOURCE[1]-}" = "$0" ] && [ "${WATCHED_SCRIPT-}" != "$0" ]; then
	output=$(mktemp)
	trap 'rm "$output"' EXIT
	WATCHED_SCRIPT=$0 bash "$0" "$@" | tee "$output" || exit
	grep -aq '^not ok' "$output" && exit 1
	exit 0
fi

# check NAME COMMAND...: run the command as one test, which passes if the command succeeds.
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

# is_selected PATH: succeed if this run includes the file or folder, or a part of it. run.sh sets
# $SELECTED to the requested path; when it is empty, everything is selected.
is_selected() {
	[[ -z ${SELECTED-} || $1/ == "$SELECTED"/* || $SELECTED == "$1"/* ]]
}

# programs_in PATH: print the selected C programs of a folder, ignoring its subfolders.
programs_in() {
	local program

	for program in $(find "$SELFTESTS/$1" -maxdepth 1 -name '*.c' | sort); do
		program=${program#"$SELFTESTS/"}
		! is_selected "$program" || echo "$program"
	done
}

# add_tests MACHINE ARCH PATH...: build programs, or the selected programs of folders, into /tests.
add_tests() {
	local programs path folder

	programs=$(for path in "${@:3}"; do programs_in "$path"; done |
		sed 's/^/selftests\//; s/\.c$//')
	for folder in $(xargs dirname <<<"$programs" | sort -u); do
		# shellcheck disable=SC2046 # paths without spaces
		add_programs "$1" "$2" "tests/${folder#*/}" \
			$(grep -x "$folder/[^/]*" <<<"$programs")
	done
}

# run_python_tests FILE...: run the given unittest files, skipping any that are not selected.
run_python_tests() {
	local file files=()

	for file; do
		! is_selected "$file" || files+=("$SELFTESTS/$file")
	done
	PYTHONDONTWRITEBYTECODE=1 python3 "$SELFTESTS/rig/tap.py" "${files[@]}" ||
		echo "not ok - the Python tests end with success"
}

# fetch_reference DIRECTORY: copy the source of Linux's hd44780 driver and of its PCF8574 GPIO
# driver, and add a Kbuild file. The stock kernels do not include these modules.
fetch_reference() {
	local drivers

	drivers=$(kernel_directory source)/tree/drivers
	cp "$drivers"/auxdisplay/{charlcd,hd44780_common}.[ch] "$drivers"/auxdisplay/hd44780.c \
		"$drivers"/gpio/gpio-pcf857x.c "$1"
	echo 'obj-m += charlcd.o hd44780_common.o hd44780.o' >"$1/Kbuild"
	# shellcheck disable=SC2016 # for make to expand
	echo 'obj-$(if $(filter 6.1.%,$(KERNELRELEASE)),n,m) += gpio-pcf857x.o' >>"$1/Kbuild"
}

# add_drivers MACHINE KERNEL: add our driver, the kernel's hd44780 driver, and guest-lib.
add_drivers() {
	add_module "$1" "$2" "$TOP/drivers"
	add_module "$1" "$2" "$(cached_directory reference 1 fetch_reference)"
	cp "$SELFTESTS/rig/guest-lib" "$1/root"
}

# add_board MACHINE: compile the overlay on standard input, and merge it into the device tree.
add_board() {
	dtc -q -I dts -O dtb -o "$1/board.dtbo"
	add_overlay "$1" "$1/board.dtbo"
}

# test_machine NAME KERNEL: create a Pi with the displays of panels.sh and both drivers, and print
# its directory. Its /main loads the drivers, and then runs the programs in /tests.
test_machine() {
	local machine module

	machine=$(new_machine "$1" "$2")
	add_drivers "$machine" "$2"
	for module in fixed ledtrig-timer i2c-dev i2c-algo-bit i2c-gpio; do
		add_stock_module "$machine" "$2" $module
	done
	"$SELFTESTS/rig/panels.sh" | add_board "$machine"
	cp "$SELFTESTS/rig/guest-main" "$machine/root/main"
	echo "$machine"
}

# run_machine MACHINE SECONDS: boot the machine, and fail unless its /main finishes in time.
run_machine() {
	printf 'export TEST=%q ROUNDS=%q\n' "${TEST-}" "${ROUNDS:-100}" >"$1/root/run-settings"
	boot_machine "$1" "$2" </dev/null | stdbuf -oL tr -d '\r' | tee "$1/console" || true
	grep -q '^# finished$' "$1/console" || die "the emulated machine did not finish"
}
