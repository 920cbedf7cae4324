// SPDX-License-Identifier: GPL-2.0
/* Claims a display's PWMs, LEDs and regulator, and works out which features it has. */

#include <linux/device.h>
#include <linux/leds.h>
#include <linux/property.h>
#include <linux/pwm.h>
#include <linux/regulator/consumer.h>

#include "hardware.h"

#define DEFAULT_SUPPLY_UV	3300000
#define DIMMABLE_BACKLIGHT	(TEXTLCD_FEATURE_BACKLIGHT | TEXTLCD_FEATURE_DIMMING)

/* Claims the PWM with this name, if "pwm-names" lists it. */
static int get_pwm(struct device *dev, const char *name, struct pwm_device **pwm)
{
	if (device_property_match_string(dev, "pwm-names", name) < 0)
		return 0;

	*pwm = devm_pwm_get(dev, name);
	if (IS_ERR(*pwm))
		return dev_err_probe(dev, PTR_ERR(*pwm), "pwms: cannot get the %s PWM\n", name);
	if (!(*pwm)->args.period)
		return dev_err_probe(dev, -EINVAL, "pwms: the %s period must be 1 ns or more\n",
				     name);

	return 0;
}

static int get_pwms(struct device *dev, struct textlcd_outputs *outputs)
{
	int ret;

	if (!device_property_present(dev, "pwms"))
		return 0;

	ret = get_pwm(dev, "contrast", &outputs->contrast_pwm.pwm) ?:
	      get_pwm(dev, "backlight", &outputs->backlight_pwm.pwm);
	if (ret)
		return ret;

	/* Reject a missing "pwm-names", and any entry in it that was not claimed above. */
	if (!!outputs->contrast_pwm.pwm + !!outputs->backlight_pwm.pwm !=
	    device_property_string_array_count(dev, "pwm-names"))
		return dev_err_probe(dev, -EINVAL,
				     "pwm-names must be contrast, backlight or both\n");

	return 0;
}

static int get_supply(struct device *dev, struct textlcd_outputs *outputs)
{
	if (!device_property_present(dev, "vdd-supply"))
		return 0;

	outputs->supply = devm_regulator_get(dev, "vdd");
	if (IS_ERR(outputs->supply))
		return dev_err_probe(dev, PTR_ERR(outputs->supply), "cannot get vdd-supply\n");

	return 0;
}

static void release_led(void *data)
{
	struct led_classdev *led = data;

	mutex_lock(&led->led_access);
	led_sysfs_enable(led);
	mutex_unlock(&led->led_access);
}

/*
 * Locks other users out of the LED. This driver sets the LED only when the backlight changes, so
 * it would not undo a change made by another user.
 */
static int claim_led(struct device *dev, struct led_classdev *led)
{
	bool already_claimed;

	mutex_lock(&led->led_access);
	already_claimed = led_sysfs_is_disabled(led);
	if (!already_claimed) {
		led_sysfs_disable(led);
		led_trigger_remove(led);
	}
	mutex_unlock(&led->led_access);
	if (already_claimed)
		return dev_err_probe(dev, -EBUSY, "leds: %s is already in use\n", led->name);

	/* Removing a trigger queues work that switches the LED off. Let that finish first. */
	flush_work(&led->set_brightness_work);

	return devm_add_action_or_reset(dev, release_led, led);
}

static int get_leds(struct device *dev, struct textlcd_outputs *outputs)
{
	int count = device_property_count_u32(dev, "leds"), i, ret = 0;

	if (!IS_ENABLED(CONFIG_LEDS_CLASS) || !device_property_present(dev, "leds"))
		return 0;
	if (count != 1 && count != ARRAY_SIZE(outputs->leds))
		return dev_err_probe(dev, -EINVAL,
				     "leds must list one LED, or three: red, green and blue\n");

	for (i = 0; i < count && !ret; i++) {
		outputs->leds[i] = devm_of_led_get(dev, i);
		if (IS_ERR(outputs->leds[i]))
			return dev_err_probe(dev, PTR_ERR(outputs->leds[i]),
					     "leds: cannot get entry %d\n", i);
		/*
		 * Link the devices, so that this driver is unbound before the LED's driver. A
		 * reference alone does not stop that driver from freeing the LED.
		 */
		if (!device_link_add(dev, outputs->leds[i]->dev->parent,
				     DL_FLAG_AUTOREMOVE_CONSUMER))
			return dev_err_probe(dev, -EINVAL, "leds: cannot link to entry %d\n", i);
		ret = claim_led(dev, outputs->leds[i]);
	}

	return ret;
}

