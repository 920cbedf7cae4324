# SPDX-License-Identifier: GPL-2.0
"""A display that exists only in this process. VirtualDevice has the methods of Device."""

from __future__ import annotations

import atexit
import errno
import os
import re
import sys
import threading
import time
from typing import Any

from . import _abi as abi
from . import _terminal
from ._device import explain_error
from ._layout import Layout
from ._screen import Screen

_MAX_POPUPS = 8
_ERASE_DELAY_SECONDS = 0.05  # how long the driver leaves cleared text in view

_BYTE = r"(1?\d?\d|2[0-4]\d|25[0-5])"  # 0 to 255
_INTERVAL_MS = r"0|[1-9]\d{3,8}"  # 0, or 1000 and more
# Each setting's default, and a pattern of the values that the driver accepts.
_SETTINGS = {
    "backlight": ("255", _BYTE),
    "backlight_color": ("255 255 255", f"{_BYTE} {_BYTE} {_BYTE}"),
    "backlight_timeout_ms": ("0", _INTERVAL_MS),
    "backlight_wake_rows": ("0-{last_row}", "([0-{last_row}](,|$))*"),
    "contrast": ("128", _BYTE),
    "rom": ("a00", "a0[02]|0b|cyrillic|st7032|us2066-[abc]|ws0010-european|ascii|raw"),
    "long_lines": ("wrap", "wrap|cut"),
    "resync_interval_ms": ("0", _INTERVAL_MS),
    "popup_ms": ("2000", r"\d{1,9}"),
    "greeting": ("", ".*"),
    "shutdown_text": ("", ".*"),
    "reboot_text": ("", ".*"),
}
_FEATURES = ("backlight", "dimming", "contrast", "color")

_lock = threading.RLock()
_shared_panels: list[Panel] = []
_exiting = threading.Event()

# Hold the lock across fork(). If a timer thread held it then, the child could never take it.
if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=_lock.acquire, after_in_parent=_lock.release,
                        after_in_child=_lock.release)


@atexit.register
def _draw_delayed_changes() -> None:
    with _lock:
        _exiting.set()
        for panel in _shared_panels:
            if panel.paused_until:
                panel.end_replacement()


class _Popup:
    def __init__(self, layout: Layout) -> None:
        self.screen = Screen(layout)
        self.is_open = True
        self.shown_since: float | None = None


class Panel:
    """What all users of one virtual display share."""

    def __init__(self, layout: Layout, address: int | None) -> None:
        self.layout = layout
        self.address = address
        self.screen = Screen(layout)
        self.settings = {name: self.substitute_last_row(default)
                         for name, (default, _) in _SETTINGS.items()}
        self.last_brightness = "255"
        self.shows_greeting = True
        self.open_popups = 0
        self.shown_popups: list[_Popup] = []  # the newest is last
        self.paused_until = 0.0  # After a clear, drawing pauses to wait for the new text.
        self._timer: threading.Timer | None = None
        self._last_picture = self.take_picture()

    def substitute_last_row(self, template: str) -> str:
        return template.replace("{last_row}", str(self.layout.rows - 1))

    def _get_expiry_time(self, popup: _Popup) -> float:
        return (popup.shown_since or 0) + int(self.settings["popup_ms"]) / 1000

    def take_picture(self) -> _terminal.Picture:
        now = time.monotonic()
        self.shown_popups = [popup for popup in self.shown_popups
                             if popup.is_open or self._get_expiry_time(popup) > now]
        screen = self.shown_popups[-1].screen if self.shown_popups else self.screen
        red, green, blue = map(int, self.settings["backlight_color"].split())
        return _terminal.Picture(screen.list_visible_cells(), int(self.settings["backlight"]),
                                 (red, green, blue))

    def draw(self) -> None:
        """Draw the display if it has changed, and again when the next timed change is due."""
        with _lock:
            # During exit, only the main thread draws. Python could stop any other one half-way.
            if _exiting.is_set() and threading.current_thread() is not threading.main_thread():
                return
            now = time.monotonic()
            if now >= self.paused_until or _exiting.is_set():
                picture = self.take_picture()
                _terminal.draw(self.address, picture, self._last_picture)
                self._last_picture = picture

            deadlines = [self.paused_until, *map(self._get_expiry_time, self.shown_popups)]
            if self._timer:
                self._timer.cancel()
            delays = [deadline - now for deadline in deadlines if deadline > now]
            self._timer = _terminal.call_later(min(delays), self.draw) if delays else None

    def end_replacement(self) -> None:
        self.paused_until = 0
        self.draw()


