// SPDX-License-Identifier: GPL-2.0
/* Starting, suspending, resuming and stopping a display. */

#include <linux/device.h>
#include <linux/slab.h>

#include "hardware.h"

/**
 * textlcd_display_init() - set up a display, and claim its PWMs, LEDs and supply until unbind
 * @lcd: the display, zeroed. Call textlcd_display_destroy() on it even after a failure.
 * @dev: its class device, whose parent is the platform device or I2C client
 * @config: the display's description
 * @bus: the bus that connects the panel
 *
 * Return: 0 or a negative error number.
 */
int textlcd_display_init(struct textlcd *lcd, struct device *dev,
			 const struct textlcd_config *config, struct hd44780_bus *bus)
{
	rt_mutex_init(&lcd->lock);
	INIT_LIST_HEAD(&lcd->layers);
	init_waitqueue_head(&lcd->update_done);
	textlcd_timers_init(lcd);

	lcd->main = kzalloc(sizeof(*lcd->main), GFP_KERNEL);
	lcd->hardware = kzalloc(sizeof(*lcd->hardware), GFP_KERNEL);
	if (!lcd->main || !lcd->hardware)
		return -ENOMEM;

	mutex_init(&lcd->hardware->read_lock);
	hd44780_waiter_init(&bus->waiter);
	bus->timing = config->timing;
	bus->readable = config->readable;
	lcd->hardware->panel = (struct hd44780_panel){
		.link = { .dev = dev, .bus = bus },
		.chip = config->chip,
		.controllers = config->layout.controllers,
		.slots = config->layout.slots,
		.sequential_segments = config->sequential_segments,
		.repair = HD44780_REPAIR_FULL_INIT,
	};
	textlcd_outputs_init(&lcd->hardware->outputs, dev->parent, &lcd->hardware->panel);

	return devm_textlcd_get_outputs(lcd, config) ?: textlcd_settings_init(lcd, config);
}

/* Frees the thread and the memory, after the last file is closed. That may be long after unbind. */
void textlcd_display_destroy(struct textlcd *lcd)
{
	if (lcd->hardware && lcd->hardware->thread)
		kthread_destroy_worker(lcd->hardware->thread);
	kfree(lcd->hardware);
	kfree(lcd->main);
}

static int stop_on_thread(struct textlcd *lcd, void *unused)
{
	if (textlcd_lock(lcd))
		return 0;

	textlcd_remove_popups(lcd);
	textlcd_show_shutdown_text(lcd);
	textlcd_take_snapshot(lcd);
	WRITE_ONCE(lcd->gone, true);
	textlcd_unlock(lcd);

	textlcd_send_snapshot(lcd->hardware);
	wake_up_all(&lcd->update_done);

	return 0;
}

/* Leaves the shutdown text on the panel. Open files get ENODEV from now on. */
void textlcd_display_stop(struct textlcd *lcd)
{
	textlcd_call_on_thread(lcd, stop_on_thread, NULL);
	textlcd_timers_stop(lcd);
}

static void stop_and_power_down(void *data)
{
	struct textlcd *lcd = data;

	/*
	 * Stop the updates first. The thread then does no more I/O, so it is safe to power down
	 * from this context.
	 */
	textlcd_display_stop(lcd);
	textlcd_power_down(&lcd->hardware->outputs);
}

/*
 * Starts the thread and shows the greeting. Updates then run until unbind. The class device
 * must already have its name, because the thread and the greeting use it.
 */
int devm_textlcd_display_start(struct textlcd *lcd, const struct textlcd_config *config)
{
	struct device *dev = lcd->hardware->panel.link.dev;
	int ret;

	ret = textlcd_create_thread(lcd, dev_name(dev)) ?:
	      devm_add_action_or_reset(dev->parent, stop_and_power_down, lcd) ?:
	      textlcd_lock(lcd);
	if (ret)
		return ret;

	textlcd_show_default_greeting(lcd);
	textlcd_set_resync_interval(lcd, config->resync_interval_ms);
	/*
	 * Ignore the result. The update logs a failure, and the probe succeeds anyway so that
	 * users have a device with which to investigate.
	 */
	textlcd_unlock_and_wait(lcd, TEXTLCD_TEXT_PARTS);

	return 0;
}

static int suspend_on_thread(struct textlcd *lcd, void *unused)
{
	struct textlcd_hardware *hardware = lcd->hardware;

	if (textlcd_lock(lcd))
		return 0;

	textlcd_take_snapshot(lcd);
	textlcd_unlock(lcd);

	/*
	 * Switch the text and the backlight off only in the snapshot (the copy that is sent to
	 * the hardware). The display keeps its settings, so a resume restores them.
	 */
	hardware->frame.controller[0].control = 0;
	hardware->frame.controller[1].control = 0;
	hardware->levels.backlight = 0;
	hardware->levels.rgb = 0;
	textlcd_send_snapshot(hardware);
	textlcd_power_down(&hardware->outputs);
	hardware->suspended = true;

	return 0;
}

/* Switches everything off, and holds updates back until the resume. */
void textlcd_display_suspend(struct textlcd *lcd)
{
	textlcd_call_on_thread(lcd, suspend_on_thread, NULL);
}

static int resume_on_thread(struct textlcd *lcd, void *unused)
{
	/*
	 * Initialise the panel again: the board may have cut its power, even without a
	 * regulator.
	 */
	hd44780_request_repair(&lcd->hardware->panel, HD44780_REPAIR_FULL_INIT);
	lcd->hardware->suspended = false;

	return 0;
}

/* Schedules an update to restore the display, but does not wait the 0.1 s that this takes. */
void textlcd_display_resume(struct textlcd *lcd)
{
	textlcd_call_on_thread(lcd, resume_on_thread, NULL);
	if (!textlcd_lock(lcd))
		textlcd_unlock_and_submit(lcd);
}
