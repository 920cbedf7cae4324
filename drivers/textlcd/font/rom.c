// SPDX-License-Identifier: GPL-2.0
/* Which characters the controller's ROMs hold, and where. */

#include <linux/bsearch.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "rom.h"

#define FULLWIDTH_FIRST		0xff01	/* '!' to '~', in order */
#define FULLWIDTH_LAST		0xff5e
#define HALFWIDTH_FIRST		0xff61	/* A00 from A1 on, in order */
#define HALFWIDTH_COMMA		0xff64	/* A4, which is in doubt */
#define HALFWIDTH_LAST		0xff9f
#define A00_FIRST_KANA		0xa1

#include "equivalents.h"

const struct textlcd_rom textlcd_rom_raw = { .name = "raw" };

const struct textlcd_rom *const textlcd_roms[] = {
	&textlcd_rom_a00,
	&textlcd_rom_a02,
	&textlcd_rom_raw,
	NULL
};

static int compare_mapping(const void *key, const void *element)
{
	const struct textlcd_mapping *mapping = element;
	u32 ch = *(const u32 *)key;

	return ch < mapping->ch ? -1 : ch > mapping->ch;
}

/* What @map has for @ch, or 0. */
static u32 look_up(const struct textlcd_mapping *map, size_t count, u32 ch)
{
	const struct textlcd_mapping *found;

	found = bsearch(&ch, map, count, sizeof(*map), compare_mapping);

	return found ? found->to : 0;
}

static bool is_rom_ascii(const struct textlcd_rom *rom, u32 ch)
{
	return ch >= ' ' && ch <= '~' && ch != rom->lacks[0] && ch != rom->lacks[1];
}

/* The code of @ch itself, or 0. */
static u32 exact_code(const struct textlcd_rom *rom, u32 ch)
{
	if (is_rom_ascii(rom, ch))
		return ch;

	if (rom->katakana && ch >= HALFWIDTH_FIRST && ch <= HALFWIDTH_LAST &&
	    ch != HALFWIDTH_COMMA)
		return ch - HALFWIDTH_FIRST + A00_FIRST_KANA;

	return look_up(rom->map, rom->count, ch);
}

/* A character that looks like @ch, or 0. */
static u32 equivalent(u32 ch)
{
	if (ch >= FULLWIDTH_FIRST && ch <= FULLWIDTH_LAST)
		return ch - FULLWIDTH_FIRST + '!';

	return look_up(equivalents, ARRAY_SIZE(equivalents), ch);
}

/**
 * textlcd_rom_code() - find a character in a ROM
 * @rom: the panel's ROM
 * @ch: a code point
 *
 * Voiced kana are not found: they take two codes, the base's and the mark's.
 *
 * Return: the code, 0x10 to 0xff, that shows @ch or an equivalent, or -ENOENT.
 */
int textlcd_rom_code(const struct textlcd_rom *rom, u32 ch)
{
	if (is_rom_ascii(rom, ch))
		return ch;

	if (textlcd_rom_is_raw(rom))
		return ch >= ' ' && ch <= 0xff ? (int)ch : -ENOENT;

	for (; ch; ch = equivalent(ch)) {
		u32 code = exact_code(rom, ch);

		if (code)
			return code;
	}

	return -ENOENT;
}

/**
 * textlcd_rom_char() - name the character that a code shows
 * @rom: the panel's ROM
 * @code: a character code
 *
 * Return: a code point for which textlcd_rom_code() gives @code, or 0 if the
 * code is a glyph slot, blank or in doubt.
 */
u32 textlcd_rom_char(const struct textlcd_rom *rom, u8 code)
{
	size_t i;

	if (is_rom_ascii(rom, code))
		return code;

	for (i = 0; i < rom->count; i++)
		if (rom->map[i].to == code)
			return rom->map[i].ch;

	return 0;
}
