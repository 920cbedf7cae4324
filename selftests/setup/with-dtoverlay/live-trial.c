// SPDX-License-Identifier: GPL-2.0
/* "lcdctl setup" on a system with the dtoverlay command, where it tests the line before saving. */

#include <linux/gpio.h>

#include "setup/bare.h"

#define OVERLAY_STACK	"/sys/kernel/debug/overlay-stack"
#define SETUP_BACKPACK	"lcdctl setup --address 27 --kind pcf8574 "
#define DEFAULT_PINS	"pin_rs=20,pin_en=21,pin_d4=6,pin_d5=13,pin_d6=19,pin_d7=26"

/* Removes every overlay, including those that imitate the firmware's, and unloads the driver. */
static void remove_overlays_and_driver(void)
{
	shell("dtoverlay -d /overlays -R; rmmod textlcd;"
	      "while printf - > " OVERLAY_STACK "; do :; done;"
	      "rmdir /sys/kernel/config/device-tree/overlays/*");
}

/*
 * Imitates a reboot by applying the lines of config.txt. They are applied last line first, because
 * the firmware puts the last overlay's node first, and the kernel probes in that order. Setting
 * the clock forward and the file's date back makes config.txt look older than the boot.
 */
static void reboot(void)
{
	remove_overlays_and_driver();
	if (shell("set -e; date -s 2030-01-01; touch -d 2020-01-01 " CONFIG "\n"
		  "awk '/^dtoverlay=/ { n++ }"
		  "  n && /^dt/ { sub(/^[a-z]*=/, \"\"); all[n] = all[n] \" \" $0 }"
		  "  END { while (n) print all[n--] }' " CONFIG " | tr , ' ' |"
		  "while read -r line; do dtoverlay -d /overlays -F $line; done\n"
		  "insmod /modules/textlcd.ko"))
		errx(1, "%s", last_output);
}

static void boot_with_config(const char *config)
{
	save_file(CONFIG, config);
	reboot();
}

/* Saves @config, but boots with the overlay @name from rig/dtoverlay/ instead of its lines. */
static void boot_with_overlay(const char *config, const char *name)
{
	setenv("OVERLAY", name, 1);
	save_file(CONFIG, config);
	if (shell("dd bs=64k if=/overlays/$OVERLAY.dtbo of=" OVERLAY_STACK))
		errx(1, "%s", last_output);
}

FIXTURE(raspberry_pi_os) {
};

FIXTURE_SETUP(raspberry_pi_os)
{
	install_boot_partition();
	shell("cp /overlays/textlcd*.dtbo /boot/firmware/overlays; insmod /modules/textlcd.ko");
}

FIXTURE_TEARDOWN(raspberry_pi_os)
{
	remove_overlays_and_driver();
	EXPECT_STREQ("", detach_all());
}

/* Writes the display's own name to /dev/@name. The panel must show that name, and then @rest. */
#define EXPECT_ECHO(lcd, name, rest) do {			\
	EXPECT_STATUS(DONE, "echo " name " > /dev/" name);	\
	EXPECT_SHOWN(lcd, name rest);				\
} while (0)

/* Checks the overlays and parameters that "dtoverlay -l" lists. */
#define EXPECT_APPLIED(list) do {						\
	shell("dtoverlay -d /overlays -l | sed 1d | cut -d: -f2 | xargs");	\
	EXPECT_STREQ(list "\n", last_output);						\
} while (0)

TEST_F(raspberry_pi_os, a_gpio_display_works_without_a_reboot)
{
	struct display *lcd = plug_at("header.20x4", 0);

	EXPECT_DIALOGUE(DONE, "gpio\n20x4\n\nyes\ntext\nyes\n");
	EXPECT_IN_OUTPUT("GPIO 6, 13, 19, 20, 21, 26 will be driven");
	EXPECT_IN_OUTPUT("nothing more is needed. Try:\n  echo hello | sudo tee /dev/lcd0\n");
	EXPECT_SHOWN(lcd, PATTERN_20X4);
	EXPECT_ECHO(lcd, "lcd0", "|||");
	EXPECT_STREQ(INITIAL_CONFIG "dtoverlay=textlcd," DEFAULT_PINS ",display_width=20\n"
		     "dtparam=display_height=4\n", read_file(CONFIG));

	EXPECT_DIALOGUE(DONE, "\n\n\nyes\ntext\n");
	EXPECT_IN_OUTPUT("already has these settings");
	EXPECT_SHOWN(lcd, PATTERN_20X4);

	reboot();
	EXPECT_DIALOGUE(DONE, "\n\n\nno\n");
	EXPECT_IN_OUTPUT("nothing more is needed");
}

