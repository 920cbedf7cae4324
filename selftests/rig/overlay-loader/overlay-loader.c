// SPDX-License-Identifier: GPL-2.0
/*
 * Raspberry Pi's kernel takes overlays through configfs; mainline has no such interface.
 * This module adds two files to debugfs, each of which takes an overlay in one write:
 *
 *   overlay        removes the overlay when the file is closed
 *   overlay-stack  leaves the overlay applied; a write of one byte removes the latest overlay
 */

#include <linux/debugfs.h>
#include <linux/kobject.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

static int single_changeset, changeset_stack[16];
static unsigned int stack_depth;

static int apply_from_user(const char __user *user, size_t size, int *id)
{
	void *blob;
	int ret;

	blob = memdup_user(user, size);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

	ret = of_overlay_fdt_apply(blob, size, id, NULL);
	kfree(blob);
	/* Clean up after a failure, because a part of the overlay may have been applied. */
	if (ret)
		of_overlay_remove(id);

	return ret;
}

static ssize_t overlay_write(struct file *file, const char __user *user, size_t size,
			     loff_t *position)
{
	if (single_changeset)
		return -EBUSY;

	return apply_from_user(user, size, &single_changeset) ?: size;
}

static int overlay_flush(struct file *file, fl_owner_t owner)
{
	return of_overlay_remove(&single_changeset);
}

static const struct file_operations overlay_fops = {
	.owner = THIS_MODULE,
	.write = overlay_write,
	.flush = overlay_flush,
};

static ssize_t overlay_stack_write(struct file *file, const char __user *user, size_t size,
				   loff_t *position)
{
	bool pop = size == 1;
	int ret;

	if (stack_depth == (pop ? 0 : ARRAY_SIZE(changeset_stack)))
		return -ERANGE;

	ret = pop ? of_overlay_remove(&changeset_stack[stack_depth - 1]) :
		    apply_from_user(user, size, &changeset_stack[stack_depth]);
	if (ret)
		return ret;

	stack_depth += pop ? -1 : 1;

	return size;
}

static const struct file_operations stack_fops = {
	.owner = THIS_MODULE,
	.write = overlay_stack_write,
};

static int __init loader_init(void)
{
	/* Create /sys/kernel/config, where tests mount a tmpfs that imitates configfs. */
	if (!IS_ENABLED(CONFIG_CONFIGFS_FS) && sysfs_create_mount_point(kernel_kobj, "config"))
		return -ENOMEM;

	debugfs_create_file("overlay-stack", 0200, NULL, NULL, &stack_fops);

	/* Use the unsafe variant, because the proxy of debugfs_create_file() drops flush(). */
	return PTR_ERR_OR_ZERO(debugfs_create_file_unsafe("overlay", 0200, NULL, NULL,
							  &overlay_fops));
}
module_init(loader_init);

MODULE_DESCRIPTION("Apply a device tree overlay for a test");
MODULE_LICENSE("GPL");
