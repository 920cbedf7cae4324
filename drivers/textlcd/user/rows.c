// SPDX-License-Identifier: GPL-2.0
/* A node for each row. They have a class of their own, so that the displays' lists displays. */

#include <linux/module.h>

#include "node.h"

struct class textlcd_row_class = {
	.name = "textlcd-row",
};

static void delete_cdev(void *cdev)
{
	cdev_del(cdev);
}

static void delete_row(void *dev)
{
	device_unregister(dev);
}

/**
 * devm_textlcd_add_rows() - offer a display's rows to users, until unbind
 * @node: a node that has been added
 *
 * Return: 0 or a negative error number.
 */
int devm_textlcd_add_rows(struct textlcd_node *node)
{
	struct device *dev = &node->dev;
	dev_t first = MKDEV(MAJOR(dev->devt), TEXTLCD_FIRST_ROW_MINOR(MINOR(dev->devt)));
	unsigned int rows = node->lcd.screen.layout.rows, row;
	int ret;

	cdev_init(&node->rows_cdev, &textlcd_fops);
	node->rows_cdev.owner = THIS_MODULE;
	cdev_set_parent(&node->rows_cdev, &dev->kobj);
	ret = cdev_add(&node->rows_cdev, first, rows) ?:
	      devm_add_action_or_reset(dev->parent, delete_cdev, &node->rows_cdev);

	for (row = 0; row < rows && !ret; row++) {
		struct device *child = device_create(&textlcd_row_class, dev, first + row, NULL,
						     "%s-row%u", dev_name(dev), row);

		if (IS_ERR(child))
			return PTR_ERR(child);

		ret = devm_add_action_or_reset(dev->parent, delete_row, child);
	}

	return ret;
}
