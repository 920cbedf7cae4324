// SPDX-License-Identifier: GPL-2.0
/*
 * Fields are drawn as text, not as raw cells, so that the driver finds ROM codes
 * and free glyph slots for them.
 */

#include <assert.h>
#include <stdio.h>
#include <string.h>

#include "draw/field.h"
#include "text/text.h"

#define SAVE_CURSOR	"\0337"
#define RESTORE_CURSOR	"\0338"

static_assert(sizeof(struct cell) * (MAX_COLUMNS + 1) * MAX_ROWS < ATOMIC_WRITE,
	      "a field and its escapes must fit in one write");

static void require_normal_entry_mode(struct display *display)
{
	struct textlcd_mode mode;

	display_ioctl(display, TEXTLCD_GET_MODE, &mode);
	if (mode.flags & (TEXTLCD_MODE_RIGHT_TO_LEFT | TEXTLCD_MODE_AUTOSHIFT))
		errx(STATUS_FAILED,
		     "text would not stay in place; run 'lcdctl mode right-to-left=off autoshift=off'");
}

/* One blank row, placed by --position or --row, and --width. */
void field_init(struct field *field, struct display *display, const struct request *request)
{
	struct textlcd_position at = display_parse_position(display, request->position);
	unsigned int room = display->info.columns - at.column;

	require_normal_entry_mode(display);
	if (room > MAX_COLUMNS)
		room = MAX_COLUMNS;

	*field = (struct field){
		.display = display,
		.row = request->row ? display_parse_row(display, request->row) : at.row,
		.column = at.column,
		.height = 1,
		.width = room,
	};
	if (request->width)
		field->width = parse_integer("width", request->width, 1, room);
}

void field_open(struct field *field, const struct request *request)
{
	field_init(field, display_open(request, O_WRONLY), request);
}

void field_require_blocks(const struct field *field)
{
	if (display_get_charset(field->display).rom == ROM_RAW)
		errx(STATUS_UNSUPPORTED,
		     "no block characters with rom=raw; 'lcdctl check rom' tells what to set");
}

void field_set_cell(struct field *field, unsigned int row, unsigned int column, const char *text)
{
	struct cell *cell = &field->cells[row][column];

	cell->length = strnlen(text, sizeof(cell->bytes));
	memcpy(cell->bytes, text, cell->length);
}

/* Cut or filled with blanks to the field's width. */
void field_set_row(struct field *field, unsigned int row, const struct cell *cells, size_t count)
{
	for (unsigned int column = 0; column < field->width; column++)
		field->cells[row][column] = column < count ? cells[column] : (struct cell){ 0 };
}

/* In one write, so that no other writer ever finds the cursor moved. */
void field_draw(const struct field *field)
{
	char bytes[ATOMIC_WRITE];
	char *end = stpcpy(bytes, SAVE_CURSOR);

	/* Again, since a marquee may outlast a change of mode. */
	require_normal_entry_mode(field->display);
	for (unsigned int row = 0; row < field->height; row++) {
		end += sprintf(end, "\033[%u;%uH", field->row + row + 1, field->column + 1);
		end = join_cells(end, field->cells[row], field->width);
	}
	end = stpcpy(end, RESTORE_CURSOR);
	display_write(field->display, bytes, end - bytes);
}

static bool is_block_element(const struct cell *cell)
{
	uint32_t ch = cell_character(cell);

	return ch >= 0x2580 && ch <= 0x259f;
}

/* With no slot free the driver shows a stand-in, which would pass for a wrong value. */
void field_verify_blocks(const struct field *field)
{
	for (unsigned int row = 0; row < field->height; row++) {
		struct textlcd_cells shown = {
			.row = field->row + row,
			.column = field->column,
			.count = field->width,
		};

		display_ioctl(field->display, TEXTLCD_READ_CELLS, &shown);
		for (unsigned int i = 0; i < field->width; i++)
			if (is_block_element(&field->cells[row][i]) && is_fallback_code(shown.codes[i]))
				errx(STATUS_FAILED,
				     "no glyph slot is free to draw with; see 'lcdctl glyph release'");
	}
}
