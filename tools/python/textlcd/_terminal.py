# SPDX-License-Identifier: GPL-2.0
"""Show virtual displays on standard error: live at the bottom of a terminal, or as plain text."""

import atexit
import os
import signal
import sys
import threading
import time
from collections.abc import Callable

from ._picture import Picture as Picture
from ._picture import render_in_color, render_plain

_BLINK_SECONDS = 0.4
_SAVE_CURSOR, _RESTORE_CURSOR = "\x1b7", "\x1b8"
_SCROLL_ALL_ROWS = "\x1b[r"


def call_later(seconds: float, function: Callable[[], None]) -> threading.Timer | None:
    timer = threading.Timer(seconds, function)
    timer.daemon = True
    try:
        timer.start()
    except RuntimeError:  # Python is exiting.
        return None
    return timer


class _LiveArea:
    """The bottom rows of the terminal. The program's own output scrolls in the rows above."""

    def __init__(self) -> None:
        self._pictures: dict[int | None, Picture] = {}
        self._lines: list[str] = []
        self._size = os.terminal_size((0, 0))
        self._lock = threading.RLock()
        self._blink_timer: threading.Timer | None = None
        self._exiting = False
        self.owner_pid = os.getpid()
        atexit.register(self._release_at_exit)

    def show(self, address: int | None, picture: Picture) -> None:
        with self._lock:
            if self._lines and self._pictures.get(address) == picture:
                return
            if not self._pictures:
                self._release_on_signals()
            self._pictures[address] = picture
            self._paint()
            if self._exiting:  # An exit function that runs after ours wrote to the display.
                self._release()

    def _paint(self) -> None:
        size = os.get_terminal_size(sys.stderr.fileno())
        size = os.terminal_size((size.columns or 80, size.lines or 24))
        max_height = (size.lines * 2 // 3) // len(self._pictures)
        blink_on = time.monotonic() // _BLINK_SECONDS % 2 == 0
        lines = [line for picture in self._pictures.values()
                 for line in render_in_color(picture, size.columns, max_height, blink_on)]
        lines = lines[:max(size.lines - 2, 0)]
        top = size.lines - len(lines) + 1

        output = ""
        if size != self._size or len(lines) != len(self._lines):
            # Erase the old area, scroll to make room, and confine scrolling to the rows above.
            output = (f"{_SAVE_CURSOR}{_SCROLL_ALL_ROWS}{_RESTORE_CURSOR}\x1b[J" +
                      "\x1bD" * len(lines) + f"\x1b[{len(lines)}A"
                      f"{_SAVE_CURSOR}\x1b[1;{top - 1}r{_RESTORE_CURSOR}")
        # Every line is drawn each time, since the program may have cleared the terminal.
        output += _SAVE_CURSOR + "".join(f"\x1b[{row};1H{line}"
                                         for row, line in enumerate(lines, top)) + _RESTORE_CURSOR
        self._size, self._lines = size, lines
        _write(output)

        if not self._blink_timer and any(picture.blinks() for picture in self._pictures.values()):
            self._blink_timer = call_later(_BLINK_SECONDS - time.monotonic() % _BLINK_SECONDS,
                                           self._blink)

    def _blink(self) -> None:
        with self._lock:
            self._blink_timer = None
            if self._lines:
                self._paint()

    def _release(self) -> None:
        """Let all rows scroll again, and print the last picture below the program's output."""
        if os.getpid() != self.owner_pid:
            return
        with self._lock:
            lines, self._lines = self._lines, []
            if lines:
                _write(f"{_SAVE_CURSOR}{_SCROLL_ALL_ROWS}{_RESTORE_CURSOR}\x1b[J\n" +
                       "\n".join(lines) + "\n")

    def _release_at_exit(self) -> None:
        self._exiting = True
        self._release()

    def _release_on_signals(self) -> None:
        """Release the rows when killed or suspended, or the shell could not scroll in them."""
        def release_and_reraise(signum: int, frame: object) -> None:
            self._release()
            signal.signal(signum, signal.SIG_DFL)
            signal.raise_signal(signum)
            signal.signal(signum, release_and_reraise)

        if threading.current_thread() is threading.main_thread():
            for signum in signal.SIGTERM, signal.SIGQUIT, signal.SIGTSTP:
                if signal.getsignal(signum) == signal.SIG_DFL:
                    signal.signal(signum, release_and_reraise)


def _write(text: str) -> None:
    # Bypass sys.stderr's buffer: it is not reentrant, and signal handlers call this function.
    data = text.encode()
    while data:
        data = data[os.write(sys.stderr.fileno(), data):]


_live_area = _LiveArea()


def _can_draw_live() -> bool:
    if sys.platform == "win32":  # Its console does not take UTF-8 bytes by default.
        return False
    # Only the main process reserves rows. A worker of multiprocessing may exit without running
    # its exit functions, and would then never release the rows.
    multiprocessing = sys.modules.get("multiprocessing")
    is_worker = multiprocessing and multiprocessing.parent_process()
    if os.getpid() != _live_area.owner_pid or is_worker:
        return False
    try:
        # Use os.isatty(), because sys.stderr.isatty() is also true in editors such as IDLE.
        return (os.isatty(sys.stderr.fileno()) and os.environ.get("TERM") != "dumb" and
                sys.stderr.encoding.lower() == "utf-8")
    except (OSError, AttributeError):
        return False


def draw(address: int | None, picture: Picture, previous: Picture) -> None:
    if sys.stderr is None:
        return
    if _can_draw_live():
        _live_area.show(address, picture)
    elif render_plain(picture) != render_plain(previous):
        print(render_plain(picture), file=sys.stderr, flush=True)
