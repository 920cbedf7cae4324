/* SPDX-License-Identifier: GPL-2.0 */
/* Read the backlight and the contrast from the simulated PWM. */
#ifndef LEVELS_H
#define LEVELS_H

#include "rig/test.h"

#define LED	"/sys/class/leds/lcd0::backlight/"

/* Returns a PWM's duty cycle from 0 to 255, or -1 if it is disabled. */
static int pwm_duty(struct display *lcd, int channel)
{
	const struct sim_pwm *pwm = &panel_state(lcd)->pwm[channel];

	return pwm->enabled ? (pwm->high_ns * 255ULL + pwm->period_ns / 2) / pwm->period_ns : -1;
}

#endif
