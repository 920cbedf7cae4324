// SPDX-License-Identifier: GPL-2.0
/*
 * The US2066's ROM C, from section 12.3 of WiseChip's datasheet. It is the same as
 * the ST7032's ROM, except that codes F9 and FA are swapped.
 */

#include "font/rom.h"

const struct textlcd_rom textlcd_rom_us2066_c = {
	.name = "us2066-c",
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
		[0xf] = L"˙¨° ´½¼×÷≥≤«»≠√‾",
	},
};
