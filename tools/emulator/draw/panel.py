# SPDX-License-Identifier: GPL-2.0
"""Turn the simulator's report of a panel into the state of every dot."""

import enum
import json
from dataclasses import dataclass
from typing import Any

import rom

CELL_WIDTH = 5
FULL_BACKLIGHT = 255
_UNDRIVEN = -1
_DEFAULTS = {"glyph_codes": 16, "color": None, "oled": False, "black": False}
_CGRAM_SIZE = 64


class Dot(enum.IntEnum):
    """The state of one position in the grid of dots, from lightest to darkest."""

    GAP = 0
    UNLIT = 1
    HALF_LIT = 2
    LIT = 3


Dots = list[list[Dot]]
Colour = tuple[int, int, int]


@dataclass(frozen=True)
class Panel:
    cells: list[list[Dots]]
    backlight: int
    colour: Colour | None
    oled: bool

    @property
    def columns(self) -> int:
        return len(self.cells[0])

    @property
    def cell_height(self) -> int:
        return len(self.cells[0][0])

    def dots(self, row_gap: int = 1, columns: slice = slice(None)) -> Dots:
        """Return the grid of dots, with a gap of one dot between cells and row_gap between rows."""
        lines: Dots = []
        for row in self.cells:
            if lines:
                lines += [[Dot.GAP] * len(lines[0]) for _ in range(row_gap)]
            for y in range(self.cell_height):
                lines.append([dot for cell in row[columns] for dot in (Dot.GAP, *cell[y])][1:])
        return lines


def _check_table(report: Any, key: str, width: int, lowest: int) -> None:
    table = report[key]
    if len(table) != report["rows"] or any(len(row) != width for row in table):
        raise ValueError(f"{key} is not {report['rows']} rows of {width}")
    if any(value not in range(lowest, 256) for row in table for value in row):
        raise ValueError(f"{key} holds a value outside {lowest} to 255")


def _check_report(report: Any) -> None:
    if report["rows"] < 1 or report["columns"] < 1:
        raise ValueError("the panel has no cells")
    for key, allowed in (("height", (8, 11)), ("rom", rom.NAMES), ("backlight", range(256)),
                         ("glyph_codes", range(17)), ("oled", (False, True))):
        if report[key] not in allowed:
            raise ValueError(f"{key} cannot be {report[key]!r}")
    colour = report["color"]
    if colour is not None and (len(colour) != 3 or any(part not in range(256) for part in colour)):
        raise ValueError(f"color cannot be {colour!r}")
    _check_table(report, "codes", report["columns"], _UNDRIVEN)
    _check_table(report, "cgram", _CGRAM_SIZE, 0)


def _glyph_rows(report: Any, row: int, code: int) -> list[int]:
    """Return a character's dot rows, from CGRAM or else from the ROM, at the cell's height."""
    height = report["height"]
    if code in range(report["glyph_codes"]):
        start = (code & 7) * 8 if height == 8 else (code >> 1 & 3) * 16
        return list(report["cgram"][row][start:start + height])
    return [*rom.load(report["rom"]).get(code, ()), *[0] * height][:height]


def _cell_dots(report: Any, row: int, column: int) -> Dots:
    code = report["codes"][row][column]
    glyph = _glyph_rows(report, row, code)
    background = Dot.LIT if report["black"] else Dot.UNLIT
    for cursor in report["cursors"]:
        if (cursor["row"], cursor["column"]) == (row, column) and code != _UNDRIVEN:
            if cursor["underline"]:
                glyph[-1] = 0b11111
            if cursor["blink"]:
                background = Dot.HALF_LIT
    return [[Dot.LIT if bits >> bit & 1 else background for bit in reversed(range(CELL_WIDTH))]
            for bits in glyph]


def parse(text: bytes) -> Panel:
    """Read a report, which is a JSON object; raise ValueError if it is malformed.

    rows, columns  the size in cells
    height         dot rows in a cell: 8 or 11
    rom            a name from roms.txt
    codes          a list of character codes for each row; -1 where a cell is not driven
    cgram          for each row, the 64 bytes of its controller's glyph RAM
    cursors        a list of {row, column, underline, blink}
    backlight      0 to 255; an OLED's brightness

    These may be left out:
    glyph_codes    how many codes come from glyph RAM
    color          red, green and blue of a backlight that is not white
    black          the contrast is so high that every dot is on
    oled           the dots emit light on a black background
    """
    try:
        report = _DEFAULTS | json.loads(text)
        _check_report(report)
        colour = report["color"]
        return Panel([[_cell_dots(report, row, column) for column in range(report["columns"])]
                      for row in range(report["rows"])], report["backlight"],
                     colour and (colour[0], colour[1], colour[2]), report["oled"])
    except KeyError as error:
        raise ValueError(f"{error} is missing") from error
    except TypeError as error:
        raise ValueError(f"a value has the wrong type: {error}") from error
