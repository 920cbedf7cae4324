// SPDX-License-Identifier: GPL-2.0
/* The backlight goes off after a time-out. To "wake" it is to light it and restart the timer. */

#include "driver/levels.h"

/* seconds_lit() gives up after this many seconds. */
#define STAYS_LIT	9

static bool is_lit(struct display *lcd)
{
	if (panel_state(lcd)->model == SIM_US2066)
		return chip_brightness(lcd);

	return strstr(lcd->device, "pwm") ? pwm_duty(lcd, BACKLIGHT_PWM) :
					    panel_state(lcd)->backlight.rgb[0];
}

/* Wait for the backlight to go off, and return the seconds that took, rounded, or STAYS_LIT. */
static int seconds_lit(struct display *lcd)
{
	int tenths = 0;

	for (; tenths < STAYS_LIT * 10 && is_lit(lcd); tenths++)
		sleep_ms(100);

	return (tenths + 4) / 10;
}

TEST_F(rig, every_kind_of_backlight_times_out_and_wakes)
{
	static const char * const nodes[] = {
		"gpio4.16x2", "gpio4.16x2.pwm", "i2c100.16x2", "mcp100.16x2", "us100.16x2",
		"aip100.16x2.grove-rgb-v4", "aip100.16x2.grove-rgb-v5", "aip100.16x2.waveshare",
	};

	for (int i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct display *lcd = attach(nodes[i]);
		char brightness_before[8];

		strcpy(brightness_before, get_attr(lcd, "backlight"));
		ASSERT_OK(set_attr(lcd, "backlight_timeout_ms", "1000"));
		EXPECT_EQ(1, seconds_lit(lcd)) TH_LOG("%s", nodes[i]);
		EXPECT_STREQ(brightness_before, get_attr(lcd, "backlight"));
		ASSERT_OK(replace_text(lcd, "news"));
		EXPECT_EQ(1, seconds_lit(lcd)) TH_LOG("%s", nodes[i]);
		EXPECT_SHOWN(lcd, "news|");
		EXPECT_STREQ("", detach_all());
	}
}

#define SYSFS	"/sys/class/textlcd/lcd0/"

/* These writes run in order. Before each one, the backlight has timed out or is switched off. */
static const struct {
	const char *path, *text;
	int expected_seconds_lit;
} events[] = {
	{ "/dev/lcd0", "one\ntwo\n", 2 },
	{ "/dev/lcd0", "one\ntwo\n", 0 },
	{ "/dev/lcd0-row1", "two\n", 0 },
	{ "/dev/lcd0", "\e[H\e[?25h\e[LR\e[LL", 0 },
	{ SYSFS "resync", "1", 0 },
	{ "/dev/lcd0", "\e[L+", 2 },
	{ "/dev/lcd", "\e[L+", 2 },
	{ SYSFS "backlight", "1", 2 },
	{ LED "brightness", "1", 2 },
	{ "/dev/lcd0", "\e[L*", 4 },
	{ SYSFS "backlight_wake_rows", "1\n", 0 },
	{ "/dev/lcd0-row0", "12:01\n", 0 },
	{ "/dev/lcd0-row1", "bell\n", 2 },
	{ SYSFS "backlight_wake_rows", "\n", 0 },
	{ "/dev/lcd0", "none\nat all", 0 },
	{ SYSFS "backlight_wake_rows", "0-1", 0 },
	{ SYSFS "backlight", "0", 0 },
	{ "/dev/lcd0", "stays off", 0 },
	{ SYSFS "backlight_timeout_ms", "3000", 0 },
	{ "/dev/lcd0", "\e[L+", 3 },
	{ SYSFS "backlight_timeout_ms", "0", STAYS_LIT },
};

TEST_F(rig, only_changed_text_and_switching_on_wake_the_backlight)
{
	struct display *lcd = attach("gpio4.16x2.timed");

	EXPECT_STREQ("2000\n", get_attr(lcd, "backlight_timeout_ms"));
	EXPECT_STREQ("0-1\n", get_attr(lcd, "backlight_wake_rows"));
	EXPECT_EQ(2, seconds_lit(lcd));
	for (int i = 0; i < ARRAY_SIZE(events); i++) {
		ASSERT_OK(write_file(events[i].path, O_TRUNC, events[i].text));
		sleep_ms(20);
		EXPECT_EQ(events[i].expected_seconds_lit, seconds_lit(lcd))
			TH_LOG("in case %d", i);
	}
}

