// SPDX-License-Identifier: GPL-2.0
/* The command marquee. It redraws a field, since the controller can only shift all rows. */

#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "draw/field.h"
#include "text/text.h"

/* In seconds. Text that moves much faster smears, as liquid crystal is slow. */
#define DEFAULT_INTERVAL	0.3
#define DEFAULT_PAUSE		1.5
/* Blank cells between the end of the text and its start coming round again. */
#define GAP			4

struct marquee {
	struct field field;
	double interval;
	double pause;
	int rounds;
	/* The text, followed by enough blank cells for a gap or a row. */
	struct cell *cells;
	size_t count;
	/* The index of the cell at the left edge. */
	size_t first;
	int rounds_left;
	double next_step;
	/* With --follow: the newest line, if it has not been shown. */
	char line[MAX_LINE_BYTES];
	size_t line_length;
	bool has_line;
};

static double monotonic_seconds(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);

	return time.tv_sec + time.tv_nsec / 1e9;
}

static void draw_frame(struct marquee *marquee)
{
	struct field *field = &marquee->field;
	size_t period = marquee->count > field->width ? marquee->count + GAP : field->width;
	bool rests = !marquee->first && marquee->pause > marquee->interval;

	for (unsigned int column = 0; column < field->width; column++)
		field->cells[0][column] = marquee->cells[(marquee->first + column) % period];
	field_draw(field);
	marquee->next_step = monotonic_seconds() + (rests ? marquee->pause : marquee->interval);
}

static void start_text(struct marquee *marquee, const char *bytes, size_t length)
{
	struct charset charset = display_get_charset(marquee->field.display);
	struct cell *cells = calloc(length + MAX_COLUMNS, sizeof(*cells));
	size_t count;

	if (!cells)
		err(STATUS_FAILED, NULL);

	warn_about_code_page(bytes, length, charset.rom);
	/* In a title, bytes 0 to 7 are more likely to be junk than glyph numbers. */
	charset.slots = 0;
	count = split_into_cells(bytes, length, charset, cells);
	/* Carry on if the text is the same: some scripts print their title every second. */
	if (marquee->rounds_left && count == marquee->count &&
	    !memcmp(cells, marquee->cells, count * sizeof(*cells))) {
		free(cells);
		return;
	}

	free(marquee->cells);
	marquee->cells = cells;
	marquee->count = count;
	marquee->first = 0;
	marquee->rounds_left = count > marquee->field.width ? marquee->rounds : 0;
	draw_frame(marquee);
}

static void scroll_one_cell(struct marquee *marquee)
{
	marquee->first = (marquee->first + 1) % (marquee->count + GAP);
	if (!marquee->first && marquee->rounds_left != REPEAT_FOREVER)
		marquee->rounds_left--;
	draw_frame(marquee);
}

static void store_line(void *context, const char *bytes, size_t count)
{
	struct marquee *marquee = context;

	marquee->line_length = drop_escapes(bytes, count, marquee->line);
	marquee->has_line = true;
}

/* Returns whether there is input before the next step is due. */
static bool wait_for_input(const struct marquee *marquee)
{
	struct pollfd input = { STDIN_FILENO, POLLIN, 0 };
	double left = marquee->next_step - monotonic_seconds();

	if (!marquee->rounds_left)
		return true;

	return left > 0 && poll(&input, 1, left * 1000 + 1) > 0;
}

static void follow_input(struct marquee *marquee)
{
	struct text_reader reader = { .fd = STDIN_FILENO, .name = "standard input" };
	struct lines lines = { .sink = store_line, .context = marquee };

	for (bool open = true; open;) {
		if (!wait_for_input(marquee)) {
			scroll_one_cell(marquee);
			continue;
		}

		open = read_piece(&reader, lines_feed, &lines);
		if (!open)
			lines_finish(&lines);
		if (marquee->has_line)
			start_text(marquee, marquee->line, marquee->line_length);
		marquee->has_line = false;
	}

	/* At the end of the input, finish the current round and stop. */
	if (marquee->rounds_left == REPEAT_FOREVER)
		marquee->rounds_left = 1;
}

static void show_whole_input(struct marquee *marquee, const struct request *request)
{
	struct text text = read_whole_input(request->operands);

	text.length = drop_escapes(text.bytes, text.length, text.bytes);
	while (text.length && memchr("\r\n", text.bytes[text.length - 1], 2))
		text.length--;
	start_text(marquee, text.bytes, text.length);
	free(text.bytes);
}

void run_marquee(const struct request *request)
{
	struct marquee marquee = {
		.rounds = parse_count(request->count),
		.interval = parse_interval(request->interval, DEFAULT_INTERVAL),
		.pause = parse_seconds("pause", request->pause, 0, DEFAULT_PAUSE),
	};

	if (request->follow && request->operands[0])
		errx(STATUS_BAD_INPUT, "--follow takes its text from standard input");

	field_open(&marquee.field, request);
	marquee.field.display->continue_after_io_errors = true;
	if (request->follow)
		follow_input(&marquee);
	else
		show_whole_input(&marquee, request);

	while (marquee.rounds_left) {
		sleep_seconds(marquee.next_step - monotonic_seconds());
		scroll_one_cell(&marquee);
	}
	free(marquee.cells);
	display_exit_if_update_failed(marquee.field.display);
}
