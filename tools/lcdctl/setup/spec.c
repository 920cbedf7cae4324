// SPDX-License-Identifier: GPL-2.0
/* Convert between an overlay's parameters and a struct spec, and compare specs. */

#include <stdlib.h>
#include <string.h>

#include "setup/spec.h"
#include "system/gpio.h"
#include "system/i2c.h"

#define DEFAULT_VOLTS	"3.3"

const struct kind plate = {
	.name = "plate",
	.address = 0x20,
	.address_count = 1,
	.size = { 16, 2 },
	.description = "Adafruit's plate, with five keys",
};

static const char *const pin_parameters[MAX_PINS] = {
	"pin_rs", "pin_en", "pin_d4", "pin_d5", "pin_d6", "pin_d7", "pin_en2",
};

/* What the overlays use when they get no parameter. @kind is NULL for GPIO pins. */
struct spec default_spec(const struct kind *kind)
{
	return (struct spec){
		.kind = kind,
		.bus = kind ? header_bus() : NO_BUS,
		.address = kind ? kind->address : 0,
		.pins = { 20, 21, 6, 13, 19, 26, NO_PIN },
		.size = (kind ?: kinds)->size,
		.volts = DEFAULT_VOLTS,
		.layout = "",
		.number = NO_NUMBER,
	};
}

const char *overlay_name(const struct spec *spec)
{
	if (!spec->kind)
		return "textlcd";

	return spec->kind == &plate ? "textlcd-plate" : "textlcd-i2c";
}

/* Fills @spec with an overlay's defaults. Returns false if that overlay is not ours. */
bool start_spec(struct spec *spec, const char *overlay)
{
	const struct kind *const candidates[] = { NULL, kinds, &plate };

	for (size_t i = 0; i < ARRAY_SIZE(candidates); i++) {
		spec->kind = candidates[i];
		if (!strcmp(overlay, overlay_name(spec))) {
			*spec = default_spec(spec->kind);
			return true;
		}
	}

	return false;
}

/* Like the firmware, this accepts 0x27 as well as 39, and words such as "on" for 1. */
static int parse_number(const char *value)
{
	static const char *const true_words[] = { "on", "true", "yes", "y" };

	for (size_t i = 0; i < ARRAY_SIZE(true_words); i++)
		if (!strcmp(value, true_words[i]))
			return 1;

	return strtol(value, NULL, 0);
}

/* The apply_*_parameter() functions return whether they know the parameter. */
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

/* As in the overlay, a board also resets the address and the size. */
static void apply_board(struct spec *spec, const struct kind *kind)
{
	/* The common backpack is the default, and has no name in the overlay. */
	if (!kind || kind == kinds) {
		spec->has_unknown_board = true;
		return;
	}

	spec->kind = kind;
	spec->address = kind->address;
	spec->size = kind->size;
}

/* @path is a path in the device tree, or an alias for one. */
static int find_bus_by_path(const char *path)
{
	if (*path != '/')
		path = read_line(format(DEVICE_TREE "/aliases/%s", path));

	return find_bus_by_node(path);
}

