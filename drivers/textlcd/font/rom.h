/* SPDX-License-Identifier: GPL-2.0 */
/* Which characters the controllers' ROMs hold, and where. */
#ifndef TEXTLCD_ROM_H
#define TEXTLCD_ROM_H

#include <linux/types.h>

/**
 * struct textlcd_mapping - what a character turns into
 * @ch: the character
 * @to: a ROM code, or an equivalent character
 */
struct textlcd_mapping {
	u16 ch;
	u16 to;
};

/**
 * struct textlcd_rom - a character ROM
 * @name: as users give it
 * @map: what it holds besides ASCII, sorted by character
 * @count: entries in @map
 * @lacks: the ASCII characters that are not at their own codes
 * @katakana: JIS X 0201's half-width forms are at A1 to DF
 */
struct textlcd_rom {
	const char *name;
	const struct textlcd_mapping *map;
	size_t count;
	u8 lacks[2];
	bool katakana;
};

extern const struct textlcd_rom textlcd_rom_a00, textlcd_rom_a02, textlcd_rom_raw;
/* All of them, and then NULL. */
extern const struct textlcd_rom *const textlcd_roms[];

static inline bool textlcd_rom_is_raw(const struct textlcd_rom *rom)
{
	return rom == &textlcd_rom_raw;
}

int textlcd_rom_code(const struct textlcd_rom *rom, u32 ch);
u32 textlcd_rom_char(const struct textlcd_rom *rom, u8 code);

#endif
