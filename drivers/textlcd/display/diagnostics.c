// SPDX-License-Identifier: GPL-2.0
/* Reading the controller back and counting errors, for people who debug their wiring. */

#include <linux/debugfs.h>

#include "hardware.h"

static int read_chip_on_thread(struct textlcd *lcd, void *data)
{
	struct textlcd_chip *chip = data;
	int ret;

	/* No lock is needed, since only this thread sets the flag. */
	if (lcd->gone)
		return -ENODEV;

	/* Read even if the update fails: that is when a user most needs the result. */
	textlcd_update(lcd);
	/* Reading writes to the bus too, which would hide a loss of power from the next update. */
	hd44780_check_power(&lcd->hardware->panel, true);

	ret = hd44780_read_back(&lcd->hardware->panel, chip->controller, chip->ddram, chip->cgram);
	if (ret < 0)
		return -EIO;

	chip->address = ret;

	return 0;
}

/* Fills in @chip from the controller that it names. The bus must be readable. */
int textlcd_read_chip(struct textlcd *lcd, struct textlcd_chip *chip)
{
	struct textlcd_hardware *hardware = lcd->hardware;
	int ret;

	/* Reads are slow and are not merged, so a long queue of them would starve writers. */
	if (mutex_lock_interruptible(&hardware->read_lock))
		return -ERESTARTSYS;

	ret = textlcd_call_on_thread(lcd, read_chip_on_thread, chip);
	mutex_unlock(&hardware->read_lock);

	return ret;
}

/* The caller must remove @dir before the device is unbound. */
void textlcd_add_debugfs_counters(struct textlcd *lcd, struct dentry *dir)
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
