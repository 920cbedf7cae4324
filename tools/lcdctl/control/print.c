// SPDX-License-Identifier: GPL-2.0
/* The "print", "popup", "read" and "clear" commands. */

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "control/placed-text.h"
#include "draw/line-field.h"
#include "text/wrap.h"

/* The state of one "print". Text passes through @aligner, if that is set, and on to @output. */
struct printer {
	struct display *display;
	struct charset charset;
	/* The area that the text is wrapped to and aligned in. */
	unsigned int width;
	unsigned int height;
	struct aligner *aligner;
	text_sink *output;
	void *output_context;
	bool has_printed;
};

struct aligner {
	enum alignment alignment;
	struct lines lines;
	/* Aligned lines are collected here and written together, to keep up with fast input. */
	char pending[2 * MAX_ATOMIC_WRITE];
	size_t pending_length;
};

static void write_to_display(void *display, const char *bytes, size_t count)
{
	display_write(display, bytes, count);
}

static void write_output(struct printer *printer, const char *bytes, size_t count)
{
	printer->has_printed |= count > 0;
	printer->output(printer->output_context, bytes, count);
}

static void flush_aligned_lines(struct printer *printer)
{
	write_output(printer, printer->aligner->pending, printer->aligner->pending_length);
	printer->aligner->pending_length = 0;
}

static void add_aligned_line(void *context, const char *bytes, size_t count)
{
	struct printer *printer = context;
	struct aligner *aligner = printer->aligner;

	if (aligner->pending_length > sizeof(aligner->pending) - MAX_ATOMIC_WRITE)
		flush_aligned_lines(printer);
	aligner->pending_length += align_line(bytes, count, printer->charset, printer->width,
					      aligner->alignment,
					      aligner->pending + aligner->pending_length);
	aligner->pending[aligner->pending_length++] = '\n';
}

static void finish_aligned_lines(struct printer *printer)
{
	lines_finish(&printer->aligner->lines);
	/* If the input ended without a newline, remove the one that add_aligned_line() added. */
	if (printer->aligner->pending_length)
		printer->aligner->pending_length--;
	flush_aligned_lines(printer);
}

static void print_chunk(void *context, const char *bytes, size_t count)
{
	struct printer *printer = context;

	warn_about_code_page(bytes, count, printer->charset.rom);
	if (printer->aligner) {
		lines_feed(&printer->aligner->lines, bytes, count);
		flush_aligned_lines(printer);
	} else {
		write_output(printer, bytes, count);
	}
}

static void print_first_page(const struct request *request, struct printer *printer)
{
	unsigned int height = printer->height;
	struct paged_text text = wrap_input(request->operands, printer->charset, printer->width,
					    height);
	const struct page_row *rows = text.pages->rows;
	char bytes[MAX_ATOMIC_WRITE], *end = bytes;

	/* Leave out the blank rows at the end of the page. */
	while (height > 1 && !rows[height - 1].count)
		height--;
	for (unsigned int row = 0; row < height; row++) {
		end = join_cells(end, rows[row].cells, rows[row].count);
		*end++ = '\n';
	}
	if (request->no_newline)
		end--;
	print_chunk(printer, bytes, end - bytes);
	free_pages(&text);
}

static void print_input(const struct request *request, struct printer *printer)
{
	if (request->wrap) {
		print_first_page(request, printer);
	} else if (request->operands[0]) {
		struct text text = join_words(request->operands, request->no_newline ? "" : "\n");

		print_chunk(printer, text.bytes, text.length);
		free(text.bytes);
	} else {
		stream_text(STDIN_FILENO, "standard input", print_chunk, printer);
	}
	if (printer->aligner)
		finish_aligned_lines(printer);
}

/*
 * Returns true if lcdctl must cut and pad the text itself, as a one-row field (see draw/field.h).
 * For a plain --row, the driver can do that, so this first tries to switch @display to
 * /dev/lcdN-rowM. A field is then needed only if that device cannot be opened: a container may lack
 * it, and pop-ups have none.
 */
static bool choose_field_or_open_row(const struct request *request, struct display *display)
{
	if (request->width || request->position)
		return request->width || request->align || request->wrap;

	return request->row &&
	       !display_switch_to_row(display, display_parse_row(display, request->row));
}

static void print_on_display(const struct request *request, struct display *display)
{
	struct aligner aligner = { .alignment = parse_alignment(request->align) };
	bool is_field = choose_field_or_open_row(request, display);
	bool is_one_row = is_field || request->row;
	struct printer printer = {
		.display = display,
		.charset = display_get_charset(display),
		.width = display->info.columns,
		.height = is_one_row ? 1 : display->info.rows,
		.aligner = aligner.alignment == ALIGN_LEFT ? NULL : &aligner,
		.output = write_to_display,
		.output_context = display,
	};
	struct placed_text placed_text;
	struct line_field line_field;

	aligner.lines = (struct lines){ .sink = add_aligned_line, .context = &printer };
	if (is_field) {
		line_field_init(&line_field, display, request);
		printer.width = line_field.field.width;
		printer.output = line_field_write;
		printer.output_context = &line_field;
	} else if (request->position) {
		placed_text_init(&placed_text, display, request->position);
		printer.output = placed_text_write;
		printer.output_context = &placed_text;
	}

	display->continue_after_io_errors = true;
	print_input(request, &printer);
	if (printer.output == placed_text_write)
		placed_text_finish(&placed_text);

	/*
	 * The driver erases the old text only when new text arrives, so do it here for empty input.
	 */
	if (!printer.has_printed && is_one_row)
		write_output(&printer, "\n", 1);
	else if (!printer.has_printed && !request->append && !request->position)
		display_ioctl(display, TEXTLCD_CLEAR, NULL);

	/* The driver delays erasing the old text. fsync() erases it now, and reports errors. */
	display_check_io_result(display, display->path, !fsync(display->fd));
	display_exit_if_update_failed(display);
}

void run_print(const struct request *request)
{
	bool has_position_or_width = request->position || request->width;
	int open_flag = request->append || has_position_or_width ? O_APPEND : O_TRUNC;

	if (request->append &&
	    (has_position_or_width || request->row || request->align || request->wrap))
		errx(STATUS_BAD_INPUT,
		     "--append cannot be combined with --position, --row, --width, --align or --wrap");

	/* Report a bad alignment first, even if there is no display. */
	parse_alignment(request->align);
	print_on_display(request, display_open(request, O_WRONLY | open_flag));
}

void run_popup(const struct request *request)
{
	double seconds = parse_seconds("--seconds", request->seconds, 0, 0);
	struct display *display = display_open(request, O_WRONLY);

	display_switch_to_popup(display);
	print_on_display(&(struct request){ .wrap = true, .operands = request->operands }, display);
	/* The pop-up is shown while its file is open, so keep the file open for --seconds. */
	sleep_seconds(seconds);
}

void run_read(const struct request *request)
{
	struct display *display = display_open(request, O_RDONLY);
	char bytes[BUFSIZ];
	ssize_t bytes_read;

	while ((bytes_read = read(display->fd, bytes, sizeof(bytes))) > 0)
		fwrite(bytes, 1, bytes_read, stdout);
	if (bytes_read < 0)
		exit_with_advice(display->path);
}

void run_clear(const struct request *request)
{
	struct display *display = display_open(request, O_WRONLY);

	if (request->row)
		print_on_display(&(struct request){
			.row = request->row,
			.operands = (char *[]){ "", NULL },
		}, display);
	else
		display_ioctl(display, TEXTLCD_CLEAR, NULL);
}
