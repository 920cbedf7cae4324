# SPDX-License-Identifier: GPL-2.0
"""The simulated panel's character ROMs: roms.txt has their layouts, and a font their dots."""

import functools
from pathlib import Path

# A number for each dot row, top first, with bit 4 leftmost: the layout of CGRAM.
Glyph = tuple[int, ...]

_DOTS_TO_BITS = str.maketrans(".#", "01")
_CELL_HEIGHT = 8
# Shared with the Python package's virtual display.
_FONT = "../../python/textlcd/font.txt"


def _blocks(name: str) -> list[list[str]]:
    """Return the file's blocks, which blank lines separate, without their comments."""
    text = (Path(__file__).parent / name).read_text(encoding="utf-8")
    blocks = ([line for line in block.splitlines() if not line.startswith("//")]
              for block in text.split("\n\n"))
    return [block for block in blocks if block]


_LAYOUTS = {block[0].split()[0]: block for block in _blocks("roms.txt")}
NAMES = tuple(_LAYOUTS)


@functools.cache
def _shapes() -> dict[str, Glyph]:
    """Read blocks that are a line of characters, each with its dots below it: '#' is lit."""
    return {character: tuple(int(row.translate(_DOTS_TO_BITS), 2) for row in rows)
            for block in _blocks(_FONT)
            for character, *rows in zip(*map(str.split, block), strict=True)}


def _lines(name: str) -> dict[int, str]:
    heading, *lines = _LAYOUTS[name]
    inherited = _lines(heading.split()[2]) if heading.split()[2:] else {}
    return inherited | {int(line[:2], 16): line[3:] for line in lines}


@functools.cache
def characters(name: str) -> dict[int, str]:
    """Return what a ROM shows by code. A code that is missing is blank."""
    return {first + place: character for first, line in _lines(name).items()
            for place, character in enumerate(line) if character != " "}


@functools.cache
def load(name: str) -> dict[int, Glyph]:
    """Return a ROM's glyphs by code, at their true height. A code that is missing is blank."""
    top = int(_LAYOUTS[name][0].split()[1])

    def placed(shape: Glyph) -> Glyph:
        # A letter with a descender has no room to move down.
        return shape if any(shape[_CELL_HEIGHT - top:]) else (0,) * top + shape

    return {code: placed(_shapes()[character]) for code, character in characters(name).items()}
