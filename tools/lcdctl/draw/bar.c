// SPDX-License-Identifier: GPL-2.0
/* The "bar" command. It writes Unicode block elements, which the driver draws in glyph slots. */

#include "draw/field.h"

/* @dots is the bar's length from this cell on. Without glyph slots, a cell is '#' or a blank. */
static const char *bar_cell_text(const struct field *field, int dots)
{
	if (field->display->info.glyphs)
		return partial_blocks[dots < CELL_DOTS ? dots : CELL_DOTS];

	return dots > CELL_DOTS / 2 ? "#" : " ";
}

void run_bar(const struct request *request)
{
	struct field field;
	int dots;

	field_open(&field, request);
	field_refuse_raw_rom(&field);
	dots = parse_level("bar", request->operands[0], field.width * CELL_DOTS);

	for (unsigned int column = 0; dots > 0; column++, dots -= CELL_DOTS)
		field_set_cell(&field, 0, column, bar_cell_text(&field, dots));
	field_draw(&field);
	field_verify_block_elements(&field);
}
