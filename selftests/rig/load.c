// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <glob.h>
#include <sched.h>
#include <signal.h>
#include <sys/param.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include "load.h"

#define URGENT_WRITES	40

/*
 * The emulator runs one core at a time, and gives the others next to nothing while
 * the first is busy. Sharing that one is also the harder case for the driver.
 */
void bring_driver_to_first_core(void)
{
	cpu_set_t first;
	glob_t names;

	CPU_ZERO(&first);
	CPU_SET(0, &first);
	glob("/proc/[0-9]*/comm", 0, NULL, &names);
	for (size_t i = 0; i < names.gl_pathc; i++)
		if (!strncmp(read_file(names.gl_pathv[i]), "textlcd/", 8))
			sched_setaffinity(atoi(names.gl_pathv[i] + 6), sizeof(first), &first);
	globfree(&names);
}

/*
 * Each nop takes guest time but almost no host time. If this were inlined, the nops would push
 * a 32-bit caller's constants out of its reach.
 */
static __attribute__((noinline, noreturn)) void spin(void)
{
	for (;;)
		asm volatile(".rept 500; nop; .endr");
}

pid_t start_cpu_hog(void)
{
	pid_t hog;

	bring_driver_to_first_core();
	hog = fork();
	if (hog)
		return hog;

	stay_on_first_core();
	spin();
}

void stop_helper(pid_t helper)
{
	kill(helper, SIGKILL);
	waitpid(helper, NULL, 0);
}

static pid_t start_low_priority_writer(struct display *lcd, int policy)
{
	pid_t writer = fork();
	char frame[MAX_FRAME];

	if (writer)
		return writer;

	if (setpriority(PRIO_PROCESS, 0, 19) ||
	    sched_setscheduler(0, policy, &(struct sched_param){}))
		err(1, "cannot lower the writer's priority");
	for (int i = 0; ; i++) {
		make_frame(frame, lcd->format, FULL, i);
		/* The last cell is the urgent writer's. */
		if (write_bytes(lcd->fd, frame, strlen(frame) - 1))
			errx(1, "invalid run: cannot write to %s", lcd->path);
	}
}

struct cost measure_urgent_writes(struct display *lcd, int policy)
{
	const struct format *format = lcd->format;
	struct cost cost = {};
	pid_t background, hog;

	stay_on_first_core();
	reset_counts(lcd);
	background = start_low_priority_writer(lcd, policy);
	while (counts(lcd)->writes < 100)
		sleep_ms(1);
	hog = start_cpu_hog();
	if (sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 50 }))
		err(1, "SCHED_FIFO");

	for (int i = 0; i < URGENT_WRITES; i++) {
		char cell[] = "\e[99;99H?", digit = '0' + i % 10;
		uint64_t start;
		double ms;

		*strchr(cell, '?') = digit;
		usleep(1000 + 170 * i);
		start = now_ns();
		if (write_text(lcd->fd, cell))
			errx(1, "invalid run: cannot write to %s", lcd->path);
		ms = (now_ns() - start) / 1e6;
		if (code_in_cell(format, panel_state(lcd), format->rows - 1,
				 format->columns - 1) != digit)
			errx(1, "invalid run: %s shows %s", lcd->device, shown(lcd));
		cost.ms += ms / URGENT_WRITES;
		cost.worst_ms = MAX(cost.worst_ms, ms);
	}

	stop_helper(hog);
	stop_helper(background);
	sched_setscheduler(0, SCHED_OTHER, &(struct sched_param){});

	return cost;
}
