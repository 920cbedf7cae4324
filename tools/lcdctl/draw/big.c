// SPDX-License-Identifier: GPL-2.0
/*
 * The command big, which draws seven-segment digits three cells wide. Vertical segments are
 * full blocks, and horizontal ones ("bars") are glyphs.
 */

#include <string.h>

#include "draw/field.h"
#include "text/text.h"

#define DIGIT_WIDTH	3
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

/* A figure is made of segments, or has a picture for each of the two heights. */
static const struct figure {
	uint32_t ch;
	unsigned int segments;
	const char *two_rows[2];
	const char *four_rows[4];
} figures[] = {
	{ '0', .segments = TOP | BOTTOM | LEFT | RIGHT },
	{ '1', .segments = RIGHT },
	{ '2', .segments = BARS | UPPER_RIGHT | LOWER_LEFT },
	{ '3', .segments = BARS | RIGHT },
	{ '4', .segments = MIDDLE | UPPER_LEFT | RIGHT },
	{ '5', .segments = BARS | UPPER_LEFT | LOWER_RIGHT },
	{ '6', .segments = BARS | LEFT | LOWER_RIGHT },
	{ '7', .segments = TOP | RIGHT },
	{ '8', .segments = BARS | LEFT | RIGHT },
	{ '9', .segments = BARS | UPPER_LEFT | RIGHT },
	{ 'C', .segments = TOP | BOTTOM | LEFT },
	{ 'F', .segments = TOP | MIDDLE | LEFT },
	{ '-', .segments = MIDDLE },
	{ ' ', .segments = 0 },
	{ ':', .two_rows = { "*", "*" }, .four_rows = { " ", "*", "*", " " } },
	{ '.', .two_rows = { " ", "." }, .four_rows = { " ", " ", " ", "." } },
	{ L'°', .two_rows = { "@", " " }, .four_rows = { "@", " ", " ", " " } },
	{ '%', .two_rows = { "o/", "/o" }, .four_rows = { "#  #", "  # ", " #  ", "#  #" } },
};

/* What each character of those pictures stands for. */
static const char *const picture_characters[] = {
	[' '] = " ", ['.'] = ".", ['/'] = "/", ['o'] = "o", ['*'] = "·", ['@'] = "°",
	['#'] = FULL_BLOCK,
};

/* Which edges of a cell have a bar. Unicode has no block element with both. */
enum edges {
	NO_EDGE,
	TOP_EDGE,
	BOTTOM_EDGE,
	BOTH_EDGES,
};

/* Use the last three slots, since users' own glyphs tend to be in the first ones. */
static unsigned int slot_for(const struct display *display, enum edges edges)
{
	if (display->info.glyphs < BOTH_EDGES)
		errx(STATUS_UNSUPPORTED, "big needs three glyph slots");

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
		display_ioctl(display, change, &glyph);
	}
}

static enum edges edges_in_row(unsigned int segments, unsigned int row, unsigned int height)
{
	bool top = segments & TOP && row == 0;
	bool middle = segments & MIDDLE && row == height / 2 - 1;
	bool bottom = segments & BOTTOM && row == height - 1;

	return (top ? TOP_EDGE : 0) | (middle || bottom ? BOTTOM_EDGE : 0);
}

static const char *segment_part(const struct field *field, unsigned int segments, unsigned int row,
				unsigned int column)
{
	unsigned int height = field->height;
	unsigned int half = row < height / 2 ? UPPER_LEFT | UPPER_RIGHT : LOWER_LEFT | LOWER_RIGHT;
	unsigned int side = column == 0 ? LEFT : column == DIGIT_WIDTH - 1 ? RIGHT : 0;

	if (segments & half & side)
		return FULL_BLOCK;

	return bar_text(field->display, edges_in_row(segments, row, height));
}

static const char *picture_row(const struct figure *figure, unsigned int row, unsigned int height)
{
	return height == 2 ? figure->two_rows[row] : figure->four_rows[row];
}

/* Any part that lies outside the field is left out. */
static void place_figure(struct field *field, const struct figure *figure, unsigned int column,
			 unsigned int width)
{
	for (unsigned int row = 0; row < field->height; row++) {
		const char *picture = picture_row(figure, row, field->height);

		for (unsigned int i = 0; i < width && column + i < field->width; i++)
			field_set_cell(field, row, column + i,
				       picture ? picture_characters[(int)picture[i]] :
				       segment_part(field, figure->segments, row, i));
	}
}

/* Look up the character at *@next, and move past it. @text is for the error message. */
static const struct figure *next_figure(const char **next, const char *text)
{
	uint32_t ch;

	*next += decode_character(*next, strnlen(*next, TEXTLCD_UTF8_MAX), &ch);
	for (size_t i = 0; i < ARRAY_SIZE(figures); i++)
		if (figures[i].ch == ch)
			return &figures[i];

	errx(STATUS_BAD_INPUT,
	     "'%s': big has only 0 to 9, colon, point, minus, space, °, C, F and %%", text);
}

/* Returns the width needed. A narrow figure, such as a colon, replaces the gap between digits. */
static unsigned int lay_out_text(struct field *field, const char *text)
{
	unsigned int column = 0, last_width = 0;

	for (const char *next = text; *next;) {
		const struct figure *figure = next_figure(&next, text);
		const char *picture = picture_row(figure, 0, field->height);
		unsigned int width = picture ? strlen(picture) : DIGIT_WIDTH;

		column += width > 1 && last_width > 1;
		place_figure(field, figure, column, width);
		column += width;
		last_width = width;
	}

	return column;
}

static unsigned int choose_height(const struct field *field, const char *wanted)
{
	unsigned int room = field->display->info.rows - field->row;
	unsigned int height = room >= 4 ? 4 : 2;

	if (wanted && strcmp(wanted, "2") && strcmp(wanted, "4"))
		errx(STATUS_BAD_INPUT, "height '%s': give 2 or 4", wanted);
	if (wanted)
		height = *wanted - '0';
	if (height > field->display->info.rows)
		errx(STATUS_UNSUPPORTED, "these big digits need a display of %u rows", height);
	if (height > room)
		errx(STATUS_BAD_INPUT, "%u rows do not fit from row %u on", height, field->row);

	return height;
}

void run_big(const struct request *request)
{
	const char *text = request->operands[0];
	struct field field;
	unsigned int width;

	/* Report bad input first, even if there is no display. */
	for (const char *next = text; *next;)
		next_figure(&next, text);

	field_open(&field, request);
	field_require_blocks(&field);
	display_require_glyph_slots(field.display);
	field.height = choose_height(&field, request->height);
	width = lay_out_text(&field, text);
	if (width > field.width)
		errx(STATUS_BAD_INPUT, "'%s' needs %u columns, but there are only %u", text, width,
		     field.width);

	change_slots(field.display, TEXTLCD_SET_GLYPH);
	field_draw(&field);
	/* A released slot keeps its glyph for as long as a cell shows it. */
	change_slots(field.display, TEXTLCD_RELEASE_GLYPH);
	field_verify_blocks(&field);
}