class VirtualDevice:
    def __init__(self, path: str, panel: Panel, popup: _Popup | None = None) -> None:
        layout = panel.layout
        features = _FEATURES + ("two_controllers",) * (layout.controllers - 1)
        self.path = path
        self.panel = panel
        self.info: tuple[int, ...] = (layout.rows, layout.columns, layout.line_length, 8, 8,
                                      sum(abi.FEATURES[name] for name in features))
        self._screen = popup.screen if popup else panel.screen
        self._popup = popup
        self._closed = False

    @property
    def rom(self) -> str:
        return self.panel.settings["rom"]

    def __del__(self) -> None:
        if not sys.is_finalizing():  # By then, a stopped thread may hold the lock.
            self.close()

    def close(self) -> None:
        with _lock:
            self._closed = True
            if self._popup and self._popup.is_open:
                self._popup.is_open = False
                self.panel.open_popups -= 1
                self.panel.draw()

    def open_popup(self) -> VirtualDevice:
        with _lock:
            self._check_open()
            if self.panel.open_popups == _MAX_POPUPS:
                raise explain_error(errno.EBUSY, self.path)
            self.panel.open_popups += 1
            return VirtualDevice(self.path, self.panel, _Popup(self.panel.layout))

    def write(self, text: str) -> None:
        settings = self.panel.settings
        with _lock:
            self._check_open()
            self._remove_greeting()
            if text in (abi.BACKLIGHT_ON, abi.BACKLIGHT_OFF):
                on = text == abi.BACKLIGHT_ON
                settings["backlight"] = self.panel.last_brightness if on else "0"
            else:
                self._screen.write(text, settings["long_lines"] == "cut")
            self._show_change()

    def begin_replacement(self) -> None:
        with _lock:
            if not self.panel.shows_greeting:
                self.panel.end_replacement()
            self.panel.paused_until = time.monotonic() + _ERASE_DELAY_SECONDS
            self.write(abi.CLEAR_SCREEN)

    def end_replacement(self) -> None:
        self.panel.end_replacement()

    def read(self) -> str:
        with _lock:
            self._check_open()
            return self._screen.read()

    def ioctl(self, request: abi.Request, *fields: int | bytes) -> tuple[Any, ...]:
        with _lock:
            self._check_open()
            request.pack(*fields)  # This raises ValueError for bad fields, as in Device.ioctl().
            if request in (abi.CLEAR, abi.WRITE_CELLS):
                self._remove_greeting()
            result = self._screen.ioctl(request, *fields)
            if request.changes_display:
                self._show_change()
            return result

    def read_setting(self, name: str) -> str:
        self._check_open()
        return self.panel.settings[name]

    def write_setting(self, name: str, value: str) -> None:
        panel = self.panel
        with _lock:
            self._check_open()
            pattern = panel.substitute_last_row(_SETTINGS[name][1])
            if len(value.encode()) > 255 or not re.fullmatch(pattern, value, re.DOTALL | re.ASCII):
                raise ValueError(name)
            if name == "backlight_wake_rows":
                value = ",".join(sorted(set(value.split(","))))
            panel.settings[name] = value
            if name == "backlight" and int(value):
                panel.last_brightness = value
            if name == "greeting" and panel.shows_greeting:
                panel.screen.write(abi.CLEAR_SCREEN + value)
            panel.draw()

    def _check_open(self) -> None:
        if self._closed:
            raise ValueError("the display is closed")

    def _remove_greeting(self) -> None:
        if self.panel.shows_greeting and not self._popup:
            self.panel.shows_greeting = False
            if self._screen.has_text:
                self._screen.clear()

    def _show_change(self) -> None:
        panel, popup = self.panel, self._popup
        if popup and popup.screen.has_text and popup.shown_since is None:
            popup.shown_since = time.monotonic()
            panel.shown_popups = [older for older in panel.shown_popups if older.is_open] + [popup]
        panel.draw()


def _parse_size(name: str, default: tuple[int, int]) -> Layout:
    size = re.fullmatch(r"virtual(?::(\d+)x(\d+))?", name, re.IGNORECASE)
    rows, columns = (int(size[2]), int(size[1])) if size and size[1] else default
    if not size or not 1 <= rows <= 4 or not 1 <= columns <= (20 if rows == 3 else 40):
        raise ValueError(f"cannot make the display {name!r}: give its size as columns x rows, "
                         "up to 40x4, as in 'virtual:20x4'")
    return Layout(rows, columns)


def open_virtual(name: str, size: tuple[int, int] | None, address: int | None,
                 shared: bool) -> VirtualDevice:
    """Open a new display. If `shared`, reuse a shared display of that size and address, if any."""
    layout = _parse_size(name, size or (2, 16))
    any_size = not size and ":" not in name
    with _lock:
        for panel in _shared_panels if shared else []:
            if ((any_size or vars(panel.layout) == vars(layout)) and
                    (address is None or panel.address in (None, address))):
                return VirtualDevice(name, panel)
        panel = Panel(layout, address)
        if shared:
            _shared_panels.append(panel)
        return VirtualDevice(name, panel)
