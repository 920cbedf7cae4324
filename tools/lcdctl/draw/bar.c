// SPDX-License-Identifier: GPL-2.0
/* bar: a graph of block elements, which the driver draws in slots that nobody holds. */

#include "draw/field.h"

#define CELL_DOTS	5

/* By lit columns of dots: the eighths of a cell that come nearest to so many fifths. */
static const char *const blocks[CELL_DOTS + 1] = { " ", "▎", "▍", "▋", "▊", FULL_BLOCK };

/* Without slots there are whole cells only, of a sign that every ROM has. */
static const char *cell_with(const struct field *field, int dots)
{
	if (field->display->info.glyphs)
		return blocks[dots < CELL_DOTS ? dots : CELL_DOTS];

	return dots > CELL_DOTS / 2 ? "#" : " ";
}

void run_bar(const struct request *request)
{
	struct field field;
	int dots;

	field_open(&field, request);
	field_require_blocks(&field);
	dots = parse_level("bar", request->operands[0], field.width * CELL_DOTS);

	for (unsigned int column = 0; dots > 0; column++, dots -= CELL_DOTS)
		field_set_cell(&field, 0, column, cell_with(&field, dots));
	field_draw(&field);
	field_verify_blocks(&field);
}
