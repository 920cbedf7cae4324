// SPDX-License-Identifier: GPL-2.0
/* Waits for the controller between bytes: for a fixed time, or until its busy flag drops. */

#include <linux/minmax.h>

#include "link.h"

#define CREATE_TRACE_POINTS
#include "trace.h"

/* Stop polling if the busy flag is overdue by this many execution times. */
#define BUSY_TIMEOUT_FACTOR	3
/* tune_first_poll() adjusts in steps of the time of a data write divided by this. */
#define TUNE_STEPS	4096
/* After a first poll that came too early, make later first polls this many steps later. */
#define TUNE_BACK_OFF	32

static void flush_bus(struct hd44780_link *link)
{
	if (!link->error)
		link->error = link->bus->ops->flush(link->bus);
}

/* Reads a byte without waiting for the controller. Returns 0 after an error. */
static u8 read_now(struct hd44780_link *link, unsigned int controller, enum hd44780_read read_type)
{
	int ret;

	if (link->error)
		return 0;

	ret = link->bus->ops->read(link->bus, controller, read_type);
	if (ret < 0) {
		link->error = ret;
		return 0;
	}

	link->counters.reads++;
	trace_textlcd_read(link->dev, controller, read_type == HD44780_READ_DATA, ret);

	return ret;
}

/*
 * Adjusts how long to wait before the first poll of the busy flag: a little less if the
 * controller was ready, and much more if it was not. A poll takes several microseconds, so the
 * first one is best made just after the flag drops.
 */
static void tune_first_poll(struct hd44780_link *link, bool was_ready)
{
	u32 step = DIV_ROUND_UP(link->bus->timing.data_ns, TUNE_STEPS);

	if (was_ready)
		link->first_poll_ns -= min(link->first_poll_ns, step);
	else
		link->first_poll_ns = min(link->first_poll_ns + TUNE_BACK_OFF * step,
					  link->bus->timing.data_ns);
}

/* Polls until the busy flag is low. Returns the number of polls, or 0 after a time-out. */
static unsigned int wait_for_flag_low(struct hd44780_link *link, unsigned int controller,
				      ktime_t deadline, u32 pause_ns)
{
	unsigned int polls;

	for (polls = 1; ; polls++) {
		bool is_overdue = ktime_after(ktime_get(), deadline);

		if (!(read_now(link, controller, HD44780_READ_BUSY_FLAG) & HD44780_STATUS_BUSY))
			return polls;
		if (is_overdue)
			return 0;
		hd44780_delay(&link->bus->waiter, pause_ns);
	}
}

/*
 * If the busy flag can be used, waits until it drops, and replaces the controller's worst-case
 * ready time by the actual time.
 */
static void poll_busy_flag(struct hd44780_link *link, unsigned int controller)
{
	struct hd44780_bus *bus = link->bus;
	const struct hd44780_timing *timing = &bus->timing;
	u32 busy_ns = link->busy_ns[controller];
	ktime_t *ready_at = &bus->ready_at[controller];
	unsigned int polls;

	if (!link->use_busy_flag || busy_ns <= bus->status_read_ns)
		return;

	/* Flush first, because a byte that is only queued has no ready time yet. */
	flush_bus(link);
	link->busy_ns[controller] = 0;
	hd44780_wait_until(&bus->waiter, *ready_at - busy_ns + link->first_poll_ns);

	/* Pause between polls only during a slow instruction, such as "clear". */
	polls = wait_for_flag_low(link, controller,
				  ktime_add_ns(*ready_at, BUSY_TIMEOUT_FACTOR * busy_ns),
				  busy_ns > timing->data_ns ? timing->data_ns : 0);
	if (!polls) {
		link->counters.busy_timeouts++;
		link->use_busy_flag = false;
		return;
	}

	/* The S6A0070 needs half an oscillator period more after its flag drops. */
	*ready_at = ktime_add_ns(ktime_get(), timing->clock_period_ns / 2);
	if (busy_ns == timing->data_ns)
		tune_first_poll(link, polls == 1);
}

static void wait_until_ready(struct hd44780_link *link, unsigned int controller)
{
	struct hd44780_bus *bus = link->bus;

	flush_bus(link);
	poll_busy_flag(link, controller);
	hd44780_wait_until(&bus->waiter, bus->ready_at[controller]);
}

/* Brings the lines low, stops polling the busy flag, and delays the next byte by @quiet_ns. */
void hd44780_link_reset(struct hd44780_link *link, u32 quiet_ns)
{
	struct hd44780_bus *bus = link->bus;
	unsigned int i;

	link->use_busy_flag = false;
	if (!link->error)
		link->error = bus->ops->reset_lines(bus);

	for (i = 0; i < HD44780_MAX_CONTROLLERS; i++)
		bus->ready_at[i] = ktime_add_ns(ktime_get(), quiet_ns);
}

/* Sends a byte once the controller is ready. @busy_ns is the longest that it takes to execute. */
void hd44780_link_send(struct hd44780_link *link, unsigned int controller, struct hd44780_op op,
		       u32 busy_ns)
{
	poll_busy_flag(link, controller);
	if (link->error)
		return;

	if (op.is_data)
		link->counters.data++;
	else
		link->counters.instructions++;
	trace_textlcd_write(link->dev, controller, op.is_data, op.value);

	link->error = link->bus->ops->write(link->bus, controller, op, busy_ns);
	link->busy_ns[controller] = busy_ns;
}

/* Returns the busy flag and the address counter, or 0 after an error. The bus must be readable. */
u8 hd44780_link_read_status(struct hd44780_link *link, unsigned int controller)
{
	struct hd44780_bus *bus = link->bus;

	wait_until_ready(link, controller);
	/*
	 * Wait for the address counter, which changes up to 1.5 clock periods after the flag
	 * drops.
	 */
	hd44780_delay(&bus->waiter, bus->timing.clock_period_ns * 3 / 2);

	return read_now(link, controller, HD44780_READ_STATUS);
}

/*
 * Returns the RAM byte at the address counter, which then advances, or 0 after an error. The
 * bus must be readable, and no data may have been written since the address was set.
 */
u8 hd44780_link_read_data(struct hd44780_link *link, unsigned int controller)
{
	struct hd44780_bus *bus = link->bus;
	u8 value;

	wait_until_ready(link, controller);
	value = read_now(link, controller, HD44780_READ_DATA);
	link->busy_ns[controller] = bus->timing.data_ns;
	bus->ready_at[controller] = ktime_add_ns(ktime_get(), bus->timing.data_ns);

	return value;
}

/* Sends any queued bytes. Returns the first error since the last call of this function, or 0. */
int hd44780_link_finish(struct hd44780_link *link)
{
	int error;

	flush_bus(link);
	error = link->error;
	link->error = 0;

	return error;
}
