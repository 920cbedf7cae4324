# SPDX-License-Identifier: GPL-2.0
"""Character displays through the textlcd kernel driver, or drawn in a terminal."""
