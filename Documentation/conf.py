# SPDX-License-Identifier: GPL-2.0
"""Sphinx's settings. Run build.sh to build the manual."""

import re
from typing import Any

project = "textlcd"
html_show_copyright = False
highlight_language = "none"
# Wide enough for the examples' comments and the table of displays.
html_theme_options = {"page_width": "1200px", "body_max_width": "none"}


def link_to_html(app: Any, page: str, source: list[str]) -> None:
    """Pages link to each other's .rst files, which also works on a forge."""
    source[0] = re.sub(r"<([\w-]+)\.rst(#[\w-]+)?>`_", r"<\1.html\2>`_", source[0])


def setup(app: Any) -> None:
    app.connect("source-read", link_to_html)
