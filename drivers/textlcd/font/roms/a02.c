// SPDX-License-Identifier: GPL-2.0
/*
 * ROM A02, European, from table 4 of Hitachi's HD44780U datasheet.
 *
 * Left out: codes A0, AF and B4, on which published tables disagree; 12 and 13, so
 * that all quotation marks look alike; and the bell at 98, whose code point needs
 * more than 16 bits.
 */

#include "font/rom.h"

const struct textlcd_rom textlcd_rom_a02 = {
	.name = "a02",
	.low_baseline = true,
	.chars = {
		/*        0123456789abcdef */
		[0x1] = L"▶◀  ⏫⏬●↲↑↓→←≤≥▲▼",
		[0x2] = L" !\"#$%&'()*+,-./",
		[0x3] = L"0123456789:;<=>?",
		[0x4] = L"@ABCDEFGHIJKLMNO",
		[0x5] = L"PQRSTUVWXYZ[\\]^_",
		[0x6] = L"`abcdefghijklmno",
		[0x7] = L"pqrstuvwxyz{|}~⌂",
		[0x8] = L"БДЖЗИЙЛПУЦЧШЩЪЫЭ",
		[0x9] = L"α♪ΓπΣσ♬τ ΘΩδ∞♥ε∩",
		[0xa] = L" ¡¢£¤¥¦§ƒ©ª«ЮЯ®",
		[0xb] = L"°±²³ µ¶·ω¹º»¼½¾¿",
		[0xc] = L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
		[0xd] = L"ÐÑÒÓÔÕÖ×ΦÙÚÛÜÝÞß",
		[0xe] = L"àáâãäåæçèéêëìíîï",
		[0xf] = L"ðñòóôõö÷øùúûüýþÿ",
	},
};
