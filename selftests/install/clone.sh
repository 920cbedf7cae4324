# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# sudo make install, from a clone, with the boot partition at /boot/firmware, beside LCDproc.
# This tests the upgrade from the last release; systems.sh tests that from the first.

upgrades_from_last_release() {
	in_root make -C "$LAST_CLONE" install
	has_module "$RELEASE" stub
	in_root usermod -aG textlcd pi
	prints '    sudo lcdctl setup' in_root env KCFLAGS=-g0 make -C "$CLONE" install CFLAGS=-O0
	is_upgraded "$RELEASE" HD44780
	[ -z "$(git -C "$ROOT$CLONE" ls-files -oi --exclude-standard)" ]
}

# As after "git pull" without a new version number.
installs_again() {
	save_settings_and_enable_status
	in_root make -C "$STUB_CLONE" install
	has_module "$RELEASE" stub
	in_root systemctl is-enabled textlcd-status
}

uninstalls_cleanly() {
	prints "settings stay in /etc/textlcd" in_root make -C "$CLONE" uninstall
	has_only_saved_settings
	prints "nothing is installed" in_root make -C "$CLONE" uninstall
}

test_clone() {
	new_pi_root clone /boot/firmware
	mkdir "$ROOT$LCDPROC"
	record_state

	check "clone: an upgrade replaces 1.2.0, and leaves the checkout clean" upgrades_from_last_release
	check "clone: everything is in place" is_installed /usr/local /etc/udev/rules.d /etc/terminfo
	check "clone: Python has the package, and the status screen is not enabled" \
		is_python_installed /usr/local/lib/systemd/system
	test_on_pi clone /usr/local /etc/udev/rules.d
	check "clone: a second install rebuilds, and leaves the status screen enabled" installs_again
	check "clone: the module is built for a second kernel" follows_a_new_kernel stub
	check "clone: uninstall leaves only the saved settings" uninstalls_cleanly
}
