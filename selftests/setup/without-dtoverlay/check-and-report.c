// SPDX-License-Identifier: GPL-2.0
/*
 * The "check" and "report" commands when the device tree has no display. system/check-and-setup.c
 * covers device trees that have displays.
 */

#include "setup/bare.h"

#define MODULES_DEP	"/lib/modules/$(uname -r)/modules.dep"
#define ADD_DISPLAY	"echo lcd1602 0x27 > /sys/bus/i2c/devices/i2c-1/new_device"
#define I2C_LINE	"dtoverlay=textlcd-i2c\n"

#define EXPECT_CHECK_SAYS(text) do {			\
	EXPECT_STATUS(NO_DISPLAY, "lcdctl check");	\
	EXPECT_IN_OUTPUT(text);				\
} while (0)

/* Saves config.txt, and sets the clock and the file dates so that it looks older than the boot. */
static void save_old_config(const char *text)
{
	save_file(CONFIG, text);
	shell("date -s 2030-01-01; find /boot | xargs touch -d 2020-01-01");
}

TEST_F(bare, check_reports_a_missing_module_before_a_missing_overlay_line)
{
	shell("rmmod textlcd; cp " MODULES_DEP " /tmp; sed -i /textlcd/d " MODULES_DEP);
	EXPECT_CHECK_SAYS("not installed for this kernel, 6.12");
	EXPECT_IN_OUTPUT("sudo make install");
	shell("cp /tmp/modules.dep " MODULES_DEP);
	EXPECT_CHECK_SAYS(CONFIG " has no dtoverlay=textlcd line");

	shell(ADD_DISPLAY);
	EXPECT_CHECK_SAYS("installed, but not loaded");
}

TEST_F(bare, a_missing_overlay_file_is_reported_with_its_path)
{
	save_old_config("os_prefix=current/\n[tryboot]\nos_prefix=new/\n[all]\n" I2C_LINE);
	EXPECT_CHECK_SAYS("did not apply " CONFIG ":5.\n'sudo vclog --msg'");
	shell("cd /boot/firmware; mkdir -p current/overlays; touch current/overlays/README");
	EXPECT_CHECK_SAYS("file /boot/firmware/current/overlays/textlcd-i2c.dtbo is missing");

	save_file(CONFIG, I2C_LINE);
	shell("rm /boot/firmware/overlays/textlcd-i2c.dtbo");
	EXPECT_CHECK_SAYS("file /boot/firmware/overlays/textlcd-i2c.dtbo is missing");
}

TEST_F(bare, a_line_longer_than_98_characters_is_reported)
{
	char text[160];

	sprintf(text, "a=1\r\n" I2C_LINE "dtparam=addr=%085d\r\n", 39);
	save_old_config(text);
	EXPECT_CHECK_SAYS("did not apply");
	sprintf(text, "a=1\r\n" I2C_LINE "dtparam=addr=%086d\r\n", 39);
	save_old_config(text);
	EXPECT_CHECK_SAYS(CONFIG ":3 is too long");
}

TEST_F(bare, check_explains_why_the_firmware_did_not_apply_a_line)
{
	save_old_config("[cm4]\notg_mode=1\n" I2C_LINE);
	EXPECT_CHECK_SAYS(CONFIG ":3 is in the conditional section [cm4]");
	save_old_config("\xef\xbb\xbf" I2C_LINE);
	EXPECT_CHECK_SAYS("byte-order mark");
	save_old_config("dtoverlay=textlcd # hall\n");
	EXPECT_CHECK_SAYS(CONFIG ":1 ends in a comment");
	save_file(CONFIG, I2C_LINE);
	EXPECT_CHECK_SAYS("has changed since the Pi started");
	unlink(CONFIG);
	EXPECT_CHECK_SAYS("there is no config.txt");
}

TEST_F(bare, check_and_report_warn_of_a_stock_hd44780_overlay)
{
	save_old_config("dtoverlay=hd44780-i2c-lcd,addr=0x3f\n");
	EXPECT_CHECK_SAYS(CONFIG ":1 loads the overlay hd44780-i2c-lcd,\n"
			  "which uses Linux's hd44780 driver");
	EXPECT_STATUS(DONE, "lcdctl report");
	EXPECT_IN_OUTPUT(CONFIG ":1: dtoverlay=hd44780-i2c-lcd,addr=0x3f\n");
	EXPECT_IN_OUTPUT("offers to convert");
}

