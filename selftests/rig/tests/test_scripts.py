# SPDX-License-Identifier: GPL-2.0
"""Check that the test scripts report failures, by running each on a faulty copy of the tree."""

import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

TOP = Path(__file__).resolve().parents[3]
SELFTESTS = TOP / "selftests"

LICENSE = "// SPDX-License-Identifier: GPL-2.0\n"
SERVICE = "[Service]\nExecStart=/bin/true\n"

# Each row: a check of lint/run.sh, a file, its faulty text, and a part of the expected message.
LINT_FAULTS = [
    ("kernel_code", "drivers/fault.c", LICENSE + "static int n = 1+1;\n", "SPACING"),
    ("user_code", "tools/fault.c", LICENSE + "static int n = 1+1;\n", "SPACING"),
    ("kernel_doc", "drivers/fault.h", "/**\n * f() - Text\n */\nvoid f(int lost);\n", "lost"),
    ("shell_scripts", "tools/fault", "#!/usr/bin/env bash\nrm $1\n", "SC2086"),
    ("python_style", "selftests/fault.py", "import os\n", "F401"),
    ("python_types", "tools/fault.py", "def f(n):\n    return n\n", "no-untyped-def"),
    ("service_units", "tools/fault.service", SERVICE.replace("true", "absent"), "/bin/absent"),
    ("service_units", "tools/fault.service", SERVICE + "Restrat=always\n", "Restrat"),
    ("manual", "Documentation/index.rst", "Title\n=====\n\n*unfinished\n", "emphasis"),
]

PYTHON_TESTS = """
import unittest
class Sample(unittest.TestCase):
    def test_passes(self): pass
    def test_fails(self): self.fail()
"""
C_TEST = '#include "rig/test.h"\nTEST(fails) { EXPECT_EQ(1, 2); }\nTEST_HARNESS_MAIN\n'


class Scripts(unittest.TestCase):
    def setUp(self):
        self.tree = Path(self.enterContext(tempfile.TemporaryDirectory())) / "tree"

    def copy(self, *patterns):
        for path in (path for pattern in patterns for path in TOP.glob(pattern) if path.is_file()):
            copy = self.tree / path.relative_to(TOP)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(path, copy)

    def write(self, name, text):
        (self.tree / name).parent.mkdir(parents=True, exist_ok=True)
        (self.tree / name).write_text(text)

    def assert_exits(self, status, expected_output, script, *arguments):
        environment = {**os.environ, "TEXTLCD_WORK": str(self.tree.with_name("work")),
                       "SELECTED": "", "TEST": ""}
        result = subprocess.run([self.tree / "selftests" / script, *arguments], env=environment,
                                stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
        self.assertIn(expected_output, result.stdout)
        self.assertEqual(status, result.returncode, result.stdout)

    def test_each_lint_check_can_fail(self):
        self.copy("selftests/lint/run.sh", "selftests/rig/suite.sh", "tools/emulator/*.sh",
                  "Documentation/build.sh", "Kconfig", ".ci/run", "dts/Makefile", "drivers/Kbuild")
        self.write("Documentation/conf.py", "")
        checks = re.findall(r"^\t\[(\w+)\]=", (SELFTESTS / "lint/run.sh").read_text(), re.M)
        self.assertEqual(set(checks), {check for check, *_ in LINT_FAULTS})
        for check, name, text, message in LINT_FAULTS:
            with self.subTest(check=check):
                self.write(name, text)
                self.assert_exits(1, message, "lint/run.sh", check)
                (self.tree / name).unlink()

    def test_a_failing_python_test_fails_the_scripts(self):
        self.copy("selftests/*", "selftests/rig/*", "tools/emulator/*.sh")
        self.write("selftests/jobs.txt", "sample 6.12\n")
        self.write("selftests/sample/test_it.py", PYTHON_TESTS)
        failure = "not ok - test_it.Sample.test_fails"
        self.assert_exits(1, failure, "rig/host.sh", "sample/test_it.py")
        self.assert_exits(1, failure, "run.sh", "host")
        self.assert_exits(1, failure, "run.sh", "sample/test_it.py:test_fails")
        self.assert_exits(0, "1 passed, 0 failed", "run.sh", "sample/test_it.py:test_passes")
        self.assert_exits(1, "has no test called", "run.sh", "sample/test_it.py:Sample")

    def test_a_failing_test_in_the_emulator_fails_the_script(self):
        self.copy("selftests/rig/*", "tools/emulator/**/*", "drivers/**/*")
        self.write("selftests/sample/program.c", C_TEST)
        self.assert_exits(1, "not ok 1 global.fails", "rig/guest.sh", "6.12", "sample/program.c")

    def test_every_program_and_folder_belongs_to_a_job(self):
        job_paths = re.findall(r"^[a-z]\S+", (SELFTESTS / "jobs.txt").read_text(), re.M)
        script_folders = {path.parent.name for path in SELFTESTS.glob("*/run.sh")}
        jobs = re.search(r"^JOBS=\((.*?)\)", (SELFTESTS / "run.sh").read_text(), re.M | re.S)[1]
        self.assertEqual({"bench"}, script_folders - set(jobs.split()))
        for path in SELFTESTS.glob("**/*.c"):
            name = path.relative_to(SELFTESTS)
            if "TEST_HARNESS_MAIN" in path.read_text() and name.parts[0] not in script_folders:
                self.assertTrue({str(name), str(name.parent)} & set(job_paths), name)
