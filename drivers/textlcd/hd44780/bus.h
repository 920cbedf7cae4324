/* SPDX-License-Identifier: GPL-2.0 */
/* What the controller code needs from the wires that lead to a panel. */
#ifndef TEXTLCD_BUS_H
#define TEXTLCD_BUS_H

#include <uapi/linux/textlcd.h>

#include "layout.h"
#include "timing.h"
#include "wait.h"

struct hd44780_bus;

/**
 * enum hd44780_read - what to read
 * @HD44780_READ_BUSY_FLAG: the status, of which only the busy flag need be right
 * @HD44780_READ_STATUS: the busy flag and the address counter
 * @HD44780_READ_DATA: the RAM at the address counter
 */
enum hd44780_read {
	HD44780_READ_BUSY_FLAG,
	HD44780_READ_STATUS,
	HD44780_READ_DATA,
};

/**
 * struct hd44780_bus_ops - a way to reach a panel
 * @reset_lines: bring every line low, E first, from whatever state it is in
 * @write: send a byte no sooner than the controller's &hd44780_bus.ready_at,
 *	and move that to @busy_ns after the last strobe. Both may be put off
 *	until @flush.
 * @read: read at once, ready or not, and return the byte; NULL if it cannot
 * @flush: send what was put off, and leave R/W at "write"
 * @set_backlight: set the light to 0xRRGGBB, of which a switch takes all but 0 for "on";
 *	called only if the bus has a &hd44780_bus.backlight_features
 * @lost_power: optional; see hd44780_check_power(). It changes no line, and returns false
 *	if it cannot tell, or if it has looked too recently.
 *
 * They keep the times between edges themselves. All may sleep, and all return a
 * negative error number on failure. Calls for one bus never overlap.
 */
struct hd44780_bus_ops {
	int (*reset_lines)(struct hd44780_bus *bus);
	int (*write)(struct hd44780_bus *bus, unsigned int controller, struct hd44780_op op,
		     u32 busy_ns);
	int (*read)(struct hd44780_bus *bus, unsigned int controller, enum hd44780_read what);
	int (*flush)(struct hd44780_bus *bus);
	int (*set_backlight)(struct hd44780_bus *bus, u32 rgb);
	bool (*lost_power)(struct hd44780_bus *bus, bool will_write);
};

/**
 * struct hd44780_bus - the wires to one panel
 * @ops: how to use them
 * @timing: what the panel demands
 * @ready_at: when each controller will accept its next byte
 * @waiter: for waiting on @ready_at and between edges
 * @status_ns: roughly what reading the busy flag takes; no shorter wait is polled
 * @eight_bit: eight data lines, not four
 * @readable: R/W may be raised
 * @backlight_features: what it can do for the backlight, a mask of &enum textlcd_feature
 * @shared_backlight: if switching it fails, the panel may have gone too
 */
struct hd44780_bus {
	const struct hd44780_bus_ops *ops;
	struct hd44780_timing timing;
	ktime_t ready_at[HD44780_MAX_CONTROLLERS];
	struct hd44780_waiter waiter;
	u32 status_ns;
	bool eight_bit;
	bool readable;
	u32 backlight_features;
	bool shared_backlight;
};

#endif
