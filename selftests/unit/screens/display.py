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


def rom_for_setting(rom_name):
    """Return the simulated ROM on which to test a value of the driver's "rom" setting.

    "ascii" must work on every ROM, so it is tested on the ROM that differs most from ASCII.
    """
    return "us2066-a" if rom_name == "ascii" else rom_name


def show(rom_name, texts, slots=8):
    """Write the texts one after the other, and return a list of cells for each text.

    A cell is a str for a character of the ROM, or a tuple of rows for a drawn glyph.
    In a text, | separates the rows.
    """
    lines = "".join(f"{rom_name} {slots} {text}\n" for text in texts)
    output = subprocess.run([os.environ["SHOW"]], input=lines, stdout=subprocess.PIPE,
                            encoding="utf-8", check=True).stdout
    characters = rom.characters(rom_for_setting(rom_name))
    renderings = []
    for text, line in zip(texts, output.splitlines(), strict=True):
        cells = line.split()
        text_cells = [cells[y * COLUMNS + x] for y, row in enumerate(text.split("|"))
                      for x in range(len(row))]
        renderings.append([characters.get(int(cell, 16), " ") if len(cell) == 2 else
                           tuple(bytes.fromhex(cell)) for cell in text_cells])
    return renderings


def show_alone(rom_name, characters, slots=8):
    """Map each character to the cell that it gets on an otherwise empty screen."""
    screens = show(rom_name, list(characters), slots)
    return {character: cells[0] for character, cells in zip(characters, screens)}


def as_string(rendered):
    """Return one of show()'s lists of cells as a string, with @ for each drawn glyph."""
    return "".join(cell if isinstance(cell, str) else "@" for cell in rendered)
