# SPDX-License-Identifier: GPL-2.0
"""No letter becomes a question mark, and the glyph slots go to the letters that need them most."""

import random
import unicodedata
import unittest
from pathlib import Path

from display import ROMS, as_string, show, show_alone

SAMPLES = [line.partition("|")[2] for line in
           Path(__file__).with_name("samples.txt").read_text("utf-8").splitlines()[1:]]

# The lower-case letters of each alphabet that are not in ASCII.
ALPHABETS = {
    "West European": "àáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿßẞœĳŀ",
    "Central European": "ăąćčďđęěĺľłńňőŕřśšşșţțťůűźżžǆǉǌ",
    "Baltic": "āēėģīįķļņōŗūųǟȯȱȭḑ",
    "Maltese, Turkic and Esperanto": "ċġħżğıİəĉĝĥĵŝŭ",
    "Sami": "áâäåčđǧǥǩŋõšŧžʒǯȟ",
    "Welsh and Irish": "ŵŷẁẃẅỳḃḋḟṁṗṡṫ",
    "Vietnamese": "àáâãèéêìíòóôõùúýăđĩũơư" + "".join(map(chr, range(0x1EA1, 0x1EFA, 2))),
    "Greek": "".join(map(chr, range(0x3AC, 0x3CF))) + "ΐ",
    "polytonic Greek": "".join(filter(str.isalpha, map(chr, range(0x1F00, 0x2000)))),
    "Slavic": "".join(map(chr, range(0x430, 0x460))) + "ґ",
    "other Cyrillic": "әөүұҗңһғқҙҡҫӑӗӳӕӏӧӝӟӥӵҥӱӹӓӭҋӆӎӊӈҏҍԓԥҟҩҭҳҵҷҽҿӡӷӣӯԛԝ",
}


def both_cases(letters):
    return sorted({form for letter in letters for form in (letter, letter.upper())
                   if len(form) == 1})


LETTERS = both_cases("".join(ALPHABETS.values()))


def random_screen(seed):
    """Return four rows of 20 random letters, from one or two alphabets."""
    rng = random.Random(seed)
    letters = both_cases("".join(rng.sample(list(ALPHABETS.values()), rng.randint(1, 2))))
    return "|".join("".join(rng.choices(letters, k=20)) for _ in range(4))


class QuestionMarks(unittest.TestCase):
    def test_every_letter_has_a_fallback(self):
        for rom_name in ROMS:
            cells = show_alone(rom_name, LETTERS, slots=0)
            unreadable_letters = [letter for letter in cells if cells[letter] in ("?", " ", "▒")]
            self.assertEqual([], unreadable_letters, rom_name)

    def test_no_random_screen_has_a_question_mark(self):
        for index, rom_name in enumerate(ROMS):
            screens = [random_screen(seed) for seed in range(index * 100, index * 100 + 100)]
            for slots in (8, 6, 4, 1, 0):
                for screen, rendered in zip(screens, show(rom_name, screens, slots)):
                    self.assertNotIn("?", rendered, (rom_name, slots, screen))
                    glyphs = {cell for cell in rendered if isinstance(cell, tuple)}
                    self.assertLessEqual(len(glyphs), slots)

    def test_no_sample_has_a_question_mark(self):
        for rom_name in ROMS:
            for sample, rendered in zip(SAMPLES, show(rom_name, SAMPLES)):
                self.assertEqual(sample.count("?"), rendered.count("?"), (rom_name, sample))


class SlotAllocation(unittest.TestCase):
    def assert_shown(self, expected, text, rom_name="a00", slots=8):
        self.assertEqual(expected, as_string(show(rom_name, [text], slots)[0]))

    def test_with_enough_slots_each_glyph_looks_as_it_does_alone(self):
        rng = random.Random(1)
        characters = LETTERS + list("▁▂▃▄▅▆▇▉▌€♪²")
        texts = ["".join(rng.choices(characters, k=8)) * 2 for _ in range(300)]
        for rom_name in ROMS:
            cell_when_alone = show_alone(rom_name, characters)
            for text, rendered in zip(texts, show(rom_name, texts)):
                # Compare only drawn characters: a letter with no glyph may borrow a similar glyph.
                drawn = {c for c in text if isinstance(cell_when_alone[c], tuple)}
                self.assertEqual([cell_when_alone[c] for c in text if c in drawn],
                                 [cell for c, cell in zip(text, rendered) if c in drawn],
                                 (rom_name, text))

    def test_slots_go_first_to_letters_without_a_good_fallback(self):
        self.assert_shown("3Ye@@", "ЗУéДЮ", slots=2)
        self.assert_shown("DDD@", "ДДД€", slots=1)

    def test_in_a_tie_the_more_frequent_letter_gets_the_slot(self):
        self.assert_shown("a@@", "ąęę", slots=1)
        self.assert_shown("@@e", "ąąę", slots=1)

    def test_a_letter_keeps_as_many_accents_as_possible(self):
        self.assert_shown("ôôêòó", "ộốệờớ", "a02", slots=0)
        ô, ò = show_alone("a00", "ôò").values()
        self.assertEqual([[ô] * 3], show("a00", ["ộốô"], slots=1))
        self.assertEqual([[ò] * 3], show("a00", ["òòờ"], slots=1))

    def test_a_slot_that_is_no_longer_shared_goes_to_another_letter(self):
        self.assert_shown("@@@@@@@l", "ờờờớớớéł", slots=3)

    def test_cyrillic_text_is_either_unchanged_or_all_in_capitals(self):
        for rom_name in ROMS:
            capitals = [sample.upper() for sample in SAMPLES]
            cell_when_alone = show_alone(rom_name, sorted(set("".join(SAMPLES)) - set("| ")))
            for sample, rendered, upper_rendered in zip(SAMPLES, show(rom_name, SAMPLES),
                                                        show(rom_name, capitals)):
                cells = [(c, cell, upper_cell) for c, cell, upper_cell in
                         zip(sample.replace("|", ""), rendered, upper_rendered)
                         if unicodedata.name(c).startswith("CYRILLIC")]
                # Either every Cyrillic letter is unchanged, or every one is a capital.
                self.assertTrue(all(cell == cell_when_alone[c] for c, cell, _ in cells) or
                                all(cell == upper_cell for _, cell, upper_cell in cells) or
                                rom_name == "cyrillic", (rom_name, sample))

    def test_greek_shown_in_capitals_drops_its_accents(self):
        self.assert_shown("AYTOKINHTO ZEΣTH", "Αυτοκίνητο ζέστη", slots=2)

    def test_greek_letters_used_as_symbols_are_not_capitalised(self):
        self.assert_shown("5 μs 2@ le", "5 μs 2λ łę", slots=1)


class Stability(unittest.TestCase):
    def test_earlier_screens_do_not_affect_the_picture(self):
        for rom_name in ROMS:
            self.assertEqual(show(rom_name, SAMPLES), show(rom_name, SAMPLES[::-1])[::-1],
                             rom_name)

    def test_letters_stay_the_same_while_numbers_and_bars_change(self):
        readings = ["9", "10", "-7", "100", "██▌", "███", "▏", "▁▃▅▇", "2²", "●●○", "■■□"]
        for rom_name in ROMS:
            for sample in SAMPLES:
                first_row, _, other_rows = sample.partition("|")
                texts = [f"{reading}{first_row[:15]}|{other_rows}" for reading in readings]
                words = {tuple(rendered[len(reading):])
                         for reading, rendered in zip(readings, show(rom_name, texts))}
                self.assertEqual(1, len(words), (rom_name, sample))
