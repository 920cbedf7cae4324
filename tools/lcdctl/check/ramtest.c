// SPDX-License-Identifier: GPL-2.0
/* check ram: write patterns to a controller's RAM, read them back, and report any fault. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "check/ramtest.h"

#define PATTERN_START	11
/* The five dots in a row of a glyph. */
#define DOT_MASK	0x1f
/* Bytes of glyph RAM for each slot, with the 5x8 font. */
#define SLOT_SIZE	8
#define LOW_NIBBLE	0x0f
/* The pin number of D0 on the standard connector. */
#define D0_PIN		7
/* Wait this long before reading: a garbled byte may act as "clear", which takes up to 20 ms. */
#define SETTLE_SECONDS	0.025

/* The controller's "display control" instruction, and its three mode bits. */
#define CONTROL_OPCODE	0x08
#define CONTROL_DISPLAY	0x04
#define CONTROL_CURSOR	0x02
#define CONTROL_BLINK	0x01
#define CONTROL_ALL_ON	0x0f

struct ram_test {
	struct display *display;
	unsigned int controller;
	/* The column where the second half of a split row starts, or 0. See find_split_column(). */
	unsigned int split_column;
	struct readings readings;
};

static uint8_t pattern_code(unsigned int n)
{
	return n * PATTERN_STEP + PATTERN_START;
}

static void set_modes(struct display *display, unsigned int flags)
{
	struct textlcd_mode mode;

	display_ioctl(display, TEXTLCD_GET_MODE, &mode);
	mode.flags = flags;
	display_ioctl(display, TEXTLCD_SET_MODE, &mode);
}

/*
 * Some one-row displays are "split": the row's two halves show the two lines of display RAM.
 * Returns the column where the second half starts, or 0 if the row is not split. In right-to-left
 * mode the cursor follows the controller's address counter, so moving it by 40 cells takes it to
 * the start of the second line of RAM.
 */
static unsigned int find_split_column(struct display *display)
{
	struct textlcd_position position;
	int32_t cells = RAM_LINE_CELLS;

	if (display->info.rows > 1)
		return 0;

	set_modes(display, TEXTLCD_MODE_RIGHT_TO_LEFT);
	display_ioctl(display, TEXTLCD_HOME, NULL);
	display_ioctl(display, TEXTLCD_MOVE_CURSOR, &cells);
	display_ioctl(display, TEXTLCD_GET_CURSOR, &position);

	return position.column == RAM_LINE_CELLS ? 0 : position.column;
}

/*
 * Converts a column of the screen to an index into display RAM. On a split row, the 40 columns
 * from @test->split_column are the second line of RAM, and the other columns are the first.
 */
static unsigned int column_to_index(const struct ram_test *test, unsigned int ram_line,
				    unsigned int column)
{
	if (!test->split_column || column < test->split_column)
		return ram_line * RAM_LINE_CELLS + column;
	if (column < test->split_column + RAM_LINE_CELLS)
		return column - test->split_column + RAM_LINE_CELLS;

	return column - RAM_LINE_CELLS;
}

static void read_controller(const struct ram_test *test, struct textlcd_chip *chip)
{
	*chip = (struct textlcd_chip){ .controller = test->controller };
	sleep_seconds(SETTLE_SECONDS);
	display_ioctl(test->display, TEXTLCD_READ_CHIP, chip);
}

/*
 * Writes the RAM contents of @stage to the display, and reads the RAM back. The driver sends only
 * the cells that have changed, so each marker gets its own "set address" instruction.
 */
static void write_and_read(struct ram_test *test, enum stage stage)
{
	const uint8_t *ddram = test->readings.expected[stage].ddram;
	unsigned int length = test->display->info.line_length;

	for (unsigned int ram_line = 0; ram_line < TEXTLCD_DDRAM_SIZE / length; ram_line++) {
		struct textlcd_cells cells = {
			.row = 2 * test->controller + ram_line,
			.count = length,
		};

		for (unsigned int i = 0; i < length; i++)
			cells.codes[i] = ddram[column_to_index(test, ram_line, i)];
		display_ioctl(test->display, TEXTLCD_WRITE_CELLS, &cells);
	}
	read_controller(test, &test->readings.actual[stage]);
}

