// SPDX-License-Identifier: GPL-2.0
/*
 * Precise waits. A byte takes about 60 us to execute, and a sleep ends several microseconds late,
 * so sleeping right up to each deadline would slow the display down. Instead, wake a little early
 * and spin for the rest.
 */

#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "wait.h"

/* A shorter sleep costs the processor about as much as spinning does. */
#define MIN_SLEEP_NS	(8 * NSEC_PER_USEC)
/* Without high-resolution timers a sleep lasts a whole tick, so only waits this long may sleep. */
#define MIN_COARSE_SLEEP_NS	NSEC_PER_MSEC
/* The most that the timer is set early. This limits spinning on a machine that wakes late. */
#define MAX_LEAD_NS	(15 * NSEC_PER_USEC)
/* Each sleep adjusts lead_ns by this much, so that lead_ns settles at the median lateness. */
#define LEAD_STEP_NS	50
/* Measure the clock's resolution this many times, so that some sample is not interrupted. */
#define TICK_SAMPLES	8

/*
 * Sleeps until shortly before @deadline. This is not inlined, so that the many waits which do
 * not sleep need no stack frame for it.
 */
static noinline void sleep_until_near(struct hd44780_waiter *waiter, ktime_t deadline)
{
	ktime_t alarm = ktime_sub_ns(deadline, waiter->lead_ns);

	set_current_state(TASK_UNINTERRUPTIBLE);
	schedule_hrtimeout(&alarm, HRTIMER_MODE_ABS);
}

static void tune_lead(struct hd44780_waiter *waiter, bool woke_late)
{
	if (woke_late && waiter->lead_ns < MAX_LEAD_NS)
		waiter->lead_ns += LEAD_STEP_NS;
	else if (!woke_late && waiter->lead_ns)
		waiter->lead_ns -= LEAD_STEP_NS;
}

/* Measures the resolution of the clock. */
void hd44780_waiter_init(struct hd44780_waiter *waiter)
{
	ktime_t previous = ktime_get();
	unsigned int samples = 0;

	waiter->tick_ns = U32_MAX;
	while (samples < TICK_SAMPLES) {
		ktime_t now = ktime_get();

		if (now != previous) {
			waiter->tick_ns = min_t(s64, waiter->tick_ns, ktime_sub(now, previous));
			samples++;
		}
		previous = now;
	}
}

/*
 * Returns at @deadline, and never before it. Callers compute @deadline from an earlier reading of
 * the monotonic clock. That reading may have been behind the true time by up to the clock's
 * resolution, so that much is added here.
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

void hd44780_delay(struct hd44780_waiter *waiter, u32 ns)
{
	if (ns)
		hd44780_wait_until(waiter, ktime_add_ns(ktime_get(), ns));
}
