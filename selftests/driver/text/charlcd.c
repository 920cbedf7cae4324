// SPDX-License-Identifier: GPL-2.0
/* Our /dev/lcd must give the same picture as Linux's hd44780 driver ("the kernel's driver"). */

#include "rig/test.h"

#define STEPS_PER_STREAM	60

/* One write, and what the kernel's driver showed after it. */
struct step {
	char bytes[64];
	size_t length;
	struct picture picture;
	bool backlight_on;
};

/*
 * Generate the next write of a random stream. It moves left or reinitialises only right after
 * placing the cursor, because otherwise the kernel's driver loses track of the cursor.
 */
static size_t generate_step(char *bytes, const struct format *format)
{
	static const char * const pieces[] = {
		"a", "text", "a longer piece of text", "\xdf\xff\x7f\x1f", "\1\7", "\n", "\n", "\r",
		"\t", "\f", "\e[2J", "\e[H", "\e[LD", "\e[LD", "\e[Ld", "\e[LC", "\e[LC", "\e[Lc",
		"\e[LB", "\e[Lb", "\e[L+", "\e[L-", "\e[LL", "\e[LR", "\e[Lk", "\e[Lx;", "\e[Lxy1;",
		"\e[Lx1 ;", "\e[LG9ff;", "\e[31munknown\n", "\e[L?swallowed up to the limit only",
		"\e\e[H\n", "\e[Lx3\n", "\e[H\e[LI", "\r\b",
	};
	static const char * const moves[] = { "\e[Ll", "\e[Lr", "\b" };
	int x = rand() % format->columns, y = rand() % format->rows;

	switch (rand() % 12) {
	case 0:	/* place the cursor, sometimes outside the display */
		return sprintf(bytes, "\e[Lx%dy%d;", x + rand() % 5, y + rand() % 2 * 4);
	case 1:	/* change the row, or move left from column 0 */
		return sprintf(bytes, rand() % 2 ? "\e[Ly%d;" : "\e[Lx0y%d;\e[Ll", y);
	case 2:	/* move left or right, from any column but the last */
		if (x == format->columns - 1)
			x--;
		return sprintf(bytes, "\e[Lx%d;%s", x, moves[rand() % ARRAY_SIZE(moves)]);
	case 3:	/* define a glyph, perhaps with too few or invalid digits, and show it */
		x = rand() % 8;
		return sprintf(bytes, "\e[LG%d%08x%.*s;%c", x, rand(), rand() % 9, "1F0z4x0E", x);
	default:
		return sprintf(bytes, "%s", pieces[rand() % ARRAY_SIZE(pieces)]);
	}
}

/* Put both drivers in the same state. The kernel's driver starts unlit, with old glyphs. */
static void clear_glyphs_and_backlight(int fd)
{
	char code[32];

	for (int slot = 0; slot < 8; slot++) {
		sprintf(code, "\e[LG%d0000000000000000;", slot);
		write_text(fd, code);
	}
	write_text(fd, "\e[L-");
}

/* Record what the kernel's driver shows after each step, and check that ours shows the same. */
static void compare_drivers(struct __test_metadata *_metadata, const char *node, struct step *steps,
			    int count)
{
	struct display *lcd = attach_kernel_driver(node);
	int fd;

	clear_glyphs_and_backlight(lcd->fd);
	for (struct step *step = steps; step < steps + count; step++) {
		ASSERT_OK(write_bytes(lcd->fd, step->bytes, step->length));
		step->picture = *picture(lcd);
		step->backlight_on = pin_is_high(lcd, SIM_BACKLIGHT);
	}
	ASSERT_STREQ("", detach_all());

	lcd = attach(node);
	fd = open("/dev/lcd", O_WRONLY | O_TRUNC);
	clear_glyphs_and_backlight(fd);
	for (struct step *step = steps; step < steps + count; step++) {
		ASSERT_OK(write_bytes(fd, step->bytes, step->length));
		ASSERT_EQ(step->backlight_on, pin_is_high(lcd, SIM_BACKLIGHT));
		ASSERT_OK(memcmp(&step->picture, picture(lcd), sizeof(step->picture)))
			TH_LOG("%s, step %td: %s", node, step - steps, shown(lcd));
	}
	close(fd);
	ASSERT_STREQ("", detach_all());
}