TEST_F(raspberry_pi_os, no_pin_is_driven_without_permission_or_while_in_use)
{
	plug_at("header.16x2", 0);
	EXPECT_DIALOGUE(DONE, "gpio\n\n\nno\nno\n");
	EXPECT_STATUS(DONE, "lcdctl setup --pins 20,21,6,13,19,26 --size 16x2 --save no");
	EXPECT_APPLIED("");

	EXPECT_DIALOGUE(BAD_INPUT, "gpio\n\n2,21,6,13,19,26\n");
	EXPECT_IN_OUTPUT("GPIO 2 is in use by 3f804000.i2c");
	ASSERT_OK(shell("dtoverlay textlcd"));
	EXPECT_STATUS(BAD_INPUT, "lcdctl setup --pins 25,24,6,17,18,22 --size 16x2 --drive yes");
	EXPECT_IN_OUTPUT("GPIO 6 is in use by");
	EXPECT_APPLIED("textlcd");
}

/* Requests a GPIO pin, as another program would, and returns the descriptor that holds the pin. */
static int request_pin(int pin, unsigned int flags)
{
	struct gpio_v2_line_request request = {
		.offsets = { pin }, .num_lines = 1, .consumer = "doorbell", .config.flags = flags,
	};
	int chip = open("/dev/gpiochip0", O_RDONLY);

	if (ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request))
		err(1, "GPIO %d", pin);
	close(chip);

	return request.fd;
}

/* Checks the pin controller's registers. A pin is "in" (input), or "lo" or "hi" (output). */
#define EXPECT_PINS(numbers, states) do {						\
	shell("for pin in " numbers "; do sed -n -e \"/^pin $pin /!d\""			\
	      "  -e 's/.*gpio_in.*/in/p' -e 's/.*gpio_out in \\(..\\).*/\\1/p'"		\
	      "  /sys/kernel/debug/pinctrl/*.gpio*/pins; done | xargs | tr ' ' ,");	\
	EXPECT_STREQ(states "\n", last_output);						\
} while (0)

TEST_F(raspberry_pi_os, quitting_or_killing_setup_restores_the_gpio_pins)
{
	pid_t setup;

	close(request_pin(22, GPIO_V2_LINE_FLAG_OUTPUT | GPIO_V2_LINE_FLAG_ACTIVE_LOW));
	close(request_pin(23, GPIO_V2_LINE_FLAG_OUTPUT));
	EXPECT_PINS("23 22 24 17 27 4", "lo,hi,in,in,in,in");
	EXPECT_DIALOGUE(FAILED, "gpio\n\n23,22,24,17,27,4\nyes\nquit\n");
	EXPECT_PINS("23 22 24 17 27 4", "lo,hi,in,in,in,in");

	setup = start_setup_until_pattern("gpio\n\n23,22,24,17,27,4\nyes\n");
	EXPECT_PINS("22", "lo");
	EXPECT_EQ(-SIGTERM, stop_command(setup));
	EXPECT_PINS("23 22 24 17 27 4", "lo,hi,in,in,in,in");
}

TEST_F(raspberry_pi_os, check_names_a_busy_pin_and_its_user)
{
	int doorbell = request_pin(6, GPIO_V2_LINE_FLAG_INPUT);

	ASSERT_OK(shell("dtoverlay textlcd"));
	EXPECT_STATUS(NO_DISPLAY, "lcdctl check");
	EXPECT_IN_OUTPUT("cannot get its pins.\nGPIO 6 is in use by 'doorbell'.\nFree");
	close(doorbell);
}

TEST_F(raspberry_pi_os, setup_asks_for_a_reboot_if_it_cannot_rebind_another_display)
{
	plug_at("i2c.16x2", 0x27);
	plug_at("i2c.16x2", 0x26);
	ASSERT_OK(shell("dtoverlay textlcd-i2c; dtoverlay textlcd-i2c addr=0x26;"
			"mount --bind /dev/full /sys/bus/i2c/drivers/textlcd/bind"));
	EXPECT_DIALOGUE(FAILED, "\n27\n\n20x2\n");
	EXPECT_IN_OUTPUT("reboot to restore lcd1, because its device 1-0026 did not restart");
	EXPECT_OK(shell("umount /sys/bus/i2c/drivers/textlcd/bind"));
}

