#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Take each release's header, lcdctl, overlays and test device trees from the git history, and
# test them with today's driver. A new release needs an entry in RELEASES, and rows in released.c.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=selftests/rig/suite.sh
. "$(dirname "$0")/../rig/suite.sh"

declare -A RELEASES=([1.0.0]=b96d3ea [1.1.0]=221d154 [1.2.0]=d075f75)
# Releases before 1.2.0 do not have this file.
BOARDS_HEADER=drivers/textlcd/bus/boards.h
GIT=(git -C "$TOP" -c safe.directory="$TOP")

build_release() {
	"${GIT[@]}" archive "${RELEASES[$version]}" | tar -C "$1" -x
	run_quietly make -C "$1/dts" O="$1/build"
	run_quietly make -C "$1/tools/lcdctl" O="$1/build" CC=aarch64-linux-gnu-gcc \
		LDFLAGS='-static -s'
}

# list_parameters OVERLAY: print each parameter's name. If a parameter has a table of allowed
# values, also print PARAMETER=VALUE for each of them.
list_parameters() {
	local name

	for name in $(fdtget -p "$1" /__overrides__); do
		echo "$name"
		# Decode the parameter's bytes, and pick each NAME from its {NAME=...,} table.
		printf %b "$(fdtget -t bx "$1" /__overrides__ "$name" |
			sed -E 's/(\w+) ?/\\x\1/g')" |
			tr -c '[:print:]' '\n' | { grep -oP '[{,]\K[\w.-]+(?==)' || true; } |
			sed "s/^/$name=/"
	done
}

# list_board_names TREE: print the board IDs and vendors, as used in device trees and udev rules.
list_board_names() {
	grep -oP '^\t(BOARD|BACKPACK)\(\K"[^"]+"|^\t\s+\K"\w+", "[^"]+"' "$1/$BOARDS_HEADER"
}

# nothing_was_removed LISTER OLD NEW: "LISTER NEW" prints every line that "LISTER OLD" prints.
nothing_was_removed() {
	local old new

	old=$("$1" "$2" | grep .)
	new=$("$1" "$3")
	! grep -vxF "$new" <<<"$old"
}

test_release() {
	local release_dir overlay programs=$WORK/programs/released-$version

	machine=$(new_machine "released-$$" 6.12)
	release_dir=$(cached_directory "release-$version" 1 build_release)
	for overlay in "$release_dir"/build/*.dtbo; do
		check "${overlay##*/} still has all its parameters and their values" \
			nothing_was_removed list_parameters "$overlay" \
			"$(shipped_overlay "$(basename "$overlay" .dtbo)")"
	done
	[ ! -e "$release_dir/$BOARDS_HEADER" ] ||
		check "every board keeps its names" \
			nothing_was_removed list_board_names "$release_dir" "$TOP"
	add_overlay "$machine" "$release_dir/build/textlcd.dtbo"
	add_overlay "$machine" "$release_dir/build/textlcd-i2c.dtbo"
	"$release_dir/selftests/boards/panels.sh" | add_board "$machine"
	simulate_header_i2c "$machine"

	add_module "$machine" 6.12 "$TOP/drivers"
	add_stock_module "$machine" 6.12 fixed
	add_stock_module "$machine" 6.12 i2c-dev
	add_programs "$machine" arm64 bin lcdctl
	cp "$release_dir/build/lcdctl" "$machine/root/bin/released-lcdctl"
	CFLAGS="-I$release_dir/drivers/include/uapi -DRELEASE_${version//./_}" \
		with_lock "$programs" build_programs "$programs" aarch64-linux-gnu-gcc \
		"$machine/root/tests" selftests/released/released
	cp "$SELFTESTS/rig/guest-lib" "$machine/root"
	cp "$SELFTESTS/rig/guest-main" "$machine/root/main"
	echo "export RELEASE=$version" >"$machine/root/settings"
	run_machine "$machine" 300
	rm -r "$machine"
}

need_packages git
for version in "${!RELEASES[@]}"; do
	if "${GIT[@]}" cat-file -e "${RELEASES[$version]}" 2>/dev/null; then
		test_release | sed -E "s/^(not )?ok (- |[0-9]+ )/\1ok - $version: /"
	else
		echo "ok - release $version keeps working # SKIP this checkout has no git history"
	fi
done
