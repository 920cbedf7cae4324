/* SPDX-License-Identifier: GPL-2.0 */
/* The chips that drive the backlights of modules with an I2C port of their own. */
#ifndef TEXTLCD_LIGHTS_H
#define TEXTLCD_LIGHTS_H

#include <linux/i2c.h>

/**
 * struct textlcd_light - a light chip, as one board has it
 * @set: set it to 0xRRGGBB, from any state
 * @address: on the controller's bus
 * @color: it has three colours, and not one
 * @drive: an SN3193's setting for the current that the board's LEDs bear
 */
struct textlcd_light {
	int (*set)(struct i2c_client *client, const struct textlcd_light *light, u32 rgb);
	u8 address;
	bool color;
	u8 drive;
};

extern const struct textlcd_light textlcd_light_grove_v4, textlcd_light_grove_v5,
	textlcd_light_waveshare, textlcd_light_dfr0464, textlcd_light_dfr0555,
	textlcd_light_dfr0555_v11;

#endif
