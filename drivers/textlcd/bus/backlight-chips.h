/* SPDX-License-Identifier: GPL-2.0 */
/* The backlight chips of modules with native I2C. */
#ifndef TEXTLCD_BACKLIGHT_CHIPS_H
#define TEXTLCD_BACKLIGHT_CHIPS_H

#include <linux/i2c.h>

/**
 * struct textlcd_backlight_chip - the backlight chip of one module
 * @set_rgb: sets the backlight to 0xRRGGBB, from any state. For a white backlight, the three levels
 *	are equal.
 * @address: the chip's address, on the same bus as the controller
 * @has_color: the backlight has three colours
 */
struct textlcd_backlight_chip {
	int (*set_rgb)(struct i2c_client *client, u32 rgb);
	u8 address;
	bool has_color;
};

int textlcd_set_rgb_dfrobot_v2(struct i2c_client *client, u32 rgb);
int textlcd_set_rgb_pca9633(struct i2c_client *client, u32 rgb);
int textlcd_set_rgb_sgm31323(struct i2c_client *client, u32 rgb);
int textlcd_set_rgb_sn3193_dfrobot(struct i2c_client *client, u32 rgb);
int textlcd_set_rgb_sn3193_waveshare(struct i2c_client *client, u32 rgb);

#endif
