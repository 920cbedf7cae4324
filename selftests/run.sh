#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# run.sh [--long] [JOB...]: run jobs, by default all, one on each core. Each prints
# TAP lines into a log; a job that fails or reports nothing counts as a failure.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=selftests/lib/suite.sh
. "$(dirname "$0")/lib/suite.sh"

# Longest first. In a first run that is debug, whose kernel has to be built.
JOBS=(debug install 6.12 boards setup users mutants lint host allocations stress unit 6.1 builds
	released plate)
LOGS=$WORK/logs

# A short run gives these to 6.12 alone. They test the simulator, lcdctl, text and waveforms,
# which are alike on every kernel, or they are mostly sweeps.
ONCE='simulator.*|lcdctl-.*|characters|charlcd|escapes|formats|model|optrex|startup'
ONCE+='|kinds|makers|long-lines|readback|recovery|write'
# These must come too early by a millisecond or less, which the checkers make them too slow for.
HURRIED='simulator-(boards|controllers)'

job() {
	local left_out=$ONCE

	[ "$LONG" = 0 ] || left_out=
	[ "$1" != debug ] || left_out+="|$HURRIED"
	case $1 in
	6.12) ROUNDS=$((LONG ? 1000 : 10)) "$SELFTESTS/guest.sh" 6.12 ;;
	6.1 | debug) ROUNDS=$((LONG ? 100 : 10)) LEAVE_OUT=$left_out "$SELFTESTS/guest.sh" "$1" ;;
	# Every eleventh: a prime keeps out of step with the allocations of each sysfs file.
	allocations) ROUNDS=$((LONG ? 100 : 9)) "$SELFTESTS/guest.sh" debug allocations ;;
	stress) ROUNDS=$((LONG ? 2000 : 50)) REAL_TIME=1 "$SELFTESTS/guest.sh" debug stress ;;
	mutants) ROUNDS=$((LONG ? 100 : 10)) "$SELFTESTS/mutants.sh" ;;
	*) "$SELFTESTS/$1.sh" ;;
	esac
}

count() {
	cat "${@:2}" | grep -acE "$1" || true
}

summary() {
	local skipped

	skipped=$(count '^ok .*# SKIP' "$@")
	echo "$(($(count '^ok ' "$@") - skipped)) passed, $(count '^not ok ' "$@") failed, $skipped skipped"
}

run_job() {
	local log=$LOGS/$1.log

	SECONDS=0
	job "$1" >"$log" 2>&1 </dev/null || echo "not ok - $1 runs to its end" >>"$log"
	grep -aqE '^(not )?ok ' "$log" || echo "not ok - $1 reports a result" >>"$log"
	printf '%-12s %4d s  (%s)\n' "$1" $SECONDS "$(summary "$log")"
	grep -av '^# *\(RUN\|OK\) ' "$log" | grep -a -B30 '^not ok ' | grep -av '^ok ' || true
}

export LONG=0
slots=$(nproc)
if [ "${1-}" = --long ]; then
	LONG=1
	export FUZZ_SECONDS=${FUZZ_SECONDS:-1200} TIME_LIMIT=14400
	# Now these take longest.
	mapfile -t JOBS < <(printf '%s\n' debug 6.12 unit stress builds mutants allocations "${JOBS[@]}" |
		awk '!seen[$0]++')
	# The fuzzer runs by the clock, so it can share a core.
	slots=$((slots + 1))
	shift
fi
for name; do
	[[ " ${JOBS[*]} " == *" $name "* ]] || die "no job is called '$name'; there are: ${JOBS[*]}"
done
[ $# -gt 0 ] || set -- "${JOBS[@]}"

rm -rf "$LOGS"
mkdir -p "$LOGS"
print_status "Logs are in $LOGS. A first run also fetches and builds kernels."
for name; do
	[ "$(jobs -rp | wc -l)" -lt "$slots" ] || wait -n
	run_job "$name" &
done
wait

summary "$LOGS"/*.log
[ "$(count '^not ok ' "$LOGS"/*.log)" = 0 ]
