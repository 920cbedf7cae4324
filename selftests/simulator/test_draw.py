# SPDX-License-Identifier: GPL-2.0
"""Tests of tools/emulator/draw, which draws the simulated panel. They need python3-pil."""

import json
import os
import pty
import re
import select
import subprocess
import sys
import tempfile
import termios
import tty
import unittest
from pathlib import Path

from PIL import Image

DRAW_FOLDER = Path(__file__).resolve().parents[2] / "tools/emulator/draw"
sys.path.insert(0, str(DRAW_FOLDER))

import console  # noqa: E402
import panel  # noqa: E402
import picture  # noqa: E402
import rom  # noqa: E402
import terminal  # noqa: E402

DRAW_COMMAND = [sys.executable, str(DRAW_FOLDER / "draw.py")]
ENVIRONMENT = {key: value for key, value in os.environ.items()
               if key not in ("COLUMNS", "NO_COLOR")}
STAIRS = [0b10000, 0b11000, 0b11100, 0b11110, 0b11111, 0, 0b00001, 0b11100010]
STAIRS_DOTS = ["#....", "##...", "###..", "####.", "#####", ".....", "....#", "...#."]


def report(codes, **fields):
    """Return the JSON in which the simulator describes a panel. Slot 0 holds STAIRS."""
    return json.dumps({
        "rows": len(codes), "columns": len(codes[0]), "height": 8, "rom": "a00", "codes": codes,
        "cgram": [STAIRS + [0] * 56] * len(codes), "cursors": [], "backlight": 255, **fields,
    }).encode()


def panel_line(codes, **fields):
    """Return the console line that carries a report to draw.py."""
    return b"\x1ePANEL " + report(codes, **fields) + b"\r\n"


def cursor(column=0, underline=False, blink=False):
    return [{"row": 0, "column": column, "underline": underline, "blink": blink}]


def dots(codes, **fields):
    """Return the panel's dots as lines of text: # is on, . is off and + blinks."""
    return ["".join(" .+#"[dot] for dot in line)
            for line in panel.parse(report(codes, **fields)).dots()]


def run_draw(data, *options):
    return subprocess.run([*DRAW_COMMAND, *options], input=data, capture_output=True,
                          env=ENVIRONMENT, timeout=60)


class Filter(unittest.TestCase):
    def test_bytes_outside_a_panel_line_pass_through_unchanged(self):
        data = bytes(range(256)) + b"\n\x1ePANIC\r\n\x1ePAN"
        result = run_draw(data)
        self.assertEqual((result.returncode, result.stdout, result.stderr), (0, data, b""))

    def test_a_panel_line_may_be_split_at_any_byte(self):
        line = panel_line([[65]])
        data = b"a\n" + line + b"b"
        for split_at in range(len(data)):
            pieces = list(console.split([data[:split_at], data[split_at:]]))
            self.assertEqual([piece for piece, is_panel in pieces if is_panel], [line])
            self.assertEqual(b"".join(piece for piece, _ in pieces), data)

    def test_a_panel_line_is_replaced_by_its_drawing(self):
        result = run_draw(b"# " + panel_line([[0]]) + b"after")
        self.assertEqual(result.stdout.decode().split("\n"), [
            "# ",
            "┌─────────┐",
            "│         │",
            "│  █▄     │",
            "│  ███▄   │",
            "│  ▀▀▀▀▀  │",
            "│     ▄▀  │",
            "│         │",
            "└─────────┘",
            "after"])

    def test_a_raw_terminal_gets_unbuffered_output_and_colour(self):
        master_fd, terminal_fd = pty.openpty()
        self.addCleanup(os.close, master_fd)
        self.addCleanup(os.close, terminal_fd)
        tty.setraw(terminal_fd)
        termios.tcsetwinsize(terminal_fd, (24, 80))
        os.set_blocking(terminal_fd, False)
        with subprocess.Popen(DRAW_COMMAND, stdin=subprocess.PIPE, stdout=terminal_fd, bufsize=0,
                              env=ENVIRONMENT) as process:
            def exchange(data, ending):
                process.stdin.write(data)
                output = b""
                while not output.endswith(ending):
                    self.assertTrue(select.select([master_fd], [], [], 30)[0], output)
                    output += os.read(master_fd, 4096)
                return output

            self.assertEqual(exchange(b"# ", b" "), b"# ")
            self.assertEqual(exchange(b"l", b"l"), b"l")
            output = exchange(panel_line([[65] * 16] * 4) * 10 + b"$", b"$").decode()
        self.assertIn("\x1b[38;5;", output)
        self.assertEqual(output.count("\n"), output.count("\r\n"))
        self.assertEqual(max(map(len, re.sub("\x1b.*?m", "", output).splitlines())), 50)

    def test_a_malformed_report_is_passed_through_with_a_warning(self):
        for line in (b"\x1ePANEL {\n", b"\x1ePANEL {}\n", b"\x1ePANEL 1\n", panel_line([[256]]),
                     panel_line([[65]], rows=2), panel_line([[65]], rom="b00"),
                     panel_line([[65]], color=[1, 2]), panel_line([[65]], glyph_codes=17)):
            result = run_draw(line)
            self.assertEqual((result.returncode, result.stdout), (0, line))
            self.assertRegex(result.stderr, rb"\Adraw.py: cannot draw .*\n\Z")

    def test_expect_panel_fails_if_no_panel_arrives(self):
        self.assertEqual(run_draw(panel_line([[65]]), "--expect-panel").returncode, 0)
        result = run_draw(b"boot\n", "--expect-panel")
        self.assertEqual(result.returncode, 1)
        self.assertIn(b"no panel", result.stderr)


