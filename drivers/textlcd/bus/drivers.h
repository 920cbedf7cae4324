/* SPDX-License-Identifier: GPL-2.0 */
/* The buses' drivers, for the module to register. */
#ifndef TEXTLCD_DRIVERS_H
#define TEXTLCD_DRIVERS_H

#include <linux/i2c.h>
#include <linux/platform_device.h>

extern struct platform_driver textlcd_gpio_driver;
extern struct i2c_driver textlcd_i2c_driver;

#endif
