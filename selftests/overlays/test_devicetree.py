# SPDX-License-Identifier: GPL-2.0
"""The binding, the overlays' defaults, and the names of their parameters."""

import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
BINDINGS = TOP / "Documentation/devicetree/bindings"
BINDING = BINDINGS / "auxdisplay/hit,hd44780u.yaml"
MANUAL = TOP / "Documentation/overlays.rst"

# Users' config.txt files hold these names: add to them, but never rename one.
COMMON = """
    pin_d4 pin_d5 pin_d6 pin_d7 pin_rs pin_rw pin_en pin_bl bl_active_low
    display_width display_height buffer_width split_line font_5x10 rom
    bus_readable osc_hz pulse_ns contrast_pwm bl_pwm bl_pwm_active_low
    contrast brightness resync_ms vdd_gpio vdd_active_low
    long_lines glyphs volts bl_timeout_ms
    lcd0 lcd1 lcd2 lcd3 lcd4 lcd5 lcd6 lcd7
""".split()
PARAMETERS = {
    "textlcd": {*COMMON, "pin_d0", "pin_d1", "pin_d2", "pin_d3", "pin_en2", "controller"},
    "textlcd-i2c": {*COMMON, "addr", "i2c-path", "layout", "board", "color"},
    "textlcd-plate": {"keys", "rom", "long_lines", "brightness", "color", "resync_ms",
                      "bl_timeout_ms", "pin_bl", "bl_active_low"},
}
CONFIG_LINE_MAX = 98


def gpios(count):
    return ", ".join(f"<&gpio {pin} 0>" for pin in range(count))


def size(width, height):
    return {"display-width-chars": f"<{width}>", "display-height-chars": f"<{height}>"}


# A node maps properties to their source text; True is a flag, None leaves one out.
GPIO = {"compatible": '"hit,hd44780u"', "data-gpios": gpios(4), "rs-gpios": gpios(1),
        "enable-gpios": gpios(1), **size(16, 2)}
BACKPACK = {"compatible": '"hit,hd44780u-pcf8574"', "reg": "<0x27>", **size(16, 2)}
NATIVE_I2C = {**BACKPACK, "compatible": '"sitronix,st7032"'}
TWO_ENABLES = {**GPIO, "enable-gpios": gpios(2)}
PWM = "<&pwm 0 48000 0>"

RANGES = {
    "display-width-chars": (1, 40),
    "display-height-chars": (1, 4),
    "clock-frequency": (50000, 1000000),
    "hit,enable-pulse-ns": (1, 1000000),
    "default-brightness": (0, 255),
    "hit,default-contrast": (0, 255),
    "hit,default-color": (0, 0xffffff),
    "hit,glyph-slots": (0, 8),
    "hit,supply-microvolt": (2400000, 5500000),
}

VALID = [
    *({**GPIO, name: f"<{value}>"} for name, ends in RANGES.items() for value in ends),
    {**GPIO, "hit,resync-interval-ms": "<1000>", "hit,backlight-timeout-ms": "<1000>"},
    {**GPIO, "compatible": '"sunplus,splc780d"'},
    {**GPIO, "compatible": '"samsung,s6a0070"'},
    {**GPIO, "compatible": '"sitronix,st7032"'},
    {**GPIO, "compatible": '"winstar,ws0010"'},
    NATIVE_I2C,
    {**NATIVE_I2C, "compatible": '"wisechip,us2066"', **size(20, 4), "hit,rom": '"us2066-c"'},
    {**NATIVE_I2C, "compatible": '"seeed,grove-lcd-rgb-v5"', "hit,long-lines": '"cut"'},
    {**GPIO, "hit,rom": '"0b"'},
    {**GPIO, "data-gpios": gpios(8)},
    {**GPIO, **size(20, 4)},
    {**GPIO, **size(16, 4), "internal-buffer-width": "<20>"},
    {**GPIO, "internal-buffer-width": "<64>"},
    {**TWO_ENABLES, **size(40, 4), "internal-buffer-width": "<40>"},
    {**GPIO, **size(16, 1), "hit,split-line": True},
    {**GPIO, **size(16, 1), "hit,font-5x10": True},
    {**GPIO, "hit,rom": '"raw"'},
    {**GPIO, "hit,resync-interval-ms": "<0>", "hit,backlight-timeout-ms": "<0>"},
    {**GPIO, "hit,bus-readable": True, "rw-gpios": gpios(1)},
    {**GPIO, "pwms": PWM, "pwm-names": '"backlight"', "backlight-gpios": gpios(1)},
    {**GPIO, "pwms": f"{PWM}, {PWM}", "pwm-names": '"backlight", "contrast"'},
    {**BACKPACK, "hit,bus-readable": True},
    {**BACKPACK, "pwms": PWM, "pwm-names": '"contrast"'},
]

