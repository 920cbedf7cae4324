// SPDX-License-Identifier: GPL-2.0
/* A field of one row in which each line of input replaces the one before. */

#include <string.h>

#include "draw/line-field.h"

/* Returns the number of cells, which may be more than the field has. */
static size_t lay_out_line(const struct line_field *line, const char *bytes, size_t count,
			   struct cell *cells)
{
	const char *end = bytes + count;
	char visible[MAX_LINE_BYTES];
	size_t used = 0;

	while (used < line->field.width) {
		const char *tab = memchr(bytes, '\t', end - bytes);

		count = (tab ? tab : end) - bytes;
		count = drop_invisible(bytes, count, line->charset.slots, visible);
		used += split_into_cells(visible, count, line->charset, cells + used);
		if (!tab)
			break;

		count = next_tab_stop(used) - used;
		memset(cells + used, 0, count * sizeof(*cells));
		used += count;
		bytes = tab + 1;
	}

	return used;
}

static void set_line(struct line_field *line, const char *bytes, size_t count, bool has_ended)
{
	static struct cell cells[MAX_COLUMNS + MAX_LINE_BYTES + TAB_WIDTH];
	size_t used = lay_out_line(line, bytes, count, cells);

	/* A line stays visible until the first character of the next one. */
	if (!used && !has_ended)
		return;

	field_set_row(&line->field, 0, 0, cells, used);
	line->needs_drawing = true;
}

static void set_whole_line(void *line, const char *bytes, size_t count)
{
	set_line(line, bytes, count, true);
}

void line_field_init(struct line_field *line, struct display *display,
		     const struct request *request)
{
	*line = (struct line_field){
		.charset = display_get_charset(display),
		.lines = { .sink = set_whole_line, .context = line },
	};
	field_init(&line->field, display, request);
}

/*
 * A text_sink for struct line_field. Of the lines that arrive together only the last is
 * drawn, so that fast input is not slowed down.
 */
void line_field_write(void *context, const char *bytes, size_t count)
{
	struct line_field *line = context;

	lines_feed(&line->lines, bytes, count);
	set_line(line, line->lines.bytes, line->lines.length, false);
	if (line->needs_drawing)
		field_draw(&line->field);
	line->needs_drawing = false;
}
