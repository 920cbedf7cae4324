# SPDX-License-Identifier: GPL-2.0
"""The driver's folders include each other's headers only as architecture.rst allows."""

import re
import unittest
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
DRIVER = TOP / "drivers/textlcd"


def documented_layers():
    """Map each folder to the folders whose headers it may include. The top layer comes first."""
    page = (TOP / "Documentation/architecture.rst").read_text()
    rows = re.findall(r"^ +\* - ``([\w/]+)/``\n +- (.*)", page, re.M)
    return {folder: set(re.findall(r"``([\w/]+)/``", uses)) for folder, uses in rows}


def folder_of(path, layers):
    """Return the innermost documented folder that contains the file, or None."""
    return next((str(f) for f in path.relative_to(DRIVER).parents if str(f) in layers), None)


def direct_includes(path):
    for name in re.findall(r'^#include "(.+)"', path.read_text(), re.M):
        yield (path.parent / name if (path.parent / name).exists() else DRIVER / name).resolve()


def all_includes(path):
    return {header for direct in direct_includes(path)
            for header in {direct} | all_includes(direct)}


class Layers(unittest.TestCase):
    layers = documented_layers()

    def test_the_table_has_no_cycle(self):
        order = list(self.layers)
        for index, folder in enumerate(order):
            self.assertLessEqual(self.layers[folder], set(order[index + 1:]), folder)

    def test_each_folder_includes_exactly_the_folders_in_the_table(self):
        actual_uses = {}
        for path in DRIVER.glob("*/**/*.[ch]"):
            folder = folder_of(path, self.layers)
            included_folders = {folder_of(header, self.layers) for header in direct_includes(path)}
            actual_uses.setdefault(folder, set()).update(included_folders - {folder, None})
        self.assertEqual(self.layers, actual_uses)

    def test_bus_code_includes_only_three_headers_of_other_layers(self):
        bus_headers = set().union(*map(all_includes, DRIVER.glob("bus/*.c")))
        lowest_layers = ("bus", "hd44780", "hd44780/chips")
        other_headers = {str(header.relative_to(DRIVER)) for header in bus_headers
                         if folder_of(header, self.layers) not in lowest_layers}
        self.assertEqual({"compat.h", "device/device.h", "display/config.h"}, other_headers)

    def test_only_the_display_folder_includes_hardware_h(self):
        including_folders = {folder_of(path, self.layers) for path in DRIVER.glob("**/*.c")
                             if DRIVER / "display/hardware.h" in all_includes(path)}
        self.assertEqual({"display"}, including_folders)

    def test_tools_do_not_depend_on_the_tests(self):
        files_that_mention_tests = [path for path in TOP.glob("tools/**/*")
                                    if path.is_file() and b"selftests" in path.read_bytes()]
        self.assertEqual([], files_that_mention_tests)
