// SPDX-License-Identifier: GPL-2.0
/*
 * Work out from the RAM test's readings which data line (D0 to D7) is faulty. A fault garbles
 * instructions as well as data, so the readings can be almost random. A line is therefore reported
 * as faulty only if the readings could not have arisen by chance.
 */

#include <string.h>

#include "check/ramtest.h"

#define BIT(n)	(1U << (n))
/*
 * At least this many distinct bytes must be followed by their neighbour in the test pattern. Fewer
 * could be noise.
 */
#define MIN_PATTERN_MATCHES		24
/* With one data line of a 4-bit bus stuck, the other three can carry 8 values. */
#define VALUES_OF_THREE_DATA_LINES	8

/* Converts a display RAM address to an index into ddram[]. In two-line mode, 0x40 is index 40. */
unsigned int address_to_index(unsigned int address, bool two_line_mode)
{
	if (two_line_mode && address >= SECOND_LINE_ADDRESS)
		return address - SECOND_LINE_ADDRESS + RAM_LINE_CELLS;

	return address;
}

/*
 * Returns a mask of the bits that were ever read back wrong. Only the pattern and its inverse are
 * compared. They are written with few "set address" instructions, so their errors point to the
 * data and not to the addressing. Each marker is written with its own address, so that stage is
 * skipped.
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

/* Which data lines were ever high or low in some bytes, and how many distinct values occurred. */
struct byte_summary {
	uint8_t ever_high;
	uint8_t ever_low;
	unsigned int value_count;
	bool seen[UINT8_MAX + 1];
};

static void add_to_summary(struct byte_summary *summary, const uint8_t *bytes, size_t count,
			   uint8_t data_line_mask)
{
	for (; count; count--, bytes++) {
		summary->ever_high |= *bytes & data_line_mask;
		summary->ever_low |= ~*bytes & data_line_mask;
		if (!summary->seen[*bytes & data_line_mask])
			summary->value_count++;
		summary->seen[*bytes & data_line_mask] = true;
	}
}

/*
 * Returns a mask of the bits to examine. On a 4-bit bus that is only the high nibble, because a
 * controller that is stuck in 8-bit mode sends no low nibble.
 */
static uint8_t data_lines_to_examine(const struct readings *readings)
{
	return readings->eight_bit ? 0xff : 0xf0;
}

static struct byte_summary summarise_readings(const struct readings *readings)
{
	struct byte_summary summary = { 0 };

	for (int stage = 0; stage < STAGE_COUNT; stage++) {
		const struct textlcd_chip *chip = &readings->actual[stage];

		add_to_summary(&summary, chip->ddram, sizeof(chip->ddram),
			       data_lines_to_examine(readings));
		add_to_summary(&summary, chip->cgram, sizeof(chip->cgram),
			       data_lines_to_examine(readings));
	}

	return summary;
}

bool all_readings_are_equal(const struct readings *readings)
{
	return summarise_readings(readings).value_count == 1;
}

/*
 * Returns true if @to can follow or precede @from in the pattern. The true values of the bits in
 * @stuck_lines are unknown, so both values are tried.
 */
static bool are_pattern_neighbours(uint8_t from, uint8_t to, uint8_t stuck_lines)
{
	const uint8_t from_values[] = { from, from ^ stuck_lines };

	for (size_t i = 0; i < ARRAY_SIZE(from_values); i++)
		if (!((uint8_t)((from_values[i] + PATTERN_STEP) ^ to) & ~stuck_lines) ||
		    !((uint8_t)((from_values[i] - PATTERN_STEP) ^ to) & ~stuck_lines))
			return true;

	return false;
}

/*
 * Returns true if the readings contain the pattern, at any address and in either direction. Two
 * neighbours of the pattern may also be two cells apart: if the busy flag is broken, every second
 * read may come too early and return a wrong byte.
 */