TEST_F(raspberry_pi_os, answering_boxes_tries_the_mjkdz_layout_and_saves_it)
{
	struct display *lcd = plug_at("mjkdz.20x4", 0x20);

	EXPECT_DIALOGUE(DONE, "\n20\n\n20x4\nboxes\n\ntext\nyes\n");
	EXPECT_IN_OUTPUT("nothing more is needed");
	EXPECT_SHOWN(lcd, PATTERN_20X4);
	/* Ignore the timing violations of the first try, which used the wrong layout. */
	discard_violations(lcd);
	EXPECT_ECHO(lcd, "lcd0", "|||");
	EXPECT_APPLIED("textlcd-i2c addr=0x20 display_width=20 display_height=4 layout=mjkdz");

	for (int run = 0; run < 2; run++) {
		EXPECT_DIALOGUE(DONE, "\n\n\n\ntext\n");
		EXPECT_SHOWN(lcd, PATTERN_20X4);
		EXPECT_STREQ(INITIAL_CONFIG "dtoverlay=textlcd-i2c,addr=0x20,display_width=20,"
			     "display_height=4,layout=mjkdz\n", read_file(CONFIG));
		reboot();
	}
}

TEST_F(raspberry_pi_os, two_displays_keep_their_lcd_numbers_after_a_reboot)
{
	struct display *first = plug_at("i2c.16x2", 0x27), *second = plug_at("i2c.16x2", 0x26);

	EXPECT_DIALOGUE(DONE, "\n27\n\n\ntext\nyes\n");
	EXPECT_DIALOGUE(DONE, "\n26\n\n\ntext\nyes\n");
	EXPECT_STREQ(INITIAL_CONFIG "dtoverlay=textlcd-i2c,addr=0x27,lcd0\n"
		     "dtoverlay=textlcd-i2c,addr=0x26,lcd1\n", read_file(CONFIG));
	EXPECT_DISPLAYS("lcd0 1-0027 lcd1 1-0026");

	/* When dtoverlay removes the first overlay, it applies the second again. */
	EXPECT_DIALOGUE(FAILED, "\n27\n\n20x2\nquit\n");
	EXPECT_DISPLAYS("lcd0 1-0027 lcd1 1-0026");

	reboot();
	EXPECT_ECHO(first, "lcd0", "|");
	EXPECT_ECHO(second, "lcd1", "|");

	/* Confirm that the numbers swap without lcdN; otherwise the checks above prove nothing. */
	boot_with_config("dtoverlay=textlcd-i2c,addr=0x27\ndtoverlay=textlcd-i2c,addr=0x26\n");
	EXPECT_DISPLAYS("lcd0 1-0026 lcd1 1-0027");
}

TEST_F(raspberry_pi_os, displays_that_need_an_overlay_work_without_a_reboot)
{
	struct display *lcd = plug_at("st100.8x2.5v", 0x3e);

	EXPECT_STATUS(DONE,
		      "lcdctl setup --address 3e --kind aqm0802 --volts 5 --size 8x2 --save no");
	EXPECT_SHOWN(lcd, "0ABCDEF>|1abcdef>");

	lcd = plug_at("i2c.24x2", 0x27);
	EXPECT_STATUS(DONE, SETUP_BACKPACK "--bus 7 --size 24x2 --seen text --save no");
	EXPECT_SHOWN(lcd, "0ABCDEFGHIJKLMNOPQRSTUV>|1abcdefghijklmnopqrstuv>");
	EXPECT_DISPLAYS("lcd0 1-003e lcd1 7-0027");

	lcd = plug_at("header.40x4", 0);
	EXPECT_STATUS(DONE, "lcdctl setup --pins 20,21,6,13,19,26,16 --size 40x4 --drive yes"
			    "  --seen text --save no; printf 'a\\nb\\nc\\nd' > /dev/lcd2");
	EXPECT_SHOWN(lcd, "a|b|c|d");
}

TEST_F(raspberry_pi_os, the_adafruit_plate_works_without_a_reboot)
{
	struct display *lcd = plug_at("plate.16x2", 0x20);

	EXPECT_DIALOGUE(DONE, "\n20\nplate\ntext\nyes\n");
	EXPECT_SHOWN(lcd, PATTERN_16X2);
	EXPECT_DIALOGUE(DONE, "\n\n\ntext\n");
	EXPECT_STREQ(INITIAL_CONFIG "dtoverlay=textlcd-plate\n", read_file(CONFIG));
	EXPECT_ECHO(lcd, "lcd0", "|");
}

