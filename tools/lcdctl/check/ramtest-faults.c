// SPDX-License-Identifier: GPL-2.0
/*
 * Work out from the RAM test's readings which data line is faulty. A fault garbles
 * instructions as well as data, so the readings can be almost random. A line is blamed only
 * on evidence that random data would not give.
 */

#include <string.h>

#include "check/ramtest.h"

#define BIT(n)	(1U << (n))
/* Require this many different steps of the pattern, to be sure that the data is not noise. */
#define MIN_STEPS		24
/* The number of values that three working lines can carry. */
#define THREE_LINE_VALUES	8

/* Converts a display RAM address to an index, in the order of the address counter. */
unsigned int address_to_index(unsigned int address, bool two_lines)
{
	if (two_lines && address >= SECOND_LINE_ADDRESS)
		return address - SECOND_LINE_ADDRESS + LINE_CELLS;

	return address;
}

/*
 * Returns a mask of the bits that were ever read back wrong. The markers are left out: the two
 * patterns are written in long runs, so a wrong address hardly affects them.
 */
uint8_t find_wrong_bits(const struct readings *readings)
{
	uint8_t wrong_bits = 0;

	for (int stage = STAGE_PATTERN; stage <= STAGE_INVERSE; stage++)
		for (int cell = 0; cell < TEXTLCD_DDRAM_SIZE; cell++)
			wrong_bits |= readings->actual[stage].ddram[cell] ^
				 readings->expected[stage].ddram[cell];

	return wrong_bits;
}

/* A summary of some bytes: which lines were ever high or low, and which values occurred. */
struct levels {
	uint8_t ever_high;
	uint8_t ever_low;
	unsigned int value_count;
	bool seen[UINT8_MAX + 1];
};

static void record_levels(struct levels *levels, const uint8_t *bytes, size_t count, uint8_t lines)
{
	for (; count; count--, bytes++) {
		levels->ever_high |= *bytes & lines;
		levels->ever_low |= ~*bytes & lines;
		if (!levels->seen[*bytes & lines])
			levels->value_count++;
		levels->seen[*bytes & lines] = true;
	}
}

/*
 * Returns a mask of the bits to examine. On a 4-bit bus that is only the high nibble, because a
 * controller that is stuck in 8-bit mode sends no low nibble.
 */
static uint8_t wired_lines(const struct readings *readings)
{
	return readings->eight_bit ? 0xff : 0xf0;
}

static struct levels survey_levels(const struct readings *readings)
{
	struct levels levels = { 0 };

	for (int stage = 0; stage < STAGE_COUNT; stage++) {
		const struct textlcd_chip *chip = &readings->actual[stage];

		record_levels(&levels, chip->ddram, sizeof(chip->ddram), wired_lines(readings));
		record_levels(&levels, chip->cgram, sizeof(chip->cgram), wired_lines(readings));
	}

	return levels;
}

bool reads_one_value(const struct readings *readings)
{
	return survey_levels(readings).value_count == 1;
}

/* Returns true if @to can follow or precede @from in the pattern, ignoring @stuck_lines. */
static bool is_step(uint8_t from, uint8_t to, uint8_t stuck_lines)
{
	const uint8_t starts[] = { from, from ^ stuck_lines };

	for (size_t i = 0; i < ARRAY_SIZE(starts); i++)
		if (!((uint8_t)((starts[i] + PATTERN_STEP) ^ to) & ~stuck_lines) ||
		    !((uint8_t)((starts[i] - PATTERN_STEP) ^ to) & ~stuck_lines))
			return true;

	return false;
}

/*
 * Returns true if the readings contain the pattern, at any address and in either direction. A
 * step may also skip a cell, because every other read can come too early if the busy flag is
 * broken.
 */
static bool pattern_came_back(const struct readings *readings, uint8_t stuck_lines)
{
	struct levels steps = { 0 };

	for (int stage = STAGE_PATTERN; stage <= STAGE_INVERSE; stage++) {
		const uint8_t *ddram = readings->actual[stage].ddram;

		for (int cell = 0; cell + 2 < TEXTLCD_DDRAM_SIZE; cell++)
			if (is_step(ddram[cell], ddram[cell + 1], stuck_lines) ||
			    is_step(ddram[cell], ddram[cell + 2], stuck_lines))
				record_levels(&steps, &ddram[cell], 1, UINT8_MAX);
	}

	return steps.value_count >= MIN_STEPS;
}

/*
 * Returns true if exactly one line never changes while the others carry data. On an 8-bit bus
 * that data must be the pattern, because swapped lines can select 4-bit mode, in which a good
 * line may never change either.
 */
bool find_stuck_line(const struct readings *readings, int *line, bool *high)
{
	struct levels levels = survey_levels(readings);
	unsigned int stuck_lines = wired_lines(readings) & ~(levels.ever_high & levels.ever_low);

	if (!is_single_bit(stuck_lines))
		return false;
	if (readings->eight_bit ? !pattern_came_back(readings, stuck_lines) :
				  levels.value_count < THREE_LINE_VALUES)
		return false;

	*line = ffs(stuck_lines) - 1;
	*high = levels.ever_high & stuck_lines;

	return true;
}

static unsigned int swap_bits(unsigned int byte, int a, int b)
{
	return (byte >> a ^ byte >> b) & 1 ? byte ^ BIT(a) ^ BIT(b) : byte;
}

/* Returns true if every marker was read at the address to which swapping @pair would send it. */
static bool markers_fit(const struct readings *readings, struct line_pair pair, bool two_lines,
			bool backwards)
{
	for (int marker = 0; marker < MARKER_COUNT; marker++) {
		unsigned int address = swap_bits(MARKER_ADDRESS(marker), pair.first, pair.second);
		unsigned int cell;

		/* On a 4-bit bus, the same two lines also carry the low nibble. */
		if (!readings->eight_bit)
			address = swap_bits(address, pair.first - 4, pair.second - 4);
		cell = address_to_index(address, two_lines);
		if (backwards)
			cell = TEXTLCD_DDRAM_SIZE - cell;
		if (readings->actual[STAGE_MARKERS].ddram[cell] != readings->markers[marker])
			return false;
	}

	return true;
}

/* Tries every mode, as the swap may also have garbled the line count and the write direction. */
static bool markers_fit_any_mode(const struct readings *readings, struct line_pair pair)
{
	for (int two_lines = 0; two_lines <= 1; two_lines++)
		for (int backwards = 0; backwards <= 1; backwards++)
			if (markers_fit(readings, pair, two_lines, backwards))
				return true;

	return false;
}

/*
 * Returns true if exactly one swapped pair of lines explains where the markers are. Data crosses
 * swapped lines twice and so comes back right, but an address crosses them only once, so two
 * markers change places. D7 cannot be tested this way, because it is the bit that marks a "set
 * address" instruction.
 */
bool find_swapped_lines(const struct readings *readings, struct line_pair *pair)
{
	int match_count = 0;

	for (int first = readings->eight_bit ? 0 : 4; first < 7; first++) {
		for (int second = first + 1; second < 7; second++) {
			if (markers_fit_any_mode(readings, (struct line_pair){ first, second })) {
				*pair = (struct line_pair){ first, second };
				match_count++;
			}
		}
	}

	return match_count == 1;
}
