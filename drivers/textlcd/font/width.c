// SPDX-License-Identifier: GPL-2.0
/* How many cells a character takes. lcdctl compiles this too, so it has no wide strings. */

#include <linux/kernel.h>

#include "width.h"

#define ZERO_WIDTH_JOINER	0x200d
#define HIRAGANA_FIRST		0x3041
#define HIRAGANA_LAST		0x3096
#define KATAKANA_OFFSET		0x60	/* from a hiragana to the same katakana */
#define VOICED_MARK		0x309b
#define SEMI_VOICED_MARK	0x309c
/* From a combining voicing mark to the same mark as a character of its own. */
#define SPACING_MARK_OFFSET	2

/* Sorted. For scripts that no ROM has, only the common ones are listed. */
static const struct {
	u32 first;
	u32 last;
} zero_width[] = {
	{ 0x000ad, 0x000ad },	/* soft hyphen */
	{ 0x00300, 0x0036f },	/* combining diacritical marks */
	{ 0x00483, 0x00489 },	/* Cyrillic marks */
	{ 0x00591, 0x005bd },	/* Hebrew accents and points */
	{ 0x005bf, 0x005bf },
	{ 0x005c1, 0x005c2 },
	{ 0x005c4, 0x005c5 },
	{ 0x005c7, 0x005c7 },
	{ 0x00610, 0x0061a },	/* Arabic marks */
	{ 0x0061c, 0x0061c },
	{ 0x0064b, 0x0065f },
	{ 0x00670, 0x00670 },
	{ 0x00e31, 0x00e31 },	/* Thai vowels and tones */
	{ 0x00e34, 0x00e3a },
	{ 0x00e47, 0x00e4e },
	{ 0x0180b, 0x0180f },	/* Mongolian variation selectors */
	{ 0x01ab0, 0x01aff },	/* combining diacritical marks, extended */
	{ 0x01dc0, 0x01dff },	/* combining diacritical marks, supplement */
	{ 0x0200b, 0x0200f },	/* zero-width space, joiners, direction marks */
	{ 0x0202a, 0x0202e },	/* direction embeddings and overrides */
	{ 0x02060, 0x0206f },	/* word joiner, invisible operators, isolates */
	{ 0x020d0, 0x020ff },	/* combining marks for symbols */
	{ 0x02de0, 0x02dff },	/* combining Cyrillic letters */
	{ 0x0302a, 0x0302d },	/* ideographic tone marks */
	{ 0x03099, 0x0309a },	/* kana sound marks */
	{ 0x0fe00, 0x0fe0f },	/* variation selectors */
	{ 0x0fe20, 0x0fe2f },	/* combining half marks */
	{ 0x0feff, 0x0feff },	/* byte-order mark */
	{ 0x1f3fb, 0x1f3ff },	/* emoji skin tones */
	{ 0xe0001, 0xe007f },	/* tags */
	{ 0xe0100, 0xe01ef },	/* variation selectors, supplement */
};

/*
 * Runs of voiced katakana. From @first to @last, every @step-th code point is a voiced kana.
 * Each consists of a base kana, which is @base_offset code points earlier, and @mark.
 */
static const struct voiced_run {
	u16 first;
	u16 last;
	u8 step;
	u8 base_offset;
	u16 mark;
} voiced_runs[] = {
	{ 0x30ac, 0x30c2, 2, 1, VOICED_MARK },		/* ガ to ヂ */
	{ 0x30c5, 0x30c9, 2, 1, VOICED_MARK },		/* ヅ to ド */
	{ 0x30d0, 0x30dc, 3, 1, VOICED_MARK },		/* バ to ボ */
	{ 0x30d1, 0x30dd, 3, 2, SEMI_VOICED_MARK },	/* パ to ポ */
	{ 0x30f4, 0x30f4, 1, 78, VOICED_MARK },		/* ヴ */
	{ 0x30f7, 0x30fa, 1, 8, VOICED_MARK },		/* ヷ to ヺ */
};

/* Returns true for combining marks and invisible formatting characters, which take no cell. */
bool textlcd_is_zero_width(u32 ch)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(zero_width) && ch >= zero_width[i].first; i++)
		if (ch <= zero_width[i].last)
			return true;

	return false;
}

/* Returns true for a regional indicator. A pair of them makes a country's flag. */
static bool is_flag_letter(u32 ch)
{
	return ch >= 0x1f1e6 && ch <= 0x1f1ff;
}

/* Returns true for the blocks from arrows to miscellaneous symbols, and for the emoji blocks. */
static bool is_pictograph(u32 ch)
{
	return (ch >= 0x2190 && ch <= 0x2bff) || (ch >= 0x1f000 && ch <= 0x1faff);
}

/*
 * Returns true if @ch continues the emoji in the previous cell, and so takes no cell itself.
 * @base is the character that began that cell, and @last_zero_width_char is the last character
 * that followed @base without taking a cell. Either may be 0.
 */
bool textlcd_continues_emoji(u32 base, u32 last_zero_width_char, u32 ch)
{
	if (is_flag_letter(ch))
		return is_flag_letter(base) && !last_zero_width_char;

	return last_zero_width_char == ZERO_WIDTH_JOINER && is_pictograph(base) &&
	       is_pictograph(ch);
}

static u32 as_katakana(u32 ch)
{
	return ch >= HIRAGANA_FIRST && ch <= HIRAGANA_LAST ? ch + KATAKANA_OFFSET : ch;
}

static bool is_in_run(const struct voiced_run *run, u32 ch)
{
	return ch >= run->first && ch <= run->last && (ch - run->first) % run->step == 0;
}

/* Returns a voiced kana's base, with its mark in *@mark. Returns 0 for any other character. */
u32 textlcd_split_voiced_kana(u32 ch, u32 *mark)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(voiced_runs); i++) {
		if (is_in_run(&voiced_runs[i], as_katakana(ch))) {
			*mark = voiced_runs[i].mark;
			return ch - voiced_runs[i].base_offset;
		}
	}

	return 0;
}

/* Combines a kana with a combining voicing mark. Returns 0 if they do not combine. */
u32 textlcd_combine_voiced_kana(u32 base, u32 mark)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(voiced_runs); i++) {
		const struct voiced_run *run = &voiced_runs[i];

		if (run->mark == mark + SPACING_MARK_OFFSET &&
		    is_in_run(run, as_katakana(base + run->base_offset)))
			return base + run->base_offset;
	}

	return 0;
}
