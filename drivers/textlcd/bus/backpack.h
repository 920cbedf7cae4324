/* SPDX-License-Identifier: GPL-2.0 */
/* A panel behind an 8-bit I2C expander. */
#ifndef TEXTLCD_BACKPACK_H
#define TEXTLCD_BACKPACK_H

#include "i2c.h"

/* The signals on the expander's pins, in the order of the "hit,pin-map" property. */
enum backpack_pin {
	PIN_RS, PIN_RW, PIN_E, PIN_D4, PIN_D5, PIN_D6, PIN_D7, PIN_BACKLIGHT, PIN_COUNT
};

/**
 * struct textlcd_expander - a type of expander
 * @default_pins: the default of hit,pin-map
 * @port_register: the register that sets the pins, or 0 if the expander has no registers
 * @readable: a pin that is set high is only pulled up, so it can serve as an input
 * @write_hides_reset: a loss of power shows only in the pin levels, which any write overwrites
 * @prepare: from any state, get the expander ready for writes to its port (the byte that sets its
 *	eight pins). Returns the port's present value, or a negative error number.
 * @enable_outputs: make the pins outputs, after they have been set low; may be NULL
 * @was_reset: read the expander, whose pins were last set to @port. Returns 0 if the expander is as
 *	the driver left it, a positive number if not, or a negative error number.
 */
struct textlcd_expander {
	u32 default_pins[PIN_COUNT];
	u8 port_register;
	bool readable;
	bool write_hides_reset;
	int (*prepare)(struct i2c_client *client);
	int (*enable_outputs)(struct i2c_client *client);
	int (*was_reset)(struct i2c_client *client, u8 port);
};

int textlcd_backpack_probe(struct i2c_client *client, const struct textlcd_expander *expander,
			   const struct textlcd_config *config);

#endif
