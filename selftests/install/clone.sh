# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Test "sudo make install" from a git clone, on a system with LCDproc and /boot/firmware.
# This file tests the upgrade from the latest release; systems.sh tests that from the first.

upgrades_from_last_release() {
	in_root make -C "$LAST_RELEASE_CLONE" install
	has_module "$KERNEL_RELEASE" stub
	in_root usermod -aG textlcd pi
	prints '    sudo lcdctl setup' in_root env KCFLAGS=-g0 make -C "$CLONE" install CFLAGS=-O0
	is_upgraded "$KERNEL_RELEASE" HD44780
	[ -z "$(git -C "$ROOT$CLONE" ls-files -oi --exclude-standard)" ]
}

# Install over the same version, as after a "git pull" that did not change the version number.
reinstalls_same_version() {
	save_settings_and_enable_status
	in_root make -C "$STUB_CLONE" install
	has_module "$KERNEL_RELEASE" stub
	in_root systemctl is-enabled textlcd-status
}

uninstalls_cleanly() {
	prints "settings stay in /etc/textlcd" in_root make -C "$CLONE" uninstall
	leaves_only_saved_settings
	prints "nothing is installed" in_root make -C "$CLONE" uninstall
}

test_clone() {
	new_pi_root clone /boot/firmware
	mkdir "$ROOT$LCDPROC_DIR"
	record_state

	check "clone: an upgrade replaces 1.2.0, and leaves the checkout clean" \
		upgrades_from_last_release
	check "clone: all files and the group are installed" \
		is_installed /usr/local /etc/udev/rules.d /etc/terminfo
	check "clone: the Python package imports, and the status screen is not enabled" \
		is_python_installed /usr/local/lib/systemd/system
	test_on_pi clone /usr/local /etc/udev/rules.d
	check "clone: a second install rebuilds, and leaves the status screen enabled" \
		reinstalls_same_version
	check "clone: the module is built for a second kernel" builds_for_a_new_kernel stub
	check "clone: uninstall leaves only the saved settings" uninstalls_cleanly
}
