# SPDX-License-Identifier: GPL-2.0
"""Give the package the driver's version. Everything else is in pyproject.toml."""

import re
from pathlib import Path

from setuptools import setup

MODULE = Path(__file__).resolve().parents[2] / "drivers/textlcd/module.c"

setup(version=re.findall(r'MODULE_VERSION\("(.+)"\)', MODULE.read_text(encoding="utf-8"))[0])
