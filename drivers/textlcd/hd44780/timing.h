/* SPDX-License-Identifier: GPL-2.0 */
/* A controller's bus timing and execution times. */
#ifndef TEXTLCD_TIMING_H
#define TEXTLCD_TIMING_H

#include <linux/math.h>
#include <linux/time64.h>
#include <linux/types.h>

/*
 * Converts a time of @us microseconds, which a datasheet quotes for a clock of @quoted_khz, to
 * nanoseconds at a clock of @khz. The result is rounded up to 100 ns.
 */
#define HD44780_SCALED_NS(us, quoted_khz, khz)	(DIV_ROUND_UP((us) * (quoted_khz) * 10, khz) * 100)

/**
 * struct hd44780_timing - minimum times, in nanoseconds
 * @setup_ns: from a change of RS or R/W until E rises
 * @e_high_ns: E high. This also covers the set-up of written data and the delay of read data.
 * @e_low_ns: E low
 * @e_cycle_ns: from one rise of E to the next
 * @hold_ns: from the fall of E until RS, R/W or data may change
 * @instruction_ns: the execution of any instruction but clear and home
 * @data_ns: the execution of a RAM write or read
 * @home_ns: the execution of clear or home
 * @power_up_ns: from the rise of the supply to the first pulse of E
 * @clock_period_ns: one period of the oscillator; set by hd44780_scale_timing()
 */
struct hd44780_timing {
	u32 setup_ns;
	u32 e_high_ns;
	u32 e_low_ns;
	u32 e_cycle_ns;
	u32 hold_ns;
	u32 instruction_ns;
	u32 data_ns;
	u32 home_ns;
	u32 power_up_ns;
	u32 clock_period_ns;
};

void hd44780_scale_timing(struct hd44780_timing *timing, u32 from_hz, u32 to_hz, u32 pulse_ns);

#endif
