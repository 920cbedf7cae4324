// SPDX-License-Identifier: GPL-2.0
/* The backlight and the contrast, through sysfs. LCDd gives both in thousandths (promille). */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "display.h"

enum { UNSET = -1, OFF, ON };

/* The attribute stays open, since LCDd drops its root privileges after starting. */
static struct level {
	int file;
	int max;
} backlight = { .file = -1 }, contrast = { .file = -1 };

/* The level for the states OFF and ON. */
static int brightness[2];
/* OFF, ON, or UNSET if the next frame must set the level again. */
static int backlight_state;

static int read_number(int file)
{
	char text[16] = "";

	return pread(file, text, sizeof(text) - 1, 0) > 0 ? atoi(text) : 0;
}

static int open_attribute(int display, const char *prefix, const char *name, int flags)
{
	struct stat node;
	char path[64];
	int file;

	if (fstat(display, &node))
		return -1;

	snprintf(path, sizeof(path), "/sys/dev/char/%u:%u/%s%s", major(node.st_rdev),
		 minor(node.st_rdev), prefix, name);
	file = open(path, flags | O_CLOEXEC);
	if (file < 0)
		report(REPORT_WARNING, NAME ": %s: %s", path, strerror(errno));

	return file;
}

static void open_level(struct level *level, int display, const char *name)
{
	int max = open_attribute(display, "max_", name, O_RDONLY);

	level->max = read_number(max);
	close(max);
	if (level->max)
		level->file = open_attribute(display, "", name, O_RDWR);
}

static int get_level(const struct level *level)
{
	return level->file < 0 ? 0 : read_number(level->file) * PROMILLE / level->max;
}

/* If the hardware fails, the kernel applies the value later, so there is no need to retry. */
static void set_level(const struct level *level, int promille, int min)
{
	int value = (promille * level->max + PROMILLE / 2) / PROMILLE;
	char text[16];

	sprintf(text, "%d", value > min ? value : min);
	if (level->file >= 0 && pwrite(level->file, text, strlen(text), 0) < 0)
		report(REPORT_WARNING, NAME ": cannot set a level: %s", strerror(errno));
}

/* If the key is not set, @promille does not change. Returns false for a bad value. */
static bool read_setting(const char *key, int *promille)
{
	const char *text = get_setting(key);
	char *end;
	long value;

	if (!text)
		return true;

	value = strtol(text, &end, 10);
	if (end == text || *end || value < 0 || value > PROMILLE) {
		report(REPORT_ERROR, NAME ": %s=%s: give 0 to %d", key, text, PROMILLE);
		return false;
	}
	*promille = value;

	return true;
}

bool open_levels(int display)
{
	int wanted_contrast = UNSET;

	if (info.features & TEXTLCD_FEATURE_BACKLIGHT)
		open_level(&backlight, display, "backlight");
	if (info.features & TEXTLCD_FEATURE_CONTRAST)
		open_level(&contrast, display, "contrast");

	backlight_state = UNSET;
	brightness[OFF] = 0;
	brightness[ON] = get_level(&backlight) ?: PROMILLE;
	if (!read_setting("Brightness", &brightness[ON]) ||
	    !read_setting("OffBrightness", &brightness[OFF]) ||
	    !read_setting("Contrast", &wanted_contrast))
		return false;

	if (wanted_contrast != UNSET)
		set_level(&contrast, wanted_contrast, 0);

	return true;
}

void close_levels(void)
{
	close(backlight.file);
	close(contrast.file);
	backlight.file = -1;
	contrast.file = -1;
}

/* LCDd calls this for every frame. Pass on only changes, or the backlight could not time out. */
void textlcd_backlight(struct driver *driver, int on)
{
	if (backlight_state == !!on)
		return;

	/* Another program may have changed the level. */
	if (backlight_state == ON)
		brightness[ON] = get_level(&backlight) ?: brightness[ON];
	backlight_state = !!on;
	/* Any brightness above 0 must switch the backlight on, even if it would round to 0. */
	set_level(&backlight, brightness[!!on], on && brightness[ON]);
}

int textlcd_get_brightness(struct driver *driver, int on)
{
	return brightness[!!on];
}

void textlcd_set_brightness(struct driver *driver, int on, int promille)
{
	brightness[!!on] = promille;
	backlight_state = UNSET;
}

int textlcd_get_contrast(struct driver *driver)
{
	return get_level(&contrast);
}

void textlcd_set_contrast(struct driver *driver, int promille)
{
	set_level(&contrast, promille, 0);
}
