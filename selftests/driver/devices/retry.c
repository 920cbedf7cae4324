// SPDX-License-Identifier: GPL-2.0
/* After a failed update the driver tries again by itself, with no writer. */

#include "rig/test.h"

static void set_fault(struct display *lcd, enum sim_fault_kind kind)
{
	inject_fault(lcd, (struct sim_fault){ .kind = kind });
}

/* Returns how many milliseconds the text takes to appear, or 30000 if it does not. */
static int ms_until_shown(struct display *lcd, const char *text)
{
	uint64_t start = now_ns();

	while (strcmp(text, shown(lcd)) && now_ns() - start < 30000000000)
		sleep_ms(100);

	return (now_ns() - start) / 1000000;
}

TEST_F(rig, every_i2c_display_that_was_absent_at_boot_appears_within_ten_seconds)
{
	static const char * const nodes[] = {
		"i2c100.16x2", "mcp100.16x2", "us100.16x2", "st400.16x2.3v",
		"aip100.16x2.grove-rgb-v5", "i2c400.16x2.write-only",
	};

	for (int i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct display *lcd = plug_panel(nodes[i], (struct sim_setup){});

		set_fault(lcd, SIM_UNPLUGGED);
		ASSERT_OK(try_bind(lcd));
		ASSERT_EQ(-EIO, replace_text(lcd, "early"));
		/* Vary the length of the outage, to end it at different times between retries. */
		sleep_ms(30000 + i * 1700);
		set_fault(lcd, SIM_NO_FAULT);
		EXPECT_LE(ms_until_shown(lcd, "early|"), 10000) TH_LOG("%s", nodes[i]);
		/* Ignore violations: the driver cannot read the pins to lower E on its own. */
		if (strstr(nodes[i], "write-only"))
			discard_violations(lcd);
		EXPECT_STREQ("", detach_all());
	}
}

TEST_F(rig, the_first_retry_comes_after_a_second_however_many_writes_failed)
{
	struct display *lcd = attach("i2c100.16x2");

	for (int outage = 0; outage < 2; outage++) {
		ASSERT_OK(replace_text(lcd, "old"));
		set_fault(lcd, SIM_I2C_WIRE_OFF);
		for (int i = 0; i < 5; i++)
			ASSERT_EQ(-EIO, replace_text(lcd, "new"));
		set_fault(lcd, SIM_NO_FAULT);
		reset_counts(lcd);
		sleep_ms(900);
		EXPECT_EQ(0, counts(lcd)->transfers);
		EXPECT_LE(ms_until_shown(lcd, "new|"), 500);
		sleep_ms(20000);
	}
}

TEST_F(rig, a_ten_minute_outage_logs_two_lines_and_the_retries_stop_afterwards)
{
	struct display *lcd = attach("i2c100.16x2");

	watch_kernel_log();
	set_fault(lcd, SIM_UNPLUGGED);
	ASSERT_EQ(-EIO, replace_text(lcd, "\e[L-dark"));
	sleep_ms(600000);
	EXPECT_EQ(1, count_log_lines("textlcd"));

	set_fault(lcd, SIM_NO_FAULT);
	sleep_ms(10000);
	EXPECT_SHOWN(lcd, "dark|");
	EXPECT_FALSE(pin_is_high(lcd, SIM_BACKLIGHT));
	EXPECT_EQ(1, count_log_lines("can reach the panel again"));

	reset_counts(lcd);
	sleep_ms(60000);
	EXPECT_EQ(0, counts(lcd)->transfers);
}

