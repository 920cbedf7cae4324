// SPDX-License-Identifier: GPL-2.0
/* check ram: write to a controller, read it back, and report. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "check/ramtest.h"

#define DOT_MASK	0x1f
/* In glyph RAM, for the 5x8 font. */
#define SLOT_SIZE	8
/* Of a byte on a 4-bit bus. */
#define SECOND_HALF	0x0f
/* The pin number of D0 on the usual connector. */
#define D0_PIN		7
/* A garbled instruction may have begun a clear, which takes up to 20 ms. */
#define SETTLING_TIME	0.025

/* The instruction "display control" is this, plus a bit for each of three modes. */
#define CONTROL		0x08
#define CONTROL_DISPLAY	0x04
#define CONTROL_CURSOR	0x02
#define CONTROL_BLINK	0x01
#define CONTROL_ALL_ON	0x0f

struct trial {
	struct display *display;
	unsigned int controller;
	/* On a single row that is two half rows inside, the column of the second; else 0. */
	unsigned int split;
	struct readings readings;
};

static uint8_t pattern_code(unsigned int n)
{
	return n * PATTERN_STEP + 11;
}

static void set_modes(struct display *display, unsigned int flags)
{
	struct textlcd_mode mode;

	display_ioctl(display, TEXTLCD_GET_MODE, &mode);
	mode.flags = flags;
	display_ioctl(display, TEXTLCD_SET_MODE, &mode);
}

/* Under right-to-left entry the cursor moves as the address counter does. */
static unsigned int find_split(struct display *display)
{
	struct textlcd_position position;
	int32_t cells = LINE_CELLS;

	if (display->info.rows > 1)
		return 0;

	set_modes(display, TEXTLCD_MODE_RIGHT_TO_LEFT);
	display_ioctl(display, TEXTLCD_HOME, NULL);
	display_ioctl(display, TEXTLCD_MOVE_CURSOR, &cells);
	display_ioctl(display, TEXTLCD_GET_CURSOR, &position);

	return position.column == LINE_CELLS ? 0 : position.column;
}

static unsigned int cell_behind(const struct trial *trial, unsigned int line, unsigned int column)
{
	if (!trial->split || column < trial->split)
		return line * LINE_CELLS + column;

	return column < trial->split + LINE_CELLS ? column - trial->split + LINE_CELLS :
						    column - LINE_CELLS;
}

static void read_chip(const struct trial *trial, struct textlcd_chip *chip)
{
	*chip = (struct textlcd_chip){ .controller = trial->controller };
	sleep_seconds(SETTLING_TIME);
	display_ioctl(trial->display, TEXTLCD_READ_CHIP, chip);
}

/* The driver sends only the cells that differ, with an address before each run. */
static void write_and_read(struct trial *trial, enum stage stage)
{
	unsigned int length = trial->display->info.line_length;

	for (unsigned int line = 0; line < TEXTLCD_DDRAM_SIZE / length; line++) {
		struct textlcd_cells cells = {
			.row = 2 * trial->controller + line,
			.count = length,
		};

		for (unsigned int i = 0; i < length; i++)
			cells.codes[i] =
				trial->readings.expected[stage].ddram[cell_behind(trial, line, i)];
		display_ioctl(trial->display, TEXTLCD_WRITE_CELLS, &cells);
	}
	read_chip(trial, &trial->readings.found[stage]);
}

static void plan(struct readings *readings, bool two_lines)
{
	struct textlcd_chip *expected = readings->expected;

	for (unsigned int cell = 0; cell < TEXTLCD_DDRAM_SIZE; cell++) {
		expected[PATTERN].ddram[cell] = pattern_code(cell);
		expected[INVERSE].ddram[cell] = ~pattern_code(cell);
	}

	expected[MARKED] = expected[INVERSE];
	for (unsigned int marker = 0; marker < MARKERS; marker++) {
		readings->markers[marker] = ~pattern_code(TEXTLCD_DDRAM_SIZE + marker);
		expected[MARKED].ddram[cell_at(MARKER_ADDRESS(marker), two_lines)] =
			readings->markers[marker];
	}
}

static void take_readings(struct trial *trial)
{
	struct textlcd_position home = { .row = 2 * trial->controller };
	struct display *display = trial->display;

	trial->readings.eight_bit = display->info.features & TEXTLCD_FEATURE_8BIT_BUS;
	plan(&trial->readings, display->info.rows > 1 || trial->split);

	/*
	 * With a cursor at address 0, which no swap among D0 to D6 changes, each update
	 * ends where the driver expects. So it does not repaint over the markers.
	 */
	display_ioctl(display, TEXTLCD_SET_CURSOR, &home);
	set_modes(display, TEXTLCD_MODE_DISPLAY | TEXTLCD_MODE_CURSOR);
	/* A wire may have been mended since the panel was started. */
	display_ioctl(display, TEXTLCD_RESYNC, NULL);
	sleep_seconds(SETTLING_TIME);

	for (int stage = 0; stage < STAGES; stage++)
		write_and_read(trial, stage);
}

/* Glyph RAM is only compared with what it should hold, so that users keep their glyphs. */
static bool glyphs_are_right(const struct trial *trial)
{
	const struct textlcd_info *info = &trial->display->info;
	const uint8_t *cgram = trial->readings.found[MARKED].cgram;

	for (unsigned int slot = 0; slot < info->glyphs; slot++) {
		struct textlcd_glyph glyph = { .slot = slot };

		display_ioctl(trial->display, TEXTLCD_GET_GLYPH, &glyph);
		for (unsigned int row = 0; row < info->glyph_height; row++)
			if ((cgram[row] & DOT_MASK) != glyph.rows[row])
				return false;
		cgram += info->glyph_height > SLOT_SIZE ? 2 * SLOT_SIZE : SLOT_SIZE;
	}

	return true;
}

