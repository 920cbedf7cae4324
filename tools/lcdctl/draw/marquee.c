// SPDX-License-Identifier: GPL-2.0
/*
 * The "marquee" command. It scrolls by redrawing, since the controller cannot shift a single row.
 */

#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "draw/field.h"
#include "text/text.h"

/* Faster steps would smear the text, because liquid crystal responds slowly. */
#define DEFAULT_INTERVAL_SECONDS	0.3
#define DEFAULT_PAUSE_SECONDS		1.5
/* The number of blank cells between the end of the text and its next repetition. */
#define GAP_CELLS			4

struct marquee {
	struct field field;
	double interval;
	double pause;
	/* How many times each text scrolls past, or REPEAT_FOREVER. */
	int rounds;
	/* The text, followed by enough blank cells for GAP_CELLS or to fill the field. */
	struct cell *cells;
	size_t cell_count;
	size_t left_cell_index;
	int rounds_left;
	double next_step_time;
	/* For --follow: the newest line of input. It is valid while @has_new_line is set. */
	char line[MAX_LINE_BYTES];
	size_t line_length;
	bool has_new_line;
};

static double monotonic_seconds(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);

	return time.tv_sec + time.tv_nsec / 1e9;
}

static void draw_and_schedule_next_step(struct marquee *marquee)
{
	struct field *field = &marquee->field;
	size_t loop_length = marquee->cell_count > field->width ? marquee->cell_count + GAP_CELLS :
								  field->width;
	size_t start = marquee->left_cell_index;
	bool is_pause = start == 0 && marquee->pause > marquee->interval;

	for (unsigned int column = 0; column < field->width; column++)
		field->cells[0][column] = marquee->cells[(start + column) % loop_length];
	field_draw(field);
	marquee->next_step_time = monotonic_seconds() +
				  (is_pause ? marquee->pause : marquee->interval);
}

static void show_new_text(struct marquee *marquee, const char *bytes, size_t length)
{
	struct charset charset = display_get_charset(marquee->field.display);
	struct cell *cells = calloc(length + MAX_COLUMNS, sizeof(*cells));
	size_t cell_count;

	if (!cells)
		err(STATUS_FAILED, NULL);

	warn_about_code_page(bytes, length, charset.rom);
	/* Do not show bytes 0 to 7 as glyphs. In a song title, they are more likely to be junk. */
	charset.glyph_slots = 0;
	cell_count = split_into_cells(bytes, length, charset, cells);
	/* Do not restart if the text is unchanged: some scripts print their title every second. */
	if (marquee->rounds_left && cell_count == marquee->cell_count &&
	    !memcmp(cells, marquee->cells, cell_count * sizeof(*cells))) {
		free(cells);
		return;
	}

	free(marquee->cells);
	marquee->cells = cells;
	marquee->cell_count = cell_count;
	marquee->left_cell_index = 0;
	marquee->rounds_left = cell_count > marquee->field.width ? marquee->rounds : 0;
	draw_and_schedule_next_step(marquee);
}

static void scroll_one_cell(struct marquee *marquee)
{
	marquee->left_cell_index++;
	marquee->left_cell_index %= marquee->cell_count + GAP_CELLS;
	if (!marquee->left_cell_index && marquee->rounds_left != REPEAT_FOREVER)
		marquee->rounds_left--;
	draw_and_schedule_next_step(marquee);
}

static void store_line(void *context, const char *bytes, size_t count)
{
	struct marquee *marquee = context;

	marquee->line_length = drop_escapes(bytes, count, marquee->line);
	marquee->has_new_line = true;
}

/* Returns true if the caller should read input now, or false if the next step is due. */
static bool wait_for_input(const struct marquee *marquee)
{
	struct pollfd input = { STDIN_FILENO, POLLIN, 0 };
	double seconds_left = marquee->next_step_time - monotonic_seconds();

	if (!marquee->rounds_left)
		return true;

	return seconds_left > 0 && poll(&input, 1, seconds_left * 1000 + 1) > 0;
}

static void follow_input(struct marquee *marquee)
{
	struct text_reader reader = { .fd = STDIN_FILENO, .name = "standard input" };
	struct lines lines = { .sink = store_line, .context = marquee };

	for (bool input_is_open = true; input_is_open;) {
		if (!wait_for_input(marquee)) {
			scroll_one_cell(marquee);
			continue;
		}

		input_is_open = read_text_chunk(&reader, lines_feed, &lines);
		if (!input_is_open)
			lines_finish(&lines);
		if (marquee->has_new_line)
			show_new_text(marquee, marquee->line, marquee->line_length);
		marquee->has_new_line = false;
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
	show_new_text(marquee, text.bytes, text.length);
	free(text.bytes);
}

void run_marquee(const struct request *request)
{
	struct marquee marquee = {
		.rounds = parse_count(request->count),
		.interval = parse_interval(request->interval, DEFAULT_INTERVAL_SECONDS),
		.pause = parse_seconds("pause", request->pause, 0, DEFAULT_PAUSE_SECONDS),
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
		sleep_seconds(marquee.next_step_time - monotonic_seconds());
		scroll_one_cell(&marquee);
	}
	free(marquee.cells);
	display_exit_if_update_failed(marquee.field.display);
}
