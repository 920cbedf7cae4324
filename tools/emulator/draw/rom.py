# SPDX-License-Identifier: GPL-2.0
"""The simulator's character ROMs: roms.txt lists their characters; font.txt draws them."""

import functools
from pathlib import Path

# A number for each dot row, top first, with bit 4 leftmost: the layout of CGRAM.
Glyph = tuple[int, ...]

_DOTS_TO_BITS = str.maketrans(".#", "01")
_CELL_HEIGHT = 8
# Shared with the Python package's virtual display.
_FONT = "../../python/textlcd/font.txt"


def _read_blocks(name: str) -> list[list[str]]:
    """Return the file's blocks, which blank lines separate, without their comments."""
    text = (Path(__file__).parent / name).read_text(encoding="utf-8")
    blocks = ([line for line in block.splitlines() if not line.startswith("//")]
              for block in text.split("\n\n"))
    return [block for block in blocks if block]


_ROM_BLOCKS = {block[0].split()[0]: block for block in _read_blocks("roms.txt")}
NAMES = tuple(_ROM_BLOCKS)


@functools.cache
def _read_font() -> dict[str, Glyph]:
    """Return each character's dots. In the font, they stand below the character; '#' is lit."""
    return {character: tuple(int(row.translate(_DOTS_TO_BITS), 2) for row in rows)
            for block in _read_blocks(_FONT)
            for character, *rows in zip(*map(str.split, block), strict=True)}


def _rom_lines(name: str) -> dict[int, str]:
    """Return a ROM's lines of characters by their first code, including inherited lines."""
    heading, *lines = _ROM_BLOCKS[name]
    inherited_lines = _rom_lines(heading.split()[2]) if heading.split()[2:] else {}
    return inherited_lines | {int(line[:2], 16): line[3:] for line in lines}


@functools.cache
def characters(name: str) -> dict[int, str]:
    """Return a ROM's characters by code. A code that is missing is blank."""
    return {first_code + offset: character for first_code, line in _rom_lines(name).items()
            for offset, character in enumerate(line) if character != " "}


@functools.cache
def load(name: str) -> dict[int, Glyph]:
    """Return a ROM's glyphs by code, moved down to its top dot row. A missing code is blank."""
    top_row = int(_ROM_BLOCKS[name][0].split()[1])

    def move_down(shape: Glyph) -> Glyph:
        # Leave a letter with a descender where it is, since it has no room to move down.
        return shape if any(shape[_CELL_HEIGHT - top_row:]) else (0,) * top_row + shape

    return {code: move_down(_read_font()[character])
            for code, character in characters(name).items()}
