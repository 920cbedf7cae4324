// SPDX-License-Identifier: GPL-2.0
/* The "pages" command, which shows a long text one page at a time. */

#include "draw/field.h"
#include "text/wrap.h"

/* Allow the reader a second for each row, and one more to look back to the top. */
#define DEFAULT_INTERVAL_SECONDS(rows)	((rows) + 1)

static void draw_page(struct field *field, const struct page *page, enum alignment alignment)
{
	for (unsigned int row = 0; row < field->height; row++) {
		size_t count = page->rows[row].count;

		field_set_row(field, row, blanks_before(count, field->width, alignment),
			      page->rows[row].cells, count);
	}
	field_draw(field);
}

void run_pages(const struct request *request)
{
	enum alignment alignment = parse_alignment(request->align);
	int rounds_left = parse_count(request->count);
	struct field field;
	struct paged_text text;
	double interval;

	field_open(&field, request);
	field.height = field.display->info.rows - field.row;
	if (request->height)
		field.height = parse_integer("height", request->height, 1, field.height);
	interval = parse_interval(request->interval, DEFAULT_INTERVAL_SECONDS(field.height));
	text = wrap_input(request->operands, display_get_charset(field.display), field.width,
			  field.height);

	field.display->continue_after_io_errors = true;
	if (text.count == 1) {
		draw_page(&field, text.pages, alignment);
		rounds_left = 0;
	}
	/* Also wait after the last page, or a script's next command would overwrite it unread. */
	while (rounds_left) {
		for (size_t page = 0; page < text.count; page++) {
			draw_page(&field, &text.pages[page], alignment);
			sleep_seconds(interval);
		}
		if (rounds_left != REPEAT_FOREVER)
			rounds_left--;
	}
	free_pages(&text);
	display_exit_if_update_failed(field.display);
}
