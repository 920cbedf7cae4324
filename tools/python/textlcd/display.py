# SPDX-License-Identifier: GPL-2.0
"""Display, the class that new programs use."""

from __future__ import annotations

import errno
import os

from . import _abi as abi
from ._cells import to_cells
from ._device import open_device

TYPE_CHECKING = False  # typing and threading each take longer to import than this whole package.
if TYPE_CHECKING:
    from collections.abc import Iterable
    from threading import RLock
    from typing import Literal

    from ._device import Device
    from ._virtual import VirtualDevice

    Align = Literal["left", "center", "right"]
else:
    from _thread import RLock

_MISSING_FEATURE_ADVICE = {
    "backlight": "The backlight cannot be switched. In config.txt, set pin_bl or bl_pwm to the "
                 "pin that drives it",
    "dimming": "The backlight cannot be dimmed. Set backlight to True or False, or wire the "
               "backlight to a PWM pin and set bl_pwm in config.txt",
    "color": "The backlight has only one colour",
    "contrast": "The contrast cannot be set by a program. Turn the contrast screw, or wire the "
                "contrast to a PWM pin and set contrast_pwm in config.txt",
    "read_chip": "The controller cannot be read. Wire its R/W pin, and set "
                 "hit,bus-readable in the device tree",
}

# The characters that the driver draws with 0 to 5 columns of dots lit.
BAR_CELLS = " ▎▍▋▊█"


def _require_integer(name: str, value: int) -> int:
    if not hasattr(value, "__index__"):  # NumPy's integers are not of the type int.
        raise TypeError(f"the {name} must be a whole number, not {value!r}")
    return value


def _check_range(name: str, value: int, count: int) -> None:
    if not 0 <= _require_integer(name, value) < count:
        raise IndexError(f"there is no {name} {value}: this display has " +
                         (f"{name}s 0 to {count - 1}" if count else "none"))


def _to_string(text: object) -> str:
    if isinstance(text, (bytes, bytearray)):
        raise TypeError("the text must be a str; decode() the bytes first")
    return str(text)


def read_lines(device: Device | VirtualDevice) -> list[str]:
    """Return the screen's rows, with the glyph in slot n as chr(n)."""
    slots, height = device.info[3:5]
    codes_per_slot = 1 if height == 8 else 2
    glyphs = {abi.RAW_CODE_BASE + slot * codes_per_slot: slot for slot in range(slots)}
    return device.read().translate(glyphs).split("\n")[:-1]


class _Mode:
    """A mode of the controller, as an attribute that is True or False."""

    def __init__(self, flag: int) -> None:
        self._flag = flag

    def __get__(self, display: Display, owner: type) -> bool:
        if display is None:
            raise AttributeError("a mode belongs to an open display")
        with display._lock:
            return bool(display._device.ioctl(abi.GET_MODE)[0] & self._flag)

    def __set__(self, display: Display, on: bool) -> None:
        display._ioctl(abi.SET_MODE, self._flag if on else 0, self._flag)


class _Setting:
    """A sysfs attribute. `allowed_values` completes the error message "NAME must be ..."."""

    def __init__(self, allowed_values: str, feature: str = "", sysfs_name: str = "") -> None:
        self._allowed_values = allowed_values
        self._feature = feature
        self._sysfs_name = sysfs_name

    def __set_name__(self, owner: type, name: str) -> None:
        self._public_name = name
        self._sysfs_name = self._sysfs_name or name

    def read(self, display: Display) -> str:
        if display is None:
            raise AttributeError("a setting belongs to an open display")
        display._require_feature(self._feature)
        return display._device.read_setting(self._sysfs_name)

    def write(self, display: Display, value: object) -> None:
        display._require_feature(self._feature)
        try:
            display._device.write_setting(self._sysfs_name, str(value))
        except ValueError as error:
            if error.args != (self._sysfs_name,):  # A refused value raises ValueError(name).
                raise
            raise ValueError(f"{self._public_name} must be {self._allowed_values}, "
                             f"not {value!r:.40}") from None


class _Number(_Setting):
    def __get__(self, display: Display, owner: type) -> int:
        return int(self.read(display))

    def __set__(self, display: Display, value: int) -> None:
        self.write(display, value)


