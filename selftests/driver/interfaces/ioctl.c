// SPDX-License-Identifier: GPL-2.0
/* Every ioctl, with valid and invalid arguments. This also runs as a 32-bit program. */

#include <stddef.h>

#include "rig/test.h"

/* The offset of a field in struct textlcd_NAME. */
#define OFFSET(name, field)	offsetof(struct textlcd_##name, field)

/* Released programs have these values compiled in, so none of them may ever change. */
TEST(ioctl_numbers_and_struct_layouts_keep_their_released_values)
{
	static const unsigned long constants[][2] = {
		{ TEXTLCD_GET_INFO, 0x8040bc00 }, { TEXTLCD_CLEAR, 0x0000bc01 },
		{ TEXTLCD_HOME, 0x0000bc02 }, { TEXTLCD_RESYNC, 0x0000bc03 },
		{ TEXTLCD_GET_CURSOR, 0x8010bc04 }, { TEXTLCD_SET_CURSOR, 0x4010bc05 },
		{ TEXTLCD_MOVE_CURSOR, 0x4004bc06 }, { TEXTLCD_GET_MODE, 0x8010bc07 },
		{ TEXTLCD_SET_MODE, 0x4010bc08 }, { TEXTLCD_SHIFT, 0x4010bc09 },
		{ TEXTLCD_GET_SHIFT, 0xc010bc0a }, { TEXTLCD_SET_GLYPH, 0x4020bc0b },
		{ TEXTLCD_GET_GLYPH, 0xc020bc0c }, { TEXTLCD_RELEASE_GLYPH, 0x4020bc0d },
		{ TEXTLCD_WRITE_CELLS, 0x4068bc0e }, { TEXTLCD_READ_CELLS, 0xc068bc0f },
		{ TEXTLCD_READ_CHIP, 0xc0a0bc10 },

		{ OFFSET(info, rows), 0 }, { OFFSET(info, columns), 4 },
		{ OFFSET(info, line_length), 8 }, { OFFSET(info, glyphs), 12 },
		{ OFFSET(info, glyph_height), 16 }, { OFFSET(info, features), 20 },
		{ OFFSET(position, row), 0 }, { OFFSET(position, column), 4 },
		{ OFFSET(mode, flags), 0 }, { OFFSET(mode, mask), 4 },
		{ OFFSET(shift, count), 0 }, { OFFSET(shift, controllers), 4 },
		{ OFFSET(glyph, slot), 0 }, { OFFSET(glyph, rows), 4 },
		{ OFFSET(glyph, reserved), 20 },
		{ OFFSET(cells, row), 0 }, { OFFSET(cells, column), 4 },
		{ OFFSET(cells, count), 8 }, { OFFSET(cells, codes), 12 },
		{ OFFSET(cells, reserved), 92 },
		{ OFFSET(chip, controller), 0 }, { OFFSET(chip, address), 4 },
		{ OFFSET(chip, ddram), 8 }, { OFFSET(chip, cgram), 88 },
		{ OFFSET(chip, reserved), 152 },

		{ TEXTLCD_MODE_DISPLAY, 1 }, { TEXTLCD_MODE_CURSOR, 2 }, { TEXTLCD_MODE_BLINK, 4 },
		{ TEXTLCD_MODE_RIGHT_TO_LEFT, 8 }, { TEXTLCD_MODE_AUTOSHIFT, 16 },
		{ TEXTLCD_FEATURE_BACKLIGHT, 1 }, { TEXTLCD_FEATURE_DIMMING, 2 },
		{ TEXTLCD_FEATURE_CONTRAST, 4 }, { TEXTLCD_FEATURE_READ_CHIP, 8 },
		{ TEXTLCD_FEATURE_TWO_CONTROLLERS, 16 }, { TEXTLCD_FEATURE_8BIT_BUS, 32 },
	};

	for (int i = 0; i < ARRAY_SIZE(constants); i++) {
		EXPECT_EQ(constants[i][1], constants[i][0])
			TH_LOG("in entry %d", i);
	}
}

