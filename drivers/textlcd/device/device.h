/* SPDX-License-Identifier: GPL-2.0 */
/* What a bus driver calls to describe a display, register it and pass on power events. */
#ifndef TEXTLCD_DEVICE_H
#define TEXTLCD_DEVICE_H

#include <linux/device.h>

#include "display/config.h"
#include "hd44780/chips/chips.h"

int textlcd_read_config(struct device *dev, struct textlcd_config *config);
int devm_textlcd_register(struct device *dev, const struct textlcd_config *config,
			  struct hd44780_bus *bus);
void textlcd_shutdown(struct device *dev);
extern const struct dev_pm_ops textlcd_pm_ops;

#endif
