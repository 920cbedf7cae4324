#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# need-headers.sh KDIR: check that KDIR has kernel headers to build with. If not, give advice.
set -eu

kdir=${1:?usage: need-headers.sh KDIR}
script_dir=$(dirname "$0")
DESTDIR=
# shellcheck source=tools/packaging/firmware.sh
. "$script_dir/firmware.sh"

# fail_with LINE...: print an error message of one or more lines, and exit.
fail_with() {
	printf 'textlcd: ' >&2
	printf '%s\n' "$@" >&2
	exit 1
}

# Succeed if this model's 32-bit kernel and its modules are installed. Without them, the advice
# to set arm_64bit=0 would stop the Pi from booting.
has_32_bit_kernel() {
	case $(tr '\0' ' ' 2>/dev/null <"$device_tree/compatible") in
	*brcm,bcm2711*) set -- "$boot_partition/kernel7l.img" /lib/modules/*-v7l*/kernel ;;
	*brcm,bcm2837*) set -- "$boot_partition/kernel7.img" /lib/modules/*-v7*/kernel ;;
	*) return 1 ;;
	esac
	[ -f "$1" ] && [ -d "$2" ]
}

refuse_64_bit_kernel_on_32_bit_os() {
	problem="the headers of the 64-bit kernel $release cannot be installed on this 32-bit OS."
	has_32_bit_kernel || fail_with "$problem" "The driver needs the 64-bit OS on this Pi."
	fail_with "$problem" "Use the 64-bit OS, or boot the 32-bit kernel." \
		"For the 32-bit kernel, add these lines to $boot_partition/config.txt:" \
		"    [all]" "    arm_64bit=0"
}

# A kernel whose name ends in + has no package of headers, unless it is the packaged kernel of
# Raspberry Pi OS 11.
refuse_if_kernel_is_unpackaged() {
	dpkg-query -S "/lib/modules/$release" 2>/dev/null | grep -q '^raspberrypi-kernel' && return
	fail_with \
		"kernel $release is from rpi-update or self-built, so no package has its headers." \
		"Get the headers with rpi-source, or go back to the packaged kernel and reboot:" \
		"    sudo apt install --reinstall raspi-firmware" \
		"On Raspberry Pi OS 11, run this instead:" \
		"    sudo apt install --reinstall raspberrypi-bootloader raspberrypi-kernel"
}

# Armbian names its packages by branch and family: kernel 6.18.9-current-bcm2711 needs
# linux-headers-current-bcm2711. On other systems, this function fails.
print_armbian_package() {
	[ -f /etc/armbian-release ] &&
		echo "$release" | sed -n -E 's/^[0-9.]+(-rc[0-9]+)?-([a-z])/linux-headers-\2/p' |
		grep .
}

# Prefer a metapackage, so that later kernels get their headers too.
print_header_packages() {
	case $release in
	*-rpi-*) echo "linux-headers-rpi-${release##*-rpi-}" ;;
	*-raspi) echo linux-headers-raspi ;;
	*+) echo raspberrypi-kernel-headers ;;
	*[0-9]-arm64 | *[0-9]-armmp | *[0-9]-amd64 | *[0-9]-generic)
		echo "linux-headers-${release##*-} linux-headers-$release"
		;;
	*) print_armbian_package || echo "linux-headers-$release" ;;
	esac
}

case $kdir in
/lib/modules/*/build | /usr/lib/modules/*/build)
	release=$(basename "$(dirname "$kdir")")
	;;
*)
	[ -f "$kdir/Makefile" ] || fail_with "KDIR=$kdir has no kernel headers or kernel build tree"
	exit 0
	;;
esac

printf '%s\n' 6.1 "${release%%[!0-9.]*}" | sort -CV ||
	fail_with "the driver needs Linux 6.1 or later, not $release." \
		"Upgrade the system and reboot first."
[ ! -f "$kdir/Makefile" ] || exit 0

! command -v volumio >/dev/null || fail_with \
	"the headers of kernel $release are missing. Volumio has a command that fetches them:" \
	"    sudo volumio kernelsource"
[ "$(uname -m) $(getconf LONG_BIT)" != 'aarch64 32' ] || refuse_64_bit_kernel_on_32_bit_os
case $release in
*+) refuse_if_kernel_is_unpackaged ;;
esac
packages=$(print_header_packages)
set -- "the headers of kernel $release are missing. Install them:" "    sudo apt install $packages"
# A metapackage installs the newest kernel's headers, which may not be the running kernel's. Add a
# hint about that, unless the advice also names the package for this exact release.
case $packages in
*"$release") fail_with "$@" ;;
*)
	fail_with "$@" \
		"If those headers are for a newer kernel, run 'sudo apt full-upgrade' and reboot."
	;;
esac
