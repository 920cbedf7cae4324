# SPDX-License-Identifier: GPL-2.0
"""The Display class, on simulated panels."""

import contextlib
import io
import os
import subprocess
import threading
import time

from panel import Panel, PanelTest
from textlcd import Display

BELL = bytes([4, 14, 14, 14, 31, 0, 4, 0])


class Text(PanelTest):
    def test_show_row_assignment_and_put_cut_pad_and_align_text(self):
        for panel in self.each_panel():
            with Display(panel.path) as lcd:
                width = lcd.columns
                self.assertIn((lcd.rows, width), [(2, 16), (4, 20)])
                lcd.show("x" * 99 + "\r\n21.5°C" + "\n" * 3 + "too many lines")
                self.assertEqual("x" * width + "|21.5<DF>C", panel.shown())
                lcd[0] = "Kitchen"
                lcd.put(0, width - 6, "12:00", width=6, align="right")
                lcd.put(1, width - 2, 12345)
                top = "Kitchen".ljust(width - 5) + "12:00"
                self.assertEqual(f"{top}|21.5<DF>C{'12':>{width - 6}}", panel.shown())
                self.assertEqual([top, f"21.5°C{'12':>{width - 6}}"], lcd.lines()[:2])
                self.assertEqual(top, lcd[0])
                lcd.show("ab", align="center")
            self.assertEqual("ab".center(width).rstrip(), panel.shown())

    def test_show_accepts_a_list_and_put_aligns_without_a_width(self):
        panel = Panel("i2c100.16x2")
        lcd = Display()
        lcd.show(["from a file\r\n", 21.5, "too many"])
        self.assertEqual("from a file|21.5", panel.shown())
        lcd.put(1, 8, "9 %", align="right")
        saved_lines = lcd.lines()
        lcd.show(lcd.define_glyph(0, "\n  ..#..\n  .###.\n"))
        self.assertEqual(BELL[:2] + bytes(6), panel.cells()[0][0])
        lcd.show(saved_lines)
        self.assertEqual("from a file|21.5         9 %", panel.shown())

    def test_the_default_display_is_lcd0_unless_textlcd_device_is_set(self):
        first, second = Panel("gpio4.16x2"), Panel("i2c100.16x2")
        Display().show("first")
        os.environ["TEXTLCD_DEVICE"] = "lcd2"  # lcd1 is reserved by an alias
        self.addCleanup(os.environ.pop, "TEXTLCD_DEVICE")
        self.assertEqual("/dev/lcd2", second.path)
        Display().show("second")
        self.assertEqual(("first", "second"), (first.shown(), second.shown()))

    def test_only_changed_cells_are_sent(self):
        panel = Panel("i2c100.20x4")
        lcd = Display()
        lcd.show("Time\n12:00:00")
        panel.ask("reset-counts")
        lcd.show("Time\n12:00:01")
        self.assertEqual("C7 =31", panel.ask("executed"))

    def test_put_ignores_and_preserves_the_cursor_and_modes(self):
        panel = Panel("gpio4.16x2")
        lcd = Display()
        lcd.show("top")
        lcd.cursor = (0, 5)
        lcd.underline_cursor = lcd.right_to_left = lcd.autoshift = True
        lcd.put(1, 12, "last cell")
        self.assertEqual("top|            last", panel.shown())
        self.assertEqual("0,5_", panel.ask("cursor"))
        self.assertTrue(lcd.right_to_left and lcd.autoshift)

    def test_controls_and_escapes_in_text_are_not_executed(self):
        panel = Panel("gpio4.20x4")
        lcd = Display()
        lcd.show("keep\n\x1b[2Ja\fb\rc\bd\x9be\udc80")
        lcd[2] = "x\ny\x1bc\n"
        lcd.cursor = (3, 0)
        print("\x1b[Hz\x7f", file=lcd)
        self.assertEqual("keep|?[2Ja b c?d?e?|x y?c|?[Hz?", panel.shown())

    def test_measure_and_show_combine_characters_as_the_driver_does(self):
        panel = Panel("gpio4.20x4")
        lcd = Display()
        for rom in "a00", "a02":
            lcd.rom = rom
            for text in ["e\u0301a\u0308", "\ufeffa\u200bb\xad", "🇩🇪🇫🇷🇬", "👨\u200d👩\u200d👧👍🏽",
                         "❤\ufe0f\u200d🔥x", "ガパか\u3099ア", "日本", "a\u200db", "नमस्ते"]:
                with open(panel.path, "w", encoding="utf-8") as device:
                    device.write(text + "!")
                expected = panel.cells()
                self.assertEqual(lcd.cursor[1] - 1, lcd.measure(text), (rom, text))
                lcd.show(text + "!")
                self.assertEqual(expected, panel.cells(), (rom, text))

    def test_with_rom_raw_each_character_is_sent_as_its_code(self):
        panel = Panel("gpio4.16x2")
        lcd = Display()
        lcd.rom = "raw"
        lcd.show("\xdf\uf0ff€\uf00a", align="right")
        self.assertEqual(" " * 12 + "<DF><FF>?<2>", panel.shown())

    def test_show_cuts_a_megabyte_quickly_and_write_scrolls_through_it(self):
        panel = Panel("i2c100.16x2")
        lcd = Display()
        start = time.monotonic()
        lcd.show("ä" * 2**20 + "\n" * 2**20)
        lcd[1] = "b" * 2**20
        self.assertLess(time.monotonic() - start, 0.2)
        self.assertEqual("<E1>" * 16 + "|" + "b" * 16, panel.shown())
        lcd.clear()
        lcd.write("c" * 2**20 + "end")
        self.assertEqual("c" * 16 + "|end", panel.shown())

    def test_two_threads_on_one_display_keep_their_text_and_the_mode(self):
        panel = Panel("i2c400.16x2")
        lcd = Display()
        lcd.right_to_left = True  # so that each put() takes several ioctls

        def put_numbers(row):
            for number in range(100):
                lcd.put(row, row * 8, f"n={number}")

        threads = [threading.Thread(target=put_numbers, args=[row]) for row in (0, 1)]
        for thread in threads:
            thread.start()
        for thread in threads:
            thread.join()
        self.assertEqual("n=99|        n=99", panel.shown())
        self.assertTrue(lcd.right_to_left)


