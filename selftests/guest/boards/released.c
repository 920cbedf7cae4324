// SPDX-License-Identifier: GPL-2.0
/* A program, device trees and a glyph file of release 1.0.0 keep working. */

/* First, so that its guard keeps the present header out. The rig's ioctls are not used. */
#include "released/textlcd.h"

#include "lib/test.h"

#define IOCTL(request, ...)	ASSERT_OK(call(lcd->fd, TEXTLCD_##request, __VA_ARGS__))

TEST_F(rig, the_overlays_give_displays)
{
	struct display *header = attach("header.16x2"), *backpack = attach("i2c1.16x2");

	ASSERT_OK(replace(header, "21°C\n\e[4Cheader\n"));
	ASSERT_OK(replace(backpack, "Łódź\nbackpack\n"));
	EXPECT_SHOWN(header, "21<DF>C|    header");
	EXPECT_STREQ("@@d@|backpack", shown_drawn(backpack));
	EXPECT_TRUE(pin(backpack, SIM_LIGHT));
}

TEST_F(rig, properties_give_the_values_in_sysfs)
{
	static const char * const attributes[][2] = {
		{ "rows", "4\n" }, { "columns", "20\n" }, { "rom", "a02\n" },
		{ "backlight", "51\n" }, { "max_backlight", "255\n" },
		{ "contrast", "102\n" }, { "max_contrast", "255\n" },
		{ "resync_interval_ms", "60000\n" }, { "shutdown_text", "\n" },
	};
	struct display *lcd = attach("supplied.20x4");

	EXPECT_STREQ("/dev/lcd5", lcd->path);
	for (int i = 0; i < ARRAY_SIZE(attributes); i++)
		EXPECT_STREQ(attributes[i][1], attr(lcd, attributes[i][0]));
	ASSERT_OK(replace(lcd, "é\n\n\nlast"));
	ASSERT_OK(set_attr(lcd, "resync", "1"));
	EXPECT_SHOWN(lcd, "<E9>|||last");
	EXPECT_EQ(51000 / 255 * (255 - 102), panel(lcd)->pwm[0].high_ns);
	EXPECT_EQ(1020000 / 255 * 51, panel(lcd)->pwm[1].high_ns);
}

TEST_F(rig, properties_give_the_layouts)
{
	struct display *lcd = attach_with("gpio4.16x1-tall",
					  (struct sim_setup){ .model = SIM_S6A0070 });

	ASSERT_OK(replace(lcd, "tall"));
	EXPECT_SHOWN(lcd, "tall");
	EXPECT_TRUE(panel(lcd)->controller[0].tall_font);

	lcd = attach("mjkdz.16x4-wide");
	ASSERT_OK(replace(lcd, "a\nb\nc\nd"));
	EXPECT_SHOWN(lcd, "a|b|c|d");
	EXPECT_FALSE(pin(lcd, SIM_LIGHT));
}

TEST_F(rig, ioctls_move_and_shift)
{
	struct display *lcd = attach("header.16x2");
	struct textlcd_position position = { 1, 2 };
	struct textlcd_mode mode = { TEXTLCD_MODE_BLINK, TEXTLCD_MODE_BLINK };
	struct textlcd_shift moved = {};

	IOCTL(CLEAR, NULL);
	IOCTL(SET_CURSOR, &position);
	ASSERT_OK(put(lcd->fd, "old"));
	IOCTL(MOVE_CURSOR, &(__s32){ 2 });
	IOCTL(SET_MODE, &mode);
	IOCTL(SHIFT, &(struct textlcd_shift){ 1 });
	IOCTL(RESYNC, NULL);
	EXPECT_SHOWN(lcd, "|   old");
	EXPECT_STREQ("1,8*", shown_cursor(lcd));

	IOCTL(GET_CURSOR, &position);
	IOCTL(GET_MODE, &mode);
	IOCTL(GET_SHIFT, &moved);
	EXPECT_EQ(7, position.column);
	EXPECT_EQ(TEXTLCD_MODE_DISPLAY | TEXTLCD_MODE_BLINK, mode.flags);
	EXPECT_EQ(1, moved.count);

	IOCTL(HOME, NULL);
	EXPECT_SHOWN(lcd, "|  old");
	EXPECT_STREQ("0,0*", shown_cursor(lcd));
}

TEST_F(rig, ioctls_write_and_read_memory)
{
	struct display *lcd = attach_with("read8.16x1-split",
					  (struct sim_setup){ .model = SIM_SPLC780D });
	struct textlcd_glyph glyph = { 2, { 4, 14, 21 } }, kept = { 2 };
	struct textlcd_cells cells = { 0, 1, 2 };
	struct textlcd_chip chip = {};
	struct textlcd_info info;

	IOCTL(GET_INFO, &info);
	EXPECT_OK(memcmp(&info, &(struct textlcd_info){ 1, 16, 80, 8, 8,
			 TEXTLCD_FEATURE_READ_CHIP | TEXTLCD_FEATURE_8BIT_BUS }, sizeof(info)));

	ASSERT_OK(replace(lcd, "0123456789"));
	IOCTL(SET_GLYPH, &glyph);
	IOCTL(WRITE_CELLS, (&(struct textlcd_cells){ 0, 1, 2, "\2x" }));
	EXPECT_SHOWN(lcd, "0<2>x3456789");
	EXPECT_EQ(glass_glyph(glyph.rows, 8), picture(lcd)->cell[0][1]);

	IOCTL(GET_GLYPH, &kept);
	IOCTL(READ_CELLS, &cells);
	IOCTL(READ_CHIP, &chip);
	EXPECT_OK(memcmp(&glyph, &kept, sizeof(kept)));
	EXPECT_OK(memcmp("\2x", cells.codes, 2));
	EXPECT_OK(memcmp("89", chip.ddram + 40, 2));
	IOCTL(RELEASE_GLYPH, &(struct textlcd_glyph){ 2 });
}

TEST_F(rig, lcdctl_takes_the_glyph_file)
{
	static const uint8_t bell[8] = { 4, 14, 14, 14, 31, 0, 4 };
	struct display *lcd = attach("header.16x2");

	ASSERT_OK(system("lcdctl glyph define 1 /bell.txt && printf '\\1 07:30' | lcdctl print"));
	EXPECT_SHOWN(lcd, "<1> 07:30|");
	EXPECT_EQ(glass_glyph(bell, 8), picture(lcd)->cell[0][0]);
}

TEST_HARNESS_MAIN
