# SPDX-License-Identifier: GPL-2.0
"""The replacement classes show what RPLCD, I2C_LCD_driver and rpi_lcd would have shown."""

import os
import subprocess
import time

from panel import Panel, PanelTest, wait_for_clear
from textlcd import Display, lcddriver
from textlcd.rpi_lcd import LCD
from textlcd.rplcd import CharLCD, CursorMode

HEART = bytes([0, 10, 31, 31, 14, 4, 0, 0])
ALPHABET = "abcdefghijklmnopqrstuvwxyz"


def make_rplcd(panel, **options):
    with Display(panel.path) as display:
        return CharLCD("PCF8574", 0x27, cols=display.columns, rows=display.rows, **options)


class AllLibraries(PanelTest):
    def test_a_new_object_resets_the_text_shift_modes_and_backlight(self):
        panel = Panel("i2c100.20x4")
        for open_library in lcddriver.lcd, LCD, lambda: CharLCD(10, 15, 18, 16, [21, 22, 23, 24]):
            with Display() as lcd:
                lcd.show("left over")
                lcd.shift(3)
                lcd.blink_cursor = lcd.right_to_left = True
                lcd.visible = lcd.backlight = False
                open_library()
                self.assertEqual(("", "", True), (panel.shown(), panel.ask("cursor"),
                                                  panel.is_lit()))
                lcd.write("ab")
                self.assertEqual("ab", panel.shown())

    def test_clear_and_redraw_sends_only_what_changed(self):
        for panel in self.each_panel():
            char_lcd, driver_lcd = make_rplcd(panel), lcddriver.lcd()
            rpi_lcd = LCD(width=16, rows=2)
            for clear, draw in [
                (char_lcd.clear, lambda text: char_lcd.write_string("Time\r\n" + text)),
                (driver_lcd.lcd_clear, lambda text: [driver_lcd.lcd_display_string("Time", 1),
                                                     driver_lcd.lcd_display_string(text, 2)]),
                (rpi_lcd.clear, lambda text: [rpi_lcd.text("Time", 1), rpi_lcd.text(text, 2)]),
            ]:
                for text in "12:00", "12:01":
                    panel.ask("reset-counts")
                    clear()
                    draw(text)
                    wait_for_clear()
                self.assertEqual("Time|12:01", panel.shown())
                self.assertRegex(panel.ask("executed"), "^(C4 )?=31$")
                clear()
                wait_for_clear()
                self.assertEqual("", panel.shown())

    def test_the_address_chooses_the_display(self):
        panels = [Panel("gpio4.16x2"), Panel("i2c100.16x2"), Panel("i2c100.20x4")]
        CharLCD(numbering_mode=11, pin_rs=1, pin_e=2, pins_data=[3, 4, 5, 6]).write_string("gpio")
        bus, address = panels[1].device.split("-")
        LCD(int(address, 16), int(bus)).text("small", 1)
        bus, address = panels[2].device.split("-")
        CharLCD("PCF8574", int(address, 16), port=int(bus)).write_string("large")
        self.assertEqual(["gpio", "small", "large"], [panel.shown() for panel in panels])
        self.assertRaisesRegex(OSError, "TEXTLCD_DEVICE to one of /dev/lcd0, ", LCD, 0x70)

    def test_other_programs_keep_their_rows(self):
        panel = Panel("i2c100.16x2")
        lcd = make_rplcd(panel)
        lcd.write_string("mine")
        wait_for_clear()
        Display().show("lost\ntheirs")
        lcd.home()
        lcd.write_string("mine")
        self.assertEqual("mine|theirs", panel.shown())

    def test_the_backlight_is_switched_after_another_program_has_changed_it(self):
        panel = Panel("i2c100.16x2")
        char_lcd, driver_lcd, rpi_lcd = make_rplcd(panel), lcddriver.lcd(), LCD()
        for switch in (lambda on: setattr(char_lcd, "backlight_enabled", on), driver_lcd.backlight,
                       driver_lcd.lcd_backlight, rpi_lcd.backlight):
            Display().backlight = False
            switch(True)
            self.assertTrue(panel.is_lit())

    def test_a_number_in_place_of_text_raises_with_advice(self):
        panel = Panel("i2c100.16x2")
        for write in (make_rplcd(panel).write_string, lcddriver.lcd().lcd_display_string,
                      lambda text: LCD().text(text, 1)):
            self.assertRaisesRegex(TypeError, r"not 21.5; use str\(\)", write, 21.5)

    def test_lcddriver_lines_land_as_with_the_original_on_unusual_displays(self):
        expected = ["a       b", "a|b|c|d", "a|b|c|d", "a|b|    c|    d"]
        for panel in self.each_panel(["i2c100.16x1-split", "us400.20x4", "gpio4.40x4",
                                      "gpio4.16x4"]):
            lcd = lcddriver.lcd()
            for line, text in enumerate("abcd"[:max(2, Display().rows)], 1):
                lcd.lcd_display_string(text, line)
            wait_for_clear()
            self.assertEqual(expected.pop(0), panel.shown())


