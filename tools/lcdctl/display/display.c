// SPDX-License-Identifier: GPL-2.0
/* The device node. */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include <linux/major.h>

#include "display/display.h"

static noreturn void refuse_device(const char *path)
{
	errx(STATUS_NO_DISPLAY, "%s is not a textlcd display; those are /dev/lcd0, /dev/lcd1, ...",
	     path);
}

/* There is one at a time, which stays open until the program ends. */
struct display *display_open(const struct request *request, int flags)
{
	static struct display display;
	const char *path = request->device;
	struct stat node;

	if (stat(path, &node))
		exit_with_advice(path);
	/* Look first: O_TRUNC would empty a file. */
	if (S_ISREG(node.st_mode) && !strncmp(path, "/dev/lcd", 8))
		errx(STATUS_NO_DISPLAY,
		     "%s is a plain file, which root made by writing before the display was\n"
		     "there. Remove it, and reboot.", path);
	if (!S_ISCHR(node.st_mode))
		refuse_device(path);
	if (major(node.st_rdev) == MISC_MAJOR)
		errx(STATUS_NO_DISPLAY, "%s does not take this program's escapes; use /dev/lcd0",
		     path);

	display = (struct display){ .path = path };
	display.fd = open(path, flags | O_NOCTTY | O_CLOEXEC);
	if (display.fd < 0)
		exit_with_advice(path);
	if (ioctl(display.fd, TEXTLCD_GET_INFO, &display.info))
		refuse_device(path);

	snprintf(display.sysfs, sizeof(display.sysfs), "/sys/class/textlcd/lcd%u",
		 minor(node.st_rdev));

	return &display;
}

/* From now on, writes go to the node of that row, if there is one that we may open. */
bool display_switch_to_row(struct display *display, unsigned int row)
{
	static char path[sizeof("/dev/-row0") + sizeof(display->sysfs)];
	struct stat node;
	int fd;

	snprintf(path, sizeof(path), "/dev/%s-row%u", basename(display->sysfs), row);
	/* Where the node was missing, a shell's > leaves a plain file. */
	if (stat(path, &node) || !S_ISCHR(node.st_mode))
		return false;

	fd = open(path, O_WRONLY | O_CLOEXEC);
	if (fd < 0)
		return false;

	close(display->fd);
	display->fd = fd;
	display->path = path;

	return true;
}

static void handle_failure(struct display *display)
{
	if (errno != EIO || !display->expects_io_errors)
		exit_with_advice(display->path);

	display->saw_io_error = true;
}

void display_ioctl(struct display *display, unsigned long number, void *argument)
{
	if (ioctl(display->fd, number, argument))
		handle_failure(display);
}

void display_write(struct display *display, const void *bytes, size_t count)
{
	for (size_t done = 0; done < count;) {
		ssize_t written = write(display->fd, (const char *)bytes + done, count - done);

		if (written < 0) {
			handle_failure(display);
			return;
		}
		done += written;
	}
}

void display_require_slots(const struct display *display)
{
	if (!display->info.glyphs)
		errx(STATUS_UNSUPPORTED, "%s has no glyph slots", display->path);
}

/* No text, and no mode but "display". */
void display_reset_screen(struct display *display)
{
	struct textlcd_mode plain;

	display_ioctl(display, TEXTLCD_GET_MODE, &plain);
	plain.flags = TEXTLCD_MODE_DISPLAY;
	display_ioctl(display, TEXTLCD_SET_MODE, &plain);
	display_ioctl(display, TEXTLCD_CLEAR, NULL);
}

/* ROW,COLUMN on this display; NULL is the top left. */
struct textlcd_position display_parse_position(const struct display *display, const char *text)
{
	int rows = display->info.rows, columns = display->info.columns;
	const char *rest = text;
	int row = 0, column = 0;

	if (text && (!scan_integer(&rest, &row) || *rest++ != ',' ||
		     !scan_integer(&rest, &column) || *rest ||
		     row < 0 || row >= rows || column < 0 || column >= columns))
		errx(STATUS_BAD_INPUT, "position '%s': give ROW,COLUMN, from 0,0 to %d,%d", text,
		     rows - 1, columns - 1);

	return (struct textlcd_position){ .row = row, .column = column };
}

unsigned int display_parse_row(const struct display *display, const char *text)
{
	return parse_integer("row", text, 0, display->info.rows - 1);
}
