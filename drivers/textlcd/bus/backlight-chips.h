/* SPDX-License-Identifier: GPL-2.0 */
/* The chips that drive the backlights of modules with an I2C port of their own. */
#ifndef TEXTLCD_BACKLIGHT_CHIPS_H
#define TEXTLCD_BACKLIGHT_CHIPS_H

#include <linux/i2c.h>

/**
 * struct textlcd_backlight_chip - a light chip, as one board has it
 * @set: set it to 0xRRGGBB, from any state; a white light gets three equal levels
 * @address: on the controller's bus
 * @color: it has three colours, and not one
 */
struct textlcd_backlight_chip {
	int (*set)(struct i2c_client *client, u32 rgb);
	u8 address;
	bool color;
};

int textlcd_set_rgb_dfrobot_v2(struct i2c_client *client, u32 rgb);
int textlcd_set_rgb_pca9633(struct i2c_client *client, u32 rgb);
int textlcd_set_rgb_sgm31323(struct i2c_client *client, u32 rgb);
int textlcd_set_rgb_sn3193_dfrobot(struct i2c_client *client, u32 rgb);
int textlcd_set_rgb_sn3193_waveshare(struct i2c_client *client, u32 rgb);

#endif
