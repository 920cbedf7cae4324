// SPDX-License-Identifier: GPL-2.0
/* Debian's own programs and our examples, on displays that the shipped overlays describe. */

#include "rig/shell.h"

TEST_F(rig, echo_works_through_either_overlay)
{
	struct display *gpio_lcd = attach("header.16x2"), *i2c_lcd = attach("i2c1.16x2");

	ASSERT_OK(system("echo hello > /dev/lcd0; echo there > /dev/lcd1"));
	EXPECT_SHOWN(gpio_lcd, "hello|");
	EXPECT_SHOWN(i2c_lcd, "there|");
	EXPECT_TRUE(pin_is_high(i2c_lcd, SIM_BACKLIGHT));
	EXPECT_OK(system("test \"$(cat /dev/lcd0 | head -n 1)\" = 'hello           '"));
}

TEST_F(rig, printing_the_same_two_lines_again_causes_no_bus_traffic)
{
	const char *script = "bash -c \"printf 'CPU 48°C\\nload 0.15\\n' > /dev/lcd0\"";
	struct display *lcd = attach("header.16x2");

	ASSERT_OK(system(script));
	reset_counts(lcd);
	ASSERT_OK(system(script));
	EXPECT_SHOWN(lcd, "CPU 48<DF>C|load 0.15");
	EXPECT_EQ(0, counts(lcd)->edges);
}

TEST_F(rig, clear_and_tput_work_with_common_terminal_types)
{
	static const char * const terminals[] = { "linux", "xterm-256color", "vt100", "screen" };
	struct display *lcd = attach("header.16x2");

	for (int i = 0; i < ARRAY_SIZE(terminals); i++) {
		setenv("TERM", terminals[i], 1);
		ASSERT_OK(system("{ echo old; clear; tput bold; printf red; tput sgr0;"
				 "  tput cup 1 2; printf 'a long tail'; } > /dev/lcd0"));
		EXPECT_SHOWN(lcd, "red|  a long tail");
		ASSERT_OK(system("{ tput cup 1 8; tput el; } > /dev/lcd0"));
		EXPECT_SHOWN(lcd, "red|  a long");
	}
}

TEST_F(rig, the_c_example_runs)
{
	static const uint8_t heart[8] = { 0, 10, 31, 31, 14, 4 };
	struct display *lcd = attach("header.16x2");

	ASSERT_OK(system("/examples/hello"));
	EXPECT_SHOWN(lcd, "    Hello <1>|");
	EXPECT_EQ(glyph_cell(heart, 8), picture(lcd)->cell[0][10]);
	EXPECT_STREQ("0,11_", shown_cursor(lcd));
}

TEST_F(rig, the_python_example_runs)
{
	static const uint8_t bell[8] = { 4, 14, 14, 14, 31, 0, 4 };
	struct display *lcd = attach("header.16x2");

	ASSERT_OK(system("/examples/hello.py"));
	EXPECT_SHOWN(lcd, "<1> 07:30|          21.5<DF>C");
	EXPECT_EQ(glyph_cell(bell, 8), picture(lcd)->cell[0][0]);
}

TEST_F(rig, the_status_screen_runs)
{
	struct display *lcd = attach("header.16x2");
	pid_t status_pid = start_command("hostname pi; date -s 12:34 > /dev/null;"
					 "exec /examples/lcd-status");

	sleep_ms(1500);
	stop_command(status_pid);
	EXPECT_OK(strncmp("pi|12:34 load ", shown(lcd), 14))
		TH_LOG("%s", shown(lcd));
}

TEST_HARNESS_MAIN
