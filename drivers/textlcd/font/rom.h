/* SPDX-License-Identifier: GPL-2.0 */
/* Which characters the controllers' ROMs hold, and where. */
#ifndef TEXTLCD_ROM_H
#define TEXTLCD_ROM_H

#include "table.h"

/**
 * struct textlcd_rom - a character ROM
 * @name: the ROM's name in sysfs and in the device tree
 * @low_baseline: the ROM's capitals fill dot rows 1 to 7, instead of 0 to 6
 * @chars: the characters, in sixteen strings of sixteen codes each. A space, or the end of
 *	a string, marks a code that is blank or whose character is uncertain.
 */
struct textlcd_rom {
	char name[16];
	bool low_baseline;
	u16 chars[16][TEXTLCD_TABLE_ROW_SIZE];
};

extern const struct textlcd_rom textlcd_rom_a00, textlcd_rom_a02, textlcd_rom_raw,
	textlcd_rom_0b, textlcd_rom_cyrillic, textlcd_rom_ascii, textlcd_rom_st7032,
	textlcd_rom_us2066_a, textlcd_rom_us2066_b, textlcd_rom_us2066_c,
	textlcd_rom_ws0010_european;
/* Every ROM, followed by NULL. */
extern const struct textlcd_rom *const textlcd_roms[];

static inline bool textlcd_rom_is_raw(const struct textlcd_rom *rom)
{
	return rom == &textlcd_rom_raw;
}

/* Returns the character that @code shows, or 0 for a glyph slot or a blank or uncertain code. */
static inline u32 textlcd_rom_char(const struct textlcd_rom *rom, u8 code)
{
	u32 ch = rom->chars[code / 16][code % 16];

	return ch == ' ' && code != ' ' ? 0 : ch;
}

/* Every ROM with katakana has them at the codes of JIS X 0201, so testing for ア is enough. */
static inline bool textlcd_rom_has_kana(const struct textlcd_rom *rom)
{
	return textlcd_rom_char(rom, 0xb1) == 0x30a2;
}

#endif
