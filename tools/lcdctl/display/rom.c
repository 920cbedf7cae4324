// SPDX-License-Identifier: GPL-2.0
/* Find out which character ROM the driver is set to use (its "rom" setting). */

#include <string.h>

#include "display/display.h"

const char *const rom_names[] = {
	[ROM_A00] = "a00",
	[ROM_A02] = "a02",
	[ROM_0B] = "0b",
	[ROM_CYRILLIC] = "cyrillic",
	[ROM_ST7032] = "st7032",
	[ROM_US2066_A] = "us2066-a",
	[ROM_US2066_B] = "us2066-b",
	[ROM_US2066_C] = "us2066-c",
	[ROM_WS0010_EUROPEAN] = "ws0010-european",
	[ROM_ASCII] = "ascii",
	[ROM_RAW] = "raw",
};

static bool find_rom(const char *name, enum rom *result)
{
	for (size_t rom = 0; rom < ARRAY_SIZE(rom_names); rom++) {
		if (!strcmp(name, rom_names[rom])) {
			*result = rom;
			return true;
		}
	}

	return false;
}

enum rom display_get_rom(const struct display *display)
{
	const char *name = display_read_word(display, "rom");
	enum rom rom;

	if (!find_rom(name, &rom))
		errx(STATUS_UNSUPPORTED, "this lcdctl is too old to know the ROM '%s'", name);

	return rom;
}

/*
 * Assumes the ROM a00 if /sys cannot be read. That is the safe guess: text that fits a row with a00
 * also fits with any other ROM except raw.
 */
struct charset display_get_charset(const struct display *display)
{
	struct charset charset = { ROM_A00, display->info.glyphs };

	if (display_can_access(display, "rom", R_OK))
		find_rom(display_read_word(display, "rom"), &charset.rom);

	return charset;
}
