# SPDX-License-Identifier: GPL-2.0
"""Test the device tree binding, the overlays' defaults, and the names of their parameters."""

import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
BINDINGS = TOP / "Documentation/devicetree/bindings"
BINDING = BINDINGS / "auxdisplay/hit,hd44780u.yaml"
OVERLAYS_PAGE = TOP / "Documentation/overlays.rst"

# Each overlay's parameters. Never rename or remove one, because users have them in config.txt.
COMMON_PARAMETERS = """
    pin_d4 pin_d5 pin_d6 pin_d7 pin_rs pin_rw pin_en pin_bl bl_active_low
    display_width display_height buffer_width split_line font_5x10 rom
    bus_readable osc_hz pulse_ns contrast_pwm bl_pwm bl_pwm_active_low
    contrast brightness resync_ms vdd_gpio vdd_active_low
    long_lines glyphs volts bl_timeout_ms
    lcd0 lcd1 lcd2 lcd3 lcd4 lcd5 lcd6 lcd7
""".split()
PARAMETERS = {
    "textlcd": {*COMMON_PARAMETERS, "pin_d0", "pin_d1", "pin_d2", "pin_d3", "pin_en2",
                "controller"},
    "textlcd-i2c": {*COMMON_PARAMETERS, "addr", "i2c-path", "layout", "board", "color"},
    "textlcd-plate": {"keys", "rom", "long_lines", "brightness", "color", "resync_ms",
                      "bl_timeout_ms", "pin_bl", "bl_active_low"},
}
# The firmware reads only this many characters of each line in config.txt.
CONFIG_LINE_MAX = 98


def gpios(count):
    return ", ".join(f"<&gpio {pin} 0>" for pin in range(count))


def size(width, height):
    return {"display-width-chars": f"<{width}>", "display-height-chars": f"<{height}>"}


# A device tree node is a dict from each property's name to its value in DTS syntax. A value of
# True gives a boolean property, and None leaves the property out.
GPIO_NODE = {"compatible": '"hit,hd44780u"', "data-gpios": gpios(4), "rs-gpios": gpios(1),
             "enable-gpios": gpios(1), **size(16, 2)}
BACKPACK_NODE = {"compatible": '"hit,hd44780u-pcf8574"', "reg": "<0x27>", **size(16, 2)}
NATIVE_I2C_NODE = {**BACKPACK_NODE, "compatible": '"sitronix,st7032"'}
TWO_ENABLES_NODE = {**GPIO_NODE, "enable-gpios": gpios(2)}
ONE_PWM = "<&pwm 0 48000 0>"
TWO_PWMS = f"{ONE_PWM}, {ONE_PWM}"

