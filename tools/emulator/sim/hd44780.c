// SPDX-License-Identifier: GPL-2.0
/* The close copies of the HD44780, which differ only in their timing. */

#include <linux/time64.h>

#include "sim.h"

/*
 * The "+ 1" is there because the start-up sequence must wait "more than" 4.1 ms and 100 us
 * after its first two instructions.
 */
#define HD44780(...) {								\
	.timing = { __VA_ARGS__ },						\
	.slowest_khz = 190,							\
	.power_up_ns = 40 * NSEC_PER_MSEC,					\
	.startup_wait_ns = { 4100 * NSEC_PER_USEC + 1, 100 * NSEC_PER_USEC + 1 },	\
	.cells = 80,								\
}

/*
 * The figures for 3 V, in the order of struct sim_timing: E's cycle, high time for a write,
 * high time for a read, and low time; set-up and hold of RS and R/W; set-up, hold and read
 * delay of the data; the oscillator in kHz; and the execution times of an instruction, a RAM
 * access and "home". Optrex gives no minimum time for E low, apart from the cycle time.
 */
const struct sim_datasheet sim_splc780d =
	HD44780(1000, 450, 450, 450,  60, 20, 195, 10, 360, 270, 38000, 38000, 1520000);
const struct sim_datasheet sim_s6a0070 =
	HD44780(1400, 400, 450, 400,  60, 20, 140, 10, 360, 270, 39000, 43000, 1530000);
const struct sim_datasheet sim_optrex =
	HD44780(1000, 450, 450,   0, 140, 10, 195, 10, 320, 250, 40000, 40000, 15200000);
const struct sim_datasheet sim_slowest =
	HD44780(1400, 450, 450, 450, 140, 20, 195, 10, 360, 190, 55500, 61200, 20000000);
