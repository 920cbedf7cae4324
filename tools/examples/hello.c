// SPDX-License-Identifier: GPL-2.0
/* Define a glyph, centre a greeting and show the cursor. */

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/ioctl.h>

#include <linux/textlcd.h>

int main(void)
{
	struct textlcd_glyph heart = { .slot = 1, .rows = { 0, 0x0a, 0x1f, 0x1f, 0x0e, 0x04 } };
	struct textlcd_mode cursor = { .flags = TEXTLCD_MODE_CURSOR, .mask = TEXTLCD_MODE_CURSOR };
	struct textlcd_position centre = {};
	struct textlcd_info info;
	int lcd = open("/dev/lcd0", O_WRONLY);

	if (lcd < 0 || ioctl(lcd, TEXTLCD_GET_INFO, &info))
		err(1, "/dev/lcd0");

	/* The greeting is 7 cells wide, including the heart. */
	centre.column = (info.columns - 7) / 2;
	if (ioctl(lcd, TEXTLCD_CLEAR) || ioctl(lcd, TEXTLCD_SET_GLYPH, &heart) ||
	    ioctl(lcd, TEXTLCD_SET_CURSOR, &centre) || ioctl(lcd, TEXTLCD_SET_MODE, &cursor) ||
	    dprintf(lcd, "Hello %c", heart.slot) < 0)
		err(1, "/dev/lcd0");

	return 0;
}
