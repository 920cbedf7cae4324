// SPDX-License-Identifier: GPL-2.0
/* What a row's node does, for a container that was given only the display's. */

#include <string.h>

#include "draw/line-field.h"

#define TAB_WIDTH	8

/* Returns how many cells it has passed, which may be more than the row has. */
static size_t lay_out_line(const struct line_field *row, const char *bytes, size_t count, struct cell *cells)
{
	const char *end = bytes + count;
	char plain[MAX_LINE_BYTES];
	size_t used = 0;

	while (used < row->field.width) {
		const char *tab = memchr(bytes, '\t', end - bytes);

		count = (tab ? tab : end) - bytes;
		count = drop_invisible(bytes, count, row->charset.slots, plain);
		used += split_into_cells(plain, count, row->charset, cells + used);
		if (!tab)
			break;

		count = TAB_WIDTH - used % TAB_WIDTH;
		memset(cells + used, 0, count * sizeof(*cells));
		used += count;
		bytes = tab + 1;
	}

	return used;
}

static void set_line(struct line_field *row, const char *bytes, size_t count, bool has_ended)
{
	static struct cell cells[MAX_COLUMNS + MAX_LINE_BYTES + TAB_WIDTH];
	size_t used = lay_out_line(row, bytes, count, cells);

	/* A line stays in view until the next one's first character. */
	if (!used && !has_ended)
		return;

	field_set_row(&row->field, 0, cells, used);
	row->has_changed = true;
}

static void take_line(void *row, const char *bytes, size_t count)
{
	set_line(row, bytes, count, true);
}

void line_field_init(struct line_field *row, struct display *display, const struct request *request)
{
	*row = (struct line_field){
		.charset = display_get_charset(display),
		.lines = { .sink = take_line, .context = row },
	};
	field_init(&row->field, display, request);
}

/* Of lines that come together only the last is drawn, so that a flood waits for no panel. */
void line_field_write(struct line_field *row, const char *bytes, size_t count)
{
	lines_feed(&row->lines, bytes, count);
	set_line(row, row->lines.bytes, row->lines.length, false);
	if (row->has_changed)
		field_draw(&row->field);
	row->has_changed = false;
}