# Pairs of the property that the complaint must name, and an invalid node.
INVALID = [
    *((name, {**GPIO, name: f"<{value}>"}) for name, (low, high) in RANGES.items()
      for value in (low - 1, high + 1) if value >= 0),
    *((name, {**GPIO, name: None}) for name in GPIO if name != "compatible"),
    *((name, {**BACKPACK, name: gpios(1)})
      for name in ("rs-gpios", "rw-gpios", "enable-gpios", "backlight-gpios")),
    ("data-gpios", {**BACKPACK, "data-gpios": gpios(4)}),
    ("data-gpios", {**GPIO, "data-gpios": gpios(3)}),
    ("data-gpios", {**GPIO, "data-gpios": gpios(5)}),
    ("enable-gpios", {**GPIO, **size(16, 4), "enable-gpios": gpios(3)}),
    ("display-height-chars", TWO_ENABLES),
    ("display-width-chars", {**GPIO, **size(21, 3)}),
    ("display-width-chars", {**GPIO, **size(40, 4)}),
    ("display-width-chars", {**BACKPACK, **size(40, 4)}),
    ("internal-buffer-width", {**GPIO, "internal-buffer-width": "<65>"}),
    ("internal-buffer-width", {**GPIO, **size(20, 4), "internal-buffer-width": "<40>"}),
    ("display-height-chars", {**GPIO, "hit,split-line": True}),
    ("display-width-chars", {**GPIO, **size(15, 1), "hit,split-line": True}),
    ("display-height-chars", {**GPIO, "hit,font-5x10": True}),
    ("hit,font-5x10", {**GPIO, **size(16, 1), "hit,split-line": True, "hit,font-5x10": True}),
    ("hit,rom", {**GPIO, "hit,rom": '"a01"'}),
    ("rw-gpios", {**GPIO, "hit,bus-readable": True}),
    ("pwm-names", {**GPIO, "pwms": PWM}),
    ("pwm-names", {**GPIO, "pwms": PWM, "pwm-names": '"volume"'}),
    ("pwm-names", {**GPIO, "pwms": f"{PWM}, {PWM}", "pwm-names": '"contrast", "contrast"'}),
    ("hit,pin-map", {**GPIO, "hit,pin-map": "<0 1 2 4 5 6 7 3>"}),
    ("hit,pin-map", {**BACKPACK, "hit,pin-map": "<0 1 2 4 5 6 7>"}),
    ("hit,pin-map", {**BACKPACK, "hit,pin-map": "<0 1 2 4 5 6 7 7>"}),
    ("hit,pin-map", {**BACKPACK, "hit,pin-map": "<0 1 2 4 5 6 7 8>"}),
    ("hit,backlight-active-low", {**GPIO, "hit,backlight-active-low": True}),
    ("reg", {**BACKPACK, "reg": None}),
    ("reg", {**NATIVE_I2C, "compatible": '"icore,aip31068"', "reg": None}),
    ("rs-gpios", {**NATIVE_I2C, "rs-gpios": gpios(1)}),
    ("display-height-chars", {**NATIVE_I2C, **size(16, 4)}),
    ("display-width-chars", {**NATIVE_I2C, "compatible": '"wisechip,us2066"', **size(24, 2)}),
    ("hit,backlight-timeout-ms", {**GPIO, "hit,backlight-timeout-ms": "<999>"}),
    ("hit,colour", {**GPIO, "hit,colour": "<1>"}),
]


def run(*command, stdin=None):
    # Prefer Debian's dt-schema to any other, and ignore the options of a calling make.
    env = {**os.environ, "PATH": "/usr/bin:" + os.environ["PATH"], "MAKEFLAGS": ""}
    result = subprocess.run(command, input=stdin, env=env, capture_output=True, text=True)
    if result.returncode:
        raise AssertionError(f"{command[0]} failed:\n{result.stdout}{result.stderr}")
    return result


def kernel_directory(name):
    return Path(run(TOP / "tools/emulator/kernel.sh", name).stdout.strip())


def make_temporary_directory(cls):
    directory = tempfile.TemporaryDirectory(prefix="textlcd-dt-")
    cls.addClassCleanup(directory.cleanup)
    return Path(directory.name)


def validate(dtb):
    """Return dt-validate's complaints about a tree; its exit status says nothing."""
    result = run("dt-validate", "-s", BINDINGS, "-l", BINDING.name, dtb)
    return result.stdout + result.stderr


