// SPDX-License-Identifier: GPL-2.0
/*
 * The "big" command, which draws seven-segment digits that are three cells wide. Vertical
 * segments are full blocks. Horizontal segments are glyphs, with a line along the top or bottom
 * edge of a cell.
 */

#include <string.h>

#include "draw/field.h"
#include "text/text.h"

#define DIGIT_WIDTH		3
#define ALL_DOTS		0x1f
#define EDGE_GLYPH_COUNT	3
/* The thickness of a horizontal segment, in dots. */
#define SEGMENT_THICKNESS	2

enum segment {
	TOP		= 0x01,
	UPPER_RIGHT	= 0x02,
	LOWER_RIGHT	= 0x04,
	BOTTOM		= 0x08,
	LOWER_LEFT	= 0x10,
	UPPER_LEFT	= 0x20,
	MIDDLE		= 0x40,
};

#define LEFT		(UPPER_LEFT | LOWER_LEFT)
#define RIGHT		(UPPER_RIGHT | LOWER_RIGHT)
#define HORIZONTALS	(TOP | MIDDLE | BOTTOM)

/*
 * The characters that can be drawn. Each has either segments, or a small picture for digits that
 * are two rows high and another for four rows.
 */
static const struct big_char {
	uint32_t ch;
	unsigned int segments;
	const char *two_rows[2];
	const char *four_rows[4];
} big_chars[] = {
	{ '0', .segments = TOP | BOTTOM | LEFT | RIGHT },
	{ '1', .segments = RIGHT },
	{ '2', .segments = HORIZONTALS | UPPER_RIGHT | LOWER_LEFT },
	{ '3', .segments = HORIZONTALS | RIGHT },
	{ '4', .segments = MIDDLE | UPPER_LEFT | RIGHT },
	{ '5', .segments = HORIZONTALS | UPPER_LEFT | LOWER_RIGHT },
	{ '6', .segments = HORIZONTALS | LEFT | LOWER_RIGHT },
	{ '7', .segments = TOP | RIGHT },
	{ '8', .segments = HORIZONTALS | LEFT | RIGHT },
	{ '9', .segments = HORIZONTALS | UPPER_LEFT | RIGHT },
	{ 'C', .segments = TOP | BOTTOM | LEFT },
	{ 'F', .segments = TOP | MIDDLE | LEFT },
	{ '-', .segments = MIDDLE },
	{ ' ', .segments = 0 },
	{ ':', .two_rows = { "*", "*" }, .four_rows = { " ", "*", "*", " " } },
	{ '.', .two_rows = { " ", "." }, .four_rows = { " ", " ", " ", "." } },
	{ L'°', .two_rows = { "@", " " }, .four_rows = { "@", " ", " ", " " } },
	{ '%', .two_rows = { "o/", "/o" }, .four_rows = { "#  #", "  # ", " #  ", "#  #" } },
};

/* The text that is shown for each character in the pictures of big_chars[]. */
static const char *const picture_characters[] = {
	[' '] = " ", ['.'] = ".", ['/'] = "/", ['o'] = "o", ['*'] = "·", ['@'] = "°",
	['#'] = FULL_BLOCK,
};

/*
 * Which edges of a cell have a horizontal line. These cells are drawn with glyphs, because Unicode
 * has no block element with a line at both edges.
 */
enum edges {
	NO_EDGE,
	TOP_EDGE,
	BOTTOM_EDGE,
	BOTH_EDGES,
};

/* Returns one of the last three glyph slots, since users' glyphs tend to be in the first ones. */
static unsigned int slot_for_edges(const struct display *display, enum edges edges)
{
	if (display->info.glyphs < EDGE_GLYPH_COUNT)
		errx(STATUS_UNSUPPORTED, "big digits need three glyph slots");

	return display->info.glyphs - 1 - (BOTH_EDGES - edges);
}

static const char *edge_cell_text(const struct display *display, enum edges edges)
{
	static const char slot_bytes[][2] = { "", "\1", "\2", "\3", "\4", "\5", "\6", "\7" };

	return edges == NO_EDGE ? " " : slot_bytes[slot_for_edges(display, edges)];
}

/* @cmd is TEXTLCD_SET_GLYPH to define the three glyphs, or TEXTLCD_RELEASE_GLYPH to free them. */
static void set_or_release_edge_glyphs(struct display *display, unsigned long cmd)
{
	for (int edges = TOP_EDGE; edges <= BOTH_EDGES; edges++) {
		struct textlcd_glyph glyph = { .slot = slot_for_edges(display, edges) };

		if (edges & TOP_EDGE)
			memset(glyph.rows, ALL_DOTS, SEGMENT_THICKNESS);
		if (edges & BOTTOM_EDGE)
			memset(glyph.rows + display->info.glyph_height - SEGMENT_THICKNESS,
			       ALL_DOTS, SEGMENT_THICKNESS);
		display_ioctl(display, cmd, &glyph);
	}
}

