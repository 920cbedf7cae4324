// SPDX-License-Identifier: GPL-2.0
/* No translation: bytes are ROM codes. This table serves only read() and the driver's own text. */

#include "font/rom.h"

const struct textlcd_rom textlcd_rom_raw = {
	.name = "raw",
	.chars = {
		/*        0123456789abcdef */
		[0x2] = L" !\"#$%&'()*+,-./",
		[0x3] = L"0123456789:;<=>?",
		[0x4] = L"@ABCDEFGHIJKLMNO",
		[0x5] = L"PQRSTUVWXYZ[\\]^_",
		[0x6] = L"`abcdefghijklmno",
		[0x7] = L"pqrstuvwxyz{|}~",
	},
};
