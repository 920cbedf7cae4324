// SPDX-License-Identifier: GPL-2.0
/* The panel, its light, its contrast and its supply. Each is set whatever the others do. */

#include <linux/device.h>
#include <linux/leds.h>
#include <linux/pwm.h>
#include <linux/regulator/consumer.h>

#include "compat.h"
#include "config.h"
#include "hd44780/panel.h"
#include "outputs.h"

/* In place of a level. */
#define UNKNOWN	(-1)
#define STOPPED	(-2)

static int apply_pwm(struct pwm_device *pwm, int level, bool flipped)
{
	struct pwm_state state;

	pwm_init_state(pwm, &state);
	state.enabled = level != STOPPED;
	pwm_set_relative_duty_cycle(&state, max(level, 0), TEXTLCD_MAX_LEVEL);
	if (flipped) {
		state.duty_cycle = state.period - state.duty_cycle;
		state.polarity = state.polarity == PWM_POLARITY_NORMAL ? PWM_POLARITY_INVERSED :
									 PWM_POLARITY_NORMAL;
	}

	return pwm_apply_might_sleep(pwm, &state);
}

/* Many providers have one polarity, and refuse the other with an error of their choosing. */
static int set_pwm(struct textlcd_pwm *output, int level)
{
	int ret;

	if (!output->pwm)
		return 0;

	ret = apply_pwm(output->pwm, level, output->flipped);
	if (!ret || apply_pwm(output->pwm, level, !output->flipped))
		return ret;

	output->flipped = !output->flipped;

	return 0;
}

static int set_contrast(struct textlcd_outputs *outputs, int level)
{
	return set_pwm(&outputs->contrast, level);
}

static int set_dimmer(struct textlcd_outputs *outputs, int level)
{
	return set_pwm(&outputs->dimmer, level);
}

static int set_light(struct textlcd_outputs *outputs, int rgb)
{
	struct hd44780_bus *bus = outputs->panel->link.bus;
	int ret;

	if (!bus->backlight_features)
		return 0;

	ret = bus->ops->set_backlight(bus, rgb);
	if (ret && bus->shared_backlight)
		hd44780_request_repair(outputs->panel, HD44780_REPAIR_START);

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

		/* Switched colours take the nearest mixture; else dim must not mean dark. */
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

	if (!outputs->supply || outputs->supplied == on)
		return 0;

	if (!on)
		hd44780_prepare_power_off(outputs->panel);
	ret = on ? regulator_enable(outputs->supply) : regulator_disable(outputs->supply);
	if (!ret)
		outputs->supplied = on;

	return ret;
}

static const struct {
	const char *task;
	int (*set)(struct textlcd_outputs *outputs, int level);
} parts[TEXTLCD_PARTS] = {
	[TEXTLCD_PART_PANEL]		= { "reach the panel" },
	[TEXTLCD_PART_SUPPLY]		= { "switch vdd-supply", set_supply },
	[TEXTLCD_PART_CONTRAST_PWM]	= { "set the contrast PWM", set_contrast },
	[TEXTLCD_PART_LIGHT_PWM]	= { "set the backlight PWM", set_dimmer },
	[TEXTLCD_PART_LIGHT]		= { "set the backlight", set_light },
	[TEXTLCD_PART_LEDS]		= { "set the backlight's LEDs", set_leds },
};

/* One line for each spell of trouble, however many updates it fails. */
static void note(struct textlcd_outputs *outputs, enum textlcd_part part, int error)
{
	bool is_news = error && !test_bit(part, &outputs->failing);

	__assign_bit(part, &outputs->failing, error);
	if (is_news && part == TEXTLCD_PART_PANEL && error == -ENOMSG)
		dev_err_ratelimited(outputs->dev,
				    "no panel answers; check power, R/W and data lines, or drop hit,bus-readable\n");
	else if (is_news)
		dev_err_ratelimited(outputs->dev, "cannot %s: %pe\n", parts[part].task,
				    ERR_PTR(error));
}

static void set(struct textlcd_outputs *outputs, enum textlcd_part part, int level)
{
	int ret;

	if (outputs->applied[part] == level)
		return;

	ret = parts[part].set(outputs, level);
	outputs->applied[part] = ret ? UNKNOWN : level;
	note(outputs, part, ret);
}

/**
 * textlcd_update_panel() - supply the panel, and make it show a frame
 * @outputs: the outputs
 * @frame: the frame
 */
void textlcd_update_panel(struct textlcd_outputs *outputs, const struct hd44780_frame *frame)
{
	bool in_doubt = outputs->panel->repair;
	int ret;

	set(outputs, TEXTLCD_PART_SUPPLY, true);
	if (outputs->supply && !outputs->supplied)
		return;

	ret = hd44780_update(outputs->panel, frame);
	note(outputs, TEXTLCD_PART_PANEL, ret);
	/* Whatever upset the panel may have upset a light on the same board. */
	if (in_doubt || ret)
		outputs->applied[TEXTLCD_PART_LIGHT] = UNKNOWN;
}

/**
 * textlcd_update_levels() - send the levels that have changed to the hardware
 * @outputs: the outputs
 * @levels: the levels. Even at 0 a PWM runs: the level of a stopped one is not defined.
 */
void textlcd_update_levels(struct textlcd_outputs *outputs, const struct textlcd_levels *levels)
{
	/* A switch beside coloured LEDs is on whatever their colour. */
	bool dims = outputs->panel->link.bus->backlight_features & TEXTLCD_FEATURE_DIMMING;

	set(outputs, TEXTLCD_PART_CONTRAST_PWM, levels->contrast);
	set(outputs, TEXTLCD_PART_LIGHT_PWM, levels->backlight);
	set(outputs, TEXTLCD_PART_LIGHT, dims ? levels->rgb : levels->backlight);
	set(outputs, TEXTLCD_PART_LEDS, levels->rgb);
}

/**
 * textlcd_power_down() - stop the PWMs and the supply until the next update
 * @outputs: the outputs
 *
 * The backlight's PWM runs on, at 0, unless a switch is known to keep the light off.
 */
void textlcd_power_down(struct textlcd_outputs *outputs)
{
	bool switched_off = outputs->panel->link.bus->backlight_features &&
			    !outputs->applied[TEXTLCD_PART_LIGHT];

	set(outputs, TEXTLCD_PART_CONTRAST_PWM, STOPPED);
	set(outputs, TEXTLCD_PART_LIGHT_PWM, switched_off ? STOPPED : 0);
	set(outputs, TEXTLCD_PART_SUPPLY, false);
	/* A PWM may forget its state while the system sleeps. */
	outputs->applied[TEXTLCD_PART_LIGHT_PWM] = UNKNOWN;
}

/**
 * textlcd_outputs_init() - set up outputs of which nothing is known yet
 * @outputs: zeroed
 * @dev: the hardware's device
 * @panel: the panel
 */
void textlcd_outputs_init(struct textlcd_outputs *outputs, struct device *dev,
			  struct hd44780_panel *panel)
{
	enum textlcd_part part;

	outputs->dev = dev;
	outputs->panel = panel;
	for (part = 0; part < TEXTLCD_PARTS; part++)
		outputs->applied[part] = UNKNOWN;
}
