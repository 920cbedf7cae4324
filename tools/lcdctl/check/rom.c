// SPDX-License-Identifier: GPL-2.0
/* check rom: codes by which the user tells one character ROM from another. */

#include <stdio.h>
#include <string.h>

#include "check/check.h"

/* Raw, so that the page is the same whichever ROM the driver assumes. */
static const unsigned char rom_codes[] = { 0x5c, 0x7e, 0xb1, 0xb2, 0xb3, 0xdf };

static const char rom_readings[] =
	"The first row tells the panel's character ROM:\n"
	"\n"
	"  ¥→ｱｲｳ°   yen, arrow, three Japanese letters, small square:  a00\n"
	"  \\~±²³ß   backslash, tilde, plus-minus, raised 2 and 3, sharp s:  a02\n"
	"\n"
	"Anything else, if 'lcdctl check text' looks right, is another ROM: use raw.\n";

void show_rom(struct display *display)
{
	struct textlcd_cells cells = { .count = sizeof(rom_codes) };

	memcpy(cells.codes, rom_codes, sizeof(rom_codes));
	display_call(display, TEXTLCD_WRITE_CELLS, &cells);
	printf("%s\nThe driver now assumes %s. ", rom_readings, rom_names[display_rom(display)]);
	printf("To change that, give the overlay rom=NAME or,\n"
	       "until the next boot, write the name to %s/rom.\n", display->sysfs);
}
