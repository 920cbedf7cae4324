// SPDX-License-Identifier: GPL-2.0
/* big: seven-segment digits, three cells wide. Uprights are full blocks; bars are glyphs. */

#include <string.h>

#include "draw/field.h"

#define DIGIT_WIDTH	3
#define MIDDLE_DOT	"·"
#define ALL_DOTS	0x1f

enum segment {
	TOP		= 0x01,
	UPPER_RIGHT	= 0x02,
	LOWER_RIGHT	= 0x04,
	BOTTOM		= 0x08,
	LOWER_LEFT	= 0x10,
	UPPER_LEFT	= 0x20,
	MIDDLE		= 0x40,
};

#define LEFT	(UPPER_LEFT | LOWER_LEFT)
#define RIGHT	(UPPER_RIGHT | LOWER_RIGHT)
#define BARS	(TOP | MIDDLE | BOTTOM)

static const unsigned char digits[] = {
	TOP | BOTTOM | LEFT | RIGHT,
	RIGHT,
	BARS | UPPER_RIGHT | LOWER_LEFT,
	BARS | RIGHT,
	MIDDLE | UPPER_LEFT | RIGHT,
	BARS | UPPER_LEFT | LOWER_RIGHT,
	BARS | LEFT | LOWER_RIGHT,
	TOP | RIGHT,
	BARS | LEFT | RIGHT,
	BARS | UPPER_LEFT | RIGHT,
};

/* Which edges of a cell have a bar. Unicode has no block element with both. */
enum edges {
	NO_EDGE,
	TOP_EDGE,
	BOTTOM_EDGE,
	BOTH_EDGES,
};

/* The last three slots, since users begin with the first. */
static unsigned int slot_for(const struct display *display, enum edges edges)
{
	return display->info.glyphs - 1 - (BOTH_EDGES - edges);
}

static const char *bar_text(const struct display *display, enum edges edges)
{
	static const char slots[][2] = { "", "\1", "\2", "\3", "\4", "\5", "\6", "\7" };

	return edges == NO_EDGE ? " " : slots[slot_for(display, edges)];
}

static void change_slots(struct display *display, unsigned long change)
{
	for (int edges = TOP_EDGE; edges <= BOTH_EDGES; edges++) {
		struct textlcd_glyph glyph = { .slot = slot_for(display, edges) };

		if (edges & TOP_EDGE)
			memset(glyph.rows, ALL_DOTS, 2);
		if (edges & BOTTOM_EDGE)
			memset(glyph.rows + display->info.glyph_height - 2, ALL_DOTS, 2);
		display_call(display, change, &glyph);
	}
}

static enum edges edges_in_row(unsigned int segments, unsigned int row, unsigned int height)
{
	bool top = segments & TOP && row == 0;
	bool middle = segments & MIDDLE && row == height / 2 - 1;
	bool bottom = segments & BOTTOM && row == height - 1;

	return (top ? TOP_EDGE : 0) | (middle || bottom ? BOTTOM_EDGE : 0);
}

static const char *digit_part(const struct field *field, char ch, unsigned int row,
			      unsigned int column)
{
	unsigned int height = field->height;
	unsigned int segments = ch == '-' ? MIDDLE : ch == ' ' ? 0 : digits[ch - '0'];
	unsigned int half = row < height / 2 ? UPPER_LEFT | UPPER_RIGHT : LOWER_LEFT | LOWER_RIGHT;
	unsigned int side = column == 0 ? LEFT : column == DIGIT_WIDTH - 1 ? RIGHT : 0;

	if (segments & half & side)
		return FULL_BLOCK;

	return bar_text(field->display, edges_in_row(segments, row, height));
}

static const char *separator_part(char ch, unsigned int row, unsigned int height)
{
	if (ch == ':')
		return row == height / 2 - 1 || row == height / 2 ? MIDDLE_DOT : " ";

	return row == height - 1 ? "." : " ";
}

static bool is_separator(char ch)
{
	return ch == ':' || ch == '.';
}

/* A separator takes the place of the gap between two digits. Returns the width needed. */
static unsigned int lay_out(struct field *field, const char *text)
{
	unsigned int column = 0;

	for (const char *ch = text; *ch; ch++) {
		unsigned int width = is_separator(*ch) ? 1 : DIGIT_WIDTH;

		if (!is_separator(*ch) && ch > text && !is_separator(ch[-1]))
			column++;
		for (unsigned int i = 0; i < width && column + i < field->width; i++)
			for (unsigned int row = 0; row < field->height; row++)
				field_set(field, row, column + i,
					  is_separator(*ch) ?
					  separator_part(*ch, row, field->height) :
					  digit_part(field, *ch, row, i));
		column += width;
	}

	return column;
}

static unsigned int choose_height(const struct field *field, const char *wanted)
{
	unsigned int room = field->display->info.rows - field->row;
	unsigned int height = room >= 4 ? 4 : 2;

	if (field->display->info.rows < 2)
		errx(STATUS_UNSUPPORTED, "big digits need a display of two rows or more");
	if (wanted && strcmp(wanted, "2") && strcmp(wanted, "4"))
		errx(STATUS_BAD_INPUT, "height '%s': give 2 or 4", wanted);
	if (wanted)
		height = *wanted - '0';
	if (height > room)
		errx(STATUS_BAD_INPUT, "%u rows do not fit from row %u on", height, field->row);

	return height;
}

void run_big(const struct request *request)
{
	const char *text = request->operands[0];
	struct field field;
	unsigned int width;

	if (text[strspn(text, "0123456789:.- ")])
		errx(STATUS_BAD_INPUT, "'%s': big has only 0 to 9, colon, point, minus and space",
		     text);

	field_open(&field, request);
	field_need_blocks(&field);
	display_need_slots(field.display);
	field.height = choose_height(&field, request->height);
	width = lay_out(&field, text);
	if (width > field.width)
		errx(STATUS_BAD_INPUT, "'%s' needs %u columns, but there are only %u", text, width,
		     field.width);

	change_slots(field.display, TEXTLCD_SET_GLYPH);
	field_draw(&field);
	/* A released slot keeps its dots for as long as a cell shows it. */
	change_slots(field.display, TEXTLCD_RELEASE_GLYPH);
	field_check_blocks(&field);
}
