// SPDX-License-Identifier: GPL-2.0
/*
 * Drives the parts of a display: its panel, backlight, contrast and supply. A part that fails
 * does not stop the others. A part's "level" is the value that it is set to: a duty cycle, a
 * colour, or on or off.
 */

#include <linux/device.h>
#include <linux/leds.h>
#include <linux/pwm.h>
#include <linux/regulator/consumer.h>

#include "compat.h"
#include "hardware.h"

/* Special levels, apart from the ordinary ones of 0 and up. */
#define LEVEL_UNKNOWN	(-1)
#define PWM_STOPPED	(-2)

static int apply_pwm(struct pwm_device *pwm, int level, bool invert)
{
	struct pwm_state state;

	pwm_init_state(pwm, &state);
	state.enabled = level != PWM_STOPPED;
	pwm_set_relative_duty_cycle(&state, max(level, 0), TEXTLCD_MAX_LEVEL);
	if (invert) {
		state.duty_cycle = state.period - state.duty_cycle;
		state.polarity = state.polarity == PWM_POLARITY_NORMAL ? PWM_POLARITY_INVERSED :
									 PWM_POLARITY_NORMAL;
	}

	return pwm_apply_might_sleep(pwm, &state);
}

/*
 * Sets a PWM's level. If that fails, tries the opposite polarity, and remembers it if it works.
 * Many providers support only one polarity, and they refuse the other with various errors.
 */
static int set_pwm(struct textlcd_pwm *output, int level)
{
	int ret;

	if (!output->pwm)
		return 0;

	ret = apply_pwm(output->pwm, level, output->invert);
	if (!ret || apply_pwm(output->pwm, level, !output->invert))
		return ret;

	output->invert = !output->invert;

	return 0;
}

static int set_contrast_pwm(struct textlcd_outputs *outputs, int level)
{
	return set_pwm(&outputs->contrast_pwm, level);
}

static int set_backlight_pwm(struct textlcd_outputs *outputs, int level)
{
	return set_pwm(&outputs->backlight_pwm, level);
}

static int set_bus_backlight(struct textlcd_outputs *outputs, int rgb)
{
	struct hd44780_bus *bus = outputs->panel->link.bus;
	int ret;

	if (!bus->backlight_features)
		return 0;

	ret = bus->ops->set_backlight(bus, rgb);
	/* If the same chip drives the panel, the failed write may have disturbed the panel too. */
	if (ret && bus->shared_backlight)
		hd44780_request_repair(outputs->panel, HD44780_REPAIR_FULL_INIT);

	return ret;
}

static int set_leds(struct textlcd_outputs *outputs, int rgb)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; IS_ENABLED(CONFIG_LEDS_CLASS) && i < ARRAY_SIZE(outputs->leds); i++) {
		struct led_classdev *led = outputs->leds[i];
		unsigned int level = rgb >> (16 - 8 * i) & 0xff;

		if (!led || ret)
			break;

		/*
		 * If one LED of a colour backlight can only be on or off, light it above half
		 * level. That gives the nearest colour. For other LEDs round up, so that a low
		 * level stays lit.
		 */
		if (outputs->leds[1] && led->max_brightness == 1)
			level = level > TEXTLCD_MAX_LEVEL / 2;
		else
			level = DIV_ROUND_UP(level * led->max_brightness, TEXTLCD_MAX_LEVEL);
		if (led->brightness_set_blocking)
			ret = led_set_brightness_sync(led, level);
		else
			led_set_brightness(led, level);
	}

	return ret;
}

static int set_supply(struct textlcd_outputs *outputs, int on)
{
	int ret;

	if (!outputs->supply || outputs->supply_enabled == on)
		return 0;

	/* If the lines cannot be set low, warn and switch off anyway: an unbind cannot retry. */
	if (!on && hd44780_prepare_power_off(outputs->panel))
		dev_warn(outputs->dev, "cannot set the panel's lines low before switching it off\n");

	ret = on ? regulator_enable(outputs->supply) : regulator_disable(outputs->supply);
	if (!ret)
		outputs->supply_enabled = on;

	return ret;
}

/* For each part, the words for its log messages, and the function that sets its level. */
static const struct {
	const char *action;
	int (*set)(struct textlcd_outputs *outputs, int level);
} parts[TEXTLCD_PARTS] = {
	[TEXTLCD_PART_PANEL]		= { "reach the panel" },
	[TEXTLCD_PART_SUPPLY]		= { "switch vdd-supply", set_supply },
	[TEXTLCD_PART_CONTRAST_PWM]	= { "set the contrast PWM", set_contrast_pwm },
	[TEXTLCD_PART_BACKLIGHT_PWM]	= { "set the backlight PWM", set_backlight_pwm },
	[TEXTLCD_PART_BUS_BACKLIGHT]	= { "set the backlight", set_bus_backlight },
	[TEXTLCD_PART_BACKLIGHT_LEDS]	= { "set the backlight's LEDs", set_leds },
};

