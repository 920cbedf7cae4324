// SPDX-License-Identifier: GPL-2.0
/* marquee: redraw one row, since the controller's own shift moves them all. */

#include <limits.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "draw/field.h"
#include "text/text.h"

/* The liquid crystal smears text that moves much faster. */
#define USUAL_INTERVAL	0.3
/* Blank cells between the text's end and its next beginning. */
#define GAP		4
#define ENDLESS		(-1)

struct marquee {
	struct field field;
	double interval;
	int turns;
	/* The text, followed by enough blank cells for a gap or a row. */
	struct cell *cells;
	size_t count;
	/* The cell at the left edge, and how many turns are still to end. */
	size_t first;
	int turns_left;
	double next_step;
	/* With --follow: the newest line, if it has not been shown. */
	char line[LONGEST_LINE];
	size_t line_length;
	bool has_line;
};

static double now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);

	return time.tv_sec + time.tv_nsec / 1e9;
}

static void draw(struct marquee *marquee)
{
	struct field *field = &marquee->field;
	size_t turn = marquee->count > field->width ? marquee->count + GAP : field->width;

	for (unsigned int column = 0; column < field->width; column++)
		field->cells[0][column] = marquee->cells[(marquee->first + column) % turn];
	field_draw(field);
	marquee->next_step = now() + marquee->interval;
}

static void show(struct marquee *marquee, const char *bytes, size_t length)
{
	struct cell *cells = calloc(length + MAX_COLUMNS, sizeof(*cells));
	size_t count;

	if (!cells)
		err(STATUS_FAILED, NULL);

	count = split_into_cells(bytes, length, display_rom(marquee->field.display), cells);
	/* A script that prints its title every second must not hold it at the start. */
	if (marquee->turns_left && count == marquee->count &&
	    !memcmp(cells, marquee->cells, count * sizeof(*cells))) {
		free(cells);
		return;
	}

	free(marquee->cells);
	marquee->cells = cells;
	marquee->count = count;
	marquee->first = 0;
	marquee->turns_left = count > marquee->field.width ? marquee->turns : 0;
	draw(marquee);
}

static void step(struct marquee *marquee)
{
	marquee->first = (marquee->first + 1) % (marquee->count + GAP);
	if (!marquee->first && marquee->turns_left != ENDLESS)
		marquee->turns_left--;
	draw(marquee);
}

static void note_line(void *context, const char *bytes, size_t count)
{
	struct marquee *marquee = context;

	memcpy(marquee->line, bytes, count);
	marquee->line_length = count;
	marquee->has_line = true;
}

/* Returns whether there is input before the next step is due. */
static bool wait_for_input(const struct marquee *marquee)
{
	struct pollfd input = { STDIN_FILENO, POLLIN, 0 };
	double left = marquee->next_step - now();

	if (!marquee->turns_left)
		return true;

	return left > 0 && poll(&input, 1, left * 1000 + 1) > 0;
}

static void follow_input(struct marquee *marquee)
{
	struct text_reader reader = { .fd = STDIN_FILENO, .name = "standard input" };
	struct lines lines = { .sink = note_line, .context = marquee };

	for (bool open = true; open;) {
		if (!wait_for_input(marquee)) {
			step(marquee);
			continue;
		}

		open = read_piece(&reader, lines_take, &lines);
		if (!open)
			lines_finish(&lines);
		if (marquee->has_line)
			show(marquee, marquee->line, marquee->line_length);
		marquee->has_line = false;
	}

	/* The last line gets to its end, and then the pipeline does. */
	if (marquee->turns_left == ENDLESS)
		marquee->turns_left = 1;
}

static void show_whole_input(struct marquee *marquee, const struct request *request)
{
	struct text text = request->operands[0] ? join_words(request->operands, "") :
						  read_text(STDIN_FILENO, "standard input");

	while (text.length && strspn(text.bytes + text.length - 1, "\r\n"))
		text.length--;
	show(marquee, text.bytes, text.length);
	free(text.bytes);
}

void run_marquee(const struct request *request)
{
	struct marquee marquee = {
		.turns = request->count ? parse_integer("count", request->count, 1, INT_MAX) :
					  ENDLESS,
		.interval = parse_interval(request->interval, USUAL_INTERVAL),
	};
	struct field *field = &marquee.field;

	if (request->follow && request->operands[0])
		errx(STATUS_BAD_INPUT, "--follow takes its text from standard input");

	field_open(field, request);
	if (request->row)
		field->row = parse_integer("row", request->row, 0, field->display->info.rows - 1);
	if (request->follow)
		follow_input(&marquee);
	else
		show_whole_input(&marquee, request);

	while (marquee.turns_left) {
		sleep_seconds(marquee.interval);
		step(&marquee);
	}
	free(marquee.cells);
}
