// SPDX-License-Identifier: GPL-2.0
/*
 * Built-in glyphs for the characters that a ROM may lack.
 *
 * The glyphs match ROM A00: capitals fill rows 0 to 6, lower-case letters fill rows 2 to 6, and
 * row 7 is for descenders and marks below. An accent needs rows 0 and 1, so an accented capital
 * shrinks, usually to five rows. An accented lower-case letter shrinks to four rows, so that
 * the two cases still look different.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "glyphs.h"

#define STRIP_LENGTH	8
#define LAST_ROW	(TEXTLCD_BUILTIN_GLYPH_ROWS - 1)
#define FIRST_BLOCK	0x2580	/* the block elements, from ▀ */
#define LAST_BLOCK	0x259f	/* to ▟ */

/**
 * struct strip - glyphs side by side, so that the source reads as a picture
 * @chars: their code points; 0 in unused places at the end
 * @dots: for each row from the top, that row of each glyph
 */
struct strip {
	u32 chars[STRIP_LENGTH];
	u8 dots[TEXTLCD_BUILTIN_GLYPH_ROWS][STRIP_LENGTH];
};

/* A name for each pattern of five dots. Its value is that pattern in binary. */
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
#include "glyphs/latin-additional.h"
#include "glyphs/symbols.h"
#include "glyphs/blocks.h"
#include "glyphs/pictographs.h"
};

/* Returns the strip that holds @ch, with its position there in *@index, or NULL. */
static const struct strip *find_strip(u32 ch, unsigned int *index)
{
	const struct strip *strip = strips;
	unsigned int count;

	/* Binary search for the last strip whose first character is not above @ch. */
	for (count = ARRAY_SIZE(strips); count > 1; count -= count / 2)
		if (strip[count / 2].chars[0] <= ch)
			strip += count / 2;

	for (*index = 0; ch && *index < STRIP_LENGTH; ++*index)
		if (strip->chars[*index] == ch)
			return strip;

	return NULL;
}

/* Returns true if @ch has a built-in glyph. @ch must come from textlcd_equivalent(). */
bool textlcd_has_glyph(u32 ch)
{
	unsigned int index;

	return find_strip(ch, &index);
}

/*
 * Moves a glyph down by one row, for a ROM whose letters sit lower. A glyph with a descender
 * makes room by dropping a repeated row, as that ROM's own g and y do. If no row is repeated,
 * the glyph stays where it is, as that ROM's Ç does.
 */
static void lower_baseline(u8 *rows)
{
	unsigned int row_to_drop = LAST_ROW;

	/* Leave a letter that has both a mark above and a descender: it cannot shrink. */
	if (rows[LAST_ROW] && rows[0] && (!rows[1] || !rows[2]))
		return;

	/* With a descender, look upwards for a row of dots that repeats the row above it. */
	while (rows[LAST_ROW] &&
	       (!rows[row_to_drop] || rows[row_to_drop] != rows[row_to_drop - 1]))
		if (!--row_to_drop)
			return;

	memmove(rows + 1, rows, row_to_drop);
	rows[0] = 0;
}

/*
 * Stores the glyph of @ch in @rows: TEXTLCD_BUILTIN_GLYPH_ROWS bytes, top row first, with the
 * leftmost dot in bit 4. @rows is unchanged if there is no such glyph. @ch must come from
 * textlcd_equivalent(), and @low_baseline from &struct textlcd_rom.
 */
void textlcd_draw_glyph(u32 ch, bool low_baseline, u8 *rows)
{
	unsigned int index, y;
	const struct strip *strip = find_strip(ch, &index);

	if (!strip)
		return;

	for (y = 0; y < TEXTLCD_BUILTIN_GLYPH_ROWS; y++)
		rows[y] = strip->dots[y][index];
	/* Block elements fill the cell, so they do not move with the baseline. */
	if (low_baseline && (ch < FIRST_BLOCK || ch > LAST_BLOCK))
		lower_baseline(rows);
}