TEST_F(rig, get_info_reports_the_size_and_features)
{
	static const struct {
		const char *node;
		struct textlcd_info info;
	} cases[] = {
		/* rows, columns, line_length, glyphs, glyph_height, TEXTLCD_FEATURE_* bits */
		{ "gpio4.16x2.bare", { 2, 16, 40, 8, 8, 0 } },
		{ "gpio4.16x2.pwm", { 2, 16, 40, 8, 8, 1 | 2 | 4 } },
		{ "read8.40x4", { 4, 40, 40, 8, 8, 1 | 8 | 16 | 32 } },
		{ "i2c400.20x1", { 1, 20, 80, 8, 8, 1 } },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		struct textlcd_info info;

		memset(&info, 0xff, sizeof(info));
		ASSERT_OK(try_ioctl(attach(cases[i].node)->fd, TEXTLCD_GET_INFO, &info));
		EXPECT_OK(memcmp(&cases[i].info, &info, sizeof(info))) TH_LOG("%s", cases[i].node);
		EXPECT_STREQ("", detach_all());
	}
}

TEST_F(rig, move_cursor_crosses_rows_and_stops_at_the_first_and_last_cell)
{
	static const struct {
		__s32 count;
		const char *cursor;
	} moves[] = {
		{ 3, "0,8_" }, { -2, "0,6_" }, { 12, "1,2_" }, { -3, "0,15_" },
		{ INT_MAX, "1,15_" }, { INT_MIN, "0,0_" },
	};
	struct display *lcd = attach("gpio4.16x2");

	ASSERT_OK(set_mode(lcd->fd, TEXTLCD_MODE_CURSOR, true));
	ASSERT_OK(set_cursor(lcd->fd, 0, 5));
	EXPECT_STREQ("0,5_", shown_cursor(lcd));
	for (int i = 0; i < ARRAY_SIZE(moves); i++) {
		ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_MOVE_CURSOR, &moves[i].count));
		EXPECT_STREQ(moves[i].cursor, shown_cursor(lcd));
	}
}

TEST_F(rig, set_mode_changes_only_the_modes_in_the_mask)
{
	struct display *lcd = attach("gpio4.16x2");
	struct textlcd_mode mode = { .flags = 0x1e, .mask = TEXTLCD_MODE_BLINK };

	ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_SET_MODE, &mode));
	EXPECT_STREQ("0,0*", shown_cursor(lcd));
	ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_GET_MODE, &mode));
	EXPECT_EQ(TEXTLCD_MODE_DISPLAY | TEXTLCD_MODE_BLINK, mode.flags);

	ASSERT_OK(set_mode(lcd->fd, TEXTLCD_MODE_DISPLAY, false));
	ASSERT_OK(replace_text(lcd, "unseen"));
	EXPECT_SHOWN(lcd, "|");
	ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_SET_MODE, &mode));
	EXPECT_SHOWN(lcd, "unseen|");
}

TEST_F(rig, right_to_left_text_is_written_to_decreasing_ram_addresses)
{
	struct display *lcd = attach("gpio4.16x2");

	ASSERT_OK(set_cursor(lcd->fd, 1, 2));
	ASSERT_OK(set_mode(lcd->fd, TEXTLCD_MODE_RIGHT_TO_LEFT, true));
	ASSERT_OK(write_text(lcd->fd, "abcd"));
	EXPECT_SHOWN(lcd, "|cba");
	EXPECT_EQ('d', panel_state(lcd)->controller[0].ddram[0x27]);

	/* A newline on the last row delays its scroll. Setting the mode cancels that scroll. */
	ASSERT_OK(write_text(lcd->fd, "\econe\ntwo\n"));
	ASSERT_OK(set_mode(lcd->fd, TEXTLCD_MODE_RIGHT_TO_LEFT, true));
	ASSERT_OK(write_text(lcd->fd, "\e[10GXY"));
	EXPECT_SHOWN(lcd, "one|two     YX");
}

TEST_F(rig, autoshift_keeps_the_cursor_still)
{
	struct display *lcd = attach("gpio4.16x2");

	ASSERT_OK(set_cursor(lcd->fd, 0, 14));
	ASSERT_OK(set_mode(lcd->fd, TEXTLCD_MODE_AUTOSHIFT | TEXTLCD_MODE_CURSOR, true));
	ASSERT_OK(write_text(lcd->fd, "ticker"));
	EXPECT_SHOWN(lcd, "        ticker|");
	EXPECT_STREQ("0,14_", shown_cursor(lcd));
}

