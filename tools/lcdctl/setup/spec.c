// SPDX-License-Identifier: GPL-2.0
/* What a line for one of our overlays means, and the line that a panel needs. */

#include <stdlib.h>
#include <string.h>

#include "setup/setup.h"
#include "system/gpio.h"
#include "system/i2c.h"

const struct kind plate = {
	.name = "plate",
	.address = 0x20,
	.addresses = 1,
	.size = { 16, 2 },
	.description = "Adafruit's plate, with five keys",
};

/* What setup decides, with the overlays' defaults. Any other parameter is the user's. */
static const struct setting {
	const char *name;
	/* If not NULL, the only overlay in which setup decides it. */
	const char *overlay;
	/* NULL if it follows from the kind. */
	const char *usual;
} settings[] = {
	{ "addr",		"textlcd-i2c",	NULL },
	{ "i2c-path",		"textlcd-i2c",	"" },
	{ "board",		"textlcd-i2c",	"" },
	{ "layout",		"textlcd-i2c",	"" },
	{ "volts",		"textlcd-i2c",	"3.3" },
	{ "pin_en",		"textlcd",	"21" },
	{ "pin_rs",		"textlcd",	"20" },
	{ "pin_d4",		"textlcd",	"6" },
	{ "pin_d5",		"textlcd",	"13" },
	{ "pin_d6",		"textlcd",	"19" },
	{ "pin_d7",		"textlcd",	"26" },
	{ "pin_en2",		"textlcd",	"" },
	{ "display_width",	NULL,		NULL },
	{ "display_height",	NULL,		NULL },
	{ "split_line",		NULL,		"0" },
};

/* The firmware's other spellings of 0 and 1. */
static const char *const truths[][2] = {
	{ "off", "on" }, { "false", "true" }, { "no", "yes" }, { "n", "y" },
};

bool is_on_header(struct overlay line)
{
	return !strcmp(line.name, "textlcd");
}

bool is_on_i2c(struct overlay line)
{
	return !strcmp(line.name, "textlcd-i2c") || kind_in(line) == &plate;
}

/* On the header it is the backpack, which has the same size. */
const struct kind *kind_in(struct overlay line)
{
	if (!strcmp(line.name, "textlcd-plate"))
		return &plate;

	return find_kind(last_value(line.parameters, "board") ?: "") ?: kinds;
}

static const char *usual_value(struct overlay line, const char *name)
{
	const struct kind *kind = kind_in(line);

	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		if (!strcmp(name, settings[i].name) && settings[i].usual)
			return settings[i].usual;
	if (!strcmp(name, "addr"))
		return format("%d", kind->address);
	if (!strcmp(name, "display_width"))
		return format("%d", kind->size.columns);

	return strcmp(name, "display_height") ? "" : format("%d", kind->size.rows);
}

/* Given or by default, and in one spelling: 0x27 and 39 are the same. */
const char *value_in(struct overlay line, const char *name)
{
	const char *value = last_value(line.parameters, name) ?: usual_value(line, name);
	char *end;
	long number = strtol(value, &end, 0);

	if (!strcmp(name, "volts"))
		return plain_volts(value) ?: value;
	for (size_t i = 0; i < ARRAY_SIZE(truths); i++)
		if (!strcmp(value, truths[i][0]) || !strcmp(value, truths[i][1]))
			return strcmp(value, truths[i][1]) ? "0" : "1";

	return *value && !*end ? format("%ld", number) : value;
}

int number_in(struct overlay line, const char *name)
{
	return atoi(value_in(line, name));
}

int bus_of(struct overlay line)
{
	const char *path = value_in(line, "i2c-path");

	if (!*path)
		return header_bus();

	return bus_at(*path == '/' ? path : read_line(format(DEVICE_TREE "/aliases/%s", path)));
}

