#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Check what the displays show at a reboot of the debug kernel. One display still has a pop-up,
# and a retry of a failed update is pending.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=selftests/rig/suite.sh
. "$(dirname "$0")/../rig/suite.sh"

machine=$(test_machine "reboot-$$" debug)
trap 'rm -rf "$machine"' EXIT
add_programs "$machine" arm64 bin selftests/reboot/before-reboot
printf '%s\n' '. /guest-lib' 'load panel-sim' disable_autoprobe 'load textlcd' before-reboot \
	'result "displays are left in use for the reboot"' 'dmesg -n 5' finish 'reboot -f' \
	>"$machine/root/main"
LAST_LINE='reboot: Restarting system' run_machine "$machine" 200

check "the reboot text replaces a pop-up, on a display that was failing" grep -F \
	'panel 0 |Restarting      |                | light=1 violations=0' "$machine/console"
check "without a reboot text, a reboot shows the shutdown text" grep -F \
	'panel 1 |Off             |                | light=1 violations=0' "$machine/console"
check "the kernel reports no bug during the reboot" \
	test "$(grep -acE 'BUG|WARNING|Call trace' "$machine/console")" = 0
