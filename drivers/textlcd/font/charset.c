// SPDX-License-Identifier: GPL-2.0
/* Looks up the ROM code of a character. */

#include <linux/string.h>

#include "charset.h"
#include "equivalents.h"

/* Returns the hash bucket that holds @ch, or the empty bucket in which @ch belongs. */
static unsigned int find_bucket(const struct textlcd_charset *charset, u32 ch)
{
	/* Multiply to spread out the letters of an alphabet, which are consecutive. */
	unsigned int bucket = ch * 97 % TEXTLCD_CHARSET_BUCKETS;

	while (charset->chars[bucket] && charset->chars[bucket] != ch)
		bucket = (bucket + 1) % TEXTLCD_CHARSET_BUCKETS;

	return bucket;
}

static u8 lookup_code(const struct textlcd_charset *charset, u32 ch)
{
	return ch < 0x80 ? charset->ascii[ch] : charset->codes[find_bucket(charset, ch)];
}

/* Maps @ch to @code, unless @ch has a code already or does not fit in 16 bits. */
static void add_char(struct textlcd_charset *charset, u32 ch, u8 code)
{
	if (!ch || ch > 0xffff || lookup_code(charset, ch))
		return;

	if (ch < 0x80) {
		charset->ascii[ch] = code;
	} else {
		unsigned int bucket = find_bucket(charset, ch);

		charset->chars[bucket] = ch;
		charset->codes[bucket] = code;
	}
}

void textlcd_charset_init(struct textlcd_charset *charset, const struct textlcd_rom *rom)
{
	unsigned int code;

	memset(charset, 0, sizeof(*charset));
	charset->rom = rom;
	for (code = 0; code <= 0xff; code++)
		add_char(charset, textlcd_rom_char(rom, code), code);

	/* Add look-alikes: a ROM's Cyrillic П also serves as Greek Π, unless the ROM has both. */
	for (code = 0; code <= 0xff; code++)
		add_char(charset, textlcd_equivalent(textlcd_rom_char(rom, code)), code);

	/* Text that was written before the ROM was set to "raw" is shown as Latin-1 bytes. */
	for (code = 0x7f; textlcd_rom_is_raw(rom) && code <= 0xff; code++)
		add_char(charset, code, code);
}

/*
 * Returns the ROM code, 0x10 to 0xff, that shows *@ch or a look-alike, or 0 if there is none.
 * If the ROM lacks *@ch itself, *@ch is normalised: it is replaced by textlcd_equivalent(*@ch),
 * the form that the tables of glyphs and fallbacks use.
 *
 * Voiced kana are never found, because each takes two codes: a base and a voicing mark.
 */
u8 textlcd_charset_find_or_normalise(const struct textlcd_charset *charset, u32 *ch)
{
	u8 code = lookup_code(charset, *ch);

	if (code)
		return code;

	*ch = textlcd_equivalent(*ch);

	return lookup_code(charset, *ch);
}