class Dots(unittest.TestCase):
    def test_codes_0_and_8_show_the_same_custom_glyph(self):
        self.assertEqual(dots([[0, 8]]), [f"{line} {line}" for line in STAIRS_DOTS])

    def test_each_row_has_its_own_cgram(self):
        self.assertEqual(dots([[7], [7]], cgram=[[0] * 64, [0] * 56 + STAIRS]),
                         ["....."] * 8 + ["     "] + STAIRS_DOTS)

    def test_the_cursor_underlines_or_blinks(self):
        self.assertEqual(dots([[0]], cursors=cursor(underline=True)), STAIRS_DOTS[:7] + ["#####"])
        self.assertEqual(dots([[0, 0]], cursors=cursor(column=1, blink=True)),
                         [f"{line} {line.replace('.', '+')}" for line in STAIRS_DOTS])

    def test_the_5x10_font_draws_glyphs_and_the_cursor_in_11_rows(self):
        cgram = [[0] * 16 + STAIRS + [1, 2, 4] + [31] * 37]
        for code in (2, 3, 10):
            self.assertEqual(dots([[code]], height=11, cgram=cgram),
                             STAIRS_DOTS + ["....#", "...#.", "..#.."])
        self.assertEqual(dots([[0xF0]], height=11, cursors=cursor(underline=True))[7:],
                         ["#...."] * 3 + ["#####"])

    def test_undriven_cell_is_blank(self):
        self.assertEqual(dots([[-1]], cgram=[[31] * 64], cursors=cursor(0, True, True)),
                         ["....."] * 8)

    def test_too_much_contrast_turns_every_dot_on(self):
        self.assertEqual(dots([[-1]], black=True), ["#####"] * 8)

    def test_roms_a00_and_a02_have_a_shape_for_every_printable_code(self):
        for name, codes in (("a00", {*range(0x21, 0x80), *range(0xA1, 0x100)} - {0xFE}),
                            ("a02", {*range(0x10, 0x100)} - {0x20})):
            glyphs = rom.load(name)
            self.assertEqual({code for code in glyphs if any(glyphs[code])}, codes)
            self.assertEqual(len({glyphs.get(code) for code in range(0x20, 0x80)}), 96)

    def test_each_rom_has_its_letters_at_the_right_height(self):
        for name in rom.NAMES:
            lit_rows = [y for y, line in enumerate(dots([[ord("H")]], rom=name)) if "#" in line]
            self.assertEqual((lit_rows[0], lit_rows[-1]), (1, 7) if name == "a02" else (0, 6), name)

    def test_codes_beyond_the_slots_come_from_the_rom(self):
        self.assertEqual(dots([[8]], rom="st7032", glyph_codes=8), dots([[0x7F]]))
        self.assertEqual(dots([[0]], rom="st7032", glyph_codes=6), STAIRS_DOTS)


