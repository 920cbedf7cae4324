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
	timing->instruction_ns = scale_ns(timing->instruction_ns, from_hz, to_hz);
	timing->data_ns = scale_ns(timing->data_ns, from_hz, to_hz);
	timing->home_ns = scale_ns(timing->home_ns, from_hz, to_hz);
	timing->clock_period_ns = DIV_ROUND_UP(NSEC_PER_SEC, to_hz);

	/* Stop if E's pulse is long enough, or if the controller has only I2C and so no E. */
	if (pulse_ns <= timing->e_high_ns || !timing->e_high_ns)
		return;

	timing->setup_ns = scale_ns(timing->setup_ns, pulse_ns, timing->e_high_ns);
	timing->e_low_ns = scale_ns(timing->e_low_ns, pulse_ns, timing->e_high_ns);
	timing->e_cycle_ns = scale_ns(timing->e_cycle_ns, pulse_ns, timing->e_high_ns);
	timing->hold_ns = scale_ns(timing->hold_ns, pulse_ns, timing->e_high_ns);
	timing->e_high_ns = pulse_ns;
}