static bool all_is_right(const struct trial *trial)
{
	const struct readings *readings = &trial->readings;

	for (int stage = 0; stage < STAGES; stage++)
		if (readings->found[stage].address ||
		    memcmp(readings->found[stage].ddram, readings->expected[stage].ddram,
			   TEXTLCD_DDRAM_SIZE))
			return false;

	return glyphs_are_right(trial);
}

static unsigned int address_after_control(const struct trial *trial, unsigned int control)
{
	struct textlcd_chip chip;

	set_modes(trial->display, (control & CONTROL_DISPLAY ? TEXTLCD_MODE_DISPLAY : 0) |
				  (control & CONTROL_CURSOR ? TEXTLCD_MODE_CURSOR : 0) |
				  (control & CONTROL_BLINK ? TEXTLCD_MODE_BLINK : 0));
	read_chip(trial, &chip);

	return chip.address;
}

/*
 * If one of D0 to D3 is swapped with D6 or D7, display control becomes an instruction
 * that sets an address: itself, less that line's bit. Returns the line, or -1.
 */
static int find_line_that_sets_addresses(const struct trial *trial)
{
	unsigned int lost, control;

	if (!trial->readings.eight_bit)
		return -1;

	lost = address_after_control(trial, CONTROL_ALL_ON) ^ CONTROL_ALL_ON;
	if (!lost || lost > CONTROL || lost & (lost - 1))
		return -1;

	/* Once could be chance. */
	control = CONTROL | (lost == CONTROL ? CONTROL_DISPLAY : lost);

	return address_after_control(trial, control) == (control ^ lost) ? ffs(lost) - 1 : -1;
}

static void report_swap(int first, int second)
{
	printf("D%d (pin %d) and D%d (pin %d) are swapped.\n", first, first + D0_PIN, second,
	       second + D0_PIN);
}

static void report_fault(const struct trial *trial)
{
	const struct readings *readings = &trial->readings;
	uint8_t wrong = find_wrong_bits(readings);
	struct line_pair pair;
	bool high;
	int line;

	if (find_stuck_line(readings, &line, &high)) {
		printf("D%d (pin %d) is stuck %s: look for a break, or a short to %s.\n", line,
		       line + D0_PIN, high ? "high" : "low", high ? "the supply" : "ground");
		return;
	}
	if (find_swapped_lines(readings, &pair)) {
		report_swap(pair.first, pair.second);
		return;
	}

	line = find_line_that_sets_addresses(trial);
	/* With D7 involved, reading would not have begun at the first cell. */
	if (line >= 0 && !wrong)
		report_swap(line, 6);
	else if (line >= 0)
		printf("D%d (pin %d) is swapped with D6 or D7.\n", line, line + D0_PIN);
	else if (!readings->eight_bit && wrong == SECOND_HALF)
		puts("Cannot tell which line is at fault: the panel stays in 8-bit mode.\n"
		     "Most likely D4 and D5 are swapped; if not, try a lower osc_hz.");
	else if (reads_one_value(readings))
		puts("Cannot tell which line is at fault: nothing comes back from the panel.\n"
		     "Check its power, E, R/W and RS, and then each data wire.");
	else
		printf("Cannot tell which line is at fault: %s.\n"
		       "Check each data wire against the overlay's pins, and then RS and R/W.\n",
		       wrong ? "data comes back garbled" : "instructions fail, but data is right");
}

void test_ram(struct display *display)
{
	unsigned int controllers = display->info.features & TEXTLCD_FEATURE_TWO_CONTROLLERS ? 2 : 1;
	struct trial trial = { .display = display };
	struct textlcd_mode modes;
	bool passed = true;

	if (display->info.line_length % LINE_CELLS)
		errx(STATUS_UNSUPPORTED,
		     "the RAM test knows only an HD44780's memory. Try 'lcdctl check'.");
	if (!(display->info.features & TEXTLCD_FEATURE_READ_CHIP))
		errx(STATUS_UNSUPPORTED,
		     "the RAM test needs the overlay's bus_readable. That is only for a\n"
		     "PCF8574 backpack or the header, not for a WS0010, and on the header is\n"
		     "safe only with a 3.3 V panel or a level shifter. Try 'lcdctl check'.");

	display_ioctl(display, TEXTLCD_GET_MODE, &modes);
	trial.split = find_split(display);
	/* The controllers share their data lines, so one fault is enough. */
	for (; passed && trial.controller < controllers; trial.controller++) {
		take_readings(&trial);
		passed = all_is_right(&trial);
		if (!passed && trial.controller)
			puts("Only rows 2 and 3 fail: check their E line, pin_en2.");
		else if (!passed)
			report_fault(&trial);
	}
	display_ioctl(display, TEXTLCD_CLEAR, NULL);
	display_ioctl(display, TEXTLCD_SET_MODE, &modes);

	if (passed && display->saw_io_error)
		puts("Cannot tell which line is at fault: the RAM is right,\n"
		     "but some updates failed. Look for a loose wire, or two swapped ones.");
	if (!passed || display->saw_io_error)
		exit(STATUS_WIRING_FAULT);

	puts("The RAM and the data lines are good.");
}
