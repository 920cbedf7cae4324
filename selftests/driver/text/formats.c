// SPDX-License-Identifier: GPL-2.0
/*
 * Every format (a display's size and the layout of its rows in RAM) on every bus, checked against
 * the datasheets' address tables in the emulator's view.c.
 */

#include "rig/test.h"

/* Returns the code that the tests write to a cell. No two cells of a panel get the same code. */
static int code_at(const struct format *format, int row, int column)
{
	return 0x30 + row * format->columns + column;
}

/*
 * Returns what a cell must show after a shift of @count cells to the right. Each line of the
 * controller's RAM wraps around, and one line holds two rows of a four-row display.
 */
static int code_after_shift(const struct format *format, int row, int column, int count)
{
	int length = format->rows == 1 && !format->split ? 80 : 40;
	int half_start = format->split && column >= format->split ? format->split : 0;
	int width = format->split ?: format->columns;
	int start = format->row_start[row] & 0x3f;
	int offset = (start + column - half_start - count + length) % length;

	for (int other_row = row % 2; other_row < format->rows; other_row += 2) {
		int source_column = offset - (format->row_start[other_row] & 0x3f);

		if (source_column >= 0 && source_column < width &&
		    (other_row == row || !format->two_controllers))
			return code_at(format, other_row, half_start + source_column);
	}

	return ' ';
}

/* Like code_after_shift(), for a controller on which each row is a RAM line of 20 cells. */
static int code_after_shift_in_short_line(const struct format *format, int row, int column,
					  int count)
{
	int source_column = (column - count + 20) % 20;

	return source_column < format->columns ? code_at(format, row, source_column) : ' ';
}

/* Count the cells that do not show what they should after a total shift of @count. */
static int count_wrong_cells(struct display *lcd, int count)
{
	const struct format *format = lcd->format;
	const struct sim_state *state = panel_state(lcd);
	int (*expected_code)(const struct format *format, int row, int column, int count) =
		format->short_lines ? code_after_shift_in_short_line : code_after_shift;
	int wrong_cells = 0;

	for (int row = 0; row < format->rows; row++)
		for (int column = 0; column < format->columns; column++)
			wrong_cells += code_in_cell(format, state, row, column) !=
				       expected_code(format, row, column, count);

	return wrong_cells;
}

static void check_text_shift_and_glyph(struct __test_metadata *_metadata, struct display *lcd)
{
	const struct format *format = lcd->format;
	int height = format->tall_font ? 11 : 8, cell_count = format->rows * format->columns;
	char text[3 + PANEL_MAX_ROWS * PANEL_MAX_COLUMNS] = "\e%@";

	for (int i = 0; i < cell_count; i++)
		text[3 + i] = code_at(format, 0, i);
	ASSERT_OK(write_bytes(lcd->fd, text, 3 + cell_count));
	EXPECT_EQ(0, count_wrong_cells(lcd, 0));
	ASSERT_OK(shift_display(lcd->fd, -3));
	EXPECT_EQ(0, count_wrong_cells(lcd, -3));
	ASSERT_OK(shift_display(lcd->fd, 5));
	EXPECT_EQ(0, count_wrong_cells(lcd, 2));
	ASSERT_OK(shift_display(lcd->fd, -2));

	ASSERT_OK(define_glyph(lcd->fd, 3, ARROW, height));
	ASSERT_OK(write_text(lcd->fd, "\e[H\3\e[99;99H\3"));
	EXPECT_EQ(glyph_cell(ARROW, height), picture(lcd)->cell[0][0]);
	EXPECT_EQ(glyph_cell(ARROW, height),
		  picture(lcd)->cell[format->rows - 1][format->columns - 1]);
	EXPECT_EQ(0, debugfs_counter(lcd, "resyncs"));
}

FIXTURE(bus) {
};

FIXTURE_VARIANT(bus) {
	const char *name;
};

FIXTURE_SETUP(bus)
{
	detach_all();
}

FIXTURE_TEARDOWN(bus)
{
}

FIXTURE_VARIANT_ADD(bus, gpio4) { "gpio4" };
FIXTURE_VARIANT_ADD(bus, gpio8) { "gpio8" };
FIXTURE_VARIANT_ADD(bus, read4) { "read4" };
FIXTURE_VARIANT_ADD(bus, read8) { "read8" };
FIXTURE_VARIANT_ADD(bus, sleeping) { "sleeping" };
FIXTURE_VARIANT_ADD(bus, i2c100) { "i2c100" };
FIXTURE_VARIANT_ADD(bus, i2c400) { "i2c400" };