static bool readings_contain_pattern(const struct readings *readings, uint8_t stuck_lines)
{
	struct byte_summary matched_bytes = { 0 };

	for (int stage = STAGE_PATTERN; stage <= STAGE_INVERSE; stage++) {
		const uint8_t *ddram = readings->actual[stage].ddram;

		for (int cell = 0; cell + 2 < TEXTLCD_DDRAM_SIZE; cell++)
			if (are_pattern_neighbours(ddram[cell], ddram[cell + 1], stuck_lines) ||
			    are_pattern_neighbours(ddram[cell], ddram[cell + 2], stuck_lines))
				add_to_summary(&matched_bytes, &ddram[cell], 1, UINT8_MAX);
	}

	return matched_bytes.value_count >= MIN_PATTERN_MATCHES;
}

/*
 * Returns true if exactly one data line never changes while the others do. On an 8-bit bus, also
 * require the other lines to carry the test pattern. Swapped lines can put the controller into
 * 4-bit mode by accident, and then a working line can look stuck.
 */
bool find_stuck_line(const struct readings *readings, int *line, bool *high)
{
	struct byte_summary summary = summarise_readings(readings);
	unsigned int changing_lines = summary.ever_high & summary.ever_low;
	unsigned int stuck_lines = data_lines_to_examine(readings) & ~changing_lines;

	if (!is_single_bit(stuck_lines))
		return false;
	if (readings->eight_bit ? !readings_contain_pattern(readings, stuck_lines) :
				  summary.value_count < VALUES_OF_THREE_DATA_LINES)
		return false;

	*line = ffs(stuck_lines) - 1;
	*high = summary.ever_high & stuck_lines;

	return true;
}

static unsigned int swap_bits(unsigned int byte, int a, int b)
{
	return (byte >> a ^ byte >> b) & 1 ? byte ^ BIT(a) ^ BIT(b) : byte;
}

/* Returns true if every marker was read at the address to which swapping @pair would send it. */
static bool markers_match_swap(const struct readings *readings, struct line_pair pair,
			       bool two_line_mode,
			       bool backwards)
{
	for (int marker = 0; marker < MARKER_COUNT; marker++) {
		unsigned int address = swap_bits(MARKER_ADDRESS(marker), pair.first, pair.second);
		unsigned int cell;

		/* On a 4-bit bus, the same two lines also carry the low nibble. */
		if (!readings->eight_bit)
			address = swap_bits(address, pair.first - 4, pair.second - 4);
		cell = address_to_index(address, two_line_mode);
		if (backwards)
			cell = TEXTLCD_DDRAM_SIZE - cell;
		if (readings->actual[STAGE_MARKERS].ddram[cell] != readings->markers[marker])
			return false;
	}

	return true;
}

/*
 * Tries each mode, because the swap may also have corrupted the instructions that select one- or
 * two-line mode and the write direction.
 */
static bool markers_match_swap_in_any_mode(const struct readings *readings, struct line_pair pair)
{
	for (int two_line_mode = 0; two_line_mode <= 1; two_line_mode++)
		for (int backwards = 0; backwards <= 1; backwards++)
			if (markers_match_swap(readings, pair, two_line_mode, backwards))
				return true;

	return false;
}

/*
 * Returns true if exactly one swapped pair of data lines explains where the markers are. Data is
 * swapped once when written and again when read, so it comes back right. An address is only
 * written, so it stays swapped, and two markers change places. D7 cannot be tested with markers,
 * because it is the bit that identifies a "set address" instruction.
 */
bool find_swapped_lines(const struct readings *readings, struct line_pair *pair)
{
	int match_count = 0;

	for (int first = readings->eight_bit ? 0 : 4; first < 7; first++) {
		for (int second = first + 1; second < 7; second++) {
			if (markers_match_swap_in_any_mode(readings,
							   (struct line_pair){ first, second })) {
				*pair = (struct line_pair){ first, second };
				match_count++;
			}
		}
	}

	return match_count == 1;
}
