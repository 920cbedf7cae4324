# SPDX-License-Identifier: GPL-2.0
"""Run a script that was written for RPLCD, I2C_LCD_driver, lcddriver or rpi_lcd, unchanged.

usage: python3 -m textlcd SCRIPT [ARGUMENT...]
"""

import os
import re
import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import Loader
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType

# For each library: a pattern for its module name, a signature, and our replacement module.
# The pattern also matches inside a package, as in "from lib import lcddriver". The signature is
# text in the library's source, which distinguishes it from an unrelated module of the same name.
# In a package called "drivers", only i2c_dev is replaced, as projects add their own modules to it.
_LIBRARIES = [
    (r"RPLCD(\.i2c|\.gpio|\.contextmanagers)?", b"", "rplcd"),
    (r"rpi_lcd", b"def get_text_line", "rpi_lcd"),
    (r"(?i:I2C_LCD_driver|RPi_I2C_driver|lcddriver|drivers|i2c_dev)",
     b"def lcd_display_string", "lcddriver"),
]

# The contents of the placeholders for missing Raspberry Pi modules: enough to set up a display.
_PI_MODULES: dict[str, dict[str, object]] = {
    "RPi.GPIO": {"BOARD": 10, "BCM": 11, **dict.fromkeys(
        ["setmode", "setwarnings", "cleanup"], lambda *arguments: None)},
    "smbus": {},
}


def _should_replace(name: str, path: Sequence[str] | None, signature: bytes) -> bool:
    """Return False if importing `name` would load something other than the original library."""
    spec = PathFinder.find_spec(name, path)
    if not spec:
        # Replace a missing module only at the top level, or inside one of our replacements.
        return not path
    if not spec.origin or not os.path.isfile(spec.origin):
        return not signature
    with open(spec.origin, "rb") as source:
        return signature in source.read()


class _ReplacementImporter(Loader):
    """Imports our replacement for a library, even if a copy of it lies beside the script."""

    def find_spec(self, name: str, path: Sequence[str] | None,
                  target: ModuleType | None = None) -> ModuleSpec | None:
        for pattern, signature, replacement in _LIBRARIES:
            if (re.search(rf"(^|\.){pattern}$", name) and not name.startswith("textlcd.") and
                    _should_replace(name, path, signature)):
                return ModuleSpec(name, self, is_package=True, loader_state=replacement)
        return None

    def exec_module(self, module: ModuleType) -> None:
        assert module.__spec__
        replacement = import_module(f"textlcd.{module.__spec__.loader_state}")
        vars(module).update({name: value for name, value in vars(replacement).items()
                             if not name.startswith("_") or name == "__all__"})


class _Placeholder(ModuleType):
    def __getattr__(self, name: str) -> None:
        raise AttributeError(f"{self.__name__}.{name} needs a Raspberry Pi: only the display "
                             "is virtual")


def _add_missing_pi_modules() -> None:
    """Add placeholders for missing _PI_MODULES, which many scripts import just for the display."""
    for name, contents in _PI_MODULES.items():
        try:
            import_module(name)
        except (ImportError, RuntimeError):
            module = sys.modules[name] = _Placeholder(name)
            vars(module).update(contents)
            if name == "RPi.GPIO":
                vars(sys.modules.setdefault("RPi", ModuleType("RPi"))).update(GPIO=module)


def _run_as_main(script: str) -> None:
    """Run the script as the module __main__.

    runpy would leave __file__ relative, and would restore the old __main__ while the script's
    threads and exit functions may still need the new one.
    """
    path = os.path.abspath(script)
    loader = SourceFileLoader("__main__", path)
    module = sys.modules["__main__"] = ModuleType("__main__")
    vars(module).update(__file__=path, __loader__=loader, __builtins__=sys.modules["builtins"])
    exec(compile(loader.get_data(path), path, "exec"), vars(module))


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

    sys.meta_path.insert(0, _ReplacementImporter())
    # Like "python3 SCRIPT", look for modules in the script's folder instead of the current one.
    if not sys.flags.safe_path:
        sys.path[0] = os.path.dirname(os.path.realpath(script))
    if os.environ.get("TEXTLCD_DEVICE", "").lower().startswith("virtual"):
        _add_missing_pi_modules()
    _run_as_main(script)


if __name__ == "__main__":
    main()
