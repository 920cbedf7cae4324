// SPDX-License-Identifier: GPL-2.0
/* Commands that use one row: "lcdctl print --row --align" and "lcdctl marquee". */

#include "lcdctl.h"

TEST_F(rig, print_replaces_one_row)
{
	struct display *lcd = attach("gpio4.16x2");

	ASSERT_OK(lcdctl("print", "--row", "0", "A title of thirty characters.."));
	ASSERT_OK(lcdctl("print", "--row", "1", "Hum 100%"));
	ASSERT_OK(lcdctl("print", "--row", "1", "-n", "Hum 9%"));
	EXPECT_SHOWN(lcd, "A title of thirt|Hum 9%");
	ASSERT_OK(run_with_input(BYTES("\xff\xfeo\0n\0e\0\r\0\n\0\xb0\0\r\0\n\0"),
				 ARGS("print", "-r0")));
	EXPECT_SHOWN(lcd, "<DF>|Hum 9%");
	ASSERT_OK(lcdctl("print", "-r", "0"));
	EXPECT_SHOWN(lcd, "|Hum 9%");
}

#define EXPECT_ALIGNED(alignment, input, expected) do {					\
	EXPECT_OK(run_with_input(BYTES(input), ARGS("print", "-r", "1", "-A", alignment))); \
	EXPECT_SHOWN(lcd, "top|" expected);						\
} while (0)

TEST_F(rig, align_measures_text_in_cells_and_not_in_bytes)
{
	struct display *lcd = attach("gpio4.8x2");
	char long_input[20000];

	ASSERT_OK(replace_text(lcd, "top"));
	EXPECT_ALIGNED("left", "21°C\n", "21<DF>C");
	EXPECT_ALIGNED("center", "odd", "  odd");
	EXPECT_ALIGNED("right", "\xef\xbb\xbf" "21°C\r\n", "    21<DF>C");
	EXPECT_ALIGNED("right", "21\xb0" "C\n", "    21<DF>C");
	EXPECT_ALIGNED("right", "a\u0308ガ\1", "    <E1><B6><DE><1>");
	EXPECT_ALIGNED("right", "\e]0;title\a\e[1;31mred\e(B\e[m\n", "     red");
	EXPECT_ALIGNED("right", "100%\r9%\r", "      9%");
	EXPECT_ALIGNED("right", "longer than the row\n", "longer t");
	EXPECT_ALIGNED("right", "gone\r\n\r\n", "");

	memset(long_input, 'x', sizeof(long_input));
	ASSERT_OK(run_with_input(long_input, sizeof(long_input),
				 ARGS("print", "-r", "1", "-A", "center")));
	EXPECT_SHOWN(lcd, "top|xxxxxxxx");

	for (int i = 0; i < sizeof(long_input); i += 2)
		memcpy(long_input + i, i % 4 ? "b\n" : "a\n", 2);
	reset_counts(lcd);
	ASSERT_OK(run_with_input(long_input, sizeof(long_input),
				 ARGS("print", "-r", "1", "-A", "right")));
	EXPECT_SHOWN(lcd, "top|       b");
	EXPECT_LT(counts(lcd)->writes, 100);
}

TEST_F(rig, alignment_without_a_row_applies_to_every_line)
{
	struct display *lcd = attach("gpio4.8x2");

	ASSERT_OK(lcdctl("print", "--align", "right", "one\nthree"));
	EXPECT_SHOWN(lcd, "     one|   three");
}

