/* SPDX-License-Identifier: GPL-2.0 */
/* The RAM test: ramtest.c takes the readings, and ramtest-faults.c interprets them. */
#ifndef LCDCTL_RAMTEST_H
#define LCDCTL_RAMTEST_H

#include <stdint.h>

#include "display/display.h"

/* In two-line mode: the cells in a line, and the address at which the second begins. */
#define LINE_CELLS	(TEXTLCD_DDRAM_SIZE / 2)
#define SECOND_LINE	0x40

/* The difference between successive codes of a pattern. It is odd, so no code repeats. */
#define PATTERN_STEP	37

/*
 * Markers test the addresses. Each is a single code, written to an address in which only one
 * of the bits 1 to 6 is set.
 */
#define MARKERS			6
#define MARKER_ADDRESS(marker)	(2U << (marker))

/* What is in display RAM at each reading. */
enum stage {
	PATTERN,
	INVERSE,
	MARKED,
	STAGES
};

struct readings {
	bool eight_bit;
	uint8_t markers[MARKERS];
	/* For each stage: what the controller should hold, and what came back. */
	struct textlcd_chip expected[STAGES];
	struct textlcd_chip found[STAGES];
};

/* Data lines are numbered as on the display, so a 4-bit bus has lines 4 to 7. */
struct line_pair {
	int first;
	int second;
};

/* ramtest.c */
void test_ram(struct display *display);

/* ramtest-faults.c */
unsigned int cell_at(unsigned int address, bool two_lines);
uint8_t find_wrong_bits(const struct readings *readings);
bool reads_one_value(const struct readings *readings);
bool find_stuck_line(const struct readings *readings, int *line, bool *high);
bool find_swapped_lines(const struct readings *readings, struct line_pair *pair);

#endif
