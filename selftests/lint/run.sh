#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# run.sh [CHECK...]: linters on all code, and the manual. sparse and W=1 are in builds/run.sh.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=selftests/rig/suite.sh
. "$(dirname "$0")/../rig/suite.sh"

need_packages perl python3 shellcheck flake8 mypy systemd
source=$(kernel_directory source)
scripts=$source/tree/scripts
cd "$TOP"

# list_sources FIND-TEST...: print the source files that match, without build results.
list_sources() {
	find .ci Documentation drivers dts selftests tools -type f ! -name '*.mod.c' \
		! -path '*/__pycache__/*' \( "$@" \) | sort
}

# checkpatch is slow and checks each file alone, so give it only files that have not passed yet.
checkpatch() {
	local command=("$scripts/checkpatch.pl" --strict --no-tree --quiet --terse --show-types
		--no-summary "$@" -f)
	local passed sums

	passed=$source/passed-$(md5sum <<<"${command[*]}" | cut -c1-8)
	touch "$passed"
	sums=$(xargs -d '\n' md5sum | sort | comm -23 - <(sort "$passed"))
	[ -n "$sums" ] || return 0
	# It leaves a cache in the directory in which it runs.
	cut -d' ' -f3- <<<"$sums" | sed "s|^|$TOP/|" | (cd "$WORK" && xargs -d '\n' "${command[@]}")
	echo "$sums" >>"$passed"
}

kernel_code() {
	{ list_sources -name '*.[ch]' -o -name '*.dts*' -o -name '*.yaml' && echo Kconfig; } |
		grep -E '^(drivers|dts|tools/emulator/sim|selftests/rig/overlay-loader|selftests/.*\.dts|Documentation|Kconfig)' | checkpatch
}

user_code() {
	# Programs have no kernel types and helpers, and cannot rename libFuzzer's entry point.
	local ignored=PREFER_KERNEL_TYPES,STRCPY,BIT_MACRO,SSCANF_TO_KSTRTO,CAMELCASE

	ignored+=,PREFER_DEFINED_ATTRIBUTE_MACRO
	# Their strings are screens and escapes, not log lines.
	ignored+=,SPLIT_STRING,STRING_FRAGMENTS,QUOTED_WHITESPACE_BEFORE_NEWLINE
	# Some macros are lists of initialisers or arguments.
	ignored+=,COMPLEX_MACRO,MACRO_ARG_REUSE
	# Each user of boards.h needs only some of the macros' arguments.
	ignored+=,MACRO_ARG_UNUSED
	list_sources -name '*.[ch]' | grep -vE '^(drivers|tools/emulator/sim|selftests/rig/overlay-loader)/' | checkpatch --ignore $ignored
}

kernel_doc() {
	list_sources -path 'drivers/*' -name '*.[ch]' | xargs "$scripts/kernel-doc" -none -Wall -Werror
}

shell_scripts() {
	list_sources -true | xargs grep -lE '^#!.*[/ ](ba|da)?sh\b|^# shellcheck shell=' | xargs shellcheck -x
}

python_style() {
	list_sources -name '*.py' | xargs flake8 --max-line-length 100
}

python_types() {
	list_sources -name '*.py' ! -path 'selftests/*' |
		xargs mypy --strict --ignore-missing-imports --cache-dir "$WORK/mypy"
}

# systemd-analyze exits with 0 after a warning, so any mention of the unit is a failure too.
service_units() {
	local unit copy output

	for unit in $(list_sources -name '*.service'); do
		copy=$WORK/${unit##*/}
		sed "s|/usr/local/bin|$TOP/tools/examples|" "$unit" >"$copy"
		if ! output=$(systemd-analyze verify "$copy" 2>&1) || [[ $output == *"${unit##*/}"* ]]; then
			echo "$output"
			return 1
		fi
	done
}

manual() {
	Documentation/build.sh "$WORK/html"
}

declare -A CHECKS=(
	[kernel_code]="checkpatch --strict on kernel code"
	[user_code]="checkpatch --strict on programs"
	[kernel_doc]="kernel-doc"
	[shell_scripts]="shellcheck"
	[python_style]="flake8"
	[python_types]="mypy --strict"
	[service_units]="the systemd units"
	[manual]="Sphinx builds the manual without a warning"
)

[ $# != 0 ] || set -- "${!CHECKS[@]}"
for name; do
	[ -v "CHECKS[$name]" ] || die "no check is called '$name'; there are: ${!CHECKS[*]}"
	check "${CHECKS[$name]}" "$name"
done
