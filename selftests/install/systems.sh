# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Each system that people run, from 1.0.0 through an upgrade and new kernels to the
# uninstall. DKMS and dpkg are real; $WAY is make or deb.

# The hooks have to quote it.
ODD_PREFIX="/opt/it's an lcd"

install_from() {
	case $WAY:$1 in
	make:old) inside make -C "$OLD_CLONE" install PREFIX="$ODD_PREFIX" ;;
	make:new) inside make -C "$STUB_CLONE" install PREFIX="$ODD_PREFIX" ;;
	deb:*) install_debs "$1" textlcd-dkms ;;
	esac
}

# upgrade_on RELEASE: it compiles once, since that takes minutes on a small Pi.
upgrade_on() {
	runs "$1"
	install_from old
	inside usermod -aG textlcd pi
	rm "$ROOT/home/builds"
	says '    sudo lcdctl setup' install_from new
	[ "$(grep -cF "=$1 " "$ROOT/home/builds")" = 1 ]
	is_upgraded "$1" "$VERSION"
}

uninstall() {
	case $WAY in
	make) inside make -C "$STUB_CLONE" uninstall PREFIX="$ODD_PREFIX" ;;
	deb) inside dpkg --purge textlcd-dkms ;;
	esac
}

# cannot_install TEXT: make changes nothing. The package stays, and apt has nothing to mend.
cannot_install() {
	if [ "$WAY" = make ]; then
		refuses "$1" install_from new
	else
		install_from new 2>&1 | tee "$SCRATCH/output"
		grep -F -- "$1" "$SCRATCH/output"
		grep 'NOT READY' "$SCRATCH/output"
		[ -z "$(inside dpkg --audit textlcd-dkms)" ]
	fi
}

# What the message asks for, once the cause is gone.
try_again() {
	case $WAY in
	make) install_from new ;;
	deb) inside dpkg-reconfigure textlcd-dkms ;;
	esac
}

lacks_module() {
	[ -z "$(find "$ROOT/usr/lib/modules/$1" -name 'textlcd*')" ]
}

# A Pi 5 whose upgrade awaits the reboot.
pi_os_64() {
	add_kernels 6.12.47+rpt-rpi-2712 6.18.34+rpt-rpi-{2712,v8}
	add_image 6.12.47+rpt-rpi-v8
	touch "$ROOT"/boot/config-6.{12.47,18.34}+rpt-rpi-{2712,v8}
	call_fresh
	upgrade_on 6.12.47+rpt-rpi-2712
	has_module 6.18.34+rpt-rpi-2712 "$VERSION"
	has_module 6.18.34+rpt-rpi-v8 "$VERSION"
	has_overlays "$ROOT$BOOT/overlays"

	add_image 6.18.40+rpt-rpi-2712
	run_hooks postinst 6.18.40+rpt-rpi-2712
	add_headers 6.18.40+rpt-rpi-2712
	run_hooks header_postinst 6.18.40+rpt-rpi-2712
	has_module 6.18.40+rpt-rpi-2712 "$VERSION"
}

# Release 12 on a Pi 4, before and after arm_64bit=0.
pi_os_32() {
	be_32_bit bcm2711
	add_image 6.12.47+rpt-rpi-v8
	add_kernels 6.12.47+rpt-rpi-v7l
	touch "$ROOT$BOOT/kernel7l.img"
	runs 6.12.47+rpt-rpi-v8
	call_fresh
	cannot_install arm_64bit=0
	uninstall
	upgrade_on 6.12.47+rpt-rpi-v7l
	run_hooks postinst 6.12.47+rpt-rpi-v8
}

# Before and after rpi-source. The packaged kernel is older, and is the way back.
rpi_update() {
	add_image 6.18.34-v8+
	add_kernels 6.12.47+rpt-rpi-v8
	runs 6.18.34-v8+
	call_fresh
	install_from old || [ "$WAY" = make ]
	cannot_install rpi-update
	add_headers 6.18.34-v8+
	try_again
	has_module 6.18.34-v8+ "$VERSION"
	has_module 6.12.47+rpt-rpi-v8 "$VERSION"
}

ubuntu() {
	be_ubuntu
	add_kernels 6.17.0-1003-raspi
	inside flash-kernel
	rotate_ubuntu
	call_fresh
	upgrade_on 6.17.0-1003-raspi
	has_overlays "$ROOT$BOOT/current/overlays"

	add_kernels 6.17.0-1004-raspi 7.0.0-1001-raspi
	run_hooks postinst 6.17.0-1004-raspi
	has_module 6.17.0-1004-raspi "$VERSION"
	# A trigger of dpkg's runs it, after the hooks.
	inside flash-kernel
	rotate_ubuntu
	has_overlays "$ROOT$BOOT/current/overlays"

	break_headers 7.0.0-1001-raspi
	says 'will lack the module' run_hooks postinst 7.0.0-1001-raspi
}

