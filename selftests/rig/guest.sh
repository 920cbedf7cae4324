#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# guest.sh KERNEL PROGRAM...: run programs such as driver/text/write.c on the emulated Pi that
# has every test display. ../run.sh calls this for the programs of ../jobs.txt.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=selftests/rig/suite.sh
. "$(dirname "$0")/suite.sh"

[ $# -gt 1 ] || die "usage: guest.sh KERNEL PROGRAM..."
machine=$(test_machine "guest-$$" "$1")
trap 'rm -rf "$machine"' EXIT
shift

add_tests "$machine" arm64 "$@"
# Run the ioctl tests as a 32-bit program too, to cover compat_ioctl.
if [[ $* == *driver/interfaces/ioctl.c* ]]; then
	add_programs "$machine" armhf armhf selftests/driver/interfaces/ioctl
	mv "$machine/root/armhf/ioctl" "$machine/root/tests/driver/interfaces/ioctl-32-bit"
fi
[[ $* != *lcdctl* ]] || add_programs "$machine" arm64 bin lcdctl
run_machine "$machine" "${TIME_LIMIT:-900}"
