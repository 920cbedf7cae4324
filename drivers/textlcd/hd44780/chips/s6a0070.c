// SPDX-License-Identifier: GPL-2.0
/* Samsung's S6A0070, with its datasheet's times for 3 V, which are the slower ones. */

#include "chips.h"

/* The lowest oscillator frequency in the datasheet. */
#define MIN_CLOCK_KHZ	190

const struct hd44780_chip hd44780_chip_s6a0070 = {
	.timing = {
		.setup_ns	= 60,
		.e_high_ns	= 450,	/* for a read; a write needs 400 */
		.e_low_ns	= 400,
		.e_cycle_ns	= 1400,
		.hold_ns	= 20,
		.instruction_ns	= HD44780_SCALED_NS(39, 270, MIN_CLOCK_KHZ),
		.data_ns	= HD44780_SCALED_NS(43, 270, MIN_CLOCK_KHZ),
		.home_ns	= HD44780_SCALED_NS(1530, 270, MIN_CLOCK_KHZ),
		.power_up_ns	= 40 * NSEC_PER_MSEC,	/* Hitachi's figure; Samsung gives 30 */
	},
	.clock_hz = MIN_CLOCK_KHZ * 1000,
	.slots = 8,
	.init = hd44780u_init,
};
