// SPDX-License-Identifier: GPL-2.0
/*
 * Changes that come by themselves. An update looks at the clock, and the alarm has one
 * come when something is due. A timer is armed only under textlcd_lock() or by an
 * update, so none survives textlcd_timers_stop().
 */

#include <linux/jhash.h>
#include <linux/jiffies.h>

#include "hardware.h"

/* How long replaced text stays in view for the rest of the new text, not counting updates, */
#define WIPE_DELAY_MS	50
/* and counting them. */
#define WIPE_LIMIT_MS	300
/* As long as in the kernel's charlcd driver. */
#define FLASH_MS	4000

static void arm(struct delayed_work *work, unsigned int ms)
{
	mod_delayed_work(system_freezable_wq, work, msecs_to_jiffies(ms));
}

static void wipe_if_due(struct textlcd *lcd, unsigned int zone, ktime_t now)
{
	struct textlcd_wipe *wipe = &lcd->hardware->deadlines.wipes[zone];

	if (wipe->replacement != lcd->screen.replacement_ids[zone]) {
		wipe->replacement = lcd->screen.replacement_ids[zone];
		wipe->due = ktime_add_ms(now, WIPE_DELAY_MS);
		wipe->limit = ktime_add_ms(now, WIPE_LIMIT_MS);
	} else if (now >= wipe->due) {
		textlcd_screen_erase_stale(&lcd->screen, zone);
	}
}

/* Returns a mask of the rows whose characters are not those of the last call. */
static unsigned long changed_rows(const struct textlcd_screen *screen, u32 *hashes)
{
	unsigned long changed = 0;
	unsigned int row, column;

	for (row = 0; row < screen->layout.rows; row++) {
		u32 hash = 0;

		for (column = 0; column < screen->layout.columns; column++)
			hash = jhash_1word(screen->cells[hd44780_cell(&screen->layout, row,
								      column)].ch, hash);
		__assign_bit(row, &changed, hash != hashes[row]);
		hashes[row] = hash;
	}

	return changed;
}

/* Returns when the light next changes by itself. */
static ktime_t time_light(struct textlcd *lcd, ktime_t now)
{
	u32 *hashes = lcd->hardware->deadlines.row_hashes;
	struct textlcd_screen *screen = &lcd->screen;

	if (!lcd->light_timeout_ms || !screen->lit)
		lcd->dark_at = KTIME_MAX;
	else if (changed_rows(screen, hashes) & READ_ONCE(lcd->wake_rows) || screen->wakes_light)
		lcd->dark_at = ktime_add_ms(now, lcd->light_timeout_ms);
	screen->wakes_light = false;

	if (screen->wants_flash && lcd->max_backlight)
		lcd->flash_ends = ktime_add_ms(now, FLASH_MS);
	screen->wants_flash = false;

	if (lcd->flash_ends > now)
		return lcd->flash_ends;

	return lcd->dark_at > now ? lcd->dark_at : KTIME_MAX;
}

/**
 * textlcd_timers_before_update() - do what is due, and start the times that changes call for
 * @lcd: the display, locked by its thread
 */
void textlcd_timers_before_update(struct textlcd *lcd)
{
	struct textlcd_deadlines *deadlines = &lcd->hardware->deadlines;
	unsigned int zone;

	deadlines->began = ktime_get();
	deadlines->stale = lcd->screen.stale_zones;
	for_each_set_bit(zone, &deadlines->stale, TEXTLCD_ZONES)
		wipe_if_due(lcd, zone, deadlines->began);
	deadlines->stale = lcd->screen.stale_zones;
	deadlines->light = time_light(lcd, deadlines->began);
}

/**
 * textlcd_timers_after_update() - set the alarm for what is due next
 * @lcd: the display, on its thread
 */
void textlcd_timers_after_update(struct textlcd *lcd)
{
	struct textlcd_deadlines *deadlines = &lcd->hardware->deadlines;
	ktime_t now = ktime_get(), next = deadlines->light;
	unsigned int zone;

	for_each_set_bit(zone, &deadlines->stale, TEXTLCD_ZONES) {
		struct textlcd_wipe *wipe = &deadlines->wipes[zone];

		wipe->due = min(wipe->due + now - deadlines->began, wipe->limit);
		next = min(next, wipe->due);
	}

	if (next != KTIME_MAX)
		arm(&lcd->alarm, clamp_t(s64, ktime_ms_delta(next, now) + 1, 0, INT_MAX));
	else if (delayed_work_pending(&lcd->alarm))
		cancel_delayed_work(&lcd->alarm);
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

static void ring(struct work_struct *work)
{
	struct textlcd *lcd = container_of(to_delayed_work(work), struct textlcd, alarm);

	if (!textlcd_lock(lcd))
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
	INIT_DELAYED_WORK(&lcd->alarm, ring);
	INIT_DELAYED_WORK(&lcd->resync_work, resync_periodically);
}

/**
 * textlcd_timers_stop() - end them for good
 * @lcd: a display that is &textlcd.gone, not locked
 */
void textlcd_timers_stop(struct textlcd *lcd)
{
	cancel_delayed_work_sync(&lcd->alarm);
	cancel_delayed_work_sync(&lcd->resync_work);
}
