// SPDX-License-Identifier: GPL-2.0
/* Open a display's node, write to it and call its ioctls. */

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

static noreturn void refuse_device(const char *path)
{
	errx(STATUS_NO_DISPLAY, "%s is not a textlcd display; those are /dev/lcd0, /dev/lcd1, ...",
	     path);
}

/* A display's minor number is its own number, but a pop-up's only shows in its name. */
static void identify_display(struct display *display, dev_t device)
{
	const char *name = link_target_name(format("/sys/dev/char/%u:%u", major(device),
						   minor(device))) ?:
			   basename(display->path);
	unsigned int number = minor(device);

	display->is_popup = strstr(name, POPUP_SUFFIX) && sscanf(name, "lcd%u", &number) == 1;
	snprintf(display->name, sizeof(display->name), "lcd%u", number);
	snprintf(display->sysfs, sizeof(display->sysfs), "/sys/class/textlcd/lcd%u", number);
}

/* Only one display is open at a time, and it stays open until the program ends. */
struct display *display_open(const struct request *request, int flags)
{
	static struct display display;
	const char *path = request->device;
	struct stat node;

	if (starts_with(path, "virtual") && !exists(path))
		errx(STATUS_NO_DISPLAY, "%s: the virtual display is only for Python programs",
		     path);
	if (stat(path, &node))
		exit_with_advice(path);
	/* Check before opening, because O_TRUNC would empty a plain file. */
	if (S_ISREG(node.st_mode) && !strncmp(path, "/dev/lcd", 8))
		errx(STATUS_NO_DISPLAY,
		     "%s is a plain file. It was created by writing to that name, as root,\n"
		     "before the display existed. Remove it, and reboot.", path);
	if (!S_ISCHR(node.st_mode))
		refuse_device(path);
	if (major(node.st_rdev) == MISC_MAJOR)
		errx(STATUS_NO_DISPLAY, "%s uses different escapes; use /dev/lcd0", path);

	display = (struct display){ .path = path };
	display.fd = open(path, flags | O_NOCTTY | O_CLOEXEC);
	if (display.fd < 0)
		exit_with_advice(path);
	if (ioctl(display.fd, TEXTLCD_GET_INFO, &display.info))
		refuse_device(path);

	identify_display(&display, node.st_rdev);

	return &display;
}

/* Send later writes to another node of the display. Returns false with errno set. */
static bool switch_to_node(struct display *display, const char *path)
{
	struct stat node;
	int fd;

	/* If the node was missing, a shell's > may have left a plain file in its place. */
	errno = ENODEV;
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

/* Returns false if there is no such node that we may open. A pop-up has none for its rows. */
bool display_switch_to_row(struct display *display, unsigned int row)
{
	return !display->is_popup &&
	       switch_to_node(display, format("/dev/%s-row%u", display->name, row));
}

void display_switch_to_popup(struct display *display)
{
	const char *path = format("/dev/%s" POPUP_SUFFIX, display->name);

	if (!display->is_popup && !switch_to_node(display, path)) {
		if (errno == ENOENT)
			errx(STATUS_UNSUPPORTED,
			     "%s is missing. After an upgrade, reboot to load the new driver;\n"
			     "in a container, add that device.", path);
		exit_with_advice(path);
	}
	display->is_popup = true;
}

void display_ioctl(struct display *display, unsigned long number, void *argument)
{
	bool succeeded = !ioctl(display->fd, number, argument);

	/* A query also succeeds during an outage, so it must not count as a good update. */
	if (!succeeded || !(_IOC_DIR(number) & _IOC_READ))
		display_check_io_result(display, display->path, succeeded);
}

void display_write(struct display *display, const void *bytes, size_t count)
{
	for (size_t done = 0; done < count;) {
		ssize_t written = write(display->fd, (const char *)bytes + done, count - done);

		display_check_io_result(display, display->path, written >= 0);
		/* The driver keeps the text of a write that gives EIO, so it is not sent again. */
		if (written < 0)
			return;
		done += written;
	}
}

/* For a command that outlives I/O errors. The user has been warned already. */
void display_exit_if_update_failed(const struct display *display)
{
	if (display->last_update_failed)
		exit(STATUS_FAILED);
}

/* Whether text is written from left to right, and stays where it was written. */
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

/* @text is ROW,COLUMN, or NULL for the top left. */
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
