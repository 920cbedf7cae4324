// SPDX-License-Identifier: GPL-2.0
/* Looking at the hardware, for people who debug their wiring. */

#include <linux/debugfs.h>

#include "hardware.h"

static int read_back(struct textlcd *lcd, void *data)
{
	struct textlcd_chip *chip = data;
	int ret;

	/* Only the thread sets this. */
	if (lcd->gone)
		return -ENODEV;

	/* A panel that fails the update is the one most worth reading. */
	textlcd_update(lcd);

	ret = hd44780_read_back(&lcd->hardware->panel, chip->controller, chip->ddram, chip->cgram);
	if (ret < 0)
		return -EIO;

	chip->address = ret;

	return 0;
}

/**
 * textlcd_read_chip() - read a controller's memories as they are
 * @lcd: a display on a readable bus
 * @chip: names the controller, and receives the rest
 *
 * Return: 0 or a negative error number.
 */
int textlcd_read_chip(struct textlcd *lcd, struct textlcd_chip *chip)
{
	struct textlcd_hardware *hardware = lcd->hardware;
	int ret;

	/* Reads are slow and do not merge: a crowd of them would keep writers out. */
	if (mutex_lock_interruptible(&hardware->read_lock))
		return -ERESTARTSYS;

	ret = textlcd_thread_call(lcd, read_back, chip);
	mutex_unlock(&hardware->read_lock);

	return ret;
}

/**
 * textlcd_publish_counters() - put a display's counters in debugfs
 * @lcd: the display
 * @dir: its directory, which must go before the hardware does
 */
void textlcd_publish_counters(struct textlcd *lcd, struct dentry *dir)
{
	struct hd44780_link *link = &lcd->hardware->panel.link;
	struct hd44780_counters *counters = &link->counters;

	debugfs_create_ulong("instructions", 0444, dir, &counters->instructions);
	debugfs_create_ulong("data", 0444, dir, &counters->data);
	debugfs_create_ulong("reads", 0444, dir, &counters->reads);
	debugfs_create_ulong("busy_timeouts", 0444, dir, &counters->busy_timeouts);
	debugfs_create_ulong("wrong_addresses", 0444, dir, &counters->wrong_addresses);
	debugfs_create_ulong("errors", 0444, dir, &counters->errors);
	debugfs_create_ulong("resyncs", 0444, dir, &counters->resyncs);
	debugfs_create_ulong("starts", 0444, dir, &counters->starts);
	debugfs_create_u32("wake_lead_ns", 0444, dir, &link->bus->waiter.lead_ns);
}