TEST_F(rig, shift_moves_text_and_cursor)
{
	struct display *lcd = attach("gpio4.16x2");
	struct textlcd_shift total_shift = {};

	ASSERT_OK(replace_text(lcd, "\e[?25hab\ncd"));
	reset_counts(lcd);
	ASSERT_OK(shift_display(lcd->fd, -38));
	EXPECT_STREQ("1C 1C", executed_bytes(lcd));
	EXPECT_SHOWN(lcd, "  ab|  cd");
	EXPECT_STREQ("1,4_", shown_cursor(lcd));
	ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_GET_SHIFT, &total_shift));
	EXPECT_EQ(-38, total_shift.count);

	/* Cursor positions and read() refer to the unshifted text. ESC [ H keeps the shift. */
	ASSERT_OK(write_text(lcd->fd, "\e[H"));
	EXPECT_STREQ("0,2_", shown_cursor(lcd));
	EXPECT_STREQ("ab              \ncd              \n", read_file(lcd->path));

	ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_HOME, NULL));
	EXPECT_SHOWN(lcd, "ab|cd");
	ASSERT_OK(shift_display(lcd->fd, INT_MAX));
	EXPECT_SHOWN(lcd, "       ab|       cd");
	ASSERT_OK(shift_display(lcd->fd, INT_MIN));
	EXPECT_SHOWN(lcd, "b|d");
	ASSERT_OK(replace_text(lcd, "new"));
	EXPECT_SHOWN(lcd, "new|");
}

TEST_F(rig, defining_a_glyph_does_not_move_the_cursor)
{
	struct display *lcd = attach("gpio4.16x2");
	struct textlcd_glyph glyph = { .slot = 1 };

	ASSERT_OK(set_cursor(lcd->fd, 1, 5));
	ASSERT_OK(define_glyph(lcd->fd, 1, ARROW, 8));
	ASSERT_OK(define_glyph(lcd->fd, 0, BOX, 8));
	close(lcd->fd);
	lcd->fd = open_as(lcd, O_RDWR);
	ASSERT_OK(write_bytes(lcd->fd, BYTES("X\0\1")));
	EXPECT_EQ('X', panel_state(lcd)->controller[0].ddram[0x45]);
	EXPECT_EQ(glyph_cell(BOX, 8), picture(lcd)->cell[1][6]);
	EXPECT_EQ(glyph_cell(ARROW, 8), picture(lcd)->cell[1][7]);

	ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_GET_GLYPH, &glyph));
	EXPECT_OK(memcmp(glyph.rows, ARROW, 8));
	ASSERT_OK(define_glyph(lcd->fd, 1, BOX, 8));
	EXPECT_EQ(glyph_cell(BOX, 8), picture(lcd)->cell[1][7]);
}

TEST_F(rig, write_cells_and_read_cells_reach_ram_that_is_out_of_view)
{
	struct textlcd_cells cells = { .row = 1, .column = 13, .count = 6 };
	struct display *lcd = attach("gpio4.16x2");

	ASSERT_OK(write_cells(lcd->fd, 1, 14, "\n\e\xff" "AB"));
	EXPECT_SHOWN(lcd, "|              <10><1B>");
	ASSERT_OK(shift_display(lcd->fd, -14));
	EXPECT_SHOWN(lcd, "|<10><1B><FF>AB");
	ASSERT_OK(write_text(lcd->fd, "\e[2;14H°"));
	ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_READ_CELLS, &cells));
	EXPECT_STREQ("\xdf\n\e\xff" "AB", (char *)cells.codes);
}

/*
 * Each argument is given as 32-bit words. It has a field that is out of range, or a reserved field
 * that is not 0.
 */
