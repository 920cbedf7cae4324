// SPDX-License-Identifier: GPL-2.0
/* I2C adapters, PWMs and regulators that have limits or fail, as real ones do. */

#include "driver/levels.h"

#define SIM_PARAMETERS	"/sys/module/panel_sim/parameters/"

/* Make the simulated PWM channels whose bits are set in @mask fail. */
static int fail_pwms(const char *mask)
{
	return write_file(SIM_PARAMETERS "failing_pwms", 0, mask);
}

TEST_F(rig, an_incomplete_i2c_transfer_is_an_error)
{
	struct display *lcd = attach("i2c100.16x2.virtio");

	ASSERT_OK(replace_text(lcd, "before"));
	inject_fault(lcd, (struct sim_fault){ .kind = SIM_UNPLUGGED });
	EXPECT_EQ(-EIO, replace_text(lcd, "the text"));
	inject_fault(lcd, (struct sim_fault){ .kind = SIM_NO_FAULT });
	ASSERT_OK(replace_text(lcd, "the text"));
	EXPECT_SHOWN(lcd, "the text|");
}

TEST_F(rig, transfers_are_shortened_to_an_undeclared_length_limit)
{
	struct display *lcd = attach("i2c100.20x4.cp2112");

	ASSERT_OK(replace_text(lcd, "0123456789abcdefghij\nABCDEFGHIJKLMNOPQRST"));
	EXPECT_SHOWN(lcd, "0123456789abcdefghij|ABCDEFGHIJKLMNOPQRST||");
	EXPECT_GT(counts(lcd)->longest_transfer, 30);
	EXPECT_EQ(0, debugfs_counter(lcd, "errors"));
}

TEST_F(rig, dimming_and_contrast_work_on_a_pwm_that_supports_only_one_polarity)
{
	static const char * const nodes[] = { "gpio4.16x2.normal-pwm", "gpio4.16x2.inverted-pwm" };

	watch_kernel_log();
	for (int i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct display *lcd = attach(nodes[i]);

		EXPECT_EQ(255 - 220, pwm_duty(lcd, CONTRAST_PWM));
		EXPECT_EQ(255, pwm_duty(lcd, BACKLIGHT_PWM));
		EXPECT_OK(set_attr(lcd, "contrast", "100"));
		EXPECT_OK(set_attr(lcd, "backlight", "40"));
		EXPECT_OK(replace_text(lcd, "text"));
		EXPECT_EQ(255 - 100, pwm_duty(lcd, CONTRAST_PWM));
		EXPECT_EQ(40, pwm_duty(lcd, BACKLIGHT_PWM));
		EXPECT_STREQ("", detach_all());
	}
	EXPECT_EQ(0, count_log_lines("cannot"));
}

TEST_F(rig, a_failing_pwm_is_logged_and_affects_nothing_else)
{
	static const struct {
		const char *mask, *broken_attr, *working_attr, *message;
		int working_channel, working_duty;
	} cases[] = {
		{ "1", "contrast", "backlight", "cannot set the contrast PWM", BACKLIGHT_PWM, 77 },
		{ "2", "backlight", "contrast", "cannot set the backlight PWM", CONTRAST_PWM, 178 },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		struct display *lcd = attach("gpio4.16x2.pwm");

		watch_kernel_log();
		ASSERT_OK(fail_pwms(cases[i].mask));
		EXPECT_EQ(-EIO, set_attr(lcd, cases[i].broken_attr, "55"));
		EXPECT_OK(replace_text(lcd, "text"));
		EXPECT_OK(set_attr(lcd, cases[i].working_attr, "77"));
		ASSERT_OK(fail_pwms("0"));
		EXPECT_SHOWN(lcd, "text|");
		EXPECT_EQ(cases[i].working_duty, pwm_duty(lcd, cases[i].working_channel));
		EXPECT_EQ(1, count_log_lines(cases[i].message));

		/* The value that could not be set is applied once the PWM works again. */
		ASSERT_OK(replace_text(lcd, "working"));
		EXPECT_EQ(i ? 55 : 255 - 55, pwm_duty(lcd, !cases[i].working_channel));
		EXPECT_STREQ("", detach_all());
	}
}

