# SPDX-License-Identifier: GPL-2.0
"""The same seeded calls on a virtual display and on a simulated panel give the same picture."""

import contextlib
import io
import os
import random

from panel import PanelTest, wait_for_clear
from textlcd import Display, _virtual
from textlcd.rplcd import CharLCD

CALL_COUNT = int(os.environ["ROUNDS"])
PANELS = ["i2c400.16x2", "i2c400.20x4", "gpio4.16x2", "gpio8.20x4", "gpio8.40x4", "gpio8.16x1"]
# Use only characters of ROM A00. The driver puts others in glyph slots; a virtual display does not.
CODES = {char: ord(char) for char in "abcXYZ019 ?"} | {"°": 0xDF, "ä": 0xE1, "█": 0xFF, "カ": 0xB6,
                                                       "゛": 0xDE}
TEXT_PIECES = [*CODES, "\0", "\5", "\n", "\r\n", "\x1b", "a\u0308", "ガ"]


def choose_text(rng):
    return "".join(rng.choices(TEXT_PIECES, k=rng.choice([0, 1, 5, 20, 50])))


def choose_display_call(rng, rows, columns):
    row, column, text = rng.randrange(rows), rng.randrange(columns), choose_text(rng)
    align = rng.choice(["left", "center", "right"])
    mode = rng.choice(["underline_cursor", "blink_cursor", "right_to_left", "autoshift"])
    return rng.choice([
        f"lcd.show({text!r}, {align!r})", f"lcd[{row}] = {text!r}",
        f"lcd.put({row}, {column}, {text!r}, {rng.choice([None, 0, 3, 99])}, {align!r})",
        *[f"lcd.write({text!r})"] * 3,
        f"lcd.cursor = {row}, {column}", f"lcd.move_cursor({rng.randint(-50, 50)})",
        f"lcd.shift({rng.randint(-50, 50)})", rng.choice(["lcd.home()", "lcd.clear()"]),
        *[f"lcd.{mode} = {rng.random() < 0.5}"] * 3, f"lcd.visible = {rng.random() < 0.9}",
        f"lcd.define_glyph({rng.choice([0, 5])}, {[rng.randrange(32) for _ in range(8)]})",
        f"lcd.write_codes({row}, {rng.randrange(37)}, b'X\\xdf\\0')",
        f"lcd.long_lines = {rng.choice(['wrap', 'cut'])!r}", f"lcd.backlight = {row == 0}",
        f"popups.append(lcd.popup()); popups[-1].show('a' + {text!r}); popups[-1].shift({row})",
        *["popups and popups.pop(0).close()"] * 3,
    ])


def choose_rplcd_call(rng, rows, columns):
    return rng.choice([
        *[f"lcd.write_string({choose_text(rng)!r})"] * 4, rng.choice(["lcd.home()", "lcd.clear()"]),
        f"lcd.cursor_pos = {rng.randrange(rows)}, {rng.randrange(columns)}",
        f"lcd.shift_display({rng.randint(-9, 9)})", f"lcd.command({rng.choice([16, 20, 165])})",
        f"lcd.cursor_mode = {rng.choice(['hide', 'line', 'blink'])!r}",
        f"lcd.text_align_mode = {rng.choice(['left', 'right'])!r}",
        f"lcd.write_shift_mode = {rng.choice(['cursor', 'display'])!r}",
        f"lcd.create_char({rng.choice([0, 5])}, {[rng.randrange(32) for _ in range(8)]})",
    ])


class RandomCalls(PanelTest):
    def setUp(self):
        self.enterContext(contextlib.redirect_stderr(io.StringIO()))

    def assert_same_picture(self, panel, virtual_panel, calls):
        picture = virtual_panel.take_picture()
        # The shift turns MODE_CURSOR and MODE_BLINK into the rig's cursor flags.
        cells = [(CODES.get(content, content), cursor >> 1)
                 for row in picture.cells for content, cursor in row]
        self.assertTrue((cells, picture.brightness > 0) == (panel.cells(), panel.is_lit()),
                        (panel.device, calls[-12:], cells, panel.cells()))

    def test_random_display_calls_give_the_same_picture_on_both(self):
        for seed, panel in enumerate(self.each_panel(PANELS)):
            rng, calls = random.Random(seed), []
            real = Display(panel.path)
            virtual = Display(f"virtual:{real.columns}x{real.rows}")
            scopes = [{"lcd": real, "popups": []}, {"lcd": virtual, "popups": []}]
            while len(calls) < CALL_COUNT:
                calls.append(choose_display_call(rng, real.rows, real.columns) if calls else
                             "lcd.clear(); lcd.popup_ms = 0")
                for scope in scopes:
                    exec(calls[-1], scope)
                    del scope["popups"][:-6]
                wait_for_clear()  # close() does not wait for a pop-up to disappear.
                self.assert_same_picture(panel, virtual._device.panel, calls)
                self.assertEqual(*[(lcd.lines(), lcd.cursor, lcd.get_shift(),
                                    lcd.read_codes(0, 0, 40)) for lcd in (real, virtual)], calls)

    def test_random_rplcd_calls_give_the_same_picture_on_both(self):
        self.addCleanup(os.environ.pop, "TEXTLCD_DEVICE")
        for seed, panel in enumerate(self.each_panel(PANELS[:4])):
            rng, calls, lcds = random.Random(seed), [], []
            display = Display(panel.path)
            _virtual._shared_panels.clear()
            for device in panel.path, "virtual":
                os.environ["TEXTLCD_DEVICE"] = device
                lcds.append(CharLCD(cols=display.columns, rows=display.rows))
            while len(calls) < CALL_COUNT // 2:
                calls.append(choose_rplcd_call(rng, display.rows, display.columns))
                for lcd in lcds:
                    exec(calls[-1], {"lcd": lcd})
                self.assertEqual(lcds[0].lines(), lcds[1].lines(), calls)
                self.assert_same_picture(panel, _virtual._shared_panels[0], calls)
            lcds[1].close()
