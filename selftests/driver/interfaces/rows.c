// SPDX-License-Identifier: GPL-2.0
/* The device files for single rows, /dev/lcdN-rowM. */

#include <glob.h>
#include <poll.h>
#include <pthread.h>

#include "rig/test.h"

static const char *row_path(struct display *lcd, int row)
{
	static __thread char path[64];

	snprintf(path, sizeof(path), "%s-row%d", lcd->path, row);

	return path;
}

static int write_row(struct display *lcd, int row, const char *text)
{
	return write_file(row_path(lcd, row), O_TRUNC, text);
}

/* Each text is written to a row that shows "Hum 100%". */
static const struct {
	const char *text, *shown;
} lines[] = {
	{ "Hum 9%\n", "Hum 9%" },
	{ "Hum 9%", "Hum 9%" },
	{ "0123456789abcdefghijklm\n", "0123456789abcdefghij" },
	{ "0123456789abcdefghiuu\u0308", "0123456789abcdefghiu" },
	{ "first line\nlast\n", "last" },
	{ "first line\rlast\r", "last" },
	{ "first line\flast\f", "last" },
	{ "text\r\n", "text" },
	{ "\xef\xbb\xbftext \xb0\r\n", "text <DF>" },
	{ "\n", "" },
	{ "\r\n", "" },
	{ "text\n\n", "" },
	{ "\r", "Hum 100%" },
	{ "\f", "Hum 100%" },
	{ "a\tb\bc\1", "a       c<1>" },
	{ "21°C \uf0ff\e%@\xe4", "21<DF>C <FF><E4>" },
	{ "\e[4Gx\e[99Gy", "   x               y" },
	{ "abcdef\e[3G\e[K", "ab" },
	{ "abcdef\e[3G\e[1K", "   def" },
	{ "\e[2K", "" },
	{ "a\e[H\e[2J\e[A\e[2C\e[D\e[P\e[@\e[X\e7\e8\ec\e[Lx0y0;\e[Lk\e[LI\e[LR\e[1mb", "ab" },
	{ "\e]0;a title without end\nnext", "next" },
};

TEST_F(rig, a_line_replaces_its_row_and_nothing_else)
{
	struct display *lcd = attach("gpio4.20x4");
	char expected[80];

	ASSERT_OK(replace_text(lcd, "\e[?25hzero\none\ntwo\nthree\e[3;2H"));
	for (int i = 0; i < ARRAY_SIZE(lines); i++) {
		ASSERT_OK(write_row(lcd, 1, "Hum 100%\n"));
		ASSERT_OK(write_row(lcd, 1, lines[i].text));
		sprintf(expected, "zero|%s|two|three", lines[i].shown);
		EXPECT_SHOWN(lcd, expected) TH_LOG("in case %d", i);
		EXPECT_STREQ("2,1_", shown_cursor(lcd));
	}
	ASSERT_OK(write_row(lcd, 3, "0123456789abcdefghijk"));
	EXPECT_SHOWN(lcd, "zero|next|two|0123456789abcdefghij");
	EXPECT_TRUE(pin_is_high(lcd, SIM_BACKLIGHT));
}

TEST_F(rig, every_display_size_has_a_device_file_for_each_row)
{
	char node[32], text[64];

	for (const struct format *format = formats; format->name; format++) {
		struct display *lcd;

		sprintf(node, "gpio8.%s", format->name);
		lcd = attach(node);
		for (int row = format->rows - 1; row >= 0; row--) {
			memset(text, '0' + row, sizeof(text) - 1);
			text[sizeof(text) - 1] = '\0';
			ASSERT_OK(write_row(lcd, row, text));
		}
		for (int i = 0; i < format->rows * format->columns; i++)
			ASSERT_EQ('0' + i / format->columns,
				  code_in_cell(format, panel_state(lcd), i / format->columns,
					       i % format->columns)) TH_LOG("%s", node);
		EXPECT_NE(0, access(row_path(lcd, format->rows), F_OK));
		EXPECT_STREQ("", detach_all());
	}
}