static const struct {
	unsigned long request;
	__u32 words[40];
} bad_calls[] = {
	{ TEXTLCD_SET_CURSOR, { 2, 0 } }, { TEXTLCD_SET_CURSOR, { 0, 16 } },
	{ TEXTLCD_SET_CURSOR, { -1, -1 } }, { TEXTLCD_SET_CURSOR, { [2] = 1 } },
	{ TEXTLCD_SET_MODE, { 0, 32 } }, { TEXTLCD_SET_MODE, { 32, 1 } },
	{ TEXTLCD_SET_MODE, { 0, 1, 0, 1 } },
	{ TEXTLCD_SHIFT, { 1, 2 } }, { TEXTLCD_SHIFT, { 1, 0, 1 } },
	{ TEXTLCD_GET_SHIFT, { 0, 2 } }, { TEXTLCD_GET_SHIFT, { [3] = 1 } },
	{ TEXTLCD_SET_GLYPH, { 8 } }, { TEXTLCD_SET_GLYPH, { 0, 0x20 } },
	{ TEXTLCD_SET_GLYPH, { [3] = 1 } }, { TEXTLCD_SET_GLYPH, { [5] = 1 } },
	{ TEXTLCD_GET_GLYPH, { 8 } }, { TEXTLCD_GET_GLYPH, { [7] = 1 } },
	{ TEXTLCD_RELEASE_GLYPH, { -1 } },
	{ TEXTLCD_WRITE_CELLS, { 2, 0, 1 } }, { TEXTLCD_WRITE_CELLS, { 0, 40, 0 } },
	{ TEXTLCD_WRITE_CELLS, { 0, 0, 41 } }, { TEXTLCD_WRITE_CELLS, { 0, 1, -1 } },
	{ TEXTLCD_WRITE_CELLS, { 0, 0, 1, [23] = 1 } },
	{ TEXTLCD_READ_CELLS, { 0, 39, 2 } }, { TEXTLCD_READ_CELLS, { [25] = 1 } },
	{ TEXTLCD_READ_CHIP, { 1 } }, { TEXTLCD_READ_CHIP, { [39] = 1 } },
};

TEST_F(rig, an_invalid_ioctl_fails_and_leaves_the_display_unchanged)
{
	struct display *lcd = attach("read4.16x2");
	int read_only_fd = open_as(lcd, O_RDONLY);
	__u32 words[40] = {};

	reset_counts(lcd);
	for (int i = 0; i < ARRAY_SIZE(bad_calls); i++) {
		memcpy(words, bad_calls[i].words, sizeof(words));
		EXPECT_EQ(-EINVAL, try_ioctl(lcd->fd, bad_calls[i].request, words))
			TH_LOG("in case %d", i);
		EXPECT_EQ(-EFAULT, try_ioctl(lcd->fd, bad_calls[i].request, (void *)8));
		/* With a valid argument, a read-only file may query but not change the display. */
		memset(words, 0, sizeof(words));
		EXPECT_EQ(_IOC_DIR(bad_calls[i].request) & _IOC_READ ? 0 : -EBADF,
			  try_ioctl(read_only_fd, bad_calls[i].request, words));
	}
	EXPECT_EQ(-EFAULT, try_ioctl(lcd->fd, TEXTLCD_GET_INFO, NULL));
	EXPECT_EQ(-EFAULT, try_ioctl(lcd->fd, TEXTLCD_MOVE_CURSOR, NULL));
	EXPECT_EQ(-EFAULT, try_ioctl(lcd->fd, TIOCGWINSZ, NULL));
	EXPECT_EQ(-EBADF, try_ioctl(read_only_fd, TEXTLCD_CLEAR, NULL));
	EXPECT_EQ(-EBADF, try_ioctl(read_only_fd, TEXTLCD_HOME, NULL));
	EXPECT_EQ(-EBADF, try_ioctl(read_only_fd, TEXTLCD_RESYNC, NULL));
	EXPECT_EQ(-ENOTTY, try_ioctl(lcd->fd, _IO(TEXTLCD_IOCTL_TYPE, 0x7f), NULL));
	EXPECT_EQ(-ENOTTY, try_ioctl(lcd->fd, _IOW(TEXTLCD_IOCTL_TYPE, 0x05, __u64), words));
	EXPECT_FALSE(isatty(lcd->fd));
	EXPECT_OK(try_ioctl(read_only_fd, TEXTLCD_GET_INFO, words));

	ASSERT_OK(fsync(lcd->fd));
	EXPECT_EQ(0, counts(lcd)->writes);
	EXPECT_SHOWN(lcd, "textlcd lcd0|16x2");
}

TEST_HARNESS_MAIN
