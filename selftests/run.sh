#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# run.sh [--long] [WHAT...]: run tests, by default all. Paths are relative to this folder.
# WHAT is one of:
#
#	lint						a job
#	driver/text					a folder
#	driver/text/write.c				a program, or a Python file
#	driver/text/write.c:newline_erases_nothing	one test in it
#	boards:zero					one machine, part or check of a job
#
# Jobs run in parallel, and each prints TAP lines into a log. A folder, file or single test
# also prints them on the terminal.
# KERNEL=6.1 or KERNEL=debug picks another kernel for the programs of jobs.txt.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=selftests/rig/suite.sh
. "$(dirname "$0")/rig/suite.sh"

# The longest jobs start first. "debug" is the first because a first run must build its kernel.
# A job called NAME runs NAME/run.sh, unless start_job() has a special case for it.
JOBS=(debug install 6.12 boards setup system python mutants lint host allocations stress
	lcdproc unit 6.1 builds released plate reboot parsers)
LOGS=$WORK/logs

# Print each selected program of jobs.txt, followed by the jobs that run it.
list_programs() {
	local path short_jobs long_jobs program

	grep '^[a-z]' "$SELFTESTS/jobs.txt" | while read -r path short_jobs long_jobs; do
		[ "$LONG" = 1 ] || long_jobs=
		for program in $(programs_in "$path"); do
			echo "$program ${short_jobs//,/ } ${long_jobs//,/ }"
		done
	done
}

# run_programs JOB PROGRAM...: run C test programs on the job's kernel, in the emulated Pi.
# $ROUNDS sets the length of random tests and sweeps, as a percentage of their full length.
run_programs() {
	local kernel=$1 rounds=$((LONG ? 100 : 10)) real_time=

	case $1 in
	6.12) rounds=$((LONG ? 1000 : 10)) ;;
	# With 9%, the test fails every eleventh allocation. Each sysfs file makes the same series
	# of allocations, and a prime stride avoids always failing the same one of that series.
	allocations) kernel=debug rounds=$((LONG ? 100 : 9)) ;;
	stress) kernel=debug rounds=$((LONG ? 2000 : 50)) real_time=1 ;;
	esac
	ROUNDS=${ROUNDS:-$rounds} REAL_TIME=$real_time "$SELFTESTS/rig/guest.sh" "$kernel" "${@:2}"
}

# folder_with_script PATH: print the path's top folder, if that folder has its own run.sh.
folder_with_script() {
	[ ! -x "$SELFTESTS/${1%%/*}/run.sh" ] || echo "${1%%/*}"
}

# Print the selected Python tests that run on the host: the ones in folders without a run.sh.
list_host_tests() {
	local file

	for file in $(cd "$SELFTESTS" && find -- * -name 'test_*.py' | sort); do
		if is_selected "$file" && [ -z "$(folder_with_script "$file")" ]; then
			echo "$file"
		fi
	done
}

# shellcheck disable=SC2046 # the lists hold paths without spaces
start_job() {
	case $1 in
	6.12 | 6.1 | debug | allocations | stress)
		run_programs "$1" $(list_programs |
			awk -v job="$1" 'index($0 " ", " " job " ") { print $1 }')
		;;
	host) "$SELFTESTS/rig/host.sh" $(list_host_tests) ;;
	mutants) ROUNDS=${ROUNDS:-$((LONG ? 100 : 10))} "$SELFTESTS/mutants/run.sh" ;;
	*) "$SELFTESTS/$1/run.sh" ;;
	esac
}

# run_selection PATH[:NAME]: run a folder, a file, one test, or one part of a job.
# shellcheck disable=SC2013,SC2046 # the lists hold words without spaces
run_selection() {
	local name folder programs job

	IFS=: read -r SELECTED name <<<"$1"
	export SELECTED TEST=
	folder=$(folder_with_script "$SELECTED")
	if [ "$SELECTED" = "$folder" ]; then
		"$SELFTESTS/$folder/run.sh" ${name:+"$name"}
		return
	fi

	TEST=$name
	[ -z "$TEST" ] ||
		grep -qsE "(TEST(_F)?\((\w+, )?|def )${TEST}[()]" "$SELFTESTS/$SELECTED" ||
		die "$SELECTED has no test called '$TEST'"
	if [ -n "$folder" ]; then
		"$SELFTESTS/$folder/run.sh"
		return
	fi

	# Run each program once: on $KERNEL if that is set, or else in its first job in jobs.txt.
	programs=$(list_programs |
		awk -v kernel="${KERNEL-}" 'NF { print $1, kernel ? kernel : $2 }')
	for job in $(awk '!seen[$2]++ { print $2 }' <<<"$programs"); do
		run_programs "$job" $(awk -v job="$job" '$2 == job { print $1 }' <<<"$programs")
	done
	[ -z "$(list_host_tests)" ] || start_job host
}

