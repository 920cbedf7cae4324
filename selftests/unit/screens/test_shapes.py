# SPDX-License-Identifier: GPL-2.0
"""Compare the driver's ROM tables and glyphs with the simulator's ROMs."""

import itertools
import random
import re
import unittest
from collections import defaultdict

from display import ROMS, TOP, rom_for_setting, show, show_alone

import rom

# Every character for which the driver has a glyph, except the | that separates rows for show().
DRAWN_CHARACTERS = sorted(
    {chr(int(code, 16)) for path in TOP.glob("drivers/textlcd/font/glyphs/*.h")
     for code in re.findall(r"0x\w+", path.read_text("utf-8"))} - {"|"})
# Letters of different alphabets that look the same.
IDENTICAL_LETTERS = ("ΓГ", "ΠП", "ΦФ", "κк", "µμ", "ΘӨ", "ŸΫ", "ħћ")
# The simulator's placeholders for the 5x10 forms and the double characters of ROM A00.
SIMULATOR_ONLY = "ɡϳƿɋүẍ⁻▒➊➋➌➍➎"


def trim_blank_rows(rows):
    """Strip blank rows from the top and bottom, so that shapes compare equal at any height."""
    return bytes(rows[:8]).strip(b"\0")


def count_differing_dots(a, b):
    return sum((x ^ y).bit_count() for x, y in zip([*a, 0][:8], [*b, 0][:8]))


def shown_shapes(rom_name, text):
    """Return the rows of dots of each character, whether it is drawn or comes from the ROM."""
    shapes = {rom.characters(rom_name)[code]: shape for code, shape in rom.load(rom_name).items()}
    return [shapes.get(cell, cell) for cell in show(rom_name, [text])[0]]


def bar_size(rendered, vertical):
    """Return the height or width in dots of a drawn bar, or of its fallback character."""
    if isinstance(rendered, tuple):
        return len(trim_blank_rows(rendered)) if vertical else rendered[-1].bit_count()
    if rendered in "_|":
        return 1
    return 8 if vertical else 5


class Tables(unittest.TestCase):
    def test_each_rom_code_that_the_driver_uses_shows_the_right_character(self):
        look_alikes = ("ΥY", "ЁË", "ёë", "ΓГ", "ΠП", "ΦФ", "µμ", "κк", "·・", "¯‾", "「[", "」]")
        skipped_characters = set("|₧“”„‖ˇ" + SIMULATOR_ONLY)
        for rom_name in rom.NAMES:
            characters = sorted(set(rom.characters(rom_name).values()) - skipped_characters)
            mismatches = {c + rendered for c, rendered in show_alone(rom_name, characters).items()
                          if isinstance(rendered, str) and rendered != c}
            mismatches -= {*look_alikes, *(pair[::-1] for pair in look_alikes)}
            self.assertEqual(set(), mismatches, rom_name)

    def test_ascii_shows_the_same_on_every_rom(self):
        text = [chr(code) for code in range(0x21, 0x7F) if chr(code) != "|"]
        for rom_name in ROMS:
            for character, rendered in show_alone(rom_name, text).items():
                self.assertTrue(rendered == character or isinstance(rendered, tuple),
                                (rom_name, character))


class Glyphs(unittest.TestCase):
    def test_no_glyph_equals_a_different_letter(self):
        self.assertGreater(len(DRAWN_CHARACTERS), 500)
        for rom_name in ("ascii", "a02"):
            letters_by_shape = defaultdict(set)
            for character, rendered in show_alone(rom_name, DRAWN_CHARACTERS).items():
                if isinstance(rendered, tuple):
                    letters_by_shape[trim_blank_rows(rendered)].add(character)
            for other_rom in rom.NAMES:
                rom_characters = rom.characters(other_rom)
                for code, shape in rom.load(other_rom).items():
                    if trim_blank_rows(shape) in letters_by_shape:
                        letters_by_shape[trim_blank_rows(shape)].add(rom_characters[code])
            groups = [sorted(c for c in group if c.isalpha() and c != "ー")
                      for group in letters_by_shape.values()]
            clashes = ["".join(group) for group in groups if len(group) > 1 and
                       not any(set(group) <= set(pair) for pair in IDENTICAL_LETTERS)]
            self.assertEqual([], clashes, rom_name)

    def test_similar_letters_differ_in_five_dots_or_more(self):
        for pair in ("Öö", "Üü", "б6", "İi", "Żż", "γν"):
            self.assertGreaterEqual(count_differing_dots(*shown_shapes("a00", pair)), 5, pair)

    def test_each_part_of_a_horizontal_bar_is_eight_dots_high(self):
        for rom_name in rom.NAMES:
            for end in "▉▊▋▌▍▎▏":
                heights = {len(trim_blank_rows(shape))
                           for shape in shown_shapes(rom_name, "█" + end)}
                self.assertEqual({8}, heights, (rom_name, end))

    def test_with_too_few_slots_a_level_meter_uses_the_nearest_heights(self):
        meter = "▁▂▃▄▅▆▇█▆▄▂"
        renderings = show("a00", [meter + "|↑ ↓ 📶"])[0][:len(meter)]
        self.assertEqual([1, 2, 3, 4, 4, 6, 6, 8, 6, 4, 2],
                         [bar_size(cell, vertical=True) for cell in renderings])

    def test_with_too_few_slots_bars_keep_their_order_and_use_the_nearest_size(self):
        rng = random.Random(1)
        heights = dict(zip("▁▂▃▄▅▆▇█", range(1, 9)))
        widths = dict(zip("▏▎▍▌▋▊▉█", (1, 1, 2, 3, 3, 4, 4, 5)))
        texts = ["".join(rng.choices("▁▂▃▄▅▆▇█▏▎▍▌▋▊▉", k=12)) for _ in range(100)]
        for rom_name, slots in itertools.product(("a00", "a02"), range(9)):
            for text, renderings in zip(texts, show(rom_name, texts, slots)):
                for vertical, sizes in ((True, heights), (False, widths)):
                    # Each entry is (true size, shown size, whether the bar has a glyph slot).
                    bars = sorted((sizes[c], bar_size(cell, vertical), isinstance(cell, tuple))
                                  for c, cell in zip(text, renderings) if c in sizes)
                    shown_sizes = [size for _, size, _ in bars]
                    self.assertEqual(sorted(shown_sizes), shown_sizes, (rom_name, slots, text))
                    for true_size, size, _ in bars:
                        errors = [abs(other - true_size) for _, other, drawn in bars if drawn]
                        self.assertLessEqual(abs(size - true_size), min(errors, default=8),
                                             (rom_name, slots, text))

    def test_rom_letters_and_drawn_letters_share_a_baseline(self):
        for rom_name in ROMS:
            for word in ("Łódź", "Привет", "Žižkov", "Ελένα"):
                baselines = {len(bytes(shape).rstrip(b"\0"))
                             for shape in shown_shapes(rom_for_setting(rom_name), word)}
                self.assertEqual({8 if rom_name == "a02" else 7}, baselines, (rom_name, word))
