# SPDX-License-Identifier: GPL-2.0
"""The overlay, the binding and the manual agree with the driver's list of boards."""

import re
import unittest
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]


def text(path):
    return (TOP / path).read_text()


ON_GPIO = set(re.findall(r'compatible = "(.+?)"', text("drivers/textlcd/bus/gpio.c")))
LIST = text("drivers/textlcd/bus/boards.h")
BOARDS = {name: (vendor, device) for device, vendor, name in
          re.findall(r'\t(?:BOARD|SAME)\("(.+?)",.*\s+"(.+?)", "(.+?)"', LIST)}
COMPATIBLES = {name: ",".join(parts) for name, parts in BOARDS.items()}
# The overlay's default, which has no "board".
NAMED = {name: COMPATIBLES[name] for name in list(BOARDS)[1:]}


class Boards(unittest.TestCase):
    """Addresses and sizes are seen on the glass, by setup/with-dtoverlay/named.c."""

    def test_the_overlay_has_each_name_and_no_other(self):
        source = text("dts/textlcd-i2c-overlay.dts")
        self.assertEqual(NAMED, dict(re.findall(r"^([\w.-]+)='(.+?)'", source, re.M)))

    def test_the_binding_has_each_compatible_and_no_other(self):
        binding = text("Documentation/devicetree/bindings/auxdisplay/hit,hd44780u.yaml")
        listed = re.findall(r"(?:-|const:) (\w+,[\w-]+)", binding.partition("  reg:")[0])
        self.assertEqual({*COMPATIBLES.values(), *ON_GPIO}, set(listed))

    def test_lcdctl_knows_each_compatible_for_gpio(self):
        known = re.findall(r'"(\w+,\w+)"', text("tools/lcdctl/system/kinds.c"))
        self.assertEqual(ON_GPIO - set(COMPATIBLES.values()), set(known))

    def test_the_manual_has_each_name_with_its_supply(self):
        rows = text("Documentation/displays.rst").split("   * - ")
        supplied = {name for row in rows if re.search(r"^     - .*\d V", row, re.M)
                    for name in re.findall(r"board=([\w.-]+\w)", row)}
        self.assertEqual(set(NAMED), supplied)

    def test_the_manual_has_each_name_for_new_device(self):
        ids = {device for _, device in BOARDS.values()} | set(re.findall(r'PACK\("(\w+)', LIST))
        self.assertIn("lcd1602", ids)
        quoted = re.findall(r"``([\w-]+)``", text("Documentation/displays.rst"))
        self.assertEqual(set(), ids - set(quoted))
