# SPDX-License-Identifier: GPL-2.0
"""The manual is whole without Sphinx, and its references keep up with the driver."""

import re
import unittest
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
MANUAL = TOP / "Documentation"
DRIVER = TOP / "drivers"


def words(path):
    return set(re.findall(r"[\w-]+", path.read_text()))


class Manual(unittest.TestCase):
    def test_no_page_includes_another_file(self):
        self.assertEqual([], [page for page in MANUAL.glob("*.rst")
                              if "include::" in page.read_text()])

    def test_both_references_have_every_attribute(self):
        source = "".join(path.read_text() for path in DRIVER.glob("textlcd/user/*.c"))
        attributes = set(re.findall(r'_ATTR(?:_[RWO]+\(|\(")(\w+)', source))
        self.assertIn("shutdown_text", attributes)
        for page in ("sysfs.rst", "ABI/testing/sysfs-class-textlcd"):
            self.assertEqual(set(), attributes - words(MANUAL / page), page)

    def test_a_3_volt_module_is_not_offered_5_volts(self):
        rows = (MANUAL / "displays.rst").read_text().split("   * - ")
        [row] = [row for row in rows if "board=nhd-c0220biz" in row]
        self.assertNotRegex(row, r"volts=5|\b5 V")

    def test_the_ioctl_page_has_every_request_flag_and_field(self):
        header = (DRIVER / "include/uapi/linux/textlcd.h").read_text()
        names = re.findall(r"TEXTLCD_(\w+)\s+_IO|TEXTLCD_(?:FEATURE|MODE)_(\w+)\s+=|"
                           r"^\t__\w+ (\w+)", header, re.M)
        self.assertGreater(len(names), 50)
        self.assertEqual(set(), set(map("".join, names)) - words(MANUAL / "ioctl.rst"))
