// SPDX-License-Identifier: GPL-2.0
/*
 * LCDd's driver for /dev/lcdN. LCDd draws a whole screenful (a frame) several times a second. This
 * driver collects each frame as UTF-8, and sends it in one write.
 */

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "display.h"

#define MAX_ROWS		4
#define MAX_COLUMNS		40
#define MAX_UTF8_BYTES		4
#define MAX_FRAME_GLYPHS	2

const char *api_version = "0.5", *symbol_prefix = "textlcd_";
int stay_in_foreground, supports_multiple;

struct textlcd_info display_info;
static int display_fd = -1;
static const char *config_section = DRIVER_NAME;

/* The frame that LCDd is drawing. textlcd_flush() sends it to the display. */
static struct {
	char cells[MAX_ROWS][MAX_COLUMNS][MAX_UTF8_BYTES + 1];
	const struct textlcd_glyph *glyphs[MAX_FRAME_GLYPHS];
	int cursor_x, cursor_y;
	enum cursor cursor;
} frame;

/*
 * Find which section of LCDd.conf holds our settings. With "Driver=front" and "File=textlcd.so", it
 * is [front]. @driver holds that name, but at an offset that depends on the release of LCDd. The
 * name is always a fixed distance before this library's dlopen() handle, so search for the handle.
 */
static void detect_config_section(struct driver *driver)
{
	void **pointers = (void **)driver;
	void *handle;
	Dl_info library;

	handle = dladdr(&frame, &library) ?
		 dlopen(library.dli_fname, RTLD_NOW | RTLD_NOLOAD) : NULL;
	if (!handle)
		return;

	for (int i = NAME_TO_HANDLE_DISTANCE; i < MIN_DRIVER_POINTERS; i++)
		if (pointers[i] == handle)
			config_section = pointers[i - NAME_TO_HANDLE_DISTANCE];
	dlclose(handle);
}

/*
 * Returns the value of @key in LCDd.conf, or NULL. If our section lacks the key, this also
 * tries [textlcd], which is the only section that release 1.2.0 read.
 */
const char *get_config_value(const char *key)
{
	return config_get_string(config_section, key, 0, NULL) ?:
	       config_get_string(DRIVER_NAME, key, 0, NULL);
}

int textlcd_init(struct driver *driver)
{
	const char *path;

	if (display_fd >= 0) {
		report(REPORT_ERROR, DRIVER_NAME ": each display needs a separate LCDd");
		return -1;
	}

	detect_config_section(driver);
	path = get_config_value("Device") ?: "/dev/lcd0";
	display_fd = open(path, O_WRONLY | O_CLOEXEC | O_NOCTTY);
	if (display_fd < 0 || ioctl(display_fd, TEXTLCD_GET_INFO, &display_info))
		report(REPORT_ERROR, DRIVER_NAME ": %s: %s", path,
		       errno == ENOTTY ? "not a display such as /dev/lcd0" : strerror(errno));
	else if (init_backlight_and_contrast(display_fd))
		return 0;

	textlcd_close(driver);

	return -1;
}

void textlcd_close(struct driver *driver)
{
	close_backlight_and_contrast();
	close(display_fd);
	display_fd = -1;
}

int textlcd_width(struct driver *driver)
{
	return display_info.columns;
}

int textlcd_height(struct driver *driver)
{
	return display_info.rows;
}

void textlcd_clear(struct driver *driver)
{
	memset(&frame, 0, sizeof(frame));
}

void set_cell(int x, int y, const char *character)
{
	if (x >= 1 && x <= (int)display_info.columns && y >= 1 && y <= (int)display_info.rows)
		snprintf(frame.cells[y - 1][x - 1], MAX_UTF8_BYTES + 1, "%s", character);
}

/* Count from the last slot down, since users' own glyphs tend to be in the first ones. */
static unsigned int slot_number(unsigned int index)
{
	return display_info.glyphs - 1 - index;
}

/* Use the @index-th of our glyph slots for @glyph in this frame. Returns the text that shows it. */
const char *add_frame_glyph(unsigned int index, const struct textlcd_glyph *glyph)
{
	static const char slot_bytes[][2] = { "", "\1", "\2", "\3", "\4", "\5", "\6", "\7" };

	frame.glyphs[index] = glyph;

	return slot_bytes[slot_number(index)];
}

/* @cmd is TEXTLCD_SET_GLYPH to define the frame's glyphs, or TEXTLCD_RELEASE_GLYPH to free them. */
static void set_or_release_frame_glyphs(unsigned long cmd)
{
	for (unsigned int index = 0; index < MAX_FRAME_GLYPHS; index++) {
		struct textlcd_glyph glyph;

		if (!frame.glyphs[index])
			continue;
		glyph = *frame.glyphs[index];
		glyph.slot = slot_number(index);
		ioctl(display_fd, cmd, &glyph);
	}
}

void textlcd_cursor(struct driver *driver, int x, int y, int type)
{
	frame.cursor_x = x;
	frame.cursor_y = y;
	frame.cursor = type;
}

/*
 * Write the escapes and text that draw the frame into @text, and return their length. The kernel
 * may give a character two cells or none, so a row can come out too long or too short. To cope with
 * both, first switch wrapping off (\033[?7l) and clear the screen (\f).
 */
static size_t compose_frame(char *text)
{
	bool blink = frame.cursor == CURSOR_ON || frame.cursor == CURSOR_BLOCK;
	char *end = stpcpy(text, "\033[?7l\f");

	for (unsigned int row = 0; row < display_info.rows; row++) {
		end += sprintf(end, "\033[%uH", row + 1);
		for (unsigned int column = 0; column < display_info.columns; column++) {
			const char *cell = frame.cells[row][column];

			end = stpcpy(end, *cell ? cell : " ");
		}
	}
	/* Switch wrapping on again, move the cursor, and set its underline and blinking. */
	end += sprintf(end, "\033[?7h\033[%d;%dH\033[L%c\033[L%c", frame.cursor_y, frame.cursor_x,
		       frame.cursor == CURSOR_UNDER ? 'C' : 'c', blink ? 'B' : 'b');

	return end - text;
}

/* Always write the whole frame. The kernel sends only changed cells, and recovers from errors. */
void textlcd_flush(struct driver *driver)
{
	static int last_error;
	char text[sizeof(frame.cells) + 128];
	int error;

	set_or_release_frame_glyphs(TEXTLCD_SET_GLYPH);
	error = write(display_fd, text, compose_frame(text)) < 0 ? errno : 0;
	/* Releasing the slots now is safe: the kernel keeps a glyph while any cell shows it. */
	set_or_release_frame_glyphs(TEXTLCD_RELEASE_GLYPH);

	if (error && error != last_error)
		report(REPORT_ERROR, DRIVER_NAME ": cannot show the screen: %s", strerror(error));
	last_error = error;
}
