# SPDX-License-Identifier: GPL-2.0
"""Test "make demo" and "make shell", which use the stock kernel, the overlay and the Pi's GPIO."""

import json
import os
import pathlib
import subprocess
import tempfile
import unittest

from PIL import Image

TOP = pathlib.Path(__file__).resolve().parents[2]


def drawing_lines(output):
    return [line for line in output.splitlines() if line.startswith("│")]


def expected_drawing(*rows, columns=16):
    """Return the drawing of a panel with these rows of codes, and the cursor after the last."""
    panel = {
        "rows": len(rows), "columns": columns, "height": 8, "rom": "a00", "backlight": 255,
        "codes": [list(row.ljust(columns)) for row in rows], "cgram": [[0] * 64] * len(rows),
        "cursors": [
            {"row": len(rows) - 1, "column": len(rows[-1]), "underline": True, "blink": False}],
    }
    return drawing_lines(subprocess.run(
        [TOP / "tools/emulator/draw/draw.py"], input=f"\x1ePANEL {json.dumps(panel)}\n",
        encoding="utf-8", stdout=subprocess.PIPE, check=True).stdout)


class Demo(unittest.TestCase):
    def test_make_and_the_shell_do_not_expand_the_text(self):
        with tempfile.TemporaryDirectory() as directory:
            picture = os.path.join(directory, "it's $(a) panel.png")
            output = subprocess.run(
                ["make", "-C", TOP, "demo", f"PICTURE={picture}",
                 "TEXT=$(error x)`id`'\"\n21°C; $HOME %s\033[?25h"],
                encoding="utf-8", stdout=subprocess.PIPE, check=True).stdout

            self.assertIn("█", "".join(drawing_lines(output)))
            self.assertEqual(drawing_lines(output),
                             expected_drawing(b"$(error x)`id`'\"", b"21\xdfC; $HOME %s"))
            with Image.open(picture) as image:
                self.assertGreater(image.width, 16 * 5)

    def test_the_panel_variable_selects_a_20x4_backpack(self):
        output = subprocess.run(
            ["make", "-C", TOP, "demo", "PANEL=backpack,20x4", "TEXT=1\n2\n3\nfour\033[?25h"],
            encoding="utf-8", stdout=subprocess.PIPE, check=True).stdout

        self.assertEqual(drawing_lines(output),
                         expected_drawing(b"1", b"2", b"3", b"four", columns=20))

    def test_a_wrong_panel_value_lists_the_choices(self):
        for value, reason in (
                ("oled", "no such kind"), ("*", "no such kind"), (",20x4", "no such kind"),
                ("$(error x)`id`'\"", "no such kind"), ("17x2", "no such size"),
                ("grove,16x2,8x2", "no such size"), ("20x3", "three rows"),
                ("us2066,40x4", "comes as 40x4")):
            with self.subTest(value):
                result = subprocess.run(["make", "-C", TOP, "demo", f"PANEL={value}"],
                                        encoding="utf-8", capture_output=True)

                self.assertNotEqual(result.returncode, 0)
                for text in (f"PANEL={value}: ", reason, "grove-rgb-v5", "nhd-0420", "24x2"):
                    self.assertIn(text, result.stderr)

    def test_make_shell_runs_commands_and_draws_the_panel(self):
        # If the prompt never comes, "timeout" ends the whole process group.
        with subprocess.Popen(["timeout", "600", "make", "-C", TOP, "shell"], encoding="utf-8",
                              stdin=subprocess.PIPE, stdout=subprocess.PIPE) as shell:
            for line in shell.stdout:
                if line.startswith("Leave:"):
                    break
            output, _ = shell.communicate(
                "echo typed > /dev/lcd0; lcdctl mode cursor=on; panel; "
                "panel power-off; panel; panel power-on; panel; exit\n")

        self.assertEqual(shell.returncode, 0)
        typed_drawing = expected_drawing(b"typed", b"")
        blank_drawing = ["│" + " " * (len(line) - 2) + "│" for line in typed_drawing]
        self.assertEqual(drawing_lines(output), typed_drawing + blank_drawing + blank_drawing)
        self.assertEqual(output.count("no power"), 1)
