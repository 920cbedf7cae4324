// SPDX-License-Identifier: GPL-2.0
/* The sysfs attributes, the backlight and the contrast. */

#include <sys/param.h>

#include "driver/levels.h"

TEST_F(rig, attributes_exist_only_for_hardware_that_is_there)
{
	static const char * const values[][2] = {
		{ "rows", "2\n" }, { "columns", "16\n" }, { "rom", "a00\n" },
		{ "resync_interval_ms", "0\n" }, { "shutdown_text", "\n" }, { "resync", "EACCES" },
		{ "backlight", "ENOENT" }, { "max_backlight", "ENOENT" },
		{ "backlight_timeout_ms", "ENOENT" }, { "backlight_wake_rows", "ENOENT" },
		{ "contrast", "ENOENT" }, { "max_contrast", "ENOENT" },
	};
	struct display *lcd = attach("gpio4.16x2.bare");

	for (int i = 0; i < ARRAY_SIZE(values); i++)
		EXPECT_STREQ(values[i][1], get_attr(lcd, values[i][0]));
	EXPECT_STREQ("ENOENT", read_file(LED "brightness"));
	EXPECT_OK(replace_text(lcd, "\e[L-\e[L*still here"));
	EXPECT_SHOWN(lcd, "still here|");
}

TEST_F(rig, backlight_1_drives_an_active_low_pin_low)
{
	struct display *lcd = attach("gpio4.16x2.active-low");

	EXPECT_STREQ("1\n", get_attr(lcd, "max_backlight"));
	ASSERT_OK(set_attr(lcd, "backlight", "0\n"));
	ASSERT_OK(replace_text(lcd, "dark"));
	EXPECT_TRUE(pin_is_high(lcd, SIM_BACKLIGHT));
	ASSERT_OK(set_attr(lcd, "backlight", "1\n"));
	ASSERT_OK(replace_text(lcd, "lit"));
	EXPECT_FALSE(pin_is_high(lcd, SIM_BACKLIGHT));
	EXPECT_STREQ("1\n", get_attr(lcd, "backlight"));
	EXPECT_EQ(-EINVAL, set_attr(lcd, "backlight", "2"));
}

TEST_F(rig, pwm_sets_contrast_and_brightness)
{
	static const char * const values[] = { "0", "1", "128", "255" };
	struct display *lcd = attach("gpio4.16x2.pwm");

	EXPECT_STREQ("220\n", get_attr(lcd, "contrast"));
	EXPECT_STREQ("255\n", get_attr(lcd, "max_contrast"));
	EXPECT_STREQ("255\n", get_attr(lcd, "max_backlight"));
	/* The node gives the contrast PWM an inverted polarity. */
	EXPECT_EQ(255 - 220, pwm_duty(lcd, CONTRAST_PWM));
	EXPECT_EQ(40000, panel_state(lcd)->pwm[CONTRAST_PWM].period_ns);
	EXPECT_EQ(255, pwm_duty(lcd, BACKLIGHT_PWM));

	for (int i = 0; i < ARRAY_SIZE(values); i++) {
		ASSERT_OK(set_attr(lcd, "contrast", values[i]));
		ASSERT_OK(set_attr(lcd, "backlight", values[i]));
		EXPECT_EQ(255 - atoi(values[i]), pwm_duty(lcd, CONTRAST_PWM));
		EXPECT_EQ(atoi(values[i]), pwm_duty(lcd, BACKLIGHT_PWM));
	}

	ASSERT_OK(set_attr(lcd, "backlight", "40"));
	ASSERT_OK(write_text(lcd->fd, "\e[L-"));
	EXPECT_EQ(0, pwm_duty(lcd, BACKLIGHT_PWM));
	EXPECT_STREQ("0\n", get_attr(lcd, "backlight"));
	ASSERT_OK(write_text(lcd->fd, "\e[L+"));
	EXPECT_EQ(40, pwm_duty(lcd, BACKLIGHT_PWM));
}

