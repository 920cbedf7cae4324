// SPDX-License-Identifier: GPL-2.0
/*
 * Plain text: replacing the old text (>) and appending to it (>>), wrapping and scrolling, control
 * characters, and read().
 */

#include <sys/sendfile.h>
#include <sys/uio.h>
#include <termios.h>

#include "rig/test.h"

/* Returns the position that TEXTLCD_GET_CURSOR reports, as "row,column". */
static const char *reported_cursor(struct display *lcd)
{
	struct textlcd_position position;
	static char text[32];

	try_ioctl(lcd->fd, TEXTLCD_GET_CURSOR, &position);
	sprintf(text, "%u,%u", position.row, position.column);

	return text;
}

TEST_F(rig, the_greeting_stays_until_text_is_written)
{
	struct display *lcd = attach("gpio4.16x2");

	EXPECT_SHOWN(lcd, "textlcd lcd0|16x2");
	EXPECT_STREQ("", shown_cursor(lcd));
	EXPECT_TRUE(pin_is_high(lcd, SIM_BACKLIGHT));
	ASSERT_OK(replace_text(lcd, ""));
	ASSERT_OK(set_cursor(lcd->fd, 1, 2));
	EXPECT_SHOWN(lcd, "textlcd lcd0|16x2");
	ASSERT_OK(append_text(lcd, "a"));
	EXPECT_SHOWN(lcd, "|  a");
}

static const struct {
	const char *text, *shown, *cursor;
} texts[] = {
	{ "hello\n", "hello|", "1,0" },
	{ "hello\r\n", "hello|", "1,0" },
	{ "0123456789ABCDEF", "0123456789ABCDEF|", "0,16" },
	{ "0123456789ABCDEFG", "0123456789ABCDEF|G", "1,1" },
	{ "0123456789ABCDEF\nnext", "0123456789ABCDEF|next", "1,4" },
	{ "0123456789ABCDEF\r\nnext", "0123456789ABCDEF|next", "1,4" },
	{ "0123456789ABCDEFghijklmnopqrstuv\n", "0123456789ABCDEF|ghijklmnopqrstuv", "1,16" },
	{ "0123456789ABCDEFghijklmnopqrstuvw", "ghijklmnopqrstuv|w", "1,1" },
	{ "a\nbc\n", "a|bc", "1,2" },
	{ "a\r\nbc\r\n", "a|bc", "1,2" },
	{ "a\nb\nc", "b|c", "1,1" },
	{ "a\n\rb\n\rc", "b|c", "1,1" },
	{ "a\nb\n\n", "a|b", "1,1" },
	{ "a\nb\n\nc", "|c", "1,1" },
	{ "a\r\nb\r\n\r\nc", "|c", "1,1" },
	{ "\nb", "|b", "1,1" },
	{ "\r\nb", "|b", "1,1" },
	{ "abc\rX", "Xbc|", "0,1" },
	{ "abc\b\b", "abc|", "0,1" },
	{ "a\b\b\bX", "X|", "0,1" },
	{ "0123456789ABCDEF\bX", "0123456789ABCDEX|", "0,16" },
	{ "a\tb", "a       b|", "0,9" },
	{ "\tb", "        b|", "0,9" },
	{ "a\tb\tc", "a       b|c", "1,1" },
	{ "a\nb\n\tc", "b|        c", "1,9" },
	{ "a\nb\fc", "c|", "0,1" },
	{ "a\v\x0e\x0f\x18\x1f\x7f" "b", "ab|", "0,2" },
	{ "\1\7", "<1><7>|", "0,2" },
};

TEST_F(rig, text_wraps_scrolls_and_obeys_control_characters)
{
	struct display *lcd = attach("gpio4.16x2");

	for (int i = 0; i < ARRAY_SIZE(texts); i++) {
		ASSERT_OK(replace_text(lcd, "old text here\nand here\n"));
		ASSERT_OK(replace_text(lcd, texts[i].text));
		EXPECT_SHOWN(lcd, texts[i].shown);
		EXPECT_STREQ(texts[i].cursor, reported_cursor(lcd)) TH_LOG("in case %d", i);
	}
}

