// SPDX-License-Identifier: GPL-2.0
/* I-Core's AiP31068: an HD44780 with an I2C port. It has no contrast instruction. */

#include "chips.h"

/* The lowest oscillator frequency in the datasheet. */
#define KHZ	190

const struct hd44780_chip hd44780_chip_aip31068 = {
	.timing = {
		.instruction	= HD44780_SCALED_NS(39, 270, KHZ),
		.data		= HD44780_SCALED_NS(43, 270, KHZ),
		.home		= HD44780_SCALED_NS(1530, 270, KHZ),
		/* The datasheet's 15 ms are counted from 4.5 V. Vendors' drivers wait 50 ms. */
		.power_up	= 50 * NSEC_PER_MSEC,
	},
	.clock_hz = KHZ * 1000,
	.slots = 8,
	.init = hd44780u_init,
};