TEST_F(rig, initial_settings_come_from_the_device_tree)
{
	struct display *lcd = attach("gpio4.16x2.start-values");

	EXPECT_EQ(51, pwm_duty(lcd, BACKLIGHT_PWM));
	EXPECT_TRUE(pin_is_high(lcd, SIM_BACKLIGHT));
	EXPECT_EQ(255 - 102, pwm_duty(lcd, CONTRAST_PWM));
	EXPECT_STREQ("a02\n", get_attr(lcd, "rom"));
	EXPECT_STREQ("2000\n", get_attr(lcd, "resync_interval_ms"));
	reset_counts(lcd);
	sleep_ms(2400);
	/* Exactly one resync has rewritten all of CGRAM and DDRAM. */
	EXPECT_EQ(64 + 80, counts(lcd)->writes);
	EXPECT_STREQ("", detach_all());

	lcd = attach("gpio4.16x2.dark");
	EXPECT_FALSE(pin_is_high(lcd, SIM_BACKLIGHT));
	ASSERT_OK(write_text(lcd->fd, "\e[L+"));
	EXPECT_TRUE(pin_is_high(lcd, SIM_BACKLIGHT));
}

TEST_F(rig, the_led_class_device_switches_and_blinks_the_backlight)
{
	struct display *lcd = attach("gpio4.16x2");
	int lit_samples = 0;

	EXPECT_STREQ("1\n", read_file(LED "max_brightness"));
	ASSERT_OK(write_file(LED "brightness", 0, "0"));
	sleep_ms(20);
	EXPECT_FALSE(pin_is_high(lcd, SIM_BACKLIGHT));
	EXPECT_STREQ("0\n", get_attr(lcd, "backlight"));
	ASSERT_OK(set_attr(lcd, "backlight", "1"));
	EXPECT_STREQ("1\n", read_file(LED "brightness"));

	/* Leave the trigger on afterwards, so that the teardown unbinds with an active trigger. */
	ASSERT_OK(write_file(LED "trigger", 0, "timer"));
	for (int i = 0; i < 10; i++) {
		sleep_ms(200);
		lit_samples += pin_is_high(lcd, SIM_BACKLIGHT);
	}
	EXPECT_GT(lit_samples, 2);
	EXPECT_LT(lit_samples, 8);
}

TEST_F(rig, setting_the_led_does_not_block_a_kernel_worker)
{
	struct display *lcd = attach("ws100.16x2");

	/* Make the next update initialise the WS0010, which blocks the driver for half a second. */
	inject_fault(lcd, (struct sim_fault){ .kind = SIM_UNPLUGGED });
	ASSERT_EQ(-EIO, write_text(lcd->fd, "x"));
	inject_fault(lcd, (struct sim_fault){ .kind = SIM_NO_FAULT });
	ASSERT_OK(write_file(LED "brightness", 0, "0"));
	sleep_ms(20);
	/* The driver's thread must be in that delay, and no other task may wait for the thread. */
	EXPECT_OK(system("cat /proc/[0-9]*/wchan > /tmp/waits; grep -q sleep_until /tmp/waits"));
	EXPECT_EQ(NULL, strstr(read_file("/tmp/waits"), "textlcd_"));
	sleep_ms(1000);
	EXPECT_FALSE(pin_is_high(lcd, SIM_BACKLIGHT));
}

TEST_F(rig, the_flash_escape_lights_the_backlight_for_four_seconds)
{
	struct display *lcd = attach("gpio4.16x2");

	ASSERT_OK(write_text(lcd->fd, "\e[L-\e[L*"));
	sleep_ms(3900);
	EXPECT_TRUE(pin_is_high(lcd, SIM_BACKLIGHT));
	sleep_ms(700);
	EXPECT_FALSE(pin_is_high(lcd, SIM_BACKLIGHT));
}

