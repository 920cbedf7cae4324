#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The tests in host/: the overlays and the binding, the drawing, and "make demo".
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=selftests/lib/suite.sh
. "$(dirname "$0")/lib/suite.sh"

need_packages python3 python3-pil dt-schema device-tree-compiler make cpp gcc
export PYTHONDONTWRITEBYTECODE=1
python3 "$SELFTESTS/host/tap.py"
