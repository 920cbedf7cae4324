// SPDX-License-Identifier: GPL-2.0
/* The panel's supply, system sleep and shutdown. */

#include <linux/pm.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "textlcd.h"

/**
 * textlcd_supply_on() - enable the panel's supply, if it has one that is off
 * @lcd: the display, with &textlcd.bus_lock held or not yet in use
 *
 * Return: 0 or a negative error number.
 */
int textlcd_supply_on(struct textlcd *lcd)
{
	int ret;

	if (!lcd->supply || lcd->supplied)
		return 0;

	ret = regulator_enable(lcd->supply);
	lcd->supplied = !ret;

	return ret;
}

static void supply_off(void *data)
{
	struct textlcd *lcd = data;

	if (!lcd->supplied)
		return;

	hd44780_park(&lcd->panel);
	if (!regulator_disable(lcd->supply))
		lcd->supplied = false;
}

/**
 * devm_textlcd_power_on() - enable the panel's supply, if it has one, until unbind
 * @lcd: the display
 *
 * Return: 0 or a negative error number.
 */
int devm_textlcd_power_on(struct textlcd *lcd)
{
	struct device *parent = lcd->dev.parent;
	int ret;

	if (!device_property_present(parent, "vdd-supply"))
		return 0;

	lcd->supply = devm_regulator_get(parent, "vdd");
	if (IS_ERR(lcd->supply))
		return dev_err_probe(parent, PTR_ERR(lcd->supply), "vdd-supply: cannot get it\n");

	ret = textlcd_supply_on(lcd);
	if (ret)
		return dev_err_probe(parent, ret, "vdd-supply: cannot enable it\n");

	return devm_add_action_or_reset(parent, supply_off, lcd);
}

/**
 * textlcd_shutdown() - leave the last picture on the panel, and let go of it
 * @lcd: the display; its files get ENODEV from now on
 */
void textlcd_shutdown(struct textlcd *lcd)
{
	mutex_lock(&lcd->bus_lock);
	if (!textlcd_lock(lcd)) {
		textlcd_show_shutdown_text(lcd);
		WRITE_ONCE(lcd->gone, true);
		mutex_unlock(&lcd->lock);
		if (!lcd->suspended)
			textlcd_update_locked(lcd);
	}
	textlcd_unlock_bus(lcd);

	textlcd_update_stop(lcd);
}

/* A panel that does not answer is no reason to keep the system awake. */
static int textlcd_suspend(struct device *parent)
{
	struct textlcd *lcd = dev_get_drvdata(parent);

	mutex_lock(&lcd->bus_lock);
	lcd->suspended = true;
	textlcd_update_locked(lcd);
	textlcd_levels_off(lcd);
	supply_off(lcd);
	textlcd_unlock_bus(lcd);

	return 0;
}

static int textlcd_resume(struct device *parent)
{
	struct textlcd *lcd = dev_get_drvdata(parent);

	mutex_lock(&lcd->bus_lock);
	/* The board may have cut the power without a regulator's knowing. */
	hd44780_request(&lcd->panel, HD44780_REPAIR_START);
	lcd->suspended = false;
	textlcd_unlock_bus(lcd);

	/* Starting a panel takes a tenth of a second, which the system need not wait. */
	mutex_lock(&lcd->lock);
	textlcd_unlock_changed(lcd);
	textlcd_update_soon(lcd);

	return 0;
}

const struct dev_pm_ops textlcd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(textlcd_suspend, textlcd_resume)
};
