// SPDX-License-Identifier: GPL-2.0
/* Samsung's S6A0070, with its datasheet's times for 3 V, which are the slower ones. */

#include "chips.h"

/* The lowest oscillator frequency in the datasheet. */
#define KHZ	190

const struct hd44780_chip hd44780_chip_s6a0070 = {
	.timing = {
		.setup		= 60,
		.high		= 450,	/* for a read; a write needs 400 */
		.low		= 400,
		.cycle		= 1400,
		.hold		= 20,
		.instruction	= HD44780_SCALED_NS(39, 270, KHZ),
		.data		= HD44780_SCALED_NS(43, 270, KHZ),
		.home		= HD44780_SCALED_NS(1530, 270, KHZ),
		.power_up	= 40 * NSEC_PER_MSEC,	/* Hitachi's figure; Samsung gives 30 */
	},
	.clock_hz = KHZ * 1000,
	.slots = 8,
	.init = hd44780u_init,
};
