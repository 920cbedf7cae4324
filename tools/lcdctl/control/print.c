// SPDX-License-Identifier: GPL-2.0
/* print, read, clear: the screen's text. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "draw/line-field.h"
#include "text/wrap.h"

struct printer {
	struct display *display;
	struct charset charset;
	/* Stands in for the node of --row, if that is missing. */
	struct line_field *row;
	/* Gets the text: print_piece(), or what comes before it. */
	text_sink *sink;
	void *context;
	/* The escape that places the cursor, until it has been sent. */
	char placing[32];
	bool has_printed;
};

/* Position and text go in one write, so that no other writer moves the cursor in between. */
static void print_piece(void *context, const char *bytes, size_t count)
{
	struct printer *printer = context;
	size_t length = strlen(printer->placing);

	printer->has_printed |= count > 0;
	if (printer->row) {
		line_field_write(printer->row, bytes, count);
		return;
	}

	if (length && count) {
		size_t taken = count < ATOMIC_WRITE - length ? count : ATOMIC_WRITE - length;
		char first[ATOMIC_WRITE];

		memcpy(first, printer->placing, length);
		memcpy(first + length, bytes, taken);
		display_write(printer->display, first, length + taken);
		printer->placing[0] = '\0';
		bytes += taken;
		count -= taken;
	}
	display_write(printer->display, bytes, count);
}

struct aligner {
	struct printer *printer;
	/* See parse_alignment(). */
	unsigned int halves;
	struct lines lines;
	/* Lines that came together go in one write, so that a flood waits for no panel. */
	char ready[2 * ATOMIC_WRITE];
	size_t length;
};

static void print_ready(struct aligner *aligner)
{
	print_piece(aligner->printer, aligner->ready, aligner->length);
	aligner->length = 0;
}

static void add_aligned(void *context, const char *bytes, size_t count)
{
	struct aligner *aligner = context;

	if (aligner->length > sizeof(aligner->ready) - ATOMIC_WRITE)
		print_ready(aligner);
	aligner->length += align_line(bytes, count, aligner->printer->charset,
				      aligner->printer->display->info.columns, aligner->halves,
				      aligner->ready + aligner->length);
	aligner->ready[aligner->length++] = '\n';
}

static void align_piece(void *context, const char *bytes, size_t count)
{
	struct aligner *aligner = context;

	lines_feed(&aligner->lines, bytes, count);
	print_ready(aligner);
}

/* How many halves of a row's free cells go before the text. */
static unsigned int parse_alignment(const char *name)
{
	static const char *const names[] = { "left", "center", "right" };

	for (unsigned int halves = 0; halves < ARRAY_SIZE(names); halves++)
		if (!strcmp(name, names[halves]))
			return halves;

	errx(STATUS_BAD_INPUT, "alignment '%s': give left, center or right", name);
}

/* The first page, as lines that need no more wrapping. */
static void print_wrapped(const struct request *request, struct printer *printer)
{
	const struct textlcd_info *info = &printer->display->info;
	unsigned int height = request->row ? 1 : info->rows;
	struct paged_text text = wrap_input(request->operands, printer->charset, info->columns,
				      height);
	const struct page_row *rows = text.pages->rows;
	char bytes[ATOMIC_WRITE], *end = bytes;

	while (height > 1 && !rows[height - 1].count)
		height--;
	for (unsigned int row = 0; row < height; row++) {
		end = join_cells(end, rows[row].cells, rows[row].count);
		*end++ = '\n';
	}
	printer->sink(printer->context, bytes, end - bytes - request->no_newline);
	free_pages(&text);
}

static void take_piece(void *context, const char *bytes, size_t count)
{
	struct printer *printer = context;

	warn_about_code_page(bytes, count, printer->charset.rom);
	printer->sink(printer->context, bytes, count);
}

static void print_input(const struct request *request, struct printer *printer)
{
	if (request->wrap) {
		print_wrapped(request, printer);
	} else if (request->operands[0]) {
		struct text text = join_words(request->operands, request->no_newline ? "" : "\n");

		take_piece(printer, text.bytes, text.length);
		free(text.bytes);
	} else {
		stream_text(STDIN_FILENO, "standard input", take_piece, printer);
	}
}

static void print_aligned(const struct request *request, struct printer *printer,
			  unsigned int halves)
{
	struct aligner aligner = {
		.printer = printer,
		.halves = halves,
		.lines = { .sink = add_aligned, .context = &aligner },
	};

	printer->sink = align_piece;
	printer->context = &aligner;
	print_input(request, printer);
	lines_finish(&aligner.lines);
	/* What is left had no newline, and gets none. */
	aligner.length -= !!aligner.length;
	print_ready(&aligner);
}

void run_print(const struct request *request)
{
	bool replaces = !request->append && !request->position;
	unsigned int halves = request->align ? parse_alignment(request->align) : 0;
	struct printer printer = { .sink = print_piece, .context = &printer };
	struct line_field row;

	if (request->append + !!request->position +
	    (request->row || request->align || request->wrap) > 1)
		errx(STATUS_BAD_INPUT,
		     "give either --append or --position, and neither with --row, --align or --wrap");

	printer.display = display_open(request, O_WRONLY | (replaces ? O_TRUNC : O_APPEND));
	printer.charset = display_get_charset(printer.display);
	if (request->row &&
	    !display_switch_to_row(printer.display, display_parse_row(printer.display, request->row))) {
		line_field_init(&row, printer.display, request);
		printer.row = &row;
	}
	if (request->position) {
		struct textlcd_position at = display_parse_position(printer.display, request->position);

		snprintf(printer.placing, sizeof(printer.placing), "\033[%u;%uH", at.row + 1,
			 at.column + 1);
	}

	if (halves)
		print_aligned(request, &printer, halves);
	else
		print_input(request, &printer);

	/* The driver replaces only at the first character, and old text would pass for new. */
	if (request->row && !printer.has_printed)
		print_piece(&printer, "\n", 1);
	else if (replaces && !printer.has_printed)
		display_ioctl(printer.display, TEXTLCD_CLEAR, NULL);

	/* The last of the old text is wiped now, so that a failure is reported. */
	if (fsync(printer.display->fd))
		exit_with_advice(printer.display->path);
}

void run_read(const struct request *request)
{
	struct display *display = display_open(request, O_RDONLY);
	char bytes[BUFSIZ];
	ssize_t got;

	while ((got = read(display->fd, bytes, sizeof(bytes))) > 0)
		fwrite(bytes, 1, got, stdout);
	if (got < 0)
		exit_with_advice(display->path);
}

void run_clear(const struct request *request)
{
	display_ioctl(display_open(request, O_WRONLY), TEXTLCD_CLEAR, NULL);
}
