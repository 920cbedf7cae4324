// SPDX-License-Identifier: GPL-2.0
/* For an unknown ROM: only the characters that every other ROM has at the same code. */

#include "font/rom.h"

const struct textlcd_rom textlcd_rom_ascii = {
	.name = "ascii",
	.chars = {
		/*        0123456789abcdef */
		[0x2] = L" !\"# %&'()*+,-./",
		[0x3] = L"0123456789:;<=>?",
		[0x4] = L" ABCDEFGHIJKLMNO",
		[0x5] = L"PQRSTUVWXYZ",
		[0x6] = L" abcdefghijklmno",
		[0x7] = L"pqrstuvwxyz",
	},
};
