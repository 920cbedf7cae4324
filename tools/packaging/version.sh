#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Print the project's version. Its only source is the driver's MODULE_VERSION.
sed -n 's/^MODULE_VERSION("\(.*\)");$/\1/p' "$(dirname "$0")/../../drivers/textlcd/module.c" |
	grep .
