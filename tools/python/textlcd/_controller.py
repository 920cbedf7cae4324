# SPDX-License-Identifier: GPL-2.0
"""Turn the HD44780 instructions and data that the older libraries send into driver calls."""

from __future__ import annotations

import errno
import os
from collections.abc import Iterable
from threading import RLock

from . import _abi as abi
from ._cells import to_cells
from ._device import find_sysfs_directory, open_device
from ._layout import Layout, step_address_counter
from .display import read_lines

# The highest set bit identifies an HD44780 instruction. The bits below it are its options.
CLEAR = 0x01
HOME = 0x02
ENTRY_MODE, ENTRY_INCREMENT, ENTRY_SHIFT = 0x04, 0x02, 0x01
CONTROL, CONTROL_DISPLAY, CONTROL_CURSOR, CONTROL_BLINK = 0x08, 0x04, 0x02, 0x01
MOVE, MOVE_DISPLAY, MOVE_RIGHT = 0x10, 0x08, 0x04
FUNCTION_SET = 0x20
GLYPH_ADDRESS = 0x40
TEXT_ADDRESS = 0x80

_TO_RAW_CODES = {code: abi.RAW_CODE_BASE + code for code in range(256)}
_CONTROL_TO_MODE = {CONTROL_DISPLAY: abi.MODE_DISPLAY, CONTROL_CURSOR: abi.MODE_CURSOR,
                    CONTROL_BLINK: abi.MODE_BLINK}


def require_text(text: Iterable[str]) -> str:
    """Return a string or a list of characters as a string. Refuse anything else, with advice."""
    try:
        return "".join(text)
    except TypeError:
        raise TypeError(f"the text must be a str, not {text!r:.40}; use str() on a number, or "
                        "decode() on bytes") from None


def as_rom_codes(text: str) -> str:
    """Make each character below 256 stand for that code of the ROM."""
    return text.translate(_TO_RAW_CODES)


def _find_display(bus: int, address: int | None) -> str | None:
    """Return the /dev path of the display at an I2C address, or on GPIO if `address` is None.

    A machine's only display matches any address. Return None if $TEXTLCD_DEVICE is set or there
    is no display, which leaves the choice to open_device().
    """
    if os.environ.get("TEXTLCD_DEVICE") or not os.path.isdir("/dev"):
        return None
    paths = sorted("/dev/" + name for name in os.listdir("/dev")
                   if name.startswith("lcd") and name[3:].isdigit())
    if len(paths) < 2:
        return paths[0] if paths else None

    def is_wired_as_requested(path: str) -> bool:
        parent = find_sysfs_directory(path) + "/device"
        if address is None:
            return not os.path.realpath(parent + "/subsystem").endswith("/i2c")
        return os.path.realpath(parent).endswith(f"/{bus}-{address:04x}")

    matching_paths = list(filter(is_wired_as_requested, paths))
    if len(matching_paths) != 1:
        where = "on GPIO" if address is None else f"at {address:#04x} on I2C bus {bus}"
        raise OSError(errno.ENOENT, f"Cannot tell which display is the one {where}. Set "
                                    f"TEXTLCD_DEVICE to one of {', '.join(paths)}")
    return matching_paths[0]


