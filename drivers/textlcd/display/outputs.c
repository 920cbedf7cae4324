// SPDX-License-Identifier: GPL-2.0
/* Light, contrast and supply. Callers hold the hardware's lock, or have it to themselves. */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/pwm.h>
#include <linux/regulator/consumer.h>

#include "compat.h"
#include "config.h"
#include "hd44780/panel.h"
#include "outputs.h"

static const struct textlcd_levels unknown = { .backlight = -1, .contrast = -1 };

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

	ret = get_pwm(dev, "contrast", &outputs->contrast_pwm) ?:
	      get_pwm(dev, "backlight", &outputs->backlight_pwm);
	if (ret)
		return ret;

	if (!!outputs->contrast_pwm + !!outputs->backlight_pwm !=
	    device_property_string_array_count(dev, "pwm-names"))
		return dev_err_probe(dev, -EINVAL,
				     "pwm-names must be contrast, backlight or both\n");

	return 0;
}

/**
 * textlcd_supply_on() - enable the panel's supply, if it has one that is off
 * @outputs: the outputs
 *
 * Return: 0 or a negative error number.
 */
int textlcd_supply_on(struct textlcd_outputs *outputs)
{
	int ret;

	if (!outputs->supply || outputs->supplied)
		return 0;

	ret = regulator_enable(outputs->supply);
	outputs->supplied = !ret;

	return ret;
}

/**
 * textlcd_supply_off() - disable the panel's supply, if it has one that is on
 * @outputs: the outputs
 */
void textlcd_supply_off(struct textlcd_outputs *outputs)
{
	if (!outputs->supplied)
		return;

	hd44780_park(outputs->panel);
	if (!regulator_disable(outputs->supply))
		outputs->supplied = false;
}

static void release_supply(void *outputs)
{
	textlcd_supply_off(outputs);
}

static int get_supply(struct device *dev, struct textlcd_outputs *outputs)
{
	int ret;

	if (!device_property_present(dev, "vdd-supply"))
		return 0;

	outputs->supply = devm_regulator_get(dev, "vdd");
	if (IS_ERR(outputs->supply))
		return dev_err_probe(dev, PTR_ERR(outputs->supply), "vdd-supply: cannot get it\n");

	ret = textlcd_supply_on(outputs);
	if (ret)
		return dev_err_probe(dev, ret, "vdd-supply: cannot enable it\n");

	return devm_add_action_or_reset(dev, release_supply, outputs);
}

/**
 * devm_textlcd_get_outputs() - find a panel's PWMs, and enable its supply until unbind
 * @dev: the hardware's device
 * @outputs: zeroed; receives what was found
 * @panel: the panel
 *
 * Return: 0 or a negative error number.
 */
int devm_textlcd_get_outputs(struct device *dev, struct textlcd_outputs *outputs,
			     struct hd44780_panel *panel)
{
	outputs->panel = panel;
	outputs->applied = unknown;

	return get_pwms(dev, outputs) ?: get_supply(dev, outputs);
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

static int set_light(struct textlcd_outputs *outputs, unsigned int level)
{
	struct hd44780_bus *bus = outputs->panel->link.bus;
	int ret;

	ret = set_duty(outputs->backlight_pwm, level);
	if (ret || !bus->has_backlight)
		return ret;

	ret = bus->ops->set_backlight(bus, level);
	/* The light shares its wires with the panel, which may have gone with it. */
	if (ret)
		hd44780_request(outputs->panel, HD44780_REPAIR_START);

	return ret;
}

/**
 * textlcd_levels_apply() - send the levels that have changed to the hardware
 * @outputs: the outputs
 * @levels: the levels
 *
 * Return: 0 or a negative error number.
 */
int textlcd_levels_apply(struct textlcd_outputs *outputs, struct textlcd_levels levels)
{
	int ret = 0;

	if (levels.contrast != outputs->applied.contrast)
		ret = set_duty(outputs->contrast_pwm, levels.contrast);
	if (!ret && levels.backlight != outputs->applied.backlight)
		ret = set_light(outputs, levels.backlight);
	outputs->applied = ret ? unknown : levels;

	return ret;
}

/**
 * textlcd_levels_off() - stop the PWMs until the next update
 * @outputs: those of a display that is suspended or gone
 */
void textlcd_levels_off(struct textlcd_outputs *outputs)
{
	if (outputs->contrast_pwm)
		pwm_disable(outputs->contrast_pwm);
	if (outputs->backlight_pwm)
		pwm_disable(outputs->backlight_pwm);
	outputs->applied = unknown;
}
