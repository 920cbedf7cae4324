// SPDX-License-Identifier: GPL-2.0
/*
 * Users change only the screen. One function, textlcd_update_locked(), brings
 * the hardware in line with it: in the caller's context if the caller waits,
 * else from a work item. Changes made meanwhile merge into the next update.
 */

#include <linux/device.h>
#include <linux/jiffies.h>

#include "hardware.h"
#include "render/render.h"

/* How long replaced text may stay in view for the rest of the new text to come. */
#define WIPE_DELAY_MS	50
/* As long as in the kernel's charlcd driver. */
#define FLASH_MS	4000

struct workqueue_struct *textlcd_workqueue;

/**
 * textlcd_lock() - take &textlcd.lock, if the display is still there
 * @lcd: the display
 *
 * Return: 0 with the lock held, or -ENODEV.
 */
int textlcd_lock(struct textlcd *lcd)
{
	mutex_lock(&lcd->lock);
	if (!lcd->gone)
		return 0;

	mutex_unlock(&lcd->lock);

	return -ENODEV;
}

/**
 * textlcd_unlock_changed() - drop &textlcd.lock after a change
 * @lcd: the display
 *
 * Timers are armed only under the lock and before &textlcd.gone, so none
 * survives textlcd_update_stop(). The caller must see to an update.
 *
 * Return: the number of the change, for textlcd_update().
 */
u64 textlcd_unlock_changed(struct textlcd *lcd)
{
	struct textlcd_screen *screen = &lcd->screen;
	u64 change = ++lcd->changes;

	if (screen->has_stale)
		queue_delayed_work(textlcd_workqueue, &lcd->wipe_work,
				   msecs_to_jiffies(WIPE_DELAY_MS));
	else if (delayed_work_pending(&lcd->wipe_work))
		cancel_delayed_work(&lcd->wipe_work);

	if (screen->wants_flash && lcd->max_backlight) {
		lcd->flashing = true;
		mod_delayed_work(textlcd_workqueue, &lcd->flash_work, msecs_to_jiffies(FLASH_MS));
	}
	screen->wants_flash = false;

	mutex_unlock(&lcd->lock);

	return change;
}

/**
 * textlcd_commit() - drop &textlcd.lock after a change, and wait for the panel
 * @lcd: the display
 *
 * Return: as textlcd_update().
 */
int textlcd_commit(struct textlcd *lcd)
{
	return textlcd_update(lcd, textlcd_unlock_changed(lcd));
}

static int send(struct textlcd *lcd, struct textlcd_levels levels)
{
	int ret, levels_ret;

	ret = textlcd_supply_on(&lcd->hardware->outputs);
	if (ret)
		return ret;

	/* The light is worth setting even if the panel fails. */
	ret = hd44780_update(&lcd->hardware->panel, &lcd->hardware->frame);
	levels_ret = textlcd_levels_apply(&lcd->hardware->outputs, levels);

	return ret ?: levels_ret;
}

/* One line for each spell of trouble, however many writes it fails. */
static void report(struct textlcd *lcd, int error)
{
	if (error == -ENOMSG)
		dev_err_ratelimited(lcd->hardware->dev,
				    "no panel answers; check power, R/W and data lines, or drop hit,bus-readable\n");
	else
		dev_err_ratelimited(lcd->hardware->dev, "cannot reach the panel: %pe\n",
				    ERR_PTR(error));
}

/**
 * textlcd_update_locked() - bring the hardware in line with the screen
 * @lcd: the display, with &textlcd_hardware.lock held and the hardware still there
 *
 * Return: 0 or -EIO.
 */
int textlcd_update_locked(struct textlcd *lcd)
{
	struct textlcd_screen *screen = &lcd->screen;
	struct textlcd_levels levels;
	u64 changes;
	int ret;

	lockdep_assert_held(&lcd->hardware->lock);

	mutex_lock(&lcd->lock);
	changes = lcd->changes;
	textlcd_render(screen, &lcd->hardware->frame);
	if (screen->wants_resync)
		hd44780_request(&lcd->hardware->panel, HD44780_REPAIR_RESYNC);
	screen->wants_resync = false;
	levels.backlight = screen->lit || lcd->flashing ? lcd->brightness : 0;
	levels.contrast = lcd->contrast;
	mutex_unlock(&lcd->lock);

	if (lcd->hardware->suspended) {
		lcd->hardware->frame.controller[0].control = 0;
		lcd->hardware->frame.controller[1].control = 0;
		levels.backlight = 0;
	}

	ret = send(lcd, levels);
	if (ret && !lcd->failed)
		report(lcd, ret);

	WRITE_ONCE(lcd->failed, ret);
	atomic64_set_release(&lcd->shown, changes);

	return ret ? -EIO : 0;
}

/* To queue for the lock would be to wait on after another's update has done the work. */
static bool shown_or_our_turn(struct textlcd *lcd, u64 change, bool *our_turn)
{
	if (textlcd_has_shown(lcd, change))
		return true;

	*our_turn = mutex_trylock(&lcd->hardware->lock);

	return *our_turn;
}

