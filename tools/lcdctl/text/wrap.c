// SPDX-License-Identifier: GPL-2.0
/* Break a text into rows and pages in advance, so that showing the next page is always fast. */

#include <stdlib.h>

#include "text/wrap.h"

struct wrapper {
	struct paged_text result;
	unsigned int width;
	unsigned int height;
	/* The next row of the page that is being filled, and whether that page has text yet. */
	unsigned int row;
	bool page_has_text;
};

static void end_page(struct wrapper *wrapper)
{
	if (wrapper->page_has_text)
		wrapper->result.count++;
	wrapper->row = 0;
	wrapper->page_has_text = false;
}

static void add_row(struct wrapper *wrapper, const struct cell *cells, size_t count)
{
	struct paged_text *result = &wrapper->result;

	/* Skip an empty row at the top of a later page: the page break is separation enough. */
	if (!count && !wrapper->row && result->count)
		return;

	result->pages[result->count].rows[wrapper->row++] = (struct page_row){ cells, count };
	wrapper->page_has_text |= count > 0;
	if (wrapper->row == wrapper->height)
		end_page(wrapper);
}

/*
 * Returns true if a line may be broken at this cell: an ASCII space, the ideographic space
 * U+3000, or one of the typographic spaces, except for the no-break U+2007.
 */
static bool is_breaking_space(const struct cell *cell)
{
	uint32_t ch = cell_character(cell);

	return ch == ' ' || ch == 0x3000 || (ch >= 0x2000 && ch <= 0x200a && ch != 0x2007);
}

/* Returns true for the two marks that voice a kana, in their full-width and half-width forms. */
static bool is_voicing_mark(const struct cell *cell)
{
	uint32_t ch = cell_character(cell);

	return ch == 0x309b || ch == 0x309c || ch == 0xff9e || ch == 0xff9f;
}

static size_t length_without_trailing_spaces(const struct cell *cells, size_t count)
{
	while (count && is_breaking_space(&cells[count - 1]))
		count--;

	return count;
}

/*
 * Returns how many cells go in the next row, given that @cells has more than @width cells.
 * Returns 0 if only leading spaces come before the break.
 */
static size_t count_cells_before_break(const struct cell *cells, unsigned int width)
{
	for (int column = width; column >= 0; column--)
		if (is_breaking_space(&cells[column]))
			return length_without_trailing_spaces(cells, column);

	/* A word that is wider than the row is broken, but not between a kana and its mark. */
	return width > 1 && is_voicing_mark(&cells[width]) ? width - 1 : width;
}

static void add_line(struct wrapper *wrapper, const struct cell *cells, size_t count)
{
	const struct cell *end = cells + length_without_trailing_spaces(cells, count);

	while ((size_t)(end - cells) > wrapper->width) {
		size_t row_length = count_cells_before_break(cells, wrapper->width);

		if (row_length)
			add_row(wrapper, cells, row_length);
		for (cells += row_length; is_breaking_space(cells); cells++)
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

		count = drop_escapes_and_controls(line, next - line, charset.glyph_slots, line);
		count = split_into_cells(line, count, charset, cells);
		add_line(wrapper, cells, count);
		cells += count;
		if (next == end || *next == '\f')
			end_page(wrapper);
		if (*next == '\r' && next[1] == '\n')
			next++;
		line = next + 1;
	}
}

/* Break @words or, if there are none, standard input into pages of @width by @height cells. */
struct paged_text wrap_input(char *const *words, struct charset charset, unsigned int width,
			     unsigned int height)
{
	struct wrapper wrapper = { .width = width, .height = height };
	struct text text = read_whole_input(words);
	struct paged_text *result = &wrapper.result;

	if (text.length > MAX_TEXT_BYTES)
		exit_text_too_long("text");
	warn_about_code_page(text.bytes, text.length, charset.rom);

	/* There can be no more cells than bytes, and no more pages than cells. */
	result->cells = calloc(text.length + 1, sizeof(*result->cells));
	result->pages = calloc(text.length + 1, sizeof(*result->pages));
	if (!result->cells || !result->pages)
		err(STATUS_FAILED, NULL);

	add_text(&wrapper, text, charset);
	if (!result->count)
		result->count = 1;
	free(text.bytes);

	return *result;
}

void free_pages(struct paged_text *text)
{
	free(text->pages);
	free(text->cells);
}
