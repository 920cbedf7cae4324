// SPDX-License-Identifier: GPL-2.0
/* A display's life. Each step of the probe leaves a devres action that undoes it. */

#include <linux/pm.h>

#include "device.h"
#include "user/node.h"

/**
 * devm_textlcd_register() - start a display and offer it to users, until unbind
 * @dev: its hardware's device, whose driver data becomes the display
 * @config: its description
 * @bus: its wires, which must last until @dev's earlier resources are released
 *
 * Return: 0 or a negative error number.
 */
int devm_textlcd_register(struct device *dev, const struct textlcd_config *config,
			  struct hd44780_bus *bus)
{
	struct textlcd_node *node;

	node = devm_textlcd_alloc_node(dev);
	if (!node)
		return -ENOMEM;

	dev_set_drvdata(dev, &node->lcd);

	return textlcd_display_init(&node->lcd, &node->dev, config, bus) ?:
	       devm_textlcd_name_node(node) ?:
	       devm_textlcd_display_start(&node->lcd, config) ?:
	       devm_textlcd_add_node(node);
}

/**
 * textlcd_shutdown() - leave the shutdown text at a halt or a reboot
 * @dev: the hardware's device
 */
void textlcd_shutdown(struct device *dev)
{
	textlcd_display_stop(dev_get_drvdata(dev));
}

/* A panel that does not answer is no reason to keep the system awake. */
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
