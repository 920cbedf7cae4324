/* SPDX-License-Identifier: GPL-2.0 */
/* The checks that every board runs on a 16x2 display. */
#ifndef EXERCISE_H
#define EXERCISE_H

#include "rig/test.h"

/* Check that text, /dev/lcdN-row0, a glyph, a shift and a resync all work. */
static void exercise_display(struct __test_metadata *_metadata, struct display *lcd)
{
	char row_path[sizeof(lcd->path) + 8];

	ASSERT_OK(replace_text(lcd, "21°C Łódź\nsecond row\n"));
	EXPECT_STREQ("21<DF>C @@d@|second row", shown_with_glyphs_as_at_sign(lcd));

	snprintf(row_path, sizeof(row_path), "%s-row0", lcd->path);
	ASSERT_OK(write_file(row_path, O_TRUNC, "top\n"));
	EXPECT_SHOWN(lcd, "top|second row");

	ASSERT_OK(define_glyph(lcd->fd, 1, ARROW, 8));
	ASSERT_OK(set_cursor(lcd->fd, 0, 4));
	ASSERT_OK(write_text(lcd->fd, "\1"));
	ASSERT_OK(shift_display(lcd->fd, 1));
	EXPECT_SHOWN(lcd, " top <1>| second row");

	/* Cycle the panel's power, which blanks it. */
	reset_counts(lcd);
	power_up_panel(lcd);
	sleep_ms(50);
	EXPECT_SHOWN(lcd, "|");
	ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_RESYNC, NULL));
	EXPECT_SHOWN(lcd, " top <1>| second row");
	EXPECT_EQ(glyph_cell(ARROW, 8), picture(lcd)->cell[0][5]);
}

/* Check that a removed display is blank and unlit, and that its open file now gives ENODEV. */
static void expect_display_removed(struct __test_metadata *_metadata, struct display *lcd)
{
	EXPECT_SHOWN(lcd, "|");
	EXPECT_FALSE(pin_is_high(lcd, SIM_BACKLIGHT));
	EXPECT_EQ(-ENODEV, write_text(lcd->fd, "x"));
	EXPECT_EQ(-1, access(lcd->path, F_OK));
	EXPECT_STREQ("", counts(lcd)->first_violation);
}

/* Plug in a panel and turn automatic probing on, so that its device will become /dev/lcd0. */
static inline struct display *plug_for_autoprobe(const char *name, int address)
{
	struct display *lcd = plug_panel(name, (struct sim_setup){ .address = address });

	strcpy(lcd->path, "/dev/lcd0");
	write_file("/sys/bus/platform/drivers_autoprobe", 0, "1");
	write_file("/sys/bus/i2c/drivers_autoprobe", 0, "1");

	return lcd;
}

/* Wait up to two seconds for the device file, since the driver may probe in the background. */
static inline void open_when_probed(struct display *lcd)
{
	for (int i = 0; i < 100 && access(lcd->path, F_OK); i++)
		sleep_ms(20);
	lcd->fd = open_as(lcd, O_RDWR);
}

#endif
