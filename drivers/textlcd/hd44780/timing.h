/* SPDX-License-Identifier: GPL-2.0 */
/* How long things take. */
#ifndef TEXTLCD_TIMING_H
#define TEXTLCD_TIMING_H

#include <linux/math.h>
#include <linux/time64.h>
#include <linux/types.h>

/* A time that a datasheet quotes at one clock, as it is at a slower one, to 100 ns. */
#define HD44780_SCALED_NS(us, quoted_khz, khz)	(DIV_ROUND_UP((us) * (quoted_khz) * 10, khz) * 100)

/**
 * struct hd44780_timing - least times, in nanoseconds
 * @setup: RS and R/W before E rises
 * @high: E high. Set-up of written data and the delay of read data fit in it.
 * @low: E low
 * @cycle: from one rise of E to the next
 * @hold: RS, R/W and data after E falls
 * @instruction: executing an instruction other than clear and home
 * @data: executing a RAM write or read
 * @home: executing clear or home
 * @power_up: from the supply rising to the first strobe
 * @oscillator: one period of the oscillator; hd44780_scale_timing() sets it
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
