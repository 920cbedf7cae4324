/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Time frames, for the benchmark. A frame is one write() with the text of the whole display.
 * Documentation/performance.rst describes the method.
 */
#ifndef MEASURE_H
#define MEASURE_H

#include "rig.h"

/* Room for "\e[H", and for each row with its newline or the final NUL. */
#define MAX_FRAME	(3 + PANEL_MAX_ROWS * (PANEL_MAX_COLUMNS + 1))

/* The slowest panel that works with Linux's hd44780 driver, which waits 2 ms for a clear. */
#define SLOW_PANEL	((struct sim_setup){ .model = SIM_S6A0070, .start = SIM_WARM_8BIT })

enum frame_kind {
	FULL,		/* every cell changes */
	DASHBOARD,	/* only a two-digit counter changes */
	CLOCK,		/* DASHBOARD once a second, so each frame includes a power-loss check */
};

/* The cost of one frame. Every field except worst_ms is a mean. */
struct cost {
	double ms;
	double worst_ms;
	double processor_ms;
	double i2c_clocks;
};

void stay_on_first_core(void);
uint64_t processor_ns(void);
unsigned int i2c_clocks(struct display *lcd);
void make_frame(char *frame, const struct format *format, enum frame_kind kind, int index);
void require_shown(struct display *lcd, const char *frame);
void detach_all_or_exit(void);
struct cost measure_frames(struct display *lcd, enum frame_kind kind, int frames);
struct cost measure_cost(struct display *lcd, enum frame_kind kind);
const char *met_or_missed(bool met);
void print_figure(const char *what, double figure, const char *unit);
void print_with_target(const char *what, double figure, const char *unit, double limit);

#endif
