// SPDX-License-Identifier: GPL-2.0
/* Settings as users name them, in the device tree and in sysfs alike. */

#include <linux/string.h>

#include "display.h"

/* By &textlcd_screen.cut. */
const char * const textlcd_long_lines[2] = { "wrap", "cut" };

/**
 * textlcd_find_rom() - look a ROM up
 * @name: its name, with or without a newline
 *
 * Return: the ROM, or NULL.
 */
const struct textlcd_rom *textlcd_find_rom(const char *name)
{
	const struct textlcd_rom *const *rom = textlcd_roms;

	while (*rom && !sysfs_streq((*rom)->name, name))
		rom++;

	return *rom;
}
