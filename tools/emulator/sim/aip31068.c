// SPDX-License-Identifier: GPL-2.0
/* The AiP31068L: an HD44780 with an I2C port. The DL (data length) bit has no effect on it. */

#include <linux/time64.h>

#include "sim.h"

const struct sim_datasheet sim_aip31068 = {
	.timing = { .khz = 270, .instruction = 39000, .ram = 43000, .home = 1530000 },
	.slowest_khz = 190,
	/* Vendors' code waits 50 ms. The datasheet gives 15 ms at 4.5 V, and nothing for 3.3 V. */
	.power_up_ns = 50 * NSEC_PER_MSEC,
	.cells = 80,
};