class Rplcd(PanelTest):
    def test_cr_lf_and_wrapping_move_the_cursor_as_in_rplcd(self):
        for panel in self.each_panel():
            lcd = make_rplcd(panel)
            rows, columns, _ = lcd.lcd
            lcd.write_string("x" * columns + "\r\nab\ncd")
            self.assertEqual((2 % rows, 4), lcd.cursor_pos)
            lcd.cursor_pos = (rows - 1, columns - 1)
            lcd.write_string("12")
            lcd.close()
            self.assertEqual({2: f"2xcd{'x' * 12}|ab{'1':>14}",
                              4: f"2{'x' * 19}|ab|  cd|{'1':>20}"}[rows], panel.shown())
            self.assertRaises(ValueError, setattr, lcd, "cursor_pos", (rows, 0))

    def test_glyphs_controls_and_rom_codes_are_shown_as_in_rplcd(self):
        panel = Panel("i2c100.16x2")
        lcd = make_rplcd(panel, charmap="A02")
        lcd.create_char(1, HEART)
        lcd.write_string("\x01°C\x1b\t21\xdfC\xff\xff")
        lcd.write(0xF4)
        lcd.crlf()
        lcd.write_string("Fuß")
        self.assertEqual("Fuß", lcd.lines()[1].rstrip())
        self.assertRegex(panel.shown(), r"^<1><DF>C  21<DF>C<FF><FF><F4>\|Fu<")
        self.assertEqual(HEART, panel.cells()[0][0])
        self.assertRaises(AssertionError, lcd.create_char, 8, HEART)

    def test_text_beyond_the_edge_appears_with_a_shift(self):
        panel = Panel("i2c100.16x2")
        lcd = make_rplcd(panel, auto_linebreaks=False)
        lcd.cursor_mode = "line"
        lcd.write_string(ALPHABET[:18] + "°ä")
        wait_for_clear()
        self.assertEqual((ALPHABET[:16], ""), (panel.shown(), panel.ask("cursor")))
        lcd.shift_display(-6)
        lcd.command(0x18)
        self.assertEqual(ALPHABET[7:18] + "<DF><E1>", panel.shown())
        self.assertEqual("0,13_", panel.ask("cursor"))

    def test_old_and_private_rplcd_names_still_work(self):
        panel = Panel("gpio4.16x2")
        lcd = make_rplcd(panel)
        lcd._set_cursor_mode(CursorMode.blink)
        lcd._set_cursor_pos((1, 3))
        self.assertEqual("1,3*", panel.ask("cursor"))

    def test_cursor_alignment_and_shift_modes_act_as_in_rplcd(self):
        panel = Panel("gpio4.16x2")
        lcd = make_rplcd(panel, backlight_enabled=False)
        self.assertFalse(panel.is_lit())
        lcd.cursor_mode = "blink"
        lcd.text_align_mode = "right"
        lcd.cursor_pos = (0, 1)
        lcd.write_string("abc")
        wait_for_clear()
        self.assertEqual((f"ba|{'c':>16}", "1,14*"), (panel.shown(), panel.ask("cursor")))
        lcd.display_enabled = False
        self.assertEqual("", panel.shown())

        lcd = make_rplcd(panel)
        lcd.cursor_pos = (0, 8)
        lcd.write_shift_mode = "display"
        lcd.write_string("a b")  # RPLCD does not send the space, so that causes no shift.
        lcd.close()
        self.assertEqual("      a b", panel.shown())
        lcd.close(clear=True)
        self.assertEqual("", panel.shown())


