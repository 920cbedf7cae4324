/* SPDX-License-Identifier: GPL-2.0 */
/* The interface between the controller code and a bus: GPIO lines, a backpack or native I2C. */
#ifndef TEXTLCD_BUS_H
#define TEXTLCD_BUS_H

#include <uapi/linux/textlcd.h>

#include "layout.h"
#include "timing.h"
#include "wait.h"

struct hd44780_bus;

/**
 * enum hd44780_read - what to read from a controller
 * @HD44780_READ_BUSY_FLAG: the status byte, of which only the busy flag has to be valid
 * @HD44780_READ_STATUS: the busy flag and the address counter
 * @HD44780_READ_DATA: the RAM byte at the address counter
 */
enum hd44780_read {
	HD44780_READ_BUSY_FLAG,
	HD44780_READ_STATUS,
	HD44780_READ_DATA,
};

/**
 * struct hd44780_bus_ops - the operations of a bus
 * @reset_lines: bring every line low, E first, whatever state the lines are in
 * @write: send a byte no earlier than the controller's &hd44780_bus.ready_at, and then set ready_at
 *	to @busy_ns after the last strobe (pulse of E). The bus may queue the byte until @flush.
 * @read: read a byte at once, even if the controller is busy; NULL if the bus cannot read
 * @flush: send any queued bytes, and leave R/W at "write"
 * @set_backlight: set the backlight to 0xRRGGBB. A plain switch is on for any value but 0.
 *	Called only if &hd44780_bus.backlight_features is not 0.
 * @lost_power: optional; returns true if the panel has lost power since the last check. Returns
 *	false if the bus cannot tell, or has checked too recently. For "will_write", see
 *	hd44780_check_power().
 *
 * The bus itself observes the minimum times between edges. Every operation may sleep, and
 * operations that return int give a negative error number on failure. Calls for one bus never
 * overlap.
 */
struct hd44780_bus_ops {
	int (*reset_lines)(struct hd44780_bus *bus);
	int (*write)(struct hd44780_bus *bus, unsigned int controller, struct hd44780_op op,
		     u32 busy_ns);
	int (*read)(struct hd44780_bus *bus, unsigned int controller, enum hd44780_read read_type);
	int (*flush)(struct hd44780_bus *bus);
	int (*set_backlight)(struct hd44780_bus *bus, u32 rgb);
	bool (*lost_power)(struct hd44780_bus *bus, bool will_write);
};

/**
 * struct hd44780_bus - the connection to one panel
 * @ops: the bus's operations
 * @timing: the panel's minimum times
 * @ready_at: when each controller will accept its next byte
 * @waiter: timing measurements for the waits until @ready_at, and between edges
 * @status_read_ns: roughly how long it takes to read the busy flag. The flag is not polled for a
 *	byte that executes faster than this.
 * @eight_bit: there are eight data lines, not four
 * @readable: it is safe to raise R/W
 * @backlight_features: what the bus can do with the backlight; a mask of &enum textlcd_feature
 * @shared_backlight: one chip drives both backlight and panel, so a failure to switch the
 *	backlight may mean that the panel has been unplugged
 */
struct hd44780_bus {
	const struct hd44780_bus_ops *ops;
	struct hd44780_timing timing;
	ktime_t ready_at[HD44780_MAX_CONTROLLERS];
	struct hd44780_waiter waiter;
	u32 status_read_ns;
	bool eight_bit;
	bool readable;
	u32 backlight_features;
	bool shared_backlight;
};

#endif
