/* SPDX-License-Identifier: GPL-2.0 */
/* The types of display module on I2C. */
#ifndef TEXTLCD_I2C_H
#define TEXTLCD_I2C_H

#include "device/device.h"
#include "i2c-writer.h"
#include "backlight-chips.h"

/**
 * struct textlcd_board - a type of module on an I2C bus
 * @columns: its width, for a device without a device tree node
 * @rows: its height, for a device without a device tree node
 * @chip: its controller
 * @probe: sets up the bus and registers the display, once the properties have been read
 * @backlight: the chip that drives its backlight, if it has one
 */
struct textlcd_board {
	u8 columns;
	u8 rows;
	const struct hd44780_chip *chip;
	int (*probe)(struct i2c_client *client, const struct textlcd_board *board,
		     const struct textlcd_config *config);
	struct textlcd_backlight_chip backlight;
};

int textlcd_pcf8574_probe(struct i2c_client *client, const struct textlcd_board *board,
			  const struct textlcd_config *config);
int textlcd_mcp23008_probe(struct i2c_client *client, const struct textlcd_board *board,
			   const struct textlcd_config *config);
int textlcd_native_i2c_probe(struct i2c_client *client, const struct textlcd_board *board,
			     const struct textlcd_config *config);

#endif
