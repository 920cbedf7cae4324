// SPDX-License-Identifier: GPL-2.0
/*
 * Raspberry Pi's kernel takes overlays through configfs; mainline has no such door.
 * Here one write to debugfs applies an overlay, and closing the file removes it.
 */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/string.h>

static int changeset;

static ssize_t apply(struct file *file, const char __user *user, size_t size, loff_t *position)
{
	void *blob;
	int ret;

	if (changeset)
		return -EBUSY;

	blob = memdup_user(user, size);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

	ret = of_overlay_fdt_apply(blob, size, &changeset, NULL);
	kfree(blob);

	return ret ?: size;
}

static int remove(struct file *file, fl_owner_t owner)
{
	return of_overlay_remove(&changeset);
}

static const struct file_operations fops = {
	.owner = THIS_MODULE,
	.write = apply,
	.flush = remove,
};

static int __init loader_init(void)
{
	/* The safe variant's proxy has no flush. */
	return PTR_ERR_OR_ZERO(debugfs_create_file_unsafe("overlay", 0200, NULL, NULL, &fops));
}
module_init(loader_init);

MODULE_DESCRIPTION("Apply a device tree overlay for a test");
MODULE_LICENSE("GPL");
