/* SPDX-License-Identifier: GPL-2.0 */
/* Precise waits that sleep for as much of the time as they can. */
#ifndef TEXTLCD_WAIT_H
#define TEXTLCD_WAIT_H

#include <linux/ktime.h>

/**
 * struct hd44780_waiter - what has been measured about this machine's clock and sleeps
 * @tick_ns: the resolution of the clock, which is a microsecond on the first Pis
 * @lead_ns: how late a sleep typically ends, and therefore how early to set the timer
 */
struct hd44780_waiter {
	u32 tick_ns;
	u32 lead_ns;
};

void hd44780_waiter_init(struct hd44780_waiter *waiter);
void hd44780_wait_until(struct hd44780_waiter *waiter, ktime_t deadline);
void hd44780_delay(struct hd44780_waiter *waiter, u32 ns);

#endif
