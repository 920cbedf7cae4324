#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# demo.sh [shell]: boot Debian's stock kernel on an emulated Pi 3B with the shipped
# overlay and the simulated panel that $PANEL names. Then write $TEXT to it and draw it in
# the terminal, and in the file $PICTURE if that is set. With "shell", give a prompt instead.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=tools/emulator/machine.sh
. "$(dirname "$0")/machine.sh"
# shellcheck source=tools/emulator/demo-panels.sh
. "$EMULATOR/demo-panels.sh"

parse_panel_variable
draw=("$EMULATOR/draw/draw.py")
export PYTHONDONTWRITEBYTECODE=1
need_packages python3
if [ -n "${PICTURE-}" ]; then
	[[ ${PICTURE,,} == *.png ]] || die "PICTURE must end in .png"
	need_packages python3-pil
	draw+=(--picture "$PICTURE")
fi

machine=$(new_machine "demo-$$" 6.12)
trap 'rm -rf "$machine"' EXIT
add_module "$machine" 6.12 "$TOP/drivers"
add_programs "$machine" arm64 bin panel
add_panel "$machine"
cp "$EMULATOR/demo-main" "$machine/root/main"

if [ "${1-}" = shell ]; then
	add_programs "$machine" arm64 bin lcdctl
	# Use the real clock. The default clock skips idle time, so every sleep would end at once.
	REAL_TIME=1 boot_machine "$machine" 0 | "${draw[@]}"
else
	text=$'Hello, world!\n21°C Łódź €5'
	[ "$size" != 8x2 ] || text=$'Hello!\n21°C €5'
	printf %s "${TEXT-$text}" >"$machine/root/text"
	print_status "Booting the emulated Pi"
	boot_machine "$machine" 120 </dev/null | grep -av -e 'at halt: ' -e 'System halted' |
		"${draw[@]}" --expect-panel
fi
