#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Run LCDproc's server, LCDd, as Debian builds it, with our plug-in from tools/lcdproc. The
# emulated Pi has every test display.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=selftests/rig/suite.sh
. "$(dirname "$0")/../rig/suite.sh"
# shellcheck source=selftests/rig/pi.sh
. "$SELFTESTS/rig/pi.sh"

RELEASE_1_1_0=221d154

fetch_lcdproc() {
	local unpacked=$1/all

	unpack_packages arm64 bookworm "$unpacked" lcdproc libc6
	mkdir "$1/root"
	cd "$unpacked"
	# The LCDd.conf of release 1.1.0 uses the plug-in imon. linux_input provides key presses.
	print_with_libraries usr/bin/lcdproc usr/sbin/LCDd \
		usr/lib/*/lcdproc/{imon,linux_input}.so |
		xargs cp -L --parents -t "$1/root"
	cp -a --parents lib/ld-* usr/share/doc/lcdproc/LCDd.conf.gz "$1/root"
	cd "$1"
	rm -r "$unpacked"
}

need_packages binutils git
machine=$(test_machine "lcdproc-$$" 6.12)
trap 'rm -rf "$machine"' EXIT
# The 1 is the version of the cached files. Raise it when fetch_lcdproc must fetch others.
programs=$(cached_directory lcdproc 1 fetch_lcdproc)
cp -a "$programs"/root/* "$machine/root"
run_quietly make -C "$TOP/tools/lcdproc" CC="${TRIPLET[arm64]}-gcc" CFLAGS='-O2 -Werror' \
	O="$machine/root/usr/lib/${TRIPLET[arm64]}/lcdproc"
cp "$TOP/tools/examples/LCDd.conf" "$machine/root"
# Add the code blocks of Documentation/migrating.rst, because a test runs one of them.
add_recipes "$machine" migrating
# Add the examples of release 1.1.0. Without git history, the test that needs them is skipped.
git -C "$TOP" -c safe.directory="$TOP" archive --prefix=1.1.0/ $RELEASE_1_1_0:tools/examples \
	2>/dev/null | tar -C "$machine/root" -x 2>/dev/null || true
add_tests "$machine" arm64 lcdproc
run_machine "$machine" 300