static void fill_expected_ram(struct readings *readings, bool two_line_mode)
{
	struct textlcd_chip *expected = readings->expected;

	for (unsigned int cell = 0; cell < TEXTLCD_DDRAM_SIZE; cell++) {
		expected[STAGE_PATTERN].ddram[cell] = pattern_code(cell);
		expected[STAGE_INVERSE].ddram[cell] = ~pattern_code(cell);
	}

	expected[STAGE_MARKERS] = expected[STAGE_INVERSE];
	for (unsigned int marker = 0; marker < MARKER_COUNT; marker++) {
		readings->markers[marker] = ~pattern_code(TEXTLCD_DDRAM_SIZE + marker);
		expected[STAGE_MARKERS].ddram[address_to_index(MARKER_ADDRESS(marker),
							       two_line_mode)] =
			readings->markers[marker];
	}
}

static void take_readings(struct ram_test *test)
{
	struct textlcd_position home = { .row = 2 * test->controller };
	struct display *display = test->display;

	test->readings.eight_bit = display->info.features & TEXTLCD_FEATURE_8BIT_BUS;
	fill_expected_ram(&test->readings, display->info.rows > 1 || test->split_column);

	/*
	 * After an update, the driver checks the controller's address counter and redraws the
	 * screen if it is wrong, which would overwrite the markers. So end each update at address
	 * 0, by keeping the cursor there: no swap among D0 to D6 changes that address.
	 */
	display_ioctl(display, TEXTLCD_SET_CURSOR, &home);
	set_modes(display, TEXTLCD_MODE_DISPLAY | TEXTLCD_MODE_CURSOR);
	/* Initialise the controller again, in case the user has just repaired a wire. */
	display_ioctl(display, TEXTLCD_RESYNC, NULL);
	sleep_seconds(SETTLE_SECONDS);

	for (int stage = 0; stage < STAGE_COUNT; stage++)
		write_and_read(test, stage);
}

/* Compares glyph RAM with the driver's copy. Nothing is written, so the user's glyphs survive. */
static bool glyph_ram_matches(const struct ram_test *test)
{
	const struct textlcd_info *info = &test->display->info;
	const uint8_t *cgram = test->readings.actual[STAGE_MARKERS].cgram;

	for (unsigned int slot = 0; slot < info->glyphs; slot++) {
		struct textlcd_glyph glyph = { .slot = slot };

		display_ioctl(test->display, TEXTLCD_GET_GLYPH, &glyph);
		for (unsigned int row = 0; row < info->glyph_height; row++)
			if ((cgram[row] & DOT_MASK) != glyph.rows[row])
				return false;
		cgram += info->glyph_height > SLOT_SIZE ? 2 * SLOT_SIZE : SLOT_SIZE;
	}

	return true;
}

static bool ram_matches(const struct ram_test *test)
{
	const struct readings *readings = &test->readings;

	for (int stage = 0; stage < STAGE_COUNT; stage++)
		if (readings->actual[stage].address ||
		    memcmp(readings->actual[stage].ddram, readings->expected[stage].ddram,
			   TEXTLCD_DDRAM_SIZE))
			return false;

	return glyph_ram_matches(test);
}

/* Makes the driver send a "display control" instruction, and returns the address counter. */
static unsigned int address_after_display_control(const struct ram_test *test, unsigned int control)
{
	struct textlcd_chip chip;

	set_modes(test->display, (control & CONTROL_DISPLAY ? TEXTLCD_MODE_DISPLAY : 0) |
				  (control & CONTROL_CURSOR ? TEXTLCD_MODE_CURSOR : 0) |
				  (control & CONTROL_BLINK ? TEXTLCD_MODE_BLINK : 0));
	read_controller(test, &chip);

	return chip.address;
}

