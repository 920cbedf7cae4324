// SPDX-License-Identifier: GPL-2.0
/*
 * ROM A00, Japanese, from table 4 of Hitachi's HD44780U datasheet.
 *
 * Left out: codes ED and EE, on which published tables disagree; E9 and F8, which
 * are two characters each; and the 5x10 forms of g, j, p, q and y. The tails of
 * β, µ and ρ are cut short in a 5x8 cell, but stay legible.
 */

#include "font/rom.h"

const struct textlcd_rom textlcd_rom_a00 = {
	.name = "a00",
	.chars = {
		/*        0123456789abcdef */
		[0x2] = L" !\"#$%&'()*+,-./",
		[0x3] = L"0123456789:;<=>?",
		[0x4] = L"@ABCDEFGHIJKLMNO",
		[0x5] = L"PQRSTUVWXYZ[¥]^_",
		[0x6] = L"`abcdefghijklmno",
		[0x7] = L"pqrstuvwxyz{|}→←",
		[0xa] = L" 。「」、・ヲァィゥェォャュョッ",
		[0xb] = L"ーアイウエオカキクケコサシスセソ",
		[0xc] = L"タチツテトナニヌネノハヒフヘホマ",
		[0xd] = L"ミムメモヤユヨラリルレロワン゛°",
		[0xe] = L"αäβεµσρ √  ˣ¢  ö",
		[0xf] = L"  θ∞ΩüΣπ  千万円÷ █",
	},
};
