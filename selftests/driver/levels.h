/* SPDX-License-Identifier: GPL-2.0 */
/* Looking at the backlight and the contrast. */
#ifndef LEVELS_H
#define LEVELS_H

#include "rig/test.h"

#define LED	"/sys/class/leds/lcd0::backlight/"

enum { CONTRAST, BACKLIGHT };

/* For how many 255ths of the time a PWM's pin is high, or -1 if it does not run. */
static int pwm_duty(struct display *lcd, int channel)
{
	const struct sim_pwm *pwm = &panel_state(lcd)->pwm[channel];

	return pwm->enabled ? (pwm->high_ns * 255ULL + pwm->period_ns / 2) / pwm->period_ns : -1;
}

#endif