TEST_F(rig, the_same_text_from_a_slow_writer_does_not_wake_the_backlight)
{
	/* The writer pauses after each piece, for long enough that the old text is erased. */
	static const struct {
		const char *path, *pieces[3];
		bool wakes;
	} writers[] = {
		{ "/dev/lcd0", { "12:00\n", "21 C\n" }, true },
		{ "/dev/lcd0", { "12:01\n", "21 C\n" }, false },
		{ "/dev/lcd0", { "12:02\n", "21", " C\n" }, false },
		{ "/dev/lcd0-row1", { "21", " C\n" }, false },
		{ "/dev/lcd0", { "12:03\n", "22 C\n" }, true },
		/* This writer leaves row 1 empty, so "22 C" from the next writer is a change. */
		{ "/dev/lcd0", { "12:04\n" }, false },
		{ "/dev/lcd0", { "12:05\n22 C\n" }, true },
	};
	struct display *lcd = attach("gpio4.16x2.timed");

	ASSERT_OK(set_attr(lcd, "backlight_wake_rows", "1"));
	for (int i = 0; i < ARRAY_SIZE(writers); i++) {
		int fd = open(writers[i].path, O_WRONLY | O_TRUNC);

		sleep_ms(2500);
		for (int j = 0; j < 3 && writers[i].pieces[j]; j++) {
			ASSERT_OK(write_text(fd, writers[i].pieces[j]));
			ASSERT_OK(write_file("/dev/lcd0-row0", 0, "clock\n"));
			sleep_ms(100);
		}
		close(fd);
		EXPECT_EQ(writers[i].wakes, pin_is_high(lcd, SIM_BACKLIGHT)) TH_LOG("case %d", i);
	}
}

TEST_F(rig, each_wake_restarts_the_timeout)
{
	struct display *lcd = attach("gpio4.16x2.timed");

	sleep_ms(1000);
	ASSERT_OK(set_attr(lcd, "backlight", "1"));
	sleep_ms(1500);
	ASSERT_OK(replace_text(lcd, "news"));
	EXPECT_EQ(2, seconds_lit(lcd));

	ASSERT_OK(set_attr(lcd, "shutdown_text", "bye"));
	unbind_driver(lcd);
	EXPECT_EQ(STAYS_LIT, seconds_lit(lcd));
}

/* Returns how often the driver's thread has gone to sleep, or -1. */
static long count_thread_wakeups(void)
{
	if (system("grep ^voluntary $(grep -lx textlcd/lcd0 /proc/[0-9]*/comm | "
		   "sed s/comm/status/) | cut -f2 > /tmp/count"))
		return -1;

	return atol(read_file("/tmp/count"));
}

TEST_F(rig, the_driver_thread_sleeps_while_no_timeout_is_pending)
{
	/* Three ways to end a time-out: let it expire, disable it, or switch the backlight off. */
	static const char * const attrs_to_zero[] = { NULL, "backlight_timeout_ms", "backlight" };
	struct display *lcd = attach("gpio4.16x2.timed");
	long wakeups_before;

	for (int i = 0; i < ARRAY_SIZE(attrs_to_zero); i++) {
		ASSERT_OK(set_attr(lcd, "backlight_timeout_ms", "2000"));
		if (attrs_to_zero[i])
			ASSERT_OK(set_attr(lcd, attrs_to_zero[i], "0"));
		sleep_ms(attrs_to_zero[i] ? 20 : 2500);
		wakeups_before = count_thread_wakeups();
		ASSERT_GT(wakeups_before, 0);
		sleep_ms(10000);
		EXPECT_EQ(wakeups_before, count_thread_wakeups()) TH_LOG("in case %d", i);
	}
}

TEST_HARNESS_MAIN
