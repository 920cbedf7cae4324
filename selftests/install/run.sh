#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# run.sh [PART...]: test the installation. PART.sh is a file here; the default is all parts.
# The tests install into throwaway systems (see root.sh), and never into this machine.
set -euo pipefail
shopt -s inherit_errexit

LONG=${LONG:-0}
[ "$(id -u)" = 0 ] || exec sudo LONG="$LONG" SELECTED="${SELECTED-}" "$0" "$@"
# Restart in a private mount namespace, so that the mounts go away even if the script fails.
[ -n "${TEXTLCD_UNSHARED-}" ] || TEXTLCD_UNSHARED=1 exec unshare --mount "$0" "$@"

# shellcheck source=selftests/rig/suite.sh
. "$(dirname "$0")/../rig/suite.sh"
# shellcheck source=selftests/install/root.sh
. "$SELFTESTS/install/root.sh"
# shellcheck source=selftests/install/pi.sh
. "$SELFTESTS/install/pi.sh"
# shellcheck source=selftests/install/stage.sh
. "$SELFTESTS/install/stage.sh"
# shellcheck source=selftests/install/clone.sh
. "$SELFTESTS/install/clone.sh"
# shellcheck source=selftests/install/getting-started.sh
. "$SELFTESTS/install/getting-started.sh"
# shellcheck source=selftests/install/package.sh
. "$SELFTESTS/install/package.sh"
# shellcheck source=selftests/install/firmware.sh
. "$SELFTESTS/install/firmware.sh"
# shellcheck source=selftests/install/fake-systems.sh
. "$SELFTESTS/install/fake-systems.sh"
# shellcheck source=selftests/install/advice.sh
. "$SELFTESTS/install/advice.sh"
# shellcheck source=selftests/install/systems.sh
. "$SELFTESTS/install/systems.sh"

PARTS=(firmware advice stage clone getting-started package systems)

for part; do
	[[ " ${PARTS[*]} " == *" $part "* ]] ||
		die "no part is called '$part'; there are: ${PARTS[*]}"
done
[ $# != 0 ] || set -- "${PARTS[@]}"
unset DESTDIR PREFIX
prepare_test_systems
for part; do
	! is_selected "install/$part.sh" || "test_$part"
done