/* The header's pins that it drives, a bit for each. */
uint32_t pins_of(struct overlay line)
{
	static const char *const names[] = {
		"pin_rs", "pin_rw", "pin_en", "pin_en2", "pin_bl", "pin_d0", "pin_d1", "pin_d2",
		"pin_d3", "pin_d4", "pin_d5", "pin_d6", "pin_d7", "bl_pwm", "contrast_pwm",
		"vdd_gpio",
	};
	uint32_t pins = 0;

	for (size_t i = 0; is_on_header(line) && i < ARRAY_SIZE(names); i++) {
		unsigned int pin = number_in(line, names[i]);

		if (*value_in(line, names[i]) && pin <= LAST_HEADER_PIN)
			pins |= 1U << pin;
	}

	return pins;
}

/* The N of its lcdN. */
int display_number(struct overlay line)
{
	for (int number = 0; number < NUMBERS; number++)
		if (number_in(line, format("lcd%d", number)))
			return number;

	return NO_NUMBER;
}

static bool agree_on(struct overlay a, struct overlay b, const char *name)
{
	return !strcmp(value_in(a, name), value_in(b, name));
}

bool same_display(struct overlay a, struct overlay b)
{
	if (is_on_header(a))
		return is_on_header(b) && agree_on(a, b, "pin_en");

	return is_on_i2c(a) && is_on_i2c(b) && agree_on(a, b, "addr") && bus_of(a) == bus_of(b);
}

/* Of two lines for the same display. */
bool same_settings(struct overlay a, struct overlay b)
{
	bool same = !strcmp(a.name, b.name);

	/* A bus has several names. */
	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		if (is_decided(a.name, settings[i].name) && strcmp(settings[i].name, "i2c-path"))
			same &= agree_on(a, b, settings[i].name);

	return same;
}

bool is_decided(const char *overlay, const char *parameter)
{
	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		if (!strcmp(name_of(parameter), settings[i].name))
			return !settings[i].overlay || !strcmp(settings[i].overlay, overlay);

	return false;
}

/* The firmware hands to the board what the overlay above does not know, such as audio=on. */
bool is_for_board(const char *parameter)
{
	return exists(format(DEVICE_TREE "/__overrides__/%s", name_of(parameter)));
}

static const char *size_parameters(const struct panel *panel)
{
	const char *text = "";

	if (panel->size.rows && !same_size(panel->size, (panel->kind ?: kinds)->size))
		text = format(",display_width=%d,display_height=%d", panel->size.columns,
			      panel->size.rows);

	return format("%s%s", text, panel->split_line ? ",split_line" : "");
}

/* With only what setup decides. A size that is not known yet is the kind's. */
struct overlay line_for(const struct panel *panel)
{
	const char *text;

	if (!panel->kind)
		return (struct overlay){ "textlcd",
					 format("%s%s", panel->pins, size_parameters(panel)) };
	if (panel->kind == &plate)
		return (struct overlay){ "textlcd-plate", "" };

	/* First, since what follows overrides it. */
	text = panel->kind == kinds ? "" : format(",board=%s", panel->kind->name);
	text = format("%s,addr=0x%02x%s", text, panel->address, size_parameters(panel));
	if (panel->volts)
		text = format("%s,volts=%s", text, panel->volts);
	if (panel->layout)
		text = format("%s,layout=%s", text, panel->layout);
	if (panel->bus != header_bus())
		text = format("%s,i2c-path=%s", text, bus_node(panel->bus) ?: "none");

	return (struct overlay){ "textlcd-i2c", text };
}

/* With the user's own parameters too, but for lcdN. Another overlay's would mean other things. */
struct overlay whole_line(const struct setup *setup)
{
	struct overlay line = line_for(&setup->panel);
	const char *list = strcmp(line.name, setup->start.name) ? "" : setup->start.parameters;
	const char *parameter;

	while ((parameter = next_parameter(&list)))
		if (!is_decided(line.name, parameter) && !is_for_board(parameter) &&
		    !starts_with(parameter, "lcd"))
			line.parameters = format("%s,%s", line.parameters, parameter);

	return line;
}

/* Whether the panel would go wrong under new_device, which takes only a name and an address. */
bool needs_node(const struct panel *panel)
{
	return !panel->kind || !panel->kind->id || panel->layout ||
	       (panel->kind->flags & NEEDS_VOLTS && !strcmp(panel->volts ?: "", "5"));
}
