# SPDX-License-Identifier: GPL-2.0
"""No letter becomes a question mark, and the glyph slots go to the letters that need them most."""

import random
import unicodedata
import unittest
from pathlib import Path

from display import ROMS, as_string, show, show_alone

SAMPLES = [line.partition("|")[2] for line in
           Path(__file__).with_name("samples.txt").read_text("utf-8").splitlines()[1:]]

# Beyond ASCII, in small letters.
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
    """80 letters of one alphabet, or of two."""
    chance = random.Random(seed)
    letters = both_cases("".join(chance.sample(list(ALPHABETS.values()), chance.randint(1, 2))))
    return "|".join("".join(chance.choices(letters, k=20)) for _ in range(4))


class QuestionMarks(unittest.TestCase):
    def test_every_letter_has_a_fallback(self):
        for name in ROMS:
            lost = [letter for letter, look in show_alone(name, LETTERS, slots=0).items()
                    if look in ("?", " ", "▒")]
            self.assertEqual([], lost, name)

    def test_no_random_screen_has_a_question_mark(self):
        for place, name in enumerate(ROMS):
            screens = [random_screen(seed) for seed in range(place * 100, place * 100 + 100)]
            for slots in (8, 6, 4, 1, 0):
                for screen, look in zip(screens, show(name, screens, slots)):
                    self.assertNotIn("?", look, (name, slots, screen))
                    self.assertLessEqual(len({c for c in look if isinstance(c, tuple)}), slots)

    def test_no_sample_has_a_question_mark(self):
        for name in ROMS:
            for sample, look in zip(SAMPLES, show(name, SAMPLES)):
                self.assertEqual(sample.count("?"), look.count("?"), (name, sample))


class Choices(unittest.TestCase):
    def assert_shown(self, expected, text, name="a00", slots=8):
        self.assertEqual(expected, as_string(show(name, [text], slots)[0]))

    def test_a_screen_that_fits_shows_each_character_as_it_does_alone(self):
        chance = random.Random(1)
        characters = LETTERS + list("▁▂▃▄▅▆▇▉▌€♪²")
        texts = ["".join(chance.choices(characters, k=8)) * 2 for _ in range(300)]
        for name in ROMS:
            looks = show_alone(name, characters)
            for text, look in zip(texts, show(name, texts)):
                # Letters without a glyph may borrow another's.
                self.assertEqual([looks[c] for c in text if isinstance(looks[c], tuple)],
                                 [cell for c, cell in zip(text, look)
                                  if isinstance(looks[c], tuple)], (name, text))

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

    def test_a_slot_that_nobody_shares_any_more_is_used_again(self):
        self.assert_shown("@@@@@@@l", "ờờờớớớéł", slots=3)

    def test_words_are_in_one_case(self):
        for name in ROMS:
            capitals = [sample.upper() for sample in SAMPLES]
            looks = show_alone(name, sorted(set("".join(SAMPLES)) - set("| ")))
            for sample, upper, look, upper_look in zip(SAMPLES, capitals, show(name, SAMPLES),
                                                       show(name, capitals)):
                cells = [(c, cell, upper_cell) for c, cell, upper_cell in
                         zip(sample.replace("|", ""), look, upper_look)
                         if unicodedata.name(c).startswith("CYRILLIC")]
                self.assertTrue(all(cell == looks[c] for c, cell, _ in cells) or
                                all(cell == upper_cell for _, cell, upper_cell in cells) or
                                name == "cyrillic", (name, sample))

    def test_greek_capitals_have_no_tonos(self):
        self.assert_shown("AYTOKINHTO ZEΣTH", "Αυτοκίνητο ζέστη", slots=2)

    def test_greek_symbols_keep_their_case(self):
        self.assert_shown("5 μs 2@ le", "5 μs 2λ łę", slots=1)


class Stability(unittest.TestCase):
    def test_earlier_screens_do_not_affect_the_picture(self):
        for name in ROMS:
            self.assertEqual(show(name, SAMPLES), show(name, SAMPLES[::-1])[::-1], name)

    def test_changing_numbers_and_bars_change_no_letter(self):
        readings = ["9", "10", "-7", "100", "██▌", "███", "▏", "▁▃▅▇", "2²", "●●○", "■■□"]
        for name in ROMS:
            for sample in SAMPLES:
                first, rest = sample.split("|")[0][:15], "|".join(sample.split("|")[1:])
                looks = show(name, [f"{reading}{first}|{rest}" for reading in readings])
                words = {tuple(look[len(reading):]) for reading, look in zip(readings, looks)}
                self.assertEqual(1, len(words), (name, sample))
