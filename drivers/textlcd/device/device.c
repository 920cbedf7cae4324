// SPDX-License-Identifier: GPL-2.0
/* Probe, shutdown and power management. Each step of the probe is undone by devres. */

#include <linux/pm.h>

#include "device.h"
#include "user/class.h"

/**
 * devm_textlcd_register() - start a display and offer it to users, until unbind
 * @dev: the platform device or I2C client. Its driver data is set to the display.
 * @config: the display's description
 * @bus: the panel's bus, which the caller allocates with devres so that it outlives the display
 *
 * Return: 0 or a negative error number.
 */
int devm_textlcd_register(struct device *dev, const struct textlcd_config *config,
			  struct hd44780_bus *bus)
{
	struct textlcd_device *lcd_dev;

	lcd_dev = devm_textlcd_alloc_device(dev);
	if (!lcd_dev)
		return -ENOMEM;

	dev_set_drvdata(dev, &lcd_dev->lcd);

	return textlcd_display_init(&lcd_dev->lcd, &lcd_dev->dev, config, bus) ?:
	       devm_textlcd_assign_number(lcd_dev) ?:
	       devm_textlcd_display_start(&lcd_dev->lcd, config) ?:
	       devm_textlcd_add_device(lcd_dev);
}

/* The bus drivers' shutdown method, for a halt or a reboot. */
void textlcd_shutdown(struct device *dev)
{
	textlcd_display_stop(dev_get_drvdata(dev));
}

/* Always succeeds, so that a panel that does not answer cannot keep the system awake. */
static int textlcd_suspend(struct device *dev)
{
	textlcd_display_suspend(dev_get_drvdata(dev));

	return 0;
}

static int textlcd_resume(struct device *dev)
{
	textlcd_display_resume(dev_get_drvdata(dev));

	return 0;
}

const struct dev_pm_ops textlcd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(textlcd_suspend, textlcd_resume)
};
