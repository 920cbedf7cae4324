#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# build.sh DIRECTORY: build the manual as HTML. A warning is an error.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=tools/emulator/lib.sh
. "$(dirname "$0")/../tools/emulator/lib.sh"

out=${1:?usage: build.sh DIRECTORY}
need_packages python3-sphinx
sphinx-build -q -E -W --keep-going -d "$WORK/doctrees" "$TOP/Documentation" "$out"
echo "The manual is $out/index.html"
