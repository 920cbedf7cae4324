# SPDX-License-Identifier: GPL-2.0
"""Compare the driver's ROM tables and glyphs with the simulator's ROMs."""

import random
import re
import unittest
from collections import defaultdict

from display import ROMS, TOP, rom_for_setting, show, show_alone

import rom

FONT = sorted({chr(int(code, 16)) for path in TOP.glob("drivers/textlcd/font/glyphs/*.h")
               for code in re.findall(r"0x\w+", path.read_text("utf-8"))} - {"|"})
# Letters of different alphabets that look the same.
TWINS = ("ΓГ", "ΠП", "ΦФ", "κк", "µμ", "ΘӨ", "ŸΫ", "ħћ")
# The simulator's placeholders for the 5x10 forms and the double characters of ROM A00.
SIMULATOR_ONLY = "ɡϳƿɋүẍ⁻▒➊➋➌➍➎"


def trim_blank_rows(rows):
    """A shape without its vertical position in the cell."""
    return bytes(rows[:8]).strip(b"\0")


def differing_dots(a, b):
    return sum((x ^ y).bit_count() for x, y in zip([*a, 0][:8], [*b, 0][:8]))


def dots(name, text):
    shapes = {rom.characters(name)[code]: shape for code, shape in rom.load(name).items()}
    return [shapes.get(cell, cell) for cell in show(name, [text])[0]]


def bar_size(look, vertical):
    """The height or width in dots of a drawn bar, or of the character that replaces one."""
    if isinstance(look, tuple):
        return len(trim_blank_rows(look)) if vertical else look[-1].bit_count()
    return 1 if look in "_|" else 8 if vertical else 5


class Tables(unittest.TestCase):
    def test_each_rom_code_that_the_driver_uses_shows_the_right_character(self):
        look_alikes = ("ΥY", "ЁË", "ёë", "ΓГ", "ΠП", "ΦФ", "µμ", "κк", "·・", "¯‾", "「[", "」]")
        for name in rom.NAMES:
            wanted = sorted(set(rom.characters(name).values()) - set("|₧“”„‖ˇ" + SIMULATOR_ONLY))
            wrong = {c + look for c, look in show_alone(name, wanted).items()
                     if isinstance(look, str) and look != c}
            wrong -= {pair[::step] for pair in look_alikes for step in (1, -1)}
            self.assertEqual(set(), wrong, name)

    def test_ascii_shows_the_same_on_every_rom(self):
        text = [chr(code) for code in range(0x21, 0x7F) if chr(code) != "|"]
        for name in ROMS:
            for character, look in show_alone(name, text).items():
                self.assertTrue(look == character or isinstance(look, tuple), (name, character))


class Glyphs(unittest.TestCase):
    def test_no_glyph_equals_a_different_letter(self):
        self.assertGreater(len(FONT), 500)
        for name in ("ascii", "a02"):
            letters = defaultdict(set)
            for character, look in show_alone(name, FONT).items():
                if isinstance(look, tuple):
                    letters[trim_blank_rows(look)].add(character)
            for other in rom.NAMES:
                for code, shape in rom.load(other).items():
                    if trim_blank_rows(shape) in letters:
                        letters[trim_blank_rows(shape)].add(rom.characters(other)[code])
            alike = [sorted(c for c in group if c.isalpha() and c != "ー")
                     for group in letters.values()]
            self.assertEqual([], ["".join(group) for group in alike if len(group) > 1 and
                                  not any(set(group) <= set(twins) for twins in TWINS)], name)

    def test_similar_letters_differ_in_five_dots_or_more(self):
        for pair in ("Öö", "Üü", "б6", "İi", "Żż", "γν"):
            self.assertGreaterEqual(differing_dots(*dots("a00", pair)), 5, pair)

    def test_a_bar_has_one_height(self):
        for name in rom.NAMES:
            for end in "▉▊▋▌▍▎▏":
                heights = {len(trim_blank_rows(shape)) for shape in dots(name, "█" + end)}
                self.assertEqual({8}, heights, (name, end))

    def test_a_level_meter_short_of_slots_takes_the_nearest_height(self):
        meter = "▁▂▃▄▅▆▇█▆▄▂"
        looks = show("a00", [meter + "|↑ ↓ 📶"])[0][:len(meter)]
        self.assertEqual([1, 2, 3, 4, 4, 6, 6, 8, 6, 4, 2], [bar_size(c, True) for c in looks])

    def test_bars_short_of_slots_stay_in_order_and_as_near_as_they_can(self):
        chance = random.Random(1)
        scales = {True: dict(zip("▁▂▃▄▅▆▇█", range(1, 9))),
                  False: dict(zip("▏▎▍▌▋▊▉█", (1, 1, 2, 3, 3, 4, 4, 5)))}
        texts = ["".join(chance.choices("▁▂▃▄▅▆▇█▏▎▍▌▋▊▉", k=12)) for _ in range(100)]
        for name, slots in ((name, slots) for name in ("a00", "a02") for slots in range(9)):
            for text, looks in zip(texts, show(name, texts, slots)):
                for vertical, sizes in scales.items():
                    bars = sorted((sizes[c], bar_size(look, vertical), isinstance(look, tuple))
                                  for c, look in zip(text, looks) if c in sizes)
                    shown = [size for _, size, _ in bars]
                    self.assertEqual(sorted(shown), shown, (name, slots, text))
                    for wanted, size, _ in bars:
                        errors = [abs(other - wanted) for _, other, drawn in bars if drawn]
                        self.assertLessEqual(abs(size - wanted), min(errors, default=8),
                                             (name, slots, text))

    def test_words_have_one_baseline(self):
        for name in ROMS:
            for word in ("Łódź", "Привет", "Žižkov", "Ελένα"):
                ends = {len(bytes(shape).rstrip(b"\0"))
                        for shape in dots(rom_for_setting(name), word)}
                self.assertEqual({8 if name == "a02" else 7}, ends, (name, word))
