/* SPDX-License-Identifier: GPL-2.0 */
/* Setting each part of a display, and keeping its failures to itself. */
#ifndef TEXTLCD_OUTPUTS_H
#define TEXTLCD_OUTPUTS_H

#include <linux/types.h>

#include "parts.h"

struct device;
struct hd44780_frame;
struct hd44780_panel;

/**
 * struct textlcd_levels - the settings that do not pass through the controller
 * @backlight: 0 to &textlcd.max_backlight
 * @rgb: the same in its colour, as 0xRRGGBB
 * @contrast: 0 to TEXTLCD_MAX_LEVEL
 */
struct textlcd_levels {
	int backlight;
	int rgb;
	int contrast;
};

/**
 * struct textlcd_pwm - a PWM output
 * @pwm: or NULL
 * @flipped: its provider has only the other polarity
 */
struct textlcd_pwm {
	struct pwm_device *pwm;
	bool flipped;
};

/**
 * struct textlcd_outputs - a panel, and the hardware around it
 * @dev: the hardware's device
 * @panel: the panel
 * @contrast: the PWM on V0
 * @dimmer: the backlight's PWM
 * @leds: the backlight as LEDs of another driver: none, one, or red, green and blue
 * @supply: or NULL
 * @supplied: @supply is enabled
 * @applied: the level that each part has, where it is known
 * @failing: a mask of the parts whose last setting failed
 */
struct textlcd_outputs {
	struct device *dev;
	struct hd44780_panel *panel;
	struct textlcd_pwm contrast;
	struct textlcd_pwm dimmer;
	struct led_classdev *leds[3];
	struct regulator *supply;
	bool supplied;
	int applied[TEXTLCD_PARTS];
	unsigned long failing;
};

void textlcd_outputs_init(struct textlcd_outputs *outputs, struct device *dev,
			  struct hd44780_panel *panel);
void textlcd_update_panel(struct textlcd_outputs *outputs, const struct hd44780_frame *frame);
void textlcd_update_levels(struct textlcd_outputs *outputs, const struct textlcd_levels *levels);
void textlcd_power_down(struct textlcd_outputs *outputs);

#endif
