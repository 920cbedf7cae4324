// SPDX-License-Identifier: GPL-2.0
/*
 * ROM A02, European: what it holds besides ASCII, sorted by character.
 *
 * Checked against the tables of RPLCD and luma.lcd. Left out: 99, A0, AF, B0,
 * B4 and D8, on which they disagree; 12 and 13, so that all quotation marks
 * look alike; and the bell at 98, whose code point needs more than 16 bits.
 */

#include <linux/kernel.h>

#include "font/rom.h"

static const struct textlcd_mapping map[] = {
	{ 0x00a1, 0xa1 },	/* ¡ inverted exclamation mark */
	{ 0x00a2, 0xa2 },	/* ¢ cent sign */
	{ 0x00a3, 0xa3 },	/* £ pound sign */
	{ 0x00a4, 0xa4 },	/* ¤ currency sign */
	{ 0x00a5, 0xa5 },	/* ¥ yen sign */
	{ 0x00a6, 0xa6 },	/* ¦ broken bar */
	{ 0x00a7, 0xa7 },	/* § section sign */
	{ 0x00a9, 0xa9 },	/* © copyright sign */
	{ 0x00aa, 0xaa },	/* ª feminine ordinal indicator */
	{ 0x00ab, 0xab },	/* « left-pointing double angle quotation mark */
	{ 0x00ae, 0xae },	/* ® registered sign */
	{ 0x00b1, 0xb1 },	/* ± plus-minus sign */
	{ 0x00b2, 0xb2 },	/* ² superscript two */
	{ 0x00b3, 0xb3 },	/* ³ superscript three */
	{ 0x00b5, 0xb5 },	/* µ micro sign */
	{ 0x00b6, 0xb6 },	/* ¶ pilcrow sign */
	{ 0x00b7, 0xb7 },	/* · middle dot */
	{ 0x00b9, 0xb9 },	/* ¹ superscript one */
	{ 0x00ba, 0xba },	/* º masculine ordinal indicator */
	{ 0x00bb, 0xbb },	/* » right-pointing double angle quotation mark */
	{ 0x00bc, 0xbc },	/* ¼ vulgar fraction one quarter */
	{ 0x00bd, 0xbd },	/* ½ vulgar fraction one half */
	{ 0x00be, 0xbe },	/* ¾ vulgar fraction three quarters */
	{ 0x00bf, 0xbf },	/* ¿ inverted question mark */
	{ 0x00c0, 0xc0 },	/* À capital a with grave */
	{ 0x00c1, 0xc1 },	/* Á capital a with acute */
	{ 0x00c2, 0xc2 },	/* Â capital a with circumflex */
	{ 0x00c3, 0xc3 },	/* Ã capital a with tilde */
	{ 0x00c4, 0xc4 },	/* Ä capital a with diaeresis */
	{ 0x00c5, 0xc5 },	/* Å capital a with ring above */
	{ 0x00c6, 0xc6 },	/* Æ capital ae */
	{ 0x00c7, 0xc7 },	/* Ç capital c with cedilla */
	{ 0x00c8, 0xc8 },	/* È capital e with grave */
	{ 0x00c9, 0xc9 },	/* É capital e with acute */
	{ 0x00ca, 0xca },	/* Ê capital e with circumflex */
	{ 0x00cb, 0xcb },	/* Ë capital e with diaeresis */
	{ 0x00cc, 0xcc },	/* Ì capital i with grave */
	{ 0x00cd, 0xcd },	/* Í capital i with acute */
	{ 0x00ce, 0xce },	/* Î capital i with circumflex */
	{ 0x00cf, 0xcf },	/* Ï capital i with diaeresis */
	{ 0x00d0, 0xd0 },	/* Ð capital eth */
	{ 0x00d1, 0xd1 },	/* Ñ capital n with tilde */
	{ 0x00d2, 0xd2 },	/* Ò capital o with grave */
	{ 0x00d3, 0xd3 },	/* Ó capital o with acute */
	{ 0x00d4, 0xd4 },	/* Ô capital o with circumflex */
	{ 0x00d5, 0xd5 },	/* Õ capital o with tilde */
	{ 0x00d6, 0xd6 },	/* Ö capital o with diaeresis */
	{ 0x00d7, 0xd7 },	/* × multiplication sign */
	{ 0x00d9, 0xd9 },	/* Ù capital u with grave */
	{ 0x00da, 0xda },	/* Ú capital u with acute */
	{ 0x00db, 0xdb },	/* Û capital u with circumflex */
	{ 0x00dc, 0xdc },	/* Ü capital u with diaeresis */
	{ 0x00dd, 0xdd },	/* Ý capital y with acute */
	{ 0x00de, 0xde },	/* Þ capital thorn */
	{ 0x00df, 0xdf },	/* ß small sharp s */
	{ 0x00e0, 0xe0 },	/* à small a with grave */
	{ 0x00e1, 0xe1 },	/* á small a with acute */
	{ 0x00e2, 0xe2 },	/* â small a with circumflex */
	{ 0x00e3, 0xe3 },	/* ã small a with tilde */
	{ 0x00e4, 0xe4 },	/* ä small a with diaeresis */
	{ 0x00e5, 0xe5 },	/* å small a with ring above */
	{ 0x00e6, 0xe6 },	/* æ small ae */
	{ 0x00e7, 0xe7 },	/* ç small c with cedilla */
	{ 0x00e8, 0xe8 },	/* è small e with grave */
	{ 0x00e9, 0xe9 },	/* é small e with acute */
	{ 0x00ea, 0xea },	/* ê small e with circumflex */
	{ 0x00eb, 0xeb },	/* ë small e with diaeresis */
	{ 0x00ec, 0xec },	/* ì small i with grave */
	{ 0x00ed, 0xed },	/* í small i with acute */
	{ 0x00ee, 0xee },	/* î small i with circumflex */
	{ 0x00ef, 0xef },	/* ï small i with diaeresis */
	{ 0x00f0, 0xf0 },	/* ð small eth */
	{ 0x00f1, 0xf1 },	/* ñ small n with tilde */
	{ 0x00f2, 0xf2 },	/* ò small o with grave */
	{ 0x00f3, 0xf3 },	/* ó small o with acute */
	{ 0x00f4, 0xf4 },	/* ô small o with circumflex */
	{ 0x00f5, 0xf5 },	/* õ small o with tilde */
	{ 0x00f6, 0xf6 },	/* ö small o with diaeresis */
	{ 0x00f7, 0xf7 },	/* ÷ division sign */
	{ 0x00f8, 0xf8 },	/* ø small o with stroke */
	{ 0x00f9, 0xf9 },	/* ù small u with grave */
	{ 0x00fa, 0xfa },	/* ú small u with acute */
	{ 0x00fb, 0xfb },	/* û small u with circumflex */
	{ 0x00fc, 0xfc },	/* ü small u with diaeresis */
	{ 0x00fd, 0xfd },	/* ý small y with acute */
	{ 0x00fe, 0xfe },	/* þ small thorn */
	{ 0x00ff, 0xff },	/* ÿ small y with diaeresis */
	{ 0x0192, 0xa8 },	/* ƒ small f with hook */
	{ 0x0393, 0x92 },	/* Γ greek capital gamma */
	{ 0x03a3, 0x94 },	/* Σ greek capital sigma */
	{ 0x03a9, 0x9a },	/* Ω greek capital omega */
	{ 0x03b1, 0x90 },	/* α greek small alpha */
	{ 0x03b4, 0x9b },	/* δ greek small delta */
	{ 0x03b5, 0x9e },	/* ε greek small epsilon */
	{ 0x03c0, 0x93 },	/* π greek small pi */
	{ 0x03c3, 0x95 },	/* σ greek small sigma */
	{ 0x03c4, 0x97 },	/* τ greek small tau */
	{ 0x03c9, 0xb8 },	/* ω greek small omega */
	{ 0x0411, 0x80 },	/* Б cyrillic capital be */
	{ 0x0414, 0x81 },	/* Д cyrillic capital de */
	{ 0x0416, 0x82 },	/* Ж cyrillic capital zhe */
	{ 0x0417, 0x83 },	/* З cyrillic capital ze */
	{ 0x0418, 0x84 },	/* И cyrillic capital i */
	{ 0x0419, 0x85 },	/* Й cyrillic capital short i */
	{ 0x041b, 0x86 },	/* Л cyrillic capital el */
	{ 0x041f, 0x87 },	/* П cyrillic capital pe */
	{ 0x0423, 0x88 },	/* У cyrillic capital u */
	{ 0x0426, 0x89 },	/* Ц cyrillic capital tse */
	{ 0x0427, 0x8a },	/* Ч cyrillic capital che */
	{ 0x0428, 0x8b },	/* Ш cyrillic capital sha */
	{ 0x0429, 0x8c },	/* Щ cyrillic capital shcha */
	{ 0x042a, 0x8d },	/* Ъ cyrillic capital hard sign */
	{ 0x042b, 0x8e },	/* Ы cyrillic capital yeru */
	{ 0x042d, 0x8f },	/* Э cyrillic capital e */
	{ 0x042e, 0xac },	/* Ю cyrillic capital yu */
	{ 0x042f, 0xad },	/* Я cyrillic capital ya */
	{ 0x2190, 0x1b },	/* ← leftwards arrow */
	{ 0x2191, 0x18 },	/* ↑ upwards arrow */
	{ 0x2192, 0x1a },	/* → rightwards arrow */
	{ 0x2193, 0x19 },	/* ↓ downwards arrow */
	{ 0x21b2, 0x17 },	/* ↲ downwards arrow with tip leftwards */
	{ 0x221e, 0x9c },	/* ∞ infinity */
	{ 0x2229, 0x9f },	/* ∩ intersection */
	{ 0x2264, 0x1c },	/* ≤ less-than or equal to */
	{ 0x2265, 0x1d },	/* ≥ greater-than or equal to */
	{ 0x2302, 0x7f },	/* ⌂ house */
	{ 0x23eb, 0x14 },	/* ⏫ black up-pointing double triangle */
	{ 0x23ec, 0x15 },	/* ⏬ black down-pointing double triangle */
	{ 0x25b2, 0x1e },	/* ▲ black up-pointing triangle */
	{ 0x25b6, 0x10 },	/* ▶ black right-pointing triangle */
	{ 0x25bc, 0x1f },	/* ▼ black down-pointing triangle */
	{ 0x25c0, 0x11 },	/* ◀ black left-pointing triangle */
	{ 0x25cf, 0x16 },	/* ● black circle */
	{ 0x2665, 0x9d },	/* ♥ black heart suit */
	{ 0x266a, 0x91 },	/* ♪ eighth note */
	{ 0x266c, 0x96 },	/* ♬ beamed sixteenth notes */
};

const struct textlcd_rom textlcd_rom_a02 = {
	.name = "a02",
	.map = map,
	.count = ARRAY_SIZE(map),
};