TEST_F(raspberry_pi_os, an_interrupted_or_failed_setup_removes_its_overlay)
{
	plug_at("i2c.16x2", 0x23);
	EXPECT_EQ(-SIGINT, interrupt_setup("\n23\n\n\n"));
	EXPECT_APPLIED("");
	EXPECT_DIALOGUE(BAD_INPUT, "\n23\n\n\n\4");
	EXPECT_APPLIED("");

	save_file(CONFIG, "dtoverlay=textlcd-i2c,addr=0x23,rom=none\n");
	EXPECT_DIALOGUE(FAILED, "\n\n\n\n");
	EXPECT_IN_OUTPUT("hit,rom");
	save_file(CONFIG, "dtoverlay=textlcd-i2c,addr=0x23,volts=12\n");
	EXPECT_DIALOGUE(FAILED, "\n\n\n\n");
	EXPECT_IN_OUTPUT("no match for '12'");
	EXPECT_APPLIED("");
}

TEST_F(raspberry_pi_os, the_line_for_an_absent_backpack_is_replaced)
{
	struct display *lcd = plug_at("i2c.20x4", 0x3f);

	boot_with_config("dtoverlay=textlcd-i2c,display_width=20,display_height=4,rom=a02\n");
	/* Add a parameter of the Pi itself that this model lacks. Set-up must not lose it. */
	shell("echo dtparam=nvme >> " CONFIG);
	EXPECT_DIALOGUE(FAILED, "\n3f\nyes\n\n\nquit\n");
	EXPECT_IN_OUTPUT("is for a display at 0x27, where nothing answers");
	EXPECT_DISPLAYS("lcd0 1-0027");

	EXPECT_DIALOGUE(DONE, "\n3f\nyes\n\n\ntext\nyes\n");
	EXPECT_ECHO(lcd, "lcd0", "|||");
	EXPECT_APPLIED("textlcd-i2c addr=0x3f display_width=20 display_height=4 rom=a02");
	EXPECT_STATUS(DONE, "grep ^dtoverlay.*,nvme " CONFIG " && sed -i s/,nvme// " CONFIG);
	reboot();
	EXPECT_DISPLAYS("lcd0 1-003f");
}

TEST_F(raspberry_pi_os, a_backpack_replaces_a_line_for_gpio_pins)
{
	struct display *lcd = plug_at("i2c.16x2", 0x27);

	boot_with_config("dtoverlay=textlcd\ndtparam=pin_bl=18\n");
	EXPECT_DIALOGUE(DONE, "i2c\n27\nyes\n\n\ntext\nyes\n");
	EXPECT_ECHO(lcd, "lcd0", "|");
	EXPECT_STREQ("dtoverlay=textlcd-i2c,addr=0x27\n#dtoverlay=textlcd\n#dtparam=pin_bl=18\n",
		     read_file(CONFIG));
}

TEST_F(raspberry_pi_os, new_pins_replace_the_wrong_pins_of_a_display_from_boot)
{
	static const char *const lines[] = {
		"dtoverlay=textlcd,pin_rs=25\n", "dtoverlay=textlcd,pin_en=5\n",
	};

	for (int i = 0; i < ARRAY_SIZE(lines); i++) {
		struct display *lcd = plug_at("header.16x2", 0);

		boot_with_config(lines[i]);
		/* The second line has another E pin, so set-up also asks to replace that line. */
		EXPECT_DIALOGUE(DONE, i ? "\n\n20,21,6,13,19,26\nyes\nyes\ntext\nyes\n" :
					  "\n\n20,21,6,13,19,26\nyes\ntext\nyes\n");
		EXPECT_ECHO(lcd, "lcd0", "|");
		EXPECT_PINS("25 5", "in,in");
		EXPECT_STATUS(DONE,
			      "test $(grep ^dt " CONFIG ") = dtoverlay=textlcd," DEFAULT_PINS);
		discard_violations(lcd);
		remove_overlays_and_driver();
		detach_all();
	}
}

TEST_F(raspberry_pi_os, changing_the_layout_of_a_backpack_from_boot_needs_a_reboot)
{
	struct display *lcd = plug_at("mjkdz.16x2", 0x27);

	boot_with_config("dtoverlay=textlcd-i2c\n");
	EXPECT_DIALOGUE(DONE, "\n\n\n\nboxes\n\nyes\n");
	EXPECT_IN_OUTPUT("Reboot to finish");
	reboot();
	discard_violations(lcd);
	EXPECT_ECHO(lcd, "lcd0", "|");
}

