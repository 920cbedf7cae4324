// SPDX-License-Identifier: GPL-2.0
/*
 * The "panel" command of the emulated Pi. It plugs in a simulated panel, switches its power, or
 * prints a report of it for draw/draw.py to draw.
 */

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/param.h>

#include "wiring.h"

/*
 * Fills in @setup from $PANEL_WIRING (a name for wire_panel()) and $PANEL_ADDRESS (the I2C
 * address), and returns the panel's format.
 */
static const struct format *read_panel_environment(struct sim_setup *setup)
{
	const char *name = getenv("PANEL_WIRING") ?: "header.16x2";
	const struct format *format = wire_panel(setup, name);

	if (!format)
		errx(1, "PANEL_WIRING: unknown panel '%s'", name);
	setup->address = strtoul(getenv("PANEL_ADDRESS") ?: "0", NULL, 16);

	return format;
}

static const char *separator(int index)
{
	return index ? "," : "";
}

static void print_codes(const struct format *format, const struct sim_state *state)
{
	for (int row = 0; row < format->rows; row++) {
		printf("%s[", separator(row));
		for (int column = 0; column < format->columns; column++)
			printf("%s%d", separator(column), code_in_cell(format, state, row, column));
		printf("]");
	}
}

static void print_cgram(const struct format *format, const struct sim_state *state)
{
	for (int row = 0; row < format->rows; row++) {
		printf("%s[", separator(row));
		for (int i = 0; i < 64; i++)
			printf("%s%d", separator(i),
			       controller_of_row(format, state, row)->cgram[i]);
		printf("]");
	}
}

static void print_cursors(const struct format *format, const struct sim_state *state)
{
	struct picture picture;
	int count = 0;

	take_picture(format, state, &picture);
	for (int i = 0; i < format->rows * format->columns; i++) {
		int row = i / format->columns, column = i % format->columns;
		int cursor = picture.cursor[row][column];

		if (cursor)
			printf("%s{\"row\":%d,\"column\":%d,\"underline\":%s,\"blink\":%s}",
			       separator(count++), row, column, cursor & 1 ? "true" : "false",
			       cursor & 2 ? "true" : "false");
	}
}

/* Prints the brightness of the backlight or the OLED, and the colour at full brightness. */
static void print_backlight(const struct sim_setup *setup, const struct sim_state *state)
{
	bool oled = setup->model == SIM_WS0010 || setup->model == SIM_US2066;
	bool has_backlight_switch = setup->backlight.chip || setup->port == SIM_PLATE ||
				    setup->line[SIM_BACKLIGHT] != SIM_UNWIRED;
	const __u8 *rgb = state->backlight.rgb;
	int brightness = MAX(rgb[0], MAX(rgb[1], rgb[2]));

	if (brightness && (rgb[0] != rgb[1] || rgb[1] != rgb[2]))
		printf(",\"color\":[%d,%d,%d]", rgb[0] * 255 / brightness,
		       rgb[1] * 255 / brightness,
		       rgb[2] * 255 / brightness);
	if (setup->model == SIM_US2066)
		brightness = state->controller[0].brightness;
	else if (oled || !has_backlight_switch)
		brightness = 255;
	printf(",\"backlight\":%d,\"oled\":%s", brightness, oled ? "true" : "false");
}

static void read_state(int sim_fd, struct sim_state *state)
{
	if (ioctl(sim_fd, SIM_STATE, state))
		err(1, "cannot read the panel's state");
	if (state->counts.violations)
		errx(1, "the datasheet was violated: %s", state->counts.first_violation);
}

static void print_report(int sim_fd, const struct sim_setup *setup, const struct format *format,
			 const char *rom)
{
	struct sim_state state = {};

	read_state(sim_fd, &state);
	if (wait_until_visible(&state))
		read_state(sim_fd, &state);
	if (*state.blank_reason)
		warnx("the display shows no text: %s", state.blank_reason);

	printf("\036PANEL {\"rows\":%d,\"columns\":%d,\"height\":8,\"rom\":\"%s\"", format->rows,
	       format->columns, rom ?: rom_in_use(&state));
	printf(",\"black\":%s", strcmp(state.blank_reason, SIM_ALL_DOTS_ON) ? "false" : "true");
	printf(",\"glyph_codes\":%d", state.controller[0].glyph_codes);
	print_backlight(setup, &state);
	printf(",\"codes\":[");
	print_codes(format, &state);
	printf("],\"cgram\":[");
	print_cgram(format, &state);
	printf("],\"cursors\":[");
	print_cursors(format, &state);
	printf("]}\n");
}

static bool could_be_rom_name(const char *word)
{
	return *word != '-' && !word[strspn(word, "abcdefghijklmnopqrstuvwxyz0123456789-")];
}

/* Returns the fault that a command such as "power-off" stands for, or -1. */
static int find_fault(const char *command)
{
	static const char * const commands[] = {
		[SIM_NO_FAULT] = "power-on",
		[SIM_POWER_OFF] = "power-off",
		[SIM_POWER_DIP] = "power-dip",
	};

	for (int fault = 0; fault < sizeof(commands) / sizeof(*commands); fault++)
		if (commands[fault] && !strcmp(commands[fault], command))
			return fault;

	return -1;
}

int main(int argc, char **argv)
{
	struct sim_setup setup = { .start = SIM_COLD };
	const struct format *format = read_panel_environment(&setup);
	const char *command = argc > 1 ? argv[1] : "";
	int sim_fd = open("/dev/panel-sim", O_RDWR);
	int fault = find_fault(command), ret = 0;

	if (sim_fd < 0)
		err(1, "/dev/panel-sim");
	if (argc > 2 || !could_be_rom_name(command))
		errx(2, "usage: panel [ROM]   draw the panel, optionally with a ROM such as a02\n"
			"              panel power-off | power-on | power-dip");

	if (fault >= 0)
		ret = ioctl(sim_fd, SIM_FAULT, &(struct sim_fault){ .kind = fault });
	else if (!strcmp(command, "plug"))
		ret = ioctl(sim_fd, SIM_SETUP, &setup);
	else
		print_report(sim_fd, &setup, format, argv[1]);
	if (ret)
		err(1, "%s", command);

	return 0;
}
