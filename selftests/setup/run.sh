#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# setup.sh [MACHINE...]: lcdctl setup on a Pi whose config.txt names no display. The
# machines are bare_pi and pi_with_dtoverlay; by default both.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=selftests/lib/suite.sh
. "$(dirname "$0")/lib/suite.sh"
# shellcheck source=selftests/lib/pi.sh
. "$SELFTESTS/lib/pi.sh"

furnish() {
	add_board "$machine" <"$SELFTESTS/guest/users/other-buses.dts"
	cp "$SELFTESTS/guest/users/bare-main" "$machine/root/main"
	add_programs "$machine" arm64 tests "$@"
}

# Debian's stock kernel, which takes no overlay once it runs.
bare_pi() {
	machine=$(new_pi bare)
	furnish setup keeping broken-links
	run_machine "$machine" 300
}

fetch_libfdt() {
	unpack_packages arm64 bookworm "$1" libfdt-dev
}

add_dtoverlay() {
	local libfdt overlay

	libfdt=$(cached_directory libfdt-arm64 1 fetch_libfdt)/usr
	"${TRIPLET[arm64]}-gcc" -O1 -Wall -Wextra -Werror -D_GNU_SOURCE -static -s \
		-isystem "$libfdt/include" -o "$machine/root/bin/dtoverlay" \
		"$SELFTESTS"/dtoverlay/*.c "$libfdt"/lib/*/libfdt.a
	add_module "$machine" debug "$SELFTESTS/boards/overlay-loader"
	mkdir "$machine/root/overlays"
	for overlay in textlcd{,-i2c,-plate}; do
		cp "$(shipped_overlay "$overlay")" "$machine/root/overlays"
	done
	for overlay in kernels-own tryboot; do
		dtc -q -o "$machine/root/overlays/$overlay.dtbo" "$SELFTESTS/dtoverlay/$overlay.dts"
	done
}

# Like Raspberry Pi OS. Of our kernels, only the one with checkers takes overlays.
pi_with_dtoverlay() {
	local module

	machine=$(new_machine "dtoverlay-$$" debug)
	add_drivers "$machine" debug
	for module in regmap-i2c pinctrl-mcp23s08{,_i2c}; do
		add_stock_module "$machine" debug "$module"
	done
	add_dtoverlay
	add_programs "$machine" arm64 bin lcdctl
	printf 'export FILTER=%q\n' "${FILTER-}" >"$machine/root/settings"
	simulate_header_i2c "$machine"
	fdtput -t s "$machine/board.dtb" /aliases i2c1 "$(fdtget "$machine/board.dtb" /__symbols__ i2c1)"
	furnish trying named
	# Other jobs look for leaks, and here that would double the time.
	KERNEL_ARGUMENTS="kmemleak=off lockdep.prove_locking=0" run_machine "$machine" 400
}

machine=
trap 'rm -rf "$machine"' EXIT
[ $# != 0 ] || set -- bare_pi pi_with_dtoverlay
for name; do
	[[ $name =~ ^(bare_pi|pi_with_dtoverlay)$ ]] || die "no machine is called '$name'"
	"$name"
	rm -rf "$machine"
done
