/* SPDX-License-Identifier: GPL-2.0 */
/* A panel behind an I2C expander of eight pins. */
#ifndef TEXTLCD_BACKPACK_H
#define TEXTLCD_BACKPACK_H

#include "i2c.h"

/* In the order of hit,pin-map. */
enum backpack_pin {
	PIN_RS, PIN_RW, PIN_E, PIN_D4, PIN_D5, PIN_D6, PIN_D7, PIN_BACKLIGHT, PIN_COUNT
};

/**
 * struct textlcd_expander - a kind of expander
 * @default_pins: the default of hit,pin-map
 * @port_register: where the pins' levels go, or 0 if it has no registers
 * @readable: a pin that is set high is only pulled up, which makes it an input
 * @write_hides_reset: its pins are its only state, so any write hides a loss of power
 * @prepare: from any state, get ready to take levels; returns those that it has
 * @enable_outputs: once they are low, make the pins outputs; or NULL
 * @verify: read the expander, whose pins were last set to @port. Returns 0 if it is as the
 *	driver left it, a positive number if not, or a negative error number.
 */
struct textlcd_expander {
	u32 default_pins[PIN_COUNT];
	u8 port_register;
	bool readable;
	bool write_hides_reset;
	int (*prepare)(struct i2c_client *client);
	int (*enable_outputs)(struct i2c_client *client);
	int (*verify)(struct i2c_client *client, u8 port);
};

int textlcd_backpack_probe(struct i2c_client *client, const struct textlcd_expander *expander,
			   const struct textlcd_config *config);

#endif
