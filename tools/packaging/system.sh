#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The steps that "make install" and the Debian package share, apart from modules.sh. This
# script is installed beside the overlays. With $DESTDIR it only copies or removes overlays.
#
#   system.sh check      fail if "add" could not write the overlays
#   system.sh overlays   copy the overlays to where the firmware reads them
#   system.sh add        copy the overlays, and create the group and the hooks for new kernels
#   system.sh remove     remove the overlays and the hooks, and unload the module
set -eu

script_dir=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=tools/packaging/firmware.sh
. "$script_dir/firmware.sh"

# These hooks build the module and copy the overlays when a kernel is installed. There are two,
# because a kernel and its headers may be installed in either order. The prefix zzzz makes them
# run after Armbian's zzz-copy-new-files, which refills the boot partition.
image_hook=/etc/kernel/postinst.d/zzzz-textlcd
headers_hook=/etc/kernel/header_postinst.d/zzzz-textlcd
# Armbian's headers package runs no hook, and may be set up after the kernel, so the build can fail.
# The kernel hook then records the release in a file, and an apt hook retries once apt has finished.
apt_hook=/etc/apt/apt.conf.d/99textlcd
pending_kernel_file=/run/textlcd-kernel
# lcdctl writes these two paths. They hold the user's choices, so they are never removed.
displays_rule=$target_root/etc/udev/rules.d/90-textlcd-displays.rules
saved_settings=$target_root/etc/textlcd

# Succeed if udev runs and this is neither $DESTDIR nor a chroot. Otherwise the loaded
# modules and the devices belong to another system.
is_live_system() {
	[ -z "$target_root" ] && [ -S /run/udev/control ] && ! ischroot 2>/dev/null
}

check_boot_partition() {
	[ -z "$boot_partition" ] || [ -w "$boot_partition" ] || {
		echo "textlcd: cannot write to $boot_partition; is it mounted read-only?" >&2
		exit 1
	}
}

# Use plain "cp", because the partition is FAT and has no links or modes. Each copy is renamed
# into place, so that a full partition cannot leave half an overlay for the next boot.
copy_overlays() {
	print_overlay_destinations | while IFS= read -r destination; do
		for overlay in "$script_dir"/*.dtbo; do
			copy=$destination${overlay##*/}
			! cmp -s "$overlay" "$copy" || continue
			if ! { mkdir -p "${copy%/*}" && cp "$overlay" "$copy.new" &&
				sync "$copy.new"; }; then
				echo "textlcd: cannot write $copy;" \
					"is the partition full or read-only?" >&2
				rm -f "$copy.new"
				exit 1
			fi
			mv -f "$copy.new" "$copy"
		done
	done
}

# Also remove the .bak file that flash-kernel leaves when it replaces an overlay.
remove_overlays() {
	print_overlay_destinations | while IFS= read -r destination; do
		for overlay in "$script_dir"/*.dtbo; do
			rm -f "$destination${overlay##*/}" "$destination${overlay##*/}.bak"
		done
		# Remove the folder if it is empty. But keep it if there is no config.txt, because
		# firmware.sh then recognises the boot partition only by this folder.
		[ ! -f "$boot_partition/config.txt" ] || rmdir "$destination" 2>/dev/null || true
	done
}

write_hooks() {
	mkdir -p "${image_hook%/*}" "${headers_hook%/*}"
	tee $image_hook >$headers_hook <<-EOF
		#!/bin/sh
		# Written by textlcd's system.sh. It never fails, since that would stop apt.
		exec </dev/null >&2
		unset DESTDIR
		cd '$(printf '%s\n' "$script_dir" | sed "s/'/'\\\\''/g")' || exit 0
		[ -e /etc/dkms/no-autoinstall ] || ./modules.sh install "\$1"
		[ ! -f $apt_hook ] || modinfo -k "\$1" textlcd >/dev/null 2>&1 ||
			echo "\$1" >$pending_kernel_file
		./system.sh overlays
		exit 0
	EOF
	chmod 755 $image_hook $headers_hook
	[ ! -f /etc/armbian-release ] || cat >$apt_hook <<-EOF
		// Written by textlcd's system.sh.
		DPkg::Post-Invoke { "[ ! -f $pending_kernel_file ] || $image_hook \$(cat $pending_kernel_file); rm -f $pending_kernel_file"; };
	EOF
}

add_to_system() {
	if [ -z "$target_root" ]; then
		groupadd --force --system textlcd
		write_hooks
	fi
	if is_live_system; then
		udevadm control --reload
		udevadm trigger --sysname-match='lcd*'
	fi
	copy_overlays

	echo
	[ -n "$boot_partition" ] ||
		echo "No Raspberry Pi boot partition was found," \
			"so the overlays stay in $script_dir."
	if is_live_system && [ -d /sys/module/textlcd ]; then
		echo "The textlcd module that is already loaded stays in use until you reboot."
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
	[ -n "$target_root" ] || rm -f $image_hook $headers_hook $apt_hook $pending_kernel_file
	[ ! -f "$displays_rule" ] ||
		echo "textlcd: $displays_rule stays; delete it if its displays are gone for good."
	[ ! -d "$saved_settings" ] || echo "textlcd: your saved settings stay in $saved_settings."
	if is_live_system && [ -d /sys/module/textlcd ]; then
		rmmod textlcd ||
			echo "textlcd: the module is in use, so it stays loaded until a reboot" >&2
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
