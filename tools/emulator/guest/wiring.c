// SPDX-License-Identifier: GPL-2.0
/* Turns a panel's name, such as "i2c1.20x4", into the simulator's settings for it. */

#include <fnmatch.h>
#include <stdio.h>
#include <string.h>

#include "wiring.h"

/* Not connected. */
#define NC		SIM_UNWIRED

struct wiring {
	enum sim_port port;
	/* The port's line for each of D0 to D7, RS, R/W, E1, E2, the backlight and the supply. */
	__u8 line[SIM_PINS];
};

static const struct wiring
	gpio4 =    { SIM_GPIO,     { NC, NC, NC, NC, 4, 5, 6, 7, 8, 9, 10, 11, 12, NC } },
	gpio8 =    { SIM_GPIO,     { 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, NC } },
	second =   { SIM_GPIO,     { NC, NC, NC, NC, 24, 25, 26, 27, 28, 29, 30, NC, 32, NC } },
	supplied = { SIM_GPIO,     { NC, NC, NC, NC, 4, 5, 6, 7, 8, 9, 10, NC, 12, 13 } },
	sleeping = { SIM_SLEEPING_GPIO, { NC, NC, NC, NC, 4, 5, 6, 7, 8, 9, 10, 11, 12, NC } },
	posted =   { SIM_POSTED_GPIO,   { NC, NC, NC, NC, 4, 5, 6, 7, 8, 9, 10, 11, 12, NC } },
	/* The Pi's pin header, with the overlay's default pins and pin_en2=16. */
	header =   { SIM_HEADER,   { NC, NC, NC, NC, 6, 13, 19, 26, 20, NC, 21, 16, NC, NC } },
	backpack = { SIM_PCF8574, { NC, NC, NC, NC, 4, 5, 6, 7, 0, 1, 2, NC, 3, NC } },
	mjkdz =    { SIM_PCF8574, { NC, NC, NC, NC, 0, 1, 2, 3, 6, 5, 4, NC, 7, NC } },
	lcdxio =   { SIM_PCF8574, { NC, NC, NC, NC, 0, 1, 2, 3, 4, 5, 6, NC, 7, NC } },
	adafruit = { SIM_MCP23008, { NC, NC, NC, NC, 3, 4, 5, 6, 1, NC, 2, NC, 7, NC } },
	wide_hk =  { SIM_MCP23008, { NC, NC, NC, NC, 0, 1, 2, 3, 4, 5, 7, NC, 6, NC } },
	plate =    { SIM_PLATE,    { NC, NC, NC, NC, 12, 11, 10, 9, 15, 14, 13, NC, NC, NC } },
	clone =    { SIM_PLATE,    { NC, NC, NC, NC, 12, 11, 10, 9, 15, 14, 13, NC, 5, NC } },
	native =   { SIM_NATIVE_I2C,   { NC, NC, NC, NC, NC, NC, NC, NC, NC, NC, NC, NC, NC, NC } };

/*
 * The wiring and controller for each bus name, which is the first part of a panel's name. The
 * first matching pattern is used. If a row has no model, sim_setup.model is left unchanged.
 */
static const struct bus {
	const char *pattern;
	const struct wiring *wiring;
	enum sim_model model;
} buses[] = {
	{ "gpio4", &gpio4 },
	{ "gpio8", &gpio8 },
	{ "read4", &gpio4 },
	{ "read8", &gpio8 },
	{ "second", &second },
	{ "supplied", &supplied },
	{ "sleeping", &sleeping },
	{ "posted", &posted },
	{ "header", &header },
	{ "i2c*", &backpack },
	{ "mjkdz", &mjkdz },
	{ "lcdxio", &lcdxio },
	{ "mcp[0-9]*", &adafruit },
	{ "wide-hk", &wide_hk },
	{ "plate", &plate },
	{ "plate-clone", &clone },
	{ "aip[0-9]*", &native, SIM_AIP31068 },
	{ "st[14]*", &native, SIM_ST7032 },
	{ "st-gpio4", &gpio4, SIM_ST7032 },
	{ "st-gpio8", &gpio8, SIM_ST7032 },
	{ "st-header", &header, SIM_ST7032 },
	{ "ws[0-9]*", &backpack, SIM_WS0010 },
	{ "ws-gpio4", &gpio4, SIM_WS0010 },
	{ "ws-gpio8", &gpio8, SIM_WS0010 },
	{ "ws-header", &header, SIM_WS0010 },
	{ "st36-*", &native, SIM_ST7036 },
	{ "rw[0-9]*", &native, SIM_RW1063 },
	{ "us[0-9]*", &native, SIM_US2066 },
	{ }
};

