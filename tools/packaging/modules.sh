#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Add the module to DKMS or remove it, for "make install", the Debian package and the kernel hooks.
#
#   modules.sh install RELEASE   install for that kernel, if it has headers and is new enough
#   modules.sh install           install for each kernel that may boot next; fail only if the
#                                running kernel cannot get the module
#   modules.sh remove            remove every version from every kernel
set -eu

script_dir=$(dirname "$0")
running_kernel=$(uname -r)
PATH=$PATH:/usr/sbin:/sbin

can_build() {
	"$script_dir/need-headers.sh" "/lib/modules/$1/build"
}

install_for_kernel() {
	version=$(cat "$script_dir/version")
	echo "textlcd: installing the module for kernel $1"
	dkms install -m textlcd -v "$version" -k "$1" >/dev/null || {
		echo "textlcd: kernel $1 will lack the module, so no display will work under it" >&2
		return 1
	}
}

# flavour_of RELEASE: print the release without its version number, such as +rpt-rpi-2712 or -raspi.
flavour_of() {
	echo "$1" | sed -E 's/^[0-9.]+(-(rpi)?[0-9]+)?//'
}

# Print the kernels that may boot next, after an upgrade or in another model of Pi.
print_newest_kernel_per_flavour() {
	# Look for kernel/ or build/, because a removed kernel can leave its directory behind.
	for directory in /lib/modules/*/kernel /lib/modules/*/build/; do
		[ ! -d "$directory" ] || basename "$(dirname "$directory")"
	done | sort -ruV | while read -r release; do
		echo "$release $(flavour_of "$release")"
	done | awk '!seen[$2]++ { print $1 }'
}

install_for_all_kernels() {
	status=0
	# Skip the running kernel if it has no directory here, as in a chroot.
	if [ -d "/lib/modules/$running_kernel" ]; then
		can_build "$running_kernel" && install_for_kernel "$running_kernel" || status=1
	fi
	for release in $(print_newest_kernel_per_flavour); do
		[ "$release" != "$running_kernel" ] || continue
		if can_build "$release" 2>/dev/null; then
			install_for_kernel "$release" || true
		elif [ $status = 0 ] &&
			[ "$(flavour_of "$release")" = "$(flavour_of "$running_kernel")" ]; then
			# This kernel has the running kernel's flavour, so it will boot next. Repeat
			# the check without hiding its error message.
			can_build "$release" || true
		fi
	done
	return $status
}

remove_all_versions() {
	command -v dkms >/dev/null || return 0
	for version in $(dkms status -m textlcd | sed -n -E 's|^textlcd[/,] ?([^,:]+).*|\1|p' |
		sort -u); do
		dkms remove -m textlcd -v "$version" --all >/dev/null
	done
}

case ${1-}:$# in
install:1) install_for_all_kernels ;;
install:2) ! can_build "$2" 2>/dev/null || install_for_kernel "$2" ;;
remove:1) remove_all_versions ;;
*)
	echo "usage: modules.sh install [RELEASE] | remove" >&2
	exit 2
	;;
esac
