#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# guest.sh KERNEL [PROGRAM...]: run programs of guest/ on the emulated Pi; by default all.
# $ROUNDS scales the seeded tests, in per cent. $FILTER is a kselftest option, such
# as "-t greets_until_the_first_write". $LEAVE_OUT is a pattern of programs not to run.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=selftests/lib/suite.sh
. "$(dirname "$0")/lib/suite.sh"

name=${1:?usage: guest.sh KERNEL [PROGRAM...]}
programs=("${@:2}")
[ $# -gt 1 ] || mapfile -t programs < <(basename -s .c "$SELFTESTS"/guest/*.c |
	grep -vxE "${LEAVE_OUT-}")

machine=$(test_machine "guest-$$" "$name")
trap 'rm -rf "$machine"' EXIT
add_programs "$machine" arm64 tests "${programs[@]}"
if [[ ${programs[*]} == *ioctl* ]]; then
	add_programs "$machine" armhf armhf ioctl
	mv "$machine/root/armhf/ioctl" "$machine/root/tests/ioctl-32-bit"
fi
[[ ${programs[*]} != *lcdctl* ]] || add_programs "$machine" arm64 bin lcdctl

printf 'export ROUNDS=%q FILTER=%q\n' "${ROUNDS:-100}" "${FILTER-}" >"$machine/root/settings"
run_machine "$machine" "${TIME_LIMIT:-900}"
