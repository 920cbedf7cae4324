#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Time a typical RPLCD loop, which calls clear() and writes four rows. Also time the imports."""

import subprocess
import sys
import time

from panel import Panel, ask_server
from textlcd.rplcd import CharLCD

FRAMES = 60


def print_figure(title, ms, limit=None):
    target = f"     (at most {limit:g}, {'met' if ms <= limit else 'MISSED'})" if limit else ""
    print(f"{title:52} {ms:9.3f} ms{target}")


def make_clock_rows(frame_index):
    return ["Kitchen", "Temperature 21.5 C", "Humidity 48 %", f"Time 12:00:{frame_index % 60:02}"]


def make_changing_rows(frame_index):
    return ["".join(chr(ord("A") + (frame_index + row + column) % 26) for column in range(20))
            for row in range(4)]


def time_frames(panel, make_rows):
    """Return the mean time of a frame, in ms. The first frame, on a blank display, is left out."""
    lcd = CharLCD("PCF8574", 0x27, cols=20, rows=4)
    times = []
    for rows in map(make_rows, range(FRAMES + 1)):
        start = time.monotonic()
        lcd.clear()
        for row, text in enumerate(rows):
            lcd.cursor_pos = (row, 0)
            lcd.write_string(text)
        times.append(time.monotonic() - start)
        assert panel.shown() == "|".join(rows), panel.shown()
        time.sleep(0.1)
    return sum(times[1:]) / FRAMES * 1000


def time_python(statement):
    start = time.monotonic()
    subprocess.run([sys.executable, "-c", statement], check=True)
    return (time.monotonic() - start) * 1000


backpack = Panel("i2c100.20x4")
print("\nPython: textlcd.rplcd on a 20x4 backpack at 100 kHz, clear() and four rows")
print_figure("a seconds counter changes", time_frames(backpack, make_clock_rows), 4.1)
print_figure("every cell changes", time_frames(backpack, make_changing_rows), 33)
assert not ask_server("detach-all")
python_startup_ms = time_python("pass")
print_figure("Python's own start", python_startup_ms)
for module in "textlcd", "textlcd.rplcd":
    print_figure(f"import {module}", time_python(f"import {module}") - python_startup_ms)