TEST_F(rig, text_after_an_open_or_a_rewind_replaces_the_row)
{
	static const int flags[] = { O_WRONLY, O_WRONLY | O_APPEND, O_RDWR };
	struct display *lcd = attach("gpio4.16x2");

	for (int i = 0; i < ARRAY_SIZE(flags); i++) {
		int fd = open(row_path(lcd, 0), flags[i]);

		ASSERT_OK(write_file(row_path(lcd, 0), flags[i] & O_APPEND, "Door open wide"));
		EXPECT_SHOWN(lcd, "Door open wide|");
		ASSERT_OK(write_text(fd, "Door shut"));
		ASSERT_OK(lseek(fd, 0, SEEK_SET));
		ASSERT_OK(fsync(fd));
		EXPECT_SHOWN(lcd, "Door shut|");
		ASSERT_OK(write_text(fd, "Ajar"));
		close(fd);
		EXPECT_SHOWN(lcd, "Ajar|");
	}
}

TEST_F(rig, changing_one_digit_sends_one_address_and_one_data_byte)
{
	struct display *lcd = attach("i2c100.20x4");
	int fd = open(row_path(lcd, 2), O_WRONLY);

	ASSERT_OK(write_text(fd, "time 12:00:00 UTC\n"));
	reset_counts(lcd);
	/* Unchanged text is not erased, even when the line arrives in several writes. */
	ASSERT_OK(write_text(fd, "time "));
	ASSERT_OK(write_row(lcd, 0, "\n"));
	ASSERT_OK(write_text(fd, "12:00:01"));
	ASSERT_OK(write_text(fd, " UTC\n"));
	EXPECT_STREQ("A0 =31", executed_bytes(lcd));
}

TEST_F(rig, each_row_has_its_own_50_ms_delay_before_old_text_is_erased)
{
	struct display *lcd = attach("gpio4.16x2");
	int upper_fd = open(row_path(lcd, 0), O_WRONLY);
	int lower_fd = open(row_path(lcd, 1), O_WRONLY);

	ASSERT_OK(replace_text(lcd, "old text\nold text"));
	ASSERT_OK(write_text(upper_fd, "new"));
	sleep_ms(35);
	ASSERT_OK(write_text(lower_fd, "new"));
	sleep_ms(35);
	EXPECT_SHOWN(lcd, "new|new text");
	sleep_ms(35);
	EXPECT_SHOWN(lcd, "new|new");
}

TEST_F(rig, wrap_and_entry_modes_do_not_affect_a_row)
{
	struct display *lcd = attach("gpio4.16x2");

	ASSERT_OK(write_text(lcd->fd, "\e[?7l"));
	ASSERT_OK(set_mode(lcd->fd, TEXTLCD_MODE_RIGHT_TO_LEFT | TEXTLCD_MODE_AUTOSHIFT, true));
	ASSERT_OK(write_row(lcd, 1, "0123456789abcdefgh"));
	EXPECT_SHOWN(lcd, "|0123456789abcdef");
	ASSERT_OK(replace_text(lcd, "\ecall rows"));
	EXPECT_SHOWN(lcd, "all rows|");
}

TEST_F(rig, a_row_device_reports_the_text_and_size_of_its_row_only)
{
	struct display *lcd = attach("gpio4.16x2");
	int fd = open(row_path(lcd, 1), O_RDWR);
	struct winsize size;
	glob_t displays;

	ASSERT_OK(replace_text(lcd, "zero\nŁódź"));
	EXPECT_STREQ("Łódź            \n", read_file(row_path(lcd, 1)));
	ASSERT_OK(try_ioctl(fd, TIOCGWINSZ, &size));
	EXPECT_EQ(1, size.ws_row);
	EXPECT_EQ(16, size.ws_col);
	EXPECT_EQ(-ENOTTY, try_ioctl(fd, TEXTLCD_CLEAR, NULL));
	EXPECT_EQ(-EILSEQ, write_text(fd, "\xff\xfeH"));

	/* The row devices must not appear as displays in the class. */
	ASSERT_OK(glob("/sys/class/textlcd/*", 0, NULL, &displays));
	EXPECT_EQ(1, displays.gl_pathc);
}

