# SPDX-License-Identifier: GPL-2.0
"""Bad input gets a clear error and changes nothing. An outage does not stop the program."""

import errno
import os
import time
from pathlib import Path

from panel import Panel, PanelTest
from textlcd import Display, lcddriver, rpi_lcd, rplcd

RETRY_SECONDS = 12  # long enough for the driver to retry a failed update


class BadInput(PanelTest):
    def test_a_missing_display_raises_with_advice_to_run_setup(self):
        for open_display in Display, lcddriver.lcd, lambda: rplcd.CharLCD("PCF8574", 0x27):
            self.assertRaisesRegex(FileNotFoundError, "lcdctl setup.*/dev/lcd0", open_display)

    def test_a_path_that_is_not_a_display_is_refused_and_left_unchanged(self):
        Panel("gpio4.16x2")
        Path("/tmp/notes").write_text("precious")
        self.addCleanup(os.environ.pop, "TEXTLCD_DEVICE")
        for path in "/tmp/notes", "/dev/null", "/dev/lcd0-row1", "/dev/lcd", "/tmp":
            os.environ["TEXTLCD_DEVICE"] = path
            for open_display in Display, lcddriver.lcd:
                self.assertRaisesRegex(OSError, "Not a textlcd display", open_display)
        self.assertEqual("precious", Path("/tmp/notes").read_text())

    def test_a_permission_error_advises_joining_the_textlcd_group(self):
        Panel("gpio4.16x2")
        lcd = Display()
        os.seteuid(1000)
        try:
            self.assertRaisesRegex(PermissionError, "usermod -aG textlcd", Display)
            self.assertRaisesRegex(PermissionError, "usermod", setattr, lcd, "rom", "a02")
        finally:
            os.seteuid(0)

    def test_bad_arguments_raise_clear_errors_and_change_nothing(self):
        panel = Panel("i2c100.16x2")
        lcd = Display()
        lcd.show("kept")
        for error, message, statement in [
            (IndexError, "no row 2: this display has rows 0 to 1", "lcd[2] = 'x'"),
            (IndexError, "no row -1", "lcd[-1]"),
            (IndexError, "no column 16", "lcd.put(0, 16, 'x')"),
            (IndexError, "no column 16", "lcd.cursor = (0, 16)"),
            (TypeError, "whole number", "lcd.put(0, 1.5, 'x')"),
            (TypeError, "width must be a whole number", "lcd.put(0, 0, 'x', width=16 / 2)"),
            (TypeError, "underline_cursor", "lcd.cursor = True"),
            (TypeError, "decode", "lcd.show(b'x')"),
            (ValueError, "align must be", "lcd.show('x', align='middle')"),
            (ValueError, "width must be", "lcd.put(0, 0, 'x', width=-1)"),
            (IndexError, "no glyph slot 8", "lcd.define_glyph(8, [0])"),
            (ValueError, "from 0 to 31", "lcd.define_glyph(0, [32])"),
            (ValueError, "five dots", "lcd.define_glyph(0, ['##'])"),
            (ValueError, "at most 8 rows", "lcd.define_glyph(0, [0] * 9)"),
            (ValueError, "room for 1 codes", "lcd.write_codes(0, 39, b'ab')"),
            (IndexError, "no controller 1", "lcd.shift(1, controller=1)"),
            (ValueError, "within range", "lcd.shift(2**40)"),
            (ValueError, "brightness dims it", "lcd.backlight = 128"),
            (OSError, "cannot be dimmed", "lcd.brightness = 128"),
            (OSError, "contrast screw", "lcd.contrast"),
            (OSError, "one colour", "lcd.backlight_color = (1, 2, 3)"),
            (OSError, "cannot be read", "lcd.read_chip()"),
            (ValueError, "closed", "lcd.close(); lcd.close(); lcd.show('x')"),
            (ValueError, "closed", "lcd.rom = 'a02'"),
        ]:
            with self.subTest(statement), self.assertRaisesRegex(error, message):
                exec(statement, {"lcd": lcd})
        self.assertEqual(("kept", True), (panel.shown(), panel.is_lit()))


class Outages(PanelTest):
    def test_each_outage_is_logged_once_and_the_text_appears_afterwards(self):
        panel = Panel("i2c100.16x2")
        lcd = Display()
        char_lcd = rplcd.CharLCD("PCF8574", 0x27, cols=16, rows=2)
        for fault in "unplugged", "i2c-wire-off", "stuck-bus":
            lcd.show("before")
            panel.ask("fault", fault)
            with self.assertLogs("textlcd") as logs:
                char_lcd.clear()
                char_lcd.create_char(0, [31] * 8)
                char_lcd.write_string(fault)
                char_lcd.close()
                lcd[1] = "\0 during"
                lcd.backlight = lcd.underline_cursor = True
                lcd.rom = "a00"
                lcd.long_lines = "wrap"
                with Display() as other:
                    other.put(1, 15, "!")
            self.assertEqual(1, len(logs.output), logs.output)
            self.assertIn("/dev/lcd0 does not answer", logs.output[0])
            panel.ask("fault", "none")
            time.sleep(RETRY_SECONDS)
            panel.ask("forgive")
            self.assertEqual(f"{fault}|<0> during       !", panel.shown())

    def test_rewriting_the_same_text_restores_it_after_a_power_loss(self):
        for panel in self.each_panel(["i2c100.16x2", "mcp100.16x2"]):
            lcd, driver_lcd, rpi = Display(), lcddriver.lcd(), rpi_lcd.LCD()
            char_lcd = rplcd.CharLCD("PCF8574", 0x27, cols=16, rows=2)
            for write in (lambda: lcd.show("same"),
                          lambda: driver_lcd.lcd_display_string("same", 1),
                          lambda: rpi.text("same", 1),
                          lambda: char_lcd.write_string("\rsame")):
                write()
                time.sleep(1)
                panel.ask("fault", "power-dip")
                time.sleep(1.5)
                self.assertEqual("", panel.shown())
                write()
                self.assertEqual(("same", True), (panel.shown(), panel.is_lit()))

    def test_with_strict_each_change_to_an_unplugged_display_raises_eio(self):
        panel = Panel("i2c100.16x2")
        lcd = Display(strict=True)
        panel.ask("fault", "unplugged")
        for change in lambda: lcd.show("x"), lcd.clear, lcd.close:
            with self.assertRaisesRegex(OSError, "does not answer") as caught:
                change()
            self.assertEqual(errno.EIO, caught.exception.errno)

    def test_an_unbound_display_raises(self):
        panel = Panel("i2c100.16x2")
        with Display() as lcd:
            panel.ask("unbind")
            for call in lambda: lcd.show("x"), lcd.lines, lambda: lcd.rom:
                self.assertRaisesRegex(OSError, "was removed", call)
