# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# On an imitation of each common OS, install 1.0.0, upgrade, add new kernels, and uninstall.
# DKMS and dpkg are real. $METHOD is "make" for "make install", or "deb" for the Debian package.

# The kernel hooks that system.sh writes contain this path, and must quote it correctly.
PREFIX_TO_QUOTE="/opt/it's an lcd"

# install_version first|new: install release 1.0.0 or this tree.
install_version() {
	case $METHOD:$1 in
	make:first) in_root make -C "$FIRST_RELEASE_CLONE" install PREFIX="$PREFIX_TO_QUOTE" ;;
	make:new) in_root make -C "$STUB_CLONE" install PREFIX="$PREFIX_TO_QUOTE" ;;
	deb:*) install_debs "$1" textlcd-dkms ;;
	esac
}

# upgrade_on_kernel RELEASE: upgrade from 1.0.0 with that kernel running. The upgrade must
# compile the module only once, because compiling is slow on a small Pi.
upgrade_on_kernel() {
	set_running_kernel "$1"
	install_version first
	in_root usermod -aG textlcd pi
	rm "$ROOT/home/builds"
	prints '    sudo lcdctl setup' install_version new
	[ "$(grep -cF "=$1 " "$ROOT/home/builds")" = 1 ]
	is_upgraded "$1" "$VERSION"
}

uninstall_textlcd() {
	case $METHOD in
	make) in_root make -C "$STUB_CLONE" uninstall PREFIX="$PREFIX_TO_QUOTE" ;;
	deb) in_root dpkg --purge textlcd-dkms ;;
	esac
}

# install_fails_with TEXT: installing fails and prints TEXT. "make install" must change nothing.
# The Debian package must still end up configured, so that apt keeps working.
install_fails_with() {
	if [ "$METHOD" = make ]; then
		refuses_with "$1" install_version new
	else
		install_version new 2>&1 | tee "$SCRATCH/output"
		grep -F -- "$1" "$SCRATCH/output"
		grep 'NOT READY' "$SCRATCH/output"
		[ -z "$(in_root dpkg --audit textlcd-dkms)" ]
	fi
}

# Do what the error message advises, once the cause is fixed.
retry_installation() {
	case $METHOD in
	make) install_version new ;;
	deb) in_root dpkg-reconfigure textlcd-dkms ;;
	esac
}

lacks_module() {
	[ -z "$(find "$ROOT/usr/lib/modules/$1" -name 'textlcd*')" ]
}

# A Pi 5 on which a newer kernel is installed, but has not been booted yet.
pi_os_64() {
	add_kernels 6.12.47+rpt-rpi-2712 6.18.34+rpt-rpi-{2712,v8}
	add_kernel_image 6.12.47+rpt-rpi-v8
	touch "$ROOT"/boot/config-6.{12.47,18.34}+rpt-rpi-{2712,v8}
	record_state
	upgrade_on_kernel 6.12.47+rpt-rpi-2712
	has_module 6.18.34+rpt-rpi-2712 "$VERSION"
	has_module 6.18.34+rpt-rpi-v8 "$VERSION"
	has_overlays "$ROOT$BOOT_DIR/overlays"

	add_kernel_image 6.18.40+rpt-rpi-2712
	run_kernel_hooks postinst 6.18.40+rpt-rpi-2712
	add_headers 6.18.40+rpt-rpi-2712
	run_kernel_hooks header_postinst 6.18.40+rpt-rpi-2712
	has_module 6.18.40+rpt-rpi-2712 "$VERSION"
}

# Raspberry Pi OS 12 on a Pi 4, before and after arm_64bit=0.
pi_os_32() {
	imitate_32_bit_os bcm2711
	add_kernel_image 6.12.47+rpt-rpi-v8
	add_kernels 6.12.47+rpt-rpi-v7l
	touch "$ROOT$BOOT_DIR/kernel7l.img"
	set_running_kernel 6.12.47+rpt-rpi-v8
	record_state
	install_fails_with arm_64bit=0
	uninstall_textlcd
	upgrade_on_kernel 6.12.47+rpt-rpi-v7l
	run_kernel_hooks postinst 6.12.47+rpt-rpi-v8
}

# A kernel from rpi-update, before and after rpi-source adds its headers. The older, packaged
# kernel must get the module too.
rpi_update() {
	add_kernel_image 6.18.34-v8+
	add_kernels 6.12.47+rpt-rpi-v8
	set_running_kernel 6.18.34-v8+
	record_state
	install_version first || [ "$METHOD" = make ]
	install_fails_with rpi-update
	add_headers 6.18.34-v8+
	retry_installation
	has_module 6.18.34-v8+ "$VERSION"
	has_module 6.12.47+rpt-rpi-v8 "$VERSION"
}

ubuntu() {
	imitate_ubuntu
	add_kernels 6.17.0-1003-raspi
	in_root flash-kernel
	rotate_ubuntu_folders
	record_state
	upgrade_on_kernel 6.17.0-1003-raspi
	has_overlays "$ROOT$BOOT_DIR/current/overlays"

	add_kernels 6.17.0-1004-raspi 7.0.0-1001-raspi
	run_kernel_hooks postinst 6.17.0-1004-raspi
	has_module 6.17.0-1004-raspi "$VERSION"
	# On Ubuntu, a dpkg trigger runs flash-kernel after the hooks.
	in_root flash-kernel
	rotate_ubuntu_folders
	has_overlays "$ROOT$BOOT_DIR/current/overlays"

	make_builds_fail 7.0.0-1001-raspi
	prints 'will lack the module' run_kernel_hooks postinst 7.0.0-1001-raspi
}

