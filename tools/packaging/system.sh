#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The steps that "make install" and the Debian package share, but for the module's.
# It is installed beside the overlays. With $DESTDIR it only copies or removes those.
#
#   system.sh check      fail if "add" could not write the overlays
#   system.sh overlays   copy the overlays to where the firmware reads them
#   system.sh add        that, and make the group and the hooks for new kernels
#   system.sh remove     take overlays and hooks away again, and unload the module
set -eu

here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=tools/packaging/firmware.sh
. "$here/firmware.sh"

# A kernel and its headers come in either order. The name sorts after Armbian's
# zzz-copy-new-files, which refills the boot partition.
image_hook=/etc/kernel/postinst.d/zzzz-textlcd
headers_hook=/etc/kernel/header_postinst.d/zzzz-textlcd
# Armbian's headers run no hook, and may be set up after the kernel. So there apt ends
# by trying again for the kernel that this note names.
apt_hook=/etc/apt/apt.conf.d/99textlcd
note=/run/textlcd-kernel
# Written by lcdctl setup. Like a line in config.txt, it is the user's.
displays_rule=$root/etc/udev/rules.d/90-textlcd-displays.rules
# Written by "lcdctl set --save", and also the user's.
saved_settings=$root/etc/textlcd

# False in a chroot, whose kernel and devices are another system's.
is_running() {
	[ -z "$root" ] && [ -S /run/udev/control ] && ! ischroot 2>/dev/null
}

check() {
	[ -z "$boot" ] || [ -w "$boot" ] || {
		echo "textlcd: cannot write to $boot; is it mounted read-only?" >&2
		exit 1
	}
}

# The partition is FAT: no links and no modes. Renaming keeps a full one from
# leaving half an overlay for the next boot.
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
		# That one may be the only sign of the partition.
		[ "$place" = "$root/boot/overlays/" ] || rmdir "$place" 2>/dev/null || true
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
		[ ! -f $apt_hook ] || modinfo -k "\$1" textlcd >/dev/null 2>&1 || echo "\$1" >$note
		./system.sh overlays
		exit 0
	EOF
	chmod 755 $image_hook $headers_hook
	[ ! -f /etc/armbian-release ] || cat >$apt_hook <<-EOF
		// Written by textlcd's system.sh.
		DPkg::Post-Invoke { "[ ! -f $note ] || $image_hook \$(cat $note); rm -f $note"; };
	EOF
}

add() {
	if [ -z "$root" ]; then
		groupadd --force --system textlcd
		write_hooks
	fi
	if is_running; then
		udevadm control --reload
		udevadm trigger --sysname-match='lcd*'
	fi
	copy_overlays

	echo
	[ -n "$boot" ] ||
		echo "There is no Raspberry Pi boot partition here, so the overlays stay in $here."
	if is_running && [ -d /sys/module/textlcd ]; then
		echo "The module that is loaded stays in use until you reboot."
	fi
	cat <<-EOF
		To use the display without root: sudo usermod -aG textlcd ${SUDO_USER:-USER}
		To set up a panel that is wired:

		    sudo lcdctl setup
	EOF
}

remove() {
	check
	remove_overlays
	[ -n "$root" ] || rm -f $image_hook $headers_hook $apt_hook $note
	[ ! -f "$displays_rule" ] ||
		echo "textlcd: $displays_rule stays; delete it if its displays are gone for good."
	[ ! -d "$saved_settings" ] || echo "textlcd: your saved settings stay in $saved_settings."
	if is_running && [ -d /sys/module/textlcd ]; then
		rmmod textlcd || echo "textlcd: the module stays loaded until the next boot" >&2
	fi
}

case ${1-} in
check) check ;;
overlays) copy_overlays ;;
add) add ;;
remove) remove ;;
*)
	echo "usage: system.sh check | overlays | add | remove" >&2
	exit 2
	;;
esac