class Binding(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.work = make_temporary_directory(cls)

    def compile(self, source):
        dtb = self.work / "test.dtb"
        run("dtc", "-q", "-o", dtb, stdin=source)
        return dtb

    def complaints(self, nodes):
        """Validate the nodes in one tree, for speed; return the complaints about each."""
        source = """/dts-v1/; / {
            #address-cells = <1>; #size-cells = <0>;
            gpio: gpio { gpio-controller; #gpio-cells = <2>; };
            pwm: pwm { #pwm-cells = <3>; };
        """
        for index, node in enumerate(nodes):
            body = "".join(f"{name};" if value is True else f"{name} = {value};"
                           for name, value in node.items() if value)
            source += f"case-{index} {{ {body} }};\n"
        dtb = self.compile(source + "};")
        messages = validate(dtb).split(f"{dtb}: ")
        return ["".join(text for text in messages if text.startswith(f"case-{index}:"))
                for index in range(len(nodes))]

    def test_is_a_valid_schema(self):
        result = run("dt-doc-validate", "-u", BINDINGS, BINDING)
        self.assertEqual(result.stdout + result.stderr, "")

    def test_examples_validate(self):
        source = run("dt-extract-example", BINDING).stdout
        source = run("cpp", "-nostdinc", "-undef", "-x", "assembler-with-cpp",
                     "-I", kernel_directory("source") / "tree/include", stdin=source).stdout
        self.assertEqual(validate(self.compile(source)), "")

    def test_accepts_valid_nodes(self):
        for node, complaints in zip(VALID, self.complaints(VALID)):
            with self.subTest(node=node):
                self.assertEqual(complaints, "")

    def test_rejects_invalid_nodes(self):
        for (name, node), complaints in zip(INVALID, self.complaints([n for _, n in INVALID])):
            with self.subTest(node=node):
                self.assertIn(name, complaints)


class Overlays(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.work = make_temporary_directory(cls)
        cls.build = run("make", "-s", "-C", TOP / "dts", f"O={cls.work}")
        cls.base = kernel_directory("6.12") / "pi3.dtb"
        for name in PARAMETERS:
            run("fdtoverlay", "-i", cls.base, "-o", cls.work / f"{name}.dtb",
                cls.work / f"{name}.dtbo")

    def path_in_base_tree(self, label):
        return run("fdtget", self.base, "/__symbols__", label).stdout.strip()

    def display(self, overlay):
        """Return the path and the properties of the node that an overlay added."""
        dtb = self.work / f"{overlay}.dtb"
        path = run("fdtget", dtb, "/__symbols__", "textlcd").stdout.strip()
        return path, {name: run("fdtget", dtb, path, name).stdout.strip()
                      for name in run("fdtget", "-p", dtb, path).stdout.split()
                      if name != "phandle"}

    def test_build_without_warnings(self):
        self.assertEqual(self.build.stderr, "")

    def test_merged_trees_validate(self):
        for name in PARAMETERS:
            with self.subTest(overlay=name):
                self.assertEqual(validate(self.work / f"{name}.dtb"), "")

    def test_gpio_defaults(self):
        gpio = run("fdtget", self.base, self.path_in_base_tree("gpio"), "phandle").stdout.strip()
        self.assertEqual(self.display("textlcd")[1], {
            "compatible": "hit,hd44780u",
            "data-gpios": " ".join(f"{gpio} {pin} 0" for pin in (6, 13, 19, 26)),
            "rs-gpios": f"{gpio} 20 0",
            "enable-gpios": f"{gpio} 21 0",
            "display-width-chars": "16",
            "display-height-chars": "2",
        })

    def test_backpack_defaults(self):
        path, properties = self.display("textlcd-i2c")
        self.assertEqual(path, self.path_in_base_tree("i2c1") + "/textlcd@27")
        self.assertEqual(properties, {
            "compatible": "hit,hd44780u-pcf8574",
            "reg": str(0x27),
            "hit,pin-map": "0 1 2 4 5 6 7 3",
            "display-width-chars": "16",
            "display-height-chars": "2",
        })

    def test_parameter_names_are_pinned(self):
        for name, expected in PARAMETERS.items():
            with self.subTest(overlay=name):
                found = run("fdtget", "-p", self.work / f"{name}.dtbo", "/__overrides__")
                self.assertEqual(set(found.stdout.split()), expected)


class Manual(unittest.TestCase):
    def documented(self, heading):
        """Return the names in the first column of the table under a heading."""
        parts = re.split(r"^(.+)\n[-=]{4,}$", MANUAL.read_text(), flags=re.M)
        cells = re.findall(r"^   \* - (.*?)^     - ", parts[parts.index(heading) + 1], re.M | re.S)
        return set(re.findall(r"``(.+?)``", "".join(cells)))

    def test_lists_every_parameter(self):
        for name, expected in PARAMETERS.items():
            with self.subTest(overlay=name):
                if name == "textlcd-plate":
                    listed = self.documented(name)
                else:
                    listed = self.documented(f"{name} only") | self.documented("Both overlays")
                self.assertEqual(listed, expected)

    def test_examples_fit_and_use_real_parameters(self):
        lines = re.findall(r"^ +(dt(?:overlay|param)=.*)", MANUAL.read_text(), re.M)
        self.assertTrue(lines)
        for line in lines:
            directive, _, rest = line.partition("=")
            names = [word.partition("=")[0] for word in rest.split(",")]
            if directive == "dtoverlay":
                overlay = names.pop(0)
            with self.subTest(line=line):
                self.assertLessEqual(len(line), CONFIG_LINE_MAX)
                if overlay.startswith("textlcd"):
                    self.assertLessEqual(set(names), PARAMETERS[overlay])
