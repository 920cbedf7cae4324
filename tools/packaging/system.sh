#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The steps that "make install" and the Debian package share, apart from modules.sh. This
# script is installed beside the overlays. With $DESTDIR it only copies or removes them.
#
#   system.sh check      fail if "add" could not write the overlays
#   system.sh overlays   copy the overlays to where the firmware reads them
#   system.sh add        copy them, and create the group and the hooks for new kernels
#   system.sh remove     remove the overlays and the hooks, and unload the module
set -eu

here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=tools/packaging/firmware.sh
. "$here/firmware.sh"

# There are two hooks, because a kernel and its headers may be installed in either order.
# They must run after Armbian's zzz-copy-new-files, which refills the boot partition.
image_hook=/etc/kernel/postinst.d/zzzz-textlcd
headers_hook=/etc/kernel/header_postinst.d/zzzz-textlcd
# Armbian's headers run no hook, and may be set up after the kernel. There, a failed build
# records its kernel in a file, and a hook of apt tries again once apt has finished.
apt_hook=/etc/apt/apt.conf.d/99textlcd
pending_kernel=/run/textlcd-kernel
# These belong to the user, and are never removed. lcdctl writes them.
displays_rule=$root/etc/udev/rules.d/90-textlcd-displays.rules
saved_settings=$root/etc/textlcd

# False in a chroot, whose kernel and devices are another system's.
is_live_system() {
	[ -z "$root" ] && [ -S /run/udev/control ] && ! ischroot 2>/dev/null
}

check_boot_partition() {
	[ -z "$boot" ] || [ -w "$boot" ] || {
		echo "textlcd: cannot write to $boot; is it mounted read-only?" >&2
		exit 1
	}
}

# The partition is FAT, which has no links or modes. Each copy is renamed into place, so
# that a full partition cannot leave half an overlay for the next boot.
copy_overlays() {
	overlay_places | while IFS= read -r place; do
		for overlay in "$here"/*.dtbo; do
			copy=$place${overlay##*/}
			! cmp -s "$overlay" "$copy" || continue
			if ! { mkdir -p "${copy%/*}" && cp "$overlay" "$copy.new" && sync "$copy.new"; }; then
				echo "textlcd: cannot write $copy; is the partition full or read-only?" >&2
				rm -f "$copy.new"
				exit 1
			fi
			mv -f "$copy.new" "$copy"
		done
	done
}

# flash-kernel keeps a .bak of each file that it replaces.
remove_overlays() {
	overlay_places | while IFS= read -r place; do
		for overlay in "$here"/*.dtbo; do
			rm -f "$place${overlay##*/}" "$place${overlay##*/}.bak"
		done
		# Without a config.txt, that folder is how firmware.sh finds the partition.
		[ ! -f "$boot/config.txt" ] || rmdir "$place" 2>/dev/null || true
	done
}

write_hooks() {
	mkdir -p "${image_hook%/*}" "${headers_hook%/*}"
	tee $image_hook >$headers_hook <<-EOF
		#!/bin/sh
		# Written by textlcd's system.sh. It never fails, since that would stop apt.
		exec </dev/null >&2
		unset DESTDIR
		cd '$(printf '%s\n' "$here" | sed "s/'/'\\\\''/g")' || exit 0
		[ -e /etc/dkms/no-autoinstall ] || ./modules.sh install "\$1"
		[ ! -f $apt_hook ] || modinfo -k "\$1" textlcd >/dev/null 2>&1 || echo "\$1" >$pending_kernel
		./system.sh overlays
		exit 0
	EOF
	chmod 755 $image_hook $headers_hook
	[ ! -f /etc/armbian-release ] || cat >$apt_hook <<-EOF
		// Written by textlcd's system.sh.
		DPkg::Post-Invoke { "[ ! -f $pending_kernel ] || $image_hook \$(cat $pending_kernel); rm -f $pending_kernel"; };
	EOF
}

add_to_system() {
	if [ -z "$root" ]; then
		groupadd --force --system textlcd
		write_hooks
	fi
	if is_live_system; then
		udevadm control --reload
		udevadm trigger --sysname-match='lcd*'
	fi
	copy_overlays

	echo
	[ -n "$boot" ] ||
		echo "There is no Raspberry Pi boot partition here, so the overlays stay in $here."
	if is_live_system && [ -d /sys/module/textlcd ]; then
		echo "The module that is loaded stays in use until you reboot."
	fi
	cat <<-EOF
		To use the display without root: sudo usermod -aG textlcd ${SUDO_USER:-USER}
		Once the display is wired, set it up with:

		    sudo lcdctl setup
	EOF
}

remove_from_system() {
	check_boot_partition
	remove_overlays
	[ -n "$root" ] || rm -f $image_hook $headers_hook $apt_hook $pending_kernel
	[ ! -f "$displays_rule" ] ||
		echo "textlcd: $displays_rule stays; delete it if its displays are gone for good."
	[ ! -d "$saved_settings" ] || echo "textlcd: your saved settings stay in $saved_settings."
	if is_live_system && [ -d /sys/module/textlcd ]; then
		rmmod textlcd || echo "textlcd: the module is in use, so it stays loaded until the next boot" >&2
	fi
}

case ${1-} in
check) check_boot_partition ;;
overlays) copy_overlays ;;
add) add_to_system ;;
remove) remove_from_system ;;
*)
	echo "usage: system.sh check | overlays | add | remove" >&2
	exit 2
	;;
esac