# Armbian has one kernel at a time. When it is removed, DKMS drops textlcd from its list.
armbian() {
	imitate_armbian
	add_kernels 6.18.9-current-bcm2711
	record_state
	upgrade_on_kernel 6.18.9-current-bcm2711

	run_kernel_hooks prerm 6.18.9-current-bcm2711
	rm -r "$ROOT/usr/lib/modules/6.18.9-current-bcm2711"
	run_kernel_hooks postrm 6.18.9-current-bcm2711
	add_kernels 6.18.10-current-bcm2711
	# Armbian may set up the headers after the kernel's hooks have run, so the first build
	# fails. Any later run of apt must then build the module.
	make_builds_fail 6.18.10-current-bcm2711
	run_kernel_hooks postinst 6.18.10-current-bcm2711
	add_headers 6.18.10-current-bcm2711
	install_dummy_package linux-headers-current-bcm2711 /usr/src
	in_root dpkg --purge linux-headers-current-bcm2711
	[ ! -e "$ROOT/run/textlcd-kernel" ]
	has_module 6.18.10-current-bcm2711 "$VERSION"
	has_overlays "$ROOT$BOOT_DIR/overlays"
}

# The running kernel is too old, so the user boots a newer one. A third kernel has no headers.
old_kernel() {
	add_kernels 5.15.0-1061-raspi 6.1.0-18-arm64
	add_kernel_image 6.1.0-19-arm64
	set_running_kernel 5.15.0-1061-raspi
	record_state
	refuses_with 'needs Linux 6.1 or later' install_version new
	set_running_kernel 6.1.0-18-arm64
	prints 'headers of kernel 6.1.0-19-arm64 are missing' install_version new
	has_module 6.1.0-18-arm64 "$VERSION"
	run_kernel_hooks postinst 5.15.0-1061-raspi
	lacks_module 5.15.0-1061-raspi
}

# The build fails for the running kernel, and then for a future kernel.
failed_build() {
	add_kernels 6.1.0-18-arm64
	set_running_kernel 6.1.0-18-arm64
	record_state
	cp "$ROOT/../recorded" "$ROOT/../before-install"
	install_version first
	record_state
	make_builds_fail 6.1.0-18-arm64
	if [ "$METHOD" = make ]; then
		install_fails_with 'implicit declaration'
		has_module 6.1.0-18-arm64 1.0.0
		add_headers 6.1.0-18-arm64
		retry_installation
	else
		install_fails_with make.log
	fi
	mv "$ROOT/../before-install" "$ROOT/../recorded"

	add_kernels 7.9.{0,1}-1-arm64
	make_builds_fail 7.9.0-1-arm64
	prints 'will lack the module' run_kernel_hooks postinst 7.9.0-1-arm64
	grep 'implicit declaration' "$ROOT/var/lib/dkms/textlcd/$VERSION/build/make.log"
	run_kernel_hooks postinst 7.9.1-1-arm64
	has_module 7.9.1-1-arm64 "$VERSION"
}

# The kernel hooks must succeed even if the boot partition is read-only, or if the user has deleted
# the installed files. A failing hook would stop apt.
damaged_system() {
	add_kernels 6.1.0-18-arm64
	set_running_kernel 6.1.0-18-arm64
	record_state
	with_read_only_boot install_fails_with read-only
	retry_installation
	rm "$ROOT$BOOT_DIR/overlays/textlcd.dtbo"
	prints read-only with_read_only_boot run_kernel_hooks postinst 6.1.0-18-arm64
	[ "$METHOD" = deb ] ||
		without_file "$PREFIX_TO_QUOTE" run_kernel_hooks postinst 6.1.0-18-arm64
}

# run_scenario FUNCTION: run it on a new system, and check that uninstalling leaves nothing behind.
run_scenario() {
	new_root "$METHOD-$1" /boot/firmware
	"$1"
	uninstall_textlcd
	is_unchanged
}

test_systems() {
	run_quietly build_debs
	for METHOD in make deb; do
		check "$METHOD: on Raspberry Pi OS, kernels that may boot next get the module" \
			run_scenario pi_os_64
		check "$METHOD: 32-bit Raspberry Pi OS installs only under its 32-bit kernel" \
			run_scenario pi_os_32
		check "$METHOD: a kernel from rpi-update gets the module once it has headers" \
			run_scenario rpi_update
		check "$METHOD: Ubuntu has the overlays under os_prefix, also after new kernels" \
			run_scenario ubuntu
		check "$METHOD: on Armbian, a new kernel gets the module and the overlays" \
			run_scenario armbian
		check "$METHOD: a kernel before 6.1 is refused or skipped" \
			run_scenario old_kernel
		check "$METHOD: a failed build does not stop a kernel upgrade" \
			run_scenario failed_build
		check "$METHOD: a read-only boot partition does not stop a kernel upgrade" \
			run_scenario damaged_system
	done
}
