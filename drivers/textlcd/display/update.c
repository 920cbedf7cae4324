// SPDX-License-Identifier: GPL-2.0
/*
 * The update, which makes the hardware show what users have asked for, and the thread that runs
 * it. An update "covers" the changes submitted before it began. Changes that arrive during an
 * update are merged into the next one.
 *
 * Updates have their own thread because each sleeps about a hundred times. In a writer's context,
 * an update would get only that writer's share of the processor, and would hold up all other
 * writers.
 */

#include <linux/sched.h>

#include "hardware.h"
#include "render/render.h"

/* Returns 0 with the lock held, or -ENODEV without it if the display has gone. */
int textlcd_lock(struct textlcd *lcd)
{
	rt_mutex_lock(&lcd->lock);
	if (!lcd->gone)
		return 0;

	rt_mutex_unlock(&lcd->lock);

	return -ENODEV;
}

void textlcd_unlock(struct textlcd *lcd)
{
	rt_mutex_unlock(&lcd->lock);
}

void textlcd_queue_on_thread(struct textlcd *lcd, struct kthread_work *work)
{
	kthread_queue_work(lcd->hardware->thread, work);
}

/* Schedules an update. Returns the sequence number of the caller's change, to wait for it. */
u64 textlcd_unlock_and_submit(struct textlcd *lcd)
{
	u64 change = ++lcd->last_change;

	textlcd_unlock(lcd);
	textlcd_queue_on_thread(lcd, &lcd->update_work);

	return change;
}

/**
 * textlcd_change_status() - find out whether a change has reached the hardware
 * @lcd: the display, locked or not
 * @change: the change's number
 * @parts: a mask of the parts that the change needs; see &enum textlcd_part
 *
 * Return: 0 if the change has reached the hardware, -EINPROGRESS if no update has covered it
 * yet, -ENODEV if no update ever will, or -EIO if one of @parts has failed in every update
 * since the change.
 */
int textlcd_change_status(struct textlcd *lcd, u64 change, unsigned long parts)
{
	unsigned int part;

	if (atomic64_read_acquire(&lcd->last_finished) < change)
		return READ_ONCE(lcd->gone) ? -ENODEV : -EINPROGRESS;

	for_each_set_bit(part, &parts, TEXTLCD_PARTS)
		if (atomic64_read(&lcd->last_success[part]) < change)
			return -EIO;

	return 0;
}

/**
 * textlcd_wait_for_change() - wait until an update has covered a change
 * @lcd: the display
 * @change: the change's number
 * @parts: a mask of the parts that the change needs; see &enum textlcd_part
 *
 * An update covers every change made before it began, so no caller waits for more than
 * two updates, however many callers there are.
 *
 * Return: 0, -EIO, -ENODEV, or -EINTR if the caller was killed.
 */
int textlcd_wait_for_change(struct textlcd *lcd, u64 change, unsigned long parts)
{
	lockdep_assert_not_held(&lcd->lock);
	if (wait_event_killable(lcd->update_done,
				textlcd_change_status(lcd, change, parts) != -EINPROGRESS))
		return -EINTR;

	return textlcd_change_status(lcd, change, parts);
}

/* Submits the caller's change, and returns what textlcd_wait_for_change() returns. */
int textlcd_unlock_and_wait(struct textlcd *lcd, unsigned long parts)
{
	return textlcd_wait_for_change(lcd, textlcd_unlock_and_submit(lcd), parts);
}

/* Takes a snapshot: a copy of all that should be shown, which can be sent without the lock. */
void textlcd_take_snapshot(struct textlcd *lcd)
{
	struct textlcd_hardware *hardware = lcd->hardware;
	struct textlcd_levels *levels = &hardware->levels;
	struct hd44780_frame *frame = &hardware->frame;

	lockdep_assert_held(&lcd->lock);
	textlcd_assert_on_thread(hardware);

	textlcd_backlight_snapshot(lcd, hardware->deadlines.update_began, levels);
	levels->contrast = lcd->contrast;

	textlcd_render_frame(&textlcd_top_layer(lcd)->screen, frame);
	frame->controller[0].function_flags |= lcd->rom_index;
	if (hardware->panel.chip->adjusts == HD44780_ADJUSTS_CONTRAST)
		frame->contrast_or_brightness = levels->contrast;
	else if (hardware->panel.chip->adjusts == HD44780_ADJUSTS_BRIGHTNESS)
		frame->contrast_or_brightness = levels->backlight;

	if (lcd->resync_requested)
		hd44780_request_repair(&hardware->panel, HD44780_REPAIR_RESYNC);
	lcd->resync_requested = false;
}