TEST_F(rig, appending_continues_after_the_existing_text)
{
	struct display *lcd = attach("gpio4.16x2");

	ASSERT_OK(append_text(lcd, "one\n"));
	ASSERT_OK(write_file(lcd->path, O_APPEND | O_TRUNC, "two\n"));
	EXPECT_SHOWN(lcd, "one|two");
	ASSERT_OK(write_file(lcd->path, 0, "three\n"));
	EXPECT_SHOWN(lcd, "two|three");
}

TEST_F(rig, newline_erases_nothing)
{
	struct display *lcd = attach("gpio4.16x2");

	ASSERT_OK(write_text(lcd->fd, "first\nsecond\e[Ha\nb"));
	EXPECT_SHOWN(lcd, "airst|becond");
}

TEST_F(rig, replacing_the_text_sends_only_the_cells_that_differ)
{
	struct display *lcd = attach("gpio4.16x2");

	ASSERT_OK(replace_text(lcd, "100\n"));
	reset_counts(lcd);
	ASSERT_OK(replace_text(lcd, "99\n"));
	EXPECT_SHOWN(lcd, "99|");
	EXPECT_STREQ("80 =39 =39 =20", executed_bytes(lcd));
}

TEST_F(rig, rewriting_identical_text_causes_no_bus_traffic)
{
	struct display *lcd = attach("gpio4.16x2");

	for (int i = 0; i < 2; i++) {
		int fd = open_as(lcd, O_WRONLY | O_TRUNC);

		reset_counts(lcd);
		ASSERT_OK(write_text(fd, "Łódź\n"));
		ASSERT_OK(write_text(fd, "21°C\n"));
		close(fd);
	}
	EXPECT_STREQ("@@d@|21<DF>C", shown_with_glyphs_as_at_sign(lcd));
	EXPECT_EQ(0, counts(lcd)->edges);
}

TEST_F(rig, old_text_is_erased_after_50_ms_or_at_fsync)
{
	struct display *lcd = attach("gpio4.16x2");
	int fd = open_as(lcd, O_WRONLY | O_TRUNC);

	ASSERT_OK(replace_text(lcd, "old\ntext"));
	ASSERT_OK(write_text(fd, "n"));
	sleep_ms(35);
	EXPECT_SHOWN(lcd, "nld|text");
	EXPECT_STREQ("n               \n                \n", read_file(lcd->path));
	sleep_ms(35);
	EXPECT_SHOWN(lcd, "n|");

	fd = open_as(lcd, O_WRONLY | O_TRUNC);
	ASSERT_OK(write_text(fd, " x"));
	ASSERT_OK(replace_text(lcd, "old\ntext"));
	fd = open_as(lcd, O_WRONLY | O_TRUNC);
	ASSERT_OK(write_text(fd, "s"));
	ASSERT_OK(fsync(fd));
	EXPECT_SHOWN(lcd, "s|");
}

TEST_F(rig, moving_the_cursor_before_writing_cancels_o_trunc)
{
	static const struct {
		const char *text, *shown;
	} cases[] = {
		{ "\rX", "abc|Xef" }, { "\bX", "abc|deX" }, { "\e[HX", "Xbc|def" },
		{ "\e[1;2fX", "aXc|def" }, { "\e[AX", "abcX|def" }, { "\e[BX", "abc|defX" },
		{ "\e[CX", "abc|def X" }, { "\e[DX", "abc|deX" }, { "\e[2GX", "abc|dXf" },
		{ "\e[1dX", "abcX|def" }, { "\e[uX", "Xbc|def" }, { "\e8X", "Xbc|def" },
		{ "\e[Lx1;X", "abc|dXf" }, { "\e[Ly0;X", "abcX|def" }, { "\e[LlX", "abc|deX" },
		{ "\e[LrX", "abc|def X" }, { "\e[L+", "abc|def" }, { "\e[1m\e[HX", "Xbc|def" },
		{ "\rD\eR\r\nX", "Def|X" },
		/* Colour and mode escapes move no cursor, so the X still replaces the old text. */
		{ "\e[31mX", "X|" }, { "\e[?25lX", "X|" }, { "\e[L+X", "X|" },
	};
	struct display *lcd = attach("gpio4.16x2");

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		ASSERT_OK(replace_text(lcd, "abc\ndef\n"));
		ASSERT_OK(replace_text(lcd, cases[i].text));
		EXPECT_SHOWN(lcd, cases[i].shown) TH_LOG("in case %d", i);
	}
}

