# SPDX-License-Identifier: GPL-2.0
"""A replacement for the rpi_lcd package: `from textlcd.rpi_lcd import LCD`.

A character below 256 is a code of the display's ROM. Anything higher is Unicode.
"""

from . import _controller as hd44780
from ._controller import Controller, as_rom_codes, require_text

__all__ = ["LCD"]

_PAD_FUNCTIONS = {"right": str.rjust, "center": str.center}


class LCD:
    def __init__(self, address: int = 0x27, bus: int = 1, width: int = 20, rows: int = 4,
                 backlight: bool = True) -> None:
        self.address = address
        self.width = width
        self.rows = rows
        self._controller = Controller(bus, address, (rows, width))
        self.backlight(backlight)

    def lines(self) -> list[str]:
        """Return the text of each row. The original lacks this; it is for tests."""
        return self._controller.lines()

    def text(self, text: str, line: int, align: str = "left") -> None:
        """Replace a line, counted from 1. Text that is too long wraps at spaces onto the next."""
        text = require_text(text)
        with self._controller as controller:
            while True:
                line_text, text = self.get_text_line(text)
                cells = controller.to_cells(as_rom_codes(line_text))[:self.width]
                controller.move_to(line - 1 if line in (1, 2, 3, 4) else 0, 0, width=20)
                controller.write(_PAD_FUNCTIONS.get(align, str.ljust)(cells, self.width))
                if not text or line >= self.rows:
                    break
                line += 1

    def get_text_line(self, text: str) -> tuple[str, str]:
        """Split text into what fits on a line, and the rest."""
        space = text.rfind(" ", 0, self.width + 1)
        end = space if space >= 0 and len(text) > self.width else self.width
        return text[:end], text[end:].strip()

    def clear(self) -> None:
        self.write(hd44780.CLEAR)

    def backlight(self, turn_on: bool = True) -> None:
        self.backlight_status = turn_on
        self._controller.set_backlight(bool(turn_on))

    def write(self, byte: int, mode: int = 0) -> None:
        """Carry out an HD44780 instruction, or with mode=1 write a byte of data."""
        with self._controller as controller:
            if mode:
                controller.write(as_rom_codes(chr(byte)))
            else:
                controller.execute(byte)
