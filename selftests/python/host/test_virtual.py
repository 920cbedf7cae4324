# SPDX-License-Identifier: GPL-2.0
"""The virtual display on a terminal, in a log, and in a unit test."""

import contextlib
import fcntl
import io
import os
import pty
import signal
import struct
import subprocess
import sys
import termios
import time
import unittest
from unittest import mock

import pyte

from textlcd import Display, status

IMPORTS = ("import os, sys, time; from textlcd import Display, lcddriver;"
           "from textlcd.rplcd import CharLCD\n")


def start_python(program, device, **streams):
    return subprocess.Popen([sys.executable, "-c", IMPORTS + program], text=True, **streams,
                            env=os.environ | {"TEXTLCD_DEVICE": device, "TERM": "xterm",
                                              "PYTHONIOENCODING": "utf-8"})


def list_screens(program, device="virtual"):
    """Run a program without a terminal, and return each screen as its rows joined by "|"."""
    process = start_python(program, device, stderr=subprocess.PIPE)
    log = process.communicate()[1]
    assert process.returncode == 0, log
    return ["|".join(row[1:-1].rstrip() for row in screen.splitlines())
            for screen in log.replace("-", "").split("++\n")[1::2]]


def run_on_terminal(program, device, columns, lines):
    """Return the exit status, and a terminal that has received the program's output."""
    master, slave = pty.openpty()
    fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("4H", lines, columns, 0, 0))
    process = start_python(program, device, stdout=slave, stderr=slave)
    os.close(slave)
    terminal = pyte.Screen(columns, lines)
    output = b""
    with open(master, "rb", buffering=0) as file, contextlib.suppress(OSError):
        while True:
            output += file.read(4096)
    # Give ESC [ r explicit rows, as Debian's pyte does not know that the default is all rows.
    pyte.ByteStream(terminal).feed(output.replace(b"\x1b[r", b"\x1b[1;%dr" % lines))
    return process.wait(), terminal


def scrolls_all_rows(terminal):
    return terminal.margins in (None, (0, terminal.lines - 1))


class PlainText(unittest.TestCase):
    def test_each_new_screen_is_printed_once(self):
        self.assertEqual(["a|", "a|21°C"], list_screens(
            "lcd = Display(); lcd.show('a'); lcd.show('a'); lcd.blink_cursor = True;"
            "lcd[1] = '21°C'"))

    def test_clear_and_redraw_prints_one_screen_of_the_size_given_to_charlcd(self):
        self.assertEqual(["a|0||", "a|1||", "|||"], list_screens(
            "from textlcd import _virtual; _virtual._ERASE_DELAY_SECONDS = 99\n"
            "lcd = CharLCD('PCF8574', 0x27)\n"
            "for n in '01': lcd.clear(); lcd.write_string('a'); lcd.crlf(); lcd.write_string(n)\n"
            "lcd.clear()"))

    def test_a_clear_with_nothing_after_it_is_drawn(self):
        self.assertEqual(["a|", "|"], list_screens(
            "lcd = lcddriver.lcd(); lcd.lcd_display_string('a'); lcd.lcd_clear(); time.sleep(1);"
            "os._exit(0)")[-2:])

    def test_a_clear_in_an_exit_function_is_drawn(self):
        self.assertEqual(["a|", "|"], list_screens(
            "import atexit; atexit.register(lambda: lcd.lcd_clear())\n"
            "lcd = lcddriver.lcd(); lcd.lcd_display_string('a')")[-2:])

    def test_an_editors_shell_that_claims_to_be_a_terminal_gets_plain_text(self):
        class Shell(io.StringIO):
            encoding = "utf-8"

            def isatty(self):
                return True

        with contextlib.redirect_stderr(Shell()) as shell, mock.patch.dict(os.environ, TERM=""):
            Display("virtual:4x1").show("hi")
        self.assertEqual("+----+\n|hi  |\n+----+\n", shell.getvalue())

    def test_a_fork_while_another_thread_draws_does_not_deadlock(self):
        list_screens("import signal, threading; from textlcd import _virtual\n"
                     "lcd = Display(); drawing = threading.Event()\n"
                     "def draw():\n"
                     "    with _virtual._lock: drawing.set(); time.sleep(0.2)\n"
                     "threading.Thread(target=draw).start(); drawing.wait()\n"
                     "if not os.fork(): signal.alarm(9); lcd.show('child'); os._exit(0)\n"
                     "assert os.wait()[1] == 0")

    def test_a_closed_popup_disappears_after_popup_ms(self):
        self.assertEqual(["clock|", "55%|", "later|"], list_screens(
            "lcd = Display(); lcd.show('clock'); lcd.popup_ms = 500\n"
            "with lcd.popup() as popup: popup.show('55%')\n"
            "lcd.show('later'); time.sleep(1.5)"))

    def test_a_garbage_collected_popup_disappears(self):
        self.assertEqual(["clock|", "55%|", "clock|"], list_screens(
            "lcd = Display(); lcd.show('clock'); lcd.popup_ms = 0; lcd.popup().show('55%')"))

    def test_textlcd_device_gives_a_shared_display_and_a_path_a_private_one(self):
        list_screens("CharLCD(cols=8, rows=2).write_string('one');"
                     "assert Display().lines() == ['one     ', ' ' * 8];"
                     "assert Display('virtual:8x2')[0].isspace()")

    def test_the_package_needs_no_unix_modules_and_imports_no_slow_ones(self):
        program = ("import sys; sys.modules.update(fcntl=None, termios=None); import textlcd;"
                   "assert not {'re', 'typing', 'logging', 'enum'} & set(sys.modules);"
                   "from textlcd import rplcd, status; textlcd.Display('virtual').show('x');"
                   "assert status.make_pages(2, 16)")
        subprocess.run([sys.executable, "-S", "-c", program], check=True, capture_output=True)

    def test_bad_sizes_are_refused(self):
        for name in "virtual:", "virtual:4x20", "virtual:0x2", "virtual:41x2", "virtual:20,4":
            self.assertRaisesRegex(ValueError, "columns x rows", Display, name)


