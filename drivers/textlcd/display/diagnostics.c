// SPDX-License-Identifier: GPL-2.0
/* Reading the controller's RAM, and the debugfs counters. Both help users to debug wiring. */

#include <linux/debugfs.h>

#include "hardware.h"

static int read_chip_on_thread(struct textlcd *lcd, void *data)
{
	struct textlcd_chip *chip = data;
	int ret;

	/* Read "gone" without the lock, since only this thread sets it. */
	if (lcd->gone)
		return -ENODEV;

	/*
	 * Send pending changes first. Read even if that fails, because users read the RAM to find
	 * out why updates fail.
	 */
	textlcd_update(lcd);
	/*
	 * Check for a loss of power now. Reading also writes to the bus, and on a PCF8574 that
	 * overwrites the pin levels which reveal the loss.
	 */
	hd44780_check_power(&lcd->hardware->panel, true);

	ret = hd44780_read_back(&lcd->hardware->panel, chip->controller, chip->ddram, chip->cgram);
	if (ret < 0)
		return -EIO;

	chip->address = ret;

	return 0;
}

/* Fills in @chip from the controller that @chip->controller selects. The bus must be readable. */
int textlcd_read_chip(struct textlcd *lcd, struct textlcd_chip *chip)
{
	struct textlcd_hardware *hardware = lcd->hardware;
	int ret;

	/*
	 * Queue one read at a time. Reads are slow and, unlike updates, cannot be merged. With a
	 * long queue of them, writers would wait a long time for their updates.
	 */
	if (mutex_lock_interruptible(&hardware->read_lock))
		return -ERESTARTSYS;

	ret = textlcd_call_on_thread(lcd, read_chip_on_thread, chip);
	mutex_unlock(&hardware->read_lock);

	return ret;
}

/* Creates a file in @dir for each counter. The caller must remove @dir before unbind. */
void textlcd_add_debugfs_counters(struct textlcd *lcd, struct dentry *dir)
{
	struct hd44780_link *link = &lcd->hardware->panel.link;
	struct hd44780_counters *counters = &link->counters;

	debugfs_create_ulong("instructions", 0444, dir, &counters->instructions);
	debugfs_create_ulong("data", 0444, dir, &counters->data);
	debugfs_create_ulong("reads", 0444, dir, &counters->reads);
	debugfs_create_ulong("busy_timeouts", 0444, dir, &counters->busy_timeouts);
	debugfs_create_ulong("wrong_addresses", 0444, dir, &counters->status_mismatches);
	debugfs_create_ulong("errors", 0444, dir, &counters->errors);
	debugfs_create_ulong("resyncs", 0444, dir, &counters->resyncs);
	debugfs_create_ulong("starts", 0444, dir, &counters->full_inits);
	debugfs_create_u32("wake_lead_ns", 0444, dir, &link->bus->waiter.lead_ns);
}
