// SPDX-License-Identifier: GPL-2.0
/* The benchmark's worst cases. With $COARSE, those of a boot without high-resolution timers. */

#include <sched.h>

#include "rig/urgent.h"

#define LOADED_FRAMES	12

static void report_spread(const char *what, struct cost cost, double limit)
{
	printf("%-46s %7.3f ms, worst %7.3f", what, cost.ms, cost.worst_ms);
	if (limit)
		printf(" (under %g, %s)", limit, met_or_missed(cost.worst_ms < limit));
	printf("\n");
}

static struct display *on_gpio(void)
{
	return attach_with("gpio4.20x4", SLOW_PANEL);
}

int main(void)
{
	struct display *lcd;
	pid_t hog;

	stay_on_first_core();
	if (getenv("COARSE")) {
		report_spread("A full frame with highres=off", measure_cost(on_gpio(), FULL), 6.5);
		return 0;
	}

	printf("\n");
	report_spread("A full frame, idle machine", measure_cost(on_gpio(), FULL), 0);
	lcd = on_gpio();
	hog = start_cpu_hog();
	report_spread("A full frame, on one core with a hog",
		      measure_frames(lcd, FULL, LOADED_FRAMES), 0);
	stop_helper(hog);

	report_spread("An urgent cell beside a nice 19 writer",
		      measure_urgent_writes(on_gpio(), SCHED_OTHER), 11);
	finish_run();
	report_spread("An urgent cell beside a SCHED_IDLE writer",
		      measure_urgent_writes(on_gpio(), SCHED_IDLE), 11);
	finish_run();

	return 0;
}
