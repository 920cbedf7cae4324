/* SPDX-License-Identifier: GPL-2.0 */
/* The RAM test: ramtest.c takes the readings, and ramtest-faults.c interprets them. */
#ifndef LCDCTL_RAMTEST_H
#define LCDCTL_RAMTEST_H

#include <stdint.h>

#include "display/display.h"

/* In two-line mode: the number of cells in a line of RAM, and the address of the second line. */
#define RAM_LINE_CELLS		(TEXTLCD_DDRAM_SIZE / 2)
#define SECOND_LINE_ADDRESS	0x40

/* Each byte of the test pattern is the previous byte plus this. It is odd, so no byte repeats. */
#define PATTERN_STEP	37

/*
 * Markers test the addressing. Each marker is one character code, written to an address that has
 * exactly one of bits 1 to 6 set. If two data lines are swapped, their markers change places.
 */
#define MARKER_COUNT		6
#define MARKER_ADDRESS(marker)	(2U << (marker))

/*
 * The test fills display RAM and reads it back three times, or "stages": with a pattern, with the
 * pattern's inverse, and with the inverse plus the markers.
 */
enum stage {
	STAGE_PATTERN,
	STAGE_INVERSE,
	STAGE_MARKERS,
	STAGE_COUNT
};

struct readings {
	bool eight_bit;
	uint8_t markers[MARKER_COUNT];
	/* For each stage: what the controller should hold, and what was read back. */
	struct textlcd_chip expected[STAGE_COUNT];
	struct textlcd_chip actual[STAGE_COUNT];
};

/* Data lines are numbered as on the display, so a 4-bit bus has lines 4 to 7. */
struct line_pair {
	int first;
	int second;
};

static inline bool is_single_bit(unsigned int mask)
{
	return mask && !(mask & (mask - 1));
}

/* ramtest.c */
void test_ram(struct display *display);

/* ramtest-faults.c */
unsigned int address_to_index(unsigned int address, bool two_line_mode);
uint8_t find_wrong_bits(const struct readings *readings);
bool all_readings_are_equal(const struct readings *readings);
bool find_stuck_line(const struct readings *readings, int *line, bool *high);
bool find_swapped_lines(const struct readings *readings, struct line_pair *pair);

#endif