TEST_F(bus, text_shift_and_glyphs_work_in_every_format_at_every_clock)
{
	static const int clocks[] = { 190, 270, 350 };
	int cases_tested = 0, cases_seen = 0;
	char node[32];

	for (const struct format *format = formats; format->name; format++) {
		/* Skip the 40x4 on a backpack, which has no pin for a second enable line. */
		if (format->two_controllers && !strncmp(variant->name, "i2c", 3))
			continue;

		sprintf(node, "%s.%s", variant->name, format->name);
		for (int i = 0; i < ARRAY_SIZE(clocks); i++) {
			struct sim_setup setup = { .khz = clocks[i] };

			/* A short run tries only $ROUNDS per cent of the cases, evenly spread. */
			if (cases_tested >= scale_rounds(++cases_seen))
				continue;

			cases_tested++;
			check_text_shift_and_glyph(_metadata, attach_with(node, setup));
			EXPECT_STREQ("", detach_all());
			ASSERT_TRUE(__test_passed(_metadata)) TH_LOG("%s, %d kHz", node, clocks[i]);
		}
	}
}

#define MAX_BUSES	4
#define MAX_FORMATS	7

static const struct {
	const char *buses[MAX_BUSES];
	const char *formats[MAX_FORMATS];
} other_controllers[] = {
	{ { "aip100", "aip400", "mcp100", "mcp400" }, { "8x2", "16x1", "16x2", "20x4" } },
	{ { "st100", "st400" }, { "8x2", "16x1", "16x2" } },
	{ { "st-gpio4", "st-gpio8" }, { "8x2", "16x1", "16x2", "20x2" } },
	{ { "ws100", "ws400", "ws-gpio4", "ws-gpio8" }, { "20x4", "8x2", "16x1", "16x2", "40x2" } },
	{ { "us100", "us400" }, { "20x3", "8x2", "16x1", "16x2", "16x4", "20x2", "20x4" } },
	{ { "rw100", "rw400" }, { "16x2", "20x4" } },
	{ { "st36-100" }, { "16x2", "20x2" } },
};

TEST_F(rig, text_shift_and_glyphs_work_in_every_format_of_the_other_controllers)
{
	int cases_tested = 0, cases_seen = 0;
	char node[32];

	for (int family = 0; family < ARRAY_SIZE(other_controllers); family++) {
		for (int i = 0; i < MAX_BUSES * MAX_FORMATS; i++) {
			const char *bus = other_controllers[family].buses[i / MAX_FORMATS];
			const char *format = other_controllers[family].formats[i % MAX_FORMATS];

			if (!bus || !format || cases_tested >= scale_rounds(++cases_seen))
				continue;

			sprintf(node, "%s.%s", bus, format);
			/*
			 * Alternate jumps_at_40, because the WS0010's datasheet is unclear about
			 * which address follows the end of a line.
			 */
			check_text_shift_and_glyph(_metadata, attach_with(node, (struct sim_setup){
				.jumps_at_40 = cases_tested++ % 2,
			}));
			EXPECT_STREQ("", detach_all());
			ASSERT_TRUE(__test_passed(_metadata)) TH_LOG("%s", node);
		}
	}
}

/* The module works only in four-line mode, in which each line is 20 cells. */
TEST_F(rig, an_so1602a_has_its_second_row_at_0x20)
{
	for (enum sim_start start = SIM_COLD; start <= SIM_WARM_8BIT; start++) {
		struct display *lcd = attach_with("us400.16x2.so1602a",
						  (struct sim_setup){ .start = start });

		/*
		 * Check the picture only after a cold start. The simulator's warm start reverses
		 * the scan direction. The driver does not set the direction on this module, whose
		 * wiring selects it at power-up, so the picture stays mirrored.
		 */
		if (start == SIM_COLD)
			EXPECT_SHOWN(lcd, "textlcd lcd0|16x2");
		ASSERT_OK(replace_text(lcd, "one\ntwo"));
		EXPECT_EQ(4, panel_state(lcd)->controller[0].lines);
		EXPECT_OK(memcmp("two ", &panel_state(lcd)->controller[0].ddram[0x20], 4));
		EXPECT_OK(memcmp("    ", &panel_state(lcd)->controller[0].ddram[0x40], 4));
		if (start == SIM_COLD) {
			ASSERT_OK(shift_display(lcd->fd, -18));
			ASSERT_OK(set_attr(lcd, "resync", "1"));
			EXPECT_SHOWN(lcd, "  one|  two");
		}
		EXPECT_STREQ("", detach_all());
	}
}

