// SPDX-License-Identifier: GPL-2.0
/* A ROM's table turned round: from characters to codes. */

#include <linux/string.h>

#include "charset.h"
#include "equivalents.h"

/* The bucket that holds @ch, or the empty one that would. */
static unsigned int find_bucket(const struct textlcd_charset *set, u32 ch)
{
	/* Alphabets are runs of code points, which the factor spreads out. */
	unsigned int bucket = ch * 97 % TEXTLCD_CHARSET_BUCKETS;

	while (set->chars[bucket] && set->chars[bucket] != ch)
		bucket = (bucket + 1) % TEXTLCD_CHARSET_BUCKETS;

	return bucket;
}

static u8 lookup_code(const struct textlcd_charset *set, u32 ch)
{
	return ch < 0x80 ? set->ascii[ch] : set->codes[find_bucket(set, ch)];
}

static void add_char(struct textlcd_charset *set, u32 ch, u8 code)
{
	if (!ch || ch > 0xffff || lookup_code(set, ch))
		return;

	if (ch < 0x80) {
		set->ascii[ch] = code;
	} else {
		unsigned int bucket = find_bucket(set, ch);

		set->chars[bucket] = ch;
		set->codes[bucket] = code;
	}
}

/**
 * textlcd_charset_init() - index a ROM
 * @set: receives the index
 * @rom: the ROM
 */
void textlcd_charset_init(struct textlcd_charset *set, const struct textlcd_rom *rom)
{
	unsigned int code;

	memset(set, 0, sizeof(*set));
	set->rom = rom;
	for (code = 0; code <= 0xff; code++)
		add_char(set, textlcd_rom_char(rom, code), code);

	/* A ROM's Cyrillic П also serves as Greek Π, unless it has both. */
	for (code = 0; code <= 0xff; code++)
		add_char(set, textlcd_equivalent(textlcd_rom_char(rom, code)), code);

	/* Text that was written before the ROM became raw shows as Latin-1 bytes. */
	for (code = 0x7f; textlcd_rom_is_raw(rom) && code <= 0xff; code++)
		add_char(set, code, code);
}

/**
 * textlcd_charset_find() - find a character in a ROM
 * @set: the ROM's index
 * @ch: a code point; if it is not found, becomes the one that stands for all
 *	that look the same, under which the font and the stand-ins know it
 *
 * Voiced kana are not found: they take two codes, the base's and the mark's.
 *
 * Return: the code, 0x10 to 0xff, that shows @ch or an equivalent, or 0.
 */
u8 textlcd_charset_find(const struct textlcd_charset *set, u32 *ch)
{
	u8 code = lookup_code(set, *ch);

	if (code)
		return code;

	*ch = textlcd_equivalent(*ch);

	return lookup_code(set, *ch);
}
