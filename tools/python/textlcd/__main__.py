# SPDX-License-Identifier: GPL-2.0
"""Run a script that was written for RPLCD, I2C_LCD_driver, lcddriver or rpi_lcd, unchanged.

usage: python3 -m textlcd SCRIPT [ARGUMENT...]
"""

import os
import re
import runpy
import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import Loader
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType

# For each library: the end of its name, what its source contains, and our module. A project may
# keep its copy in a package, as in "from lib import lcddriver". It may also have a module of
# its own by one of these names, which must be left alone.
_LIBRARIES = [
    (r"RPLCD(\.i2c|\.gpio)?", b"", "rplcd"),
    (r"rpi_lcd", b"def get_text_line", "rpi_lcd"),
    (r"(?i:I2C_LCD_driver|RPi_I2C_driver|lcddriver|drivers|drivers\.i2c_dev)",
     b"def lcd_display_string|i2c_dev import", "lcddriver"),
]


def _is_old_library(name: str, path: Sequence[str] | None, signature: bytes) -> bool:
    spec = PathFinder.find_spec(name, path)
    if not spec:
        return not path  # It is not installed, or its package is one of our replacements.
    if not spec.origin or not os.path.isfile(spec.origin):
        return not signature
    with open(spec.origin, "rb") as source:
        return bool(re.search(signature, source.read()))


class _ReplacementImporter(Loader):
    """Comes before the normal import system, and so before a copy beside the script."""

    def find_spec(self, name: str, path: Sequence[str] | None,
                  target: ModuleType | None = None) -> ModuleSpec | None:
        for ending, signature, replacement in _LIBRARIES:
            if (re.search(rf"(^|\.){ending}$", name) and not name.startswith("textlcd.") and
                    _is_old_library(name, path, signature)):
                return ModuleSpec(name, self, is_package=True, loader_state=replacement)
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