/*
 * Enables the controller's voltage booster only if the supply is low enough. The booster
 * doubles the supply, which from 5 V would damage the controller. The voltage comes from the
 * device tree if it is given there, or else from the regulator, or else is the default.
 */
static int configure_booster(struct device *dev, struct textlcd_outputs *outputs, int dt_supply_uv)
{
	int max_uv = outputs->panel->chip->max_booster_uv;
	int regulator_uv = outputs->supply && max_uv ? regulator_get_voltage(outputs->supply) : 0;
	int supply_uv = dt_supply_uv ?: regulator_uv > 0 ? regulator_uv : DEFAULT_SUPPLY_UV;

	if (max_uv && !dt_supply_uv && regulator_uv <= 0)
		dev_warn(dev,
			 "assuming a 3.3 V supply, with the booster on; 5 V needs volts=5 (hit,supply-microvolt)\n");
	outputs->panel->supply_mv = DIV_ROUND_UP(supply_uv, 1000);
	outputs->panel->booster = supply_uv <= max_uv;
	if (outputs->panel->booster && regulator_uv > max_uv)
		return dev_err_probe(dev, -EINVAL,
				     "hit,supply-microvolt calls for the booster, but vdd-supply is over %d uV\n",
				     max_uv);

	return 0;
}

static void add_backlight(struct textlcd *lcd, u32 features, unsigned long parts)
{
	lcd->features |= features;
	lcd->backlight.parts |= parts;
}

/* Fills in the display's features, and which parts drive its contrast and backlight. */
static void set_features(struct textlcd *lcd, const struct textlcd_outputs *outputs)
{
	const struct hd44780_panel *panel = outputs->panel;
	const struct hd44780_bus *bus = panel->link.bus;

	if (bus->readable)
		lcd->features |= TEXTLCD_FEATURE_READ_CHIP;
	if (bus->eight_bit)
		lcd->features |= TEXTLCD_FEATURE_8BIT_BUS;
	if (panel->controllers > 1)
		lcd->features |= TEXTLCD_FEATURE_TWO_CONTROLLERS;

	if (outputs->contrast_pwm.pwm)
		lcd->contrast_parts |= BIT(TEXTLCD_PART_CONTRAST_PWM);
	if (panel->chip->adjusts == HD44780_ADJUSTS_CONTRAST)
		lcd->contrast_parts |= TEXTLCD_TEXT_PARTS;
	if (lcd->contrast_parts)
		lcd->features |= TEXTLCD_FEATURE_CONTRAST;

	if (bus->backlight_features)
		add_backlight(lcd, bus->backlight_features, BIT(TEXTLCD_PART_BUS_BACKLIGHT));
	if (outputs->backlight_pwm.pwm)
		add_backlight(lcd, DIMMABLE_BACKLIGHT, BIT(TEXTLCD_PART_BACKLIGHT_PWM));
	if (panel->chip->adjusts == HD44780_ADJUSTS_BRIGHTNESS)
		add_backlight(lcd, DIMMABLE_BACKLIGHT, TEXTLCD_TEXT_PARTS);
	if (outputs->leds[0])
		add_backlight(lcd, outputs->leds[0]->max_brightness > 1 ? DIMMABLE_BACKLIGHT :
			      TEXTLCD_FEATURE_BACKLIGHT, BIT(TEXTLCD_PART_BACKLIGHT_LEDS));
	if (outputs->leds[1])
		lcd->features |= TEXTLCD_FEATURE_COLOR;
}

/* Claims the outputs until unbind, and fills in the features. Logs the reason for an error. */
int devm_textlcd_get_outputs(struct textlcd *lcd, const struct textlcd_config *config)
{
	struct textlcd_outputs *outputs = &lcd->hardware->outputs;
	struct device *dev = outputs->dev;
	int ret;

	/*
	 * Refuse reading if the bus cannot read, or if the controller's lines of RAM are longer
	 * than 40 cells. Reading back relies on the address counter running from the 40th cell of
	 * one line into the next line.
	 */
	if (config->readable && (!outputs->panel->link.bus->ops->read || config->chip->extra_cells))
		return dev_err_probe(dev, -EINVAL,
				     "hit,bus-readable is not supported by this display\n");

	ret = get_pwms(dev, outputs) ?: get_leds(dev, outputs) ?: get_supply(dev, outputs) ?:
	      configure_booster(dev, outputs, config->supply_uv);
	if (ret)
		return ret;

	set_features(lcd, outputs);

	return 0;
}
