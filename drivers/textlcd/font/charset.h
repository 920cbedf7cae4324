/* SPDX-License-Identifier: GPL-2.0 */
/* A ROM's table turned round: from characters to codes. */
#ifndef TEXTLCD_CHARSET_H
#define TEXTLCD_CHARSET_H

#include "rom.h"

/* A prime, and well over what a ROM holds with its equivalents. */
#define TEXTLCD_CHARSET_BUCKETS	251

/**
 * struct textlcd_charset - the codes of a ROM's characters; 0 is none
 * @rom: the ROM
 * @ascii: the code of each ASCII character
 * @chars: a hash table of the other characters
 * @codes: the code of each of those
 */
struct textlcd_charset {
	const struct textlcd_rom *rom;
	u8 ascii[0x80];
	u16 chars[TEXTLCD_CHARSET_BUCKETS];
	u8 codes[TEXTLCD_CHARSET_BUCKETS];
};

void textlcd_charset_init(struct textlcd_charset *set, const struct textlcd_rom *rom);
u8 textlcd_charset_find(const struct textlcd_charset *set, u32 *ch);

#endif