class Terminal(unittest.TestCase):
    PROGRAM = ("lcd = Display(); lcd.show(lcd.define_glyph(0, [31, 17, 17, 31]) + 'L')\n"
               "lcd.underline_cursor = True\n"
               "for n in range(50): print('line', n, flush=True)\n")

    def test_the_programs_output_scrolls_above_the_display(self):
        _, terminal = run_on_terminal(self.PROGRAM + "os._exit(0)", "virtual", 100, 24)
        self.assertEqual([f"line {n}" for n in range(38, 50)] + ["", ""] + [
            "  █▀▀▀█ █",
            "  █▄▄▄█ █",
            "        █",
            "        ▀▀▀▀▀ ▄▄▄▄▄"], [line.rstrip() for line in terminal.display[:18]])

    def test_the_background_has_the_backlights_colour(self):
        colours = [run_on_terminal(f"{self.PROGRAM}lcd.{change}; os._exit(0)", "virtual", 80,
                                   24)[1].buffer[23][0].bg for change in
                   ("backlight = True", "backlight = False", "backlight_color = 255, 0, 0")]
        self.assertEqual(["afd700", "5f875f", "ff5f5f"], colours)

    def test_every_size_fits_and_all_rows_scroll_again_after_exit(self):
        for size, columns, lines in ("20x4", 80, 24), ("40x4", 80, 24), ("16x2", 12, 6):
            code, terminal = run_on_terminal(self.PROGRAM, f"virtual:{size}", columns, lines)
            self.assertEqual(0, code)
            self.assertTrue(scrolls_all_rows(terminal))
            self.assertIn("line 49", map(str.rstrip, terminal.display))
            self.assertEqual("afd700", terminal.buffer[terminal.cursor.y - 1][0].bg)

    def test_all_rows_scroll_again_after_a_fatal_signal(self):
        for number in signal.SIGTERM, signal.SIGQUIT:
            code, terminal = run_on_terminal(
                "import resource; resource.setrlimit(resource.RLIMIT_CORE, (0, 0))\n"
                f"import signal; signal.signal({number}, signal.SIG_DFL)\n"
                f"{self.PROGRAM}os.kill(os.getpid(), {number}); time.sleep(9)", "virtual", 80, 24)
            self.assertEqual(-number, code)
            self.assertTrue(scrolls_all_rows(terminal))

    def test_windows_gets_plain_text(self):
        _, terminal = run_on_terminal("lcd = Display(); sys.platform = 'win32'; lcd.show('hi')",
                                      "virtual:4x1", 80, 24)
        self.assertEqual("|hi  |", terminal.display[1].rstrip())

    def test_a_worker_process_prints_plain_text_and_reserves_no_rows(self):
        code, terminal = run_on_terminal(
            "import multiprocessing\n"
            "multiprocessing.get_context('fork').Process(target=lambda: Display().show('hi'))"
            ".start()", "virtual:4x1", 80, 24)
        self.assertEqual((0, "|hi  |"), (code, terminal.display[1].rstrip()))
        self.assertTrue(scrolls_all_rows(terminal))

    def test_a_child_that_ends_leaves_the_parents_display_in_place(self):
        _, terminal = run_on_terminal(self.PROGRAM + "if os.fork(): os.wait(); os._exit(0)",
                                      "virtual", 80, 24)
        self.assertFalse(scrolls_all_rows(terminal))

    def test_a_daemon_thread_draws_nothing_during_exit(self):
        code, terminal = run_on_terminal(
            "import atexit, threading\n"
            "late = threading.Event()\n"
            "atexit.register(lambda: (print('end'), late.set(), thread.join()))\n"
            "lcd = Display(); lcd.show('a')\n"
            "thread = threading.Thread(target=lambda: (late.wait(), lcd.show('b')), daemon=True)\n"
            "thread.start()", "virtual", 80, 24)
        self.assertEqual((0, "end"), (code, terminal.display[terminal.cursor.y - 1].rstrip()))


class Status(unittest.TestCase):
    def test_pages_fit_any_size_and_omit_readings_that_fail(self):
        def fail():
            raise OSError

        rows = [[lambda: "raspberrypi"], [fail], [lambda: "48°C", lambda: "Load 0.1"],
                [fail, lambda: "Disk 9%"]]
        with mock.patch.object(status, "ROWS", rows):
            self.assertEqual(["raspberrypi\n48°C Load 0.1\nDisk 9%"], status.make_pages(4, 20))
            self.assertEqual(["raspberr\nypi", "48°C\nLoad 0.1", "Disk 9%"],
                             status.make_pages(2, 8))

    def test_main_shows_this_machines_load_memory_and_disk_use(self):
        log = io.StringIO()
        with (contextlib.redirect_stderr(log), self.assertRaises(KeyboardInterrupt),
              mock.patch.object(time, "sleep", side_effect=[None, KeyboardInterrupt])):
            status.main("virtual:40x4")
        self.assertRegex(log.getvalue(), r"Load \d.*\n\|Mem \d+% Disk \d+%")
