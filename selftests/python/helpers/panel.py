# SPDX-License-Identifier: GPL-2.0
"""In the emulated Pi: attach simulated panels, and read what they show."""

import subprocess
import time
import unittest

_server = subprocess.Popen(["panel-server"], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                           text=True, bufsize=1)

BACKPACKS_AND_GPIO = ["i2c100.16x2", "i2c400.20x4", "gpio4.16x2", "gpio8.20x4"]


def ask_server(command, number=0, argument="-"):
    _server.stdin.write(f"{command} {number} {argument}\n")
    reply = _server.stdout.readline()
    assert reply, "panel-server has ended"
    return reply[:-1]


def wait_for_clear():
    """Wait until the driver erases the old text. The libraries' clear() leaves it for 50 ms."""
    time.sleep(0.1)


class Panel:
    """A simulated panel, named as in rig/panels.sh. rig/look.c describes the replies of ask()."""

    def __init__(self, name):
        self.number, self.path, self.device = ask_server("attach", 0, name).split()

    def ask(self, command, argument="-"):
        return ask_server(command, self.number, argument)

    def shown(self):
        """Return the rows, joined by "|", leaving out blank ones at the bottom."""
        return self.ask("shown").rstrip("|")

    def is_lit(self):
        return self.ask("backlight") != "0 0 0"

    def cells(self):
        """Return, for each cell, a ROM code or a glyph's rows, and the cursor flags."""
        # Bit 63 marks a glyph, with 8 rows of 5 dots in the low bits. Bit 62 marks a blank cell.
        numbers = list(map(int, self.ask("cells").split()))
        return [(bytes(cell >> shift & 31 for shift in range(35, -1, -5)) if cell >> 63 else
                 ord(" ") if cell >> 62 else cell, cursor)
                for cell, cursor in zip(numbers[::2], numbers[1::2])]


class PanelTest(unittest.TestCase):
    maxDiff = None

    def tearDown(self):
        self.assertEqual("", ask_server("detach-all"), "a panel's timing was violated")

    def each_panel(self, names=BACKPACKS_AND_GPIO):
        for name in names:
            yield Panel(name)
            self.tearDown()
