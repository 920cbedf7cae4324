#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Add the module to DKMS or remove it, for "make install", the Debian package and the hooks.
#
#   modules.sh install RELEASE   for that kernel, if it has headers and is new enough
#   modules.sh install           for each kernel that may boot next; fail if that
#                                cannot be done for the running one
#   modules.sh remove            every version, from every kernel
set -eu

here=$(dirname "$0")
running=$(uname -r)
PATH=$PATH:/usr/sbin:/sbin

can_build() {
	"$here/need-headers.sh" "/lib/modules/$1/build"
}

install_for() {
	version=$(cat "$here/version")
	echo "textlcd: installing the module for kernel $1"
	dkms install -m textlcd -v "$version" -k "$1" >/dev/null || {
		echo "textlcd: kernel $1 will lack the module, so the display will not work with it" >&2
		return 1
	}
}

# flavour_of RELEASE: the release without its numbers, such as +rpt-rpi-2712 or -raspi.
flavour_of() {
	echo "$1" | sed -E 's/^[0-9.]+(-(rpi)?[0-9]+)?//'
}

# Any of these may boot next: after an upgrade, or when the card moves to another model.
newest_of_each_flavour() {
	# A kernel that was removed can leave its directory behind.
	for part in /lib/modules/*/kernel /lib/modules/*/build/; do
		[ ! -d "$part" ] || basename "$(dirname "$part")"
	done | sort -ruV | while read -r release; do
		echo "$release $(flavour_of "$release")"
	done | awk '!seen[$2]++ { print $1 }'
}

install_for_all() {
	status=0
	# In a chroot the running kernel is another system's.
	if [ -d "/lib/modules/$running" ]; then
		can_build "$running" && install_for "$running" || status=1
	fi
	for release in $(newest_of_each_flavour); do
		[ "$release" != "$running" ] || continue
		if can_build "$release" 2>/dev/null; then
			install_for "$release" || true
		elif [ $status = 0 ] && [ "$(flavour_of "$release")" = "$(flavour_of "$running")" ]; then
			# This kernel boots next, so print what it is missing.
			can_build "$release" || true
		fi
	done
	return $status
}

remove_all() {
	command -v dkms >/dev/null || return 0
	for version in $(dkms status -m textlcd | sed -n -E 's|^textlcd[/,] ?([^,:]+).*|\1|p' |
		sort -u); do
		dkms remove -m textlcd -v "$version" --all >/dev/null
	done
}

case ${1-}:$# in
install:1) install_for_all ;;
install:2) ! can_build "$2" 2>/dev/null || install_for "$2" ;;
remove:1) remove_all ;;
*)
	echo "usage: modules.sh install [RELEASE] | remove" >&2
	exit 2
	;;
esac