TEST_F(rig, backlight_and_contrast_work_without_the_panel)
{
	struct display *lcd = attach("read4.16x2.pwm");

	inject_fault(lcd, (struct sim_fault){ .kind = SIM_ABSENT });
	EXPECT_EQ(-EIO, replace_text(lcd, "text"));
	EXPECT_OK(set_attr(lcd, "backlight", "40"));
	EXPECT_OK(set_attr(lcd, "contrast", "255"));
	EXPECT_EQ(40, pwm_duty(lcd, BACKLIGHT_PWM));
	EXPECT_EQ(0, pwm_duty(lcd, CONTRAST_PWM));
}

TEST_F(rig, a_failing_supply_is_logged_and_tried_again)
{
	struct display *lcd = plug_panel("read4.16x2.failing-supply", (struct sim_setup){});
	int bind_result, early_write_result, fd;

	watch_kernel_log();
	ASSERT_OK(write_file(SIM_PARAMETERS "failing_supply", 0, "1"));
	bind_result = try_bind(lcd);
	fd = open_as(lcd, O_WRONLY);
	early_write_result = write_text(fd, "early");
	ASSERT_OK(write_file(SIM_PARAMETERS "failing_supply", 0, "0"));
	/* Assert only now, so that a failure cannot leave the supply broken for later tests. */
	ASSERT_OK(bind_result);
	EXPECT_EQ(-EIO, early_write_result);
	EXPECT_EQ(1, count_log_lines("cannot switch vdd-supply"));
	EXPECT_EQ(0, counts(lcd)->strobes);
	EXPECT_TRUE(pin_is_high(lcd, SIM_BACKLIGHT));

	/* Make the second attempt to initialise the panel fail too, now by removing the panel. */
	inject_fault(lcd, (struct sim_fault){ .kind = SIM_ABSENT });
	EXPECT_EQ(-EIO, replace_text(lcd, "lost"));
	EXPECT_EQ(-1, close(fd));
	inject_fault(lcd, (struct sim_fault){ .kind = SIM_NO_FAULT });

	ASSERT_OK(replace_text(lcd, "late"));
	EXPECT_SHOWN(lcd, "late|");
}

TEST_F(rig, a_gpio_expander_error_fails_one_write_and_the_next_write_recovers)
{
	struct display *lcd = attach("sleeping.16x2.readable");
	int write_result;

	watch_kernel_log();
	ASSERT_OK(write_file(SIM_PARAMETERS "failing_expander", 0, "1"));
	write_result = replace_text(lcd, "kept");
	ASSERT_OK(write_file(SIM_PARAMETERS "failing_expander", 0, "0"));
	EXPECT_EQ(-EIO, write_result);
	EXPECT_EQ(1, count_log_lines("cannot reach the panel"));

	ASSERT_OK(append_text(lcd, "!"));
	EXPECT_SHOWN(lcd, "kept!|");
}

TEST_F(rig, an_active_low_backlight_pwm_is_held_high_when_off)
{
	struct display *lcd = attach("gpio4.16x2.low-pwm");

	EXPECT_EQ(0, pwm_duty(lcd, BACKLIGHT_PWM));
	/* The backlight is still off after the resume, until the panel's start-up has finished. */
	ASSERT_OK(suspend_devices(0));
	EXPECT_EQ(255, pwm_duty(lcd, BACKLIGHT_PWM));
	ASSERT_OK(fsync(lcd->fd));
	EXPECT_EQ(0, pwm_duty(lcd, BACKLIGHT_PWM));

	unbind_driver(lcd);
	EXPECT_EQ(255, pwm_duty(lcd, BACKLIGHT_PWM));
}

TEST_HARNESS_MAIN
