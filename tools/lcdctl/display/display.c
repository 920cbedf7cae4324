// SPDX-License-Identifier: GPL-2.0
/* Open a display's device file, write to it and call its ioctls. */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include <linux/major.h>

#include "display/display.h"
#include "system/files.h"

static noreturn void exit_not_a_display(const char *path)
{
	errx(STATUS_NO_DISPLAY, "%s is not a textlcd display, such as /dev/lcd0 or /dev/lcd1",
	     path);
}

/*
 * Find the N of lcdN, and fill in the display's name and sysfs path. For /dev/lcdN, N is the minor
 * number. For /dev/lcdN-popup, N has to be parsed from the device's name.
 */
static void identify_display(struct display *display, dev_t dev)
{
	const char *sysfs_link = format("/sys/dev/char/%u:%u", major(dev), minor(dev));
	const char *name = link_target_name(sysfs_link) ?: basename(display->path);
	unsigned int lcd_number = minor(dev);

	display->is_popup = strstr(name, POPUP_SUFFIX) && sscanf(name, "lcd%u", &lcd_number) == 1;
	snprintf(display->name, sizeof(display->name), "lcd%u", lcd_number);
	snprintf(display->sysfs, sizeof(display->sysfs), "/sys/class/textlcd/lcd%u", lcd_number);
}

/* Only one display is open at a time, and it stays open until the program ends. */
struct display *display_open(const struct request *request, int flags)
{
	static struct display display;
	const char *path = request->device;
	struct stat file_status;

	if (starts_with(path, "virtual") && !exists(path))
		errx(STATUS_NO_DISPLAY, "%s: the virtual display is only for Python programs",
		     path);
	if (stat(path, &file_status))
		exit_with_advice(path);
	/* Check before opening, because O_TRUNC would empty a plain file. */
	if (S_ISREG(file_status.st_mode) && !strncmp(path, "/dev/lcd", 8))
		errx(STATUS_NO_DISPLAY,
		     "%s is a plain file. It was created by writing to that name, as root,\n"
		     "before the display existed. Remove it, and reboot.", path);
	if (!S_ISCHR(file_status.st_mode))
		exit_not_a_display(path);
	/* Refuse /dev/lcd, a misc device that expects the escapes of Linux's charlcd driver. */
	if (major(file_status.st_rdev) == MISC_MAJOR)
		errx(STATUS_NO_DISPLAY, "%s uses different escapes; use /dev/lcd0", path);

	display = (struct display){ .path = path };
	display.fd = open(path, flags | O_NOCTTY | O_CLOEXEC);
	if (display.fd < 0)
		exit_with_advice(path);
	if (ioctl(display.fd, TEXTLCD_GET_INFO, &display.info))
		exit_not_a_display(path);

	identify_display(&display, file_status.st_rdev);

	return &display;
}

/* Send later writes to @path, such as /dev/lcd0-row1. On failure, sets errno and returns false. */
static bool switch_to_device_file(struct display *display, const char *path)
{
	struct stat file_status;
	int fd;

	/* Refuse a plain file, which "echo > @path" creates if the device is missing. */
	errno = ENODEV;
	if (stat(path, &file_status) || !S_ISCHR(file_status.st_mode))
		return false;

	fd = open(path, O_WRONLY | O_CLOEXEC);
	if (fd < 0)
		return false;

	close(display->fd);
	display->fd = fd;
	display->path = path;

	return true;
}

/*
 * Send later writes to /dev/lcdN-rowM. Returns false if that device cannot be opened, or if the
 * display is a pop-up, which has no row devices.
 */
bool display_switch_to_row(struct display *display, unsigned int row)
{
	return !display->is_popup &&
	       switch_to_device_file(display, format("/dev/%s-row%u", display->name, row));
}

void display_switch_to_popup(struct display *display)
{
	const char *path = format("/dev/%s" POPUP_SUFFIX, display->name);

	if (!display->is_popup && !switch_to_device_file(display, path)) {
		if (errno == ENOENT)
			errx(STATUS_UNSUPPORTED,
			     "%s is missing. After an upgrade, reboot to load the new driver;\n"
			     "in a container, add that device.", path);
		exit_with_advice(path);
	}
	display->is_popup = true;
}

void display_ioctl(struct display *display, unsigned long cmd, void *argument)
{
	bool succeeded = !ioctl(display->fd, cmd, argument);

	/*
	 * An ioctl that only reads succeeds even while the display does not answer, so its success
	 * must not clear last_update_failed.
	 */
	if (!succeeded || !(_IOC_DIR(cmd) & _IOC_READ))
		display_check_io_result(display, display->path, succeeded);
}

void display_write(struct display *display, const void *bytes, size_t count)
{
	for (size_t total_written = 0; total_written < count;) {
		ssize_t written = write(display->fd, (const char *)bytes + total_written,
					count - total_written);

		display_check_io_result(display, display->path, written >= 0);
		/*
		 * After EIO, do not retry: the driver has stored the text, and will show it later.
		 */
		if (written < 0)
			return;
		total_written += written;
	}
}

/* Exits without a message, because display_check_io_result() has already printed one. */
void display_exit_if_update_failed(const struct display *display)
{
	if (display->last_update_failed)
		exit(STATUS_FAILED);
}

/* Returns true if text is written from left to right, and writing does not shift the display. */
bool display_has_normal_entry_mode(struct display *display)
{
	struct textlcd_mode mode;

	display_ioctl(display, TEXTLCD_GET_MODE, &mode);

	return !(mode.flags & (TEXTLCD_MODE_RIGHT_TO_LEFT | TEXTLCD_MODE_AUTOSHIFT));
}

void display_require_glyph_slots(const struct display *display)
{
	if (!display->info.glyphs)
		errx(STATUS_UNSUPPORTED, "%s has no glyph slots", display->path);
}

/* Clear the screen, and switch off every mode except "display". */
void display_reset_screen(struct display *display)
{
	struct textlcd_mode mode;

	display_ioctl(display, TEXTLCD_GET_MODE, &mode);
	mode.flags = TEXTLCD_MODE_DISPLAY;
	display_ioctl(display, TEXTLCD_SET_MODE, &mode);
	display_ioctl(display, TEXTLCD_CLEAR, NULL);
}

/* Parses "ROW,COLUMN", and exits if that is not on the screen. NULL gives the top left cell. */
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