class _Text(_Setting):
    def __get__(self, display: Display, owner: type) -> str:
        return self.read(display)

    def __set__(self, display: Display, value: str) -> None:
        self.write(display, "\n".join(display._split_lines(value)))


class _Color(_Setting):
    def __get__(self, display: Display, owner: type) -> tuple[int, int, int]:
        red, green, blue = map(int, self.read(display).split())
        return red, green, blue

    def __set__(self, display: Display, value: tuple[int, int, int]) -> None:
        self.write(display, " ".join(map(str, value)))


class _Rows(_Setting):
    def __get__(self, display: Display, owner: type) -> list[int]:
        spans = [span.split("-") for span in self.read(display).split(",") if span]
        return [row for span in spans for row in range(int(span[0]), int(span[-1]) + 1)]

    def __set__(self, display: Display, rows: Iterable[int]) -> None:
        self.write(display, ",".join(map(str, rows)))


class Display:
    """A character display: the given path, else $TEXTLCD_DEVICE, else /dev/lcd0.

    Rows and columns count from 0. Every call has taken effect when it returns, and threads
    may share one Display. If the display stops answering, the driver holds the text until it
    is back, and one warning is logged. With `strict`, each change raises OSError instead.
    """

    visible = _Mode(abi.MODE_DISPLAY)
    underline_cursor = _Mode(abi.MODE_CURSOR)
    blink_cursor = _Mode(abi.MODE_BLINK)
    right_to_left = _Mode(abi.MODE_RIGHT_TO_LEFT)
    autoshift = _Mode(abi.MODE_AUTOSHIFT)

    brightness = _Number("a whole number from 0 to 255", "dimming", sysfs_name="backlight")
    backlight_color = _Color("red, green and blue, each from 0 to 255", "color")
    backlight_timeout_ms = _Number("0, or a whole number from 1000", "backlight")
    backlight_wake_rows = _Rows("a list of this display's rows", "backlight")
    contrast = _Number("a whole number from 0 to 255", "contrast")
    rom = _Text("the name of a ROM that this display can have, such as 'a00' or 'a02'")
    long_lines = _Text("'wrap' or 'cut'")
    resync_interval_ms = _Number("0, or a whole number from 1000")
    popup_ms = _Number("a whole number of milliseconds")
    greeting = _Text("at most 255 bytes long")
    shutdown_text = _Text("at most 255 bytes long")
    reboot_text = _Text("at most 255 bytes long")

    def __init__(self, path: str | os.PathLike[str] | None = None, *, strict: bool = False) -> None:
        self._attach(open_device(os.fspath(path) if path else None, strict))

    def _attach(self, device: Device | VirtualDevice) -> None:
        self._device = device
        self._lock = RLock()
        self.path = device.path
        (self.rows, self.columns, self.line_length, self.glyph_slots, self.glyph_height,
         features) = device.info
        self.features = frozenset(name for name, bit in abi.FEATURES.items() if features & bit)

    def __repr__(self) -> str:
        return f"<Display {self.path}, {self.columns}x{self.rows}>"

    def __enter__(self) -> Display:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """Close the display, leaving its text. A pop-up stays until it is popup_ms old."""
        with self._lock:
            self._device.close()

    def popup(self) -> Display:
        """Open a blank screen that covers this one from its first text until it is closed."""
        popup = Display.__new__(Display)
        popup._attach(self._device.open_popup())
        return popup

    # Text

    def show(self, text: object, align: Align = "left") -> None:
        """Replace the screen with a text, or a list of lines. What does not fit is cut."""
        lines = text if isinstance(text, (list, tuple)) else _to_string(text).split("\n", self.rows)
        fields = [self._pad_or_cut(_to_string(line).rstrip("\r\n"), self.columns, align).rstrip(" ")
                  for line in lines[:self.rows]]
        self._write_left_to_right(abi.CLEAR_SCREEN + "".join(
            abi.cursor_position_escape(row, 0) + field
            for row, field in enumerate(fields) if field))

    def put(self, row: int, column: int, text: object, width: int | None = None,
            align: Align = "left") -> None:
        """Write text at a position, padded or cut to `width` cells. Nothing else changes."""
        self._check_position(row, column)
        line = _to_string(text).rstrip("\r\n")
        room = self.columns - column
        if width is None:
            width = len(self._to_cells(line, room)) if align == "left" else room
        elif _require_integer("width", width) < 0:
            raise ValueError(f"the width must be 0 or more, not {width}")
        field = self._pad_or_cut(line, min(width, room), align)
        self._write_left_to_right(
            abi.SAVE_CURSOR + abi.cursor_position_escape(row, column) + field + abi.RESTORE_CURSOR)

    def __setitem__(self, row: int, text: object) -> None:
        """Replace one row."""
        self.put(row, 0, text, self.columns)

    def __getitem__(self, row: int) -> str:
        _check_range("row", row, self.rows)
        return self.lines()[row]

    def bar(self, row: int, column: int, fraction: float, width: int | None = None) -> None:
        """Draw a bar that fills a fraction, 0 to 1, of `width` cells or of the rest of the row."""
        self._check_position(row, column)
        width = self.columns - column if width is None else min(width, self.columns - column)
        dots = round(min(max(fraction, 0), 1) * width * 5)
        bar_cells = BAR_CELLS if self.glyph_slots else "   ###"
        self.put(row, column, bar_cells[5] * (dots // 5) + bar_cells[dots % 5], width)

    def write(self, text: object) -> None:
        """Write at the cursor, wrapping and scrolling as a terminal does. print() can use this."""
        lines = self._split_lines(text)
        with self._lock:
            self._device.write("\n".join(lines))

    def clear(self) -> None:
        """Blank the screen, undo the shift and put the cursor at the top left."""
        self._ioctl(abi.CLEAR)

    def lines(self) -> list[str]:
        """Return each row's text, at full width and ignoring the shift."""
        with self._lock:
            return read_lines(self._device)

    def measure(self, text: object) -> int:
        """Return the number of cells that a line of text takes."""
        return len(to_cells(_to_string(text), self._device.rom, self.glyph_slots))

    # Cursor and shift

    @property
    def cursor(self) -> tuple[int, int]:
        """The row and column at which write() continues."""
        with self._lock:
            row, column = self._device.ioctl(abi.GET_CURSOR)
        return row, column

    @cursor.setter
    def cursor(self, position: tuple[int, int]) -> None:
        if not isinstance(position, (tuple, list)) or len(position) != 2:
            raise TypeError(f"cursor must be a row and a column, not {position!r}; "
                            "underline_cursor and blink_cursor make it visible")
        self._check_position(*position)
        self._ioctl(abi.SET_CURSOR, *position)

    def move_cursor(self, count: int) -> None:
        """Move the cursor by cells in reading order; a negative count moves it back."""
        self._ioctl(abi.MOVE_CURSOR, count)

    def home(self) -> None:
        """Undo the shift and put the cursor at the top left."""
        self._ioctl(abi.HOME)

    def shift(self, count: int, controller: int | None = None) -> None:
        """Move all rows right, or left if negative. On a 40x4, `controller` chooses one half."""
        if controller is not None:
            self._check_controller(controller)
        self._ioctl(abi.SHIFT, count, 0 if controller is None else 1 << controller)

    def get_shift(self, controller: int = 0) -> int:
        self._check_controller(controller)
        return int(self._device.ioctl(abi.GET_SHIFT, 0, 1 << controller)[0])

    # Glyphs

    def define_glyph(self, slot: int, rows: Iterable[int | str]) -> str:
        """Put a picture in a glyph slot, and return the character that shows it.

        Rows go from the top. Each is a number such as 0b01110, or a string such as ".###.".
        """
        _check_range("glyph slot", slot, self.glyph_slots)
        dots = bytes(map(_parse_glyph_row, rows.split() if isinstance(rows, str) else rows))
        if len(dots) > self.glyph_height:
            raise ValueError(f"a glyph has at most {self.glyph_height} rows, not {len(dots)}")
        self._ioctl(abi.SET_GLYPH, slot, dots)
        return chr(slot)

    def get_glyph(self, slot: int) -> list[int]:
        _check_range("glyph slot", slot, self.glyph_slots)
        return list(self._device.ioctl(abi.GET_GLYPH, slot, b"")[1][:self.glyph_height])

    def release_glyph(self, slot: int) -> None:
        """Give a slot back to the driver, which needs slots for letters that the ROM lacks."""
        _check_range("glyph slot", slot, self.glyph_slots)
        self._ioctl(abi.RELEASE_GLYPH, slot, b"")

    # Hardware

    @property
    def backlight(self) -> bool:
        """Whether the backlight is on. Switching it on restores its last brightness."""
        self._require_feature("backlight")
        return self._device.read_setting("backlight") != "0"

    @backlight.setter
    def backlight(self, on: bool) -> None:
        self._require_feature("backlight")
        if on not in (True, False):
            raise ValueError(f"backlight must be True or False, not {on!r}; brightness dims it")
        with self._lock:
            # Use an escape, because sysfs is usually read-only in a container.
            self._device.write(abi.BACKLIGHT_ON if on else abi.BACKLIGHT_OFF)

    def resync(self) -> None:
        """Send everything to the display again, to repair one that shows garbage."""
        self._ioctl(abi.RESYNC)

    def write_codes(self, row: int, column: int, codes: bytes) -> None:
        """Write the controller's own codes. Columns up to line_length exist off the screen."""
        self._check_cell_range(row, column, len(codes))
        self._ioctl(abi.WRITE_CELLS, row, column, len(codes), bytes(codes))

    def read_codes(self, row: int, column: int, count: int) -> bytes:
        """Return the codes that the driver has chosen for those cells."""
        self._check_cell_range(row, column, count)
        return bytes(self._device.ioctl(abi.READ_CELLS, row, column, count, b"")[3][:count])

    def read_chip(self, controller: int = 0) -> tuple[int, bytes, bytes]:
        """Read the controller itself, and return its address counter, DDRAM and CGRAM."""
        self._require_feature("read_chip")
        self._check_controller(controller)
        _, address, ddram, cgram = self._device.ioctl(abi.READ_CHIP, controller, 0, b"", b"")
        return address, ddram, cgram

    # Helpers

    def _ioctl(self, request: abi.Request, *fields: int | bytes) -> None:
        with self._lock:
            self._device.ioctl(request, *fields)

    def _write_left_to_right(self, text: str) -> None:
        """Write text with right_to_left and autoshift switched off for the moment."""
        with self._lock:
            entry_modes = self._device.ioctl(abi.GET_MODE)[0] & abi.ENTRY_MODES
            try:
                if entry_modes:
                    self._ioctl(abi.SET_MODE, 0, entry_modes)
                self._device.write(text)
            finally:
                if entry_modes:
                    self._ioctl(abi.SET_MODE, entry_modes, entry_modes)

    def _to_cells(self, line: str, limit: int) -> str:
        return to_cells(line, self._device.rom, self.glyph_slots, limit)

    def _split_lines(self, text: object) -> list[str]:
        return [to_cells(line, self._device.rom, self.glyph_slots)
                for line in _to_string(text).replace("\r\n", "\n").split("\n")]

    def _pad_or_cut(self, line: str, width: int, align: Align) -> str:
        cells = self._to_cells(line, width)
        padding = width - len(cells)
        left_margins = {"left": 0, "center": padding // 2, "right": padding}
        if align not in left_margins:
            raise ValueError(f"align must be 'left', 'center' or 'right', not {align!r}")
        return (" " * left_margins[align] + cells).ljust(width)

    def _require_feature(self, feature: str) -> None:
        if feature and feature not in self.features:
            raise OSError(errno.EOPNOTSUPP, _MISSING_FEATURE_ADVICE[feature], self.path)

    def _check_position(self, row: int, column: int) -> None:
        _check_range("row", row, self.rows)
        _check_range("column", column, self.columns)

    def _check_controller(self, controller: int) -> None:
        _check_range("controller", controller, 2 if "two_controllers" in self.features else 1)

    def _check_cell_range(self, row: int, column: int, count: int) -> None:
        _check_range("row", row, self.rows)
        _check_range("column", column, self.line_length)
        if not 0 <= count <= self.line_length - column:
            raise ValueError(f"from column {column} there is room for "
                             f"{self.line_length - column} codes, not {count}")


def _parse_glyph_row(row: int | str) -> int:
    if isinstance(row, str) and len(row) == 5 and not row.strip(".#01 "):
        return int(row.translate(str.maketrans(". #", "001")), 2)
    if isinstance(row, int) and 0 <= row < 32:
        return row
    raise ValueError(f"a glyph's row is a number from 0 to 31, or five dots such as '.###.', "
                     f"not {row!r:.40}")
