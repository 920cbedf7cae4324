# SPDX-License-Identifier: GPL-2.0
"""Reduce text to one character for each cell, so that len() and slices count cells."""

import sys

# Characters that take no cell. The ranges are the same as in the driver's font/width.c.
ZERO_WIDTH = (
    (0xAD, 0xAD), (0x300, 0x36F), (0x483, 0x489), (0x591, 0x5BD), (0x5BF, 0x5BF),
    (0x5C1, 0x5C2), (0x5C4, 0x5C5), (0x5C7, 0x5C7), (0x610, 0x61A), (0x61C, 0x61C),
    (0x64B, 0x65F), (0x670, 0x670), (0xE31, 0xE31), (0xE34, 0xE3A), (0xE47, 0xE4E),
    (0x180B, 0x180F), (0x1AB0, 0x1AFF), (0x1DC0, 0x1DFF), (0x200B, 0x200F), (0x202A, 0x202E),
    (0x2060, 0x206F), (0x20D0, 0x20FF), (0x2DE0, 0x2DFF), (0x302A, 0x302D), (0x3099, 0x309A),
    (0xFE00, 0xFE0F), (0xFE20, 0xFE2F), (0xFEFF, 0xFEFF), (0x1F3FB, 0x1F3FF),
    (0xE0001, 0xE007F), (0xE0100, 0xE01EF),
)
_ZERO_WIDTH_CODES = {code for first, last in ZERO_WIDTH for code in range(first, last + 1)}
_ZERO_WIDTH_JOINER = "\u200d"
_FLAG_SYMBOL = "⚑"  # what the driver shows for any country's flag emoji

# These ROMs show a voiced kana in two cells: the base, and then its mark.
_KANA_ROMS = ("a00", "st7032", "us2066-c")
_SPACING_KANA_MARKS = {0x3099: 0x309B, 0x309A: 0x309C}


def _is_regional_indicator(char: str) -> bool:
    return "\U0001f1e6" <= char <= "\U0001f1ff"


def _is_pictograph(char: str) -> bool:
    return "\u2190" <= char <= "\u2bff" or "\U0001f000" <= char <= "\U0001faff"


def _continues_emoji(base: str, last_combined: str, char: str) -> bool:
    """Return True if `char` belongs to the emoji that `base` began. A flag is two indicators."""
    if _is_regional_indicator(char):
        return _is_regional_indicator(base) and not last_combined
    return last_combined == _ZERO_WIDTH_JOINER and _is_pictograph(base) and _is_pictograph(char)


def _replace_unprintable(char: str, glyph_slots: int) -> str:
    """Replace a character that the driver would treat as a control or drop. Keep glyph codes."""
    if ord(char) < glyph_slots:
        return char
    if "\t" <= char <= "\r":
        return " "
    if char < " " or "\x7f" <= char < "\xa0" or "\ud800" <= char <= "\udfff":
        return "?"
    return _FLAG_SYMBOL if _is_regional_indicator(char) else char


def to_cells(text: str, rom: str, glyph_slots: int, limit: int = sys.maxsize) -> str:
    """Return the first `limit` cells of a line, combining characters as the driver does."""
    if text.isascii() and text.isprintable():
        return text[:limit]

    from unicodedata import normalize

    cells: list[str] = []
    base = ""  # the character that began the last cell
    last_combined = ""  # the last character that was added to that cell
    for char in text:
        if ord(char) in _ZERO_WIDTH_CODES:
            last_combined = char
            if cells:
                cells[-1] = normalize("NFC", cells[-1] + char)[0]
        elif _continues_emoji(base, last_combined, char):
            last_combined = char
        elif len(cells) == limit:
            break
        else:
            base, last_combined = char, ""
            cells.append(_replace_unprintable(char, glyph_slots))

    if rom in _KANA_ROMS:
        cells = [normalize("NFD", cell).translate(_SPACING_KANA_MARKS)
                 if "が" <= cell <= "ゔ" or "ガ" <= cell <= "ヺ" else cell for cell in cells]
    return "".join(cells)[:limit]