/**
 * textlcd_update() - wait until the panel shows a change
 * @lcd: the display
 * @change: its number
 *
 * One update serves all who were waiting when it began, so however many there
 * are, none waits for more than two.
 *
 * Return: 0, -EIO if the panel could not, -ENODEV after unbind, or -EINTR if the
 * caller was killed while it waited for other updates.
 */
int textlcd_update(struct textlcd *lcd, u64 change)
{
	bool our_turn = false;
	int ret;

	if (wait_event_killable(lcd->caught_up, shown_or_our_turn(lcd, change, &our_turn))) {
		textlcd_update_soon(lcd);
		return -EINTR;
	}
	if (!our_turn)
		return READ_ONCE(lcd->failed) ? -EIO : 0;

	if (lcd->gone)
		ret = -ENODEV;
	else
		ret = lcd->hardware->suspended ? 0 : textlcd_update_locked(lcd);
	textlcd_unlock_bus(lcd);

	return ret;
}

/**
 * textlcd_unlock_bus() - drop &textlcd_hardware.lock, and wake all who wait for an update
 * @lcd: the display
 */
void textlcd_unlock_bus(struct textlcd *lcd)
{
	mutex_unlock(&lcd->hardware->lock);
	wake_up_all(&lcd->caught_up);
}

/**
 * textlcd_update_soon() - have the panel catch up in the background
 * @lcd: the display
 */
void textlcd_update_soon(struct textlcd *lcd)
{
	if (textlcd_lock(lcd))
		return;

	queue_work(textlcd_workqueue, &lcd->update_work);
	mutex_unlock(&lcd->lock);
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
		mod_delayed_work(textlcd_workqueue, &lcd->resync_work, msecs_to_jiffies(ms));
	else
		cancel_delayed_work(&lcd->resync_work);
}

static void update_in_background(struct work_struct *work)
{
	struct textlcd *lcd = container_of(work, struct textlcd, update_work);
	u64 change;

	mutex_lock(&lcd->lock);
	change = lcd->changes;
	mutex_unlock(&lcd->lock);

	textlcd_update(lcd, change);
}

static void wipe(struct work_struct *work)
{
	struct textlcd *lcd = container_of(to_delayed_work(work), struct textlcd, wipe_work);

	if (textlcd_lock(lcd))
		return;

	textlcd_screen_wipe(&lcd->screen);
	textlcd_commit(lcd);
}

static void end_flash(struct work_struct *work)
{
	struct textlcd *lcd = container_of(to_delayed_work(work), struct textlcd, flash_work);

	if (textlcd_lock(lcd))
		return;

	/* Another flash may have begun while this one waited for the lock. */
	lcd->flashing = delayed_work_pending(&lcd->flash_work);
	textlcd_commit(lcd);
}

static void resync_periodically(struct work_struct *work)
{
	struct textlcd *lcd = container_of(to_delayed_work(work), struct textlcd, resync_work);

	if (textlcd_lock(lcd))
		return;

	if (lcd->resync_interval_ms)
		lcd->screen.wants_resync = true;
	textlcd_set_resync_interval(lcd, lcd->resync_interval_ms);
	textlcd_commit(lcd);
}

/**
 * textlcd_update_init() - set up a new display's timers
 * @lcd: the display
 */
void textlcd_update_init(struct textlcd *lcd)
{
	init_waitqueue_head(&lcd->caught_up);
	INIT_WORK(&lcd->update_work, update_in_background);
	INIT_DELAYED_WORK(&lcd->wipe_work, wipe);
	INIT_DELAYED_WORK(&lcd->flash_work, end_flash);
	INIT_DELAYED_WORK(&lcd->resync_work, resync_periodically);
}

/**
 * textlcd_update_stop() - end all that runs on a display's behalf
 * @lcd: a display that is &textlcd.gone, with no lock held
 */
void textlcd_update_stop(struct textlcd *lcd)
{
	cancel_work_sync(&lcd->update_work);
	cancel_delayed_work_sync(&lcd->wipe_work);
	cancel_delayed_work_sync(&lcd->flash_work);
	cancel_delayed_work_sync(&lcd->resync_work);
}

/**
 * textlcd_get_backlight() - the backlight's level, not counting a flash
 * @lcd: the display
 *
 * Return: the level.
 */
unsigned int textlcd_get_backlight(struct textlcd *lcd)
{
	unsigned int level;

	mutex_lock(&lcd->lock);
	level = lcd->screen.lit ? lcd->brightness : 0;
	mutex_unlock(&lcd->lock);

	return level;
}

/**
 * textlcd_set_backlight() - set the backlight's level, and wait for it
 * @lcd: the display
 * @level: 0 to &textlcd.max_backlight. ESC [ L + goes back to the last that was not 0.
 *
 * Return: as textlcd_update().
 */
int textlcd_set_backlight(struct textlcd *lcd, unsigned int level)
{
	int ret;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	lcd->screen.lit = level;
	lcd->flashing = false;
	if (level)
		lcd->brightness = level;

	return textlcd_commit(lcd);
}