static void log_failure(struct textlcd_outputs *outputs, enum textlcd_part part, int error)
{
	if (part == TEXTLCD_PART_PANEL && error == -ENOMSG)
		dev_err_ratelimited(outputs->dev,
				    "no panel answers; check power, R/W and data lines, or drop hit,bus-readable\n");
	else
		dev_err_ratelimited(outputs->dev, "cannot %s: %pe\n", parts[part].action,
				    ERR_PTR(error));
}

/* Logs one line when a part starts to fail and one when it recovers, and none in between. */
static void record_result(struct textlcd_outputs *outputs, enum textlcd_part part, int error)
{
	__assign_bit(part, &outputs->failing_parts, error);

	/*
	 * Log a failing backlight as a failure of the panel if one chip drives both, or if the
	 * panel fails too. An unplugged board then causes one message instead of two.
	 */
	if (error && part == TEXTLCD_PART_BUS_BACKLIGHT &&
	    (outputs->panel->link.bus->shared_backlight ||
	     test_bit(TEXTLCD_PART_PANEL, &outputs->failing_parts)))
		part = TEXTLCD_PART_PANEL;

	if (!error && __test_and_clear_bit(part, &outputs->logged_parts))
		dev_info_ratelimited(outputs->dev, "can %s again\n", parts[part].action);
	else if (error && !__test_and_set_bit(part, &outputs->logged_parts))
		log_failure(outputs, part, error);
}

/* Sets a part to @level unless it has that level already, and records the result. */
static void set_part(struct textlcd_outputs *outputs, enum textlcd_part part, int level)
{
	int ret;

	if (outputs->applied_levels[part] == level)
		return;

	ret = parts[part].set(outputs, level);
	outputs->applied_levels[part] = ret ? LEVEL_UNKNOWN : level;
	record_result(outputs, part, ret);
}

/* Switches the supply on and, if that worked, sends @frame to the panel. */
void textlcd_update_panel(struct textlcd_outputs *outputs, const struct hd44780_frame *frame)
{
	bool repair_was_due = outputs->panel->repair;
	int ret;

	set_part(outputs, TEXTLCD_PART_SUPPLY, true);
	if (outputs->supply && !outputs->supply_enabled)
		return;

	ret = hd44780_update(outputs->panel, frame);
	record_result(outputs, TEXTLCD_PART_PANEL, ret);
	/*
	 * Forget the backlight's level, so that it is sent again. Whatever disturbed the panel
	 * may have reset the backlight too.
	 */
	if (repair_was_due || ret)
		outputs->applied_levels[TEXTLCD_PART_BUS_BACKLIGHT] = LEVEL_UNKNOWN;
}

/*
 * Sets the contrast and the backlight. A PWM keeps running at level 0, because the output of a
 * stopped PWM is undefined.
 */
void textlcd_update_levels(struct textlcd_outputs *outputs, const struct textlcd_levels *levels)
{
	/*
	 * Give an on/off backlight the brightness instead of the colour. Otherwise the colour
	 * black would switch it off.
	 */
	bool bus_can_dim = outputs->panel->link.bus->backlight_features & TEXTLCD_FEATURE_DIMMING;

	set_part(outputs, TEXTLCD_PART_CONTRAST_PWM, levels->contrast);
	set_part(outputs, TEXTLCD_PART_BACKLIGHT_PWM, levels->backlight);
	set_part(outputs, TEXTLCD_PART_BUS_BACKLIGHT,
		 bus_can_dim ? levels->rgb : levels->backlight);
	set_part(outputs, TEXTLCD_PART_BACKLIGHT_LEDS, levels->rgb);
}

/*
 * Stops the PWMs and the supply until the next update. A stopped PWM's output is undefined and
 * could light the backlight. So the backlight's PWM keeps running at level 0, unless a separate
 * switch is known to hold the backlight off.
 */
void textlcd_power_down(struct textlcd_outputs *outputs)
{
	bool switch_is_off = outputs->panel->link.bus->backlight_features &&
			    !outputs->applied_levels[TEXTLCD_PART_BUS_BACKLIGHT];

	set_part(outputs, TEXTLCD_PART_CONTRAST_PWM, PWM_STOPPED);
	set_part(outputs, TEXTLCD_PART_BACKLIGHT_PWM, switch_is_off ? PWM_STOPPED : 0);
	set_part(outputs, TEXTLCD_PART_SUPPLY, false);
	/* Have the next update set the PWM again, since it may lose its state during a suspend. */
	outputs->applied_levels[TEXTLCD_PART_BACKLIGHT_PWM] = LEVEL_UNKNOWN;
}

void textlcd_outputs_init(struct textlcd_outputs *outputs, struct device *dev,
			  struct hd44780_panel *panel)
{
	enum textlcd_part part;

	outputs->dev = dev;
	outputs->panel = panel;
	for (part = 0; part < TEXTLCD_PARTS; part++)
		outputs->applied_levels[part] = LEVEL_UNKNOWN;
}
