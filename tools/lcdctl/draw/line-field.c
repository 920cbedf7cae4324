// SPDX-License-Identifier: GPL-2.0
/* A field (a part of one row) in which each line of input replaces the previous line. */

#include <string.h>

#include "draw/line-field.h"

/* Split a line into @cells and expand its tabs. The count returned may exceed the field's width. */
static size_t lay_out_line(const struct line_field *line_field, const char *bytes, size_t count,
			   struct cell *cells)
{
	const char *end = bytes + count;
	char visible[MAX_LINE_BYTES];
	size_t cell_count = 0;

	while (cell_count < line_field->field.width) {
		const char *tab = memchr(bytes, '\t', end - bytes);

		count = (tab ? tab : end) - bytes;
		count = drop_escapes_and_controls(bytes, count, line_field->charset.glyph_slots,
						  visible);
		cell_count += split_into_cells(visible, count, line_field->charset,
					       cells + cell_count);
		if (!tab)
			break;

		count = next_tab_stop(cell_count) - cell_count;
		memset(cells + cell_count, 0, count * sizeof(*cells));
		cell_count += count;
		bytes = tab + 1;
	}

	return cell_count;
}

static void set_line(struct line_field *line_field, const char *bytes, size_t count,
		     bool is_finished)
{
	static struct cell cells[MAX_COLUMNS + MAX_LINE_BYTES + TAB_WIDTH];
	size_t cell_count = lay_out_line(line_field, bytes, count, cells);

	/* Keep the previous line until the new line has a character, or has ended. */
	if (!cell_count && !is_finished)
		return;

	field_set_row(&line_field->field, 0, 0, cells, cell_count);
	line_field->needs_drawing = true;
}

static void set_finished_line(void *line_field, const char *bytes, size_t count)
{
	set_line(line_field, bytes, count, true);
}

void line_field_init(struct line_field *line_field, struct display *display,
		     const struct request *request)
{
	*line_field = (struct line_field){
		.charset = display_get_charset(display),
		.lines = { .sink = set_finished_line, .context = line_field },
	};
	field_init(&line_field->field, display, request);
}

/*
 * Show the next chunk of text. This is a text_sink whose @context is a struct line_field. If the
 * chunk has several lines, only the last is drawn, so that fast input is not slowed down.
 */
void line_field_write(void *context, const char *bytes, size_t count)
{
	struct line_field *line_field = context;

	lines_feed(&line_field->lines, bytes, count);
	set_line(line_field, line_field->lines.bytes, line_field->lines.length, false);
	if (line_field->needs_drawing)
		field_draw(&line_field->field);
	line_field->needs_drawing = false;
}
