// SPDX-License-Identifier: GPL-2.0
/* I-Core's AiP31068: an HD44780 with an I2C port. It has no contrast instruction. */

#include "chips.h"

/* The lowest oscillator frequency in the datasheet. */
#define MIN_CLOCK_KHZ	190

const struct hd44780_chip hd44780_chip_aip31068 = {
	.timing = {
		.instruction_ns	= HD44780_SCALED_NS(39, 270, MIN_CLOCK_KHZ),
		.data_ns	= HD44780_SCALED_NS(43, 270, MIN_CLOCK_KHZ),
		.home_ns	= HD44780_SCALED_NS(1530, 270, MIN_CLOCK_KHZ),
		/*
		 * Wait as long as vendors' drivers do. The datasheet's 15 ms are counted only
		 * from when the supply reaches 4.5 V.
		 */
		.power_up_ns	= 50 * NSEC_PER_MSEC,
	},
	.clock_hz = MIN_CLOCK_KHZ * 1000,
	.slots = 8,
	.init = hd44780u_init,
};
