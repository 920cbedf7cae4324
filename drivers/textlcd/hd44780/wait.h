/* SPDX-License-Identifier: GPL-2.0 */
/* Waits that end on time and leave the processor free. */
#ifndef TEXTLCD_WAIT_H
#define TEXTLCD_WAIT_H

#include <linux/ktime.h>

/**
 * struct hd44780_waiter - what waiting has taught about this machine
 * @tick_ns: how far the clock may lag; a microsecond on the first Pis
 * @lead_ns: how late a sleep tends to end, and so how early to ask for it
 */
struct hd44780_waiter {
	u32 tick_ns;
	u32 lead_ns;
};

void hd44780_waiter_init(struct hd44780_waiter *waiter);
void hd44780_wait_until(struct hd44780_waiter *waiter, ktime_t deadline);
void hd44780_delay(struct hd44780_waiter *waiter, u32 ns);

#endif