static bool apply_i2c_parameter(struct spec *spec, const char *name, const char *value)
{
	if (!strcmp(name, "board"))
		apply_board(spec, find_kind(value));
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

static bool apply_common_parameter(struct spec *spec, const char *name, const char *value)
{
	int number = parse_number(value);

	if (!strcmp(name, "display_width"))
		spec->size.columns = number;
	else if (!strcmp(name, "display_height"))
		spec->size.rows = number;
	else if (!strcmp(name, "split_line"))
		spec->split_line = number;
	else if (!starts_with(name, "lcd"))
		return is_base_board_parameter(name);

	for (int i = 0; starts_with(name, "lcd") && i < OVERLAY_NUMBERS; i++)
		if (name[3] == '0' + i && !name[4] && (number || spec->number == i))
			spec->number = number ? i : NO_NUMBER;

	return true;
}

void apply_parameters(struct spec *spec, const struct parameters *list)
{
	for_each_parameter(parameter, list) {
		const char *name = parameter->name, *value = parameter->value ?: "on";

		if (!spec->kind && apply_gpio_parameter(spec, name, value))
			continue;
		if (spec->kind && spec->kind != &plate && apply_i2c_parameter(spec, name, value))
			continue;
		if (!apply_common_parameter(spec, name, value))
			add_parameter(&spec->extras, name, parameter->value);
	}
}

/* The pins or the address are always given, and other parameters only if they are not default. */
struct overlay spec_to_overlay(const struct spec *spec)
{
	struct overlay overlay = { .name = overlay_name(spec) };
	struct parameters *list = &overlay.parameters;
	bool has_address = spec->kind && spec->kind != &plate;

	for (int i = 0; !spec->kind && i < MAX_PINS; i++)
		if (i != PIN_EN2 || spec->pins[i] != NO_PIN)
			add_parameter(list, pin_parameters[i], format("%d", spec->pins[i]));
	/* The board must come first, since it resets the address and the size. */
	if (has_address && spec->kind != kinds)
		add_parameter(list, "board", spec->kind->name);
	if (has_address)
		add_parameter(list, "addr", format("0x%02x", spec->address));
	if (!same_size(spec->size, (spec->kind ?: kinds)->size)) {
		add_parameter(list, "display_width", format("%d", spec->size.columns));
		add_parameter(list, "display_height", format("%d", spec->size.rows));
	}
	if (spec->split_line)
		add_parameter(list, "split_line", NULL);
	if (strcmp(spec->volts, DEFAULT_VOLTS))
		add_parameter(list, "volts", spec->volts);
	if (*spec->layout)
		add_parameter(list, "layout", spec->layout);
	if (has_address && spec->bus != header_bus())
		add_parameter(list, "i2c-path", bus_node(spec->bus) ?: "none");
	for_each_parameter(extra, &spec->extras)
		add_parameter(list, extra->name, extra->value);
	if (spec->number != NO_NUMBER)
		add_parameter(list, format("lcd%d", spec->number), NULL);

	return overlay;
}

static uint32_t pin_bit(unsigned int pin)
{
	return pin <= LAST_HEADER_PIN ? 1U << pin : 0;
}

/* Returns a bit for each header pin that a display on GPIO pins drives. */
uint32_t driven_pins(const struct spec *spec)
{
	static const char *const extra_pins[] = {
		"pin_rw", "pin_bl", "pin_d0", "pin_d1", "pin_d2", "pin_d3", "bl_pwm",
		"contrast_pwm", "vdd_gpio",
	};
	uint32_t pins = 0;

	if (spec->kind)
		return 0;

	for (int i = 0; i < MAX_PINS; i++)
		pins |= pin_bit(spec->pins[i]);
	for (size_t i = 0; i < ARRAY_SIZE(extra_pins); i++)
		pins |= pin_bit(parse_number(last_value(&spec->extras, extra_pins[i]) ?: "-1"));

	return pins;
}

/* A display is identified by its bus and address, or by its E pin. */
bool same_display(const struct spec *a, const struct spec *b)
{
	if (!a->kind || !b->kind)
		return a->kind == b->kind && a->pins[PIN_EN] == b->pins[PIN_EN];

	return a->bus == b->bus && a->address == b->address;
}

/* Compares two specs of the same display in everything that set-up asks about. */
bool same_settings(const struct spec *a, const struct spec *b)
{
	return a->kind == b->kind && a->has_unknown_board == b->has_unknown_board &&
	       !memcmp(a->pins, b->pins, sizeof(a->pins)) && same_size(a->size, b->size) &&
	       a->split_line == b->split_line && !strcmp(a->volts, b->volts) &&
	       !strcmp(a->layout, b->layout);
}

/* Whether the display would not work through new_device, which takes only a name and address. */
bool needs_overlay(const struct spec *spec)
{
	return !spec->kind || !spec->kind->id || *spec->layout ||
	       (spec->kind->flags & NEEDS_VOLTS && !strcmp(spec->volts, "5"));
}
