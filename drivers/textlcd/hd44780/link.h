/* SPDX-License-Identifier: GPL-2.0 */
/* Sends and reads single bytes, each when the controller is ready for it. */
#ifndef TEXTLCD_LINK_H
#define TEXTLCD_LINK_H

#include "bus.h"

struct device;

/**
 * struct hd44780_counters - statistics since the probe
 * @instructions: instructions sent
 * @data: RAM bytes sent
 * @reads: bytes read, including polls of the busy flag
 * @busy_timeouts: waits in which the busy flag never dropped
 * @status_mismatches: attempts at an update after which the busy flag or the address counter read
 *	back wrong; "wrong_addresses" in debugfs
 * @errors: updates that failed
 * @resyncs: resyncs, for any reason
 * @full_inits: runs of the full start-up sequence; "starts" in debugfs
 */
struct hd44780_counters {
	unsigned long instructions;
	unsigned long data;
	unsigned long reads;
	unsigned long busy_timeouts;
	unsigned long status_mismatches;
	unsigned long errors;
	unsigned long resyncs;
	unsigned long full_inits;
};

/**
 * struct hd44780_link - the state of the byte traffic with a panel's controllers
 * @dev: the device to name in the log and in traces
 * @bus: the bus
 * @busy_ns: the longest that each controller's last byte can take to execute
 * @first_poll_ns: how long after a byte to begin polling the busy flag
 * @use_busy_flag: poll the busy flag, instead of always waiting for the worst-case time
 * @error: the first error. Nothing more is sent until hd44780_link_finish(), so a sequence
 *	needs only one check, at its end.
 * @counters: statistics for debugfs
 */
struct hd44780_link {
	struct device *dev;
	struct hd44780_bus *bus;
	u32 busy_ns[HD44780_MAX_CONTROLLERS];
	u32 first_poll_ns;
	bool use_busy_flag;
	int error;
	struct hd44780_counters counters;
};

void hd44780_link_reset(struct hd44780_link *link, u32 quiet_ns);
void hd44780_link_send(struct hd44780_link *link, unsigned int controller, struct hd44780_op op,
		       u32 busy_ns);
u8 hd44780_link_read_status(struct hd44780_link *link, unsigned int controller);
u8 hd44780_link_read_data(struct hd44780_link *link, unsigned int controller);
int hd44780_link_finish(struct hd44780_link *link);

#endif
