#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Show that the tests can fail: for each fault in mutants.txt, build a driver with that fault (a
# mutant), and check that the tests named there fail. Without LONG=1, only one fault in six is used.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=selftests/rig/suite.sh
. "$(dirname "$0")/../rig/suite.sh"

machine=$(test_machine "mutants-$$" 6.12)
trap 'rm -rf "$machine"' EXIT
add_programs "$machine" arm64 bin \
	selftests/driver/{controllers/{startup,other-controllers},devices/backlight-chips}
cp "$SELFTESTS/mutants/main" "$machine/root/main"
mkdir "$machine/root/mutants"
build=$(kernel_directory 6.12)/build
# Work in the copy that add_module built, to avoid compiling the driver again.
copy=$WORK/modules/6.12/drivers

# rebuild_quickly TARGET...: repeat the commands that kbuild saved. That is ten times as fast as
# running kbuild.
rebuild_quickly() {
	local target

	for target; do
		sed -n 's/^savedcmd_[^ ]* := //p' "$(dirname "$target")/.${target##*/}.cmd"
	done | (cd "$build" && bash -e)
}

build_mutants() {
	local fault_index=0

	copy_module_source "$TOP/drivers" "$copy"
	run_quietly run_kbuild 6.12 "$copy"
	# Delete the last mutant at the end, or the next build would consider it up to date.
	trap 'rm -f "$copy"/textlcd.{o,ko}' EXIT

	while IFS=$'\t' read -r name file edit; do
		if [[ $name == \[* ]]; then
			mutant_dir=$machine/root/mutants/${name//[][]/}
			continue
		fi

		# Check that the sed command still changes its file, even if this run skips it.
		! sed "$edit" "$copy/textlcd/$file" | cmp -s - "$copy/textlcd/$file" ||
			die "'$name' no longer applies"
		[ $((fault_index++ % 6)) = 0 ] || [ "${LONG-}" = 1 ] || continue

		object=$copy/textlcd/${file%.c}.o
		cp "$object" "$machine/original"

		sed -i "$edit" "$copy/textlcd/$file"
		run_quietly rebuild_quickly "$object" "$copy/textlcd.o" "$copy/textlcd.ko"
		mkdir -p "$mutant_dir"
		aarch64-linux-gnu-strip --strip-debug -o "$mutant_dir/$name" "$copy/textlcd.ko"

		cp {"$TOP/drivers","$copy"}/textlcd/"$file"
		cp "$machine/original" "$object"
	done < <(grep -v -e '^#' -e '^$' "$SELFTESTS/mutants/mutants.txt")
}

with_lock "$copy" build_mutants
run_machine "$machine" "${TIME_LIMIT:-900}"
