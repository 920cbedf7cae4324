# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# sudo make install, from a clone, with the boot partition at /boot/firmware, beside LCDproc.
# It upgrades from the last release, and systems.sh from the first.

upgrades() {
	inside make -C "$LAST_CLONE" install
	has_module "$RELEASE" stub
	inside usermod -aG textlcd pi
	says '    sudo lcdctl setup' inside env KCFLAGS=-g0 make -C "$CLONE" install CFLAGS=-O0
	is_upgraded "$RELEASE" HD44780
	[ -z "$(git -C "$ROOT$CLONE" ls-files -oi --exclude-standard)" ]
}

# As after "git pull" without a new version number.
installs_again() {
	save_settings_and_enable_status
	inside make -C "$STUB_CLONE" install
	has_module "$RELEASE" stub
	inside systemctl is-enabled textlcd-status
}

uninstalls() {
	says "settings stay in /etc/textlcd" inside make -C "$CLONE" uninstall
	has_only_saved_settings
	says "nothing is installed" inside make -C "$CLONE" uninstall
}

test_clone() {
	new_pi clone /boot/firmware
	mkdir "$ROOT$LCDPROC"
	call_fresh

	check "clone: an upgrade replaces 1.2.0, and leaves the checkout clean" upgrades
	check "clone: everything is in place" is_installed /usr/local /etc/udev/rules.d /etc/terminfo
	check "clone: Python has the package, and the status screen is not enabled" \
		is_python_installed /usr/local/lib/systemd/system
	test_on_pi clone /usr/local /etc/udev/rules.d
	check "clone: a second install rebuilds, and leaves the status screen enabled" installs_again
	check "clone: the module is built for a second kernel" follows_a_new_kernel stub
	check "clone: uninstall leaves only the saved settings" uninstalls
}
