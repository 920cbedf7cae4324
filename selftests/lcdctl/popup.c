// SPDX-License-Identifier: GPL-2.0
/* "lcdctl popup", and other commands with /dev/lcd0-popup as their device. */

#include <signal.h>

#include "lcdctl.h"

TEST_F(rig, popup_covers_a_running_marquee_for_two_seconds)
{
	struct display *lcd = attach("i2c100.16x2");
	uint64_t start_ns;
	pid_t marquee;

	marquee = start_lcdctl(STDIN_FILENO, ARGS("marquee", "-r", "1", "-P", "0",
						  "A title of thirty characters.."));
	sleep_ms(500);
	start_ns = now_ns();
	EXPECT_PRINTS("", "popup", "The volume is now", "55%");
	EXPECT_LT((now_ns() - start_ns) / 1000000, 200);
	ASSERT_OK(lcdctl("print", "-r", "0", "12:34"));
	for (int i = 0; i < 8; i++, sleep_ms(200))
		EXPECT_SHOWN(lcd, "The volume is|now 55%");
	sleep_ms(1000);
	EXPECT_OK(strncmp("12:34|", shown(lcd), 6)) TH_LOG("%s", shown(lcd));
	EXPECT_TRUE(strstr(shown(lcd), "thirty")) TH_LOG("%s", shown(lcd));
	kill(marquee, SIGTERM);
	EXPECT_EQ(-SIGTERM, wait_for_exit(marquee));
}

TEST_F(rig, popup_with_seconds_waits_until_the_time_is_up)
{
	struct display *first = attach("gpio4.16x2"), *lcd = attach("second.20x4.alias");
	int input = make_input(BYTES("\xef\xbb\xbf" "Door\r\nopen\r\n"));
	uint64_t start_ns = now_ns();
	pid_t pid;

	ASSERT_OK(replace_text(first, "first"));
	ASSERT_OK(replace_text(lcd, "below"));
	pid = start_lcdctl(input, ARGS("-d", lcd->name, "popup", "--seconds", "10"));
	sleep_ms(9000);
	EXPECT_SHOWN(lcd, "Door|open||");
	EXPECT_SHOWN(first, "first|");
	EXPECT_OK(wait_for_exit(pid));
	EXPECT_EQ(10, (now_ns() - start_ns) / 1000000000);
	sleep_ms(100);
	EXPECT_SHOWN(lcd, "below|||");
	EXPECT_REFUSED(BAD_INPUT, "give seconds", "popup", "--seconds", "soon", "a");
}

TEST_F(rig, commands_on_the_popup_device_leave_the_main_screen_unchanged)
{
	/* Columns: three words of the command line, and the expected screen. */
	static const char *const commands[][4] = {
		{ "print", "-r1", "row", "|row" }, { "print", "-p1,1", "at", "| at" },
		{ "bar", "-r1", "5", "|<FF>" }, { "popup", "-s0", "hi", "hi|" },
	};
	struct display *lcd = attach("i2c100.16x2");

	ASSERT_OK(replace_text(lcd, "top\nlow"));
	for (int i = 0; i < ARRAY_SIZE(commands); i++) {
		EXPECT_PRINTS("", "-d", "lcd0-popup", commands[i][0], commands[i][1],
			      commands[i][2]);
		EXPECT_SHOWN(lcd, commands[i][3]);
	}
	EXPECT_PRINTS("1\n", "-d", "/dev/lcd0-popup", "backlight");
	sleep_ms(2500);
	EXPECT_SHOWN(lcd, "top|low");
}

TEST_F(rig, a_ninth_pop_up_is_refused_with_the_reason)
{
	int popup_fds[8];

	attach("gpio4.16x2");
	for (int i = 0; i < ARRAY_SIZE(popup_fds); i++)
		popup_fds[i] = open("/dev/lcd0-popup", O_WRONLY);
	EXPECT_REFUSED(FAILED, "Too many pop-ups", "popup", "a");
	for (int i = 0; i < ARRAY_SIZE(popup_fds); i++)
		close(popup_fds[i]);
	EXPECT_PRINTS("", "popup", "a");
}

TEST_HARNESS_MAIN
