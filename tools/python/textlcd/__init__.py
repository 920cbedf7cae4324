# SPDX-License-Identifier: GPL-2.0
"""Character displays through the textlcd kernel driver, or drawn in a terminal.

    from textlcd import Display

    with Display() as lcd:
        lcd.show("Kitchen\\n21.5°C")

Set TEXTLCD_DEVICE=virtual:20x4 to run a program without a display.
"""

from .display import Display

__all__ = ["Display"]
