# SPDX-License-Identifier: GPL-2.0
"""The README's commands for people without a display, as printed.

Its other examples run in system/getting-started.c and install/getting-started.sh.
"""

import os
import re
import subprocess
import unittest
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
README = (TOP / "README.md").read_text()


def run_printed(start):
    """Run each line of the README that starts with this text, and return their outputs."""
    return [subprocess.run(["bash", "-c", line], cwd=TOP, check=True, encoding="utf-8",
                           env=os.environ | {"NO_COLOR": "1"}, stdin=subprocess.DEVNULL,
                           stdout=subprocess.PIPE, stderr=subprocess.STDOUT).stdout
            for line in README.splitlines() if line.startswith(start)]


def drawing(output):
    return [line for line in output.splitlines() if line.startswith("│")]


class Readme(unittest.TestCase):
    def test_the_virtual_display_needs_no_installation(self):
        [output] = run_printed("PYTHONPATH=")
        self.assertIn("07:30", output)
        self.assertIn("21.5°C", output)

    def test_each_demo_draws_what_it_says(self):
        default, own_text, larger = run_printed("make demo")
        self.assertIn("█", "".join(drawing(default)))
        self.assertIn("Grüße\nKöln", own_text)
        self.assertNotEqual(drawing(default), drawing(own_text))
        self.assertGreater(len(drawing(larger)), len(drawing(default)))

    def test_make_help_lists_each_target_that_the_readme_names(self):
        [output] = run_printed("make help")
        named = set(re.findall(r"^(?:sudo )?make ([\w-]+)", README, re.M))
        self.assertLessEqual(named, set(re.findall(r"^[\w-]+", output, re.M)))
