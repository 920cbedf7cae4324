// SPDX-License-Identifier: GPL-2.0
/*
 * From readings to a faulty line. A fault garbles instructions as well as data, so
 * readings can be wild: each finding needs evidence that noise does not give.
 */

#include <string.h>

#include "check/ramtest.h"

#define BIT(n)	(1U << (n))
/* How many different steps of the pattern show that data, and not noise, came back. */
#define LEAST_STEPS		24
/* All that three lines can carry. */
#define THREE_LINE_VALUES	8

/* The place of a display RAM address in the order in which the counter runs. */
unsigned int cell_at(unsigned int address, bool two_lines)
{
	return two_lines && address >= SECOND_LINE ? address - SECOND_LINE + LINE_CELLS : address;
}

/* In the two patterns, which are written in runs and so hardly depend on addresses. */
uint8_t find_wrong_bits(const struct readings *readings)
{
	uint8_t wrong = 0;

	for (int stage = PATTERN; stage <= INVERSE; stage++)
		for (int cell = 0; cell < TEXTLCD_DDRAM_SIZE; cell++)
			wrong |= readings->found[stage].ddram[cell] ^
				 readings->expected[stage].ddram[cell];

	return wrong;
}

struct levels {
	uint8_t ever_high;
	uint8_t ever_low;
	unsigned int values;
	bool seen[UINT8_MAX + 1];
};

static void note_levels(struct levels *levels, const uint8_t *bytes, size_t count, uint8_t lines)
{
	for (; count; count--, bytes++) {
		levels->ever_high |= *bytes & lines;
		levels->ever_low |= ~*bytes & lines;
		levels->values += !levels->seen[*bytes & lines];
		levels->seen[*bytes & lines] = true;
	}
}

/* Only a byte's first half: a panel left in 8-bit mode is too busy to send the second. */
static uint8_t wired_lines(const struct readings *readings)
{
	return readings->eight_bit ? 0xff : 0xf0;
}

static struct levels survey(const struct readings *readings)
{
	struct levels levels = { 0 };

	for (int stage = 0; stage < STAGES; stage++) {
		const struct textlcd_chip *chip = &readings->found[stage];

		note_levels(&levels, chip->ddram, sizeof(chip->ddram), wired_lines(readings));
		note_levels(&levels, chip->cgram, sizeof(chip->cgram), wired_lines(readings));
	}

	return levels;
}

bool reads_one_value(const struct readings *readings)
{
	return survey(readings).values == 1;
}

static bool is_step(uint8_t from, uint8_t to, uint8_t still)
{
	const uint8_t starts[] = { from, from ^ still };

	for (size_t i = 0; i < ARRAY_SIZE(starts); i++)
		if (!((uint8_t)((starts[i] + PATTERN_STEP) ^ to) & ~still) ||
		    !((uint8_t)((starts[i] - PATTERN_STEP) ^ to) & ~still))
			return true;

	return false;
}

/*
 * Wherever and in whichever direction it was stored. Without a busy flag every other
 * read may come too early, so a step may also skip a cell.
 */
static bool pattern_came_back(const struct readings *readings, uint8_t still)
{
	struct levels steps = { 0 };

	for (int stage = PATTERN; stage <= INVERSE; stage++) {
		const uint8_t *ddram = readings->found[stage].ddram;

		for (int cell = 0; cell + 2 < TEXTLCD_DDRAM_SIZE; cell++)
			if (is_step(ddram[cell], ddram[cell + 1], still) ||
			    is_step(ddram[cell], ddram[cell + 2], still))
				note_levels(&steps, &ddram[cell], 1, UINT8_MAX);
	}

	return steps.values >= LEAST_STEPS;
}

/*
 * One line never changes, while the others carry data. On eight lines that must be
 * the pattern: a swap can put the panel in 4-bit mode, where a good line may lie still.
 */
bool find_stuck_line(const struct readings *readings, int *line, bool *high)
{
	struct levels levels = survey(readings);
	unsigned int still = wired_lines(readings) & ~(levels.ever_high & levels.ever_low);

	if (!still || still & (still - 1))
		return false;
	if (readings->eight_bit ? !pattern_came_back(readings, still) :
				  levels.values < THREE_LINE_VALUES)
		return false;

	*line = ffs(still) - 1;
	*high = levels.ever_high & still;

	return true;
}

static unsigned int swap_bits(unsigned int byte, int a, int b)
{
	return (byte >> a ^ byte >> b) & 1 ? byte ^ BIT(a) ^ BIT(b) : byte;
}

static bool markers_fit(const struct readings *readings, struct line_pair pair, bool two_lines,
			bool backwards)
{
	for (int marker = 0; marker < MARKERS; marker++) {
		unsigned int address = swap_bits(MARKER_ADDRESS(marker), pair.first, pair.second);
		unsigned int cell;

		if (!readings->eight_bit)
			address = swap_bits(address, pair.first - 4, pair.second - 4);
		cell = cell_at(address, two_lines);
		if (backwards)
			cell = TEXTLCD_DDRAM_SIZE - cell;
		if (readings->found[MARKED].ddram[cell] != readings->markers[marker])
			return false;
	}

	return true;
}

/* The swap may also have garbled the line count and the counter's direction. */
static bool markers_fit_any_mode(const struct readings *readings, struct line_pair pair)
{
	return markers_fit(readings, pair, true, false) ||
	       markers_fit(readings, pair, true, true) ||
	       markers_fit(readings, pair, false, false) ||
	       markers_fit(readings, pair, false, true);
}

/*
 * Data crosses a swap twice and comes back right, but an address crosses it once, so
 * markers land in each other's places. Not so with D7, which makes a byte an address.
 */
bool find_swapped_lines(const struct readings *readings, struct line_pair *pair)
{
	int fitting = 0;

	for (int first = readings->eight_bit ? 0 : 4; first < 7; first++) {
		for (int second = first + 1; second < 7; second++) {
			if (markers_fit_any_mode(readings, (struct line_pair){ first, second })) {
				*pair = (struct line_pair){ first, second };
				fitting++;
			}
		}
	}

	return fitting == 1;
}
