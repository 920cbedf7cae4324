// SPDX-License-Identifier: GPL-2.0
/*
 * ROM A00, Japanese: what it holds besides ASCII, sorted by character.
 *
 * Checked against the tables of RPLCD, luma.lcd, Marlin and LCDproc, and against
 * JIS X 0201. Left out: A4, ED, EE and FB, on which they disagree; E9 and F8,
 * which are two characters each; and the 5x10 forms of g, j, p, q and y.
 * The tails of β, µ and ρ are cut short in a 5x8 cell, but stay legible.
 */

#include <linux/kernel.h>

#include "font/rom.h"

static const struct textlcd_mapping map[] = {
	{ 0x00a2, 0xec },	/* ¢ cent sign */
	{ 0x00a5, 0x5c },	/* ¥ yen sign */
	{ 0x00b0, 0xdf },	/* ° degree sign */
	{ 0x00b5, 0xe4 },	/* µ micro sign */
	{ 0x00e4, 0xe1 },	/* ä small a with diaeresis */
	{ 0x00f6, 0xef },	/* ö small o with diaeresis */
	{ 0x00f7, 0xfd },	/* ÷ division sign */
	{ 0x00fc, 0xf5 },	/* ü small u with diaeresis */
	{ 0x02e3, 0xeb },	/* ˣ modifier small x */
	{ 0x03a3, 0xf6 },	/* Σ greek capital sigma */
	{ 0x03a9, 0xf4 },	/* Ω greek capital omega */
	{ 0x03b1, 0xe0 },	/* α greek small alpha */
	{ 0x03b2, 0xe2 },	/* β greek small beta */
	{ 0x03b5, 0xe3 },	/* ε greek small epsilon */
	{ 0x03c0, 0xf7 },	/* π greek small pi */
	{ 0x03c1, 0xe6 },	/* ρ greek small rho */
	{ 0x03c3, 0xe5 },	/* σ greek small sigma */
	{ 0x03f4, 0xf2 },	/* ϴ greek capital theta symbol */
	{ 0x2190, 0x7f },	/* ← leftwards arrow */
	{ 0x2192, 0x7e },	/* → rightwards arrow */
	{ 0x221a, 0xe8 },	/* √ square root */
	{ 0x221e, 0xf3 },	/* ∞ infinity */
	{ 0x2588, 0xff },	/* █ full block */
	{ 0x3002, 0xa1 },	/* 。 ideographic full stop */
	{ 0x300c, 0xa2 },	/* 「 left corner bracket */
	{ 0x300d, 0xa3 },	/* 」 right corner bracket */
	{ 0x309b, 0xde },	/* ゛ katakana-hiragana voiced sound mark */
	{ 0x309c, 0xdf },	/* ゜ katakana-hiragana semi-voiced sound mark */
	{ 0x30a1, 0xa7 },	/* ァ katakana small a */
	{ 0x30a2, 0xb1 },	/* ア katakana a */
	{ 0x30a3, 0xa8 },	/* ィ katakana small i */
	{ 0x30a4, 0xb2 },	/* イ katakana i */
	{ 0x30a5, 0xa9 },	/* ゥ katakana small u */
	{ 0x30a6, 0xb3 },	/* ウ katakana u */
	{ 0x30a7, 0xaa },	/* ェ katakana small e */
	{ 0x30a8, 0xb4 },	/* エ katakana e */
	{ 0x30a9, 0xab },	/* ォ katakana small o */
	{ 0x30aa, 0xb5 },	/* オ katakana o */
	{ 0x30ab, 0xb6 },	/* カ katakana ka */
	{ 0x30ad, 0xb7 },	/* キ katakana ki */
	{ 0x30af, 0xb8 },	/* ク katakana ku */
	{ 0x30b1, 0xb9 },	/* ケ katakana ke */
	{ 0x30b3, 0xba },	/* コ katakana ko */
	{ 0x30b5, 0xbb },	/* サ katakana sa */
	{ 0x30b7, 0xbc },	/* シ katakana si */
	{ 0x30b9, 0xbd },	/* ス katakana su */
	{ 0x30bb, 0xbe },	/* セ katakana se */
	{ 0x30bd, 0xbf },	/* ソ katakana so */
	{ 0x30bf, 0xc0 },	/* タ katakana ta */
	{ 0x30c1, 0xc1 },	/* チ katakana ti */
	{ 0x30c3, 0xaf },	/* ッ katakana small tu */
	{ 0x30c4, 0xc2 },	/* ツ katakana tu */
	{ 0x30c6, 0xc3 },	/* テ katakana te */
	{ 0x30c8, 0xc4 },	/* ト katakana to */
	{ 0x30ca, 0xc5 },	/* ナ katakana na */
	{ 0x30cb, 0xc6 },	/* ニ katakana ni */
	{ 0x30cc, 0xc7 },	/* ヌ katakana nu */
	{ 0x30cd, 0xc8 },	/* ネ katakana ne */
	{ 0x30ce, 0xc9 },	/* ノ katakana no */
	{ 0x30cf, 0xca },	/* ハ katakana ha */
	{ 0x30d2, 0xcb },	/* ヒ katakana hi */
	{ 0x30d5, 0xcc },	/* フ katakana hu */
	{ 0x30d8, 0xcd },	/* ヘ katakana he */
	{ 0x30db, 0xce },	/* ホ katakana ho */
	{ 0x30de, 0xcf },	/* マ katakana ma */
	{ 0x30df, 0xd0 },	/* ミ katakana mi */
	{ 0x30e0, 0xd1 },	/* ム katakana mu */
	{ 0x30e1, 0xd2 },	/* メ katakana me */
	{ 0x30e2, 0xd3 },	/* モ katakana mo */
	{ 0x30e3, 0xac },	/* ャ katakana small ya */
	{ 0x30e4, 0xd4 },	/* ヤ katakana ya */
	{ 0x30e5, 0xad },	/* ュ katakana small yu */
	{ 0x30e6, 0xd5 },	/* ユ katakana yu */
	{ 0x30e7, 0xae },	/* ョ katakana small yo */
	{ 0x30e8, 0xd6 },	/* ヨ katakana yo */
	{ 0x30e9, 0xd7 },	/* ラ katakana ra */
	{ 0x30ea, 0xd8 },	/* リ katakana ri */
	{ 0x30eb, 0xd9 },	/* ル katakana ru */
	{ 0x30ec, 0xda },	/* レ katakana re */
	{ 0x30ed, 0xdb },	/* ロ katakana ro */
	{ 0x30ef, 0xdc },	/* ワ katakana wa */
	{ 0x30f2, 0xa6 },	/* ヲ katakana wo */
	{ 0x30f3, 0xdd },	/* ン katakana n */
	{ 0x30fb, 0xa5 },	/* ・ katakana middle dot */
	{ 0x30fc, 0xb0 },	/* ー katakana-hiragana prolonged sound mark */
	{ 0x5186, 0xfc },	/* 円 yen */
	{ 0x5343, 0xfa },	/* 千 thousand */
};

const struct textlcd_rom textlcd_rom_a00 = {
	.name = "a00",
	.map = map,
	.count = ARRAY_SIZE(map),
	/* A yen sign and an arrow are in their places. */
	.lacks = { '\\', '~' },
	.katakana = true,
};
