// SPDX-License-Identifier: GPL-2.0
/*
 * A byte takes about 60 us and waking up takes several, so a sleep to the very
 * deadline would slow the panel down. Wake early instead, and spin the rest.
 */

#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "wait.h"

/* A shorter sleep costs the processor about as much as spinning does. */
#define MIN_SLEEP_NS	(8 * NSEC_PER_USEC)
/* Coarse timers stretch a sleep to a tick, which only the long waits can afford. */
#define MIN_COARSE_SLEEP_NS	NSEC_PER_MSEC
/* Bounds the spinning on a machine that wakes late and irregularly. */
#define MAX_LEAD_NS	(15 * NSEC_PER_USEC)
/* Each sleep moves the lead this far, so it settles at the median and ignores outliers. */
#define LEAD_STEP_NS	50
/* The shortest of these steps of the clock was not interrupted. */
#define TICK_SAMPLES	8

/* Not inlined, so that the many waits which do not sleep need no stack frame for it. */
static noinline void sleep_until_near(struct hd44780_waiter *waiter, ktime_t deadline)
{
	ktime_t alarm = ktime_sub_ns(deadline, waiter->lead_ns);

	set_current_state(TASK_UNINTERRUPTIBLE);
	schedule_hrtimeout(&alarm, HRTIMER_MODE_ABS);
}

static void tune_lead(struct hd44780_waiter *waiter, bool late)
{
	if (late && waiter->lead_ns < MAX_LEAD_NS)
		waiter->lead_ns += LEAD_STEP_NS;
	else if (!late && waiter->lead_ns)
		waiter->lead_ns -= LEAD_STEP_NS;
}

/**
 * hd44780_waiter_init() - find out how coarse the clock is
 * @waiter: a new bus's waiter
 */
void hd44780_waiter_init(struct hd44780_waiter *waiter)
{
	ktime_t before = ktime_get();
	unsigned int ticks = 0;

	waiter->tick_ns = U32_MAX;
	while (ticks < TICK_SAMPLES) {
		ktime_t now = ktime_get();

		if (now != before) {
			waiter->tick_ns = min_t(s64, waiter->tick_ns, ktime_sub(now, before));
			ticks++;
		}
		before = now;
	}
}

/**
 * hd44780_wait_until() - return at a deadline, and never before it
 * @waiter: the bus's waiter
 * @deadline: an earlier reading of the monotonic clock, plus a time that must pass
 */
void hd44780_wait_until(struct hd44780_waiter *waiter, ktime_t deadline)
{
	u32 min_sleep_ns = hrtimer_resolution > NSEC_PER_USEC ? MIN_COARSE_SLEEP_NS : MIN_SLEEP_NS;
	ktime_t now = ktime_get();

	deadline = ktime_add_ns(deadline, waiter->tick_ns);
	while (ktime_sub(deadline, now) > waiter->lead_ns + min_sleep_ns) {
		sleep_until_near(waiter, deadline);
		now = ktime_get();
		tune_lead(waiter, ktime_after(now, deadline));
	}

	for (; ktime_before(now, deadline); now = ktime_get())
		cpu_relax();
}

/**
 * hd44780_delay() - let a time pass
 * @waiter: the bus's waiter
 * @ns: the time
 */
void hd44780_delay(struct hd44780_waiter *waiter, u32 ns)
{
	if (ns)
		hd44780_wait_until(waiter, ktime_add_ns(ktime_get(), ns));
}
