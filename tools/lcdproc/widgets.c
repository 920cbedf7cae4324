// SPDX-License-Identifier: GPL-2.0
/*
 * Draw text, icons, bars and big numbers as Unicode characters. The kernel finds a ROM code or a
 * glyph slot for each one.
 */

#include <string.h>
#include <sys/param.h>

#include "display.h"

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

/* LCDd's icon numbers. The comments give their names in the client protocol. */
static const struct {
	int number;
	const char *character;
} icons[] = {
	{ 0x100, "█" },	/* BLOCK_FILLED */
	{ 0x108, "♡" },	/* HEART_OPEN */
	{ 0x109, "♥" },	/* HEART_FILLED */
	{ 0x110, "↑" },	/* ARROW_UP */
	{ 0x111, "↓" },	/* ARROW_DOWN */
	{ 0x112, "←" },	/* ARROW_LEFT */
	{ 0x113, "→" },	/* ARROW_RIGHT */
	{ 0x120, "□" },	/* CHECKBOX_OFF */
	{ 0x121, "✓" },	/* CHECKBOX_ON */
	{ 0x122, "▒" },	/* CHECKBOX_GRAY */
	{ 0x128, "▶" },	/* SELECTOR_AT_LEFT */
	{ 0x129, "◀" },	/* SELECTOR_AT_RIGHT */
	{ 0x130, "…" },	/* ELLIPSIS */
	{ 0x200, "■" },	/* STOP */
	{ 0x201, "⏸" },	/* PAUSE */
	{ 0x202, "▶" },	/* PLAY */
	{ 0x203, "◀" },	/* PLAYR */
	{ 0x204, "⏩" },	/* FF */
	{ 0x205, "⏪" },	/* FR */
	{ 0x206, "⏭" },	/* NEXT */
	{ 0x207, "⏮" },	/* PREV */
	{ 0x208, "●" },	/* REC */
};

/*
 * Returns the length of a UTF-8 character, or 1 for a byte that is not valid UTF-8. The kernel
 * reads such a byte as Windows-1252.
 */
static size_t character_length(const char *text)
{
	unsigned char first_byte = *text;
	size_t length = first_byte >= 0xf0 ? 4 : first_byte >= 0xe0 ? 3 : 2;

	if (first_byte < 0xc2 || first_byte > 0xf4)
		return 1;

	for (size_t i = 1; i < length; i++)
		if ((text[i] & 0xc0) != 0x80)
			return 1;

	return length;
}

/* Most clients send Latin-1, and some UTF-8. Control characters become blanks. */
void textlcd_string(struct driver *driver, int x, int y, const char *text)
{
	for (; *text && x <= (int)display_info.columns; x++) {
		size_t length = character_length(text);
		char character[sizeof("\U0010ffff")] = " ";

		if ((unsigned char)*text >= ' ' && *text != '\x7f')
			memcpy(character, text, length);
		set_cell(x, y, character);
		text += length;
	}
}

void textlcd_chr(struct driver *driver, int x, int y, char ch)
{
	textlcd_string(driver, x, y, (char []){ ch, '\0' });
}

/* If this returns -1, LCDd draws the icon with ASCII characters. */
int textlcd_icon(struct driver *driver, int x, int y, int icon)
{
	for (size_t i = 0; i < ARRAY_SIZE(icons); i++) {
		if (icons[i].number == icon) {
			set_cell(x, y, icons[i].character);
			return 0;
		}
	}

	return -1;
}

/*
 * Returns the bar's length in dots. LCDd rounded the client's length down when it converted it
 * to promille, so round to the nearest dot to get that length back.
 */
static int bar_dots(int total_dots, int promille)
{
	return (MIN(MAX(promille, 0), PROMILLE) * (long long)total_dots + PROMILLE / 2) / PROMILLE;
}

void textlcd_hbar(struct driver *driver, int x, int y, int cells, int promille, int pattern)
{
	static const char * const parts[] = { "▏", "▍", "▌", "▊", "█" };
	const int dots_per_cell = ARRAY_SIZE(parts);

	for (int dots = bar_dots(cells * dots_per_cell, promille); dots > 0; dots -= dots_per_cell)
		set_cell(x++, y, parts[MIN(dots, dots_per_cell) - 1]);
}

void textlcd_vbar(struct driver *driver, int x, int y, int cells, int promille, int pattern)
{
	static const char * const parts[] = { "▁", "▂", "▃", "▄",
					      "▅", "▆", "▇", "█" };
	const int dots_per_cell = ARRAY_SIZE(parts);

	for (int dots = bar_dots(cells * dots_per_cell, promille); dots > 0; dots -= dots_per_cell)
		set_cell(x, y--, parts[MIN(dots, dots_per_cell) - 1]);
}

/*
 * The upper and the lower half of each digit. [ and ] are vertical segments. They fill only the
 * inner half of their cell, because clients leave no gap between digits. The middle cell has a
 * horizontal segment at its top (^), its bottom (_) or both (=).
 */
static const char * const big_digits[2][10] = {
	{ "[^]", "  ]", " =]", " =]", "[_]", "[= ", "[= ", " ^]", "[=]", "[=]" },
	{ "[_]", "  ]", "[_ ", " _]", "  ]", " _]", "[_]", "  ]", "[_]", " _]" },
};

/*
 * Returns the text for @part, a character from big_digits[]. On a four-row display, each half of a
 * digit is two rows high, and the flags say which of the two this is. On a two-row display, both
 * flags are set.
 */
static const char *big_digit_cell(char part, bool is_top_row, bool is_bottom_row)
{
	/* These two need glyphs, because Unicode has no such block elements. */
	static const struct textlcd_glyph top_segment = { .rows = { 0x1f, 0x1f } };
	static const struct textlcd_glyph both_segments = {
		.rows = { 0x1f, 0x1f, [6] = 0x1f, 0x1f },
	};
	bool has_top = is_top_row && (part == '^' || part == '=');
	bool has_bottom = is_bottom_row && (part == '_' || part == '=');

	if (has_top)
		return has_bottom ? add_frame_glyph(1, &both_segments) :
				    add_frame_glyph(0, &top_segment);

	return has_bottom ? "▂" : part == '[' ? "▐" : part == ']' ? "▍" : " ";
}

void textlcd_num(struct driver *driver, int x, int number)
{
	int half_height = display_info.rows / 2;

	if (number < 0 || number > BIG_COLON || x > (int)display_info.columns)
		return;

	if (!half_height || display_info.glyphs < 2) {
		/* Without two rows and two glyph slots, put a plain character in the middle. */
		textlcd_chr(driver, number == BIG_COLON ? x : x + 1, MAX(half_height, 1),
			    "0123456789:"[number]);
	} else if (number == BIG_COLON) {
		set_cell(x, half_height, "·");
		set_cell(x, half_height + 1, "·");
	} else {
		for (int row = 0; row < 2 * half_height; row++) {
			const char *parts = big_digits[row / half_height][number];
			int row_in_half = row % half_height;

			for (int column = 0; column < 3; column++)
				set_cell(x + column, row + 1,
					 big_digit_cell(parts[column], row_in_half == 0,
							row_in_half == half_height - 1));
		}
	}
}