TEST_F(rig, an_invalid_value_is_refused_and_the_old_value_stays)
{
	static const char * const bad_values[][2] = {
		{ "backlight", "256" }, { "backlight", "-1" }, { "backlight", "on" },
		{ "contrast", "256" }, { "contrast", "\n" }, { "contrast", "99999999999999999999" },
		{ "rom", "a01" }, { "resync", "0" }, { "resync", "2" },
		{ "backlight_timeout_ms", "999" }, { "backlight_timeout_ms", "5s" },
		{ "backlight_wake_rows", "2" }, { "backlight_wake_rows", "1-0" },
		{ "backlight_wake_rows", "0,x" },
		{ "resync_interval_ms", "999" }, { "resync_interval_ms", "4294967296" },
	};
	struct display *lcd = attach("gpio4.16x2.pwm");
	char text[258] = "", before[16];

	reset_counts(lcd);
	for (int i = 0; i < ARRAY_SIZE(bad_values); i++) {
		snprintf(before, sizeof(before), "%.15s", get_attr(lcd, bad_values[i][0]));
		EXPECT_EQ(-EINVAL, set_attr(lcd, bad_values[i][0],
					    bad_values[i][1])) TH_LOG("in case %d", i);
		EXPECT_STREQ(before, get_attr(lcd, bad_values[i][0]));
	}
	EXPECT_EQ(0, counts(lcd)->edges);
	EXPECT_EQ(255 - 220, pwm_duty(lcd, CONTRAST_PWM));

	/* The shutdown text may have 255 bytes, not counting a final newline. */
	memset(text, 'x', 255);
	ASSERT_OK(set_attr(lcd, "shutdown_text", strcat(text, "\n")));
	EXPECT_EQ(-EILSEQ, set_attr(lcd, "shutdown_text", "\xff\xfeH"));
	EXPECT_STREQ(text, get_attr(lcd, "shutdown_text"));
	text[255] = 'x';
	EXPECT_EQ(-EINVAL, set_attr(lcd, "shutdown_text", text));
}

/* Find the lowest and the highest backlight duty cycle over two seconds. */
static void watch_backlight(struct display *lcd, int *darkest, int *brightest)
{
	*darkest = 255;
	*brightest = 0;
	for (int i = 0; i < 10; i++) {
		sleep_ms(200);
		*darkest = MIN(*darkest, pwm_duty(lcd, BACKLIGHT_PWM));
		*brightest = MAX(*brightest, pwm_duty(lcd, BACKLIGHT_PWM));
	}
}

TEST_F(rig, an_led_trigger_blinks_at_the_backlight_attribute_and_0_stops_it)
{
	static const int brightnesses[] = { 20, 70, 0 };
	struct display *lcd = attach("gpio4.16x2.pwm");
	int darkest, brightest;
	char text[8];

	for (int i = 0; i < ARRAY_SIZE(brightnesses); i++) {
		sprintf(text, "%d", brightnesses[i]);
		ASSERT_OK(set_attr(lcd, "backlight", text));
		if (!i)
			ASSERT_OK(write_file(LED "trigger", 0, "timer"));
		watch_backlight(lcd, &darkest, &brightest);
		EXPECT_EQ(0, darkest);
		EXPECT_EQ(brightnesses[i], brightest);
	}
	EXPECT_NE(NULL, strstr(read_file(LED "trigger"), "[none]"));
}

#define SHUTDOWN_TEXT	"/sys/class/textlcd/lcd0/shutdown_text"

TEST_F(rig, lines_written_one_by_one_to_shutdown_text_are_joined)
{
	struct display *lcd = attach("gpio4.20x4");
	int fd = open(SHUTDOWN_TEXT, O_WRONLY | O_TRUNC);
	char line[257] = "";

	ASSERT_OK(write_text(fd, "Safe to\r\n"));
	ASSERT_OK(write_text(fd, "\n"));
	EXPECT_EQ(-EINVAL, write_text(fd, memset(line, 'x', 256)));
	ASSERT_OK(write_text(fd, "unplug\n"));
	close(fd);
	EXPECT_STREQ("Safe to\r\n\nunplug\n", get_attr(lcd, "shutdown_text"));
	unbind_driver(lcd);
	EXPECT_SHOWN(lcd, "Safe to||unplug|");
}

