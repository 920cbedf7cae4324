#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make uninstall, with the $DESTDIR and $PREFIX of the installation.
set -euo pipefail
# shellcheck source=tools/packaging/common.sh
. "$(dirname "$0")/common.sh"

check_target uninstall
if [ ! -f "$MANIFEST" ]; then
	echo "textlcd: nothing is installed in $DESTDIR$PREFIX; was it installed with another PREFIX?"
	exit 0
fi

"$DESTDIR$SHARE/system.sh" check
# The status screen would keep the module in use, and its link would be left dangling.
if [ -z "$DESTDIR" ] && command -v systemctl >/dev/null; then
	! is_systemd_running || systemctl stop textlcd-status 2>/dev/null || true
	systemctl disable --quiet textlcd-status 2>/dev/null || true
fi
"$DESTDIR$SHARE/system.sh" remove
remove_modules
remove_files
reload_systemd
if [ -z "$DESTDIR" ] && getent group textlcd >/dev/null; then
	groupdel textlcd || echo "textlcd: the group textlcd could not be removed" >&2
fi
echo "textlcd is removed. Take its lines out of config.txt, if you added any."
