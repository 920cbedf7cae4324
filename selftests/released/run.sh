#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Each release's header, lcdctl, overlays and test device trees, from the git history,
# against the present driver.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=selftests/rig/suite.sh
. "$(dirname "$0")/../rig/suite.sh"

declare -A RELEASES=([1.0.0]=b96d3ea [1.1.0]=221d154)
GIT=(git -C "$TOP" -c safe.directory="$TOP")

build_release() {
	"${GIT[@]}" archive "${RELEASES[$version]}" | tar -C "$1" -x
	run_quietly make -C "$1/dts" O="$1/build"
	run_quietly make -C "$1/tools/lcdctl" O="$1/build" CC=aarch64-linux-gnu-gcc LDFLAGS='-static -s'
}

# keeps_parameters OLD NEW
keeps_parameters() {
	fdtget -p "$1" /__overrides__ | grep -x rom
	! fdtget -p "$1" /__overrides__ | grep -vxFf <(fdtget -p "$2" /__overrides__)
}

test_release() {
	local release overlay programs=$WORK/programs/released-$version

	machine=$(new_machine "released-$$" 6.12)
	release=$(cached_directory "release-$version" 1 build_release)
	for overlay in "$release"/build/*.dtbo; do
		check "${overlay##*/} has all its parameters" \
			keeps_parameters "$overlay" "$(shipped_overlay "$(basename "$overlay" .dtbo)")"
	done
	add_overlay "$machine" "$release/build/textlcd.dtbo"
	add_overlay "$machine" "$release/build/textlcd-i2c.dtbo"
	"$release/selftests/boards/panels.sh" | add_board "$machine"
	simulate_header_i2c "$machine"

	add_module "$machine" 6.12 "$TOP/drivers"
	add_stock_module "$machine" 6.12 fixed
	add_programs "$machine" arm64 bin lcdctl
	cp "$release/build/lcdctl" "$machine/root/bin/released-lcdctl"
	CFLAGS="-I$release/drivers/include/uapi" with_lock "$programs" \
		build_programs "$programs" aarch64-linux-gnu-gcc "$machine/root/tests" \
		selftests/released/released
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
