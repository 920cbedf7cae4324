// SPDX-License-Identifier: GPL-2.0
/* Settings as users name them, in the device tree and in sysfs alike. */

#include <linux/string.h>

#include "hardware.h"

/* By &textlcd_screen.cut_long_lines. */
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

/**
 * textlcd_set_rom() - choose the ROM, also on a controller that has several
 * @lcd: the display, locked or not yet started
 * @rom: the ROM
 *
 * Return: 0, -ENOENT if the controller has several but not this one, or -EINVAL if
 * it needs a wider bus for it.
 */
int textlcd_set_rom(struct textlcd *lcd, const struct textlcd_rom *rom)
{
	const struct hd44780_chip *chip = lcd->hardware->panel.chip;
	int rom_index = chip->default_rom;

	/* These two describe no table in particular. */
	if (chip->roms[1] && rom != &textlcd_rom_raw && rom != &textlcd_rom_ascii)
		rom_index = match_string(chip->roms, ARRAY_SIZE(chip->roms), rom->name);
	if (rom_index < 0)
		return -ENOENT;
	if (chip->eight_bit_roms & BIT(rom_index) && !(lcd->features & TEXTLCD_FEATURE_8BIT_BUS))
		return -EINVAL;

	WRITE_ONCE(lcd->screen.rom, rom);
	lcd->rom_index = rom_index;

	return 0;
}
