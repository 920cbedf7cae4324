// SPDX-License-Identifier: GPL-2.0
/*
 * Gives panel.py access to the C test library in selftests/rig. Each line of input is a command,
 * a panel's number and an argument. Each reply is one line.
 */

#include <err.h>

#include "rig/rig.h"

static const struct {
	const char *name;
	enum sim_fault_kind kind;
} faults[] = {
	{ "none", SIM_NO_FAULT },
	{ "unplugged", SIM_UNPLUGGED },
	{ "i2c-wire-off", SIM_I2C_WIRE_OFF },
	{ "stuck-bus", SIM_STUCK_BUS },
	{ "power-dip", SIM_POWER_DIP },
	{ }
};

static void set_fault(struct display *lcd, const char *name)
{
	int i = 0;

	while (faults[i].name && strcmp(faults[i].name, name))
		i++;
	if (!faults[i].name)
		errx(1, "no fault is called %s", name);
	inject_fault(lcd, (struct sim_fault){ .kind = faults[i].kind });
}

static void print_cells(struct display *lcd)
{
	const struct picture *view = picture(lcd);

	for (int row = 0; row < lcd->format->rows; row++)
		for (int column = 0; column < lcd->format->columns; column++)
			printf("%llu %d ", (unsigned long long)view->cell[row][column],
			       view->cursor[row][column]);
}

static void run_command(struct display *lcd, const char *command, const char *argument)
{
	if (!strcmp(command, "shown"))
		fputs(shown(lcd), stdout);
	else if (!strcmp(command, "cursor"))
		fputs(shown_cursor(lcd), stdout);
	else if (!strcmp(command, "cells"))
		print_cells(lcd);
	else if (!strcmp(command, "backlight"))
		fputs(backlight_rgb(lcd), stdout);
	else if (!strcmp(command, "contrast"))
		printf("%d", chip_contrast(lcd));
	else if (!strcmp(command, "executed"))
		fputs(executed_bytes(lcd), stdout);
	else if (!strcmp(command, "reset-counts"))
		reset_counts(lcd);
	else if (!strcmp(command, "forgive"))
		discard_violations(lcd);
	else if (!strcmp(command, "fault"))
		set_fault(lcd, argument);
	else if (!strcmp(command, "unbind"))
		unbind_driver(lcd);
	else
		errx(1, "no command is called %s", command);
}

int main(void)
{
	struct display *displays[SIM_PANELS];
	char command[16], argument[64];
	int panel_number;

	while (scanf("%15s %d %63s", command, &panel_number, argument) == 3) {
		if (!strcmp(command, "attach")) {
			struct display *lcd = attach(argument);

			displays[lcd->setup.panel] = lcd;
			printf("%u %s %s", lcd->setup.panel, lcd->path, lcd->device);
		} else if (!strcmp(command, "detach-all")) {
			fputs(detach_all(), stdout);
		} else {
			run_command(displays[panel_number], command, argument);
		}
		putchar('\n');
		fflush(stdout);
	}

	return 0;
}
