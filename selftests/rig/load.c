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
 * Pin the driver's threads to core 0. The emulator runs one core at a time, and the other cores
 * get almost no time while core 0 is busy. Sharing a core is also the harder case for the driver.
 */
void bring_driver_to_first_core(void)
{
	cpu_set_t first_core;
	glob_t comm_paths;

	CPU_ZERO(&first_core);
	CPU_SET(0, &first_core);
	glob("/proc/[0-9]*/comm", 0, NULL, &comm_paths);
	for (size_t i = 0; i < comm_paths.gl_pathc; i++)
		if (!strncmp(read_file(comm_paths.gl_pathv[i]), "textlcd/", 8))
			sched_setaffinity(atoi(comm_paths.gl_pathv[i] + strlen("/proc/")),
					  sizeof(first_core), &first_core);
	globfree(&comm_paths);
}

/*
 * Loop over nops, which take emulated time but almost no host time. Do not inline this: on 32-bit
 * ARM, the nops would push the caller's literal pool out of range.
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

void kill_and_wait(pid_t pid)
{
	kill(pid, SIGKILL);
	waitpid(pid, NULL, 0);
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
		/* Leave out the last cell, which the urgent writer uses. */
		if (write_bytes(lcd->fd, frame, strlen(frame) - 1))
			errx(1, "invalid run: cannot write to %s", lcd->path);
	}
}

struct cost measure_urgent_writes(struct display *lcd, int policy)
{
	const struct format *format = lcd->format;
	struct cost cost = {};
	pid_t background_writer, hog;

	stay_on_first_core();
	reset_counts(lcd);
	background_writer = start_low_priority_writer(lcd, policy);
	while (counts(lcd)->writes < 100)
		sleep_ms(1);
	hog = start_cpu_hog();
	if (sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 50 }))
		err(1, "SCHED_FIFO");

	for (int i = 0; i < URGENT_WRITES; i++) {
		char cell_update[] = "\e[99;99H?", digit = '0' + i % 10;
		uint64_t start;
		double ms;

		*strchr(cell_update, '?') = digit;
		/* Vary the pause, to interrupt the background writer at different points. */
		usleep(1000 + 170 * i);
		start = now_ns();
		if (write_text(lcd->fd, cell_update))
			errx(1, "invalid run: cannot write to %s", lcd->path);
		ms = (now_ns() - start) / 1e6;
		if (code_in_cell(format, panel_state(lcd), format->rows - 1,
				 format->columns - 1) != digit)
			errx(1, "invalid run: %s shows %s", lcd->device, shown(lcd));
		cost.ms += ms / URGENT_WRITES;
		cost.worst_ms = MAX(cost.worst_ms, ms);
	}

	kill_and_wait(hog);
	kill_and_wait(background_writer);
	sched_setscheduler(0, SCHED_OTHER, &(struct sched_param){});

	return cost;
}
