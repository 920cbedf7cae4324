// SPDX-License-Identifier: GPL-2.0
/* The backlight as an LED class device. */

#include "textlcd.h"

static enum led_brightness get_led(struct led_classdev *led)
{
	return textlcd_get_backlight(container_of(led, struct textlcd, led));
}

static int set_led(struct led_classdev *led, enum led_brightness level)
{
	/*
	 * The level is kept for the next update, and a failure is in the log once.
	 * The LED core would log it again at every blink.
	 */
	textlcd_set_backlight(container_of(led, struct textlcd, led), level);

	return 0;
}

/*
 * led_classdev_unregister() stops the trigger and the work first and removes the
 * attributes last, so a store in between would start them again on a dead LED.
 */
static void refuse_stores(void *data)
{
	struct led_classdev *led = data;

	mutex_lock(&led->led_access);
	led_sysfs_disable(led);
	mutex_unlock(&led->led_access);
}

/**
 * devm_textlcd_register_led() - offer the backlight, if any, to LED triggers
 * @lcd: the display
 *
 * Return: 0 or a negative error number.
 */
int devm_textlcd_register_led(struct textlcd *lcd)
{
	struct device *parent = lcd->dev.parent;

	if (!IS_ENABLED(CONFIG_LEDS_CLASS) || !lcd->max_backlight)
		return 0;

	lcd->led.name = devm_kasprintf(parent, GFP_KERNEL, "%s::backlight", dev_name(&lcd->dev));
	if (!lcd->led.name)
		return -ENOMEM;

	lcd->led.max_brightness = lcd->max_backlight;
	lcd->led.brightness_get = get_led;
	lcd->led.brightness_set_blocking = set_led;
	/* The shutdown text decides whether the light stays on. */
	lcd->led.flags = LED_RETAIN_AT_SHUTDOWN;

	return devm_led_classdev_register_ext(parent, &lcd->led, NULL) ?:
	       devm_add_action_or_reset(parent, refuse_stores, &lcd->led);
}
