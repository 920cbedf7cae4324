// SPDX-License-Identifier: GPL-2.0
/* lcdctl on displays with fewer glyph slots, shorter lines, or no full block in their ROM. */

#include "lcdctl.h"

static const uint8_t FULL_BLOCK[] = { 31, 31, 31, 31, 31, 31, 31, 31 };

TEST_F(rig, six_slots_are_enough_for_big_digits_and_bars)
{
	static const uint8_t top_bar[8] = { 31, 31 };
	static const uint8_t two_dots[8] = { 24, 24, 24, 24, 24, 24, 24, 24 };
	struct display *lcd = attach("st400.16x2.glyphs6");

	ASSERT_OK(lcdctl("info"));
	EXPECT_IN_OUTPUT("glyphs=6\nglyph_height=8\nrom=st7032\n");
	EXPECT_EQ(BAD_INPUT, lcdctl("glyph", "show", "6"));
	EXPECT_IN_OUTPUT("from 0 to 5");

	ASSERT_OK(lcdctl("big", "7:2"));
	EXPECT_EQ(glyph_cell(top_bar, 8), picture(lcd)->cell[0][0]);
	EXPECT_EQ(glyph_cell(FULL_BLOCK, 8), picture(lcd)->cell[1][2]);

	ASSERT_OK(lcdctl("bar", "7"));
	EXPECT_EQ(glyph_cell(FULL_BLOCK, 8), picture(lcd)->cell[0][0]);
	EXPECT_EQ(glyph_cell(two_dots, 8), picture(lcd)->cell[0][1]);
}

TEST_F(rig, without_slots_bar_uses_whole_cells_and_big_and_glyph_are_refused)
{
	struct display *lcd = attach("st400.16x2.glyphs0");

	ASSERT_OK(lcdctl("bar", "13"));
	ASSERT_OK(lcdctl("bar", "-p", "1,0", "12"));
	EXPECT_EQ(UNSUPPORTED, lcdctl("big", "1"));
	EXPECT_IN_OUTPUT("has no glyph slots");
	EXPECT_EQ(UNSUPPORTED, lcdctl("glyph", "show", "0"));
	EXPECT_IN_OUTPUT("has no glyph slots");
	EXPECT_SHOWN(lcd, "###|##");

	EXPECT_EQ(UNSUPPORTED, lcdctl("check", "dots"));
	EXPECT_IN_OUTPUT("no full block");
}

TEST_F(rig, bar_fails_if_no_glyph_slot_is_free_for_its_partial_cell)
{
	static const char *const displays[][2] = {
		{ "gpio4.16x2", "a00" }, { "us400.16x2", "us2066-a" }, { "gpio4.16x1-tall", "a00" },
	};
	static const char *const lengths[] = { "11", "12", "13", "14" };

	for (int i = 0; i < ARRAY_SIZE(displays); i++) {
		struct display *lcd = attach(displays[i][0]);
		struct textlcd_info info;

		ASSERT_OK(set_attr(lcd, "rom", displays[i][1]));
		ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_GET_INFO, &info));
		for (int slot = 0; slot < info.glyphs; slot++)
			ASSERT_OK(define_glyph(lcd->fd, slot, BOX, info.glyph_height));
		for (int j = 0; j < ARRAY_SIZE(lengths); j++)
			EXPECT_REFUSED(FAILED, "no glyph slot is free", "bar", lengths[j]);
		EXPECT_PRINTS("", "bar", "15");

		/* One free slot can draw the partial last cell of one bar, but not of a second. */
		ASSERT_OK(lcdctl("glyph", "release", "3"));
		for (int j = 0; j < ARRAY_SIZE(lengths); j++)
			EXPECT_PRINTS("", "bar", lengths[j]);
		ASSERT_OK(lcdctl("print", "▊▊▊"));
		EXPECT_REFUSED(FAILED, "no glyph slot is free", "bar", "-p", "0,4", "13");
		EXPECT_STREQ("", detach_all());
	}
}

TEST_F(rig, check_and_bar_work_on_an_oled_with_short_lines)
{
	struct display *lcd = attach("us400.20x4");

	ASSERT_OK(lcdctl("info"));
	EXPECT_IN_OUTPUT("line_length=20\n");
	ASSERT_OK(lcdctl("check"));
	EXPECT_SHOWN(lcd, "0ABCDEFGHIJKLMNOPQR>|1abcdefghijklmnopqr>|"
			  "2ABCDEFGHIJKLMNOPQR>|3abcdefghijklmnopqr>");
	EXPECT_EQ(UNSUPPORTED, lcdctl("check", "ram"));
	ASSERT_OK(lcdctl("check", "dots"));
	EXPECT_EQ(glyph_cell(FULL_BLOCK, 8), picture(lcd)->cell[3][19]);

	/* This ROM has its full block among the control codes. */
	ASSERT_OK(set_attr(lcd, "rom", "us2066-a"));
	ASSERT_OK(lcdctl("clear"));
	ASSERT_OK(lcdctl("bar", "10"));
	EXPECT_SHOWN(lcd, "<1F><1F>|||");
}

TEST_HARNESS_MAIN
