#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Run the benchmark on the emulated Pi, under Debian's stock kernel.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=selftests/rig/suite.sh
. "$(dirname "$0")/../rig/suite.sh"
# shellcheck source=selftests/python/lib.sh
. "$SELFTESTS/python/lib.sh"

fetch_lcdd() {
	local unpacked_dir=$1/all

	unpack_packages arm64 bookworm "$unpacked_dir" lcdproc lcdproc-extra-drivers \
		libc6 libudev1 libusb-1.0-0
	mkdir -p "$1/root/lcdproc"
	cp "$unpacked_dir"/usr/lib/*/lcdproc/hd44780.so "$1/root/lcdproc"
	(cd "$unpacked_dir" && cp -a --parents usr/sbin/LCDd lib/ld-* \
		{,usr/}lib/aarch64-linux-gnu/*.so* "$1/root")
	rm -r "$unpacked_dir"
}

run_benchmarks() {
	run_machine "$machine" 1800 | grep -v -e '^# ' -e '^ok ' -e 'System halted' |
		tee -a "$machine/figures"
	! grep -q '^not ok' "$machine/console"
}

machine=$(test_machine "bench-$$" 6.12)
trap 'rm -rf "$machine"' EXIT
lcdd=$(cached_directory lcdd-hd44780 1 fetch_lcdd)
cp -a "$lcdd"/root/* "$machine/root"
add_tests "$machine" arm64 bench
add_python "$machine"
install -D -t "$machine/root/tests" "$SELFTESTS/bench/python.py"
aarch64-linux-gnu-size "$machine/root/modules/textlcd.ko" |
	awk 'NR == 2 { print "export MODULE_BYTES=" $4 }' >"$machine/root/settings"

print_status "Measuring, for about two minutes"
run_benchmarks
# Run only worst.c again, without high-resolution timers.
find "$machine/root/tests" -type f ! -name worst -delete
echo 'export NO_HIGHRES_TIMERS=1' >"$machine/root/settings"
KERNEL_ARGUMENTS=highres=off run_benchmarks
printf "\nTargets missed: %d. All times were measured in an emulator.\n" \
	"$(grep -o MISSED "$machine/figures" | wc -l)"
