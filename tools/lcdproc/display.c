// SPDX-License-Identifier: GPL-2.0
/* LCDd's driver for /dev/lcdN: gather each frame as UTF-8, and send it in one write. */

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "display.h"

#define MAX_ROWS	4
#define MAX_COLUMNS	40
#define MAX_UTF8	4
#define MAX_BORROWED	2

const char *api_version = "0.5", *symbol_prefix = "textlcd_";
int stay_in_foreground, supports_multiple;

struct textlcd_info info;
static int display = -1;
static const char *section = NAME;

static struct {
	char cells[MAX_ROWS][MAX_COLUMNS][MAX_UTF8 + 1];
	const struct textlcd_glyph *borrowed[MAX_BORROWED];
	int cursor_x, cursor_y;
	enum cursor cursor;
} frame;

/* With "Driver=front" and "File=textlcd.so", the settings are in the section [front]. */
static void find_section(struct driver *driver)
{
	void **pointers = (void **)driver;
	void *handle;
	Dl_info self;

	handle = dladdr(&frame, &self) ? dlopen(self.dli_fname, RTLD_NOW | RTLD_NOLOAD) : NULL;
	if (!handle)
		return;

	for (int i = NAME_BEFORE_HANDLE; i < DRIVER_POINTERS; i++)
		if (pointers[i] == handle)
			section = pointers[i - NAME_BEFORE_HANDLE];
	dlclose(handle);
}

/* Returns NULL if it is not set. Release 1.2.0 read only [textlcd], so that is the fallback. */
const char *get_setting(const char *key)
{
	return config_get_string(section, key, 0, NULL) ?: config_get_string(NAME, key, 0, NULL);
}

int textlcd_init(struct driver *driver)
{
	const char *path;

	if (display >= 0) {
		report(REPORT_ERROR, NAME ": each display needs an LCDd of its own");
		return -1;
	}

	find_section(driver);
	path = get_setting("Device") ?: "/dev/lcd0";
	display = open(path, O_WRONLY | O_CLOEXEC | O_NOCTTY);
	if (display < 0 || ioctl(display, TEXTLCD_GET_INFO, &info))
		report(REPORT_ERROR, NAME ": %s: %s", path,
		       errno == ENOTTY ? "not a display such as /dev/lcd0" : strerror(errno));
	else if (open_levels(display))
		return 0;

	textlcd_close(driver);

	return -1;
}

void textlcd_close(struct driver *driver)
{
	close_levels();
	close(display);
	display = -1;
}

int textlcd_width(struct driver *driver)
{
	return info.columns;
}

int textlcd_height(struct driver *driver)
{
	return info.rows;
}

void textlcd_clear(struct driver *driver)
{
	memset(&frame, 0, sizeof(frame));
}

void set_cell(int x, int y, const char *character)
{
	if (x >= 1 && x <= (int)info.columns && y >= 1 && y <= (int)info.rows)
		snprintf(frame.cells[y - 1][x - 1], MAX_UTF8 + 1, "%s", character);
}

/* Count from the last slot down, since users' own glyphs tend to be in the first ones. */
static unsigned int slot_number(unsigned int nth)
{
	return info.glyphs - 1 - nth;
}

/* Give a glyph a slot for this frame, and return the character that shows it. */
const char *borrow_slot(unsigned int nth, const struct textlcd_glyph *glyph)
{
	static const char slots[][2] = { "", "\1", "\2", "\3", "\4", "\5", "\6", "\7" };

	frame.borrowed[nth] = glyph;

	return slots[slot_number(nth)];
}

static void change_borrowed_slots(unsigned long change)
{
	for (unsigned int nth = 0; nth < MAX_BORROWED; nth++) {
		struct textlcd_glyph glyph;

		if (!frame.borrowed[nth])
			continue;
		glyph = *frame.borrowed[nth];
		glyph.slot = slot_number(nth);
		ioctl(display, change, &glyph);
	}
}

void textlcd_cursor(struct driver *driver, int x, int y, int type)
{
	frame.cursor_x = x;
	frame.cursor_y = y;
	frame.cursor = type;
}

/* A character may take no cell or two, so clear the screen first and switch wrapping off. */
static size_t compose_frame(char *text)
{
	bool blink = frame.cursor == CURSOR_ON || frame.cursor == CURSOR_BLOCK;
	char *end = stpcpy(text, "\033[?7l\f");

	for (unsigned int row = 0; row < info.rows; row++) {
		end += sprintf(end, "\033[%uH", row + 1);
		for (unsigned int column = 0; column < info.columns; column++) {
			const char *cell = frame.cells[row][column];

			end = stpcpy(end, *cell ? cell : " ");
		}
	}
	end += sprintf(end, "\033[?7h\033[%d;%dH\033[L%c\033[L%c", frame.cursor_y, frame.cursor_x,
		       frame.cursor == CURSOR_UNDER ? 'C' : 'c', blink ? 'B' : 'b');

	return end - text;
}

/* The kernel sends only the cells that changed, and restores a display that had failed. */
void textlcd_flush(struct driver *driver)
{
	static int last_error;
	char text[sizeof(frame.cells) + 128];
	int error;

	change_borrowed_slots(TEXTLCD_SET_GLYPH);
	error = write(display, text, compose_frame(text)) < 0 ? errno : 0;
	/* A released slot keeps its glyph for as long as a cell shows it. */
	change_borrowed_slots(TEXTLCD_RELEASE_GLYPH);

	if (error && error != last_error)
		report(REPORT_ERROR, NAME ": cannot show the screen: %s", strerror(error));
	last_error = error;
}
