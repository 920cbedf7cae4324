// SPDX-License-Identifier: GPL-2.0
/* Set the backlight and the contrast through sysfs. LCDd gives both in thousandths (promille). */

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

/* A sysfs attribute. It is kept open, since LCDd drops its root privileges after starting. */
static struct attribute {
	int fd;
	int max;
} backlight = { .fd = -1 }, contrast = { .fd = -1 };

/* The backlight's brightness in promille, indexed by OFF or ON. */
static int brightness[2];
/* What LCDd last asked for: OFF or ON. UNSET makes its next request go to sysfs in any case. */
static int backlight_state;

static int read_number(int fd)
{
	char text[16] = "";

	return pread(fd, text, sizeof(text) - 1, 0) > 0 ? atoi(text) : 0;
}

static int open_sysfs_file(int display_fd, const char *prefix, const char *name, int flags)
{
	struct stat node;
	char path[64];
	int fd;

	if (fstat(display_fd, &node))
		return -1;

	snprintf(path, sizeof(path), "/sys/dev/char/%u:%u/%s%s", major(node.st_rdev),
		 minor(node.st_rdev), prefix, name);
	fd = open(path, flags | O_CLOEXEC);
	if (fd < 0)
		report(REPORT_WARNING, DRIVER_NAME ": %s: %s", path, strerror(errno));

	return fd;
}

static void open_scaled_attribute(struct attribute *attribute, int display_fd, const char *name)
{
	int max_fd = open_sysfs_file(display_fd, "max_", name, O_RDONLY);

	attribute->max = read_number(max_fd);
	close(max_fd);
	if (attribute->max)
		attribute->fd = open_sysfs_file(display_fd, "", name, O_RDWR);
}

static int read_promille(const struct attribute *attribute)
{
	return attribute->fd < 0 ? 0 : read_number(attribute->fd) * PROMILLE / attribute->max;
}

/*
 * Write @promille to the attribute, scaled to its range, but no less than @min_value. There is no
 * need to retry after an I/O error, since the kernel applies the value later.
 */
static void write_promille(const struct attribute *attribute, int promille, int min_value)
{
	int value = (promille * attribute->max + PROMILLE / 2) / PROMILLE;
	char text[16];

	sprintf(text, "%d", value > min_value ? value : min_value);
	if (attribute->fd >= 0 && pwrite(attribute->fd, text, strlen(text), 0) < 0)
		report(REPORT_WARNING, DRIVER_NAME ": cannot set the backlight or contrast: %s",
		       strerror(errno));
}

/* Read @key from LCDd.conf into *@promille, if it is set. Returns false for a bad value. */
static bool read_promille_config(const char *key, int *promille)
{
	const char *text = get_config_value(key);
	char *end;
	long value;

	if (!text)
		return true;

	value = strtol(text, &end, 10);
	if (end == text || *end || value < 0 || value > PROMILLE) {
		report(REPORT_ERROR, DRIVER_NAME ": %s=%s: give 0 to %d", key, text, PROMILLE);
		return false;
	}
	*promille = value;

	return true;
}

bool init_backlight_and_contrast(int display_fd)
{
	int configured_contrast = UNSET;

	if (display_info.features & TEXTLCD_FEATURE_BACKLIGHT)
		open_scaled_attribute(&backlight, display_fd, "backlight");
	if (display_info.features & TEXTLCD_FEATURE_CONTRAST)
		open_scaled_attribute(&contrast, display_fd, "contrast");

	backlight_state = UNSET;
	brightness[OFF] = 0;
	brightness[ON] = read_promille(&backlight) ?: PROMILLE;
	if (!read_promille_config("Brightness", &brightness[ON]) ||
	    !read_promille_config("OffBrightness", &brightness[OFF]) ||
	    !read_promille_config("Contrast", &configured_contrast))
		return false;

	if (configured_contrast != UNSET)
		write_promille(&contrast, configured_contrast, 0);

	return true;
}

void close_backlight_and_contrast(void)
{
	close(backlight.fd);
	close(contrast.fd);
	backlight.fd = -1;
	contrast.fd = -1;
}

/*
 * LCDd calls this for every frame. Each write to sysfs restarts the backlight's time-out, so write
 * only when the state changes.
 */
void textlcd_backlight(struct driver *driver, int on)
{
	if (backlight_state == !!on)
		return;

	/* Before switching off, remember the brightness: another program may have changed it. */
	if (backlight_state == ON)
		brightness[ON] = read_promille(&backlight) ?: brightness[ON];
	backlight_state = !!on;
	/* Any brightness above 0 must switch the backlight on, even if it would round to 0. */
	write_promille(&backlight, brightness[!!on], on && brightness[ON]);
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
	return read_promille(&contrast);
}

void textlcd_set_contrast(struct driver *driver, int promille)
{
	write_promille(&contrast, promille, 0);
}
