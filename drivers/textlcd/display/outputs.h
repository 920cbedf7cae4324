/* SPDX-License-Identifier: GPL-2.0 */
/* What an update sets besides the controllers: light, contrast and supply. */
#ifndef TEXTLCD_OUTPUTS_H
#define TEXTLCD_OUTPUTS_H

#include <linux/types.h>

struct device;
struct hd44780_panel;

/**
 * struct textlcd_levels - the settings that do not pass through the controller
 * @backlight: 0 to &textlcd.max_backlight
 * @contrast: 0 to TEXTLCD_MAX_LEVEL
 */
struct textlcd_levels {
	int backlight;
	int contrast;
};

/**
 * struct textlcd_outputs - the hardware around a panel
 * @panel: the panel, one of whose wires may switch the light
 * @contrast_pwm: or NULL
 * @backlight_pwm: or NULL
 * @supply: or NULL
 * @supplied: @supply is enabled
 * @applied: the levels that the hardware has, or -1 where unknown
 */
struct textlcd_outputs {
	struct hd44780_panel *panel;
	struct pwm_device *contrast_pwm;
	struct pwm_device *backlight_pwm;
	struct regulator *supply;
	bool supplied;
	struct textlcd_levels applied;
};

int devm_textlcd_get_outputs(struct device *dev, struct textlcd_outputs *outputs,
			     struct hd44780_panel *panel);
int textlcd_supply_on(struct textlcd_outputs *outputs);
void textlcd_supply_off(struct textlcd_outputs *outputs);
int textlcd_levels_apply(struct textlcd_outputs *outputs, struct textlcd_levels levels);
void textlcd_levels_off(struct textlcd_outputs *outputs);

#endif
