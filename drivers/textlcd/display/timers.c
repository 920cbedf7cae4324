// SPDX-License-Identifier: GPL-2.0
/*
 * Changes that come by themselves. A timer is armed only under textlcd_lock(), so
 * none survives textlcd_timers_stop().
 */

#include <linux/jiffies.h>

#include "hardware.h"

/* How long replaced text may stay in view for the rest of the new text to come. */
#define WIPE_DELAY_MS	50
/* As long as in the kernel's charlcd driver. */
#define FLASH_MS	4000

static void arm(struct delayed_work *work, unsigned int ms)
{
	mod_delayed_work(system_freezable_wq, work, msecs_to_jiffies(ms));
}

/* Wipe a zone if its wait is over. Returns how many milliseconds that still runs, or 0. */
static unsigned int follow_replacement(struct textlcd *lcd, unsigned int zone)
{
	struct textlcd_wipe *wipe = &lcd->wipes[zone];
	struct textlcd_screen *screen = &lcd->screen;
	s64 left;

	if (wipe->replacement != screen->replacements[zone]) {
		wipe->replacement = screen->replacements[zone];
		wipe->due = ktime_add_ms(ktime_get(), WIPE_DELAY_MS);
	}
	if (wipe->writers_inside)
		return 0;

	left = ktime_ms_delta(wipe->due, ktime_get());
	if (left > 0)
		return left;

	textlcd_screen_wipe(screen, zone);

	return 0;
}

/* Returns whether that wiped anything. */
static bool follow_replacements(struct textlcd *lcd)
{
	unsigned long stale = lcd->screen.has_stale;
	unsigned int zone, soonest = 0;

	for_each_set_bit(zone, &stale, TEXTLCD_ZONES) {
		unsigned int left = follow_replacement(lcd, zone);

		soonest = min_not_zero(soonest, left);
	}

	if (soonest)
		arm(&lcd->wipe_work, soonest);
	else if (delayed_work_pending(&lcd->wipe_work))
		cancel_delayed_work(&lcd->wipe_work);

	return lcd->screen.has_stale != stale;
}

/* Drops the lock. */
static void submit_any_wipe(struct textlcd *lcd)
{
	if (follow_replacements(lcd))
		textlcd_submit(lcd);
	else
		textlcd_unlock(lcd);
}

/**
 * textlcd_timers_follow() - start the timers that a change has called for
 * @lcd: the display, locked by textlcd_lock()
 */
void textlcd_timers_follow(struct textlcd *lcd)
{
	follow_replacements(lcd);

	if (lcd->screen.wants_flash && lcd->max_backlight) {
		lcd->flashing = true;
		arm(&lcd->flash_work, FLASH_MS);
	}
	lcd->screen.wants_flash = false;
}

/**
 * textlcd_commit_stream() - textlcd_commit() on behalf of an open file
 * @lcd: the display
 * @stream: the file's stream
 *
 * A writer that waits for the panel is not pausing, so its replacement's clock stops.
 *
 * Return: as textlcd_wait().
 */
int textlcd_commit_stream(struct textlcd *lcd, const struct textlcd_stream *stream)
{
	struct textlcd_wipe *wipe = &lcd->wipes[stream->zone];
	ktime_t entered;
	int ret;

	if (!textlcd_stream_is_replacing(stream))
		return textlcd_commit(lcd, TEXTLCD_FOR_TEXT);

	follow_replacement(lcd, stream->zone);
	entered = ktime_get();
	wipe->writers_inside++;
	ret = textlcd_commit(lcd, TEXTLCD_FOR_TEXT);
	if (textlcd_lock(lcd))
		return ret;

	wipe->writers_inside--;
	wipe->due = ktime_add(wipe->due, ktime_sub(ktime_get(), entered));
	submit_any_wipe(lcd);

	return ret;
}

/**
 * textlcd_set_resync_interval() - start, change or stop the periodic resync
 * @lcd: the display, locked by textlcd_lock()
 * @ms: the interval, or 0 for never
 */
void textlcd_set_resync_interval(struct textlcd *lcd, unsigned int ms)
{
	WRITE_ONCE(lcd->resync_interval_ms, ms);
	if (ms)
		arm(&lcd->resync_work, ms);
	else
		cancel_delayed_work(&lcd->resync_work);
}

static void wipe(struct work_struct *work)
{
	struct textlcd *lcd = container_of(to_delayed_work(work), struct textlcd, wipe_work);

	if (!textlcd_lock(lcd))
		submit_any_wipe(lcd);
}

static void end_flash(struct work_struct *work)
{
	struct textlcd *lcd = container_of(to_delayed_work(work), struct textlcd, flash_work);

	if (textlcd_lock(lcd))
		return;

	/* Another flash may have begun while this one waited for the lock. */
	lcd->flashing = delayed_work_pending(&lcd->flash_work);
	textlcd_submit(lcd);
}

static void resync_periodically(struct work_struct *work)
{
	struct textlcd *lcd = container_of(to_delayed_work(work), struct textlcd, resync_work);

	if (textlcd_lock(lcd))
		return;

	if (lcd->resync_interval_ms)
		lcd->screen.wants_resync = true;
	textlcd_set_resync_interval(lcd, lcd->resync_interval_ms);
	textlcd_submit(lcd);
}

/**
 * textlcd_timers_init() - set up a new display's timers
 * @lcd: the display
 */
void textlcd_timers_init(struct textlcd *lcd)
{
	INIT_DELAYED_WORK(&lcd->wipe_work, wipe);
	INIT_DELAYED_WORK(&lcd->flash_work, end_flash);
	INIT_DELAYED_WORK(&lcd->resync_work, resync_periodically);
}

/**
 * textlcd_timers_stop() - end them for good
 * @lcd: a display that is &textlcd.gone, not locked
 */
void textlcd_timers_stop(struct textlcd *lcd)
{
	cancel_delayed_work_sync(&lcd->wipe_work);
	cancel_delayed_work_sync(&lcd->flash_work);
	cancel_delayed_work_sync(&lcd->resync_work);
}
