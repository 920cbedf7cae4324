// SPDX-License-Identifier: GPL-2.0
/* The backlight as an LED class device. */

#include "class.h"

static enum led_brightness get_led_level(struct led_classdev *led)
{
	return textlcd_backlight_get_level(&container_of(led, struct textlcd_device, led)->lcd);
}

/*
 * Submits the new brightness. Does not wait for the panel, because the LED core may call this on
 * a work queue that other LEDs share.
 */
static int set_led_level(struct led_classdev *led, enum led_brightness level)
{
	struct textlcd *lcd = &container_of(led, struct textlcd_device, led)->lcd;

	if (!textlcd_lock(lcd)) {
		textlcd_backlight_set_level(lcd, level);
		textlcd_unlock_and_submit(lcd);
	}

	return 0;
}

/*
 * Blocks writes to the LED's sysfs attributes before the LED is unregistered.
 * led_classdev_unregister() stops the LED's trigger and work before it removes the attributes,
 * so a write in between would restart them on an LED that is about to be freed.
 */
static void disable_led_sysfs(void *data)
{
	struct led_classdev *led = data;

	mutex_lock(&led->led_access);
	led_sysfs_disable(led);
	mutex_unlock(&led->led_access);
}

/*
 * Tells the LED core about a level written to the display's "backlight" attribute. As with the
 * LED's own "brightness" attribute, a trigger continues at the new level, and 0 removes it.
 */
void textlcd_led_set_level(struct textlcd_device *lcd_dev, unsigned int level)
{
	struct led_classdev *led = &lcd_dev->led;

	if (!IS_ENABLED(CONFIG_LEDS_CLASS))
		return;

	mutex_lock(&led->led_access);
	if (!level)
		led_trigger_remove(led);
	led_set_brightness(led, level);
	/* Wait for a blink that is already queued, so that it cannot override the new level. */
	flush_work(&led->set_brightness_work);
	mutex_unlock(&led->led_access);
}

int devm_textlcd_register_led(struct textlcd_device *lcd_dev)
{
	struct device *parent = lcd_dev->dev.parent;

	if (!IS_ENABLED(CONFIG_LEDS_CLASS) || !lcd_dev->lcd.backlight.max_level)
		return 0;

	lcd_dev->led.name = devm_kasprintf(parent, GFP_KERNEL, "%s::backlight",
					   dev_name(&lcd_dev->dev));
	if (!lcd_dev->led.name)
		return -ENOMEM;

	lcd_dev->led.max_brightness = lcd_dev->lcd.backlight.max_level;
	lcd_dev->led.brightness_get = get_led_level;
	lcd_dev->led.brightness_set_blocking = set_led_level;
	/*
	 * Stop the LED core from switching the backlight off at shutdown. It must stay on if
	 * there is a shutdown text.
	 */
	lcd_dev->led.flags = LED_RETAIN_AT_SHUTDOWN;

	return devm_led_classdev_register_ext(parent, &lcd_dev->led, NULL) ?:
	       devm_add_action_or_reset(parent, disable_led_sysfs, &lcd_dev->led);
}
