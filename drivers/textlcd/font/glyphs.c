// SPDX-License-Identifier: GPL-2.0
/*
 * Pictures of the characters that a ROM may lack.
 *
 * They follow ROM A00: capitals fill rows 0 to 6, small letters rows 2 to 6,
 * and row 7 takes descenders and marks below. An accent needs rows 0 and 1, so
 * a capital under one shrinks, usually to five rows, and a small letter to four,
 * which keeps the two cases apart.
 */

#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "glyphs.h"

#define STRIP_LENGTH	8

/**
 * struct strip - glyphs side by side, so that the source reads as a picture
 * @chars: their code points; 0 in unused places at the end
 * @dots: for each row from the top, that row of each glyph
 */
struct strip {
	u32 chars[STRIP_LENGTH];
	u8 dots[TEXTLCD_DRAWN_ROWS][STRIP_LENGTH];
};

/* Every row of five dots, counting in binary. */
enum {
	_____, ____X, ___X_, ___XX, __X__, __X_X, __XX_, __XXX,
	_X___, _X__X, _X_X_, _X_XX, _XX__, _XX_X, _XXX_, _XXXX,
	X____, X___X, X__X_, X__XX, X_X__, X_X_X, X_XX_, X_XXX,
	XX___, XX__X, XX_X_, XX_XX, XXX__, XXX_X, XXXX_, XXXXX,
};

/* Sorted by code point. */
static const struct strip strips[] = {
#include "glyphs/latin-1.h"
#include "glyphs/latin-extended.h"
#include "glyphs/greek.h"
#include "glyphs/cyrillic.h"
#include "glyphs/symbols.h"
};

static int compare_strip(const void *key, const void *element)
{
	const struct strip *strip = element;
	unsigned int last = STRIP_LENGTH - 1;
	u32 ch = *(const u32 *)key;

	while (!strip->chars[last])
		last--;

	return ch < strip->chars[0] ? -1 : ch > strip->chars[last];
}

/**
 * textlcd_draw() - find the picture of a character
 * @ch: a code point
 * @rows: receives %TEXTLCD_DRAWN_ROWS rows, top first and bit 4 leftmost; may be NULL
 *
 * Return: false if there is none.
 */
bool textlcd_draw(u32 ch, u8 *rows)
{
	const struct strip *strip;
	unsigned int i, y;

	/* The usual case, asked for every character written. */
	if (ch < 0x80 && ch != '\\' && ch != '~')
		return false;

	strip = bsearch(&ch, strips, ARRAY_SIZE(strips), sizeof(*strips), compare_strip);
	for (i = 0; strip && i < STRIP_LENGTH; i++) {
		if (strip->chars[i] != ch)
			continue;

		for (y = 0; rows && y < TEXTLCD_DRAWN_ROWS; y++)
			rows[y] = strip->dots[y][i];
		return true;
	}

	return false;
}
