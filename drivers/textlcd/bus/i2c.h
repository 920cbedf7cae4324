/* SPDX-License-Identifier: GPL-2.0 */
/* The ways to a panel over I2C. */
#ifndef TEXTLCD_I2C_H
#define TEXTLCD_I2C_H

#include "device/device.h"
#include "i2c-port.h"

struct textlcd_light;

/**
 * struct textlcd_board - a module on an I2C bus
 * @chip: its controller
 * @probe: sets its bus up and registers it, given its properties
 * @light: the chip that drives its backlight, or NULL
 */
struct textlcd_board {
	const struct hd44780_chip *chip;
	int (*probe)(struct i2c_client *client, const struct textlcd_board *board,
		     const struct textlcd_config *config);
	const struct textlcd_light *light;
};

int textlcd_pcf8574_probe(struct i2c_client *client, const struct textlcd_board *board,
			  const struct textlcd_config *config);
int textlcd_mcp23008_probe(struct i2c_client *client, const struct textlcd_board *board,
			   const struct textlcd_config *config);
int textlcd_own_port_probe(struct i2c_client *client, const struct textlcd_board *board,
			   const struct textlcd_config *config);

#endif
