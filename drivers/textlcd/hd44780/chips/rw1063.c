// SPDX-License-Identifier: GPL-2.0
/* RockWorks's RW1063: a faster HD44780 with an I2C port. */

#include "chips.h"

/* The lowest oscillator frequency in the datasheet. */
#define MIN_CLOCK_KHZ	380

const struct hd44780_chip hd44780_chip_rw1063 = {
	.timing = {
		/*
		 * These two times come from the datasheet's start-up sequence, which waits
		 * longer than its table of instructions requires.
		 */
		.instruction_ns	= 100 * NSEC_PER_USEC,
		.home_ns	= 10 * NSEC_PER_MSEC,
		.data_ns	= HD44780_SCALED_NS(19, 540, MIN_CLOCK_KHZ),
		.power_up_ns	= 40 * NSEC_PER_MSEC,
	},
	.clock_hz = MIN_CLOCK_KHZ * 1000,
	.slots = 8,
	.init = hd44780u_init,
};
