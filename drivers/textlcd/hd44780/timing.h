/* SPDX-License-Identifier: GPL-2.0 */
/* A controller's bus timing and execution times. */
#ifndef TEXTLCD_TIMING_H
#define TEXTLCD_TIMING_H

#include <linux/math.h>
#include <linux/time64.h>
#include <linux/types.h>

/* Converts a time in µs at a datasheet's clock to ns at another clock, rounded up to 100 ns. */
#define HD44780_SCALED_NS(us, quoted_khz, khz)	(DIV_ROUND_UP((us) * (quoted_khz) * 10, khz) * 100)

/**
 * struct hd44780_timing - minimum times, in nanoseconds
 * @setup: from a change of RS or R/W until E rises
 * @high: E high. This also covers the set-up of written data and the delay of read data.
 * @low: E low
 * @cycle: from one rise of E to the next
 * @hold: from the fall of E until RS, R/W or data may change
 * @instruction: the execution of any instruction but clear and home
 * @data: the execution of a RAM write or read
 * @home: the execution of clear or home
 * @power_up: from the rise of the supply to the first strobe
 * @oscillator: one period of the oscillator; set by hd44780_scale_timing()
 */
struct hd44780_timing {
	u32 setup;
	u32 high;
	u32 low;
	u32 cycle;
	u32 hold;
	u32 instruction;
	u32 data;
	u32 home;
	u32 power_up;
	u32 oscillator;
};

void hd44780_scale_timing(struct hd44780_timing *timing, u32 from_hz, u32 to_hz, u32 pulse_ns);

#endif
