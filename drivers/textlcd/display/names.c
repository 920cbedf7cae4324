// SPDX-License-Identifier: GPL-2.0
/* Which ROM a user means. */

#include <linux/string.h>

#include "display.h"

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
