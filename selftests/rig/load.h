/* SPDX-License-Identifier: GPL-2.0 */
/* Measure a display on a machine that is under load. */
#ifndef LOAD_H
#define LOAD_H

#include "measure.h"

void bring_driver_to_first_core(void);

/*
 * Start a process that keeps the first core busy until kill_and_wait(). The driver threads of the
 * displays that are already bound are moved to that core too.
 */
pid_t start_cpu_hog(void);
void kill_and_wait(pid_t pid);

/*
 * Time a SCHED_FIFO writer that changes one cell. Meanwhile a second writer, with @policy and
 * nice 19, rewrites every cell and shares its core with a CPU hog.
 */
struct cost measure_urgent_writes(struct display *lcd, int policy);

#endif