TEST_F(rig, random_writes_give_the_same_picture_as_the_hd44780_driver)
{
	/* Use an 8-bit bus: the kernel's driver busy-waits least there, so it emulates fastest. */
	static const char * const formats[] = { "16x2", "20x4", "16x1", "40x2", "8x2", "16x4" };
	static struct step steps[STEPS_PER_STREAM];
	char node[32];

	for (int seed = 0; seed < scale_rounds(6); seed++) {
		const char *format = formats[seed % ARRAY_SIZE(formats)];

		srand(seed);
		for (int i = 0; i < STEPS_PER_STREAM; i++)
			steps[i].length = generate_step(steps[i].bytes, find_format(format));
		sprintf(node, "gpio8.%s", format);
		compare_drivers(_metadata, node, steps, STEPS_PER_STREAM);
	}
}

TEST_F(rig, font_and_line_count_escapes_give_the_same_picture_as_the_hd44780_driver)
{
	static struct step two_rows[] = {
		{ BYTES("one\ntwo") }, { BYTES("\e[Ln") }, { BYTES("\e[H\e[LF!\1") },
		{ BYTES("\e[Lf\e[LN") },
	};
	static struct step one_row[] = {
		{ BYTES("\e[LG10102030405060708;\1\e[Lx0y1;lost") }, { BYTES("\e[LF") },
		{ BYTES("\n\e[Lf\e[LNback") },
	};

	compare_drivers(_metadata, "gpio4.16x2", two_rows, ARRAY_SIZE(two_rows));
	compare_drivers(_metadata, "gpio4.16x1", one_row, ARRAY_SIZE(one_row));
}

TEST_F(rig, moving_left_after_a_full_row_goes_to_the_last_column)
{
	struct display *lcd = attach("gpio4.8x2");

	ASSERT_OK(write_file("/dev/lcd", 0, "abcdefghij\bX\n12345678\e[Ll\e[LlY"));
	EXPECT_SHOWN(lcd, "abcdefgX|123456Y8");
}

TEST_F(rig, the_cursor_and_an_unfinished_escape_survive_reopening)
{
	static const char * const writes[] = { "top\e[Ly3;", "lost", "\e[Lx3y0;\e[L", "+ok" };
	struct display *lcd = attach("gpio4.8x2");

	for (int i = 0; i < ARRAY_SIZE(writes); i++)
		ASSERT_OK(write_file("/dev/lcd", 0, writes[i]));
	EXPECT_SHOWN(lcd, "topok|");

	ASSERT_OK(write_file("/dev/lcd", 0, "\e[Ly3;"));
	ASSERT_OK(set_cursor(lcd->fd, 1, 0));
	ASSERT_OK(write_file("/dev/lcd", 0, "found"));
	EXPECT_SHOWN(lcd, "topok|found");
}

TEST_F(rig, dev_lcd_shares_its_text_and_cursor_with_dev_lcd0)
{
	struct display *lcd = attach("gpio4.8x2");

	ASSERT_OK(replace_text(lcd, "first\nrow"));
	ASSERT_OK(write_file("/dev/lcd", O_TRUNC, " \xdf"));
	EXPECT_SHOWN(lcd, "first|row <DF>");
	EXPECT_STREQ("first   \nrow °   \n", read_file(lcd->path));

	/* An escape that does not move the cursor does not cancel a pending scroll. */
	ASSERT_OK(replace_text(lcd, "one\ntwo\n"));
	ASSERT_OK(write_file("/dev/lcd", 0, "\e[L+\e[LG1ff;\e[Lb"));
	ASSERT_OK(append_text(lcd, "three\n"));
	EXPECT_SHOWN(lcd, "two|three");
	ASSERT_OK(write_file("/dev/lcd", 0, "T"));
	EXPECT_SHOWN(lcd, "Two|three");

	/* The kernel driver's escapes can put the cursor far outside the display. */
	ASSERT_OK(write_file("/dev/lcd", 0, "\e[LC\e[Lx999y1;lost\e[Ln"));
	ASSERT_OK(append_text(lcd, "\ecnew"));
	EXPECT_SHOWN(lcd, "new|");
}

TEST_F(rig, a_module_parameter_removes_dev_lcd)
{
	ASSERT_OK(system("rmmod textlcd && insmod /modules/textlcd.ko charlcd_node=0"));
	EXPECT_SHOWN(attach("gpio4.8x2"), "textlcd|8x2");
	EXPECT_NE(0, access("/dev/lcd", F_OK));
	EXPECT_STREQ("", detach_all());
	ASSERT_OK(system("rmmod textlcd && insmod /modules/textlcd.ko"));
}

TEST_HARNESS_MAIN
