# SPDX-License-Identifier: GPL-2.0
"""Draw a panel with block characters, as large as the terminal allows."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from panel import CELL_WIDTH, Dot, Dots, Panel


@dataclass(frozen=True)
class Style:
    """How a tile is drawn. A tile is the rectangle of dots that one terminal character shows."""

    dots_across: int
    dots_down: int
    # Indexed by the pattern of dots, with one bit for each dot, in reading order from bit 0.
    characters: str

    def choose_character(self, tile: Sequence[Dot], ink: Dot) -> str:
        return self.characters[sum(1 << index for index, dot in enumerate(tile) if dot == ink)]


def _make_braille_character(pattern: int) -> str:
    # Unicode does not number the dots in reading order. This is its bit for each of ours.
    unicode_bits = (0, 3, 1, 4, 2, 5, 6, 7)
    return chr(0x2800 + sum((pattern >> index & 1) << bit
                            for index, bit in enumerate(unicode_bits)))


HALF_BLOCKS = Style(1, 2, " ▀▄█")
QUADRANTS = Style(2, 2, " ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█")
BRAILLE = Style(2, 4, "".join(map(_make_braille_character, range(256))))

# Colours, as numbers in the terminal's 256-colour palette. A blinking cursor's cell is HALF_LIT.
# The values of Dot rise from GAP to LIT, so max() and min() can compare dots.
_BACKLIT_PALETTE = {Dot.GAP: 154, Dot.UNLIT: 148, Dot.HALF_LIT: 70, Dot.LIT: 233}
_BACKLIGHT_OFF_PALETTE = {Dot.GAP: 101, Dot.UNLIT: 65, Dot.HALF_LIT: 239, Dot.LIT: 232}
_OLED_PALETTE = {Dot.GAP: 16, Dot.UNLIT: 233, Dot.HALF_LIT: 100, Dot.LIT: 227}
# From number 16 on, the palette is a cube with six levels each of red, green and blue.
_CUBE_START, _CUBE_SIDE = 16, 6

_CELL_PITCH = CELL_WIDTH + 1
_MARGIN = 2


def _tiles(dots: Dots, style: Style, margin: int) -> Iterator[list[list[Dot]]]:
    """Yield the tiles of each line of the terminal."""
    height, width = len(dots), len(dots[0])
    for top in range(-margin, height + margin, style.dots_down):
        yield [[dots[y][x] if 0 <= y < height and 0 <= x < width else Dot.GAP
                for y in range(top, top + style.dots_down)
                for x in range(left, left + style.dots_across)]
               for left in range(-margin, width + margin, style.dots_across)]


def _plain_character(tile: list[Dot], style: Style) -> str:
    return "▒" if max(tile) == Dot.HALF_LIT else style.choose_character(tile, Dot.LIT)


def _add_frame(lines: list[str]) -> list[str]:
    edge = "─" * len(lines[0])
    return [f"┌{edge}┐", *(f"│{line}│" for line in lines), f"└{edge}┘"]


def _coloured_character(tile: list[Dot], style: Style, palette: dict[Dot, int]) -> tuple[str, str]:
    """Return an escape sequence and the character to print with it."""
    if style.dots_across > 1:
        # Draw gaps as unlit dots. A character has two colours, too few for gap, unlit and lit.
        tile = [max(dot, Dot.UNLIT) for dot in tile]
    ink, paper = max(tile), min(tile)
    if paper == ink and style is BRAILLE and ink == Dot.LIT:
        paper = Dot.UNLIT  # A solid block would stand out among round dots.
    # Draw a tile of one colour as a space, because a font's full block may leave seams.
    character = " " if paper == ink else style.choose_character(tile, ink)
    return f"\x1b[38;5;{palette[ink]};48;5;{palette[paper]}m", character


def _coloured_line(tiles: list[list[Dot]], style: Style, palette: dict[Dot, int]) -> str:
    characters = (_coloured_character(tile, style, palette) for tile in tiles)
    return "".join(escape + "".join(character for _, character in run) for escape, run
                   in itertools.groupby(characters, key=lambda pair: pair[0])) + "\x1b[0m"


def _choose_layout(columns: int, max_width: int) -> tuple[Style, int, int]:
    """Return (style, margin in dots, cells per line) for a drawing at most max_width wide."""
    for style in (HALF_BLOCKS, QUADRANTS):
        for margin in (_MARGIN, 0):
            if columns * _CELL_PITCH - 1 + 2 * margin <= max_width * style.dots_across:
                return style, margin, columns
    # Split the panel into pieces, and use Braille: it is as wide as quadrants but half as tall.
    max_cells = max(1, (max_width * BRAILLE.dots_across + 1 - 2 * _MARGIN) // _CELL_PITCH)
    piece_count = math.ceil(columns / max_cells)
    return BRAILLE, _MARGIN, math.ceil(columns / piece_count)


def _choose_palette(panel: Panel) -> dict[Dot, int]:
    if panel.oled:
        return _OLED_PALETTE
    if not panel.backlight:
        return _BACKLIGHT_OFF_PALETTE
    if not panel.colour:
        return _BACKLIT_PALETTE

    # Use the pale half of the palette's 6x6x6 colour cube, because a backlight looks pale through
    # the LCD. That also leaves darker shades of the same colour for the dots.
    red, green, blue = (2 + round(part / 255 * 3) for part in panel.colour)
    gap = _CUBE_START + (red * _CUBE_SIDE + green) * _CUBE_SIDE + blue
    one_shade_darker = _CUBE_SIDE ** 2 + _CUBE_SIDE + 1
    return _BACKLIT_PALETTE | {Dot.GAP: gap, Dot.UNLIT: gap - one_shade_darker,
                               Dot.HALF_LIT: gap - 2 * one_shade_darker}


def draw(panel: Panel, width: int, colour: bool) -> list[str]:
    """Return the drawing's lines. A panel too wide for any style is split, left part first."""
    inner_width = width if colour else width - len("││")
    style, margin, cells_per_line = _choose_layout(panel.columns, inner_width)
    palette = _choose_palette(panel)
    # Make a row and its gap an even number of dots high, so that a letter looks alike in each row.
    row_gap = 2 - panel.cell_height % 2
    lines: list[str] = []
    for first_column in range(0, panel.columns, cells_per_line):
        dots = panel.dots(row_gap, slice(first_column, first_column + cells_per_line))
        tiles = _tiles(dots, style, margin)
        if first_column:
            lines.append(f"from column {first_column}:"[:width])
        if colour:
            lines += [_coloured_line(line, style, palette) for line in tiles]
        else:
            lines += _add_frame(["".join(_plain_character(tile, style) for tile in line)
                                 for line in tiles])
    return lines