/* Sends the snapshot to the hardware. Failures are recorded in &textlcd_outputs.failing_parts. */
void textlcd_send_snapshot(struct textlcd_hardware *hardware)
{
	textlcd_assert_on_thread(hardware);
	if (hardware->suspended)
		return;

	/*
	 * Check for a loss of power before the backlight changes. Switching a backpack's
	 * backlight writes to its expander, which would overwrite the pin levels that reveal the
	 * loss.
	 */
	if (hardware->outputs.applied_levels[TEXTLCD_PART_BUS_BACKLIGHT] !=
	    hardware->levels.backlight)
		hd44780_check_power(&hardware->panel, true);

	textlcd_update_panel(&hardware->outputs, &hardware->frame);
	textlcd_update_levels(&hardware->outputs, &hardware->levels);
}

/*
 * Sends all changes submitted so far to the hardware, and wakes the tasks that wait for them.
 * Does nothing if an earlier update has covered them all.
 */
void textlcd_update(struct textlcd *lcd)
{
	unsigned long failing_parts;
	unsigned int part;
	u64 change;

	if (textlcd_lock(lcd))
		return;

	change = lcd->last_change;
	if (change == atomic64_read(&lcd->last_finished)) {
		textlcd_unlock(lcd);
		return;
	}

	textlcd_apply_timed_changes(lcd);
	textlcd_take_snapshot(lcd);
	textlcd_unlock(lcd);
	textlcd_send_snapshot(lcd->hardware);
	textlcd_schedule_alarm(lcd);

	/*
	 * If the panel or its supply failed, count both as failed. Text is shown only if both
	 * work in the same update.
	 */
	failing_parts = lcd->hardware->outputs.failing_parts;
	if (failing_parts & TEXTLCD_TEXT_PARTS)
		failing_parts |= TEXTLCD_TEXT_PARTS;
	for_each_clear_bit(part, &failing_parts, TEXTLCD_PARTS)
		atomic64_set(&lcd->last_success[part], change);
	atomic64_set_release(&lcd->last_finished, change);
	wake_up_all(&lcd->update_done);
}

static void run_update(struct kthread_work *work)
{
	textlcd_update(container_of(work, struct textlcd, update_work));
}

/* Creates the display's thread, which lasts until textlcd_display_destroy(). */
int textlcd_create_thread(struct textlcd *lcd, const char *name)
{
	struct kthread_worker *thread = kthread_create_worker(0, "textlcd/%s", name);

	if (IS_ERR(thread))
		return PTR_ERR(thread);

	/*
	 * Use the highest priority that is not real-time. A real-time thread would always get a
	 * shared I2C bus ahead of other drivers.
	 */
	sched_set_normal(thread->task, MIN_NICE);
	kthread_init_work(&lcd->update_work, run_update);
	lcd->hardware->thread = thread;

	return 0;
}

struct thread_call {
	struct kthread_work work;
	struct textlcd *lcd;
	int (*function)(struct textlcd *lcd, void *data);
	void *data;
	int result;
};

static void run_thread_call(struct kthread_work *work)
{
	struct thread_call *call = container_of(work, struct thread_call, work);

	call->result = call->function(call->lcd, call->data);
}

/* Runs @function on the thread, after the work already queued, and returns its result. */
int textlcd_call_on_thread(struct textlcd *lcd, int (*function)(struct textlcd *lcd, void *data),
			   void *data)
{
	struct thread_call call = { .lcd = lcd, .function = function, .data = data };

	lockdep_assert_not_held(&lcd->lock);
	kthread_init_work(&call.work, run_thread_call);
	textlcd_queue_on_thread(lcd, &call.work);
	kthread_flush_work(&call.work);

	return call.result;
}
