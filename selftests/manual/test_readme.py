# SPDX-License-Identifier: GPL-2.0
"""Run the README's commands for people without a display, exactly as printed.

The README's other examples run in system/getting-started.c and install/getting-started.sh.
"""

import os
import re
import subprocess
import unittest
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
README = (TOP / "README.md").read_text()


def run_readme_lines(prefix):
    """Run each line of the README that starts with the prefix, and return their outputs."""
    return [subprocess.run(["bash", "-c", line], cwd=TOP, check=True, encoding="utf-8",
                           env=os.environ | {"NO_COLOR": "1"}, stdin=subprocess.DEVNULL,
                           stdout=subprocess.PIPE, stderr=subprocess.STDOUT).stdout
            for line in README.splitlines() if line.startswith(prefix)]


def drawing_lines(output):
    return [line for line in output.splitlines() if line.startswith("│")]


class Readme(unittest.TestCase):
    def test_the_virtual_display_needs_no_installation(self):
        [output] = run_readme_lines("PYTHONPATH=")
        self.assertIn("07:30", output)
        self.assertIn("21.5°C", output)

    def test_the_three_demos_draw_the_default_text_other_text_and_a_larger_panel(self):
        default_output, custom_text_output, larger_output = run_readme_lines("make demo")
        self.assertIn("█", "".join(drawing_lines(default_output)))
        self.assertIn("Grüße\nKöln", custom_text_output)
        self.assertNotEqual(drawing_lines(default_output), drawing_lines(custom_text_output))
        self.assertGreater(len(drawing_lines(larger_output)), len(drawing_lines(default_output)))

    def test_make_help_lists_each_target_that_the_readme_names(self):
        [output] = run_readme_lines("make help")
        readme_targets = set(re.findall(r"^(?:sudo )?make ([\w-]+)", README, re.M))
        self.assertLessEqual(readme_targets, set(re.findall(r"^[\w-]+", output, re.M)))
