# SPDX-License-Identifier: GPL-2.0
"""What the package repeats of the driver is the same as in the driver's source."""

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
    def test_numbers_and_flags(self):
        names = re.findall(r"TEXTLCD_(\w+)\s+(?:_IO|= 0x)", HEADER.read_text())
        self.assertGreater(len(names), 28)
        ours = {name: getattr(value, "number", value) for name, value in vars(_abi).items()}
        ours |= {f"FEATURE_{name.upper()}": bit for name, bit in _abi.FEATURES.items()}
        output = run_c("".join(f'printf("%u ", (unsigned)TEXTLCD_{name});' for name in names))
        self.assertEqual(dict(zip(names, map(int, output.split()))),
                         {name: ours.get(name) for name in names})

    def test_the_manual_has_each_number_and_direction(self):
        page = (DRIVERS.parent / "Documentation/ioctl.rst").read_text()
        self.assertEqual([(name, f"{request.number:#010x}",
                           ("none", "in", "out", "both")[request.number >> 30])
                          for name, request in vars(_abi).items()
                          if isinstance(request, _abi.Request)],
                         re.findall(r"^``(\w+)`` +(0x\w+) (\w+)", page, re.M))

    def test_layouts(self):
        """Fill each field of each structure in C, and read the bytes with the package's layout."""
        header = HEADER.read_text()
        requests = re.findall(r"TEXTLCD_(\w+)\s+_IO.*struct (\w+)\)", header)
        self.assertEqual(13, len(requests))
        for name, structure in requests:
            body = re.search(rf"struct {structure} {{(.*?)__u32 reserved", header, re.S)[1]
            code, expected = f"struct {structure} s = {{0}};", []
            members = re.findall(r"__(\w+) (\w+)(\[?)", body)
            for value, (kind, field, array) in enumerate(members, 1):
                value = -value if kind == "s32" else value
                code += f"s.{field}{'[0]' * len(array)} = {value};"
                expected.append(bytes([value]) if array else value)
            fields = getattr(_abi, name).layout.unpack(
                run_c(code + "fwrite(&s, sizeof(s), 1, stdout);"))
            self.assertEqual(expected, [field.rstrip(b"\0") if isinstance(field, bytes) else field
                                        for field in fields], name)


class Tables(unittest.TestCase):
    def test_zero_width_characters(self):
        source = (DRIVERS / "textlcd/font/width.c").read_text()
        self.assertEqual([(int(first, 16), int(last, 16)) for first, last
                          in re.findall(r"{ (0x\w+), (0x\w+) }", source)], list(_cells.ZERO_WIDTH))

    def test_the_virtual_displays_rom(self):
        source = (DRIVERS / "textlcd/font/roms/a00.c").read_text().replace('\\"', '"')
        rom = {int(row, 16) * 16 + column: char
               for row, chars in re.findall(r'\[(0x.)\] = L"(.*)"', source)
               for column, char in enumerate(chars) if char != " "}
        self.assertEqual(rom | {0x20: " "},
                         {raw - _abi.RAW: char for raw, char in _screen._ROM_CHARS.items()})