# count_lines PATTERN FILE...: print how many lines match.
count_lines() {
	cat "${@:2}" | grep -acE "$1" || true
}

summarize() {
	local passed failed skipped

	skipped=$(count_lines '^ok .*# SKIP' "$@")
	passed=$(($(count_lines '^ok ' "$@") - skipped))
	failed=$(count_lines '^not ok ' "$@")
	echo "$passed passed, $failed failed, $skipped skipped"
}

# log_silent_failure NAME STATUS LOG: add a "not ok" line to the log if the run exited with an
# error but reported no failure, or if it reported no result at all.
log_silent_failure() {
	if [ "$2" != 0 ] && ! grep -aq '^not ok ' "$3"; then
		echo "not ok - $1 runs to its end" >>"$3"
	elif ! grep -aqE '^(not )?ok ' "$3"; then
		echo "not ok - $1 reports a result" >>"$3"
	fi
}

# run_and_log NAME: run a job or a selection, log its output, and print a summary.
run_and_log() {
	local log=$LOGS/${1//\//-}.log status

	SECONDS=0
	# Use "set +e" to get the status: "|| status=$?" would disable errexit in the subshell.
	set +e
	if is_job "$1"; then
		(set -e; start_job "$1") >"$log" 2>&1 </dev/null
	else
		(set -e; run_selection "$1") 2>&1 </dev/null | tee "$log"
	fi
	status=$?
	set -e
	log_silent_failure "$1" $status "$log"
	printf '%-12s %4d s  (%s)\n' "$1" $SECONDS "$(summarize "$log")"
	if is_job "$1"; then
		# Print each failure with the diagnostics before it, but not the passing tests.
		grep -av '^# *\(RUN\|OK\) ' "$log" | grep -a -B30 '^not ok ' |
			grep -av '^ok ' || true
	fi
}

is_job() {
	[[ " ${JOBS[*]} " == *" $1 "* ]]
}

export LONG=0
max_parallel=$(nproc)
if [ "${1-}" = --long ]; then
	LONG=1
	export FUZZ_SECONDS=${FUZZ_SECONDS:-1200} TIME_LIMIT=14400
	# Move the jobs that take longest in a long run to the front.
	mapfile -t JOBS < <(printf '%s\n' debug 6.12 unit stress builds mutants allocations \
		"${JOBS[@]}" | awk '!seen[$0]++')
	# Allow one extra job: the fuzzer runs for a fixed time, so it can share a core.
	max_parallel=$((max_parallel + 1))
	shift
fi

[ $# -gt 0 ] || set -- "${JOBS[@]}"
requests=()
for name; do
	name=${name#selftests/}
	name=${name%/}
	if [ "$name" = users ]; then
		# Earlier releases had one job called "users" for these two, so accept that name.
		requests+=(system lcdproc)
	elif is_job "$name"; then
		requests+=("$name")
	elif [ -n "${name%%:*}" ] && [ -e "$SELFTESTS/${name%%:*}" ]; then
		requests+=("$name")
		# Run one at a time: these print on the terminal, where their lines would mix.
		max_parallel=1
	else
		die "'$name' is neither a job nor a path in selftests/; the jobs are: ${JOBS[*]}"
	fi
done

rm -rf "$LOGS"
mkdir -p "$LOGS"
print_status "Logs are in $LOGS. A first run also fetches and builds kernels."
for name in "${requests[@]}"; do
	[ "$(jobs -rp | wc -l)" -lt "$max_parallel" ] || wait -n
	run_and_log "$name" &
done
wait

summarize "$LOGS"/*.log
[ "$(count_lines '^not ok ' "$LOGS"/*.log)" = 0 ]
