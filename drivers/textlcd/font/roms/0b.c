// SPDX-License-Identifier: GPL-2.0
/*
 * The European ROM of the clones, from table 4 of Sitronix's ST7066 datasheet. The
 * WS0010's fourth font table is the same.
 *
 * Left out: pieces of large brackets, corners that join no line, and χ at F2, which
 * a 5x8 cell cuts too short to read.
 */

#include "font/rom.h"

const struct textlcd_rom textlcd_rom_0b = {
	.name = "0b",
	.chars = {
		/*        0123456789abcdef */
		[0x1] = L"±≡        ≈   ²³",
		[0x2] = L" !\"#$%&'()*+,-./",
		[0x3] = L"0123456789:;<=>?",
		[0x4] = L"@ABCDEFGHIJKLMNO",
		[0x5] = L"PQRSTUVWXYZ[\\]^_",
		[0x6] = L"`abcdefghijklmno",
		[0x7] = L"pqrstuvwxyz{|}~",
		[0x8] = L"ÇüéâäàåçêëèïîìÄÅ",
		[0x9] = L"ÉæÆôöòûùÿÖÜñÑªº¿",
		[0xa] = L"áíóú¢£¥ ƒ¡ÃãÕõØø",
		[0xb] = L"˙¨° ´½¼×÷≤≥«»≠√‾",
		[0xc] = L"  ∞ ↲↑↓→←    ·®©",
		[0xd] = L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
		[0xe] = L"βγδεζηθικλμνξπρσ",
		[0xf] = L"τυ ψω▼▶◀",
	},
};
