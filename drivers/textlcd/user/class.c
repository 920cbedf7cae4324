// SPDX-License-Identifier: GPL-2.0
/* The device class, the numbering of displays, and their files in /dev. */

#include <linux/debugfs.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>

#include "class.h"

static bool charlcd_node = true;
module_param(charlcd_node, bool, 0444);
MODULE_PARM_DESC(charlcd_node, "Offer the first display as /dev/lcd too (default: yes)");

static struct class textlcd_class = {
	.name = "textlcd",
	.dev_groups = textlcd_groups,
};

/*
 * /dev/lcdN-rowM and /dev/lcdN-popup have their own class, so that /sys/class/textlcd lists only
 * displays.
 */
static struct class child_class = {
	.name = "textlcd-row",
};

static DEFINE_IDA(display_numbers);
static dev_t first_devt;
static struct dentry *debugfs_root;

int textlcd_class_register(void)
{
	int ret;

	ret = alloc_chrdev_region(&first_devt, 0, TEXTLCD_MINORS, "textlcd");
	if (ret)
		return ret;

	ret = class_register(&textlcd_class);
	if (ret)
		goto unregister_region;

	ret = class_register(&child_class);
	if (ret)
		goto unregister_class;

	debugfs_root = debugfs_create_dir("textlcd", NULL);

	return 0;

unregister_class:
	class_unregister(&textlcd_class);
unregister_region:
	unregister_chrdev_region(first_devt, TEXTLCD_MINORS);

	return ret;
}

void textlcd_class_unregister(void)
{
	debugfs_remove(debugfs_root);
	class_unregister(&child_class);
	class_unregister(&textlcd_class);
	unregister_chrdev_region(first_devt, TEXTLCD_MINORS);
}

static void release_lcd_device(struct device *dev)
{
	textlcd_display_destroy(to_textlcd(dev));
	kfree(to_textlcd_device(dev));
}

static void put_lcd_device(void *dev)
{
	put_device(dev);
}

/* Allocates a device with one reference, which is dropped at unbind. Returns NULL on failure. */
struct textlcd_device *devm_textlcd_alloc_device(struct device *parent)
{
	struct textlcd_device *lcd_dev;

	lcd_dev = kzalloc(sizeof(*lcd_dev), GFP_KERNEL);
	if (!lcd_dev)
		return NULL;

	cdev_init(&lcd_dev->cdev, &textlcd_fops);
	lcd_dev->cdev.owner = THIS_MODULE;
	device_initialize(&lcd_dev->dev);
	lcd_dev->dev.class = &textlcd_class;
	lcd_dev->dev.parent = parent;
	lcd_dev->dev.release = release_lcd_device;

	return devm_add_action_or_reset(parent, put_lcd_device, &lcd_dev->dev) ? NULL : lcd_dev;
}

/*
 * Returns the device tree node that the alias lcdN names, or NULL. No reference is held, so the
 * result may only be compared. This looks the alias up as a path, because of_alias_get_id()
 * would miss the aliases of overlays applied after boot.
 */
static const struct device_node *find_aliased_dt_node(unsigned int lcd_number)
{
	struct device_node *np;
	char alias[16];

	snprintf(alias, sizeof(alias), "lcd%u", lcd_number);
	np = of_find_node_by_path(alias);
	of_node_put(np);

	return np;
}

/*
 * Allocates the lowest free N for which the alias lcdN names @np. If @np is NULL, allocates the
 * lowest free N that has no alias.
 */
static int alloc_number_for_alias(const struct device_node *np)
{
	int lcd_number, ret = -ENOSPC;

	for (lcd_number = 0; lcd_number < TEXTLCD_MAX_DISPLAYS && ret == -ENOSPC; lcd_number++)
		if (find_aliased_dt_node(lcd_number) == np)
			ret = ida_alloc_range(&display_numbers, lcd_number, lcd_number, GFP_KERNEL);

	return ret;
}

/*
 * Allocates N from the display's alias, or else a number that no alias uses. A number with an
 * alias thus stays reserved for its display, whatever the order of probing.
 */
static int alloc_number(struct device *parent)
{
	int ret = alloc_number_for_alias(parent->of_node);

	if (ret == -ENOSPC)
		ret = alloc_number_for_alias(NULL);
	if (ret == -ENOSPC)
		return dev_err_probe(parent, ret, "lcd0 to lcd%u are all taken\n",
				     TEXTLCD_MAX_DISPLAYS - 1);

	return ret;
}

static void free_number(void *data)
{
	struct textlcd_device *lcd_dev = data;

	ida_free(&display_numbers, MINOR(lcd_dev->dev.devt));
}

/* Gives the display its number N and its name, lcdN, until unbind. */
int devm_textlcd_assign_number(struct textlcd_device *lcd_dev)
{
	int lcd_number = alloc_number(lcd_dev->dev.parent);

	if (lcd_number < 0)
		return lcd_number;

	lcd_dev->dev.devt = first_devt + lcd_number;

	return devm_add_action_or_reset(lcd_dev->dev.parent, free_number, lcd_dev) ?:
	       dev_set_name(&lcd_dev->dev, "lcd%d", lcd_number);
}

