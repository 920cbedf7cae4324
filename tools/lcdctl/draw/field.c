// SPDX-License-Identifier: GPL-2.0
/*
 * Draw a field: a rectangle of the screen. Its cells are written as UTF-8 and not as raw codes, so
 * that the driver chooses the ROM codes and glyph slots for them.
 */

#include <assert.h>
#include <stdio.h>
#include <string.h>

#include "draw/field.h"
#include "text/text.h"

#define SAVE_CURSOR	"\0337"
#define RESTORE_CURSOR	"\0338"

static_assert(sizeof(struct cell) * (MAX_COLUMNS + 1) * MAX_ROWS < MAX_ATOMIC_WRITE,
	      "a field and its escapes must fit in one write");

/* Indexed by a width in dots: the Unicode block element that the driver draws that wide. */
const char *const partial_blocks[CELL_DOTS + 1] = { " ", "▎", "▍", "▋", "▊", FULL_BLOCK };

static void require_normal_entry_mode(struct display *display)
{
	if (!display_has_normal_entry_mode(display))
		errx(STATUS_FAILED,
		     "cannot draw in this mode; run 'lcdctl mode right-to-left=off autoshift=off'");
}

/* Make a blank field of one row, as --position, --row and --width describe it. */
void field_init(struct field *field, struct display *display, const struct request *request)
{
	struct textlcd_position position = display_parse_position(display, request->position);
	unsigned int available_columns = display->info.columns - position.column;

	require_normal_entry_mode(display);
	if (available_columns > MAX_COLUMNS)
		available_columns = MAX_COLUMNS;

	*field = (struct field){
		.display = display,
		.row = request->row ? display_parse_row(display, request->row) : position.row,
		.column = position.column,
		.height = 1,
		.width = available_columns,
	};
	if (request->width)
		field->width = parse_integer("width", request->width, 1, available_columns);
}

void field_open(struct field *field, const struct request *request)
{
	field_init(field, display_open(request, O_WRONLY), request);
}

void field_refuse_raw_rom(const struct field *field)
{
	if (display_get_charset(field->display).rom == ROM_RAW)
		errx(STATUS_UNSUPPORTED,
		     "this cannot be drawn with rom=raw; 'lcdctl check rom' shows which ROM to set");
}

void field_set_cell(struct field *field, unsigned int row, unsigned int column, const char *text)
{
	struct cell *cell = &field->cells[row][column];

	cell->length = strnlen(text, sizeof(cell->bytes));
	memcpy(cell->bytes, text, cell->length);
}

/* Put @cells after @indent blanks. The row is cut, or padded with blanks, to the field's width. */
void field_set_row(struct field *field, unsigned int row, size_t indent, const struct cell *cells,
		   size_t count)
{
	memset(field->cells[row], 0, sizeof(field->cells[row]));
	for (size_t i = 0; i < count && indent + i < field->width; i++)
		field->cells[row][indent + i] = cells[i];
}

/* Draw the field in a single write, so that other writers never see the cursor move. */
void field_draw(const struct field *field)
{
	char bytes[MAX_ATOMIC_WRITE];
	char *end = stpcpy(bytes, SAVE_CURSOR);

	/* Check each time, since the mode may change while a marquee runs. */
	require_normal_entry_mode(field->display);
	for (unsigned int row = 0; row < field->height; row++) {
		end += sprintf(end, "\033[%u;%uH", field->row + row + 1, field->column + 1);
		end = join_cells(end, field->cells[row], field->width);
	}
	end = stpcpy(end, RESTORE_CURSOR);
	display_write(field->display, bytes, end - bytes);
}

/* Returns the width in dots of the block element in @cell, or 0 for any other character. */
static int block_width(const struct cell *cell)
{
	int dots = CELL_DOTS;

	while (dots && strncmp(cell->bytes, partial_blocks[dots], sizeof(cell->bytes)))
		dots--;

	return dots;
}

/* Returns true if the controller's character @code is a block that is @dots wide. */
static bool code_shows_block(struct display *display, unsigned int code, int dots)
{
	/* With the 5x10 font, each slot has two codes. */
	struct textlcd_glyph glyph = { .slot = display->info.glyph_height > 8 ? code / 2 : code };

	/* Any other code is in the ROM, and the only block in a ROM is the full one. */
	if (glyph.slot >= display->info.glyphs)
		return dots == CELL_DOTS && !is_fallback_code(code);

	display_ioctl(display, TEXTLCD_GET_GLYPH, &glyph);

	return __builtin_popcount(glyph.rows[0]) == dots;
}

/*
 * Exit if the driver could not draw one of the field's block elements. When no glyph slot is free,
 * the driver substitutes a similar character, and a bar would then have the wrong length.
 */
void field_verify_block_elements(const struct field *field)
{
	for (unsigned int row = 0; row < field->height; row++) {
		struct textlcd_cells displayed_cells = {
			.row = field->row + row,
			.column = field->column,
			.count = field->width,
		};

		display_ioctl(field->display, TEXTLCD_READ_CELLS, &displayed_cells);
		for (unsigned int i = 0; i < field->width; i++) {
			int dots = block_width(&field->cells[row][i]);

			if (dots && !code_shows_block(field->display, displayed_cells.codes[i],
						      dots))
				errx(STATUS_FAILED,
				     "no glyph slot is free to draw with; see 'lcdctl glyph release'");
		}
	}
}
