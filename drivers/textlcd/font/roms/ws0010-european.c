// SPDX-License-Identifier: GPL-2.0
/*
 * The WS0010's second font table, "Western European I" in Winstar's datasheet.
 *
 * Left out: most of codes E0 to FF, which need a 5x10 cell; C0 and C9, either of which
 * may be ø; and signs that have no clear name.
 */

#include "font/rom.h"

const struct textlcd_rom textlcd_rom_ws0010_european = {
	.name = "ws0010-european",
	.chars = {
		/*        0123456789abcdef */
		[0x2] = L" !\"#$%&'()*+,-./",
		[0x3] = L"0123456789:;<=>?",
		[0x4] = L"@ABCDEFGHIJKLMNO",
		[0x5] = L"PQRSTUVWXYZ[¥]^_",
		[0x6] = L"`abcdefghijklmno",
		[0x7] = L"pqrstuvwxyz{|}→←",
		[0x8] = L"ÛÙÚÜûùúÔÒÓºôòóö¿",
		[0x9] = L"ÊÈÉËêèéëÅÄåâàáä",
		[0xa] = L"ªîìíï¡Ññ       Æ",
		[0xb] = L"§±ĳ↑↓↲ƒ£    ¶½⅓¼",
		[0xc] = L" ĿÐßç ¤ µ ÿÃ¢ãÕõ",
		[0xd] = L"˙¨° ´~÷«»ŀ\\×®© ≡",
		[0xf] = L"   ∞Ω Σ        █",
	},
};