# It has one kernel at a time. With that one's module, DKMS forgets ours altogether.
armbian() {
	be_armbian
	add_kernels 6.18.9-current-bcm2711
	call_fresh
	upgrade_on 6.18.9-current-bcm2711

	run_hooks prerm 6.18.9-current-bcm2711
	rm -r "$ROOT/usr/lib/modules/6.18.9-current-bcm2711"
	run_hooks postrm 6.18.9-current-bcm2711
	add_kernels 6.18.10-current-bcm2711
	# The headers are unpacked, but set up only after the kernel.
	break_headers 6.18.10-current-bcm2711
	run_hooks postinst 6.18.10-current-bcm2711
	add_headers 6.18.10-current-bcm2711
	install_package linux-headers-current-bcm2711 /usr/src
	inside dpkg --purge linux-headers-current-bcm2711
	[ ! -e "$ROOT/run/textlcd-kernel" ]
	has_module 6.18.10-current-bcm2711 "$VERSION"
	has_overlays "$ROOT$BOOT/overlays"
}

# Then the user boots a newer kernel, and keeps the old one. A third has no headers.
old_kernel() {
	add_kernels 5.15.0-1061-raspi 6.1.0-18-arm64
	add_image 6.1.0-19-arm64
	runs 5.15.0-1061-raspi
	call_fresh
	refuses 'needs Linux 6.1 or later' install_from new
	runs 6.1.0-18-arm64
	says 'headers of kernel 6.1.0-19-arm64 are missing' install_from new
	has_module 6.1.0-18-arm64 "$VERSION"
	run_hooks postinst 5.15.0-1061-raspi
	lacks_module 5.15.0-1061-raspi
}

# On the running kernel, and then on one that is yet to be written.
failed_build() {
	add_kernels 6.1.0-18-arm64
	runs 6.1.0-18-arm64
	call_fresh
	cp "$ROOT/../fresh" "$ROOT/../bare"
	install_from old
	call_fresh
	break_headers 6.1.0-18-arm64
	if [ "$WAY" = make ]; then
		cannot_install 'implicit declaration'
		has_module 6.1.0-18-arm64 1.0.0
		add_headers 6.1.0-18-arm64
		try_again
	else
		cannot_install make.log
	fi
	mv "$ROOT/../bare" "$ROOT/../fresh"

	add_kernels 7.9.{0,1}-1-arm64
	break_headers 7.9.0-1-arm64
	says 'will lack the module' run_hooks postinst 7.9.0-1-arm64
	grep 'implicit declaration' "$ROOT/var/lib/dkms/textlcd/$VERSION/build/make.log"
	run_hooks postinst 7.9.1-1-arm64
	has_module 7.9.1-1-arm64 "$VERSION"
}

# Neither a partition that cannot be written nor files deleted by hand stop apt.
damaged() {
	add_kernels 6.1.0-18-arm64
	runs 6.1.0-18-arm64
	call_fresh
	with_read_only_boot cannot_install read-only
	try_again
	rm "$ROOT$BOOT/overlays/textlcd.dtbo"
	says read-only with_read_only_boot run_hooks postinst 6.1.0-18-arm64
	[ "$WAY" = deb ] || without "$ODD_PREFIX" run_hooks postinst 6.1.0-18-arm64
}

# lives_through SYSTEM
lives_through() {
	new_root "$WAY-$1" /boot/firmware
	"$1"
	uninstall
	is_fresh
}

test_systems() {
	run_quietly build_debs
	for WAY in make deb; do
		check "$WAY: Raspberry Pi OS gets the module for the next boot" lives_through pi_os_64
		check "$WAY: 32-bit Raspberry Pi OS needs its 32-bit kernel" lives_through pi_os_32
		check "$WAY: a kernel from rpi-update needs rpi-source" lives_through rpi_update
		check "$WAY: Ubuntu has the overlays under os_prefix, for good" lives_through ubuntu
		check "$WAY: Armbian gets module and overlays back" lives_through armbian
		check "$WAY: a kernel before 6.1 is refused or passed over" lives_through old_kernel
		check "$WAY: a failed build fails no later kernel" lives_through failed_build
		check "$WAY: a read-only boot partition fails no later kernel" lives_through damaged
	done
}