class GlyphsAndCodes(PanelTest):
    def test_glyphs_can_be_defined_read_back_and_released(self):
        panel = Panel("i2c100.16x2")
        lcd = Display()
        lcd.show(lcd.define_glyph(0, ["..#..", "01110", 14, 14, "#####", 0, 4]) + "a")
        self.assertEqual((BELL, 0), panel.cells()[0])
        self.assertEqual(list(BELL), lcd.get_glyph(0))
        self.assertEqual("\0a", lcd[0].rstrip())
        for slot in range(8):
            lcd.define_glyph(slot, BELL)
        lcd.show("Ł")
        self.assertEqual("L", panel.shown())
        lcd.release_glyph(5)
        self.assertEqual("<5>", panel.shown())

    def test_a_bar_grows_a_column_of_dots_at_a_time(self):
        panel = Panel("gpio4.16x2")
        lcd = Display()
        lcd.show("[    ]")
        for dots in range(-1, 22):
            lcd.bar(0, 1, dots / 20, width=4)
            lit_dots = sum(bin(cell[3]).count("1") if isinstance(cell, bytes) else
                           5 * (cell == 0xFF) for cell, _ in panel.cells())
            self.assertEqual(min(max(dots, 0), 20), lit_dots)
        self.assertEqual("[<FF><FF><FF><FF>]", panel.shown())

    def test_write_codes_reaches_off_screen_cells_and_they_can_be_read_back(self):
        panel = Panel("read4.16x2")
        lcd = Display()
        lcd.write_codes(1, 15, b"\xdfAB")
        lcd.shift(-2)
        self.assertEqual("|" + " " * 13 + "<DF>AB", panel.shown())
        self.assertEqual((-2, b"\xdfA"), (lcd.get_shift(), lcd.read_codes(1, 15, 2)))
        self.assertEqual(b"\xdfAB", lcd.read_chip()[1][55:58])
        panel.ask("reset-counts")
        lcd.resync()
        self.assertIn("=DF =41 =42", panel.ask("executed"))


