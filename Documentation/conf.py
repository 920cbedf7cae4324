# SPDX-License-Identifier: GPL-2.0
"""Sphinx's settings. build.sh is the usual way in."""

project = "textlcd"
html_show_copyright = False
highlight_language = "none"