/*
 * Returns which of D0 to D3 is swapped with D6 or D7, or -1. If a "display control" instruction
 * has that line's bit set, the swap moves the bit to D6 or D7, which makes it a "set address"
 * instruction. The address counter then holds the remaining bits, and so reveals the bit that was
 * lost.
 */
static int find_line_swapped_with_d6_or_d7(const struct ram_test *test)
{
	unsigned int lost_bit, control;

	if (!test->readings.eight_bit)
		return -1;

	lost_bit = address_after_display_control(test, CONTROL_ALL_ON) ^ CONTROL_ALL_ON;
	if (lost_bit > CONTROL_OPCODE || !is_single_bit(lost_bit))
		return -1;

	/* One match could be chance, so confirm it with another instruction. */
	control = CONTROL_OPCODE | (lost_bit == CONTROL_OPCODE ? CONTROL_DISPLAY : lost_bit);
	if (address_after_display_control(test, control) != (control ^ lost_bit))
		return -1;

	return ffs(lost_bit) - 1;
}

static void report_swap(int first, int second)
{
	printf("D%d (pin %d) and D%d (pin %d) are swapped.\n", first, first + D0_PIN, second,
	       second + D0_PIN);
}

static void report_fault(const struct ram_test *test)
{
	const struct readings *readings = &test->readings;
	uint8_t wrong_bits = find_wrong_bits(readings);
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

	line = find_line_swapped_with_d6_or_d7(test);
	/* A swap with D7 makes reads start at a wrong cell. So if the data is right, it is D6. */
	if (line >= 0 && !wrong_bits)
		report_swap(line, 6);
	else if (line >= 0)
		printf("D%d (pin %d) is swapped with D6 or D7.\n", line, line + D0_PIN);
	else if (!readings->eight_bit && wrong_bits == LOW_NIBBLE)
		puts("Cannot tell which line is at fault: the display stays in 8-bit mode.\n"
		     "Most likely D4 and D5 are swapped; if not, try a lower osc_hz.");
	else if (all_readings_are_equal(readings))
		puts("Cannot tell which line is at fault: nothing comes back from the display.\n"
		     "Check its power, E, R/W and RS, and then each data wire.");
	else
		printf("Cannot tell which line is at fault: %s.\n"
		       "Check each data wire against config.txt, and then RS and R/W.\n",
		       wrong_bits ? "data comes back garbled" :
				    "instructions fail, but data is right");
}

void test_ram(struct display *display)
{
	bool has_two_controllers = display->info.features & TEXTLCD_FEATURE_TWO_CONTROLLERS;
	unsigned int controller_count = has_two_controllers ? 2 : 1;
	struct ram_test test = { .display = display };
	struct textlcd_mode modes;
	bool passed = true;

	if (display->info.line_length % RAM_LINE_CELLS)
		errx(STATUS_UNSUPPORTED,
		     "the RAM test works only on an HD44780. Try 'lcdctl check'.");
	if (!(display->info.features & TEXTLCD_FEATURE_READ_CHIP))
		errx(STATUS_UNSUPPORTED,
		     "the RAM test needs bus_readable on the display's line in config.txt.\n"
		     "That works with a PCF8574 backpack or on GPIO pins, but not on a WS0010.\n"
		     "On GPIO pins it is safe only with a 3.3 V display or a level shifter.\n"
		     "Try 'lcdctl check' instead.");

	display_ioctl(display, TEXTLCD_GET_MODE, &modes);
	test.split_column = find_split_column(display);
	/* Stop at the first controller that fails, because both use the same data lines. */
	for (; passed && test.controller < controller_count; test.controller++) {
		take_readings(&test);
		passed = ram_matches(&test);
		if (!passed && test.controller)
			puts("Only the bottom two rows fail: check their E wire, and pin_en2.");
		else if (!passed)
			report_fault(&test);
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