TEST_F(rig, a_backlight_that_was_due_to_go_off_in_an_outage_goes_off_afterwards)
{
	static const char * const nodes[] = { "i2c100.16x2", "aip100.16x2.grove-rgb-v5" };

	for (int i = 0; i < 2 * ARRAY_SIZE(nodes); i++) {
		struct display *lcd = attach(nodes[i / 2]);

		/* Make the backlight go off in four seconds, by a flash escape or the time-out. */
		ASSERT_OK(i % 2 ? append_text(lcd, "\e[L-\e[L*") :
				  set_attr(lcd, "backlight_timeout_ms", "4000"));
		set_fault(lcd, SIM_I2C_WIRE_OFF);
		sleep_ms(6000);
		ASSERT_STRNE("0 0 0", backlight_rgb(lcd));
		set_fault(lcd, SIM_NO_FAULT);
		sleep_ms(10000);
		EXPECT_STREQ("0 0 0", backlight_rgb(lcd)) TH_LOG("in case %d", i);
		EXPECT_STREQ("", detach_all());
	}
}

TEST_F(rig, an_outage_first_noticed_by_a_backlight_change_logs_two_lines)
{
	struct display *lcd = attach("i2c100.16x2");

	watch_kernel_log();
	ASSERT_OK(set_attr(lcd, "backlight_timeout_ms", "1000"));
	set_fault(lcd, SIM_I2C_WIRE_OFF);
	sleep_ms(20000);
	set_fault(lcd, SIM_NO_FAULT);
	sleep_ms(10000);
	EXPECT_EQ(2, count_log_lines("textlcd"));
}

TEST_F(rig, a_dead_backlight_chip_does_not_delay_the_first_retry_of_the_text)
{
	struct display *lcd = attach("aip100.16x2.grove-rgb-v5");

	set_fault(lcd, SIM_BACKLIGHT_UNPLUGGED);
	ASSERT_EQ(-EIO, set_attr(lcd, "backlight", "1"));
	sleep_ms(60000);
	set_fault(lcd, SIM_I2C_WIRE_OFF);
	ASSERT_EQ(-EIO, replace_text(lcd, "new"));
	set_fault(lcd, SIM_BACKLIGHT_UNPLUGGED);
	EXPECT_LE(ms_until_shown(lcd, "new|"), 1400);
}

TEST_F(rig, the_text_appears_within_ten_seconds_after_a_stuck_bus_is_freed)
{
	struct display *lcd = attach("i2c100.16x2");

	set_fault(lcd, SIM_STUCK_BUS);
	ASSERT_EQ(-EIO, replace_text(lcd, "stuck"));
	sleep_ms(60000);
	set_fault(lcd, SIM_NO_FAULT);
	EXPECT_LE(ms_until_shown(lcd, "stuck|"), 10000);
}

TEST_F(rig, unbinding_ends_the_retries)
{
	/* Unbind before, at and after the first retry. On a stuck bus, that retry takes a while. */
	static const int delays_ms[] = { 0, 990, 1010, 1030, 1500 };

	for (int i = 0; i < 2 * ARRAY_SIZE(delays_ms); i++) {
		struct display *lcd = attach("i2c100.16x2");
		int fd = open_as(lcd, O_RDONLY);

		set_fault(lcd, i % 2 ? SIM_STUCK_BUS : SIM_I2C_WIRE_OFF);
		ASSERT_EQ(-EIO, write_text(lcd->fd, "lost"));
		sleep_ms(delays_ms[i / 2]);
		unbind_driver(lcd);
		set_fault(lcd, SIM_NO_FAULT);
		reset_counts(lcd);
		sleep_ms(20000);
		EXPECT_EQ(0, counts(lcd)->transfers);
		close(fd);
		EXPECT_STREQ("", detach_all());
	}
}

TEST_F(rig, the_retries_continue_after_a_suspend)
{
	struct display *lcd = attach("i2c100.16x2");

	set_fault(lcd, SIM_UNPLUGGED);
	ASSERT_EQ(-EIO, replace_text(lcd, "awake"));
	sleep_ms(500);
	/* The first retry falls due while the devices sleep. */
	ASSERT_OK(suspend_devices(1));
	sleep_ms(3000);
	set_fault(lcd, SIM_NO_FAULT);
	EXPECT_LE(ms_until_shown(lcd, "awake|"), 10000);
}

TEST_HARNESS_MAIN
