// SPDX-License-Identifier: GPL-2.0
/* Adapts a datasheet's times to one panel's oscillator and wiring. */

#include <linux/math64.h>

#include "timing.h"

static u32 scale_ns(u32 ns, u32 numerator, u32 denominator)
{
	return DIV_ROUND_UP_ULL(mul_u32_u32(ns, numerator), denominator);
}

/*
 * Scales the execution times from an oscillator at @from_hz to one at @to_hz. If @pulse_ns is
 * longer than E's high time, also stretches all the bus times in proportion.
 */
void hd44780_scale_timing(struct hd44780_timing *timing, u32 from_hz, u32 to_hz, u32 pulse_ns)
{
	timing->instruction = scale_ns(timing->instruction, from_hz, to_hz);
	timing->data = scale_ns(timing->data, from_hz, to_hz);
	timing->home = scale_ns(timing->home, from_hz, to_hz);
	timing->oscillator = DIV_ROUND_UP(NSEC_PER_SEC, to_hz);

	/* A controller with only an I2C port has no E. */
	if (pulse_ns <= timing->high || !timing->high)
		return;

	timing->setup = scale_ns(timing->setup, pulse_ns, timing->high);
	timing->low = scale_ns(timing->low, pulse_ns, timing->high);
	timing->cycle = scale_ns(timing->cycle, pulse_ns, timing->high);
	timing->hold = scale_ns(timing->hold, pulse_ns, timing->high);
	timing->high = pulse_ns;
}
