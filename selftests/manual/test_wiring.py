# SPDX-License-Identifier: GPL-2.0
"""The wiring pictures, the pin tables beside them and the overlay's default pins all agree."""

import re
import unittest
from pathlib import Path
from xml.etree import ElementTree

TOP = Path(__file__).resolve().parents[2]
MANUAL = TOP / "Documentation"

# The signal on each pin of the Raspberry Pi's 40-pin header, for the pins that the manual uses.
SIGNAL_ON_PIN = {1: "3.3 V", 2: "5 V", 3: "GPIO 2", 4: "5 V", 5: "GPIO 3", 6: "GND", 9: "GND",
                 31: "GPIO 6", 32: "GPIO 12", 33: "GPIO 13", 35: "GPIO 19", 37: "GPIO 26",
                 38: "GPIO 20", 40: "GPIO 21"}
# The lowest-numbered pin that carries each signal, as "Pi N".
PI_PIN = {signal: f"Pi {pin}" for pin, signal in reversed(SIGNAL_ON_PIN.items())}


def trace_wires(picture):
    """Return the picture's nets. A net is a set of connected pins: {"Pi 38", "Display 4"}."""
    root = ElementTree.parse(MANUAL / "images" / picture).getroot()
    pins = {}
    for part in root.iterfind("{*}g[@id]"):
        for pin in part:
            point = ",".join(re.findall(r"\d+", pin.get("transform")))
            pins[point] = f"{part.get('id')} {''.join(pin.itertext())}"
    nets = []
    for wire in root.iterfind("{*}polyline"):
        points = set(wire.get("points").split())
        joined_nets = [net for net in nets if net & points]
        nets = [net for net in nets if net not in joined_nets] + [points.union(*joined_nets)]
    return {frozenset(pins[point] for point in net if point in pins) for net in nets}


def make_nets(*pin_lists):
    """Convert lists of connected pins to the form that trace_wires() returns."""
    return set(map(frozenset, pin_lists))


def default_gpios():
    """Return the Pi's pin for each of RS, E and DB4 to DB7, by the display's pin number."""
    source = (TOP / "dts/textlcd-overlay.dts").read_text()
    for name, value in re.findall(r"^#define (\w+)\t+(.*)", source, re.M):
        source = source.replace(f"= {name};", f"= {value};")
    gpios = []
    for name in ("rs", "enable", "data"):
        gpios += re.findall(r"\((\d+)\)", re.search(name + r"-gpios = (.*);", source)[1])
    return {pin: PI_PIN[f"GPIO {gpio}"]
            for pin, gpio in zip((4, 6, 11, 12, 13, 14), gpios, strict=True)}


class Wiring(unittest.TestCase):
    BACKPACK_NETS = make_nets(
        (PI_PIN["3.3 V"], "Shifter LV"), (PI_PIN["5 V"], "Shifter HV"), ("Pi 9", "Shifter GND"),
        (PI_PIN["GPIO 2"], "Shifter LV1"), ("Shifter HV1", "Backpack SDA"),
        (PI_PIN["GPIO 3"], "Shifter LV2"), ("Shifter HV2", "Backpack SCL"),
        ("Pi 4", "Backpack VCC"), (PI_PIN["GND"], "Backpack GND"))

    def test_the_backpack_picture_has_the_bus_that_the_overlay_uses(self):
        # I2C bus 1 has SDA on GPIO 2 and SCL on GPIO 3.
        self.assertIn("target = <&i2c1>;", (TOP / "dts/textlcd-i2c-overlay.dts").read_text())
        self.assertEqual(self.BACKPACK_NETS, trace_wires("wiring-backpack.svg"))

    def test_the_backpack_tables_match_the_picture(self):
        for page in ("wiring.rst", "getting-started.rst"):
            rows = re.findall(r"^(Pi|Shifter) (?:pin )?(\w+).* ((?:Shifter|Backpack) \w+)$",
                              (MANUAL / page).read_text(), re.M)
            self.assertEqual(self.BACKPACK_NETS,
                             make_nets(*((f"{part} {pin}", to) for part, pin, to in rows)), page)

    def test_the_gpio_picture_has_the_overlays_default_pins(self):
        expected = make_nets(
            *((f"Display {pin}", pi_pin) for pin, pi_pin in default_gpios().items()),
            (PI_PIN["GND"], "Display 1", "Display 5", "Display 16", "Potentiometer left"),
            (PI_PIN["5 V"], "Display 2", "Potentiometer right", "Resistor top"),
            ("Potentiometer middle", "Display 3"), ("Resistor bottom", "Display 15"))
        self.assertEqual(expected, trace_wires("wiring-gpio.svg"))

    def test_the_gpio_table_has_the_overlays_default_pins(self):
        rows = re.findall(r"^(\d+) +\S+ +Pi pin (\d+)", (MANUAL / "wiring.rst").read_text(), re.M)
        supplies = {1: "GND", 2: "5 V", 5: "GND", 15: "5 V", 16: "GND"}
        self.assertEqual(default_gpios() | {pin: PI_PIN[name] for pin, name in supplies.items()},
                         {int(pin): f"Pi {pi_pin}" for pin, pi_pin in rows})

    def test_each_label_names_the_signal_on_its_pin(self):
        for name in ("wiring.rst", "getting-started.rst", "images/wiring-backpack.svg",
                     "images/wiring-gpio.svg"):
            labels = re.findall(r"pin (\d+)(?:,| \((?:S\w+,)?) ?(GPIO \d+|GND|[\d.]+ V)",
                                (MANUAL / name).read_text())
            self.assertTrue(labels, name)
            self.assertEqual([(pin, SIGNAL_ON_PIN[int(pin)]) for pin, _ in labels], labels, name)
