// SPDX-License-Identifier: GPL-2.0
/* Counters for people who debug their wiring: textlcd/lcdN/ in debugfs. */

#include <linux/debugfs.h>

#include "textlcd.h"

/**
 * textlcd_debugfs_add() - publish a display's counters in &textlcd.debugfs
 * @lcd: the display
 */
void textlcd_debugfs_add(struct textlcd *lcd)
{
	struct dentry *dir = debugfs_create_dir(dev_name(&lcd->dev), textlcd_debugfs);
	struct hd44780_counters *counters = &lcd->panel.link.counters;

	debugfs_create_ulong("instructions", 0444, dir, &counters->instructions);
	debugfs_create_ulong("data", 0444, dir, &counters->data);
	debugfs_create_ulong("reads", 0444, dir, &counters->reads);
	debugfs_create_ulong("busy_timeouts", 0444, dir, &counters->busy_timeouts);
	debugfs_create_ulong("wrong_addresses", 0444, dir, &counters->wrong_addresses);
	debugfs_create_ulong("errors", 0444, dir, &counters->errors);
	debugfs_create_ulong("resyncs", 0444, dir, &counters->resyncs);
	debugfs_create_ulong("starts", 0444, dir, &counters->starts);
	debugfs_create_u32("wake_lead_ns", 0444, dir, &lcd->panel.link.bus->waiter.lead_ns);
	lcd->debugfs = dir;
}
