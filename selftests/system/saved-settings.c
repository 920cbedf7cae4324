// SPDX-License-Identifier: GPL-2.0
/*
 * udev must restore saved settings when a display appears. The script second-boot tests the same
 * after a reboot.
 */

#include "rig/shell.h"

FIXTURE(udev) {
	struct display *lcd;
};

FIXTURE_SETUP(udev)
{
	detach_all();
	self->lcd = attach("i2c1.16x2");
	ASSERT_OK(shell("udevadm settle"));
}

FIXTURE_TEARDOWN(udev)
{
	shell("rm -r /etc/textlcd");
	EXPECT_STREQ("", detach_all());
}

static int rebind(struct display *lcd)
{
	unbind_driver(lcd);

	return try_bind(lcd) ?: shell("udevadm settle");
}

TEST_F(udev, saved_settings_survive_a_rebind_and_others_do_not)
{
	struct display *lcd = self->lcd;

	EXPECT_STATUS(DONE, "lcdctl set --save backlight_wake_rows=1 long_lines=cut backlight=off"
			    "  greeting='$(touch /ran)\n`>/ran`;>/ran' shutdown_text=Bye;"
			    "lcdctl set popup_ms=7");
	ASSERT_OK(rebind(lcd));
	EXPECT_SHOWN(lcd, "$(touch /ran)|`>/ran`;>/ran");
	EXPECT_NE(0, access("/ran", F_OK));
	EXPECT_FALSE(pin_is_high(lcd, SIM_BACKLIGHT));
	EXPECT_STREQ("1\n", get_attr(lcd, "backlight_wake_rows"));
	EXPECT_STREQ("cut\n", get_attr(lcd, "long_lines"));
	EXPECT_STREQ("2000\n", get_attr(lcd, "popup_ms"));

	/* A package upgrade sends a "change" event. That must not restore the settings again. */
	EXPECT_STATUS(DONE, "lcdctl backlight on; udevadm trigger -s textlcd; udevadm settle");
	EXPECT_TRUE(pin_is_high(lcd, SIM_BACKLIGHT));
	unbind_driver(lcd);
	EXPECT_SHOWN(lcd, "Bye|");
}

TEST_F(udev, only_the_bad_lines_of_a_file_are_ignored)
{
	ASSERT_OK(shell("mkdir /etc/textlcd"));
	save_file("/etc/textlcd/lcd0.conf", "\xef\xbb\xbf" "colour = red\r\n Greeting = Hi \r\n");
	ASSERT_OK(rebind(self->lcd));
	EXPECT_SHOWN(self->lcd, "Hi|");

	ASSERT_OK(truncate("/etc/textlcd/lcd0.conf", 1 << 30));
	ASSERT_OK(rebind(self->lcd));
	EXPECT_STATUS(DONE, "su pi -c 'lcdctl print usable'");
	EXPECT_SHOWN(self->lcd, "usable|");
}

TEST_F(udev, group_members_may_change_settings_but_only_root_may_save)
{
	EXPECT_STATUS(DONE, "su pi -c 'lcdctl set greeting=Hi && lcdctl popup Hello'");
	EXPECT_SHOWN(self->lcd, "Hello|");
	for (int has_file = 0; has_file < 2; has_file++) {
		EXPECT_STATUS(NO_PERMISSION, "su pi -c 'lcdctl set --save long_lines=cut'");
		EXPECT_IN_OUTPUT("sudo");
		EXPECT_STATUS(DONE, "lcdctl set --save rom=a00");
	}
}

TEST_HARNESS_MAIN
