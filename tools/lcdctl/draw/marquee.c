// SPDX-License-Identifier: GPL-2.0
/* marquee: redraw one row, since the controller's own shift moves them all. */

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "draw/field.h"
#include "text/text.h"

/* The liquid crystal smears text that moves much faster. */
#define USUAL_INTERVAL	0.3
/* Blank cells between the text's end and its next beginning. */
#define GAP		4

/* Returns the cells, followed by enough blank ones for a gap or a row. */
static struct cell *read_cells(const struct request *request, enum rom rom, size_t *count)
{
	struct text text = request->operands[0] ? join_words(request->operands, "") :
						  read_text(STDIN_FILENO, "standard input");
	struct cell *cells = calloc(text.length + MAX_COLUMNS, sizeof(*cells));

	if (!cells)
		err(STATUS_FAILED, NULL);

	while (text.length && strspn(text.bytes + text.length - 1, "\r\n"))
		text.length--;
	*count = split_into_cells(text.bytes, text.length, rom, cells);
	free(text.bytes);

	return cells;
}

static void draw_from(struct field *field, const struct cell *cells, size_t first, size_t turn)
{
	for (unsigned int column = 0; column < field->width; column++)
		field->cells[0][column] = cells[(first + column) % turn];
	field_draw(field);
}

void run_marquee(const struct request *request)
{
	int turns = request->count ? parse_integer("count", request->count, 1, INT_MAX) : 0;
	double interval = parse_interval(request->interval, USUAL_INTERVAL);
	struct field field;
	struct cell *cells;
	size_t count;

	field_open(&field, request);
	if (request->row)
		field.row = parse_integer("row", request->row, 0, field.display->info.rows - 1);
	cells = read_cells(request, display_rom(field.display), &count);

	draw_from(&field, cells, 0, field.width);
	while (count > field.width) {
		for (size_t first = 1; first <= count + GAP; first++) {
			sleep_seconds(interval);
			draw_from(&field, cells, first, count + GAP);
		}
		if (turns && !--turns)
			break;
	}
	free(cells);
}
