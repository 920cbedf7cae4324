# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What install.sh and uninstall.sh share.

PACKAGING=$(cd "$(dirname "$0")" && pwd)
export DESTDIR=${DESTDIR-}
PREFIX=${PREFIX-/usr/local}
PREFIX=${PREFIX%/}
SHARE=$PREFIX/share/textlcd
# Lists each installed file and directory, so that any version can uninstall any other.
MANIFEST=$DESTDIR$SHARE/manifest
PATH=$PATH:/usr/sbin:/sbin

die() {
	printf 'textlcd: %s\n' "$*" >&2
	exit 1
}

# check_target TARGET: fail unless "make TARGET" can safely run with these settings.
check_target() {
	local package

	[[ $PREFIX/ = /* ]] || die "PREFIX must be an absolute path, not '$PREFIX'"
	[[ ${PYTHONDIR-}/ = /* ]] || die "PYTHONDIR must be an absolute path, not '$PYTHONDIR'"
	[ -z "$DESTDIR" ] || return 0

	[ "$(id -u)" = 0 ] || die "this needs root: sudo make $1"
	for package in textlcd-dkms python3-textlcd; do
		case $(dpkg-query -W -f '${db:Status-Status}' $package 2>/dev/null) in
		'' | not-installed | config-files) ;;
		*) die "a Debian package of textlcd is installed. Remove it first: sudo apt remove $package" ;;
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

remove_files() {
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
