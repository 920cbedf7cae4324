# SPDX-License-Identifier: GPL-2.0
"""A replacement for RPLCD.i2c and RPLCD.gpio: `from textlcd.rplcd import CharLCD`."""

import re
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from types import SimpleNamespace
from typing import Any, NamedTuple

from . import _controller as hd44780
from ._controller import Controller, as_rom_codes, require_text

__all__ = ["Alignment", "BacklightMode", "CharLCD", "CursorMode", "ShiftMode", "cleared", "cursor"]

# Scripts for early versions of RPLCD write CursorMode.blink for "blink".
Alignment = SimpleNamespace(left="left", right="right")
BacklightMode = SimpleNamespace(active_high="active_high", active_low="active_low")
CursorMode = SimpleNamespace(hide="hide", line="line", blink="blink")
ShiftMode = SimpleNamespace(cursor="cursor", display="display")

# The arguments of RPLCD's two constructors, in order.
_I2C_ARGUMENTS = ("i2c_expander address expander_params port cols rows dotsize charmap "
                  "auto_linebreaks backlight_enabled").split()
_GPIO_ARGUMENTS = ("numbering_mode pin_rs pin_rw pin_e pins_data pin_backlight backlight_mode "
                   "backlight_enabled cols rows dotsize charmap auto_linebreaks "
                   "compat_mode").split()

_CURSOR_MODES = {"hide": 0, "line": hd44780.CONTROL_CURSOR, "blink": hd44780.CONTROL_BLINK}
_TEXT_ALIGN_MODES = {"left": hd44780.ENTRY_INCREMENT, "right": 0}
_WRITE_SHIFT_MODES = {"cursor": 0, "display": hd44780.ENTRY_SHIFT}

_LINE_BREAK = re.compile(r"(\r\n|\n\r|\r|\n)")
# RPLCD shows a control character as a space.
_CONTROLS_TO_SPACES = dict.fromkeys([*range(8, 32), *range(0x7F, 0xA0)], " ")
# Scripts write chr(223), "ß", for the degree sign and chr(255), "ÿ", for a block, because RPLCD
# shows those by default on the common ROM. So these two are sent as ROM codes, except for a "ß"
# within a word.
_MEANT_AS_ROM_CODE = re.compile(r"(?<![^\W\d])ß(?![a-z])|ÿ")


class LCDConfig(NamedTuple):
    rows: int
    cols: int
    dotsize: int


def _check_choice(name: str, value: str, choices: dict[str, int]) -> str:
    if value not in choices:
        raise ValueError(f"{name} must be {' or '.join(map(repr, choices))}, not {value!r}")
    return value


