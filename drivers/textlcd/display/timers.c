// SPDX-License-Identifier: GPL-2.0
/*
 * Timed changes: erasing old text, ending pop-ups, backlight time-outs, retries and the periodic
 * resync.
 *
 * They are applied during an update. The alarm only schedules an update for the next deadline.
 * Timers are armed only by an update or after a successful textlcd_lock(), so none can be armed
 * again after textlcd_timers_stop().
 */

#include <linux/jiffies.h>

#include "hardware.h"

/*
 * How long stale text (old text that new text is replacing) stays in view while the writer sends
 * the rest. This is measured on the "idle clock", which stands still during updates, so that a
 * writer is not charged for the time that it waits for a slow bus.
 */
#define ERASE_DELAY_MS	50
/* The longest that stale text stays in view, including the time spent in updates. */
#define ERASE_LIMIT_MS	300
#define RETRY_MIN_MS	1000
/* A kernel timer may fire an eighth late. With this limit, a retry still comes within 10 s. */
#define RETRY_MAX_MS	8000

static void arm_timer(struct delayed_work *work, unsigned int ms)
{
	mod_delayed_work(system_freezable_wq, work, msecs_to_jiffies(ms));
}

/*
 * Erases the stale text of a zone (a row or the whole screen) if its time is up. Otherwise
 * records when it will be.
 */
static void erase_stale_if_due(struct textlcd *lcd, struct textlcd_layer *layer, unsigned int zone)
{
	struct textlcd_deadlines *deadlines = &lcd->hardware->deadlines;
	struct textlcd_erase_timer *timer = &layer->erase_timers[zone];
	ktime_t now = deadlines->update_began;
	ktime_t idle_time = now - deadlines->time_in_updates;

	/* Restart the timer if a new replacement has begun. */
	if (timer->replacement_id != layer->screen.replacement_ids[zone]) {
		timer->replacement_id = layer->screen.replacement_ids[zone];
		timer->due = ktime_add_ms(idle_time, ERASE_DELAY_MS);
		timer->limit = ktime_add_ms(now, ERASE_LIMIT_MS);
	}

	if (idle_time >= timer->due || now >= timer->limit) {
		textlcd_screen_erase_stale(&layer->screen, zone);
		textlcd_backlight_record_erasure(lcd, layer);
	} else {
		deadlines->next_erase = min(deadlines->next_erase, timer->due);
		deadlines->next = min(deadlines->next, timer->limit);
	}
}

/* The first step of an update: applies the changes that are due, and records later deadlines. */
void textlcd_apply_timed_changes(struct textlcd *lcd)
{
	struct textlcd_deadlines *deadlines = &lcd->hardware->deadlines;
	struct textlcd_layer *layer;
	ktime_t now = ktime_get();

	lockdep_assert_held(&lcd->lock);

	deadlines->update_began = now;
	deadlines->next_erase = KTIME_MAX;
	deadlines->next = textlcd_update_popups(lcd, now);
	list_for_each_entry(layer, &lcd->layers, link) {
		unsigned long stale_zones = layer->screen.stale_zones;
		unsigned int zone;

		textlcd_backlight_wake_on_new_text(lcd, layer);
		for_each_set_bit(zone, &stale_zones, TEXTLCD_ZONES)
			erase_stale_if_due(lcd, layer, zone);
	}
	deadlines->next = min(deadlines->next, textlcd_backlight_next_change(lcd, now));
}

/*
 * Records which parts of the hardware are failing, and returns when to retry them, or KTIME_MAX
 * if none is. The delay is as long as the failure has lasted so far, so it doubles with each
 * retry.
 */
static ktime_t plan_next_retry(struct textlcd_hardware *hardware, ktime_t now)
{
	struct textlcd_deadlines *deadlines = &hardware->deadlines;
	unsigned long failing_parts = hardware->outputs.failing_parts;

	if (failing_parts & ~deadlines->parts_to_retry)
		deadlines->failing_since = now;
	deadlines->parts_to_retry = failing_parts;
	if (!failing_parts)
		return KTIME_MAX;

	return ktime_add_ms(now, clamp_t(s64, ktime_ms_delta(now, deadlines->failing_since),
					 RETRY_MIN_MS, RETRY_MAX_MS));
}

/* The last step of an update: sets the alarm for the next deadline, or cancels it. */
void textlcd_schedule_alarm(struct textlcd *lcd)
{
	struct textlcd_deadlines *deadlines = &lcd->hardware->deadlines;
	ktime_t now = ktime_get();
	ktime_t next = min(deadlines->next, plan_next_retry(lcd->hardware, now));

	textlcd_assert_on_thread(lcd->hardware);

	deadlines->time_in_updates += now - deadlines->update_began;
	/* Convert the erase deadline from the idle clock to the monotonic clock. */
	if (deadlines->next_erase != KTIME_MAX)
		next = min(next, deadlines->next_erase + deadlines->time_in_updates);

	if (next != KTIME_MAX)
		arm_timer(&lcd->alarm, clamp_t(s64, ktime_ms_delta(next, now) + 1, 0, INT_MAX));
	else if (delayed_work_pending(&lcd->alarm))
		cancel_delayed_work(&lcd->alarm);
}

/* Starts or changes the periodic resync. An interval of 0 stops it. */
void textlcd_set_resync_interval(struct textlcd *lcd, unsigned int ms)
{
	lockdep_assert_held(&lcd->lock);

	WRITE_ONCE(lcd->resync_interval_ms, ms);
	if (ms)
		arm_timer(&lcd->resync_work, ms);
	else
		cancel_delayed_work(&lcd->resync_work);
}

static void handle_alarm(struct work_struct *work)
{
	struct textlcd *lcd = container_of(to_delayed_work(work), struct textlcd, alarm);

	if (!textlcd_lock(lcd))
		textlcd_unlock_and_submit(lcd);
}

static void handle_periodic_resync(struct work_struct *work)
{
	struct textlcd *lcd = container_of(to_delayed_work(work), struct textlcd, resync_work);

	if (textlcd_lock(lcd))
		return;

	if (lcd->resync_interval_ms)
		lcd->resync_requested = true;
	textlcd_set_resync_interval(lcd, lcd->resync_interval_ms);
	textlcd_unlock_and_submit(lcd);
}

void textlcd_timers_init(struct textlcd *lcd)
{
	INIT_DELAYED_WORK(&lcd->alarm, handle_alarm);
	INIT_DELAYED_WORK(&lcd->resync_work, handle_periodic_resync);
}

/* Cancels both timers and waits for them. &textlcd.gone must be set, so that neither is rearmed. */
void textlcd_timers_stop(struct textlcd *lcd)
{
	lockdep_assert_not_held(&lcd->lock);

	cancel_delayed_work_sync(&lcd->alarm);
	cancel_delayed_work_sync(&lcd->resync_work);
}
