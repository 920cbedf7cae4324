// SPDX-License-Identifier: GPL-2.0
/* "lcdctl check" and "lcdctl setup" with displays in the device tree, some of them wrong. */

#include "rig/shell.h"

TEST_F(rig, check_reports_a_bad_property_and_a_deferred_probe)
{
	EXPECT_STATUS(NO_DISPLAY, "lcdctl check");
	EXPECT_IN_OUTPUT("could not set up a display: textlcd five-rows: error -EINVAL: "
			 "display-height-chars");
	EXPECT_IN_OUTPUT("no-such-pin is waiting for a device that it depends on "
			 "(textlcd: rs-gpios");
	EXPECT_NOT_IN_OUTPUT("kernel-panel");

	EXPECT_STATUS(DONE, "lcdctl report");
	EXPECT_TRUE(strstr(strstr(last_output, "[kernel log]"), "five-rows"))
		TH_LOG("%s", last_output);
}

TEST_F(rig, check_of_a_missing_display_lists_the_existing_ones)
{
	attach("header.16x2");
	EXPECT_STATUS(NO_DISPLAY, "lcdctl -d /dev/lcd5 check");
	EXPECT_IN_OUTPUT("displays exist: /dev/lcd0\n");
}

TEST_F(rig, check_finds_a_backpack_that_answers_at_another_address)
{
	struct display *lcd = plug_panel("i2c1.16x2", (struct sim_setup){});

	lcd->setup.address = 0x3f;
	power_up_panel(lcd);
	ASSERT_OK(try_bind(lcd));
	EXPECT_STATUS(WIRING_FAULT, "lcdctl check");
	EXPECT_IN_OUTPUT("expects the display at 0x27, but something answers at 0x3f");
	EXPECT_IN_OUTPUT("addr=0x3f");
	EXPECT_EQ(0, counts(lcd)->i2c_bytes);
}

TEST_F(rig, setup_corrects_the_overlay_line_of_a_running_display)
{
	struct display *lcd = attach("i2c1.16x2");

	ASSERT_OK(shell("mkdir -p /boot; echo dtoverlay=textlcd-i2c > /boot/config.txt"));
	EXPECT_STATUS(DONE, "lcdctl setup --address 27 --kind pcf8574 --size 20x2 --seen text"
			    "  --save yes");
	EXPECT_IN_OUTPUT("treats the display as 16x2");
	EXPECT_SHOWN(lcd, "0ABCDEFGHIJKLMN>|1abcdefghijklmn>");
	EXPECT_STREQ("dtoverlay=textlcd-i2c,addr=0x27,display_width=20,display_height=2\n"
		     "#dtoverlay=textlcd-i2c\n", read_file("/boot/config.txt"));

	unbind_driver(lcd);
	EXPECT_STATUS(DONE, "lcdctl setup --address 27 --kind pcf8574 --size 16x2 --save yes");
	EXPECT_IN_OUTPUT("cannot be tested before a reboot");
	EXPECT_STATUS(DONE, "grep -x dtoverlay=textlcd-i2c,addr=0x27 /boot/config.txt");
	shell("rm -r /boot");
}

TEST_F(rig, udev_creates_the_display_from_the_rule_that_setup_writes)
{
	struct display *lcd = plug_panel("i2c.20x4", (struct sim_setup){ .address = 0x26 });
	const char *remove = "echo 0x26 > /sys/bus/i2c/devices/i2c-1/delete_device";

	EXPECT_STATUS(DONE, "mkdir -p /etc/udev/rules.d; lcdctl setup --address 26 --kind pcf8574"
			    "  --size 20x4 --seen text --save yes");
	ASSERT_OK(shell(remove));
	EXPECT_STATUS(DONE, "udevadm test --action=add /sys/bus/i2c/devices/i2c-1");
	EXPECT_SHOWN(lcd, "textlcd lcd0|||20x4") TH_LOG("%s", last_output);
	EXPECT_OK(shell(remove));
}

TEST_HARNESS_MAIN
