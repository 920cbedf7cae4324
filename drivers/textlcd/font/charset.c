// SPDX-License-Identifier: GPL-2.0
/* Looks up the ROM code of a character. */

#include <linux/string.h>

#include "charset.h"
#include "equivalents.h"

/* The bucket that holds @ch, or the empty one that would. */
static unsigned int find_bucket(const struct textlcd_charset *set, u32 ch)
{
	/* An alphabet is a run of consecutive code points. The factor spreads them out. */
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

void textlcd_charset_init(struct textlcd_charset *set, const struct textlcd_rom *rom)
{
	unsigned int code;

	memset(set, 0, sizeof(*set));
	set->rom = rom;
	for (code = 0; code <= 0xff; code++)
		add_char(set, textlcd_rom_char(rom, code), code);

	/* Add look-alikes: a ROM's Cyrillic П also serves as Greek Π, unless the ROM has both. */
	for (code = 0; code <= 0xff; code++)
		add_char(set, textlcd_equivalent(textlcd_rom_char(rom, code)), code);

	/* Text that was written before the ROM was set to "raw" is shown as Latin-1 bytes. */
	for (code = 0x7f; textlcd_rom_is_raw(rom) && code <= 0xff; code++)
		add_char(set, code, code);
}

/*
 * Returns the ROM code, 0x10 to 0xff, that shows *@ch or a look-alike, or 0 if there is none.
 * If the ROM lacks *@ch itself, *@ch becomes textlcd_equivalent() of it, which is the form
 * that the tables of glyphs and fallbacks use.
 *
 * Voiced kana are not found, because they take two codes: the base's and the mark's.
 */
u8 textlcd_charset_find_or_normalise(const struct textlcd_charset *set, u32 *ch)
{
	u8 code = lookup_code(set, *ch);

	if (code)
		return code;

	*ch = textlcd_equivalent(*ch);

	return lookup_code(set, *ch);
}
