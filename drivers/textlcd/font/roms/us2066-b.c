// SPDX-License-Identifier: GPL-2.0
/*
 * The US2066's ROM B, from section 12.2 of WiseChip's datasheet.
 *
 * Left out: codes A1 and A6, an A and an E with ogonek whose case is in doubt.
 */

#include "font/rom.h"

const struct textlcd_rom textlcd_rom_us2066_b = {
	.name = "us2066-b",
	.chars = {
		/*        0123456789abcdef */
		[0x1] = L"▶◀⏫⏬£¿¡♪  ✓",
		[0x2] = L" !\"#$%&'()*+,-./",
		[0x3] = L"0123456789:;<=>?",
		[0x4] = L"@ABCDEFGHIJKLMNO",
		[0x5] = L"PQRSTUVWXYZ[\\]^_",
		[0x6] = L"`abcdefghijklmno",
		[0x7] = L"pqrstuvwxyz{|}~",
		[0x8] = L"АБВГДЕЖЗИЙКЛМНОП",
		[0x9] = L"РСТУФХЦЧШЩЪЫЬЭЮЯ",
		[0xa] = L"Ă ĆČĎĚ ĞğıİłŃŇŐŘ",
		[0xb] = L"ŚŞşŠŢŤŮŰŹŻŽ",
		[0xc] = L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
		[0xd] = L"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
		[0xe] = L"àáâãäåæçèéêëìíîï",
		[0xf] = L"ðñòóôõö÷øùúûüýþÿ",
	},
};
