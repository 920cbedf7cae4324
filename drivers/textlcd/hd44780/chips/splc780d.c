// SPDX-License-Identifier: GPL-2.0
/* Sunplus's SPLC780D, with its datasheet's times for 3 V, which are the slower ones. */

#include "chips.h"

/* The lowest oscillator frequency in the datasheet. */
#define KHZ	190

const struct hd44780_chip hd44780_chip_splc780d = {
	.timing = {
		.setup		= 60,
		.high		= 450,
		.low		= 450,
		.cycle		= 1000,
		.hold		= 20,
		.instruction	= HD44780_SCALED_NS(38, 270, KHZ),
		.data		= HD44780_SCALED_NS(38, 270, KHZ),
		.home		= HD44780_SCALED_NS(1520, 270, KHZ),
		.power_up	= 40 * NSEC_PER_MSEC,	/* Hitachi's figure; Sunplus gives 30 */
	},
	.clock_hz = KHZ * 1000,
	.slots = 8,
	.init = hd44780u_init,
};
