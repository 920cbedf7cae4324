/* SPDX-License-Identifier: GPL-2.0 */
/* A display on a machine that is busy with other things. */
#ifndef URGENT_H
#define URGENT_H

#include "measure.h"

void bring_driver_to_first_core(void);
/* Keep the first core busy until stop_helper(). The displays bound so far share it. */
pid_t start_cpu_hog(void);
void stop_helper(pid_t helper);

/*
 * A SCHED_FIFO writer changes one cell, while another, of this policy and at nice 19,
 * writes whole frames and shares its core with a hog.
 */
struct cost measure_urgent_writes(struct display *lcd, int policy);

#endif