class Controller:
    """Acts as an HD44780. Changes made in a `with` block go to the driver when the block ends.

    Only the cells that a script writes are sent, so other programs can use the other rows.
    """

    def __init__(self, bus: int, address: int | None, size: tuple[int, int] | None = None) -> None:
        self._device = open_device(_find_display(bus, address), truncate=True, size=size,
                                   address=address)
        rows, columns, self._line_length, self._slots, self._glyph_height, self._features = (
            self._device.info)
        self._layout = Layout(rows, columns)
        # The first cell of each row, and the first cell beyond its right edge.
        self._row_boundaries = {self._layout.find_cell(row, column)
                                for row in range(rows) for column in (0, columns)}
        self._lock = RLock()

        self._cell = 0  # the address counter, as an index into the memory (see _layout.py)
        self._glyph_address: int | None = None  # None unless data goes to the glyph memory
        self._step = 1  # what each write adds to the address: 1 or -1
        self._shifts_on_entry = False
        self._modes = abi.MODE_DISPLAY
        self.last_backlight: bool | None = None  # as last set here; other programs can change it

        # Changes that have yet to be sent.
        self._pending_cells: dict[int, str] = {}
        self._pending_glyphs: dict[int, bytearray] = {}
        self._pending_shift = 0

        self.execute(CLEAR)
        self._device.ioctl(abi.SET_MODE, self._modes, abi.ALL_MODES)

    def __enter__(self) -> Controller:
        self._lock.acquire()
        return self

    def __exit__(self, *exception: object) -> None:
        try:
            self._send_changes()
        finally:
            self._lock.release()

    def lines(self) -> list[str]:
        return read_lines(self._device)

    def finish_clear(self) -> None:
        """Erase the old text now. To avoid flicker, CLEAR leaves it in view for a moment."""
        self._device.end_replacement()

    def to_cells(self, text: str) -> str:
        return to_cells(text, self._device.rom, self._slots)

    def set_backlight(self, on: bool) -> None:
        if self._features & abi.FEATURES["backlight"]:
            self._device.write(abi.BACKLIGHT_ON if on else abi.BACKLIGHT_OFF)
        self.last_backlight = on

    def move_to(self, row: int, column: int, width: int) -> None:
        """Move to the address that a library computes for a display of `width` columns."""
        if self._layout.controllers == 2:
            self._cell = self._layout.find_cell(row, column % self._layout.line_length)
            self._glyph_address = None
        else:
            self.execute(TEXT_ADDRESS | (0, 0x40, width, 0x40 + width)[row] + column)

    def execute(self, instruction: int) -> None:
        """Carry out an instruction. "Function set" is ignored: the driver sets the bus width."""
        if instruction & TEXT_ADDRESS:
            self._cell, self._glyph_address = self._address_to_cell(instruction & 0x7F), None
        elif instruction & GLYPH_ADDRESS:
            self._glyph_address = instruction & 0x3F
        elif instruction & FUNCTION_SET:
            pass
        elif instruction & MOVE:
            count = 1 if instruction & MOVE_RIGHT else -1
            if instruction & MOVE_DISPLAY:
                self._pending_shift += count
            else:
                self._cell = step_address_counter(self._cell, count)
        elif instruction & CONTROL:
            self._modes = sum(mode for bit, mode in _CONTROL_TO_MODE.items() if instruction & bit)
            self._send_changes()
            self._device.ioctl(abi.SET_MODE, self._modes, abi.ALL_MODES)
        elif instruction & ENTRY_MODE:
            self._step = 1 if instruction & ENTRY_INCREMENT else -1
            self._shifts_on_entry = bool(instruction & ENTRY_SHIFT)
        elif instruction & HOME:
            self._cell, self._glyph_address, self._pending_shift = 0, None, 0
            self._device.ioctl(abi.HOME)
        elif instruction & CLEAR:
            self._cell, self._glyph_address, self._pending_shift, self._step = 0, None, 0, 1
            self._pending_cells.clear()
            self._device.begin_replacement()

    def write(self, cells: str, may_shift: bool = True) -> None:
        """Write data at the address counter: one character for each cell, or for each glyph row."""
        for char in cells:
            if self._glyph_address is not None:
                self._write_glyph_row(self._glyph_address, ord(char) & 0x1F)
                self._glyph_address = (self._glyph_address + self._step) % 64
                continue
            self._pending_cells[self._cell] = char
            self._cell = step_address_counter(self._cell, self._step)
            if self._shifts_on_entry and may_shift:
                self._pending_shift -= self._step

    def _address_to_cell(self, address: int) -> int:
        line, offset = divmod(address, 0x40)
        if self._layout.rows > 1:
            return step_address_counter(line * 40, min(offset, 40))
        # Most 16x1 displays are wired as an 8x2, so scripts write the right half as line 2.
        return 8 + offset if line and self._layout.columns == 16 else address % 80

    def _write_glyph_row(self, address: int, dots: int) -> None:
        slot, row = divmod(address, 8 if self._glyph_height == 8 else 16)
        if slot < self._slots and row < self._glyph_height:
            if slot not in self._pending_glyphs:
                _, old_dots = self._device.ioctl(abi.GET_GLYPH, slot, b"")
                self._pending_glyphs[slot] = bytearray(old_dots)
            self._pending_glyphs[slot][row] = dots

    def _send_changes(self) -> None:
        glyphs, self._pending_glyphs = self._pending_glyphs, {}
        cells, self._pending_cells = self._pending_cells, {}
        shift, self._pending_shift = self._pending_shift % self._line_length, 0
        for slot, dots in glyphs.items():
            self._device.ioctl(abi.SET_GLYPH, slot, bytes(dots))

        text = ""
        for row, column, run in self._group_into_runs(cells):
            if column < self._layout.columns:
                text += abi.cursor_position_escape(row, column) + run
            else:
                self._write_off_screen(row, column, run)
        # Always shift right: the memory is a ring, so this reaches any position. The driver
        # shifts left instead if that takes fewer instructions.
        text += abi.SHIFT_RIGHT * shift

        if self._modes & (abi.MODE_CURSOR | abi.MODE_BLINK):
            row, column = self._layout.find_position(self._cell)
            if column < self._layout.columns:
                text += abi.cursor_position_escape(row, column)
            else:
                self._device.write(text)
                self._write_backwards(row, column, "")  # This only moves the cursor off the screen.
                return
        self._device.write(text)

    def _group_into_runs(self, cells: dict[int, str]) -> list[tuple[int, int, str]]:
        """Return runs of adjacent cells as row, column and text, split at the display's edge."""
        runs: list[tuple[int, int, list[str]]] = []
        for cell in sorted(cells):
            if cell - 1 not in cells or cell in self._row_boundaries:
                runs.append((*self._layout.find_position(cell), []))
            runs[-1][2].append(cells[cell])
        return [(row, column, "".join(run)) for row, column, run in runs]

    def _write_off_screen(self, row: int, column: int, run: str) -> None:
        """Write to the memory beyond the edge of the display, which a shift brings into view."""
        if column + len(run) > self._line_length:  # A US2066's lines can be shorter than 40 cells.
            return
        # WRITE_CELLS does not translate, so use it only for raw codes and for the ASCII characters
        # that have their ASCII code in the ROM.
        if all(" " <= char <= "z" and char != "\\" or ord(char) >> 8 == abi.RAW_CODE_BASE >> 8
               for char in run):
            codes = bytes(ord(char) & 0xFF for char in run)
            self._device.ioctl(abi.WRITE_CELLS, row, column, len(codes), codes)
        else:
            self._write_backwards(row, column + len(run) - 1, run[::-1])

    def _write_backwards(self, row: int, column: int, text: str) -> None:
        """Write text leftwards from a column beyond the edge of the display.

        The driver lets the cursor leave the screen only in right-to-left or autoshift mode.
        """
        self._device.ioctl(abi.SET_MODE, abi.MODE_RIGHT_TO_LEFT, abi.MODE_RIGHT_TO_LEFT)
        try:
            self._device.ioctl(abi.SET_CURSOR, row, self._layout.columns - 1)
            self._device.ioctl(abi.MOVE_CURSOR, column - self._layout.columns + 1)
            self._device.write(text)
        finally:
            self._device.ioctl(abi.SET_MODE, 0, abi.MODE_RIGHT_TO_LEFT)
