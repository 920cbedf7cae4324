// SPDX-License-Identifier: GPL-2.0
/* The device class, the numbering of displays, and their device nodes. */

#include <linux/debugfs.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>

#include "node.h"

static bool charlcd_node = true;
module_param(charlcd_node, bool, 0444);
MODULE_PARM_DESC(charlcd_node, "Offer the first display as /dev/lcd too (default: yes)");

static struct class textlcd_class = {
	.name = "textlcd",
	.dev_groups = textlcd_groups,
};

/* The nodes of rows and pop-ups are here, so that /sys/class/textlcd lists only displays. */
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

static void release_node(struct device *dev)
{
	textlcd_display_destroy(to_textlcd(dev));
	kfree(to_textlcd_node(dev));
}

static void put_node(void *dev)
{
	put_device(dev);
}

/* The new node has one reference, which is dropped at unbind. */
struct textlcd_node *devm_textlcd_alloc_node(struct device *parent)
{
	struct textlcd_node *node;

	node = kzalloc(sizeof(*node), GFP_KERNEL);
	if (!node)
		return NULL;

	cdev_init(&node->cdev, &textlcd_fops);
	node->cdev.owner = THIS_MODULE;
	device_initialize(&node->dev);
	node->dev.class = &textlcd_class;
	node->dev.parent = parent;
	node->dev.release = release_node;

	return devm_add_action_or_reset(parent, put_node, &node->dev) ? NULL : node;
}

/*
 * Returns the node that the alias lcdN names. No reference is held, so the result may only
 * be compared. of_alias_get_id() would miss the aliases of overlays applied after boot.
 */
static const struct device_node *find_aliased_node(unsigned int number)
{
	struct device_node *node;
	char alias[16];

	snprintf(alias, sizeof(alias), "lcd%u", number);
	node = of_find_node_by_path(alias);
	of_node_put(node);

	return node;
}

/* Takes the lowest free number whose alias names @node, or that has no alias if @node is NULL. */
static int alloc_number_for_alias(const struct device_node *node)
{
	int number, ret = -ENOSPC;

	for (number = 0; number < TEXTLCD_MAX_DISPLAYS && ret == -ENOSPC; number++)
		if (find_aliased_node(number) == node)
			ret = ida_alloc_range(&display_numbers, number, number, GFP_KERNEL);

	return ret;
}

/* A number that has an alias is reserved for that display, whatever the order of probing. */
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
	struct textlcd_node *node = data;

	ida_free(&display_numbers, MINOR(node->dev.devt));
}

/* Gives the node its number and its name, lcdN, until unbind. */
int devm_textlcd_number_node(struct textlcd_node *node)
{
	int number = alloc_number(node->dev.parent);

	if (number < 0)
		return number;

	node->dev.devt = first_devt + number;

	return devm_add_action_or_reset(node->dev.parent, free_number, node) ?:
	       dev_set_name(&node->dev, "lcd%d", number);
}

/* If the kernel's hd44780 driver has a display, it gets /dev/lcd even if it loads later. */
static bool kernel_driver_has_a_panel(void)
{
	struct device_node *node;

	for_each_compatible_node(node, NULL, "hit,hd44780") {
		if (of_device_is_available(node)) {
			of_node_put(node);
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
static int add_charlcd(struct textlcd_node *node)
{
	int ret;

	if (MINOR(node->dev.devt) || !charlcd_node || kernel_driver_has_a_panel())
		return 0;

	node->charlcd.minor = LCD_MINOR;
	node->charlcd.name = "lcd";
	node->charlcd.fops = &textlcd_fops;
	node->charlcd.parent = &node->dev;

	ret = misc_register(&node->charlcd);
	if (ret == -EBUSY || ret == -EEXIST) {
		dev_info(&node->dev, "/dev/lcd belongs to another driver\n");
		return 0;
	}
	if (ret)
		return ret;

	return devm_add_action_or_reset(node->dev.parent, deregister_charlcd, &node->charlcd);
}

static void delete_cdev(void *cdev)
{
	cdev_del(cdev);
}

static int add_child_cdev(struct textlcd_node *node, struct cdev *cdev, unsigned int first_minor,
			  unsigned int count)
{
	cdev_init(cdev, &textlcd_fops);
	cdev->owner = THIS_MODULE;
	cdev_set_parent(cdev, &node->dev.kobj);

	return cdev_add(cdev, first_devt + first_minor, count) ?:
	       devm_add_action_or_reset(node->dev.parent, delete_cdev, cdev);
}

static void delete_child_device(void *dev)
{
	device_unregister(dev);
}

static int add_child_device(struct textlcd_node *node, dev_t devt, const char *suffix)
{
	struct device *child = device_create(&child_class, &node->dev, devt, NULL, "%s-%s",
					     dev_name(&node->dev), suffix);

	if (IS_ERR(child))
		return PTR_ERR(child);

	return devm_add_action_or_reset(node->dev.parent, delete_child_device, child);
}

static int add_rows(struct textlcd_node *node)
{
	unsigned int first_minor = TEXTLCD_FIRST_ROW_MINOR(MINOR(node->dev.devt));
	unsigned int rows = node->lcd.main->screen.layout.rows, row;
	int ret;

	ret = add_child_cdev(node, &node->rows_cdev, first_minor, rows);
	for (row = 0; row < rows && !ret; row++) {
		char suffix[16];

		snprintf(suffix, sizeof(suffix), "row%u", row);
		ret = add_child_device(node, node->rows_cdev.dev + row, suffix);
	}

	return ret;
}

static int add_popup(struct textlcd_node *node)
{
	unsigned int minor = TEXTLCD_POPUP_MINOR(MINOR(node->dev.devt));

	return add_child_cdev(node, &node->popup_cdev, minor, 1) ?:
	       add_child_device(node, node->popup_cdev.dev, "popup");
}

static void delete_node(void *data)
{
	struct textlcd_node *node = data;

	debugfs_remove(node->debugfs);
	cdev_device_del(&node->cdev, &node->dev);
}

/* Makes a running display visible in /dev and /sys, until unbind. */
int devm_textlcd_add_node(struct textlcd_node *node)
{
	int ret;

	ret = devm_textlcd_register_led(node) ?: cdev_device_add(&node->cdev, &node->dev);
	if (ret)
		return ret;

	node->debugfs = debugfs_create_dir(dev_name(&node->dev), debugfs_root);
	textlcd_add_debugfs_counters(&node->lcd, node->debugfs);

	return devm_add_action_or_reset(node->dev.parent, delete_node, node) ?:
	       add_rows(node) ?:
	       add_popup(node) ?:
	       add_charlcd(node);
}
