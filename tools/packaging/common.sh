# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Variables and functions for both install.sh and uninstall.sh.

PACKAGING=$(cd "$(dirname "$0")" && pwd)
export DESTDIR=${DESTDIR-}
PREFIX=${PREFIX-/usr/local}
PREFIX=${PREFIX%/}
SHARE_DIR=$PREFIX/share/textlcd
# The manifest lists each installed path, so that any version of textlcd can uninstall any other.
MANIFEST=$DESTDIR$SHARE_DIR/manifest
PATH=$PATH:/usr/sbin:/sbin

die() {
	printf 'textlcd: %s\n' "$*" >&2
	exit 1
}

# check_can_run_target TARGET: fail unless "make TARGET" can safely run on this system,
# with the current PREFIX, PYTHONDIR and DESTDIR.
check_can_run_target() {
	local package

	[[ $PREFIX/ = /* ]] || die "PREFIX must be an absolute path, not '$PREFIX'"
	[[ ${PYTHONDIR-}/ = /* ]] || die "PYTHONDIR must be an absolute path, not '$PYTHONDIR'"
	[ -z "$DESTDIR" ] || return 0

	[ "$(id -u)" = 0 ] || die "this must be run as root. Run: sudo make $1"
	for package in textlcd-dkms python3-textlcd; do
		case $(dpkg-query -W -f '${db:Status-Status}' $package 2>/dev/null) in
		'' | not-installed | config-files) ;;
		*) die "a Debian package of textlcd is installed. Remove it first:" \
			"sudo apt remove $package" ;;
		esac
	done
}

is_systemd_running() {
	[ -z "$DESTDIR" ] && [ -d /run/systemd/system ]
}

reload_systemd() {
	! is_systemd_running || systemctl daemon-reload || true
}

remove_modules() {
	[ -n "$DESTDIR" ] || "$PACKAGING/modules.sh" remove
}

# Remove the manifest's paths in reverse order, so that files go before their directories.
remove_installed_files() {
	local paths path

	[ -f "$MANIFEST" ] || return 0
	mapfile -t paths < <(tac "$MANIFEST")
	for path in "${paths[@]}"; do
		if [ -d "$DESTDIR$path" ]; then
			rmdir --ignore-fail-on-non-empty -- "$DESTDIR$path"
		else
			rm -f -- "$DESTDIR$path"
			[[ $path != *.py ]] || rm -rf -- "$DESTDIR${path%/*}/__pycache__"
		fi
	done
}