PROPERTY_RANGES = {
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

VALID_NODES = [
    *({**GPIO_NODE, name: f"<{value}>"}
      for name, limits in PROPERTY_RANGES.items() for value in limits),
    {**GPIO_NODE, "hit,resync-interval-ms": "<1000>", "hit,backlight-timeout-ms": "<1000>"},
    {**GPIO_NODE, "compatible": '"sunplus,splc780d"'},
    {**GPIO_NODE, "compatible": '"samsung,s6a0070"'},
    {**GPIO_NODE, "compatible": '"sitronix,st7032"'},
    {**GPIO_NODE, "compatible": '"winstar,ws0010"'},
    NATIVE_I2C_NODE,
    {**NATIVE_I2C_NODE, "compatible": '"wisechip,us2066"', **size(20, 4), "hit,rom": '"us2066-c"'},
    {**NATIVE_I2C_NODE, "compatible": '"seeed,grove-lcd-rgb-v5"', "hit,long-lines": '"cut"'},
    {**GPIO_NODE, "hit,rom": '"0b"'},
    {**GPIO_NODE, "data-gpios": gpios(8)},
    {**GPIO_NODE, **size(20, 4)},
    {**GPIO_NODE, **size(16, 4), "internal-buffer-width": "<20>"},
    {**GPIO_NODE, "internal-buffer-width": "<64>"},
    {**TWO_ENABLES_NODE, **size(40, 4), "internal-buffer-width": "<40>"},
    {**GPIO_NODE, **size(16, 1), "hit,split-line": True},
    {**GPIO_NODE, **size(16, 1), "hit,font-5x10": True},
    {**GPIO_NODE, "hit,rom": '"raw"'},
    {**GPIO_NODE, "hit,resync-interval-ms": "<0>", "hit,backlight-timeout-ms": "<0>"},
    {**GPIO_NODE, "hit,bus-readable": True, "rw-gpios": gpios(1)},
    {**GPIO_NODE, "pwms": ONE_PWM, "pwm-names": '"backlight"', "backlight-gpios": gpios(1)},
    {**GPIO_NODE, "pwms": TWO_PWMS, "pwm-names": '"backlight", "contrast"'},
    {**BACKPACK_NODE, "hit,bus-readable": True},
    {**BACKPACK_NODE, "pwms": ONE_PWM, "pwm-names": '"contrast"'},
]

# Each entry is (property, node). The node is invalid, and the error must name the property.
INVALID_NODES = [
    *((name, {**GPIO_NODE, name: f"<{value}>"}) for name, (low, high) in PROPERTY_RANGES.items()
      for value in (low - 1, high + 1) if value >= 0),
    *((name, {**GPIO_NODE, name: None}) for name in GPIO_NODE if name != "compatible"),
    *((name, {**BACKPACK_NODE, name: gpios(1)})
      for name in ("rs-gpios", "rw-gpios", "enable-gpios", "backlight-gpios")),
    ("data-gpios", {**BACKPACK_NODE, "data-gpios": gpios(4)}),
    ("data-gpios", {**GPIO_NODE, "data-gpios": gpios(3)}),
    ("data-gpios", {**GPIO_NODE, "data-gpios": gpios(5)}),
    ("enable-gpios", {**GPIO_NODE, **size(16, 4), "enable-gpios": gpios(3)}),
    ("display-height-chars", TWO_ENABLES_NODE),
    ("display-width-chars", {**GPIO_NODE, **size(21, 3)}),
    ("display-width-chars", {**GPIO_NODE, **size(40, 4)}),
    ("display-width-chars", {**BACKPACK_NODE, **size(40, 4)}),
    ("internal-buffer-width", {**GPIO_NODE, "internal-buffer-width": "<65>"}),
    ("internal-buffer-width", {**GPIO_NODE, **size(20, 4), "internal-buffer-width": "<40>"}),
    ("display-height-chars", {**GPIO_NODE, "hit,split-line": True}),
    ("display-width-chars", {**GPIO_NODE, **size(15, 1), "hit,split-line": True}),
    ("display-height-chars", {**GPIO_NODE, "hit,font-5x10": True}),
    ("hit,font-5x10", {**GPIO_NODE, **size(16, 1), "hit,split-line": True, "hit,font-5x10": True}),
    ("hit,rom", {**GPIO_NODE, "hit,rom": '"a01"'}),
    ("rw-gpios", {**GPIO_NODE, "hit,bus-readable": True}),
    ("pwm-names", {**GPIO_NODE, "pwms": ONE_PWM}),
    ("pwm-names", {**GPIO_NODE, "pwms": ONE_PWM, "pwm-names": '"volume"'}),
    ("pwm-names", {**GPIO_NODE, "pwms": TWO_PWMS, "pwm-names": '"contrast", "contrast"'}),
    ("hit,pin-map", {**GPIO_NODE, "hit,pin-map": "<0 1 2 4 5 6 7 3>"}),
    ("hit,pin-map", {**BACKPACK_NODE, "hit,pin-map": "<0 1 2 4 5 6 7>"}),
    ("hit,pin-map", {**BACKPACK_NODE, "hit,pin-map": "<0 1 2 4 5 6 7 7>"}),
    ("hit,pin-map", {**BACKPACK_NODE, "hit,pin-map": "<0 1 2 4 5 6 7 8>"}),
    ("hit,backlight-active-low", {**GPIO_NODE, "hit,backlight-active-low": True}),
    ("reg", {**BACKPACK_NODE, "reg": None}),
    ("reg", {**NATIVE_I2C_NODE, "compatible": '"icore,aip31068"', "reg": None}),
    ("rs-gpios", {**NATIVE_I2C_NODE, "rs-gpios": gpios(1)}),
    ("display-height-chars", {**NATIVE_I2C_NODE, **size(16, 4)}),
    ("display-width-chars", {**NATIVE_I2C_NODE, "compatible": '"wisechip,us2066"', **size(24, 2)}),
    ("hit,backlight-timeout-ms", {**GPIO_NODE, "hit,backlight-timeout-ms": "<999>"}),
    ("hit,colour", {**GPIO_NODE, "hit,colour": "<1>"}),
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
    """Return dt-validate's error messages for a tree. Its exit status is 0 even with errors."""
    result = run("dt-validate", "-s", BINDINGS, "-l", BINDING.name, dtb)
    return result.stdout + result.stderr


class Binding(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.work_dir = make_temporary_directory(cls)

    def compile(self, source):
        dtb = self.work_dir / "test.dtb"
        run("dtc", "-q", "-o", dtb, stdin=source)
        return dtb

    def validate_nodes(self, nodes):
        """Validate the nodes in one tree, for speed, and return each node's errors."""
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
        for node, errors in zip(VALID_NODES, self.validate_nodes(VALID_NODES)):
            with self.subTest(node=node):
                self.assertEqual(errors, "")

    def test_rejects_invalid_nodes(self):
        all_errors = self.validate_nodes([node for _, node in INVALID_NODES])
        for (name, node), errors in zip(INVALID_NODES, all_errors):
            with self.subTest(node=node):
                self.assertIn(name, errors)


class Overlays(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.work_dir = make_temporary_directory(cls)
        cls.build_result = run("make", "-s", "-C", TOP / "dts", f"O={cls.work_dir}")
        cls.base_tree = kernel_directory("6.12") / "pi3.dtb"
        for name in PARAMETERS:
            run("fdtoverlay", "-i", cls.base_tree, "-o", cls.work_dir / f"{name}.dtb",
                cls.work_dir / f"{name}.dtbo")

    def path_in_base_tree(self, label):
        return run("fdtget", self.base_tree, "/__symbols__", label).stdout.strip()

    def read_display_node(self, overlay):
        """Return the path and the properties of the node that an overlay added."""
        dtb = self.work_dir / f"{overlay}.dtb"
        path = run("fdtget", dtb, "/__symbols__", "textlcd").stdout.strip()
        return path, {name: run("fdtget", dtb, path, name).stdout.strip()
                      for name in run("fdtget", "-p", dtb, path).stdout.split()
                      if name != "phandle"}

    def test_build_without_warnings(self):
        self.assertEqual(self.build_result.stderr, "")

    def test_each_overlay_applied_to_a_pi_3_satisfies_the_binding(self):
        for name in PARAMETERS:
            with self.subTest(overlay=name):
                self.assertEqual(validate(self.work_dir / f"{name}.dtb"), "")

    def test_the_gpio_overlay_defaults_to_a_16x2_on_the_documented_pins(self):
        gpio_path = self.path_in_base_tree("gpio")
        gpio = run("fdtget", self.base_tree, gpio_path, "phandle").stdout.strip()
        self.assertEqual(self.read_display_node("textlcd")[1], {
            "compatible": "hit,hd44780u",
            "data-gpios": " ".join(f"{gpio} {pin} 0" for pin in (6, 13, 19, 26)),
            "rs-gpios": f"{gpio} 20 0",
            "enable-gpios": f"{gpio} 21 0",
            "display-width-chars": "16",
            "display-height-chars": "2",
        })

    def test_the_i2c_overlay_defaults_to_a_16x2_pcf8574_at_0x27(self):
        path, properties = self.read_display_node("textlcd-i2c")
        self.assertEqual(path, self.path_in_base_tree("i2c1") + "/textlcd@27")
        self.assertEqual(properties, {
            "compatible": "hit,hd44780u-pcf8574",
            "reg": str(0x27),
            "hit,pin-map": "0 1 2 4 5 6 7 3",
            "display-width-chars": "16",
            "display-height-chars": "2",
        })

    def test_parameter_names_have_not_changed(self):
        for name, expected in PARAMETERS.items():
            with self.subTest(overlay=name):
                overrides = run("fdtget", "-p", self.work_dir / f"{name}.dtbo", "/__overrides__")
                self.assertEqual(set(overrides.stdout.split()), expected)


class Manual(unittest.TestCase):
    def read_parameter_names(self, heading):
        """Return the names in the first column of the table under a heading."""
        parts = re.split(r"^(.+)\n[-=]{4,}$", OVERLAYS_PAGE.read_text(), flags=re.M)
        cells = re.findall(r"^   \* - (.*?)^     - ", parts[parts.index(heading) + 1], re.M | re.S)
        return set(re.findall(r"``(.+?)``", "".join(cells)))

    def test_lists_every_parameter(self):
        for name, expected in PARAMETERS.items():
            with self.subTest(overlay=name):
                if name == "textlcd-plate":
                    documented_names = self.read_parameter_names(name)
                else:
                    documented_names = self.read_parameter_names(f"{name} only")
                    documented_names |= self.read_parameter_names("Both overlays")
                self.assertEqual(documented_names, expected)

    def test_example_lines_are_short_enough_and_use_existing_parameters(self):
        lines = re.findall(r"^ +(dt(?:overlay|param)=.*)", OVERLAYS_PAGE.read_text(), re.M)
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
