#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Text and a glyph from Python. Without a display, set TEXTLCD_DEVICE=virtual."""

from textlcd import Display

BELL = ["..#..",
        ".###.",
        ".###.",
        ".###.",
        "#####",
        ".....",
        "..#.."]

with Display() as lcd:
    bell = lcd.define_glyph(1, BELL)
    lcd.show(f"{bell} 07:30")
    lcd.put(1, 0, "21.5°C", width=lcd.columns, align="right")