TEST_F(rig, rows_start_at_their_datasheet_addresses)
{
	struct display *narrow = attach("gpio4.16x4"), *wide = attach("i2c400.20x4");
	const uint8_t *ram;

	ASSERT_OK(replace_text(narrow, "A\nB\nC\nD"));
	ram = panel_state(narrow)->controller[0].ddram;
	EXPECT_STREQ("ABCD", ((char []){ ram[0x00], ram[0x40], ram[0x10], ram[0x50], 0 }));
	ASSERT_OK(replace_text(wide, "A\nB\nC\nD"));
	ram = panel_state(wide)->controller[0].ddram;
	EXPECT_STREQ("ABCD", ((char []){ ram[0x00], ram[0x40], ram[0x14], ram[0x54], 0 }));
}

TEST_F(rig, a_split_row_continues_at_address_0x40)
{
	struct display *lcd = attach("gpio4.16x1-split");

	ASSERT_OK(replace_text(lcd, "\e[?25h12345678"));
	EXPECT_STREQ("0,8_", shown_cursor(lcd));
	ASSERT_OK(write_text(lcd->fd, "9abcdefg\n"));
	EXPECT_SHOWN(lcd, "123456789abcdefg");
	EXPECT_EQ('9', panel_state(lcd)->controller[0].ddram[0x40]);
	ASSERT_OK(write_text(lcd->fd, "next"));
	EXPECT_SHOWN(lcd, "next");
}

TEST_F(rig, text_cursor_and_glyphs_span_both_controllers_of_a_40x4)
{
	struct display *lcd = attach("gpio4.40x4");
	struct textlcd_shift lower_shift = { .count = 2, .controllers = 2 };

	ASSERT_OK(replace_text(lcd, "\e[?25ha\nbŁ"));
	EXPECT_STREQ("1,2_", shown_cursor(lcd));
	ASSERT_OK(write_text(lcd->fd, "\nc\ndŁ"));
	EXPECT_STREQ("a|b@|c|d@", shown_with_glyphs_as_at_sign(lcd));
	EXPECT_STREQ("3,2_", shown_cursor(lcd));
	EXPECT_EQ(picture(lcd)->cell[1][1], picture(lcd)->cell[3][1]);

	ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_SHIFT, &lower_shift));
	EXPECT_STREQ("a|b@|  c|  d@", shown_with_glyphs_as_at_sign(lcd));
	ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_SHIFT, &(struct textlcd_shift){ 1, 1 }));
	EXPECT_STREQ(" a| b@|  c|  d@", shown_with_glyphs_as_at_sign(lcd));
	lower_shift.count = 0;
	ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_GET_SHIFT, &lower_shift));
	EXPECT_EQ(2, lower_shift.count);

	ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_HOME, NULL));
	ASSERT_OK(write_text(lcd->fd, "\e[4H\ne"));
	EXPECT_STREQ("b@|c|d@|e", shown_with_glyphs_as_at_sign(lcd));
}

TEST_F(rig, the_5x10_font_has_four_glyph_slots)
{
	struct display *lcd = attach("gpio4.16x1-tall");
	struct textlcd_info info;

	ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_GET_INFO, &info));
	EXPECT_EQ(4, info.glyphs);
	EXPECT_EQ(11, info.glyph_height);
	EXPECT_EQ(80, info.line_length);
	EXPECT_EQ(-EINVAL, define_glyph(lcd->fd, 4, BOX, 11));

	ASSERT_OK(write_text(lcd->fd, "\e[LG11f11111111111f001f001f;\1\4ĄĆĘŁ"));
	EXPECT_SHOWN(lcd, "<2><0><4><6>L");
	EXPECT_EQ(glyph_cell(BOX, 11), picture(lcd)->cell[0][0]);
}

TEST_HARNESS_MAIN
