/* SPDX-License-Identifier: GPL-2.0 */
/* Single bytes to and from a controller, each at its proper time. */
#ifndef TEXTLCD_LINK_H
#define TEXTLCD_LINK_H

#include "bus.h"

struct device;

/**
 * struct hd44780_counters - traffic and trouble since the probe
 * @instructions: instructions sent
 * @data: RAM bytes sent
 * @reads: bytes read, the busy flag's included
 * @busy_timeouts: waits in which the busy flag never dropped
 * @wrong_addresses: updates after which the status was wrong
 * @errors: updates that failed
 * @resyncs: resyncs, for any reason
 * @starts: runs of the start-up sequence
 */
struct hd44780_counters {
	unsigned long instructions;
	unsigned long data;
	unsigned long reads;
	unsigned long busy_timeouts;
	unsigned long wrong_addresses;
	unsigned long errors;
	unsigned long resyncs;
	unsigned long starts;
};

/**
 * struct hd44780_link - a conversation with a panel's controllers
 * @dev: whom to name in the log and in traces
 * @bus: the wires
 * @busy_ns: the most that each controller's last byte can take to execute
 * @first_poll_ns: how long after a byte to begin polling
 * @polling: wait on the busy flag, not only on the clock
 * @error: the first failure. Until hd44780_link_finish() nothing more is sent,
 *	so that a sequence needs one check, at its end.
 * @counters: for debugfs
 */
struct hd44780_link {
	struct device *dev;
	struct hd44780_bus *bus;
	u32 busy_ns[HD44780_MAX_CONTROLLERS];
	u32 first_poll_ns;
	bool polling;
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
