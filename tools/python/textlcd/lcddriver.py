# SPDX-License-Identifier: GPL-2.0
"""A replacement for the file that many projects include under the name I2C_LCD_driver,
RPi_I2C_driver, lcddriver or drivers: `from textlcd import lcddriver as I2C_LCD_driver`.

A character below 256 is a code of the display's ROM. Anything higher is Unicode.
"""

import re
from collections.abc import Iterable
from time import sleep  # noqa: F401 (scripts get it from the original, through "import *")

from . import _controller as hd44780
from ._controller import Controller, as_rom_codes, require_text

# Scripts build instructions for lcd_write() from these names.
LCD_CLEARDISPLAY, LCD_RETURNHOME, LCD_ENTRYMODESET, LCD_DISPLAYCONTROL = 0x01, 0x02, 0x04, 0x08
LCD_CURSORSHIFT, LCD_FUNCTIONSET, LCD_SETCGRAMADDR, LCD_SETDDRAMADDR = 0x10, 0x20, 0x40, 0x80
LCD_ENTRYLEFT, LCD_ENTRYSHIFTINCREMENT = 0x02, 0x01
LCD_DISPLAYON, LCD_CURSORON, LCD_BLINKON = 0x04, 0x02, 0x01
LCD_DISPLAYMOVE, LCD_MOVERIGHT = 0x08, 0x04
LCD_8BITMODE, LCD_2LINE, LCD_5x10DOTS = 0x10, 0x08, 0x04
LCD_ENTRYRIGHT = LCD_ENTRYSHIFTDECREMENT = LCD_DISPLAYOFF = LCD_CURSOROFF = LCD_BLINKOFF = 0
LCD_CURSORMOVE = LCD_MOVELEFT = LCD_4BITMODE = LCD_1LINE = LCD_5x8DOTS = 0
LCD_BACKLIGHT, LCD_NOBACKLIGHT = 0x08, 0
Rs = 0x01

ADDRESS = 0x27
I2CBUS = 1

_CODE_PLACEHOLDER = re.compile(r"\{0x([0-9a-f]{2})\}", re.IGNORECASE)


class _Expander:
    """Scripts switch the backlight by writing to the expander, as lcd.lcd_device.write_cmd(0)."""

    def __init__(self, controller: Controller) -> None:
        self._controller = controller

    def write_cmd(self, cmd: int) -> None:
        self._controller.set_backlight(bool(cmd & LCD_BACKLIGHT))


class Lcd:
    # The last state set with lcd_backlight(). As in the original library, all objects share it.
    _backlight_after_write = True

    def __init__(self, addr: int | None = None, port: int | None = None) -> None:
        self.addr = addr
        self._controller = Controller(I2CBUS if port is None else port, addr or ADDRESS)
        self._controller.set_backlight(Lcd._backlight_after_write)
        self.lcd = self.lcd_device = _Expander(self._controller)

    def lines(self) -> list[str]:
        """Return the text of each row. The original lacks this; it is for tests."""
        return self._controller.lines()

    def lcd_display_string(self, string: str, line: int = 1, pos: int = 0) -> None:
        """Write on line 1 to 4. With any other line, the text continues at the cursor."""
        with self._controller as controller:
            self._restore_backlight()
            if line in (1, 2, 3, 4):
                controller.move_to(line - 1, pos, width=20)
            controller.write(controller.to_cells(as_rom_codes(require_text(string))))

    def lcd_display_string_pos(self, string: str, line: int, pos: int) -> None:
        self.lcd_display_string(string, line, pos)

    def lcd_display_extended_string(self, string: str, line: int) -> None:
        """Write text in which a placeholder such as {0xFF} stands for that code."""
        self.lcd_display_string(
            _CODE_PLACEHOLDER.sub(lambda match: chr(int(match[1], 16)), string), line)

    def lcd_clear(self) -> None:
        self.lcd_write(hd44780.CLEAR)

    def lcd_write(self, cmd: int, mode: int = 0) -> None:
        """Carry out an HD44780 instruction, or with mode=Rs write a byte of data."""
        with self._controller as controller:
            self._restore_backlight()
            if mode & Rs:
                controller.write(as_rom_codes(chr(cmd)))
            else:
                controller.execute(cmd)

    def lcd_write_char(self, charvalue: int, mode: int = Rs) -> None:
        self.lcd_write(charvalue, mode)

    def lcd_load_custom_chars(self, fontdata: Iterable[Iterable[int]]) -> None:
        """Define glyphs from slot 0 on, each as eight rows."""
        with self._controller as controller:
            self._restore_backlight()
            controller.execute(hd44780.GLYPH_ADDRESS)
            controller.write("".join(chr(row & 0x1F) for glyph in fontdata for row in glyph))

    def backlight(self, state: int) -> None:
        """Switch the backlight. As in the original, the next write switches it on again."""
        if state in (0, 1):
            self._controller.set_backlight(bool(state))

    def lcd_backlight(self, state: int | str) -> None:
        """Switch the backlight: permanently with 1 or 0, until the next write with "on"/"off"."""
        if isinstance(state, str):
            self.backlight({"on": 1, "off": 0}.get(state.lower(), -1))
        elif state in (0, 1):
            Lcd._backlight_after_write = bool(state)
            self.backlight(state)

    def _restore_backlight(self) -> None:
        """Undo backlight(), as the original does by sending the backlight's bit with each byte."""
        if self._controller.last_backlight != Lcd._backlight_after_write:
            self._controller.set_backlight(Lcd._backlight_after_write)


lcd = Lcd


class CustomCharacters:
    """Eight glyphs, char_1_data to char_8_data. Each is eight strings such as "01110"."""

    def __init__(self, lcd: Lcd) -> None:
        self.lcd = lcd
        for number in range(1, 9):
            setattr(self, f"char_{number}_data", ["11111", *["10001"] * 6, "11111"])

    def load_custom_characters_data(self) -> None:
        glyphs = [getattr(self, f"char_{number}_data") for number in range(1, 9)]
        self.lcd.lcd_load_custom_chars([[int(glyph[row], 2) for row in range(8)]
                                        for glyph in glyphs])
