// SPDX-License-Identifier: GPL-2.0
/* In the emulated Pi: plug in the simulated 16x2, or describe it to glass/draw.py. */

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>

#include "glass.h"
#include "wiring.h"

static void plug(int sim)
{
	struct sim_setup setup = { .start = SIM_COLD };

	wire(&setup, WIRING_HEADER);
	if (ioctl(sim, SIM_SETUP, &setup))
		err(1, "cannot set the panel up");
}

static const char *comma(int index)
{
	return index ? "," : "";
}

static void print_codes(const struct format *format, const struct sim_state *state)
{
	for (int row = 0; row < format->rows; row++) {
		printf("%s[", comma(row));
		for (int column = 0; column < format->columns; column++)
			printf("%s%d", comma(column), glass_code(format, state, row, column));
		printf("]");
	}
}

static void print_cgram(const struct format *format, const struct sim_state *state)
{
	for (int row = 0; row < format->rows; row++) {
		printf("%s[", comma(row));
		for (int i = 0; i < 64; i++)
			printf("%s%d", comma(i), glass_controller(format, state, row)->cgram[i]);
		printf("]");
	}
}

static void print_cursors(const struct format *format, const struct sim_state *state)
{
	struct picture picture;
	int count = 0;

	glass_picture(format, state, &picture);
	for (int i = 0; i < format->rows * format->columns; i++) {
		int row = i / format->columns, column = i % format->columns;
		int cursor = picture.cursor[row][column];

		if (cursor)
			printf("%s{\"row\":%d,\"column\":%d,\"underline\":%s,\"blink\":%s}",
			       comma(count++), row, column, cursor & 1 ? "true" : "false",
			       cursor & 2 ? "true" : "false");
	}
}

static void show(int sim, const char *rom)
{
	const struct format *format = find_format("16x2");
	struct sim_state state = {};

	if (ioctl(sim, SIM_STATE, &state))
		err(1, "cannot see the panel");
	if (state.counts.violations)
		errx(1, "the panel's timing was violated: %s", state.counts.first_violation);

	printf("\036PANEL {\"rows\":%d,\"columns\":%d,\"height\":8,\"rom\":\"%s\"", format->rows,
	       format->columns, rom);
	printf(",\"backlight\":255,\"codes\":[");
	print_codes(format, &state);
	printf("],\"cgram\":[");
	print_cgram(format, &state);
	printf("],\"cursors\":[");
	print_cursors(format, &state);
	printf("]}\n");
}

int main(int argc, char **argv)
{
	const char *word = argc > 1 ? argv[1] : "a00";
	int sim = open("/dev/panel-sim", O_RDWR);

	if (sim < 0)
		err(1, "/dev/panel-sim");

	if (!strcmp(word, "plug"))
		plug(sim);
	else if (!strcmp(word, "a00") || !strcmp(word, "a02"))
		show(sim, word);
	else
		errx(2, "usage: panel [a00 | a02]   draw the panel, as if it had that ROM");

	return 0;
}