class Terminal(unittest.TestCase):
    def test_every_lit_dot_is_drawn_at_any_terminal_width(self):
        parsed_panel = panel.parse(report([[0] * 40] * 2))
        for width in (20, 80, 121, 122, 240, 241, 245):
            lines = terminal.draw(parsed_panel, width, colour=False)
            style = (terminal.HALF_BLOCKS if width > 240 else
                     terminal.QUADRANTS if width > 121 else terminal.BRAILLE)
            self.assertLessEqual(max(map(len, lines)), width)
            self.assertEqual(sum(style.characters.index(character).bit_count()
                                 for character in "".join(lines) if character in style.characters),
                             80 * "".join(STAIRS_DOTS).count("#"))

    def test_a_narrow_terminal_gets_quadrants_or_braille(self):
        parsed_panel = panel.parse(report([[0]]))
        self.assertEqual(terminal.draw(parsed_panel, 5, colour=False)[1:-1],
                         ["│▙  │", "│█▙ │", "│▀▀▘│", "│ ▗▘│"])
        self.assertEqual(terminal.draw(parsed_panel, 4, colour=False)[1:-1],
                         ["│⠀⣄⠀⠀⠀│", "│⠀⠿⠷⠄⠀│", "│⠀⠀⠐⠁⠀│"])

    def test_colour_and_oled_have_their_own_backgrounds(self):
        for fields, background in (({}, 154), ({"color": [255, 0, 0]}, 210), ({"oled": True}, 16)):
            lines = terminal.draw(panel.parse(report([[0]], **fields)), 80, colour=True)
            self.assertIn(f"48;5;{background}m", lines[0])

    def test_a_blinking_cursor_is_drawn_shaded(self):
        parsed_panel = panel.parse(report([[32]], cursors=cursor(blink=True)))
        self.assertEqual("".join(terminal.draw(parsed_panel, 80, colour=False)).count("▒"), 20)


class Picture(unittest.TestCase):
    def setUp(self):
        self.directory = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.path = self.directory / "panel.png"

    def dot_brightness(self, data):
        """Save a picture, and return its brightness at the first cell's dots and the next gap."""
        self.assertEqual(run_draw(data, "--picture", self.path).returncode, 0)
        with Image.open(self.path, formats=["PNG"]) as image:
            grey = image.convert("L")
        return [[grey.getpixel((picture.DOTS_LEFT + x * picture.DOT_PITCH + 2,
                                picture.DOTS_TOP + y * picture.DOT_PITCH + 2))
                 for x in range(6)] for y in range(8)]

    def test_the_picture_shows_the_last_panel_that_was_reported(self):
        pixels = self.dot_brightness(panel_line([[65]]) + panel_line([[*range(0, 160, 10)]] * 2))
        self.assertEqual(["".join("#" if value < 80 else "." for value in line[:5])
                          for line in pixels], STAIRS_DOTS)
        unlit_dot, gap = pixels[0][4:]
        self.assertLess(unlit_dot, gap)
        self.assertLess(self.path.stat().st_size, 30_000)
        self.assertLess(self.dot_brightness(panel_line([[0, 0]], backlight=0))[0][5], gap * 0.7)

    def test_an_oled_is_light_on_dark(self):
        pixels = self.dot_brightness(panel_line([[0, 0]], oled=True))
        self.assertEqual(["".join("#" if value > 150 else "." for value in line[:5])
                          for line in pixels], STAIRS_DOTS)

    def test_a_coloured_backlight_tints_the_background(self):
        image = picture.draw(panel.parse(report([[32]], color=[0, 0, 255])))
        red, green, blue, _ = image.getpixel((picture.DOTS_LEFT, picture.DOTS_TOP))
        self.assertGreater(blue, 2 * max(red, green))

    def test_a_bad_path_gives_an_error_and_no_file(self):
        for name in ("missing/panel.png", "panel.xyz", "panel"):
            result = run_draw(panel_line([[65]]), "--picture", self.directory / name)
            self.assertEqual(result.returncode, 1)
            self.assertRegex(result.stderr, rb"\Adraw.py: cannot save .*\n\Z")
        self.assertEqual(list(self.directory.iterdir()), [])


if __name__ == "__main__":
    unittest.main()
