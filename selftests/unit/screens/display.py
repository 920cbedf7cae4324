# SPDX-License-Identifier: GPL-2.0
"""Render texts with the driver's code (show.c), and look the codes up in the simulator's ROMs."""

import os
import subprocess
import sys
from pathlib import Path

TOP = Path(__file__).resolve().parents[3]
sys.path.insert(0, str(TOP / "tools/emulator/draw"))

import rom  # noqa: E402

COLUMNS = 20
ROMS = (*rom.NAMES, "ascii")


def rom_for_setting(name):
    """The ROM to show a setting on. "ascii" must suit all, so it gets the least ASCII-like."""
    return "us2066-a" if name == "ascii" else name


def show(name, texts, slots=8):
    """Write the texts one after the other, and return what each one's characters look like.

    That is a character of the ROM, or the rows of a drawn glyph. | separates a text's rows.
    """
    lines = "".join(f"{name} {slots} {text}\n" for text in texts)
    answer = subprocess.run([os.environ["SHOW"]], input=lines, stdout=subprocess.PIPE,
                            encoding="utf-8", check=True).stdout
    characters = rom.characters(rom_for_setting(name))
    looks = []
    for text, line in zip(texts, answer.splitlines(), strict=True):
        cells = line.split()
        used = [cells[y * COLUMNS + x] for y, row in enumerate(text.split("|"))
                for x in range(len(row))]
        looks.append([characters.get(int(cell, 16), " ") if len(cell) == 2 else
                      tuple(bytes.fromhex(cell)) for cell in used])
    return looks


def show_alone(name, characters, slots=8):
    """What each character looks like on an otherwise empty screen."""
    return {character: look[0]
            for character, look in zip(characters, show(name, list(characters), slots))}


def as_string(look):
    """A look as a string, with @ for each drawn glyph."""
    return "".join(cell if isinstance(cell, str) else "@" for cell in look)
