// SPDX-License-Identifier: GPL-2.0
/* A display's start, its sleep and its end. */

#include <linux/device.h>
#include <linux/slab.h>

#include "hardware.h"

/**
 * textlcd_display_init() - set up a display, and claim what it needs until unbind
 * @lcd: zeroed; it needs textlcd_display_destroy() whatever the result
 * @dev: its class device, a child of its hardware's
 * @config: its description
 * @bus: its wires
 *
 * Return: 0 or a negative error number.
 */
int textlcd_display_init(struct textlcd *lcd, struct device *dev,
			 const struct textlcd_config *config, struct hd44780_bus *bus)
{
	rt_mutex_init(&lcd->lock);
	init_waitqueue_head(&lcd->caught_up);
	textlcd_timers_init(lcd);

	lcd->hardware = kzalloc(sizeof(*lcd->hardware), GFP_KERNEL);
	if (!lcd->hardware)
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
		.repair = HD44780_REPAIR_START,
	};
	textlcd_outputs_init(&lcd->hardware->outputs, dev->parent, &lcd->hardware->panel);

	return devm_textlcd_equip(lcd, config);
}

/**
 * textlcd_display_destroy() - free what a display has kept for its open files
 * @lcd: the display
 */
void textlcd_display_destroy(struct textlcd *lcd)
{
	if (lcd->hardware && lcd->hardware->thread)
		kthread_destroy_worker(lcd->hardware->thread);
	kfree(lcd->hardware);
}

static int show_last_picture(struct textlcd *lcd, void *unused)
{
	if (textlcd_lock(lcd))
		return 0;

	textlcd_show_shutdown_text(lcd);
	textlcd_take_snapshot(lcd);
	WRITE_ONCE(lcd->gone, true);
	textlcd_unlock(lcd);

	textlcd_send_snapshot(lcd->hardware);
	wake_up_all(&lcd->caught_up);

	return 0;
}

/**
 * textlcd_display_stop() - leave the last picture on the panel, and let go of it
 * @lcd: the display; its files get ENODEV from now on
 */
void textlcd_display_stop(struct textlcd *lcd)
{
	textlcd_thread_call(lcd, show_last_picture, NULL);
	textlcd_timers_stop(lcd);
}

static void unbind(void *data)
{
	struct textlcd *lcd = data;

	/* From then on the thread leaves the hardware alone. */
	textlcd_display_stop(lcd);
	textlcd_power_down(&lcd->hardware->outputs);
}

/**
 * devm_textlcd_display_start() - start the panel, and keep it up to date until unbind
 * @lcd: a display that has its name
 * @config: its description
 *
 * Return: 0 or a negative error number.
 */
int devm_textlcd_display_start(struct textlcd *lcd, const struct textlcd_config *config)
{
	struct device *dev = lcd->hardware->panel.link.dev;
	int ret;

	ret = textlcd_thread_create(lcd, dev_name(dev)) ?:
	      devm_add_action_or_reset(dev->parent, unbind, lcd) ?:
	      textlcd_lock(lcd);
	if (ret)
		return ret;

	textlcd_show_greeting(lcd);
	textlcd_set_resync_interval(lcd, config->resync_interval_ms);
	/* A part that fails now is in the log, and the node stays for finding out why. */
	textlcd_commit(lcd, TEXTLCD_FOR_TEXT);

	return 0;
}

static int fall_asleep(struct textlcd *lcd, void *unused)
{
	struct textlcd_hardware *hardware = lcd->hardware;

	if (textlcd_lock(lcd))
		return 0;

	textlcd_take_snapshot(lcd);
	textlcd_unlock(lcd);

	hardware->frame.controller[0].control = 0;
	hardware->frame.controller[1].control = 0;
	hardware->levels.backlight = 0;
	hardware->levels.rgb = 0;
	textlcd_send_snapshot(hardware);
	textlcd_power_down(&hardware->outputs);
	hardware->suspended = true;

	return 0;
}

/**
 * textlcd_display_suspend() - switch all off, and hold updates back
 * @lcd: the display
 */
void textlcd_display_suspend(struct textlcd *lcd)
{
	textlcd_thread_call(lcd, fall_asleep, NULL);
}

static int wake(struct textlcd *lcd, void *unused)
{
	/* The board may have cut the power without a regulator's knowing. */
	hd44780_request_repair(&lcd->hardware->panel, HD44780_REPAIR_START);
	lcd->hardware->suspended = false;

	return 0;
}

/**
 * textlcd_display_resume() - restore all, in the background
 * @lcd: the display
 *
 * Starting a panel takes a tenth of a second, which the system need not wait.
 */
void textlcd_display_resume(struct textlcd *lcd)
{
	textlcd_thread_call(lcd, wake, NULL);
	if (!textlcd_lock(lcd))
		textlcd_submit(lcd);
}