TEST_F(bare, check_and_report_warn_of_an_invalid_volts_value)
{
	save_old_config(I2C_LINE "dtparam=volts=3\ndtparam=volts=3.0\ndtparam=volts=3v\n"
			 "dtparam=volts=3.3\ndtparam=volts=3.3V\ndtparam=volts=3v3\n"
			 "dtparam=volts=5\ndtparam=volts=5.0\ndtparam=volts=5V\n");
	EXPECT_CHECK_SAYS("did not apply");
	EXPECT_NOT_IN_OUTPUT("volts");

	plug_at("i2c.16x2", 0x27);
	save_old_config(I2C_LINE "dtparam=volts=5volt\n");
	ASSERT_OK(shell("modprobe textlcd; " ADD_DISPLAY));
	EXPECT_STATUS(DONE, "lcdctl check");
	EXPECT_IN_OUTPUT(CONFIG ":2 has volts=5volt");
	EXPECT_STATUS(DONE, "lcdctl report");
	EXPECT_IN_OUTPUT(CONFIG ":2 has volts=5volt");
}

TEST_F(bare, the_test_pattern_reveals_a_wrong_size)
{
	struct display *lcd = plug_at("i2c.20x2", 0x27);

	ASSERT_OK(shell("modprobe textlcd; " ADD_DISPLAY));
	EXPECT_STATUS(DONE, "lcdctl check");
	EXPECT_IN_OUTPUT("The word SIZE");
	EXPECT_SHOWN(lcd, "0ABCDEFGHIJKLMN>SIZE|1abcdefghijklmn>SIZE");
}

TEST_F(bare, the_settings_file_is_mentioned_but_not_printed)
{
	plug_at("i2c.16x2", 0x27);
	ASSERT_OK(shell("modprobe textlcd; " ADD_DISPLAY));
	EXPECT_STATUS(DONE, "lcdctl check TEXT; lcdctl report");
	EXPECT_NOT_IN_OUTPUT("saved settings");
	EXPECT_IN_OUTPUT("settings_file=/etc/textlcd/lcd0.conf (none saved)\n");

	ASSERT_OK(shell("mkdir -p /etc; lcdctl set --save greeting=private"));
	EXPECT_STATUS(DONE, "lcdctl check TEXT && lcdctl report");
	EXPECT_IN_OUTPUT("are in\n/etc/textlcd/lcd0.conf.");
	EXPECT_IN_OUTPUT("settings_file=/etc/textlcd/lcd0.conf\n");
	EXPECT_NOT_IN_OUTPUT("private");
	EXPECT_NOT_IN_OUTPUT("-popup");
	shell("rm -r /etc/textlcd");
}

TEST_F(bare, a_report_continues_if_dev_lcd0_is_a_plain_file)
{
	plug_at("i2c.16x2", 0x27);
	ASSERT_OK(shell("modprobe textlcd; " ADD_DISPLAY "; rm /dev/lcd0; echo x > /dev/lcd0"));
	EXPECT_STATUS(DONE, "lcdctl report");
	EXPECT_IN_OUTPUT("/dev/lcd0 is a plain file");
	EXPECT_IN_OUTPUT("[kernel log]");
	unlink("/dev/lcd0");
}

TEST_F(bare, a_report_omits_serial_numbers_the_host_name_and_screen_text)
{
	struct display *lcd = plug_at("i2c.20x4", 0x27);

	save_old_config("decode_MPG2=0xdeadbeef\n[0x1234abcd]\n" I2C_LINE);
	shell("hostname textlcd-private; echo textlcd-private > /dev/kmsg; modprobe textlcd");
	EXPECT_STATUS(DONE, "lcdctl report");
	EXPECT_IN_OUTPUT("[no display]\n" CONFIG ":3 is in the conditional section "
			 "[a serial number]");
	EXPECT_NOT_IN_OUTPUT("1234abcd");

	ASSERT_OK(shell("echo lcd2004 0x27 > /sys/bus/i2c/devices/i2c-1/new_device &&"
			"echo private | tee /dev/lcd0 /sys/class/textlcd/lcd0/shutdown_text"));
	EXPECT_STATUS(DONE, "lcdctl report");
	EXPECT_IN_OUTPUT("kernel=6.12");
	EXPECT_IN_OUTPUT("board=Raspberry Pi 3");
	EXPECT_IN_OUTPUT(CONFIG ":3: " I2C_LINE);
	EXPECT_IN_OUTPUT("[lcd0]\ndevice=1-0027\ni2c_id=lcd2004\n"
			 "i2c_adapter=3f804000.i2c\nrows=4\n");
	EXPECT_IN_OUTPUT("count.errors=0\n");
	EXPECT_NOT_IN_OUTPUT("private");
	EXPECT_NOT_IN_OUTPUT("1234abcd");
	EXPECT_NOT_IN_OUTPUT("deadbeef");
	EXPECT_SHOWN(lcd, "private|||");
	EXPECT_STATUS(DONE, "lcdctl report | grep -x driver_version=$(lcdctl -V | cut -d' ' -f2)");
}

TEST_HARNESS_MAIN
