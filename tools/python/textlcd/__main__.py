# SPDX-License-Identifier: GPL-2.0
"""Run a script that was written for RPLCD, I2C_LCD_driver, lcddriver or rpi_lcd, unchanged.

usage: python3 -m textlcd SCRIPT [ARGUMENT...]
"""

import os
import runpy
import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType

# Our module for each library, by the end of its name in lower case. Projects often keep their
# copy inside a package of their own, as in "from lib import lcddriver".
_REPLACEMENTS = {
    ".rplcd": "rplcd", ".rplcd.i2c": "rplcd", ".rplcd.gpio": "rplcd", ".rpi_lcd": "rpi_lcd",
    ".i2c_lcd_driver": "lcddriver", ".rpi_i2c_driver": "lcddriver", ".lcddriver": "lcddriver",
    ".drivers": "lcddriver", ".drivers.i2c_dev": "lcddriver",
}


def _is_other_drivers_module(name: str, path: Sequence[str] | None) -> bool:
    """Many projects have a module called "drivers" that has nothing to do with displays."""
    spec = PathFinder.find_spec(name, path)
    if not spec:
        return "." in name
    if not spec.origin:  # A folder without __init__.py: its i2c_dev is replaced by itself.
        return True
    with open(spec.origin, "rb") as file:
        source = file.read()
    return b"i2c_dev import" not in source and b"def lcd_display_string" not in source


class _ReplacementImporter:
    """Comes before the normal import system, and so before a copy beside the script."""

    def find_spec(self, name: str, path: Sequence[str] | None,
                  target: ModuleType | None = None) -> ModuleSpec | None:
        ending = next(filter(f".{name.lower()}".endswith, _REPLACEMENTS), None)
        if (not ending or name.startswith("textlcd.") or
                ending == ".drivers" and _is_other_drivers_module(name, path)):
            return None
        return ModuleSpec(name, self, is_package=True,  # type: ignore[arg-type]
                          loader_state=_REPLACEMENTS[ending])

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        assert module.__spec__
        replacement = import_module(f"textlcd.{module.__spec__.loader_state}")
        vars(module).update({name: value for name, value in vars(replacement).items()
                             if not name.startswith("_") or name == "__all__"})


def _provide_gpio_constants() -> None:
    """A script for RPLCD.gpio imports RPi.GPIO just to name its pins, and a laptop lacks that."""
    try:
        import_module("RPi.GPIO")
    except (ImportError, RuntimeError):
        gpio, package = ModuleType("RPi.GPIO"), ModuleType("RPi")
        ignored = dict.fromkeys(["setmode", "setwarnings", "cleanup"], lambda *arguments: None)
        vars(gpio).update(ignored, BOARD=10, BCM=11)
        vars(package).update(GPIO=gpio)
        sys.modules.update({"RPi": package, "RPi.GPIO": gpio})


def main() -> None:
    if sys.argv[1:2] in (["-h"], ["--help"]):
        print(__doc__, end="")
        return
    if len(sys.argv) < 2:
        sys.exit(__doc__.rstrip())
    del sys.argv[0]
    script = sys.argv[0]
    if not os.path.isfile(script):
        sys.exit(f"textlcd: there is no script called {script}")

    if os.environ.get("TEXTLCD_DEVICE", "").lower().startswith("virtual"):
        _provide_gpio_constants()
    sys.meta_path.insert(0, _ReplacementImporter())
    # As for "python3 SCRIPT", its own folder takes the place of the current one.
    if not sys.flags.safe_path:
        sys.path[0] = os.path.dirname(os.path.realpath(script))
    runpy.run_path(script, run_name="__main__")


if __name__ == "__main__":
    main()
