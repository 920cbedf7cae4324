# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Test the Debian packages, on a system with the boot partition at /boot.

PACKAGES=(textlcd-dkms lcdctl python3-textlcd)

# Build the packages of each version into $SCRATCH/debs, unless they are there already.
build_debs() {
	local tree

	[ ! -d "$SCRATCH/debs" ] || return 0
	git clone -q "$SCRATCH/repository" "$SCRATCH/new debs"
	cp -a "$SCRATCH/first" "$SCRATCH/first debs"
	cp -a "$SCRATCH/last" "$SCRATCH/last debs"
	for tree in first last new; do
		TEXTLCD_WORK=$WORK make -C "$SCRATCH/$tree debs" deb
		mkdir -p "$SCRATCH/debs/$tree"
		cp "$SCRATCH/$tree debs"/build/*.deb "$SCRATCH/debs/$tree"
	done
}

builds_packages() {
	build_debs
	diff <(git -C "$SCRATCH/new debs" ls-files -o) \
		<(printf 'build/%s.deb\n' "lcdctl_${VERSION}_$HOST_ARCH" \
			{python3-textlcd,textlcd-dkms}"_${VERSION}_all")
	# The package must have no file in /boot, because dpkg cannot replace a file on FAT.
	fails prints ./boot/ dpkg-deb -c "$SCRATCH"/debs/new/textlcd-dkms_*.deb
}

# install_debs first|last|new [PACKAGE]: install 1.0.0, the latest release, or this tree.
install_debs() {
	rm -rf "$ROOT/home/debs"
	mkdir "$ROOT/home/debs"
	cp "$SCRATCH/debs/$1/${2-}"*.deb "$ROOT/home/debs"
	# Pass PATH on to dpkg, so that the packages' scripts find the fake "uname" of root.sh.
	# shellcheck disable=SC2016 # for the inner shell
	in_root sh -c 'apt-get install --yes -o DPkg::Path="$PATH" /home/debs/*.deb'
}

# upgrades_package DESCRIPTION: upgrade from the latest release. The description that modinfo
# then prints must contain DESCRIPTION.
upgrades_package() {
	install_debs last
	in_root usermod -aG textlcd pi
	prints '    sudo lcdctl setup' install_debs new
	is_upgraded "$KERNEL_RELEASE" "$1"
}

make_refuses_to_touch_packages() {
	prints "apt remove textlcd-dkms" fails in_root make -C "$CLONE" install
	prints "apt remove textlcd-dkms" fails in_root make -C "$CLONE" uninstall PREFIX=/usr
	[ -z "$(in_root dpkg --verify "${PACKAGES[@]}")" ]
}

removes_packages() {
	save_settings_and_enable_status
	in_root dpkg --remove textlcd-dkms lcdctl
	prints "apt remove python3-textlcd" fails in_root make -C "$CLONE" install
	in_root dpkg --remove python3-textlcd
	[ ! -e "$ROOT$DIST_PACKAGES/textlcd" ]
	[ "$(ls "$ROOT$BOOT_DIR/overlays")" = README ]
	[ -z "$(find "$ROOT/usr/lib/modules" -name 'textlcd*')" ]
	prints textlcd in_root id -nG pi
}

purges_packages() {
	in_root dpkg --purge "${PACKAGES[@]}"
	leaves_only_saved_settings
}

# Compile and boot the real module only with LONG=1. That is slow, and clone.sh already does it.
test_package() {
	local description=HD44780

	need_packages lintian
	new_pi_root package /boot
	if [ "$LONG" = 0 ]; then
		rm "$ROOT/usr/lib/modules/$KERNEL_RELEASE/build"
		add_kernels "$KERNEL_RELEASE"
		description=$VERSION
	fi

	check "package: make deb leaves three packages in build/, and nothing else" builds_packages
	check "package: lintian finds nothing" lintian --allow-root --display-info --pedantic \
		--fail-on error,warning,info,pedantic "$SCRATCH"/debs/new/*.deb
	check "package: an upgrade replaces 1.2.0" upgrades_package "$description"
	check "package: all files and the group are installed" \
		is_installed /usr /usr/lib/udev/rules.d /usr/share/terminfo
	check "package: the Python package imports, and the status screen is not enabled" \
		is_python_installed /lib/systemd/system
	if [ "$LONG" != 0 ]; then
		test_on_pi package /usr /usr/lib/udev/rules.d
		check "package: the module is built for a second kernel" \
			builds_for_a_new_kernel HD44780
	fi
	check "package: make install and make uninstall refuse to run while it is installed" \
		make_refuses_to_touch_packages
	check "package: removal deletes the modules and overlays, and keeps the group" \
		removes_packages
	check "package: purge leaves only the saved settings" purges_packages
}
