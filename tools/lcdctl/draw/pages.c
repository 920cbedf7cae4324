// SPDX-License-Identifier: GPL-2.0
/* pages: a long text, a screenful at a time. */

#include "draw/field.h"
#include "text/wrap.h"

/* Seconds to read a row, and to find the top again. */
#define DEFAULT_INTERVAL(rows)	((rows) + 1)

static void draw_page(struct field *field, const struct page *page)
{
	for (unsigned int row = 0; row < field->height; row++)
		field_set_row(field, row, page->rows[row].cells, page->rows[row].count);
	field_draw(field);
}

void run_pages(const struct request *request)
{
	int turns = parse_count(request->count);
	struct field field;
	struct paged_text text;
	double interval;

	field_open(&field, request);
	field.height = field.display->info.rows - field.row;
	if (request->height)
		field.height = parse_integer("height", request->height, 1, field.height);
	interval = parse_interval(request->interval, DEFAULT_INTERVAL(field.height));
	text = wrap_input(request->operands, display_get_charset(field.display), field.width,
			  field.height);

	if (text.count == 1) {
		draw_page(&field, text.pages);
		turns = 0;
	}
	/* The last page gets its time too, or a loop round this command would hide it. */
	for (; turns; turns -= turns != ENDLESS) {
		for (size_t page = 0; page < text.count; page++) {
			draw_page(&field, &text.pages[page]);
			sleep_seconds(interval);
		}
	}
	free_pages(&text);
}