static enum edges edges_in_row(unsigned int segments, unsigned int row, unsigned int height)
{
	bool top = segments & TOP && row == 0;
	bool middle = segments & MIDDLE && row == height / 2 - 1;
	bool bottom = segments & BOTTOM && row == height - 1;

	return (top ? TOP_EDGE : 0) | (middle || bottom ? BOTTOM_EDGE : 0);
}

static const char *segment_cell_text(const struct field *field, unsigned int segments,
				     unsigned int row, unsigned int column)
{
	unsigned int height = field->height;
	unsigned int segments_in_half = row < height / 2 ? UPPER_LEFT | UPPER_RIGHT :
							   LOWER_LEFT | LOWER_RIGHT;
	unsigned int segments_on_side = column == 0 ? LEFT : column == DIGIT_WIDTH - 1 ? RIGHT : 0;

	if (segments & segments_in_half & segments_on_side)
		return FULL_BLOCK;

	return edge_cell_text(field->display, edges_in_row(segments, row, height));
}

static const char *picture_row(const struct big_char *big_char, unsigned int row,
			       unsigned int height)
{
	return height == 2 ? big_char->two_rows[row] : big_char->four_rows[row];
}

/* Put @big_char into the field at @column, leaving out any part that lies beyond the field. */
static void place_big_char(struct field *field, const struct big_char *big_char,
			   unsigned int column, unsigned int width)
{
	for (unsigned int row = 0; row < field->height; row++) {
		const char *picture = picture_row(big_char, row, field->height);

		for (unsigned int i = 0; i < width && column + i < field->width; i++)
			field_set_cell(field, row, column + i,
				       picture ? picture_characters[(int)picture[i]] :
				       segment_cell_text(field, big_char->segments, row, i));
	}
}

/* Look up the character at *@next, and move past it. Exits if it cannot be drawn, quoting @text. */
static const struct big_char *next_big_char(const char **next, const char *text)
{
	uint32_t ch;

	*next += decode_character(*next, strnlen(*next, TEXTLCD_UTF8_MAX), &ch);
	for (size_t i = 0; i < ARRAY_SIZE(big_chars); i++)
		if (big_chars[i].ch == ch)
			return &big_chars[i];

	errx(STATUS_BAD_INPUT,
	     "'%s': big digits can show only 0 to 9, colon, point, minus, space, °, C, F and %%",
	     text);
}

/* Put the characters of @text into the field, and return the number of columns that they need. */
static unsigned int lay_out_text(struct field *field, const char *text)
{
	unsigned int column = 0, last_width = 0;

	for (const char *next = text; *next;) {
		const struct big_char *big_char = next_big_char(&next, text);
		const char *picture = picture_row(big_char, 0, field->height);
		unsigned int width = picture ? strlen(picture) : DIGIT_WIDTH;

		/* Leave a gap, except next to a narrow character such as a colon. */
		if (width > 1 && last_width > 1)
			column++;
		place_big_char(field, big_char, column, width);
		column += width;
		last_width = width;
	}

	return column;
}

static unsigned int choose_height(const struct field *field, const char *height_option)
{
	unsigned int available_rows = field->display->info.rows - field->row;
	unsigned int height = available_rows >= 4 ? 4 : 2;

	if (height_option && strcmp(height_option, "2") && strcmp(height_option, "4"))
		errx(STATUS_BAD_INPUT, "height '%s': give 2 or 4", height_option);
	if (height_option)
		height = *height_option - '0';
	if (height > field->display->info.rows)
		errx(STATUS_UNSUPPORTED, "these big digits need a display of %u rows", height);
	if (height > available_rows)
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
		next_big_char(&next, text);

	field_open(&field, request);
	field_refuse_raw_rom(&field);
	display_require_glyph_slots(field.display);
	field.height = choose_height(&field, request->height);
	width = lay_out_text(&field, text);
	if (width > field.width)
		errx(STATUS_BAD_INPUT, "'%s' needs %u columns, but there are only %u", text, width,
		     field.width);

	set_or_release_edge_glyphs(field.display, TEXTLCD_SET_GLYPH);
	field_draw(&field);
	/* Releasing the slots now is safe: the driver keeps a glyph while any cell shows it. */
	set_or_release_edge_glyphs(field.display, TEXTLCD_RELEASE_GLYPH);
	field_verify_block_elements(&field);
}
