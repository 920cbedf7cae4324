#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Draw the pictures of troubleshooting.rst into the current directory. Needs python3-pil.

The simulator does not model a contrast screw, so each symptom is given here as the character
codes in view, and drawn with the simulator's ROMs and drawing code.
"""

import json
import subprocess
from pathlib import Path

from PIL import Image

DRAW = Path(__file__).resolve().parents[2] / "tools/emulator/draw/draw.py"
BLOCKS = b"\xff" * 16


def half_a_byte_late(codes: bytes) -> bytes:
    """Return what a display receives once a stray pulse on E has put it out of step."""
    return bytes.fromhex(codes.hex()[1:] + "0")


SYMPTOMS = {
    "blank": ("a00", b"", b""),
    "dark": ("a00", BLOCKS, BLOCKS),
    "blocks": ("a00", BLOCKS, b""),
    "garbage": ("a00", b"Hel" + half_a_byte_late(b"lo, world!"), half_a_byte_late(b"Kitchen 21.5")),
    "rom": ("a02", b"Kitchen", b"21.5\xdfC"),
}

for name, (rom, *rows) in SYMPTOMS.items():
    path = f"symptom-{name}.png"
    report = {"rows": 2, "columns": 16, "height": 8, "rom": rom, "backlight": 255, "cursors": [],
              "codes": [list(row.ljust(16)) for row in rows], "cgram": [[0] * 64] * 2}
    subprocess.run([DRAW, "--picture", path], input=f"\x1ePANEL {json.dumps(report)}\n",
                   text=True, stdout=subprocess.DEVNULL, check=True)
    with Image.open(path) as picture:
        picture.reduce(3).quantize(64).save(path, optimize=True)
