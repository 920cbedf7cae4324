// SPDX-License-Identifier: GPL-2.0
/*
 * Measure worst-case times under load. A full frame changes every cell, and an urgent cell is one
 * cell that a SCHED_FIFO task writes. run.sh runs this program a second time, with highres=off and
 * $NO_HIGHRES_TIMERS, to time a frame without high-resolution timers.
 */

#include <sched.h>

#include "rig/load.h"

#define LOADED_FRAMES	12

/* A @limit_ms of 0 means that the figure has no target. */
static void print_mean_and_worst(const char *title, struct cost cost, double limit_ms)
{
	printf("%-46s %7.3f ms, worst %7.3f", title, cost.ms, cost.worst_ms);
	if (limit_ms)
		printf(" (under %g, %s)", limit_ms, met_or_missed(cost.worst_ms < limit_ms));
	printf("\n");
}

static struct display *attach_gpio(void)
{
	return attach_with("gpio4.20x4", SLOW_PANEL);
}

int main(void)
{
	struct display *lcd;
	pid_t hog;

	stay_on_first_core();
	if (getenv("NO_HIGHRES_TIMERS")) {
		print_mean_and_worst("A full frame with highres=off",
				     measure_cost(attach_gpio(), FULL), 6.5);
		return 0;
	}

	printf("\n");
	print_mean_and_worst("A full frame, idle machine", measure_cost(attach_gpio(), FULL), 0);
	lcd = attach_gpio();
	hog = start_cpu_hog();
	print_mean_and_worst("A full frame, on one core with a CPU hog",
			     measure_frames(lcd, FULL, LOADED_FRAMES), 0);
	kill_and_wait(hog);

	print_mean_and_worst("An urgent cell beside a nice 19 writer",
			     measure_urgent_writes(attach_gpio(), SCHED_OTHER), 11);
	detach_all_or_exit();
	print_mean_and_worst("An urgent cell beside a SCHED_IDLE writer",
			     measure_urgent_writes(attach_gpio(), SCHED_IDLE), 11);
	detach_all_or_exit();

	return 0;
}