TEST_F(rig, a_full_shutdown_text_drops_its_oldest_lines)
{
	struct display *lcd = attach("gpio4.20x4");
	int fd = open(SHUTDOWN_TEXT, O_WRONLY | O_TRUNC);

	for (int i = 0; i < 40; i++) {
		ASSERT_EQ(18, dprintf(fd, "Last seen at 9:%02d\n", i));
		sleep_ms(200);
	}
	close(fd);
	EXPECT_OK(strncmp("Last seen at 9:26\n", get_attr(lcd, "shutdown_text"), 18));
	unbind_driver(lcd);
	EXPECT_SHOWN(lcd, "Last seen at 9:36|Last seen at 9:37|"
			  "Last seen at 9:38|Last seen at 9:39");
}

TEST_F(rig, a_new_shutdown_text_replaces_the_old)
{
	struct display *lcd = attach("gpio4.16x2");
	int fd = open(SHUTDOWN_TEXT, O_WRONLY);

	ASSERT_OK(write_text(fd, "no newline"));
	ASSERT_OK(write_text(fd, "same file\n"));
	EXPECT_STREQ("same file\n", get_attr(lcd, "shutdown_text"));
	sleep_ms(1000);
	ASSERT_OK(write_text(fd, "later\n"));
	EXPECT_STREQ("later\n", get_attr(lcd, "shutdown_text"));
	ASSERT_EQ(7, pwrite(fd, "rewound", 7, 0));
	EXPECT_STREQ("rewound\n", get_attr(lcd, "shutdown_text"));
	ASSERT_OK(write_file(SHUTDOWN_TEXT, O_APPEND, "other\n"));
	EXPECT_STREQ("other\n", get_attr(lcd, "shutdown_text"));
	close(fd);
}

TEST_F(rig, the_greeting_can_be_replaced_until_the_first_write)
{
	struct display *lcd = attach("gpio4.16x2");

	EXPECT_STREQ("textlcd lcd0\n16x2\n", get_attr(lcd, "greeting"));
	ASSERT_OK(set_cursor(lcd->fd, 0, 2));
	ASSERT_OK(set_attr(lcd, "greeting", "\n"));
	EXPECT_SHOWN(lcd, "|");
	ASSERT_OK(set_attr(lcd, "greeting", "\xef\xbb\xbf\e[?25h\e[LRRadio\r\n21°C\r\n"));
	EXPECT_SHOWN(lcd, "Radio|21<DF>C");
	EXPECT_EQ(-EILSEQ, set_attr(lcd, "greeting", "\xff\xfeH"));

	ASSERT_OK(append_text(lcd, "first"));
	EXPECT_SHOWN(lcd, "  first|");
	EXPECT_STREQ("", shown_cursor(lcd));
	ASSERT_OK(set_attr(lcd, "greeting", "too late"));
	EXPECT_SHOWN(lcd, "  first|");
	EXPECT_STREQ("too late\n", get_attr(lcd, "greeting"));
}

TEST_F(rig, an_unbind_shows_the_shutdown_text_and_not_the_reboot_text)
{
	struct display *lcd = attach("gpio4.16x2");

	EXPECT_STREQ("\n", get_attr(lcd, "reboot_text"));
	ASSERT_OK(set_attr(lcd, "shutdown_text", "Off"));
	ASSERT_OK(set_attr(lcd, "reboot_text", "Restarting"));
	EXPECT_STREQ("Restarting\n", get_attr(lcd, "reboot_text"));
	unbind_driver(lcd);
	EXPECT_SHOWN(lcd, "Off|");
}

TEST_HARNESS_MAIN
