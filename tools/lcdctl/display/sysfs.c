// SPDX-License-Identifier: GPL-2.0
/* A display's sysfs attributes. */

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "display/display.h"

static const char *format_path(const struct display *display, const char *attribute)
{
	static char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", display->sysfs, attribute);

	return path;
}

/* Returns the attribute's path, valid until the next call. Exits if the display is not in sysfs. */
const char *display_attribute_path(const struct display *display, const char *attribute)
{
	if (access(display->sysfs, F_OK))
		err(STATUS_NO_DISPLAY, "was %s removed, or is /sys not mounted? %s", display->path,
		    display->sysfs);

	return format_path(display, attribute);
}

/* @access_mode is R_OK or W_OK. In a container, /sys is usually read-only or missing. */
bool display_can_access(const struct display *display, const char *attribute, int access_mode)
{
	return !eaccess(format_path(display, attribute), access_mode);
}

/* Returns the first word of the attribute, in a buffer that the next call overwrites. */
const char *display_read_word(const struct display *display, const char *attribute)
{
	const char *path = display_attribute_path(display, attribute);
	FILE *file = fopen(path, "r");
	static char word[32];

	if (!file || fscanf(file, "%31s", word) != 1)
		exit_with_advice(path);
	fclose(file);

	return word;
}

int display_read_number(const struct display *display, const char *attribute)
{
	return atoi(display_read_word(display, attribute));
}

void display_write_number(struct display *display, const char *attribute, int value)
{
	const char *path = display_attribute_path(display, attribute);
	int fd = open(path, O_WRONLY);

	if (fd < 0)
		exit_with_advice(path);
	display_check_io_result(display, path, dprintf(fd, "%d\n", value) >= 0);
	close(fd);
}
