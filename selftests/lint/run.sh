#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# run.sh [CHECK...]: lint all code, and build the manual. builds/run.sh runs sparse and W=1.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=selftests/rig/suite.sh
. "$(dirname "$0")/../rig/suite.sh"

need_packages perl python3 shellcheck flake8 mypy systemd
kernel_source=$(kernel_directory source)
kernel_scripts=$kernel_source/tree/scripts
cd "$TOP"

# list_sources FIND-TEST...: print the source files that match, without build results.
list_sources() {
	find .ci Documentation drivers dts selftests tools -type f ! -name '*.mod.c' \
		! -path '*/__pycache__/*' \( "$@" \) | sort
}

# run_checkpatch [OPTION...]: check the files named on standard input. checkpatch is slow, so skip
# the files that have passed before with the same contents.
run_checkpatch() {
	local command=("$kernel_scripts/checkpatch.pl" --strict --no-tree --quiet --terse
		--show-types --no-summary "$@" -f)
	local passed_list unchecked_sums

	passed_list=$kernel_source/passed-$(md5sum <<<"${command[*]}" | cut -c1-8)
	touch "$passed_list"
	unchecked_sums=$(xargs -d '\n' md5sum | sort | comm -23 - <(sort "$passed_list"))
	[ -n "$unchecked_sums" ] || return 0
	# Run in $WORK, because checkpatch leaves a cache in the current directory.
	cut -d' ' -f3- <<<"$unchecked_sums" | sed "s|^|$TOP/|" |
		(cd "$WORK" && xargs -d '\n' "${command[@]}")
	echo "$unchecked_sums" >>"$passed_list"
}

# The folders whose C files run in the kernel.
KERNEL_FOLDERS='drivers|tools/emulator/sim|selftests/rig/overlay-loader'

kernel_code() {
	{ list_sources -name '*.[ch]' -o -name '*.dts*' -o -name '*.yaml' && echo Kconfig; } |
		grep -E "^($KERNEL_FOLDERS|dts|selftests/.*\.dts|Documentation|Kconfig)" |
		run_checkpatch
}

user_code() {
	# Ignore the warnings that do not suit user-space programs. These programs have no kernel
	# types or helpers, and cannot rename libFuzzer's entry point.
	local ignored_types=PREFER_KERNEL_TYPES,STRCPY,BIT_MACRO,SSCANF_TO_KSTRTO,CAMELCASE

	ignored_types+=,PREFER_DEFINED_ATTRIBUTE_MACRO
	# Their strings hold display text and escapes, so the rules for log messages do not apply.
	ignored_types+=,SPLIT_STRING,STRING_FRAGMENTS,QUOTED_WHITESPACE_BEFORE_NEWLINE
	# Some macros are lists of initialisers or arguments.
	ignored_types+=,COMPLEX_MACRO,MACRO_ARG_REUSE
	# A file that includes boards.h defines its macros, and uses only some of their arguments.
	ignored_types+=,MACRO_ARG_UNUSED
	list_sources -name '*.[ch]' | grep -vE "^($KERNEL_FOLDERS)/" |
		run_checkpatch --ignore $ignored_types
}

kernel_doc() {
	list_sources -path 'drivers/*' -name '*.[ch]' |
		xargs "$kernel_scripts/kernel-doc" -none -Wall -Werror
}

shell_scripts() {
	list_sources -true | xargs grep -lE '^#!.*[/ ](ba|da)?sh\b|^# shellcheck shell=' |
		xargs shellcheck -x
}

python_style() {
	list_sources -name '*.py' | xargs flake8 --max-line-length 100
}

python_types() {
	list_sources -name '*.py' ! -path 'selftests/*' |
		xargs mypy --strict --ignore-missing-imports --cache-dir "$WORK/mypy"
}

# systemd-analyze exits with 0 after a warning, so also fail if its output names the unit.
service_units() {
	local unit copy output

	for unit in $(list_sources -name '*.service'); do
		copy=$WORK/${unit##*/}
		sed "s|/usr/local/bin|$TOP/tools/examples|" "$unit" >"$copy"
		if ! output=$(systemd-analyze verify "$copy" 2>&1) ||
			[[ $output == *"${unit##*/}"* ]]; then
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
	[service_units]="systemd-analyze accepts the units"
	[manual]="Sphinx builds the manual without a warning"
)

[ $# != 0 ] || set -- "${!CHECKS[@]}"
for name; do
	[ -v "CHECKS[$name]" ] || die "no check is called '$name'; there are: ${!CHECKS[*]}"
	check "${CHECKS[$name]}" "$name"
done
