// SPDX-License-Identifier: GPL-2.0
/* A one-row field in which each line of input replaces the previous line. */

#include <string.h>

#include "draw/line-field.h"

/* Split a line into @cells and expand its tabs. The count returned may exceed the field's width. */
static size_t lay_out_line(const struct line_field *line, const char *bytes, size_t count,
			   struct cell *cells)
{
	const char *end = bytes + count;
	char visible[MAX_LINE_BYTES];
	size_t cell_count = 0;

	while (cell_count < line->field.width) {
		const char *tab = memchr(bytes, '\t', end - bytes);

		count = (tab ? tab : end) - bytes;
		count = drop_escapes_and_controls(bytes, count, line->charset.slots, visible);
		cell_count += split_into_cells(visible, count, line->charset, cells + cell_count);
		if (!tab)
			break;

		count = next_tab_stop(cell_count) - cell_count;
		memset(cells + cell_count, 0, count * sizeof(*cells));
		cell_count += count;
		bytes = tab + 1;
	}

	return cell_count;
}

static void set_line(struct line_field *line, const char *bytes, size_t count, bool has_ended)
{
	static struct cell cells[MAX_COLUMNS + MAX_LINE_BYTES + TAB_WIDTH];
	size_t cell_count = lay_out_line(line, bytes, count, cells);

	/* Keep the previous line until the new line has a character, or has ended. */
	if (!cell_count && !has_ended)
		return;

	field_set_row(&line->field, 0, 0, cells, cell_count);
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