TEST_F(raspberry_pi_os, setup_asks_for_a_reboot_if_lcd1_is_now_lcd0)
{
	struct display *lcd = plug_at("header.20x4", 0);

	boot_with_config("dtoverlay=textlcd,lcd1\n");
	EXPECT_DIALOGUE(DONE, "\n20x4\n\nyes\ntext\nyes\n");
	EXPECT_IN_OUTPUT("Reboot to make the display /dev/lcd1");
	EXPECT_NOT_IN_OUTPUT("nothing more");
	reboot();
	EXPECT_ECHO(lcd, "lcd1", "|||");
}

TEST_F(raspberry_pi_os, a_reboot_is_needed_once_dtoverlay_has_lost_its_list)
{
	struct display *lcd = plug_at("header.20x4", 0);

	EXPECT_DIALOGUE(DONE, "gpio\n20x2\n\nyes\ntext\nyes\n");
	ASSERT_OK(shell("rm -r /tmp/.dtoverlays"));
	EXPECT_DIALOGUE(DONE, "\n20x4\n\nyes\nyes\n");
	EXPECT_IN_OUTPUT("Reboot to finish");
	EXPECT_ECHO(lcd, "lcd0", "|||");
	reboot();
	EXPECT_STATUS(DONE, "printf 'a\\nb\\nc\\nd' > /dev/lcd0");
	EXPECT_SHOWN(lcd, "a|b|c|d");
}

TEST_F(raspberry_pi_os, lines_for_the_stock_hd44780_overlays_are_converted_to_textlcd)
{
	struct display *lcd = plug_at("header.16x2", 0), *backpack = plug_at("i2c.20x4", 0x27);

	boot_with_overlay("dtoverlay=hd44780-lcd\n"
			  "dtoverlay=hd44780-i2c-lcd,display_width=20,display_height=4\n",
			  "kernels-own");
	EXPECT_DIALOGUE(DONE, "gpio\n\n\nyes\nyes\ntext\nyes\n");
	EXPECT_IN_OUTPUT("uses Linux's hd44780 driver for this display");
	EXPECT_IN_OUTPUT("Reboot to get /dev/lcd back");
	EXPECT_NOT_IN_OUTPUT("nothing more");
	EXPECT_ECHO(lcd, "lcd0", "|");

	EXPECT_DIALOGUE(DONE, "i2c\n\nyes\nno\n\n\nyes\n");
	EXPECT_IN_OUTPUT("0x27  a device answers; it has a line for the overlay hd44780-i2c-lcd");
	EXPECT_IN_OUTPUT("Reboot to finish (sudo reboot). Then try:\n"
			 "  echo hello | sudo tee /dev/lcd1");
	EXPECT_DIALOGUE(DONE, "i2c\n\nno\n\n\n");
	EXPECT_IN_OUTPUT("Reboot to finish");
	reboot();
	EXPECT_OK(access("/dev/lcd", F_OK));
	/* Ignore timing violations by Linux's hd44780 driver, which is too fast for this panel. */
	discard_violations(lcd);
	discard_violations(backpack);
	EXPECT_ECHO(lcd, "lcd0", "|");
	EXPECT_ECHO(backpack, "lcd1", "|||");
}

/* Ubuntu has booted from new/, and then renamed that folder to current/. */
TEST_F(raspberry_pi_os, overlays_are_found_after_ubuntu_renames_its_boot_folder)
{
	struct display *lcd = plug_at("i2c.24x2", 0x27);

	ASSERT_OK(shell("cd /boot/firmware; mkdir current; mv overlays current"));
	boot_with_overlay("os_prefix=current/\n[tryboot]\nos_prefix=new/\n[all]\n", "tryboot");
	EXPECT_STATUS(DONE, SETUP_BACKPACK "--size 24x2 --seen text --save yes");
	EXPECT_NOT_IN_OUTPUT("is missing");
	EXPECT_SHOWN(lcd, "0ABCDEFGHIJKLMNOPQRSTUV>|1abcdefghijklmnopqrstuv>");
	EXPECT_STATUS(DONE, "lcdctl report");
	EXPECT_IN_OUTPUT("/boot/firmware/current/overlays/textlcd-i2c.dtbo is there");
}

TEST_HARNESS_MAIN
