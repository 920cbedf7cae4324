/* SPDX-License-Identifier: GPL-2.0 */
/* Timing frames, for the benchmark. Documentation/performance.rst has the method. */
#ifndef MEASURE_H
#define MEASURE_H

#include "rig.h"

#define MAX_FRAME	(3 + PANEL_MAX_ROWS * (PANEL_MAX_COLUMNS + 1))

/* The slowest panel whose clear the kernel's driver waits for. */
#define SLOW_PANEL	((struct sim_setup){ .model = SIM_S6A0070, .start = SIM_WARM_8BIT })

/* CLOCK is the dashboard at one frame a second, so that each includes a check of the power. */
enum frame_kind { FULL, DASHBOARD, CLOCK };

/* Each is the mean over the frames, except worst_ms. */
struct cost {
	double ms;
	double worst_ms;
	double processor_ms;
	double i2c_clocks;
};

void stay_on_first_core(void);
uint64_t processor_ns(void);
unsigned int i2c_clocks(struct display *lcd);
void make_frame(char *frame, const struct format *format, enum frame_kind kind, int number);
void require_shown(struct display *lcd, const char *frame);
void finish_run(void);
struct cost measure_frames(struct display *lcd, enum frame_kind kind, int frames);
struct cost measure_cost(struct display *lcd, enum frame_kind kind);
const char *met_or_missed(bool met);
void print_figure(const char *what, double figure, const char *unit);
void print_with_target(const char *what, double figure, const char *unit, double limit);

#endif
