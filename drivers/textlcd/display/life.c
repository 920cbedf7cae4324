// SPDX-License-Identifier: GPL-2.0
/* A display's start, its sleep and its end. */

#include <linux/device.h>
#include <linux/slab.h>

#include "hardware.h"

static void describe(struct textlcd *lcd, const struct textlcd_config *config)
{
	const struct textlcd_outputs *outputs = &lcd->hardware->outputs;
	const struct hd44780_bus *bus = outputs->panel->link.bus;

	if (bus->readable)
		lcd->features |= TEXTLCD_FEATURE_READ_CHIP;
	if (bus->eight_bit)
		lcd->features |= TEXTLCD_FEATURE_8BIT_BUS;
	if (config->layout.controllers > 1)
		lcd->features |= TEXTLCD_FEATURE_TWO_CONTROLLERS;
	if (outputs->contrast_pwm)
		lcd->features |= TEXTLCD_FEATURE_CONTRAST;
	if (outputs->backlight_pwm) {
		lcd->features |= TEXTLCD_FEATURE_BACKLIGHT | TEXTLCD_FEATURE_DIMMING;
		lcd->max_backlight = TEXTLCD_MAX_LEVEL;
	} else if (bus->has_backlight) {
		lcd->features |= TEXTLCD_FEATURE_BACKLIGHT;
		lcd->max_backlight = 1;
	}

	textlcd_screen_init(&lcd->screen, &config->layout, config->rom);
	lcd->screen.lit = config->brightness;
	lcd->brightness = min_not_zero(config->brightness, lcd->max_backlight) ?: 1;
	lcd->contrast = config->contrast;
}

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
	struct textlcd_hardware *hardware;
	int ret;

	mutex_init(&lcd->lock);
	textlcd_update_init(lcd);

	hardware = kzalloc(sizeof(*hardware), GFP_KERNEL);
	if (!hardware)
		return -ENOMEM;

	lcd->hardware = hardware;
	mutex_init(&hardware->lock);
	mutex_init(&hardware->read_lock);
	hardware->dev = dev->parent;

	hd44780_waiter_init(&bus->waiter);
	bus->timing = config->timing;
	bus->readable = config->readable;
	hardware->panel.link.dev = dev;
	hardware->panel.link.bus = bus;
	hardware->panel.chip = config->chip;
	hardware->panel.controllers = config->layout.controllers;
	hd44780_request(&hardware->panel, HD44780_REPAIR_START);

	ret = devm_textlcd_get_outputs(hardware->dev, &hardware->outputs, &hardware->panel);
	if (ret)
		return ret;

	describe(lcd, config);

	return 0;
}

/**
 * textlcd_display_destroy() - free what a display has kept for its open files
 * @lcd: the display
 */
void textlcd_display_destroy(struct textlcd *lcd)
{
	kfree(lcd->hardware);
}

/**
 * textlcd_display_stop() - leave the last picture on the panel, and let go of it
 * @lcd: the display; its files get ENODEV from now on
 */
void textlcd_display_stop(struct textlcd *lcd)
{
	mutex_lock(&lcd->hardware->lock);
	if (!textlcd_lock(lcd)) {
		textlcd_show_shutdown_text(lcd);
		WRITE_ONCE(lcd->gone, true);
		mutex_unlock(&lcd->lock);
		if (!lcd->hardware->suspended)
			textlcd_update_locked(lcd);
	}
	textlcd_unlock_bus(lcd);

	textlcd_update_stop(lcd);
}

static void unbind(void *data)
{
	struct textlcd *lcd = data;

	textlcd_display_stop(lcd);
	textlcd_levels_off(&lcd->hardware->outputs);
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
	int ret;

	ret = devm_add_action_or_reset(lcd->hardware->dev, unbind, lcd);
	if (ret)
		return ret;

	mutex_lock(&lcd->lock);
	textlcd_show_greeting(lcd);
	textlcd_set_resync_interval(lcd, config->resync_interval_ms);
	/* A panel that fails now is in the log, and keeps its node for finding out why. */
	textlcd_commit(lcd);

	return 0;
}

/**
 * textlcd_display_suspend() - switch all off, and hold updates back
 * @lcd: the display
 */
void textlcd_display_suspend(struct textlcd *lcd)
{
	struct textlcd_hardware *hardware = lcd->hardware;

	mutex_lock(&hardware->lock);
	hardware->suspended = true;
	textlcd_update_locked(lcd);
	textlcd_levels_off(&hardware->outputs);
	textlcd_supply_off(&hardware->outputs);
	textlcd_unlock_bus(lcd);
}

/**
 * textlcd_display_resume() - restore all, in the background
 * @lcd: the display
 */
void textlcd_display_resume(struct textlcd *lcd)
{
	struct textlcd_hardware *hardware = lcd->hardware;

	mutex_lock(&hardware->lock);
	/* The board may have cut the power without a regulator's knowing. */
	hd44780_request(&hardware->panel, HD44780_REPAIR_START);
	hardware->suspended = false;
	textlcd_unlock_bus(lcd);

	/* Starting a panel takes a tenth of a second, which the system need not wait. */
	mutex_lock(&lcd->lock);
	textlcd_unlock_changed(lcd);
	textlcd_update_soon(lcd);
}
