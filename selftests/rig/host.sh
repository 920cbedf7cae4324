#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# host.sh FILE...: run Python tests such as manual/test_manual.py on this machine.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=selftests/rig/suite.sh
. "$(dirname "$0")/suite.sh"

need_packages python3 python3-pil dt-schema device-tree-compiler make cpp gcc
run_python_tests "$@"
