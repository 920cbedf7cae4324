# SPDX-License-Identifier: GPL-2.0
"""The overlay, the binding and the manual agree with the driver's list of boards."""

import re
import unittest
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]


def read_source(path):
    return (TOP / path).read_text()


GPIO_COMPATIBLES = set(re.findall(r'compatible = "(.+?)"',
                                  read_source("drivers/textlcd/bus/gpio.c")))
BOARDS_HEADER = read_source("drivers/textlcd/bus/boards.h")
# Each board's name, and the two parts of its "compatible" string.
BOARDS = {name: (vendor, device) for device, vendor, name in
          re.findall(r'\t(?:BOARD|VARIANT)\("(.+?)",.*\s+"(.+?)", "(.+?)"', BOARDS_HEADER)}
COMPATIBLES = {name: ",".join(parts) for name, parts in BOARDS.items()}
# Skip the first board. It is the overlay's default, and has no value for "board=".
BOARD_PARAMETER_VALUES = {name: COMPATIBLES[name] for name in list(BOARDS)[1:]}


class Boards(unittest.TestCase):
    """Only names are compared here. setup/with-dtoverlay/ checks each board's address and size."""

    def test_the_overlay_accepts_exactly_the_drivers_board_names(self):
        source = read_source("dts/textlcd-i2c-overlay.dts")
        self.assertEqual(BOARD_PARAMETER_VALUES,
                         dict(re.findall(r"^([\w.-]+)='(.+?)'", source, re.M)))

    def test_the_binding_lists_exactly_the_drivers_compatibles(self):
        binding = read_source("Documentation/devicetree/bindings/auxdisplay/hit,hd44780u.yaml")
        compatibles = re.findall(r"(?:-|const:) (\w+,[\w-]+)", binding.partition("  reg:")[0])
        self.assertEqual({*COMPATIBLES.values(), *GPIO_COMPATIBLES}, set(compatibles))

    def test_lcdctl_lists_each_gpio_only_compatible(self):
        compatibles = re.findall(r'"(\w+,\w+)"', read_source("tools/lcdctl/system/boards.c"))
        self.assertEqual(GPIO_COMPATIBLES - set(COMPATIBLES.values()), set(compatibles))

    def test_the_manual_lists_each_board_with_its_supply_voltage(self):
        rows = read_source("Documentation/displays.rst").split("   * - ")
        boards_with_voltage = {name for row in rows if re.search(r"^     - .*\d V", row, re.M)
                               for name in re.findall(r"board=([\w.-]+\w)", row)}
        self.assertEqual(set(BOARD_PARAMETER_VALUES), boards_with_voltage)

    def test_the_manual_lists_each_i2c_device_id(self):
        ids = {device for _, device in BOARDS.values()}
        ids |= set(re.findall(r'PACK\("(\w+)', BOARDS_HEADER))
        self.assertIn("lcd1602", ids)
        quoted_words = re.findall(r"``([\w-]+)``", read_source("Documentation/displays.rst"))
        self.assertEqual(set(), ids - set(quoted_words))
