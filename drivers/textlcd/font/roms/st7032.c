// SPDX-License-Identifier: GPL-2.0
/*
 * The ST7032-0D's ROM, from table A1 of Sitronix's datasheet.
 *
 * Left out: codes 00 to 0F, which are glyph slots on most modules.
 */

#include "font/rom.h"

const struct textlcd_rom textlcd_rom_st7032 = {
	.name = "st7032",
	.chars = {
		/*        0123456789abcdef */
		[0x1] = L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
		[0x2] = L" !\"#$%&'()*+,-./",
		[0x3] = L"0123456789:;<=>?",
		[0x4] = L"@ABCDEFGHIJKLMNO",
		[0x5] = L"PQRSTUVWXYZ[¥]^_",
		[0x6] = L"`abcdefghijklmno",
		[0x7] = L"pqrstuvwxyz{|}→←",
		[0x8] = L"ÇüéâäàåçêëèïîìÄÅ",
		[0x9] = L"ÉæÆôöòûùÿÖÜñÑªº¿",
		[0xa] = L" 。「」、・ヲァィゥェォャュョッ",
		[0xb] = L"ーアイウエオカキクケコサシスセソ",
		[0xc] = L"タチツテトナニヌネノハヒフヘホマ",
		[0xd] = L"ミムメモヤユヨラリルレロワン゛°",
		[0xe] = L"áíóú¢£¥ ƒ¡ÃãÕõØø",
		[0xf] = L"˙¨° ´½¼×÷≤≥«»≠√‾",
	},
};
