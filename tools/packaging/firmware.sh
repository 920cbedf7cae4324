# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Where a Raspberry Pi's firmware reads overlays, on this system or in $DESTDIR.

root=${DESTDIR-}
device_tree=$root/sys/firmware/devicetree/base

# Raspberry Pi OS moved the partition in its release 12, and left a note as
# /boot/config.txt. Debian has no overlays of its own, so the directory may be missing.
if [ -d "$root/boot/firmware/overlays" ] || [ -f "$root/boot/firmware/config.txt" ]; then
	boot=$root/boot/firmware
elif [ -d "$root/boot/overlays" ]; then
	boot=$root/boot
elif [ -f "$root/boot/config.txt" ] && [ ! -d "$root/boot/firmware" ]; then
	boot=$root/boot
else
	boot=
fi

# values_in FILE PATTERN: what follows the pattern at the start of a line.
values_in() {
	[ ! -f "$boot/$1" ] || LC_ALL=C sed -n "s/^[^#a-z]*$2\([^[:space:]]*\).*/\1/p" "$boot/$1" |
		awk 1
}

# configured FILE SETTING DEPTH: its values there and in included files. Sections are
# ignored, since the card may boot in another model or with tryboot.
configured() {
	values_in "$1" "$2="
	[ "$3" = 0 ] || values_in "$1" 'include[[:space:]][[:space:]]*' | while read -r included; do
		configured "$included" "$2" $(($3 - 1))
	done
}

# prefixes SETTING: each value that it has now or may have at the next boot.
prefixes() {
	{
		configured config.txt "$1" 3
		configured tryboot.txt "$1" 3
		[ ! -f "$device_tree/chosen/$1" ] || tr '\0' '\n' <"$device_tree/chosen/$1"
	} | sed -e '/^$/d' -e '/\.\./d'
}

has_flash_kernel() {
	[ -d "$root/etc/flash-kernel" ] || [ -e "$root/usr/sbin/flash-kernel" ]
}

# Print what goes before an overlay's name, for each place that needs a copy.
overlay_places() {
	[ -n "$boot" ] || return 0
	systems=$(prefixes os_prefix)
	if has_flash_kernel; then
		# Ubuntu makes new/overlays/ from here, and keeps the last one in old/.
		echo "$root/etc/flash-kernel/dtbs/overlays/"
		systems="$systems new/ old/"
	fi
	{ echo overlays/ && prefixes overlay_prefix; } | sort -u | while read -r overlays; do
		# Without a README there, the firmware ignores os_prefix for overlays.
		prefixed=$(echo "$systems" | tr ' ' '\n' | sort -u | while read -r system; do
			[ -z "$system" ] || [ ! -f "$boot/$system${overlays}README" ] ||
				echo "$boot/$system$overlays"
		done)
		[ -z "$prefixed" ] || echo "$prefixed"
		[ -n "$prefixed" ] && [ ! -d "$boot/$overlays" ] || echo "$boot/$overlays"
	done
}
