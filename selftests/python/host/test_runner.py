# SPDX-License-Identifier: GPL-2.0
"""python3 -m textlcd runs a script unchanged."""

import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

# A copy of an original library. It has the functions by which the runner recognises one.
OLD_COPY = """
raise SystemExit("the old library was imported")
def lcd_display_string(): pass
def get_text_line(): pass
"""


class Runner(unittest.TestCase):
    def run_script(self, script, *arguments, beside=None):
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        for name, text in {"app.py": script, **(beside or {})}.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(text, encoding="utf-8")
        return subprocess.run([sys.executable, "-m", "textlcd", f"{folder.name}/app.py",
                               *arguments],
                              env=os.environ | {"TEXTLCD_DEVICE": "virtual"}, cwd=folder.parent,
                              capture_output=True, text=True)

    def test_every_way_to_import_gets_the_replacement(self):
        copies = dict.fromkeys(["I2C_LCD_driver.py", "lib/lcddriver.py", "RPLCD/__init__.py",
                                "rpi_lcd.py", "drivers/i2c_dev.py", "lcd/drivers.py"], OLD_COPY)
        copies["drivers/__init__.py"] = "from .i2c_dev import Lcd"
        for script in [
            "import I2C_LCD_driver; I2C_LCD_driver.lcd().lcd_display_string('hi', 1)",
            "from RPi_I2C_driver import *;"
            "lcd(0x3f).lcd_display_string_pos('hi', 1, 0); sleep(0)",
            "from lib import lcddriver; lcddriver.lcd().lcd_display_string('hi', 1)",
            "import drivers; drivers.Lcd().lcd_display_string('hi', 1)",
            "from drivers.i2c_dev import Lcd; Lcd().lcd_display_string('hi', 1)",
            "import smbus, lcddriver; lcddriver.lcd().lcd_display_string('hi', 1)",
            "import lcd.drivers as d; d.Lcd().lcd_display_string('hi', 1)",
            "from rpi_lcd import LCD; LCD().text('hi', 1)",
            "from RPLCD import i2c; i2c.CharLCD('PCF8574', 0x27).write_string('hi')",
            "import RPLCD.gpio; RPLCD.gpio.CharLCD(pin_rs=1).write_string('hi')",
            "from RPi import GPIO; from RPLCD import CharLCD, cleared;"
            "CharLCD(numbering_mode=GPIO.BOARD).write_string('hi'); GPIO.cleanup()",
        ]:
            run = self.run_script(script, beside=copies)
            self.assertEqual(0, run.returncode, (script, run.stderr))
            self.assertIn("|hi  ", run.stderr, script)

    def test_rplcd_sets_the_pin_numbering_for_the_scripts_own_pins(self):
        run = self.run_script("from RPi import GPIO; from RPLCD import CharLCD\n"
                              "CharLCD(numbering_mode=GPIO.BCM); CharLCD('PCF8574', 0x27)",
                              beside={"RPi/__init__.py": "",
                                      "RPi/GPIO.py": "BOARD, BCM, setmode = 10, 11, print"})
        self.assertEqual((0, "11\n"), (run.returncode, run.stdout), run.stderr)

    def test_a_projects_own_modules_are_left_alone(self):
        for name in "drivers", "drivers.sensor", "screens.rplcd", "screens.rpi_lcd", "lcddriver":
            run = self.run_script(f"import {name}; print({name}.value)",
                                  beside={name.replace(".", "/") + ".py": "value = 7"})
            self.assertEqual("7\n", run.stdout, run.stderr)

    def test_only_i2c_dev_is_replaced_in_a_drivers_package(self):
        run = self.run_script("from drivers import Lcd, sensor, pin; print(sensor.value, pin)",
                              beside={"drivers/__init__.py": "from .i2c_dev import Lcd\npin = 4",
                                      "drivers/i2c_dev.py": OLD_COPY,
                                      "drivers/sensor.py": "value = 7"})
        self.assertEqual("7 4\n", run.stdout, run.stderr)

    def test_using_gpio_without_a_pi_raises_a_clear_error(self):
        run = self.run_script("import RPi.GPIO as GPIO; GPIO.setup(4, GPIO.IN)",
                              beside={"RPi/__init__.py": "", "RPi/GPIO.py": "raise RuntimeError"})
        self.assertIn("RPi.GPIO.setup needs a Raspberry Pi", run.stderr)

    def test_the_script_is_still_main_when_its_last_line_has_run(self):
        run = self.run_script("import atexit, pickle\nclass State: pass\n"
                              "atexit.register(lambda: print(bool(pickle.dumps(State()))))")
        self.assertEqual("True\n", run.stdout, run.stderr)

    def test_the_script_gets_the_usual_name_arguments_imports_and_exit_code(self):
        run = self.run_script("\ufeffimport os, sys, helper\r\n"
                              "print(__name__, os.path.abspath(sys.argv[0]) == __file__,\r\n"
                              "      sys.argv[1:])\r\n"
                              "sys.exit(3)\r\n", "--help", "a b", beside={"helper.py": ""})
        self.assertEqual((3, "__main__ True ['--help', 'a b']\n"), (run.returncode, run.stdout))

    def test_a_missing_script_prints_an_error_and_exits_with_1(self):
        for arguments, message in ([], "usage:"), (["none.py"], "no script called none.py"):
            run = subprocess.run([sys.executable, "-m", "textlcd", *arguments],
                                 capture_output=True, text=True)
            self.assertEqual(1, run.returncode)
            self.assertIn(message, run.stderr)
