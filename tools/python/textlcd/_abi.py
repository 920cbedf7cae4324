# SPDX-License-Identifier: GPL-2.0
"""The driver's interface: the ioctls of <linux/textlcd.h>, and the escapes that we send."""

import struct

_IOCTL_TYPE = 0xBC
_IOC_WRITE, _IOC_READ = 1, 2  # to the driver, from the driver


class Request:
    """An ioctl: its number, and the layout of its argument."""

    def __init__(self, command_number: int, direction: int = 0, struct_format: str = "") -> None:
        self.layout = struct.Struct("=" + struct_format)
        self.number = direction << 30 | self.layout.size << 16 | _IOCTL_TYPE << 8 | command_number
        self.changes_display = not direction & _IOC_READ

    def pack(self, *fields: int | bytes) -> bytearray:
        """Return the ioctl's argument, which is all zeros if no fields are given."""
        try:
            return bytearray(self.layout.pack(*fields) if fields else self.layout.size)
        except struct.error:
            raise ValueError(f"expected whole numbers within range, but got {fields!r}") from None


GET_INFO = Request(0x00, _IOC_READ, "6I40x")
CLEAR = Request(0x01)
HOME = Request(0x02)
RESYNC = Request(0x03)
GET_CURSOR = Request(0x04, _IOC_READ, "II8x")
SET_CURSOR = Request(0x05, _IOC_WRITE, "II8x")
MOVE_CURSOR = Request(0x06, _IOC_WRITE, "i")
GET_MODE = Request(0x07, _IOC_READ, "II8x")
SET_MODE = Request(0x08, _IOC_WRITE, "II8x")
SHIFT = Request(0x09, _IOC_WRITE, "iI8x")
GET_SHIFT = Request(0x0A, _IOC_WRITE | _IOC_READ, "iI8x")
SET_GLYPH = Request(0x0B, _IOC_WRITE, "I16s12x")
GET_GLYPH = Request(0x0C, _IOC_WRITE | _IOC_READ, "I16s12x")
RELEASE_GLYPH = Request(0x0D, _IOC_WRITE, "I16s12x")
WRITE_CELLS = Request(0x0E, _IOC_WRITE, "III80s12x")
READ_CELLS = Request(0x0F, _IOC_WRITE | _IOC_READ, "III80s12x")
READ_CHIP = Request(0x10, _IOC_WRITE | _IOC_READ, "II80s64s8x")

FEATURES = {"backlight": 0x01, "dimming": 0x02, "contrast": 0x04, "read_chip": 0x08,
            "two_controllers": 0x10, "8bit_bus": 0x20, "color": 0x40}

MODE_DISPLAY = 0x01
MODE_CURSOR = 0x02
MODE_BLINK = 0x04
MODE_RIGHT_TO_LEFT = 0x08
MODE_AUTOSHIFT = 0x10
ENTRY_MODES = MODE_RIGHT_TO_LEFT | MODE_AUTOSHIFT
ALL_MODES = 0x1F

# chr(RAW_CODE_BASE + n), a private-use character, displays the controller's character code n
# without translation.
RAW_CODE_BASE = 0xF000

CLEAR_SCREEN = "\f"
SAVE_CURSOR = "\x1b7"
RESTORE_CURSOR = "\x1b8"
SHIFT_RIGHT = "\x1b[LR"
BACKLIGHT_ON = "\x1b[L+"
BACKLIGHT_OFF = "\x1b[L-"


def cursor_position_escape(row: int, column: int) -> str:
    return f"\x1b[{row + 1};{column + 1}H"
