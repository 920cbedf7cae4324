// SPDX-License-Identifier: GPL-2.0
/* Cutting long lines, rewinding a file, trailing spaces, and escapes that edit a row. */

#include "rig/test.h"

TEST_F(rig, long_lines_set_to_cut_drops_text_past_the_last_column)
{
	struct display *lcd = attach("gpio4.16x2");

	EXPECT_STREQ("wrap\n", get_attr(lcd, "long_lines"));
	EXPECT_EQ(-EINVAL, set_attr(lcd, "long_lines", "scroll"));
	ASSERT_OK(set_attr(lcd, "long_lines", "cut\n"));
	ASSERT_OK(replace_text(lcd, "Short name\nA title of thirty characters.."));
	EXPECT_SHOWN(lcd, "Short name|A title of thirt");

	/* The accent of a cut-off letter is dropped too. Moving the cursor ends the cutting. */
	ASSERT_OK(replace_text(lcd, "\ec0123456789abcdeuu\u0308\e[2;3Hx"));
	EXPECT_SHOWN(lcd, "0123456789abcdeu|  x");
	ASSERT_OK(replace_text(lcd, "\e[?7l0123456789abcdefgh"));
	EXPECT_SHOWN(lcd, "0123456789abcdeh|");
	EXPECT_STREQ("cut\n", get_attr(lcd, "long_lines"));
	EXPECT_STREQ("", detach_all());

	lcd = attach("gpio4.16x2.cut");
	ASSERT_OK(replace_text(lcd, "0123456789abcdefgh"));
	EXPECT_SHOWN(lcd, "0123456789abcdef|");
}

TEST_F(rig, after_a_rewind_only_a_write_only_o_trunc_file_replaces_the_old_text)
{
	static const struct {
		int flags, whence;
		const char *shown;
	} files[] = {
		{ O_WRONLY | O_TRUNC, SEEK_SET, "CPU 9%|" },
		{ O_WRONLY | O_TRUNC, SEEK_CUR, "CPU 100%CPU 9%|" },
		{ O_WRONLY | O_TRUNC | O_APPEND, SEEK_SET, "CPU 100%CPU 9%|" },
		{ O_RDWR | O_TRUNC, SEEK_SET, "CPU 100%CPU 9%|" },
		{ O_WRONLY, SEEK_SET, "CPU 100%CPU 9%|" },
	};
	struct display *lcd = attach("gpio4.16x2");

	for (int i = 0; i < ARRAY_SIZE(files); i++) {
		int fd = open_as(lcd, files[i].flags);

		ASSERT_OK(write_text(lcd->fd, "\f"));
		ASSERT_OK(lseek(fd, 0, files[i].whence));
		ASSERT_OK(write_text(fd, "CPU 100%"));
		ASSERT_LE(0, lseek(fd, 0, files[i].whence));
		EXPECT_SHOWN(lcd, "CPU 100%|");
		ASSERT_OK(write_text(fd, "CPU 9%"));
		sleep_ms(70);
		EXPECT_SHOWN(lcd, files[i].shown) TH_LOG("in case %d", i);
		close(fd);
	}
}

TEST_F(rig, a_seek_to_the_current_position_changes_nothing)
{
	static const char * const paths[] = { "/dev/lcd0", "/dev/lcd0-row0" };
	struct display *lcd = attach("gpio4.16x2");
	int fd;

	for (int i = 0; i < ARRAY_SIZE(paths); i++) {
		fd = open(paths[i], O_WRONLY | O_TRUNC);
		ASSERT_OK(write_text(fd, "Temp "));
		ASSERT_LE(0, lseek(fd, lseek(fd, 0, SEEK_CUR), SEEK_SET));
		ASSERT_OK(write_text(fd, "21"));
		close(fd);
		EXPECT_SHOWN(lcd, "Temp 21|");
	}

	fd = open_as(lcd, O_WRONLY | O_TRUNC);
	ASSERT_OK(set_cursor(fd, 0, 6));
	ASSERT_LE(0, lseek(fd, lseek(fd, 0, SEEK_CUR), SEEK_SET));
	ASSERT_OK(write_text(fd, "2"));
	close(fd);
	EXPECT_SHOWN(lcd, "Temp 22|");
}

TEST_F(rig, text_after_a_cursor_ioctl_and_a_rewind_replaces_the_old_text)
{
	struct display *lcd = attach("gpio4.16x2");

	for (int i = 0; i < 3; i++) {
		int fd = open_as(lcd, O_WRONLY | O_TRUNC);

		ASSERT_OK(replace_text(lcd, "old text\nold row"));
		/* Use one of the three ioctls that place the cursor or write cells. */
		ASSERT_OK(i == 0 ? set_cursor(fd, 1, 0) :
			  i == 1 ? try_ioctl(fd, TEXTLCD_HOME, NULL) : write_cells(fd, 1, 0, "x"));
		ASSERT_OK(lseek(fd, 0, SEEK_SET));
		ASSERT_OK(write_text(fd, "new"));
		close(fd);
		EXPECT_SHOWN(lcd, "new|") TH_LOG("in case %d", i);
	}
}

TEST_F(rig, quick_rewinds_leave_no_old_text)
{
	struct display *lcd = attach("gpio4.16x2");
	int fd = open_as(lcd, O_WRONLY | O_TRUNC);

	ASSERT_OK(write_text(fd, "CPU 100%"));
	for (int i = 0; i < 2; i++) {
		ASSERT_OK(lseek(fd, 0, SEEK_SET));
		ASSERT_OK(write_text(fd, "CPU 9%"));
	}
	EXPECT_SHOWN(lcd, "CPU 9%|");
}

static const struct {
	const char *text, *shown;
} texts[] = {
	{ "one\ntwo\n \n", "one|two" },
	{ "one\ntwo                 ", "one|two" },
	{ "one\ntwo\n  three", "two|  three" },
	{ "one\ntwo\n \nfour", "|four" },
	{ "abcdef\e[2G\e[P", "acdef|" },
	{ "abcdef\e[2G\e[3P!", "a!f|" },
	{ "abcdef\nkept\e[1;3H\e[99999P", "ab|kept" },
	{ "abcdef\e[2G\e[2@!", "a! bcdef|" },
	{ "0123456789abcdef\e[H\e[@", " 0123456789abcde|" },
	{ "abcdef\nkept\e[1;3H\e[99999@", "ab|kept" },
	{ "abcdef\e[2G\e[2X!", "a! def|" },
	{ "abcdef\nkept\e[1;2H\e[99X", "a|kept" },
	{ "one\ntwo\n\e[P\e[@\e[X", "one|two" },
};

TEST_F(rig, trailing_spaces_do_not_scroll_and_escapes_edit_a_row)
{
	struct display *lcd = attach("gpio4.16x2");

	for (int i = 0; i < ARRAY_SIZE(texts); i++) {
		ASSERT_OK(replace_text(lcd, texts[i].text));
		EXPECT_SHOWN(lcd, texts[i].shown) TH_LOG("in case %d", i);
	}

	/* When appending, a space scrolls the display like any other character. */
	ASSERT_OK(append_text(lcd, " "));
	EXPECT_SHOWN(lcd, "two|");
}

TEST_HARNESS_MAIN
