// SPDX-License-Identifier: GPL-2.0
/* check rom: show codes that look different in each character ROM. */

#include <stdio.h>
#include <string.h>

#include "check/check.h"

/* Written as raw codes, so that the driver's ROM setting does not affect what is shown. */
static const unsigned char rom_codes[] = { 0x5c, 0x7e, 0xb1, 0xb2, 0xb3, 0xdf, 0xf9 };

static const char rom_table[] =
	"Displays have different built-in character sets, called ROMs. Find the first row\n"
	"of your display in this list; the name of its ROM follows it.\n"
	"\n"
	"  ¥→ｱｲｳ°y  a00              yen, arrow, three Japanese letters, small square, y\n"
	"  ¥→ｱｲｳ°≤  st7032           the same, but less-or-equal at the end\n"
	"  ¥→ｱｲｳ°≥  us2066-c         the same, but greater-or-equal at the end\n"
	"  ¥→±ĳ↑≡y  ws0010-european  yen, arrow, plus-minus, ij, arrow up, three bars\n"
	"  \\~±²³ßù  a02              backslash, tilde, plus-minus, raised 2 and 3\n"
	"  \\~ŞşŠßù  us2066-b         backslash, tilde, three S with marks\n"
	"  \\~¨°`α*  0b               backslash, tilde, three small marks, alpha\n"
	"  ¢↲Ябв·*  cyrillic         cent, return arrow, three Russian letters, dot\n"
	"  Öü¢Φτ→ž  us2066-a         O and u with dots, cent, phi, tau, arrow\n"
	"\n"
	"A * stands for a symbol that cannot be printed here. If your row is not listed\n"
	"but 'lcdctl check text' looks right, use ascii, or raw to send codes yourself.\n";

void show_rom(struct display *display)
{
	struct textlcd_cells cells = { .count = sizeof(rom_codes) };

	memcpy(cells.codes, rom_codes, sizeof(rom_codes));
	display_ioctl(display, TEXTLCD_WRITE_CELLS, &cells);
	printf("%s\nThe driver now assumes %s. To change that, run:\n"
	       "  sudo lcdctl -d %s set --save rom=NAME\n", rom_table,
	       rom_names[display_get_rom(display)], display->name);
}
