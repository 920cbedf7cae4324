# SPDX-License-Identifier: GPL-2.0
"""The driver's interface: the ioctls of <linux/textlcd.h>, and the escapes that we send."""

import struct

_IN, _OUT = 1, 2  # to the driver, from the driver


class Request:
    """An ioctl: its number, and the layout of its argument."""

    def __init__(self, index: int, direction: int = 0, layout: str = "") -> None:
        self.layout = struct.Struct("=" + layout)
        self.number = direction << 30 | self.layout.size << 16 | 0xBC << 8 | index
        self.changes_display = not direction & _OUT

    def pack(self, *fields: int | bytes) -> bytearray:
        try:
            return bytearray(self.layout.pack(*fields) if fields else self.layout.size)
        except struct.error:
            raise ValueError(f"{fields[0]!r} is too large, or not a whole number") from None


GET_INFO = Request(0x00, _OUT, "6I40x")
CLEAR = Request(0x01)
HOME = Request(0x02)
RESYNC = Request(0x03)
GET_CURSOR = Request(0x04, _OUT, "II8x")
SET_CURSOR = Request(0x05, _IN, "II8x")
MOVE_CURSOR = Request(0x06, _IN, "i")
GET_MODE = Request(0x07, _OUT, "II8x")
SET_MODE = Request(0x08, _IN, "II8x")
SHIFT = Request(0x09, _IN, "iI8x")
GET_SHIFT = Request(0x0A, _IN | _OUT, "iI8x")
SET_GLYPH = Request(0x0B, _IN, "I16s12x")
GET_GLYPH = Request(0x0C, _IN | _OUT, "I16s12x")
RELEASE_GLYPH = Request(0x0D, _IN, "I16s12x")
WRITE_CELLS = Request(0x0E, _IN, "III80s12x")
READ_CELLS = Request(0x0F, _IN | _OUT, "III80s12x")
READ_CHIP = Request(0x10, _IN | _OUT, "II80s64s8x")

FEATURES = {"backlight": 0x01, "dimming": 0x02, "contrast": 0x04, "read_chip": 0x08,
            "two_controllers": 0x10, "8bit_bus": 0x20, "color": 0x40}

MODE_DISPLAY = 0x01
MODE_CURSOR = 0x02
MODE_BLINK = 0x04
MODE_RIGHT_TO_LEFT = 0x08
MODE_AUTOSHIFT = 0x10
ENTRY_MODES = MODE_RIGHT_TO_LEFT | MODE_AUTOSHIFT
ALL_MODES = 0x1F

# The character RAW + n shows the controller's code n, untranslated.
RAW = 0xF000

CLEAR_SCREEN = "\f"
SAVE_CURSOR = "\x1b7"
RESTORE_CURSOR = "\x1b8"
SHIFT_RIGHT = "\x1b[LR"
BACKLIGHT_ON = "\x1b[L+"
BACKLIGHT_OFF = "\x1b[L-"


def place_cursor(row: int, column: int) -> str:
    return f"\x1b[{row + 1};{column + 1}H"
