// SPDX-License-Identifier: GPL-2.0
/* print, read, clear: the screen's text. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display/display.h"
#include "text/text.h"

struct printer {
	struct display *display;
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

void run_print(const struct request *request)
{
	bool replaces = !request->append && !request->position;
	struct printer printer = { .placing = "" };

	if (request->append && request->position)
		errx(STATUS_BAD_INPUT, "give either --append or --position");

	printer.display = display_open(request, O_WRONLY | (replaces ? O_TRUNC : O_APPEND));
	if (request->position) {
		struct textlcd_position at = display_position(printer.display, request->position);

		snprintf(printer.placing, sizeof(printer.placing), "\033[%u;%uH", at.row + 1,
			 at.column + 1);
	}

	if (request->operands[0]) {
		struct text text = join_words(request->operands, request->no_newline ? "" : "\n");

		print_piece(&printer, text.bytes, text.length);
		free(text.bytes);
	} else {
		stream_text(STDIN_FILENO, "standard input", print_piece, &printer);
	}

	/* The driver replaces only at the first character, and old text would pass for new. */
	if (replaces && !printer.has_printed)
		display_call(printer.display, TEXTLCD_CLEAR, NULL);

	/* The last of the old text is wiped now, where close() could not report a failure. */
	if (fsync(printer.display->fd))
		fail_on(printer.display->path);
}

void run_read(const struct request *request)
{
	struct display *display = display_open(request, O_RDONLY);
	char bytes[BUFSIZ];
	ssize_t got;

	while ((got = read(display->fd, bytes, sizeof(bytes))) > 0)
		fwrite(bytes, 1, got, stdout);
	if (got < 0)
		fail_on(display->path);
}

void run_clear(const struct request *request)
{
	display_call(display_open(request, O_WRONLY), TEXTLCD_CLEAR, NULL);
}