class Lcddriver(PanelTest):
    def test_a_long_line_runs_on_as_the_address_counter_does(self):
        for panel in self.each_panel():
            lcd = lcddriver.lcd()
            lcd.lcd_display_string(ALPHABET + "." * 14 + "end", 1)
            wait_for_clear()
            self.assertEqual({2: "abcdefghijklmnop|end",
                              4: f"{ALPHABET[:20]}|end|uvwxyz{'.' * 14}"}[len(lcd.lines())],
                             panel.shown())

    def test_codes_glyphs_and_raw_instructions_reach_the_panel(self):
        panel = Panel("i2c100.16x2")
        lcd = lcddriver.Lcd()
        characters = lcddriver.CustomCharacters(lcd)
        characters.char_2_data = [f"{row:05b}" for row in HEART]
        characters.load_custom_characters_data()
        lcd.lcd_display_extended_string("{0x01}{0XfF}\xdf\x1b→", 1)
        lcd.lcd_write(0x50)
        for row in HEART[::-1]:
            lcd.lcd_write_char(row)
        lcd.lcd_write(0xC1)
        lcd.lcd_write(2, lcddriver.Rs)
        lcd.lcd_display_string_pos("x", 2, 4)
        lcd.lcd_write(lcddriver.LCD_DISPLAYCONTROL | 0x06)
        lcd.lcd_write(0x10)
        wait_for_clear()
        self.assertEqual("<1><FF><DF><1B>~| <2>  x", panel.shown())
        self.assertEqual((HEART, HEART[::-1]), (panel.cells()[0][0], panel.cells()[17][0]))
        self.assertEqual("1,4_", panel.ask("cursor"))

    def test_a_write_undoes_backlight_off_but_not_lcd_backlight_off(self):
        panel = Panel("i2c100.16x2")
        lcd = lcddriver.lcd()
        for switch, stays_off in (lcd.backlight, False), (lcd.lcd_backlight, True):
            switch(0)
            self.assertFalse(panel.is_lit())
            lcd.lcd_display_string("x", 1)
            self.assertEqual(stays_off, not panel.is_lit())
            switch(1)
            self.assertTrue(panel.is_lit())


class RpiLcd(PanelTest):
    def test_text_wraps_at_spaces_and_aligns(self):
        panel = Panel("i2c100.20x4")
        lcd = LCD()
        lcd.text("21\xdfC", 1, "center")
        lcd.text("This sentence is too long for what remains of the display to hold it", 2, "right")
        lcd.backlight(False)
        self.assertEqual("        21<DF>C|This sentence is too|       long for what|"
                         "      remains of the", panel.shown())
        self.assertFalse(panel.is_lit())


class Programs(PanelTest):
    def test_the_status_screen_turns_its_pages(self):
        panel = Panel("i2c100.16x2")
        subprocess.run("hostname pi; ifconfig lo up; ifconfig lo 192.0.2.7;"
                       "route add default dev lo", shell=True, check=True)
        with subprocess.Popen(["python3", "-m", "textlcd.status"]) as status:
            time.sleep(2)
            first_page = panel.shown()
            time.sleep(4)
            second_page = panel.shown()
            status.terminate()
        self.assertEqual("pi|192.0.2.7", first_page)
        self.assertRegex(second_page, r"^(\d+<DF>C )?Load \d+\.\d\|Mem \d+%( Disk \d+%)?$")

    def test_the_manuals_examples_run(self):
        panel = Panel("i2c100.16x2")
        expected = {
            "python.1": "Kitchen    12:00|22<DF>C",
            "from-rplcd-and-other-libraries.1": "Hello",
            "from-rplcd-and-other-libraries.3": "21.5<DF>C|21.5<DF>C",
            "working-without-a-display.2": "21.5<DF>C|21.5<DF>C",  # unchanged: it uses no panel
            "glyphs-bars-and-pop-ups.1": "Volume 50%|" + "<FF>" * 8,
        }
        for name, shown in expected.items():
            subprocess.run(["python3", os.path.join("/recipes", name)], check=True,
                           stderr=subprocess.DEVNULL)
            self.assertEqual(shown, panel.shown())
        time.sleep(2.5)
        self.assertEqual("<0> 07:30", panel.shown())
