// SPDX-License-Identifier: GPL-2.0
/* RockWorks's RW1063: a faster HD44780 with an I2C port. */

#include "chips.h"

/* The lowest oscillator frequency in the datasheet. */
#define KHZ	380

const struct hd44780_chip hd44780_chip_rw1063 = {
	.timing = {
		/*
		 * These two are from the datasheet's start-up, which waits longer than its
		 * table.
		 */
		.instruction	= 100 * NSEC_PER_USEC,
		.home		= 10 * NSEC_PER_MSEC,
		.data		= HD44780_SCALED_NS(19, 540, KHZ),
		.power_up	= 40 * NSEC_PER_MSEC,
	},
	.clock_hz = KHZ * 1000,
	.slots = 8,
	.init = hd44780u_init,
};
