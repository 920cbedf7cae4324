// SPDX-License-Identifier: GPL-2.0
/* Convert between an overlay's parameters and a struct spec, and compare specs. */

#include <stdlib.h>
#include <string.h>

#include "setup/spec.h"
#include "system/gpio.h"
#include "system/i2c.h"

#define DEFAULT_VOLTS	"3.3"

const struct display_board adafruit_plate = {
	.name = "plate",
	.address = 0x20,
	.address_count = 1,
	.size = { 16, 2 },
	.description = "Adafruit's plate, with five keys",
};

static const char *const pin_parameters[MAX_PINS] = {
	"pin_rs", "pin_en", "pin_d4", "pin_d5", "pin_d6", "pin_d7", "pin_en2",
};

/* Returns the settings that an overlay uses by default. Pass NULL for a display on GPIO pins. */
struct spec default_spec(const struct display_board *board)
{
	return (struct spec){
		.board = board,
		.bus = board ? default_i2c_bus() : NO_BUS,
		.address = board ? board->address : 0,
		.pins = {
			[PIN_RS] = 20, [PIN_EN] = 21, [PIN_D4] = 6, [PIN_D5] = 13,
			[PIN_D6] = 19, [PIN_D7] = 26, [PIN_EN2] = NO_PIN,
		},
		.size = (board ?: DEFAULT_BACKPACK)->size,
		.volts = DEFAULT_VOLTS,
		.layout = "",
		.lcd_number = NO_LCD_NUMBER,
	};
}

/* Returns true if the display uses the overlay textlcd-i2c. Adafruit's plate has its own. */
static bool uses_i2c_overlay(const struct spec *spec)
{
	return is_on_i2c(spec) && spec->board != &adafruit_plate;
}

const char *overlay_name(const struct spec *spec)
{
	if (is_on_gpio(spec))
		return "textlcd";

	return spec->board == &adafruit_plate ? "textlcd-plate" : "textlcd-i2c";
}

/* Fills @spec with the defaults of @overlay. Returns false if that is not a textlcd overlay. */
bool init_spec_for_overlay(struct spec *spec, const char *overlay)
{
	const struct display_board *const boards[] = { NULL, DEFAULT_BACKPACK, &adafruit_plate };

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		spec->board = boards[i];
		if (!strcmp(overlay, overlay_name(spec))) {
			*spec = default_spec(spec->board);
			return true;
		}
	}

	return false;
}

/* Parses a number as the firmware does: 0x27 and 39 are equal, and words such as "on" mean 1. */
static int parse_number(const char *value)
{
	static const char *const true_words[] = { "on", "true", "yes", "y" };

	for (size_t i = 0; i < ARRAY_SIZE(true_words); i++)
		if (!strcmp(value, true_words[i]))
			return 1;

	return strtol(value, NULL, 0);
}

/*
 * Each apply_*_parameter() function stores a parameter in @spec, and returns false if it does not
 * recognise the parameter's name.
 */
static bool apply_gpio_parameter(struct spec *spec, const char *name, const char *value)
{
	for (int i = 0; i < MAX_PINS; i++) {
		if (!strcmp(name, pin_parameters[i])) {
			spec->pins[i] = parse_number(value);
			return true;
		}
	}

	return false;
}

/* Applies the parameter "board". As in the overlay, it also resets the address and the size. */
static void apply_board(struct spec *spec, const struct display_board *board)
{
	/* Reject "board=pcf8574" too: the overlay has no name for its default backpack. */
	if (!board || board == DEFAULT_BACKPACK) {
		spec->has_unknown_board = true;
		return;
	}

	spec->board = board;
	spec->address = board->address;
	spec->size = board->size;
}

/* Returns the number of the I2C bus at @path, which is a device tree path or an alias. */
static int find_bus_by_path(const char *path)
{
	if (*path != '/')
		path = read_first_line(format(DEVICE_TREE "/aliases/%s", path));

	return find_bus_by_tree_path(path);
}

static bool apply_i2c_parameter(struct spec *spec, const char *name, const char *value)
{
	if (!strcmp(name, "board"))
		apply_board(spec, find_display_board(value));
	else if (!strcmp(name, "addr"))
		spec->address = parse_number(value);
	else if (!strcmp(name, "i2c-path"))
		spec->bus = find_bus_by_path(value);
	else if (!strcmp(name, "volts"))
		spec->volts = canonical_volts(value) ?: value;
	else if (!strcmp(name, "layout"))
		spec->layout = value;
	else
		return false;

	return true;
}

/* "lcdN" sets the display's number, and "lcdN=off" cancels an earlier "lcdN". */
static void apply_lcd_number(struct spec *spec, const char *name, bool is_on)
{
	const char *digit = name + strlen("lcd");

	for (int i = 0; i < LCD_NUMBER_COUNT; i++)
		if (digit[0] == '0' + i && !digit[1] && (is_on || spec->lcd_number == i))
			spec->lcd_number = is_on ? i : NO_LCD_NUMBER;
}

