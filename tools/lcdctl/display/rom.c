// SPDX-License-Identifier: GPL-2.0
/* The character ROM that the driver assumes. */

#include <string.h>

#include "display/display.h"

const char *const rom_names[] = {
	[ROM_A00] = "a00",
	[ROM_A02] = "a02",
	[ROM_RAW] = "raw",
};

enum rom display_rom(const struct display *display)
{
	const char *name = display_word(display, "rom");

	for (size_t rom = 0; rom < ARRAY_SIZE(rom_names); rom++)
		if (!strcmp(name, rom_names[rom]))
			return rom;

	errx(STATUS_UNSUPPORTED, "the driver's ROM '%s' is newer than this lcdctl", name);
}
