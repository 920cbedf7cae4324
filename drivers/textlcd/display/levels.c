// SPDX-License-Identifier: GPL-2.0
/* Backlight and contrast. */

#include <linux/property.h>
#include <linux/pwm.h>

#include "compat.h"
#include "textlcd.h"

static const struct textlcd_levels unknown = { .backlight = -1, .contrast = -1 };

/* Returns 1 if the PWM is there, 0 if it is not described, or an error. */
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

	return 1;
}

static int get_pwms(struct textlcd *lcd)
{
	struct device *dev = lcd->dev.parent;
	int contrast, backlight;

	if (!device_property_present(dev, "pwms"))
		return 0;

	contrast = get_pwm(dev, "contrast", &lcd->contrast_pwm);
	if (contrast < 0)
		return contrast;

	backlight = get_pwm(dev, "backlight", &lcd->backlight_pwm);
	if (backlight < 0)
		return backlight;

	if (contrast + backlight != device_property_string_array_count(dev, "pwm-names"))
		return dev_err_probe(dev, -EINVAL,
				     "pwm-names must be contrast, backlight or both\n");

	return 0;
}

/**
 * textlcd_levels_init() - find a new display's backlight and contrast
 * @lcd: the display
 * @config: its start-up values
 *
 * Return: 0 or a negative error number.
 */
int textlcd_levels_init(struct textlcd *lcd, const struct textlcd_config *config)
{
	int ret;

	ret = get_pwms(lcd);
	if (ret)
		return ret;

	if (lcd->contrast_pwm)
		lcd->features |= TEXTLCD_FEATURE_CONTRAST;
	if (lcd->backlight_pwm) {
		lcd->features |= TEXTLCD_FEATURE_BACKLIGHT | TEXTLCD_FEATURE_DIMMING;
		lcd->max_backlight = TEXTLCD_MAX_LEVEL;
	} else if (lcd->panel.link.bus->has_backlight) {
		lcd->features |= TEXTLCD_FEATURE_BACKLIGHT;
		lcd->max_backlight = 1;
	}

	lcd->screen.lit = config->brightness;
	lcd->brightness = min_not_zero(config->brightness, lcd->max_backlight) ?: 1;
	lcd->contrast = config->contrast;
	lcd->applied = unknown;

	return 0;
}

/* Even at 0 the PWM runs: the level of a disabled one is not defined. */
static int set_duty(struct pwm_device *pwm, unsigned int level)
{
	struct pwm_state state;

	if (!pwm)
		return 0;

	pwm_init_state(pwm, &state);
	pwm_set_relative_duty_cycle(&state, level, TEXTLCD_MAX_LEVEL);
	state.enabled = true;

	return pwm_apply_might_sleep(pwm, &state);
}

static int set_light(struct textlcd *lcd, unsigned int level)
{
	struct hd44780_bus *bus = lcd->panel.link.bus;
	int ret;

	ret = set_duty(lcd->backlight_pwm, level);
	if (ret || !bus->has_backlight)
		return ret;

	ret = bus->ops->set_backlight(bus, level);
	/* The light shares its wires with the panel, which may have gone with it. */
	if (ret)
		hd44780_request(&lcd->panel, HD44780_REPAIR_START);

	return ret;
}

/**
 * textlcd_levels_apply() - send the levels that have changed to the hardware
 * @lcd: the display, with &textlcd.bus_lock held
 * @levels: the levels
 *
 * Return: 0 or a negative error number.
 */
int textlcd_levels_apply(struct textlcd *lcd, struct textlcd_levels levels)
{
	int ret = 0;

	if (levels.contrast != lcd->applied.contrast)
		ret = set_duty(lcd->contrast_pwm, levels.contrast);
	if (!ret && levels.backlight != lcd->applied.backlight)
		ret = set_light(lcd, levels.backlight);
	lcd->applied = ret ? unknown : levels;

	return ret;
}

/**
 * textlcd_levels_off() - stop the PWMs until the next update
 * @lcd: a display that is suspended or gone
 */
void textlcd_levels_off(struct textlcd *lcd)
{
	if (lcd->contrast_pwm)
		pwm_disable(lcd->contrast_pwm);
	if (lcd->backlight_pwm)
		pwm_disable(lcd->backlight_pwm);
	lcd->applied = unknown;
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
