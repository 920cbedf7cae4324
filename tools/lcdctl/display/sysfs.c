// SPDX-License-Identifier: GPL-2.0
/* A display's attributes, found by device number so that any name for its node works. */

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display.h"

const char *const rom_names[] = {
	[ROM_A00] = "a00",
	[ROM_A02] = "a02",
	[ROM_RAW] = "raw",
};

static const char *path_of(const struct display *display, const char *attribute)
{
	static char path[PATH_MAX];

	if (access(display->sysfs, F_OK))
		err(STATUS_NO_DISPLAY, "has %s gone, or is /sys not mounted? %s", display->path,
		    display->sysfs);

	snprintf(path, sizeof(path), "%s/%s", display->sysfs, attribute);

	return path;
}

static const char *read_word(const struct display *display, const char *attribute)
{
	const char *path = path_of(display, attribute);
	FILE *file = fopen(path, "r");
	static char word[16];

	if (!file || fscanf(file, "%15s", word) != 1)
		fail_on(path);
	fclose(file);

	return word;
}

enum rom display_rom(const struct display *display)
{
	const char *name = read_word(display, "rom");

	for (size_t rom = 0; rom < ARRAY_SIZE(rom_names); rom++)
		if (!strcmp(name, rom_names[rom]))
			return rom;

	errx(STATUS_UNSUPPORTED, "the driver's ROM '%s' is newer than this lcdctl", name);
}

int display_get(const struct display *display, const char *attribute)
{
	return atoi(read_word(display, attribute));
}

void display_set(const struct display *display, const char *attribute, int value)
{
	const char *path = path_of(display, attribute);
	int fd = open(path, O_WRONLY);

	if (fd < 0 || dprintf(fd, "%d\n", value) < 0)
		fail_on(path);
	close(fd);
}
