# SPDX-License-Identifier: GPL-2.0
"""A virtual display's text, cursor, modes and glyphs, which behave as the driver's do."""

import math
import re
from typing import Any

from . import _abi as abi
from ._layout import CONTROLLER_CELLS, Layout, step_address_counter

# The driver's table of ROM A00, from code 0x20. Spaces after the first mark unused codes.
_ROM = ("".join(map(chr, range(0x20, 0x7E))).replace("\\", "¥") + "→←" + " " * 32 +
        " 。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソ"
        "タチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン゛°"
        "αäβεµσρ √  ˣ¢  ö  θ∞ΩüΣπ  千万円÷ █")
_ROM_CHARS = {abi.RAW_CODE_BASE + 0x20: " "} | {
    abi.RAW_CODE_BASE + code: char for code, char in enumerate(_ROM, 0x20) if char != " "}
_ROM_CODES = {char: raw - abi.RAW_CODE_BASE for raw, char in _ROM_CHARS.items()}

# One of the escapes that the package sends, or a character.
_TOKEN = re.compile(r"\x1b(?:\[(\d+);(\d+)H|\[L.|.)|.", re.DOTALL)


class Screen:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.modes = abi.MODE_DISPLAY
        self.glyphs = [bytes(8)] * 8
        self.has_text = False
        self._row = self._column = 0
        # A newline on the last row is only counted. It scrolls when the next character arrives.
        self._pending_scrolls = 0
        self._saved_cursor = (0, 0, 0)
        self.clear()

    def clear(self) -> None:
        self._cells = [" "] * CONTROLLER_CELLS * self.layout.controllers
        self._go_home()

    def write(self, text: str, cuts_long_lines: bool = False) -> None:
        for token in _TOKEN.finditer(text):
            if token[1]:
                self._place_cursor(int(token[1]) - 1, int(token[2]) - 1)
                continue
            match token[0]:
                case abi.CLEAR_SCREEN:
                    self.clear()
                case abi.SAVE_CURSOR:
                    self._saved_cursor = self._row, self._column, self._pending_scrolls
                case abi.RESTORE_CURSOR:
                    self._row, self._column, self._pending_scrolls = self._saved_cursor
                case abi.SHIFT_RIGHT:
                    self._shift(1)
                case "\n":
                    self._start_new_row()
                case glyph_code if glyph_code < " ":
                    self._put(chr(abi.RAW_CODE_BASE + ord(glyph_code)), cuts_long_lines)
                case char:
                    self._put(char, cuts_long_lines)

    def read(self) -> str:
        return "".join("".join(self._cells[cell] for cell in self._list_cells(row)) + "\n"
                       for row in range(self.layout.rows)).translate(_ROM_CHARS)

    def ioctl(self, request: abi.Request, *fields: Any) -> tuple[Any, ...]:
        match request, *fields:
            case [abi.CLEAR]:
                self.clear()
            case [abi.HOME]:
                self._go_home()
            case [abi.GET_CURSOR]:
                return self._row, self._column
            case abi.SET_CURSOR, row, column:
                self._place_cursor(row, column)
            case abi.MOVE_CURSOR, count:
                self._move_cursor(count)
            case [abi.GET_MODE]:
                return self.modes, abi.ALL_MODES
            case abi.SET_MODE, flags, mask:
                self.modes = self.modes & ~mask | flags & mask
                if self.modes & abi.ENTRY_MODES:
                    self._pending_scrolls = 0
            case abi.SHIFT, count, controller_mask:
                self._shift(count, controller_mask)
            case abi.GET_SHIFT, _, controller_mask:
                return self._shifts[controller_mask >> 1], controller_mask
            case abi.SET_GLYPH, slot, dots:
                self.glyphs[slot] = dots[:8].ljust(8, b"\0")
            case abi.GET_GLYPH, slot, _:
                return slot, self.glyphs[slot]
            case abi.WRITE_CELLS, row, column, _, codes:
                self.has_text = True
                for offset, code in enumerate(codes):
                    cell = self.layout.find_cell(row, column + offset)
                    self._cells[cell] = chr(abi.RAW_CODE_BASE + code)
            case abi.READ_CELLS, row, column, count, _:
                return row, column, count, bytes(
                    _find_code(self._cells[self.layout.find_cell(row, column + offset)])
                    for offset in range(count))
        return fields

    def list_visible_cells(self) -> list[list[tuple[str | bytes, int]]]:
        """Return what the display shows, in the format of Picture.cells."""
        if not self.modes & abi.MODE_DISPLAY:
            return [[(" ", 0)] * self.layout.columns] * self.layout.rows
        cursor = self._find_cursor_cell()
        # After the last column of a 20x4, the address counter points into another visible row.
        # The driver hides the cursor then, so that it does not appear in the wrong place.
        if (self._column >= self.layout.columns and not self.modes & abi.ENTRY_MODES and
                self.layout.find_position(cursor)[1] < self.layout.columns):
            cursor = -1
        cursor_modes = self.modes & (abi.MODE_CURSOR | abi.MODE_BLINK)
        return [[(self._get_char_or_dots(cell), cursor_modes if cell == cursor else 0)
                 for cell in map(self._apply_shift, self._list_cells(row))]
                for row in range(self.layout.rows)]

    def _get_char_or_dots(self, cell: int) -> str | bytes:
        char = self._cells[cell]
        code = ord(char) - abi.RAW_CODE_BASE
        if 0 <= code < 16:
            return self.glyphs[code % 8]
        return _ROM_CHARS.get(ord(char), " ") if 0 <= code < 256 else char

    def _list_cells(self, row: int) -> list[int]:
        return [self.layout.find_cell(row, column) for column in range(self.layout.columns)]

    def _apply_shift(self, cell: int) -> int:
        length = self.layout.line_length
        return cell - cell % length + (cell - self._shifts[cell // CONTROLLER_CELLS]) % length

    def _shift(self, count: int, controller_mask: int = 0) -> None:
        length = self.layout.line_length
        for index, shift in enumerate(self._shifts):
            if not controller_mask or controller_mask >> index & 1:
                # Unlike %, fmod() keeps the sign, as the driver does.
                self._shifts[index] = int(math.fmod(shift + math.fmod(count, length), length))

    def _go_home(self) -> None:
        self._shifts = [0] * self.layout.controllers
        self._place_cursor(0, 0)

    def _place_cursor(self, row: int, column: int) -> None:
        self._row, self._column, self._pending_scrolls = row, column, 0

    def _find_cursor_cell(self) -> int:
        if self._column == self.layout.columns:
            return step_address_counter(self.layout.find_cell(self._row, self._column - 1), 1)
        return self.layout.find_cell(self._row, self._column)

    def _move_cursor(self, count: int) -> None:
        rows, columns = self.layout.rows, self.layout.columns
        if self.modes & abi.ENTRY_MODES:
            cell = step_address_counter(self._find_cursor_cell(), count)
            position = self.layout.find_position(cell)
        else:
            index = self._row * columns + min(self._column, columns) + count
            position = divmod(min(max(index, 0), rows * columns - 1), columns)
        self._place_cursor(*position)

    def _start_new_row(self) -> None:
        if self._row + 1 < self.layout.rows or self.modes & abi.ENTRY_MODES:
            self._place_cursor((self._row + 1) % self.layout.rows, 0)
        else:
            self._pending_scrolls = min(self._pending_scrolls + 1, self.layout.rows)

    def _scroll(self) -> None:
        rows = [self._list_cells(row) for row in range(self.layout.rows)]
        for upper, lower in zip(rows, rows[1:]):
            for target, source in zip(upper, lower):
                self._cells[target] = self._cells[source]
        for cell in rows[-1]:
            self._cells[cell] = " "

    def _put(self, char: str, cuts_long_lines: bool) -> None:
        self.has_text = True
        if self.modes & abi.ENTRY_MODES:
            step = -1 if self.modes & abi.MODE_RIGHT_TO_LEFT else 1
            cell = self._find_cursor_cell()
            self._cells[cell] = char
            self._move_cursor(step)
            if self.modes & abi.MODE_AUTOSHIFT:
                self._shift(-step, 1 << cell // CONTROLLER_CELLS)
            return

        if self._column >= self.layout.columns and not self._pending_scrolls:
            if cuts_long_lines:
                return
            self._start_new_row()
        if self._pending_scrolls:
            for _ in range(self._pending_scrolls):
                self._scroll()
            self._place_cursor(self._row, 0)
        self._cells[self.layout.find_cell(self._row, self._column)] = char
        self._column += 1


def _find_code(char: str) -> int:
    code = ord(char) - abi.RAW_CODE_BASE
    return code if 0 <= code < 256 else _ROM_CODES.get(char, ord("?"))
