// SPDX-License-Identifier: GPL-2.0
/*
 * The Cyrillic ROM, from the third font table in Winstar's WS0010 datasheet.
 *
 * Left out: codes 10 to 1F and 80 to 9F, where other makers' Cyrillic ROMs differ, and
 * CA and CB, so that all quotation marks look alike.
 */

#include "font/rom.h"

const struct textlcd_rom textlcd_rom_cyrillic = {
	.name = "cyrillic",
	.chars = {
		/*        0123456789abcdef */
		[0x2] = L" !\"#$%&'()*+,-./",
		[0x3] = L"0123456789:;<=>?",
		[0x4] = L"@ABCDEFGHIJKLMNO",
		[0x5] = L"PQRSTUVWXYZ[¢]^_",
		[0x6] = L"`abcdefghijklmno",
		[0x7] = L"pqrstuvwxyz   ↲",
		[0xa] = L"БГЁЖЗИЙЛПУФЧШЪЫЭ",
		[0xb] = L"ЮЯбвгёжзийклмнпт",
		[0xc] = L"чшъыьэюя«»  №¿ƒ£",
		[0xd] = L"         ↑↓",
		[0xe] = L"ДЦЩдфцщ´¨~éç",
		[0xf] = L"¼⅓½¾         §¶█",
	},
};
