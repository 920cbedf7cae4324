# SPDX-License-Identifier: GPL-2.0
"""The constants and tables that the package copies from the driver match the driver's source."""

import re
import subprocess
import tempfile
import unittest
from pathlib import Path

from textlcd import _abi, _cells, _screen

DRIVERS = Path(__file__).resolve().parents[3] / "drivers"
HEADER = DRIVERS / "include/uapi/linux/textlcd.h"


def run_c(statements):
    with tempfile.TemporaryDirectory() as folder:
        source = f'#include <stdio.h>\n#include "{HEADER}"\nint main(void) {{ {statements} }}'
        subprocess.run(["gcc", "-xc", "-", "-o", f"{folder}/a"], input=source.encode(), check=True)
        return subprocess.check_output([f"{folder}/a"])


class Header(unittest.TestCase):
    def test_ioctl_numbers_and_flags_match_the_header(self):
        names = re.findall(r"TEXTLCD_(\w+)\s+(?:_IO|= 0x)", HEADER.read_text())
        self.assertGreater(len(names), 28)
        package_values = {name: getattr(value, "number", value)
                          for name, value in vars(_abi).items()}
        package_values |= {f"FEATURE_{name.upper()}": bit for name, bit in _abi.FEATURES.items()}
        output = run_c("".join(f'printf("%u ", (unsigned)TEXTLCD_{name});' for name in names))
        self.assertEqual(dict(zip(names, map(int, output.split()))),
                         {name: package_values.get(name) for name in names})

    def test_the_manual_has_each_number_and_direction(self):
        page = (DRIVERS.parent / "Documentation/ioctl.rst").read_text()
        self.assertEqual([(name, f"{request.number:#010x}",
                           ("none", "in", "out", "both")[request.number >> 30])
                          for name, request in vars(_abi).items()
                          if isinstance(request, _abi.Request)],
                         re.findall(r"^``(\w+)`` +(0x\w+) (\w+)", page, re.M))

    def test_struct_layouts_match_the_header(self):
        """Fill each field of each structure in C, and read the bytes with the package's layout."""
        header = HEADER.read_text()
        requests = re.findall(r"TEXTLCD_(\w+)\s+_IO.*struct (\w+)\)", header)
        self.assertEqual(13, len(requests))
        for name, structure in requests:
            body = re.search(rf"struct {structure} {{(.*?)__u32 reserved", header, re.S)[1]
            code, expected = f"struct {structure} s = {{0}};", []
            members = re.findall(r"__(\w+) (\w+)(\[?)", body)
            for value, (c_type, field, bracket) in enumerate(members, 1):
                value = -value if c_type == "s32" else value
                code += f"s.{field}{'[0]' * len(bracket)} = {value};"
                expected.append(bytes([value]) if bracket else value)
            fields = getattr(_abi, name).layout.unpack(
                run_c(code + "fwrite(&s, sizeof(s), 1, stdout);"))
            self.assertEqual(expected, [field.rstrip(b"\0") if isinstance(field, bytes) else field
                                        for field in fields], name)


class Tables(unittest.TestCase):
    def test_the_zero_width_ranges_match_the_driver(self):
        source = (DRIVERS / "textlcd/font/width.c").read_text()
        self.assertEqual([(int(first, 16), int(last, 16)) for first, last
                          in re.findall(r"{ (0x\w+), (0x\w+) }", source)], list(_cells.ZERO_WIDTH))

    def test_the_virtual_displays_rom_matches_the_driver(self):
        source = (DRIVERS / "textlcd/font/roms/a00.c").read_text().replace('\\"', '"')
        rom = {int(row, 16) * 16 + column: char
               for row, chars in re.findall(r'\[(0x.)\] = L"(.*)"', source)
               for column, char in enumerate(chars) if char != " "}
        self.assertEqual(rom | {0x20: " "},
                         {raw - _abi.RAW_CODE_BASE: char
                          for raw, char in _screen._ROM_CHARS.items()})