class Settings(PanelTest):
    def test_backlight_and_contrast_settings_reach_the_panel(self):
        panel = Panel("aip100.16x2.grove-rgb-v4")
        lcd = Display()
        lcd.backlight_color = (255, 0, 255)
        lcd.brightness = 51
        lcd.backlight = False
        self.assertEqual(("0 0 0", False), (panel.ask("backlight"), lcd.backlight))
        lcd.backlight = True
        self.assertEqual("51 0 51", panel.ask("backlight"))
        self.assertEqual((True, 51, (255, 0, 255)),
                         (lcd.backlight, lcd.brightness, lcd.backlight_color))

        panel = Panel("st100.16x2")
        Display(panel.path).contrast = 160
        self.assertEqual("40", panel.ask("contrast"))

    def test_real_and_virtual_displays_accept_and_refuse_the_same_settings(self):
        panel = Panel("gpio4.16x2.pwm")
        good = dict(brightness=7, contrast=255, backlight_timeout_ms=1000, rom="a02",
                    backlight_wake_rows=[], long_lines="cut", resync_interval_ms=5000, popup_ms=0,
                    greeting="Hi", shutdown_text="Safe to\nunplug", reboot_text="")
        bad = dict(brightness=256, contrast=-1, backlight_timeout_ms=999, rom="a01",
                   backlight_wake_rows=[2], long_lines="", resync_interval_ms=1.5, popup_ms="x",
                   greeting="x" * 256, shutdown_text="ä" * 128, reboot_text="x" * 2**20)
        self.enterContext(contextlib.redirect_stderr(io.StringIO()))
        for lcd in Display(panel.path), Display("virtual"):
            self.assertEqual(([0, 1], 2000), (lcd.backlight_wake_rows, lcd.popup_ms))
            for name, value in good.items():
                setattr(lcd, name, value)
                with self.assertRaisesRegex(ValueError, f"{name} must be"):
                    setattr(lcd, name, bad[name])
                self.assertEqual(value, getattr(lcd, name))
            self.assertEqual("Hi", lcd[0].rstrip())
        self.assertEqual("Hi", panel.shown())
        panel.ask("unbind")
        self.assertEqual("Safe to|unplug", panel.shown())

    def test_display_has_a_property_for_every_sysfs_setting(self):
        panel = Panel("gpio4.16x2.pwm")
        folder = f"/sys/class/textlcd/{panel.path[5:]}"
        names = {entry.name for entry in os.scandir(folder) if entry.is_file()}
        self.assertEqual({"dev", "uevent", "max_backlight", "max_contrast"},
                         names - set(dir(Display())))

    def test_text_and_the_backlight_work_without_a_writable_sysfs(self):
        panel = Panel("i2c100.16x2")
        program = ("from textlcd import Display, rpi_lcd; rpi_lcd.LCD().text('old', 1);"
                   "lcd = Display(); lcd[1] = 'new'; lcd.backlight = False; lcd.rom = 'a02'")
        for disable_sysfs in "mount -o remount,bind,ro /sys", "umount -l /sys":
            Display().show("")
            run = subprocess.run(["unshare", "-m", "sh", "-c", f'{disable_sysfs}; python3 -c "$0"',
                                  program], capture_output=True, text=True)
            self.assertIn("needs a writable /sys", run.stderr)
            self.assertEqual(("old|new", False), (panel.shown(), panel.is_lit()))


class Popups(PanelTest):
    def test_a_closed_popup_covers_the_screen_until_popup_ms_has_passed(self):
        for panel in self.each_panel():
            lcd = Display(panel.path)
            lcd.show("Clock\n12:00")
            with lcd.popup() as popup:
                popup.popup_ms = 1000
                self.assertEqual("Clock|12:00", panel.shown())
                popup.show("Volume")
                popup.bar(1, 0, 1, width=2)
                popup.backlight = False
                lcd[1] = "12:01"
                self.assertEqual(("Volume", "12:01"), (popup[0].rstrip(), lcd[1].rstrip()))
            self.assertEqual(("Volume|<FF><FF>", False), (panel.shown(), panel.is_lit()))
            time.sleep(1.3)
            self.assertEqual("Clock|12:01", panel.shown())

    def test_a_ninth_popup_is_refused(self):
        for lcd in Display(Panel("gpio4.16x2").path), Display("virtual"):
            popups = [lcd.popup() for _ in range(8)]
            self.assertRaisesRegex(OSError, "Too many pop-ups", lcd.popup)
            popups.pop().close()
            lcd.popup().close()