TEST_F(rig, marquee_follow_shows_each_new_line_of_input)
{
	struct display *lcd = attach("gpio4.8x2");
	int pipe_fds[2];
	pid_t pid;

	ASSERT_OK(replace_text(lcd, "top"));
	ASSERT_OK(pipe2(pipe_fds, O_CLOEXEC));
	pid = start_lcdctl(pipe_fds[0],
			   ARGS("marquee", "--follow", "-r", "1", "-i", "1", "-P", "0"));
	ASSERT_OK(write_text(pipe_fds[1], "first title\n"));
	sleep_ms(500);
	EXPECT_SHOWN(lcd, "top|first ti");

	/* Scrolling continues when the same line arrives again, or an incomplete line. */
	sleep_ms(1000);
	ASSERT_OK(write_text(pipe_fds[1], "first title\nsec"));
	sleep_ms(1000);
	EXPECT_SHOWN(lcd, "top|rst titl");
	ASSERT_OK(write_text(pipe_fds[1], "ond\r\n"));
	sleep_ms(200);
	EXPECT_SHOWN(lcd, "top|second");
	ASSERT_OK(write_text(pipe_fds[1], "\n"));
	sleep_ms(200);
	EXPECT_SHOWN(lcd, "top|");

	ASSERT_OK(write_text(pipe_fds[1], "the last one"));
	close(pipe_fds[1]);
	sleep_ms(4500);
	EXPECT_SHOWN(lcd, "top|last one");
	EXPECT_OK(wait_for_exit(pid));
	EXPECT_SHOWN(lcd, "top|the last");
}

TEST_F(rig, an_empty_line_blanks_a_marquee_and_stops_its_bus_traffic)
{
	struct display *lcd = attach("i2c100.16x2");
	int pipe_fds[2];
	pid_t pid;

	ASSERT_OK(replace_text(lcd, "top"));
	ASSERT_OK(pipe2(pipe_fds, O_CLOEXEC));
	pid = start_lcdctl(pipe_fds[0], ARGS("marquee", "--follow", "-r", "1"));
	for (int song = 0; song < 2; song++) {
		ASSERT_OK(write_text(pipe_fds[1], "\e[1mA title of thirty characters..\e[m\n"));
		sleep_ms(1400);
		EXPECT_SHOWN(lcd, "top|A title of thirt");
		sleep_ms(300);
		EXPECT_SHOWN(lcd, "top| title of thirty");
		ASSERT_OK(write_text(pipe_fds[1], song ? "\r\n" : "\n"));
		sleep_ms(100);
		reset_counts(lcd);
		sleep_ms(5000);
		EXPECT_SHOWN(lcd, "top|");
		EXPECT_STREQ("", executed_bytes(lcd));
	}
	close(pipe_fds[1]);
	EXPECT_OK(wait_for_exit(pid));
}

TEST_F(rig, marquee_pauses_at_the_start_of_each_round)
{
	struct display *lcd = attach("gpio4.8x2");
	pid_t pid = start_lcdctl(STDIN_FILENO,
				 ARGS("marquee", "--pause", "10", "-i", "1", "-c", "2",
				      "123456789"));
	uint64_t start_ns = now_ns();

	/* A round takes 22 seconds: the 10-second pause, and twelve steps of a second. */
	for (int round = 0; round < 2; round++) {
		sleep_ms(500);
		EXPECT_SHOWN(lcd, "12345678|");
		sleep_ms(9000);
		EXPECT_SHOWN(lcd, "12345678|");
		sleep_ms(1000);
		EXPECT_SHOWN(lcd, "23456789|");
		sleep_ms(11500);
	}
	EXPECT_OK(wait_for_exit(pid));
	EXPECT_EQ(44, (now_ns() - start_ns) / 1000000000);
	EXPECT_REFUSED(BAD_INPUT, "pause '-1': give seconds, from 0 ", "marquee", "-P", "-1", "a");
}

TEST_F(rig, marquee_drops_colour_and_other_escapes)
{
	static const char *const texts[] = {
		"\e[32mok",
		"\e[38;2;0;255;0mo\e[Kk\e(B\e[m\n\e[0m",
		"\e]8;;file:///a\e\\ok\e]8;;\e\\",
		"\e]0;title\aok\e[3",
		"ok\e",
	};
	struct display *lcd = attach("i2c100.16x2");

	for (int i = 0; i < ARRAY_SIZE(texts); i++) {
		ASSERT_OK(replace_text(lcd, "old text"));
		ASSERT_OK(run_with_input(texts[i], strlen(texts[i]), ARGS("marquee")));
		EXPECT_SHOWN(lcd, "ok|");
	}
}

TEST_HARNESS_MAIN
