// SPDX-License-Identifier: GPL-2.0
/* The RW1063, which takes an HD44780's instructions through its I2C port. */

#include <linux/time64.h>

#include "sim.h"

const struct sim_datasheet sim_rw1063 = {
	/* "Clear" takes 10 ms, as in the datasheet's start-up sequence. Its table says 0.76 ms. */
	.timing = { .khz = 380, .instruction = 26300, .ram = 26300, .home = 10000000 },
	.slowest_khz = 380,
	.power_up_ns = 40 * NSEC_PER_MSEC,
	.startup_wait_ns = { 100000, 100000 },
	.cells = 80,
};
