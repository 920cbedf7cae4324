# SPDX-License-Identifier: GPL-2.0
"""Turn what a virtual display shows into lines of text for a terminal."""

import functools
import unicodedata
from pathlib import Path
from typing import NamedTuple

from . import _abi as abi
from .display import BAR_CELLS

_Color = tuple[int, int, int]

_ALL_DOTS_ON = bytes([0x1F] * 8)
_GLYPH_AS_TEXT = "▒"
_WHITE = (255, 255, 255)
_YELLOW_GREEN = (175, 215, 0)  # the most common backlight
_BACKLIGHT_OFF_COLOR = (95, 135, 95)
_MARGIN_WIDTH = 3  # two spaces on the left of the picture, and one on the right


class Picture(NamedTuple):
    # cells[row][column] is (content, cursor). The content is a character or a glyph's dots.
    # The cursor is 0, except that the cursor's own cell has its MODE_* flags.
    cells: list[list[tuple[str | bytes, int]]]
    brightness: int
    color: _Color

    def blinks(self) -> bool:
        return any(cursor & abi.MODE_BLINK for row in self.cells for _, cursor in row)


class _Style(NamedTuple):
    """How dots are packed into the terminal's characters."""

    # bits[y][x] is the value of the dot at (x, y) within one terminal character. The values of
    # the dots that are on add up to an index into `characters`.
    bits: tuple[tuple[int, ...], ...]
    characters: str

    def measure_cell(self) -> tuple[int, int]:
        """Return (width, height), in terminal characters, of a 5x8 cell and the gap after it."""
        return 6 // len(self.bits[0]), 8 // len(self.bits)


# Largest first: half blocks, quadrants and braille.
_STYLES = (
    _Style(((1,), (2,)), " ▀▄█"),
    _Style(((1, 2), (4, 8)), " ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█"),
    _Style(((1, 8), (2, 16), (4, 32), (64, 128)), " " + "".join(map(chr, range(0x2801, 0x2900)))),
)


@functools.cache
def _load_font() -> dict[str, bytes]:
    """Return each character's dots."""
    # Compute the blocks of horizontal bars (0 to 5 dots wide), and then those of vertical bars.
    font = {char: bytes([0x1F << 5 - width & 0x1F] * 8) for width, char in enumerate(BAR_CELLS)}
    font |= {char: bytes(8 - height) + _ALL_DOTS_ON[:height]
             for height, char in enumerate("▁▂▃▄▅▆▇", 1)}
    text = Path(__file__).with_name("font.txt").read_text(encoding="utf-8")
    # After its heading, each paragraph is a line of characters with their dots drawn below them.
    for paragraph in text.split("\n\n")[1:]:
        for char, *rows in zip(*map(str.split, paragraph.splitlines())):
            dots = bytes(int(row.replace(".", "0").replace("#", "1"), 2) for row in rows)
            font[char] = dots[:8].ljust(8, b"\0")
    # These Cyrillic and Greek letters use the dots of the Latin letters that they look like.
    return font | {char: font[twin] for char, twin in zip(
        "АВЕКМНОРСТХаеорсухΑΒΕΖΗΙΚΜΝΟΡΤΥΧο\xa0", "ABEKMHOPCTXaeopcyxABEZHIKMNOPTYXo ")}


@functools.lru_cache(maxsize=1024)
def _render_cell(content: str | bytes, underline: bool, style: _Style) -> list[str]:
    """Return the terminal's lines for one cell."""
    dots = content if isinstance(content, bytes) else _load_font().get(content, bytes(8))
    if underline:
        dots = dots[:7] + _ALL_DOTS_ON[:1]
    grid = [f"{row:05b}0" for row in dots]

    def pack_dots(top: int, left: int) -> str:
        return style.characters[sum(bit for y, bits in enumerate(style.bits, top)
                                    for x, bit in enumerate(bits, left) if grid[y][x] == "1")]

    lines = ["".join(pack_dots(top, left) for left in range(0, 6, len(style.bits[0])))
             for top in range(0, 8, len(style.bits))]
    if isinstance(content, str) and content not in _load_font():
        # font.txt lacks this character, so print it as ordinary text in the middle of the cell.
        is_wide = unicodedata.east_asian_width(content) in "WF"
        lines[len(lines) // 2] = _make_printable(content).center(len(lines[0]) - is_wide)
    return lines


def _make_printable(content: str | bytes) -> str:
    if isinstance(content, bytes):
        return "█" if content == _ALL_DOTS_ON else _GLYPH_AS_TEXT if any(content) else " "
    return content if content.isprintable() else " "


def _make_color_escape(picture: Picture) -> str:
    """Return the escape for black on the backlight's colour, in the terminal's 256 colours."""
    # Lighten a coloured backlight to 95..255 in each channel, so that black text is readable.
    on_color = _YELLOW_GREEN if picture.color == _WHITE else [
        95 + channel * 160 // 255 for channel in picture.color]
    dimmed_color = [off + (on - off) * picture.brightness / 255
                    for off, on in zip(_BACKLIGHT_OFF_COLOR, on_color)]
    # Pick one of the palette's six levels for each channel: 0, 95, 135, 175, 215 or 255.
    red, green, blue = (max(0, round((channel - 55) / 40)) for channel in dimmed_color)
    return f"\x1b[0;1;38;5;16;48;5;{16 + 36 * red + 6 * green + blue}m"


def render_in_color(picture: Picture, width: int, height: int, blink_on: bool) -> list[str]:
    """Draw the display in the largest style that fits into the width and height.

    `blink_on` is true during the half of a blink in which the cursor fills its cell.
    """
    rows = [[(_ALL_DOTS_ON if cursor & abi.MODE_BLINK and blink_on else content,
              bool(cursor & abi.MODE_CURSOR)) for content, cursor in row] for row in picture.cells]
    for style in _STYLES:
        cell_width, cell_height = style.measure_cell()
        inner_width = len(rows[0]) * cell_width
        if inner_width + _MARGIN_WIDTH <= width and len(rows) * (cell_height + 1) + 1 <= height:
            lines = [blank := " " * inner_width]
            for row in rows:
                lines += map("".join, zip(*(_render_cell(*cell, style) for cell in row)))
                lines.append(blank)
            break
    else:  # No style fits, so use one ordinary character for each cell.
        lines = ["".join(f"\x1b[{4 if underline else 24}m{_make_printable(content)}"
                         for content, underline in row[:width - _MARGIN_WIDTH]) + "\x1b[24m"
                 for row in rows]
    return [f"{_make_color_escape(picture)}  {line} \x1b[0m" for line in lines]


def render_plain(picture: Picture) -> str:
    edge = "+" + "-" * len(picture.cells[0]) + "+"
    rows = ["|" + "".join(_make_printable(content) for content, _ in row) + "|"
            for row in picture.cells]
    return "\n".join([edge, *rows, edge + ("" if picture.brightness else " backlight off")])
