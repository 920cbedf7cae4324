# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Run the install commands of the getting-started page and the README, as printed. The driver and
# lcdctl are stubs here, to save time; clone.sh builds the real code with the same command.

# shellcheck source=selftests/rig/pi.sh
. "$SELFTESTS/rig/pi.sh"

# installs_as_printed BLOCK...: run these code blocks of the manual, and check the installation.
installs_as_printed() {
	# The test runs as root and offline, so replace "sudo" and skip "apt update". "apt install"
	# only confirms that the packages are installed.
	# shellcheck disable=SC2016 # for the inner shell
	in_root env USER=pi bash -ec '
		sudo() { [ "$*" = "apt update" ] || "$@"; }
		cd "$0"
		for block; do . "/recipes/$block"; done' "$STUB_CLONE" "$@"
	has_module "$KERNEL_RELEASE" stub
	prints textlcd in_root id -nG pi
	in_root python3 -c 'from textlcd import Display'
}

test_getting-started() {
	new_pi_root getting-started /boot/firmware
	add_recipes "${ROOT%/root}" getting-started
	check "getting-started: its install commands work as printed" \
		installs_as_printed -install-the-driver.{1,2}

	new_pi_root readme /boot/firmware
	add_readme_examples "${ROOT%/root}"
	check "getting-started: the README's install commands work as printed" \
		installs_as_printed install-on-a-raspberry-pi.1
}
