#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The Python package: host/ runs on this machine, and guest/ on a Pi with every test display.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=selftests/rig/suite.sh
. "$(dirname "$0")/../rig/suite.sh"
# shellcheck source=selftests/python/lib.sh
. "$SELFTESTS/python/lib.sh"

cd "$SELFTESTS"
if is_selected python/host; then
	need_packages python3 python3-{pip,pyte,setuptools,venv,wheel} gcc git
	PYTHONPATH=$TOP/tools/python PATH=/usr/bin:$PATH \
		run_python_tests python/host/test_*.py
fi
is_selected python/guest || exit 0

machine=$(test_machine "python-$$" 6.12)
trap 'rm -rf "$machine"' EXIT
add_python "$machine"
mkdir "$machine"/root/{python,tests}
for file in python/guest/test_*.py; do
	! is_selected "$file" || cp "$file" "$machine/root/python"
done
cp rig/tap.py "$machine/root/python"
add_recipes "$machine" python
add_recipes "$machine" migrating
printf '#!/bin/sh\nTERM=dumb exec python3 /python/tap.py /python/test_*.py\n' \
	>"$machine/root/tests/python"
chmod +x "$machine/root/tests/python"
ROUNDS=${ROUNDS:-$((${LONG:-0} ? 1000 : 100))} run_machine "$machine" "${TIME_LIMIT:-900}"
