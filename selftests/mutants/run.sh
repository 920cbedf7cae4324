#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Show that the tests can fail: build the driver with each fault of mutants.txt, and check that
# the tests named there notice it. A short run takes every sixth fault.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=selftests/rig/suite.sh
. "$(dirname "$0")/../rig/suite.sh"

machine=$(test_machine "mutants-$$" 6.12)
trap 'rm -rf "$machine"' EXIT
add_programs "$machine" arm64 bin selftests/driver/{controllers/{startup,other-controllers},devices/backlight-chips}
cp "$SELFTESTS/mutants/main" "$machine/root/main"
mkdir "$machine/root/mutants"
build=$(kernel_directory 6.12)/build
# Work in the copy that add_module built, to avoid compiling the driver again.
copy=$WORK/modules/6.12/drivers

# remake TARGET...: repeat the commands that kbuild saved, ten times as fast as running kbuild.
remake() {
	local target

	for target; do
		sed -n 's/^savedcmd_[^ ]* := //p' "$(dirname "$target")/.${target##*/}.cmd"
	done | (cd "$build" && bash -e)
}

build_mutants() {
	local count=0

	copy_module_source "$TOP/drivers" "$copy"
	run_quietly run_kbuild 6.12 "$copy"
	# The next build must not take a mutant's files for up to date.
	trap 'rm -f "$copy"/textlcd.{o,ko}' EXIT

	while IFS=$'\t' read -r name file edit; do
		if [[ $name == \[* ]]; then
			tests=$machine/root/mutants/${name//[][]/}
			continue
		fi

		! sed "$edit" "$copy/textlcd/$file" | cmp -s - "$copy/textlcd/$file" ||
			die "'$name' no longer applies"
		[ $((count++ % 6)) = 0 ] || [ "${LONG-}" = 1 ] || continue

		object=$copy/textlcd/${file%.c}.o
		cp "$object" "$machine/original"

		sed -i "$edit" "$copy/textlcd/$file"
		run_quietly remake "$object" "$copy/textlcd.o" "$copy/textlcd.ko"
		mkdir -p "$tests"
		aarch64-linux-gnu-strip --strip-debug -o "$tests/$name" "$copy/textlcd.ko"

		cp {"$TOP/drivers","$copy"}/textlcd/"$file"
		cp "$machine/original" "$object"
	done < <(grep -v -e '^#' -e '^$' "$SELFTESTS/mutants/mutants.txt")
}

with_lock "$copy" build_mutants
run_machine "$machine" "${TIME_LIMIT:-900}"