TEST_F(rig, a_cursor_or_cell_ioctl_before_writing_cancels_o_trunc)
{
	struct display *lcd = attach("gpio4.16x2");
	int top_fd = open_as(lcd, O_WRONLY | O_TRUNC), bottom_fd = open_as(lcd, O_WRONLY | O_TRUNC);

	ASSERT_OK(write_cells(top_fd, 0, 0, "top"));
	ASSERT_OK(set_cursor(bottom_fd, 1, 0));
	ASSERT_OK(write_text(bottom_fd, "bottom"));
	ASSERT_OK(write_text(top_fd, "!"));
	close(top_fd);
	close(bottom_fd);
	EXPECT_SHOWN(lcd, "top|bottom!");
}

TEST_F(rig, two_scripts_can_each_update_their_own_row)
{
	struct display *lcd = attach("gpio4.16x2");

	for (int i = 0; i < 2; i++) {
		ASSERT_OK(replace_text(lcd, "\e[1;1Hclock\n"));
		ASSERT_OK(replace_text(lcd, "\e[2;1Hweather\n"));
	}
	EXPECT_SHOWN(lcd, "clock|weather");
}

TEST_F(rig, the_visible_cursor_follows_the_text)
{
	static const char * const nodes[] = { "gpio4.16x2", "gpio4.20x4", "gpio4.40x2" };

	for (int i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct display *lcd = attach(nodes[i]);

		ASSERT_OK(write_text(lcd->fd, "\e[?25h\e[1;99Hx"));
		EXPECT_STREQ("", shown_cursor(lcd));
		ASSERT_OK(write_text(lcd->fd, "y"));
		EXPECT_STREQ("1,1_", shown_cursor(lcd));
		ASSERT_OK(write_text(lcd->fd, "\e[9;1Hab\n"));
		EXPECT_STREQ(lcd->format->rows == 2 ? "1,2_" : "3,2_", shown_cursor(lcd));
		EXPECT_STREQ("", detach_all());
	}
}

TEST_F(rig, read_returns_the_screen_as_utf8_text)
{
	struct display *lcd = attach("gpio4.8x2");
	struct winsize size;
	char text[64] = "";

	ASSERT_OK(write_bytes(lcd->fd, BYTES("Łódź😀\n\0")));
	ASSERT_OK(write_cells(lcd->fd, 1, 1, "A\xdf"));
	EXPECT_STREQ("Łódź😀   \n\uf000A°     \n", read_file(lcd->path));

	/* Consecutive reads return one snapshot, even if the screen changes between them. */
	ASSERT_EQ(1, read(lcd->fd, text, 1));
	ASSERT_OK(replace_text(lcd, "new"));
	ASSERT_EQ(6, read(lcd->fd, text + 1, 6));
	EXPECT_STREQ("Łódź", text);
	ASSERT_EQ(18, pread(lcd->fd, text, sizeof(text), 0));
	EXPECT_OK(strncmp(text, "new     \n        \n", 18));

	ASSERT_OK(try_ioctl(lcd->fd, TIOCGWINSZ, &size));
	EXPECT_EQ(2, size.ws_row);
	EXPECT_EQ(8, size.ws_col);
}

TEST_F(rig, text_from_writev_stdio_and_sendfile_is_shown)
{
	struct iovec parts[] = { { "wri", 3 }, { "tev ", 4 } };
	struct display *lcd = attach("gpio4.16x2");
	FILE *stream = fopen(lcd->path, "a");
	FILE *file = tmpfile();

	ASSERT_EQ(7, writev(lcd->fd, parts, 2));
	ASSERT_NE(NULL, stream);
	fputs("stdio\n", stream);
	ASSERT_OK(fclose(stream));
	ASSERT_OK(write_text(fileno(file), "sendfile"));
	ASSERT_EQ(8, sendfile(lcd->fd, fileno(file), &(off_t){ 0 }, 8));
	EXPECT_SHOWN(lcd, "writev stdio|sendfile");
}

TEST_F(rig, a_write_from_a_bad_address_fails_and_keeps_the_old_text)
{
	struct display *lcd = attach("gpio4.16x2");

	EXPECT_EQ(-EFAULT, write_bytes(lcd->fd, (void *)8, 4));
	EXPECT_SHOWN(lcd, "textlcd lcd0|16x2");
}

TEST_HARNESS_MAIN