TEST_F(rig, a_row_device_reports_a_bus_error_and_an_unbind)
{
	struct display *lcd = attach("i2c100.16x2");
	struct pollfd row = { open(row_path(lcd, 1), O_RDWR), POLLOUT };

	inject_fault(lcd, (struct sim_fault){ .kind = SIM_UNPLUGGED });
	EXPECT_EQ(-EIO, write_text(row.fd, "kept"));
	inject_fault(lcd, (struct sim_fault){ .kind = SIM_NO_FAULT });
	ASSERT_OK(write_text(row.fd, "!"));
	EXPECT_SHOWN(lcd, "|kept!");

	unbind_driver(lcd);
	EXPECT_NE(0, access(row_path(lcd, 1), F_OK));
	ASSERT_OK(try_bind(lcd));
	EXPECT_EQ(-ENODEV, write_text(row.fd, "x"));
	ASSERT_EQ(1, poll(&row, 1, 0));
	EXPECT_EQ(POLLHUP | POLLERR, row.revents);
	EXPECT_OK(close(row.fd));
	EXPECT_SHOWN(lcd, "textlcd lcd0|16x2");
}

struct writer {
	struct display *lcd;
	pthread_t thread;
	int row;
	unsigned int seed;
	int error;
};

/* Write random bytes, a third of which are control characters or parts of escapes. */
static void *write_noise(void *data)
{
	static const char control_bytes[] = "\e\e[[[;;0129GGKKHJLPc@%\n\r\f\t\b  ";
	struct writer *writer = data;
	unsigned int seed = writer->seed;
	int fd = open(row_path(writer->lcd, writer->row), O_WRONLY | (seed % 2 ? O_NONBLOCK : 0));

	for (int piece = 0; piece < 12 && !writer->error; piece++) {
		char bytes[24] = "text";
		int count = 1 + rand_r(&seed) % sizeof(bytes);

		/* The first piece begins with "text", so that it cannot look like UTF-16. */
		for (int i = piece ? 0 : 4; i < count; i++) {
			int choice = rand_r(&seed);

			bytes[i] = choice % 3 ? choice >> 8 :
					      control_bytes[(choice >> 8) % strlen(control_bytes)];
		}
		writer->error = write_bytes(fd, bytes, count);
	}
	close(fd);

	return NULL;
}

/*
 * Four threads write to a row each, and each row must come out as when its thread runs alone. With
 * rom=a00 the rows compete for glyph slots, so only the text from read() is compared. With rom=raw
 * the picture is compared too.
 */
TEST_F(rig, random_bytes_on_one_row_never_reach_another)
{
	struct display *lcd = attach("gpio8.20x4");

	for (int round = 0; round < 2 * scale_rounds(15); round++) {
		struct writer writers[4];
		struct picture concurrent_picture;
		char text[4][128];

		ASSERT_OK(set_attr(lcd, "rom", round % 2 ? "a00" : "raw"));
		for (int i = 0; i < 4; i++) {
			writers[i] = (struct writer){ lcd, .row = i, .seed = 4 * round + i };
			ASSERT_OK(pthread_create(&writers[i].thread, NULL, write_noise,
						 &writers[i]));
		}
		for (int i = 0; i < 4; i++)
			pthread_join(writers[i].thread, NULL);
		concurrent_picture = *picture(lcd);
		for (int i = 0; i < 4; i++)
			snprintf(text[i], sizeof(text[i]), "%.127s", read_file(row_path(lcd, i)));

		for (int i = 0; i < 4; i++) {
			ASSERT_OK(write_text(lcd->fd, "\f"));
			write_noise(&writers[i]);
			ASSERT_OK(writers[i].error);
			EXPECT_STREQ(text[i], read_file(row_path(lcd, i)));
			if (round % 2 == 0)
				EXPECT_OK(memcmp(concurrent_picture.cell[i], picture(lcd)->cell[i],
						 sizeof(concurrent_picture.cell[i])));
		}
	}
}

TEST_HARNESS_MAIN
