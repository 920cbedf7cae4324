// SPDX-License-Identifier: GPL-2.0
/* A display's life. Each step of the probe leaves a devres action that undoes it. */

#include <linux/debugfs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>

#include "textlcd.h"

static DEFINE_IDA(textlcd_numbers);

static void release(struct device *dev)
{
	struct textlcd *lcd = to_textlcd(dev);

	mutex_destroy(&lcd->read_lock);
	mutex_destroy(&lcd->bus_lock);
	mutex_destroy(&lcd->lock);
	kfree(lcd);
}

static void put_display(void *data)
{
	struct textlcd *lcd = data;

	put_device(&lcd->dev);
}

static struct textlcd *devm_alloc_display(struct device *parent)
{
	struct textlcd *lcd;

	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return NULL;

	mutex_init(&lcd->lock);
	mutex_init(&lcd->bus_lock);
	mutex_init(&lcd->read_lock);
	textlcd_update_init(lcd);
	cdev_init(&lcd->cdev, &textlcd_fops);
	lcd->cdev.owner = THIS_MODULE;
	device_initialize(&lcd->dev);
	lcd->dev.class = &textlcd_class;
	lcd->dev.parent = parent;
	lcd->dev.release = release;

	return devm_add_action_or_reset(parent, put_display, lcd) ? NULL : lcd;
}

/* For comparing only. Unlike of_alias_get_id(), this sees overlays applied after boot. */
static const struct device_node *aliased_node(unsigned int number)
{
	struct device_node *node;
	char alias[16];

	snprintf(alias, sizeof(alias), "lcd%u", number);
	node = of_find_node_by_path(alias);
	of_node_put(node);

	return node;
}

/* Take the lowest free number whose alias names this node or, for NULL, nothing. */
static int alloc_number_of(const struct device_node *node)
{
	int number, ret = -ENOSPC;

	for (number = 0; number < TEXTLCD_MAX_DISPLAYS && ret == -ENOSPC; number++)
		if (aliased_node(number) == node)
			ret = ida_alloc_range(&textlcd_numbers, number, number, GFP_KERNEL);

	return ret;
}

/* A number that an alias names is kept free, so the order of probing cannot matter. */
static int alloc_number(struct device *parent)
{
	int ret = alloc_number_of(parent->of_node);

	if (ret == -ENOSPC)
		ret = alloc_number_of(NULL);
	if (ret == -ENOSPC)
		return dev_err_probe(parent, ret, "lcd0 to lcd%u are all taken\n",
				     TEXTLCD_MAX_DISPLAYS - 1);

	return ret;
}

static void free_number(void *data)
{
	struct textlcd *lcd = data;

	ida_free(&textlcd_numbers, MINOR(lcd->dev.devt));
}

static int devm_name_display(struct textlcd *lcd)
{
	int number = alloc_number(lcd->dev.parent);

	if (number < 0)
		return number;

	lcd->dev.devt = textlcd_first_devt + number;

	return devm_add_action_or_reset(lcd->dev.parent, free_number, lcd) ?:
	       dev_set_name(&lcd->dev, "lcd%d", number);
}

static void stop(void *data)
{
	struct textlcd *lcd = data;

	textlcd_shutdown(lcd);
	textlcd_levels_off(lcd);
}

static int devm_start(struct textlcd *lcd, const struct textlcd_config *config)
{
	int ret;

	ret = devm_add_action_or_reset(lcd->dev.parent, stop, lcd);
	if (ret)
		return ret;

	mutex_lock(&lcd->lock);
	textlcd_show_greeting(lcd);
	textlcd_set_resync_interval(lcd, config->resync_interval_ms);
	/* A panel that fails now is in the log, and keeps its node for finding out why. */
	textlcd_commit(lcd);

	return 0;
}

static void delete_node(void *data)
{
	struct textlcd *lcd = data;

	debugfs_remove(lcd->debugfs);
	cdev_device_del(&lcd->cdev, &lcd->dev);
}

static int devm_add_node(struct textlcd *lcd)
{
	int ret;

	ret = cdev_device_add(&lcd->cdev, &lcd->dev);
	if (ret)
		return ret;

	textlcd_debugfs_add(lcd);

	return devm_add_action_or_reset(lcd->dev.parent, delete_node, lcd);
}

static void describe(struct textlcd *lcd, const struct textlcd_config *config,
		     struct hd44780_bus *bus)
{
	hd44780_waiter_init(&bus->waiter);
	bus->timing = config->timing;
	bus->readable = config->readable;
	textlcd_screen_init(&lcd->screen, &config->layout, config->rom);
	lcd->panel.link.dev = &lcd->dev;
	lcd->panel.link.bus = bus;
	lcd->panel.controllers = config->layout.controllers;
	hd44780_request(&lcd->panel, HD44780_REPAIR_START);

	if (bus->readable)
		lcd->features |= TEXTLCD_FEATURE_READ_CHIP;
	if (bus->eight_bit)
		lcd->features |= TEXTLCD_FEATURE_8BIT_BUS;
	if (config->layout.controllers > 1)
		lcd->features |= TEXTLCD_FEATURE_TWO_CONTROLLERS;
}

/**
 * devm_textlcd_register() - start a display and offer it to users, until unbind
 * @parent: its hardware device, whose driver data becomes the display
 * @config: its description
 * @bus: its wires, which must last until @parent's earlier resources are released
 *
 * Return: 0 or a negative error number.
 */
int devm_textlcd_register(struct device *parent, const struct textlcd_config *config,
			  struct hd44780_bus *bus)
{
	struct textlcd *lcd;

	lcd = devm_alloc_display(parent);
	if (!lcd)
		return -ENOMEM;

	dev_set_drvdata(parent, lcd);
	describe(lcd, config, bus);

	return textlcd_levels_init(lcd, config) ?:
	       devm_textlcd_power_on(lcd) ?:
	       devm_name_display(lcd) ?:
	       devm_start(lcd, config) ?:
	       devm_textlcd_register_led(lcd) ?:
	       devm_add_node(lcd) ?:
	       devm_textlcd_register_charlcd(lcd);
}
