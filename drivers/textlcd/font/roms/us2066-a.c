// SPDX-License-Identifier: GPL-2.0
/*
 * The US2066's ROM A, from section 12.1 of WiseChip's datasheet. Many punctuation
 * marks are not at their ASCII codes.
 *
 * Left out: corners, quotation marks, the bell, and the bars, which are a dot shorter
 * than the full block.
 */

#include "font/rom.h"

const struct textlcd_rom textlcd_rom_us2066_a = {
	.name = "us2066-a",
	.chars = {
		/*        0123456789abcdef */
		[0x1] = L"▶◀⏫⏬«»↖↗↙↘▲▼↲^ˇ█",
		[0x2] = L" !\"#¤%&'()*+,-./",
		[0x3] = L"0123456789:;<=>?",
		[0x4] = L"¡ABCDEFGHIJKLMNO",
		[0x5] = L"PQRSTUVWXYZÄÖÑÜ§",
		[0x6] = L"¿abcdefghijklmno",
		[0x7] = L"pqrstuvwxyzäöñüà",
		[0x8] = L"⁰¹²³⁴⁵⁶⁷⁸⁹½¼±≥≤µ",
		[0x9] = L"♪♬ ♥◆       αεδ∞",
		[0xa] = L"@£$¥èéùìòÇ Øø Åå",
		[0xb] = L"Δ¢ΦτλΩπΨΣΘΞ●ÆæßÉ",
		[0xc] = L"ΓΛΠΥ_ÈÊêçğŞşİı~◇",
		[0xd] = L"     ƒ      □·↑→",
		[0xe] = L"↓←ÁÍÓÚÝáíóúýÔôŮů",
		[0xf] = L"ČĚŘŠŽčěřšž[\\]{|}",
	},
};
