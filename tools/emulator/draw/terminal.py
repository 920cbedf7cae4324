# SPDX-License-Identifier: GPL-2.0
"""Draw a panel with block characters, as large as the terminal allows."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from panel import CELL_WIDTH, Dot, Dots, Panel


@dataclass(frozen=True)
class Style:
    """How many dots a character holds, and the character for each pattern of them."""

    across: int
    down: int
    # Indexed by a bit for each dot, in reading order from bit 0.
    characters: str

    def character(self, tile: Sequence[Dot], ink: Dot) -> str:
        return self.characters[sum(1 << place for place, dot in enumerate(tile) if dot == ink)]


def _braille(pattern: int) -> str:
    unicode_bits = (0, 3, 1, 4, 2, 5, 6, 7)
    return chr(0x2800 + sum((pattern >> place & 1) << bit
                            for place, bit in enumerate(unicode_bits)))


HALF_BLOCKS = Style(1, 2, " ▀▄█")
QUADRANTS = Style(2, 2, " ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█")
BRAILLE = Style(2, 4, "".join(map(_braille, range(256))))

# Numbers in the 256-colour palette.
_BACKLIT = {Dot.GAP: 154, Dot.UNLIT: 148, Dot.HALF_LIT: 70, Dot.LIT: 233}
_DARK = {Dot.GAP: 101, Dot.UNLIT: 65, Dot.HALF_LIT: 239, Dot.LIT: 232}
_OLED = {Dot.GAP: 16, Dot.UNLIT: 233, Dot.HALF_LIT: 100, Dot.LIT: 227}
_CUBE_START, _CUBE_SIDE = 16, 6

_CELL_PITCH = CELL_WIDTH + 1
_MARGIN = 2


def _tiles(dots: Dots, style: Style, margin: int) -> Iterator[list[list[Dot]]]:
    """Yield lines of tiles: the dots that one character holds."""
    height, width = len(dots), len(dots[0])
    for top in range(-margin, height + margin, style.down):
        yield [[dots[y][x] if 0 <= y < height and 0 <= x < width else Dot.GAP
                for y in range(top, top + style.down) for x in range(left, left + style.across)]
               for left in range(-margin, width + margin, style.across)]


def _plain_character(tile: list[Dot], style: Style) -> str:
    return "▒" if max(tile) == Dot.HALF_LIT else style.character(tile, Dot.LIT)


def _framed(lines: list[str]) -> list[str]:
    edge = "─" * len(lines[0])
    return [f"┌{edge}┐", *(f"│{line}│" for line in lines), f"└{edge}┘"]


def _coloured_character(tile: list[Dot], style: Style, palette: dict[Dot, int]) -> tuple[str, str]:
    """Return an escape sequence and the character to print with it."""
    if style.across > 1:
        # A character has two colours: too few to tell gaps from unlit dots beside lit ones.
        tile = [max(dot, Dot.UNLIT) for dot in tile]
    ink, paper = max(tile), min(tile)
    if paper == ink and style is BRAILLE and ink == Dot.LIT:
        paper = Dot.UNLIT  # A solid block would stand out among round dots.
    # A background colour fills the whole character, but a font's full block may leave seams.
    character = " " if paper == ink else style.character(tile, ink)
    return f"\x1b[38;5;{palette[ink]};48;5;{palette[paper]}m", character


def _coloured_line(tiles: list[list[Dot]], style: Style, palette: dict[Dot, int]) -> str:
    characters = (_coloured_character(tile, style, palette) for tile in tiles)
    return "".join(escape + "".join(character for _, character in run) for escape, run
                   in itertools.groupby(characters, key=lambda pair: pair[0])) + "\x1b[0m"


def _layout(columns: int, room: int) -> tuple[Style, int, int]:
    """Return the style, the margin in dots and the cells in a line that suit room characters."""
    for style in (HALF_BLOCKS, QUADRANTS):
        for margin in (_MARGIN, 0):
            if columns * _CELL_PITCH - 1 + 2 * margin <= room * style.across:
                return style, margin, columns
    # Braille is no narrower than quadrants, but half as tall, which leaves room to fold the panel.
    most_cells = max(1, (room * BRAILLE.across + 1 - 2 * _MARGIN) // _CELL_PITCH)
    pieces = -(-columns // most_cells)
    return BRAILLE, _MARGIN, -(-columns // pieces)


def _palette(panel: Panel) -> dict[Dot, int]:
    if panel.oled:
        return _OLED
    if not panel.backlight:
        return _DARK
    if not panel.colour:
        return _BACKLIT

    # A backlight looks paler through the LCD, which leaves room for darker shades of it.
    red, green, blue = (2 + round(part / 255 * 3) for part in panel.colour)
    gap = _CUBE_START + (red * _CUBE_SIDE + green) * _CUBE_SIDE + blue
    darker = _CUBE_SIDE ** 2 + _CUBE_SIDE + 1
    return _BACKLIT | {Dot.GAP: gap, Dot.UNLIT: gap - darker, Dot.HALF_LIT: gap - 2 * darker}


def draw(panel: Panel, width: int, colour: bool) -> list[str]:
    """Return the drawing's lines. A panel too wide for any style comes in pieces, left first."""
    style, margin, cells = _layout(panel.columns, width if colour else width - len("││"))
    palette = _palette(panel)
    # An even pitch makes a glyph come out the same in every row of blocks.
    row_gap = 2 - panel.cell_height % 2
    lines: list[str] = []
    for first in range(0, panel.columns, cells):
        tiles = _tiles(panel.dots(row_gap, slice(first, first + cells)), style, margin)
        if first:
            lines.append(f"from column {first}:"[:width])
        if colour:
            lines += [_coloured_line(line, style, palette) for line in tiles]
        else:
            lines += _framed(["".join(_plain_character(tile, style) for tile in line)
                              for line in tiles])
    return lines