class CharLCD:
    """RPLCD's CharLCD, with the arguments of either constructor. Pins and charmap are ignored."""

    def __init__(self, *arguments: Any, **options: Any) -> None:
        is_i2c = (bool(arguments) and isinstance(arguments[0], str) or
                  "i2c_expander" in options or "address" in options)
        names = _I2C_ARGUMENTS if is_i2c else _GPIO_ARGUMENTS
        if len(arguments) > len(names) or options.keys() - names[len(arguments):]:
            raise TypeError(f"CharLCD() takes these arguments, once each: {', '.join(names)}")
        options.update(zip(names, arguments))
        # RPLCD sets the pin numbering, and scripts rely on that for their buttons and LEDs.
        gpio = sys.modules.get("RPi.GPIO")
        if gpio and options.get("numbering_mode") in (10, 11):  # GPIO.BOARD, GPIO.BCM
            gpio.setmode(options["numbering_mode"])

        self.lcd = LCDConfig(options.get("rows", 4), options.get("cols", 20),
                             options.get("dotsize", 8))
        self.auto_linebreaks: bool = options.get("auto_linebreaks", True)
        self._controller = Controller(options.get("port", 1), options.get("address"), self.lcd[:2])
        self._position = (0, 0)
        self._written_cells: dict[tuple[int, int], str] = {}  # like RPLCD's own copy of the screen
        self._just_wrapped = False
        self._display_enabled = True
        self._cursor_mode = "hide"
        self._text_align_mode = "left"
        self._write_shift_mode = "cursor"
        self.backlight_enabled = options.get("backlight_enabled", True)

    def close(self, clear: bool = False) -> None:
        """Finish any clear. As with RPLCD on I2C, the object can still be used afterwards."""
        if clear:
            self.clear()
        self._controller.finish_clear()

    def lines(self) -> list[str]:
        """Return the text of each row. RPLCD lacks this; it is for tests."""
        return self._controller.lines()

    @property
    def cursor_pos(self) -> tuple[int, int]:
        return self._position

    @cursor_pos.setter
    def cursor_pos(self, position: Sequence[int]) -> None:
        if not isinstance(position, Sequence) or len(position) != 2:
            raise ValueError(f"cursor_pos must be a row and a column, not {position!r}")
        row, column = position
        if self.auto_linebreaks and not self._is_on_screen(row, column):
            raise ValueError(f"there is no position {position!r} on a display of {self.lcd.rows} "
                             f"rows and {self.lcd.cols} columns; both count from 0")
        with self._controller:
            self._move_to(row, column)

    @property
    def backlight_enabled(self) -> bool:
        return self._backlight_enabled

    @backlight_enabled.setter
    def backlight_enabled(self, on: bool) -> None:
        self._backlight_enabled = bool(on)
        self._controller.set_backlight(bool(on))

    @property
    def display_enabled(self) -> bool:
        return self._display_enabled

    @display_enabled.setter
    def display_enabled(self, on: bool) -> None:
        self._display_enabled = bool(on)
        self._send_control()

    @property
    def cursor_mode(self) -> str:
        return self._cursor_mode

    @cursor_mode.setter
    def cursor_mode(self, mode: str) -> None:
        self._cursor_mode = _check_choice("cursor_mode", mode, _CURSOR_MODES)
        self._send_control()

    @property
    def text_align_mode(self) -> str:
        return self._text_align_mode

    @text_align_mode.setter
    def text_align_mode(self, mode: str) -> None:
        self._text_align_mode = _check_choice("text_align_mode", mode, _TEXT_ALIGN_MODES)
        self._send_entry_mode()

    @property
    def write_shift_mode(self) -> str:
        return self._write_shift_mode

    @write_shift_mode.setter
    def write_shift_mode(self, mode: str) -> None:
        self._write_shift_mode = _check_choice("write_shift_mode", mode, _WRITE_SHIFT_MODES)
        self._send_entry_mode()

    def write_string(self, value: str) -> None:
        """Write text. LF moves down a row, and CR to the row's start."""
        text = _MEANT_AS_ROM_CODE.sub(lambda match: as_rom_codes(match[0]), require_text(value))
        with self._controller:
            for part in _LINE_BREAK.split(text):
                if not part.startswith(("\r", "\n")):
                    printable = part.translate(_CONTROLS_TO_SPACES)
                    self._write_cells(self._controller.to_cells(printable))
                elif len(part) == 1 or not self._just_wrapped:  # RPLCD ignores CR LF after a wrap.
                    self._break_line(part)

    def write(self, value: int) -> None:
        """Write one of the controller's own codes."""
        char = chr(value & 0xFF)
        with self._controller:
            self._write_cells(char if char == " " else as_rom_codes(char))

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def clear(self) -> None:
        with self._controller:
            self._controller.execute(hd44780.CLEAR)
            self._position = (0, 0)
            self._written_cells.clear()

    def home(self) -> None:
        self.command(hd44780.HOME)
        self._position = (0, 0)

    def shift_display(self, amount: int) -> None:
        direction = hd44780.MOVE_RIGHT if amount > 0 else 0
        with self._controller:
            for _ in range(abs(amount)):
                self._controller.execute(hd44780.MOVE | hd44780.MOVE_DISPLAY | direction)

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        # Raise AssertionError, because that is what RPLCD documents.
        if not 0 <= location <= 7 or len(bitmap) != 8:
            raise AssertionError("a glyph needs a location from 0 to 7, and 8 rows")
        with self._controller:
            self._controller.execute(hd44780.GLYPH_ADDRESS | location << 3)
            self._controller.write("".join(chr(row & 0x1F) for row in bitmap))
            self._move_to(*self._position)

    def command(self, value: int) -> None:
        """Carry out an HD44780 instruction."""
        with self._controller:
            self._controller.execute(value)

    # These two are private in RPLCD, but many scripts call them.

    def _set_cursor_pos(self, position: tuple[int, int]) -> None:
        self.cursor_pos = position

    def _set_cursor_mode(self, mode: str) -> None:
        self.cursor_mode = mode

    def _send_control(self) -> None:
        self.command(hd44780.CONTROL | _CURSOR_MODES[self._cursor_mode] |
                     (hd44780.CONTROL_DISPLAY if self._display_enabled else 0))

    def _send_entry_mode(self) -> None:
        self.command(hd44780.ENTRY_MODE | _TEXT_ALIGN_MODES[self._text_align_mode] |
                     _WRITE_SHIFT_MODES[self._write_shift_mode])

    def _is_on_screen(self, row: int, column: int) -> bool:
        return 0 <= row < self.lcd.rows and 0 <= column < self.lcd.cols

    def _move_to(self, row: int, column: int) -> None:
        self._controller.move_to(row, column, self.lcd.cols)
        self._position = (row, column)

    def _get_first_column(self) -> int:
        return 0 if self._text_align_mode == "left" else self.lcd.cols - 1

    def _break_line(self, controls: str) -> None:
        row, column = self._position
        self._move_to((row + 1) % self.lcd.rows if "\n" in controls else row,
                      self._get_first_column() if "\r" in controls else column)

    def _write_cells(self, cells: str) -> None:
        step = 1 if self._text_align_mode == "left" else -1
        for char in cells:
            row, column = position = self._position
            on_screen = self._is_on_screen(row, column)
            if on_screen and self._written_cells.get(position, " ") == char:
                # RPLCD skips a cell that already has this character, so that causes no shift.
                # Write the cell without a shift, as another program may have changed it.
                self._move_to(row, column)
                self._controller.write(char, may_shift=False)
                self._move_to(row, column + step)
            else:
                self._controller.write(char)
                self._position = (row, column + step)
                if on_screen:
                    self._written_cells[position] = char

            self._just_wrapped = self.auto_linebreaks and not 0 <= column + step < self.lcd.cols
            if self._just_wrapped:
                self._break_line("\r\n")


@contextmanager
def cursor(lcd: CharLCD, row: int, col: int) -> Iterator[None]:
    lcd.cursor_pos = (row, col)
    yield


@contextmanager
def cleared(lcd: CharLCD) -> Iterator[None]:
    lcd.clear()
    yield
