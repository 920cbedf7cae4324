#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# "make uninstall". $DESTDIR and $PREFIX must be the same as for "make install".
set -euo pipefail
# shellcheck source=tools/packaging/common.sh
. "$(dirname "$0")/common.sh"

check_can_run_target uninstall
if [ ! -f "$MANIFEST" ]; then
	echo "textlcd: nothing is installed in $DESTDIR$PREFIX;" \
		"was it installed with another PREFIX?"
	exit 0
fi

"$DESTDIR$SHARE_DIR/system.sh" check
# Stop the status screen, which keeps the module in use. Disable it too, so that systemd is not
# left with a dangling link.
if [ -z "$DESTDIR" ] && command -v systemctl >/dev/null; then
	! is_systemd_running || systemctl stop textlcd-status 2>/dev/null || true
	systemctl disable --quiet textlcd-status 2>/dev/null || true
fi
"$DESTDIR$SHARE_DIR/system.sh" remove
remove_modules
remove_installed_files
reload_systemd
if [ -z "$DESTDIR" ] && getent group textlcd >/dev/null; then
	groupdel textlcd || echo "textlcd: the group textlcd could not be removed" >&2
fi
echo "textlcd is removed. If config.txt has dtoverlay=textlcd lines, delete them too."
