// SPDX-License-Identifier: GPL-2.0
/* Break a text into rows and pages. This is done once, so turning a page is always cheap. */

#include <stdlib.h>

#include "text/wrap.h"

struct wrapper {
	struct paged_text result;
	unsigned int width;
	unsigned int height;
	/* The next row of the page that is being filled, and whether that page has text yet. */
	unsigned int row;
	bool has_text;
};

static void end_page(struct wrapper *wrapper)
{
	wrapper->result.count += wrapper->has_text;
	wrapper->row = 0;
	wrapper->has_text = false;
}

static void add_row(struct wrapper *wrapper, const struct cell *cells, size_t count)
{
	struct paged_text *result = &wrapper->result;

	/* Skip an empty row at the top of a later page: the page break separates enough. */
	if (!count && !wrapper->row && result->count)
		return;

	result->pages[result->count].rows[wrapper->row++] = (struct page_row){ cells, count };
	wrapper->has_text |= count > 0;
	if (wrapper->row == wrapper->height)
		end_page(wrapper);
}

/* A space at which a line may be broken. U+2007 is a no-break space. */
static bool is_space(const struct cell *cell)
{
	uint32_t ch = cell_character(cell);

	return ch == ' ' || ch == 0x3000 || (ch >= 0x2000 && ch <= 0x200a && ch != 0x2007);
}

static bool is_voicing_mark(const struct cell *cell)
{
	uint32_t ch = cell_character(cell);

	return ch == 0x309b || ch == 0x309c || ch == 0xff9e || ch == 0xff9f;
}

static size_t trim_trailing_spaces(const struct cell *cells, size_t count)
{
	while (count && is_space(&cells[count - 1]))
		count--;

	return count;
}

/* Of more than @width cells, how many go in this row. 0 means that only an indent would. */
static size_t find_break(const struct cell *cells, unsigned int width)
{
	for (int at = width; at >= 0; at--)
		if (is_space(&cells[at]))
			return trim_trailing_spaces(cells, at);

	/* A word that is wider than the row is broken, but not between a kana and its mark. */
	return width - (width > 1 && is_voicing_mark(&cells[width]));
}

static void add_line(struct wrapper *wrapper, const struct cell *cells, size_t count)
{
	const struct cell *end = cells + trim_trailing_spaces(cells, count);

	while ((size_t)(end - cells) > wrapper->width) {
		size_t taken = find_break(cells, wrapper->width);

		if (taken)
			add_row(wrapper, cells, taken);
		for (cells += taken; is_space(cells); cells++)
			;
	}
	add_row(wrapper, cells, end - cells);
}

/* LF, CR or CR LF ends a line, and FF ends a page. */
static void add_text(struct wrapper *wrapper, struct text text, struct charset charset)
{
	struct cell *cells = wrapper->result.cells;
	char *line = text.bytes, *end = text.bytes + text.length;

	for (char *next = line; next <= end; next++) {
		size_t count;

		if (next < end && *next != '\n' && *next != '\r' && *next != '\f')
			continue;

		count = drop_invisible(line, next - line, charset.slots, line);
		count = split_into_cells(line, count, charset, cells);
		add_line(wrapper, cells, count);
		cells += count;
		if (next == end || *next == '\f')
			end_page(wrapper);
		next += *next == '\r' && next[1] == '\n';
		line = next + 1;
	}
}

/* The text is the words or, if there are none, all of standard input. */
struct paged_text wrap_input(char *const *words, struct charset charset, unsigned int width,
			     unsigned int height)
{
	struct wrapper wrapper = { .width = width, .height = height };
	struct text text = read_whole_input(words);
	struct paged_text *result = &wrapper.result;

	if (text.length > MAX_TEXT_BYTES)
		refuse_long_text("text");
	warn_about_code_page(text.bytes, text.length, charset.rom);

	/* There can be no more cells than bytes, and no more pages than cells. */
	result->cells = calloc(text.length + 1, sizeof(*result->cells));
	result->pages = calloc(text.length + 1, sizeof(*result->pages));
	if (!result->cells || !result->pages)
		err(STATUS_FAILED, NULL);

	add_text(&wrapper, text, charset);
	result->count += !result->count;
	free(text.bytes);

	return *result;
}

void free_pages(struct paged_text *text)
{
	free(text->pages);
	free(text->cells);
}