/* Also returns true for a parameter of the Pi itself, to keep it out of @spec->extras. */
static bool apply_common_parameter(struct spec *spec, const char *name, const char *value)
{
	int number = parse_number(value);

	if (!strcmp(name, "display_width"))
		spec->size.columns = number;
	else if (!strcmp(name, "display_height"))
		spec->size.rows = number;
	else if (!strcmp(name, "split_line"))
		spec->split_line = number;
	else if (starts_with(name, "lcd"))
		apply_lcd_number(spec, name, number);
	else
		return is_pi_parameter(name);

	return true;
}

void apply_parameters(struct spec *spec, const struct parameters *list)
{
	for_each_parameter(parameter, list) {
		const char *name = parameter->name, *value = parameter->value ?: "on";

		if (is_on_gpio(spec) && apply_gpio_parameter(spec, name, value))
			continue;
		if (uses_i2c_overlay(spec) && apply_i2c_parameter(spec, name, value))
			continue;
		if (!apply_common_parameter(spec, name, value))
			add_parameter(&spec->extras, name, parameter->value);
	}
}

/*
 * Builds the overlay for @spec. The pins or the address are always included; any other parameter
 * is included only if it differs from the default.
 */
struct overlay spec_to_overlay(const struct spec *spec)
{
	struct overlay overlay = { .name = overlay_name(spec) };
	struct parameters *list = &overlay.parameters;
	bool is_i2c_overlay = uses_i2c_overlay(spec);

	for (int i = 0; is_on_gpio(spec) && i < MAX_PINS; i++)
		if (i != PIN_EN2 || spec->pins[i] != NO_PIN)
			add_parameter(list, pin_parameters[i], format("%d", spec->pins[i]));
	/* Put "board" first, because it resets the address and the size. */
	if (is_i2c_overlay && spec->board != DEFAULT_BACKPACK)
		add_parameter(list, "board", spec->board->name);
	if (is_i2c_overlay)
		add_parameter(list, "addr", format("0x%02x", spec->address));
	if (!same_size(spec->size, (spec->board ?: DEFAULT_BACKPACK)->size)) {
		add_parameter(list, "display_width", format("%d", spec->size.columns));
		add_parameter(list, "display_height", format("%d", spec->size.rows));
	}
	if (spec->split_line)
		add_parameter(list, "split_line", NULL);
	if (strcmp(spec->volts, DEFAULT_VOLTS))
		add_parameter(list, "volts", spec->volts);
	if (*spec->layout)
		add_parameter(list, "layout", spec->layout);
	if (is_i2c_overlay && spec->bus != default_i2c_bus())
		add_parameter(list, "i2c-path", bus_tree_path(spec->bus) ?: "none");
	for_each_parameter(extra, &spec->extras)
		add_parameter(list, extra->name, extra->value);
	if (spec->lcd_number != NO_LCD_NUMBER)
		add_parameter(list, format("lcd%d", spec->lcd_number), NULL);

	return overlay;
}

static uint32_t pin_bit(unsigned int pin)
{
	return pin <= LAST_HEADER_PIN ? 1U << pin : 0;
}

/* Returns a mask of the GPIO pins that the display drives, which is 0 for a display on I2C. */
uint32_t driven_pins(const struct spec *spec)
{
	static const char *const extra_pin_parameters[] = {
		"pin_rw", "pin_bl", "pin_d0", "pin_d1", "pin_d2", "pin_d3", "bl_pwm",
		"contrast_pwm", "vdd_gpio",
	};
	uint32_t pins = 0;

	if (is_on_i2c(spec))
		return 0;

	for (int i = 0; i < MAX_PINS; i++)
		pins |= pin_bit(spec->pins[i]);
	for (size_t i = 0; i < ARRAY_SIZE(extra_pin_parameters); i++) {
		const char *value = last_value(&spec->extras, extra_pin_parameters[i]);

		if (value)
			pins |= pin_bit(parse_number(value));
	}

	return pins;
}

/* Returns true if both specs have the same bus and address, or on GPIO pins the same E pin. */
bool same_display(const struct spec *a, const struct spec *b)
{
	if (is_on_gpio(a) || is_on_gpio(b))
		return a->board == b->board && a->pins[PIN_EN] == b->pins[PIN_EN];

	return a->bus == b->bus && a->address == b->address;
}

/* Returns true if two specs of one display agree in every setting that set-up asks about. */
bool same_settings(const struct spec *a, const struct spec *b)
{
	return a->board == b->board && a->has_unknown_board == b->has_unknown_board &&
	       !memcmp(a->pins, b->pins, sizeof(a->pins)) && same_size(a->size, b->size) &&
	       a->split_line == b->split_line && !strcmp(a->volts, b->volts) &&
	       !strcmp(a->layout, b->layout);
}

/*
 * Returns true if the display needs an overlay. The alternative, the I2C bus's new_device file,
 * takes only an I2C device ID and an address, so it cannot set pins, a layout or a 5 V supply.
 */
bool needs_overlay(const struct spec *spec)
{
	return is_on_gpio(spec) || !spec->board->id || *spec->layout ||
	       (spec->board->flags & NEEDS_VOLTS && !strcmp(spec->volts, "5"));
}
