// SPDX-License-Identifier: GPL-2.0
/* Text, icons, bars and big numbers as characters. The kernel finds glyph slots for them. */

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

/* The length of a UTF-8 character, or 1 for a byte that the kernel will read as Windows-1252. */
static size_t character_length(const char *text)
{
	unsigned char first = *text;
	size_t length = first > 0xf4 ? 1 : 1 + (first >= 0xc2) + (first >= 0xe0) + (first >= 0xf0);

	for (size_t i = 1; i < length; i++)
		if ((text[i] & 0xc0) != 0x80)
			return 1;

	return length;
}

/* Most clients send Latin-1, and some UTF-8. Control characters become blanks. */
void textlcd_string(struct driver *driver, int x, int y, const char *text)
{
	for (; *text && x <= (int)info.columns; x++) {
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

/* LCDd rounded the client's length down to promille. Rounding to nearest recovers it. */
static int bar_dots(int all_dots, int promille)
{
	return (MIN(MAX(promille, 0), PROMILLE) * (long long)all_dots + PROMILLE / 2) / PROMILLE;
}

void textlcd_hbar(struct driver *driver, int x, int y, int cells, int promille, int pattern)
{
	static const char * const parts[] = { "▏", "▍", "▌", "▊", "█" };
	const int full = ARRAY_SIZE(parts);

	for (int dots = bar_dots(cells * full, promille); dots > 0; dots -= full)
		set_cell(x++, y, parts[MIN(dots, full) - 1]);
}

void textlcd_vbar(struct driver *driver, int x, int y, int cells, int promille, int pattern)
{
	static const char * const parts[] = { "▁", "▂", "▃", "▄",
					      "▅", "▆", "▇", "█" };
	const int full = ARRAY_SIZE(parts);

	for (int dots = bar_dots(cells * full, promille); dots > 0; dots -= full)
		set_cell(x, y--, parts[MIN(dots, full) - 1]);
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

static const char *big_part(char part, bool has_top, bool has_bottom)
{
	/* Unicode has no such block elements. */
	static const struct textlcd_glyph top = { .rows = { 0x1f, 0x1f } };
	static const struct textlcd_glyph both = { .rows = { 0x1f, 0x1f, [6] = 0x1f, 0x1f } };

	has_top &= part == '^' || part == '=';
	has_bottom &= part == '_' || part == '=';
	if (has_top)
		return has_bottom ? borrow_slot(1, &both) : borrow_slot(0, &top);

	return has_bottom ? "▂" : part == '[' ? "▐" : part == ']' ? "▍" : " ";
}

void textlcd_num(struct driver *driver, int x, int number)
{
	int half = info.rows / 2;

	if (number < 0 || number > BIG_COLON || x > (int)info.columns)
		return;

	if (!half || info.glyphs < 2) {
		textlcd_chr(driver, x + (number != BIG_COLON), MAX(half, 1), "0123456789:"[number]);
	} else if (number == BIG_COLON) {
		set_cell(x, half, "·");
		set_cell(x, half + 1, "·");
	} else {
		for (int row = 0; row < 2 * half; row++)
			for (int column = 0; column < 3; column++)
				set_cell(x + column, row + 1,
					 big_part(big_digits[row / half][number][column],
						  row % half == 0, row % half == half - 1));
	}
}
