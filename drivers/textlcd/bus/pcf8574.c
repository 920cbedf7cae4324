// SPDX-License-Identifier: GPL-2.0
/* The common backpack's PCF8574. It has no registers, and powers up with every pin high. */

#include "backpack.h"

static int pcf8574_read_port(struct i2c_client *client)
{
	return i2c_smbus_read_byte(client);
}

/*
 * Reports a reset if a pin that was set low reads as high. Pins that were set high prove
 * nothing, because they may be pulled down from outside.
 */
static int pcf8574_was_reset(struct i2c_client *client, u8 port)
{
	int levels = i2c_smbus_read_byte(client);

	return levels < 0 ? levels : levels & ~port;
}

static const struct textlcd_expander pcf8574 = {
	.default_pins = { 0, 1, 2, 4, 5, 6, 7, 3 },
	.readable = true,
	.write_hides_reset = true,
	.prepare = pcf8574_read_port,
	.was_reset = pcf8574_was_reset,
};

int textlcd_pcf8574_probe(struct i2c_client *client, const struct textlcd_board *board,
			  const struct textlcd_config *config)
{
	return textlcd_backpack_probe(client, &pcf8574, config);
}