/*
 * Returns true if the device tree has a display for Linux's stock hd44780 driver. /dev/lcd is
 * then left to that driver, even if it has not been loaded yet.
 */
static bool dt_has_stock_hd44780(void)
{
	struct device_node *np;

	for_each_compatible_node(np, NULL, "hit,hd44780") {
		if (of_device_is_available(np)) {
			of_node_put(np);
			return true;
		}
	}

	return false;
}

static void deregister_charlcd(void *data)
{
	misc_deregister(data);
}

/* Adds /dev/lcd, if this is the first display and no other driver needs that name. */
static int add_charlcd_device(struct textlcd_device *lcd_dev)
{
	int ret;

	if (MINOR(lcd_dev->dev.devt) || !charlcd_node || dt_has_stock_hd44780())
		return 0;

	lcd_dev->charlcd.minor = LCD_MINOR;
	lcd_dev->charlcd.name = "lcd";
	lcd_dev->charlcd.fops = &textlcd_fops;
	lcd_dev->charlcd.parent = &lcd_dev->dev;

	ret = misc_register(&lcd_dev->charlcd);
	if (ret == -EBUSY || ret == -EEXIST) {
		dev_info(&lcd_dev->dev, "/dev/lcd belongs to another driver\n");
		return 0;
	}
	if (ret)
		return ret;

	return devm_add_action_or_reset(lcd_dev->dev.parent, deregister_charlcd, &lcd_dev->charlcd);
}

static void delete_cdev(void *cdev)
{
	cdev_del(cdev);
}

static int add_child_cdev(struct textlcd_device *lcd_dev, struct cdev *cdev,
			  unsigned int first_minor,
			  unsigned int count)
{
	cdev_init(cdev, &textlcd_fops);
	cdev->owner = THIS_MODULE;
	cdev_set_parent(cdev, &lcd_dev->dev.kobj);

	return cdev_add(cdev, first_devt + first_minor, count) ?:
	       devm_add_action_or_reset(lcd_dev->dev.parent, delete_cdev, cdev);
}

static void delete_child_device(void *dev)
{
	device_unregister(dev);
}

static int add_child_device(struct textlcd_device *lcd_dev, dev_t devt, const char *suffix)
{
	struct device *child = device_create(&child_class, &lcd_dev->dev, devt, NULL, "%s-%s",
					     dev_name(&lcd_dev->dev), suffix);

	if (IS_ERR(child))
		return PTR_ERR(child);

	return devm_add_action_or_reset(lcd_dev->dev.parent, delete_child_device, child);
}

static int add_row_devices(struct textlcd_device *lcd_dev)
{
	unsigned int first_minor = TEXTLCD_FIRST_ROW_MINOR(MINOR(lcd_dev->dev.devt));
	unsigned int rows = lcd_dev->lcd.main->screen.layout.rows, row;
	int ret;

	ret = add_child_cdev(lcd_dev, &lcd_dev->rows_cdev, first_minor, rows);
	for (row = 0; row < rows && !ret; row++) {
		char suffix[16];

		snprintf(suffix, sizeof(suffix), "row%u", row);
		ret = add_child_device(lcd_dev, lcd_dev->rows_cdev.dev + row, suffix);
	}

	return ret;
}

static int add_popup_device(struct textlcd_device *lcd_dev)
{
	unsigned int minor = TEXTLCD_POPUP_MINOR(MINOR(lcd_dev->dev.devt));

	return add_child_cdev(lcd_dev, &lcd_dev->popup_cdev, minor, 1) ?:
	       add_child_device(lcd_dev, lcd_dev->popup_cdev.dev, "popup");
}

static void delete_lcd_device(void *data)
{
	struct textlcd_device *lcd_dev = data;

	debugfs_remove(lcd_dev->debugfs);
	cdev_device_del(&lcd_dev->cdev, &lcd_dev->dev);
}

/* Makes a running display visible in /dev and /sys, until unbind. */
int devm_textlcd_add_device(struct textlcd_device *lcd_dev)
{
	int ret;

	ret = devm_textlcd_register_led(lcd_dev) ?: cdev_device_add(&lcd_dev->cdev, &lcd_dev->dev);
	if (ret)
		return ret;

	lcd_dev->debugfs = debugfs_create_dir(dev_name(&lcd_dev->dev), debugfs_root);
	textlcd_add_debugfs_counters(&lcd_dev->lcd, lcd_dev->debugfs);

	return devm_add_action_or_reset(lcd_dev->dev.parent, delete_lcd_device, lcd_dev) ?:
	       add_row_devices(lcd_dev) ?:
	       add_popup_device(lcd_dev) ?:
	       add_charlcd_device(lcd_dev);
}
