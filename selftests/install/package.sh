# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The Debian packages, with the boot partition at /boot.

PACKAGES=(textlcd-dkms lcdctl python3-textlcd)

# Build the packages of each version into $SCRATCH/debs, unless another part has done so.
build_debs() {
	local tree

	[ ! -d "$SCRATCH/debs" ] || return 0
	git clone -q "$SCRATCH/repository" "$SCRATCH/new debs"
	cp -a "$SCRATCH/old" "$SCRATCH/old debs"
	cp -a "$SCRATCH/last" "$SCRATCH/last debs"
	for tree in old last new; do
		TEXTLCD_WORK=$WORK make -C "$SCRATCH/$tree debs" deb
		mkdir -p "$SCRATCH/debs/$tree"
		cp "$SCRATCH/$tree debs"/build/*.deb "$SCRATCH/debs/$tree"
	done
}

builds_packages() {
	build_debs
	diff <(git -C "$SCRATCH/new debs" ls-files -o) \
		<(printf 'build/%s.deb\n' "lcdctl_${VERSION}_$HOST" \
			{python3-textlcd,textlcd-dkms}"_${VERSION}_all")
	# dpkg cannot replace a file on FAT.
	fails prints ./boot/ dpkg-deb -c "$SCRATCH"/debs/new/textlcd-dkms_*.deb
}

# install_debs old|last|new [PACKAGE]
install_debs() {
	rm -rf "$ROOT/home/debs"
	mkdir "$ROOT/home/debs"
	cp "$SCRATCH/debs/$1/${2-}"*.deb "$ROOT/home/debs"
	# apt's own search path would miss the uname of root.sh.
	# shellcheck disable=SC2016 # for the inner shell
	in_root sh -c 'apt-get install --yes -o DPkg::Path="$PATH" /home/debs/*.deb'
}

# upgrades_package DESCRIPTION
upgrades_package() {
	install_debs last
	in_root usermod -aG textlcd pi
	prints '    sudo lcdctl setup' install_debs new
	is_upgraded "$RELEASE" "$1"
}

make_refuses_to_interfere() {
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
	[ "$(ls "$ROOT$BOOT/overlays")" = README ]
	[ -z "$(find "$ROOT/usr/lib/modules" -name 'textlcd*')" ]
	prints textlcd in_root id -nG pi
}

purges_packages() {
	in_root dpkg --purge "${PACKAGES[@]}"
	has_only_saved_settings
}

# clone.sh compiles and boots the same files, so that is repeated here only in a long run.
test_package() {
	local description=HD44780

	need_packages lintian
	new_pi_root package /boot
	if [ "$LONG" = 0 ]; then
		rm "$ROOT/usr/lib/modules/$RELEASE/build"
		add_kernels "$RELEASE"
		description=$VERSION
	fi

	check "package: make deb leaves three packages in build/, and nothing else" builds_packages
	check "package: lintian finds nothing" lintian --allow-root --display-info --pedantic \
		--fail-on error,warning,info,pedantic "$SCRATCH"/debs/new/*.deb
	check "package: an upgrade replaces 1.2.0" upgrades_package "$description"
	check "package: everything is in place" \
		is_installed /usr /usr/lib/udev/rules.d /usr/share/terminfo
	check "package: Python has the package, and the status screen is not enabled" \
		is_python_installed /lib/systemd/system
	if [ "$LONG" != 0 ]; then
		test_on_pi package /usr /usr/lib/udev/rules.d
		check "package: the module is built for a second kernel" follows_a_new_kernel HD44780
	fi
	check "package: make install and make uninstall refuse to touch its files" make_refuses_to_interfere
	check "package: removal takes the modules and overlays, and keeps the group" removes_packages
	check "package: purge leaves only the saved settings" purges_packages
}
