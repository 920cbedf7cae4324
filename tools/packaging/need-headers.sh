#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# need-headers.sh KDIR: fail, and say what to do, unless the module can be built there.
set -eu

kdir=${1:?usage: need-headers.sh KDIR}
here=$(dirname "$0")
DESTDIR=
# shellcheck source=tools/packaging/firmware.sh
. "$here/firmware.sh"

# fail_with LINE...
fail_with() {
	printf 'textlcd: ' >&2
	printf '%s\n' "$@" >&2
	exit 1
}

# With arm_64bit=0 and no 32-bit kernel for this model, the Pi does not boot at all.
has_32_bit_kernel() {
	case $(tr '\0' ' ' 2>/dev/null <"$device_tree/compatible") in
	*brcm,bcm2711*) set -- "$boot/kernel7l.img" /lib/modules/*-v7l*/kernel ;;
	*brcm,bcm2837*) set -- "$boot/kernel7.img" /lib/modules/*-v7*/kernel ;;
	*) return 1 ;;
	esac
	[ -f "$1" ] && [ -d "$2" ]
}

refuse_mixed_system() {
	set -- "kernel $release is 64-bit and this system is 32-bit, so its headers cannot be installed."
	has_32_bit_kernel || fail_with "$1" "This needs the 64-bit OS."
	fail_with "$1" "Use the 64-bit OS, or boot the 32-bit kernel: add these lines to $boot/config.txt." \
		"    [all]" "    arm_64bit=0"
}

# Only Raspberry Pi OS 11 packaged a kernel whose name ends in +.
refuse_unpackaged_kernel() {
	dpkg-query -S "/lib/modules/$release" 2>/dev/null | grep -q '^raspberrypi-kernel' || fail_with \
		"no package has the headers of kernel $release: it is from rpi-update, or your own." \
		"Get them with rpi-source, or go back to the packaged kernel and reboot:" \
		"    sudo apt install --reinstall raspi-firmware" \
		"On Raspberry Pi OS 11, reinstall raspberrypi-bootloader and raspberrypi-kernel instead."
}

# Armbian names its packages by branch and family: 6.18.9-current-bcm2711.
armbian_package() {
	[ -f /etc/armbian-release ] &&
		echo "$release" | sed -n -E 's/^[0-9.]+(-rc[0-9]+)?-([a-z])/linux-headers-\2/p' | grep .
}

# A metapackage where there is one, so that later kernels get their headers too.
header_packages() {
	case $release in
	*-rpi-*) echo "linux-headers-rpi-${release##*-rpi-}" ;;
	*-raspi) echo linux-headers-raspi ;;
	*+) echo raspberrypi-kernel-headers ;;
	*[0-9]-arm64 | *[0-9]-armmp | *[0-9]-amd64 | *[0-9]-generic)
		echo "linux-headers-${release##*-} linux-headers-$release"
		;;
	*) armbian_package || echo "linux-headers-$release" ;;
	esac
}

case $kdir in
/lib/modules/*/build | /usr/lib/modules/*/build)
	release=$(basename "$(dirname "$kdir")")
	;;
*)
	[ -f "$kdir/Makefile" ] || fail_with "KDIR=$kdir has no kernel headers and no kernel build"
	exit 0
	;;
esac

printf '%s\n' 6.1 "${release%%[!0-9.]*}" | sort -CV ||
	fail_with "this needs Linux 6.1 or later, not $release. Upgrade the system and reboot first."
[ ! -f "$kdir/Makefile" ] || exit 0

! command -v volumio >/dev/null || fail_with \
	"the headers of kernel $release are missing. Volumio has a command that fetches them:" \
	"    sudo volumio kernelsource"
[ "$(uname -m) $(getconf LONG_BIT)" != 'aarch64 32' ] || refuse_mixed_system
case $release in
*+) refuse_unpackaged_kernel ;;
esac
set -- "the headers of kernel $release are missing. Install them:" "    sudo apt install $(header_packages)"
case $2 in
*"$release") fail_with "$@" ;;
*) fail_with "$@" "If those are for a newer kernel, run 'sudo apt full-upgrade' and reboot first." ;;
esac
