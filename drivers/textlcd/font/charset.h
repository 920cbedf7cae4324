/* SPDX-License-Identifier: GPL-2.0 */
/* Looks up the ROM code of a character. */
#ifndef TEXTLCD_CHARSET_H
#define TEXTLCD_CHARSET_H

#include "rom.h"

/* A prime, and well above the number of characters in a ROM, look-alikes included. */
#define TEXTLCD_CHARSET_BUCKETS	251

/**
 * struct textlcd_charset - maps characters to the codes of one ROM, or to 0 if the ROM lacks them
 * @rom: the ROM
 * @ascii: the code of each ASCII character
 * @chars: a hash table of the other characters
 * @codes: the code of each entry in @chars
 */
struct textlcd_charset {
	const struct textlcd_rom *rom;
	u8 ascii[0x80];
	u16 chars[TEXTLCD_CHARSET_BUCKETS];
	u8 codes[TEXTLCD_CHARSET_BUCKETS];
};

void textlcd_charset_init(struct textlcd_charset *charset, const struct textlcd_rom *rom);
u8 textlcd_charset_find_or_normalise(const struct textlcd_charset *charset, u32 *ch);

#endif