/*
 * The bus and backlight chip of each board. A name such as "board.16x2.grove" selects a row.
 * The backlight's columns are: chip, I2C address, outputs for red, green and blue, and limit in
 * mA.
 */
static const struct board {
	const char *name;
	const char *bus;
	struct sim_backlight_setup backlight;
} boards[] = {
	{ "pcf8574", "i2c1" },
	{ "adafruit", "mcp1" },
	{ "ws0010", "ws1" },
	{ "aip31068", "aip1" },
	{ "grove", "aip1" },
	{ "grove-rgb-v4", "aip1", { SIM_PCA9633, 0x62, { 2, 1, 0 } } },
	{ "grove-rgb-v5", "aip1", { SIM_SGM31323, 0x30, { 0, 1, 2 } } },
	{ "waveshare", "aip1", { SIM_SN3193, 0x6b, { 0, 0, 0 }, 42 } },
	{ "waveshare-rgb", "aip1", { SIM_PCA9633, 0x60, { 2, 1, 0 } } },
	{ "dfrobot-rgb", "aip1", { SIM_PCA9633, 0x60, { 2, 1, 0 } } },
	{ "dfrobot-rgb-v2", "aip1", { SIM_DFROBOT_V2, 0x2d, { 0, 1, 2 } } },
	{ "dfrobot", "aip1", { SIM_PCA9633, 0x60, { 0, 0, 0 } } },
	{ "dfrobot-v1.1", "aip1", { SIM_SN3193, 0x6b, { 0, 0, 0 }, 10 } },
	{ "st7032", "st1" },
	{ "aqm1602", "st1" },
	{ "aqm0802", "st1" },
	{ "st7036", "st36-1" },
	{ "nhd-c0220biz", "st36-1" },
	{ "rw1063", "rw1" },
	{ "us2066", "us1" },
	{ "so1602a", "us1" },
	{ "nhd-0216", "us1" },
	{ "nhd-0216aw", "us1" },
	{ "nhd-0220", "us1" },
	{ "nhd-0420", "us1" },
	{ }
};

/* Returns true if @word is one of the dot-separated parts of @name. @word may contain a dot. */
static bool has_variant(const char *name, const char *word)
{
	char dotted_name[128], dotted_word[32];

	snprintf(dotted_name, sizeof(dotted_name), "%s.", name);
	snprintf(dotted_word, sizeof(dotted_word), ".%s.", word);

	return strstr(dotted_name, dotted_word);
}

static void apply_variants(struct sim_setup *setup, const char *name)
{
	setup->readable |= !!strstr(name, "read");
	setup->five_volts |= has_variant(name, "5v");
	setup->three_volts |= has_variant(name, "3v");
	setup->sequential_segments |= has_variant(name, "sequential") ||
				      has_variant(name, "nhd-0216aw");
	/*
	 * Mount an SO1602A upside down, so that the text is mirrored if a driver sets the scan
	 * direction. A driver must not: the module sets it with pins, in an undocumented way.
	 */
	setup->upside_down |= has_variant(name, "so1602a");
	setup->needs_four_lines |= has_variant(name, "so1602a");
	setup->backlight_pin_unloaded |= has_variant(name, "lcm1602") ||
					 strstr(name, "mjkdz") || strstr(name, "lcdxio");
	if (has_variant(name, "glyphs6"))
		setup->glyphs = SIM_6_GLYPHS;
	if (has_variant(name, "glyphs0"))
		setup->glyphs = SIM_NO_GLYPHS;
}

/* Fills in @setup from <bus>.<format>[.<variant>...]. Returns the format, or NULL if unknown. */
const struct format *wire_panel(struct sim_setup *setup, const char *name)
{
	const struct board *board = boards;
	const struct bus *bus = buses;
	const struct format *format;
	char bus_name[16], size[16];

	if (sscanf(name, "%15[^.].%15[^.]", bus_name, size) != 2)
		return NULL;

	while (board->name && !has_variant(name, board->name))
		board++;
	if (board->name)
		setup->backlight = board->backlight;
	if (board->name && !strcmp(bus_name, "board"))
		strcpy(bus_name, board->bus);

	while (bus->pattern && fnmatch(bus->pattern, bus_name, 0))
		bus++;
	setup->model = bus->model ?: setup->model;
	format = find_model_format(setup->model, size);
	if (!bus->pattern || !format)
		return NULL;

	setup->port = bus->wiring->port;
	memcpy(setup->line, bus->wiring->line, sizeof(setup->line));
	if (!format->two_controllers)
		setup->line[SIM_E2] = NC;
	apply_variants(setup, name);

	return format;
}
