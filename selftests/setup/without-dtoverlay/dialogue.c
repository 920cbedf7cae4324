// SPDX-License-Identifier: GPL-2.0
/* The dialogue of "lcdctl setup", on a Pi without the dtoverlay command. */

#include "setup/bare.h"

#define SETUP_BACKPACK	"lcdctl setup --address 0x27 --kind pcf8574 "
#define UDEV_RULES	"/etc/udev/rules.d/90-textlcd-displays.rules"
#define SYMBOLS		"/sys/firmware/devicetree/base/__symbols__"
/* "echo " TO_BUS_DRIVER "bind" switches the Pi's I2C bus on, and "unbind" switches it off. */
#define TO_BUS_DRIVER	"3f804000.i2c > /sys/bus/platform/drivers/panel-sim-i2c/"

TEST_F(bare, setup_shows_the_pattern_and_saves_a_line)
{
	struct display *lcd = plug_at("i2c.20x4", 0x3f);

	shell("rmmod textlcd i2c_dev");
	EXPECT_STATUS(DONE, "printf '\\n3f\\n\\n20x4\\nblank\\ntext\\ny\\n' | lcdctl setup");
	EXPECT_IN_OUTPUT("will send data to it.\n  0x3f  a device answers\nAddress: ");
	EXPECT_IN_OUTPUT("contrast screw");
	EXPECT_SHOWN(lcd, PATTERN_20X4);
	EXPECT_STREQ(INITIAL_CONFIG
		     "dtoverlay=textlcd-i2c,addr=0x3f,display_width=20,display_height=4\n",
		     read_file(CONFIG));
	EXPECT_STREQ(INITIAL_CONFIG, read_file(CONFIG ".lcdctl-backup"));

	EXPECT_STATUS(DONE, "echo hello > /dev/lcd0");
	EXPECT_SHOWN(lcd, "hello|||");
}

TEST_F(bare, a_second_run_adds_no_line_and_no_display)
{
	struct display *lcd = plug_at("i2c.16x2", 0x27);

	for (int run = 0; run < 2; run++)
		EXPECT_STATUS(DONE, SETUP_BACKPACK "--size 16x2 --seen text --save yes");
	EXPECT_IN_OUTPUT(CONFIG ":2 already has these settings");
	EXPECT_STREQ(INITIAL_CONFIG "dtoverlay=textlcd-i2c,addr=0x27\n", read_file(CONFIG));
	EXPECT_STREQ(INITIAL_CONFIG, read_file(CONFIG ".lcdctl-backup"));
	EXPECT_SHOWN(lcd, PATTERN_16X2);
	EXPECT_STATUS(DONE, "test \"$(ls /sys/class/textlcd)\" = lcd0");
}

TEST_F(bare, the_summary_says_what_the_user_still_has_to_do)
{
	plug_at("i2c.16x2", 0x27);
	EXPECT_STATUS(DONE, SETUP_BACKPACK "--size 16x2 --seen text --save yes");
	EXPECT_IN_OUTPUT("nothing more is needed");

	save_file(CONFIG, "# See /etc/default/raspi-firmware-custom\n");
	EXPECT_STATUS(DONE, SETUP_BACKPACK "--size 16x2 --seen text --save yes");
	EXPECT_IN_OUTPUT("Still to do: Debian rewrites config.txt");
	EXPECT_NOT_IN_OUTPUT("nothing more");

	unlink("/boot/firmware/overlays/textlcd-i2c.dtbo");
	EXPECT_STATUS(DONE, SETUP_BACKPACK "--size 16x2 --seen text --save yes");
	EXPECT_IN_OUTPUT("Still to do: The overlay file");
}

TEST_F(bare, no_i2c_data_is_transferred_before_the_user_agrees)
{
	struct display *lcd = plug_at("aip100.16x2", 0x3e);

	EXPECT_STATUS(BAD_INPUT, "lcdctl setup --wiring i2c");
	EXPECT_IN_OUTPUT("0x3e  a device answers");
	EXPECT_IN_OUTPUT("a script can answer with --address");
	EXPECT_STATUS(BAD_INPUT, "lcdctl setup --address 3e");
	EXPECT_IN_OUTPUT("  grove-rgb-v4   Grove RGB up to v4; backlight not found at 0x62\n");
	EXPECT_IN_OUTPUT("backlight not found at 0x30\n");
	EXPECT_IN_OUTPUT("  aqm0802");
	EXPECT_NOT_IN_OUTPUT("adafruit");
	EXPECT_NOT_IN_OUTPUT("us2066");
	EXPECT_STATUS(BAD_INPUT, "lcdctl setup --address 3e --kind waveshare --light yes");
	EXPECT_IN_OUTPUT("its backlight at 0x6b, which does not answer");

	EXPECT_STATUS(BAD_INPUT, "lcdctl setup --bus 8");
	EXPECT_IN_OUTPUT("0x3e  unknown");
	EXPECT_NOT_IN_OUTPUT("0x27");
	EXPECT_EQ(0, counts(lcd)->i2c_bytes);
}

TEST_F(bare, a_backlight_chip_is_not_written_without_permission_or_while_in_use)
{
	struct display *lcd = plug_at("aip100.16x2.grove-rgb-v4", 0x3e);

	EXPECT_STATUS(BAD_INPUT, "lcdctl setup --address 3e --kind grove-rgb-v4");
	EXPECT_IN_OUTPUT("--light");
	EXPECT_STATUS(FAILED, "lcdctl setup --address 3e --kind grove-rgb-v4 --light no");

	EXPECT_STATUS(DONE, "echo dummy 0x62 > /sys/bus/i2c/devices/i2c-1/new_device");
	EXPECT_STATUS(BAD_INPUT, "lcdctl setup --address 3e --kind grove-rgb-v4 --light yes");
	EXPECT_IN_OUTPUT("in use by the driver dummy");
	EXPECT_EQ(0, counts(lcd)->i2c_bytes);
}

TEST_F(bare, each_value_of_kind_makes_its_display_show_the_pattern)
{
	static const struct {
		const char *kind;
		const char *panel;
		int address;
		bool has_backlight_chip;
	} kinds[] = {
		{ "adafruit", "mcp100.16x2", 0x20 },
		{ "ws0010", "ws100.16x2", 0x27 },
		{ "grove", "aip100.16x2", 0x3e },
		{ "grove-rgb-v4", "aip100.16x2.grove-rgb-v4", 0x3e, true },
		{ "grove-rgb-v5", "aip100.16x2.grove-rgb-v5", 0x3e, true },
		{ "waveshare", "aip100.16x2.waveshare", 0x3e, true },
		{ "waveshare-rgb", "aip100.16x2.waveshare-rgb", 0x3e, true },
		{ "dfrobot-rgb", "aip100.16x2.dfrobot-rgb", 0x3e, true },
		{ "dfrobot", "aip100.16x2.dfrobot", 0x3e, true },
		{ "dfrobot-v1.1", "aip100.16x2.dfrobot-v1.1", 0x3e, true },
		{ "dfrobot-rgb-v2", "aip100.16x2.dfrobot-rgb-v2", 0x3e, true },
		{ "st7036", "st36-100.16x2", 0x3c },
		{ "rw1063", "rw100.16x2", 0x3c },
		{ "aqm1602", "st100.16x2", 0x3e },
		{ "so1602a", "us100.16x2", 0x3d },
	};
	char command[160];

	for (int i = 0; i < ARRAY_SIZE(kinds); i++) {
		struct display *lcd = plug_at(kinds[i].panel, kinds[i].address);

		sprintf(command, "lcdctl setup --address %x --kind %s --light yes --volts 3.3 "
			"--size 16x2 --seen text --save no", kinds[i].address, kinds[i].kind);
		for (int run = 0; run < 2; run++)
			EXPECT_STATUS(DONE, command);
		EXPECT_SHOWN(lcd, PATTERN_16X2) TH_LOG("%s", command);
		if (kinds[i].has_backlight_chip)
			EXPECT_STRNE("0 0 0", backlight_rgb(lcd));
		EXPECT_STREQ("", detach_all());
	}
}

TEST_F(bare, an_address_that_another_driver_uses_gets_no_transfer)
{
	struct display *lcd = plug_at("i2c.16x2", 0x27);

	EXPECT_STATUS(DONE, "echo dummy 0x27 > /sys/bus/i2c/devices/i2c-1/new_device");
	EXPECT_STATUS(NO_DISPLAY, "lcdctl setup --wiring i2c");
	EXPECT_IN_OUTPUT("0x27  in use by the driver dummy");
	EXPECT_STATUS(BAD_INPUT, SETUP_BACKPACK "--size 16x2 --seen text --save yes");
	EXPECT_IN_OUTPUT("in use by the driver dummy");
	EXPECT_EQ(0, counts(lcd)->transfers);
}

TEST_F(bare, a_display_that_needs_an_overlay_gets_its_line_printed)
{
	struct display *lcd = plug_at("st100.8x2.5v", 0x3e);

	EXPECT_STATUS(DONE,
		      "lcdctl setup --address 3e --kind aqm0802 --volts 5 --size 8x2 --save no");
	EXPECT_IN_OUTPUT("cannot be tested before a reboot");
	EXPECT_IN_OUTPUT("\ndtoverlay=textlcd-i2c,board=aqm0802,addr=0x3e,volts=5\n");
	EXPECT_EQ(0, counts(lcd)->i2c_bytes);

	plug_at("board.16x2.nhd-0216aw", 0x3c);
	EXPECT_STATUS(DONE, "lcdctl setup --address 3c --kind nhd-0216aw --size 16x2 --save no");
	EXPECT_STREQ("", detach_all());

	plug_at("i2c.24x2", 0x27);
	EXPECT_STATUS(DONE, "printf 'boxes\\nmjkdz\\n' | " SETUP_BACKPACK "--size 24x2 --save no");
	EXPECT_IN_OUTPUT("treats the display as 16x2");
	EXPECT_IN_OUTPUT("addr=0x27,display_width=24,display_height=2,layout=mjkdz\n");
	EXPECT_NOT_IN_OUTPUT("echo hello");
	EXPECT_DISPLAYS("");
	EXPECT_STREQ(INITIAL_CONFIG, read_file(CONFIG));
}

TEST_F(bare, invalid_answers_and_failed_tests_leave_config_txt_unchanged)
{
	plug_at("i2c.16x2", 0x27);
	EXPECT_STATUS(BAD_INPUT, "lcdctl setup --address 0x50");
	EXPECT_STATUS(BAD_INPUT, "lcdctl setup --address 0x26");
	EXPECT_IN_OUTPUT("nothing answers at that address");
	EXPECT_STATUS(BAD_INPUT, "lcdctl setup --bus 99");
	EXPECT_STATUS(BAD_INPUT, "lcdctl setup --address 0x27 --kind grove");
	EXPECT_IN_OUTPUT("one of pcf8574, ws0010, adafruit\n");
	EXPECT_STATUS(BAD_INPUT, SETUP_BACKPACK "--size 40x4 --seen text --save yes");
	EXPECT_STATUS(BAD_INPUT, SETUP_BACKPACK "--size 16x2 --layout 'mjkdz,x' --save yes");
	EXPECT_STATUS(BAD_INPUT, "lcdctl setup --pins 1,2,3,4,5,5 --size 16x2 --save yes");
	EXPECT_STATUS(WIRING_FAULT, SETUP_BACKPACK "--size 16x2 --seen blank --save yes");
	EXPECT_STATUS(WIRING_FAULT,
		      SETUP_BACKPACK "--size 16x2 --seen garbage --layout usual --save yes");
	EXPECT_STREQ(INITIAL_CONFIG, read_file(CONFIG));
}

TEST_F(bare, an_interrupted_or_failed_setup_removes_its_i2c_device)
{
	plug_at("i2c.16x2", 0x23);
	plug_at("i2c.16x2", 0x27);
	EXPECT_DIALOGUE(WIRING_FAULT, "\n23\n\n\ngarbage\nusual\n");
	EXPECT_DISPLAYS("");
	EXPECT_DIALOGUE(FAILED, "\n23\n\n\nblank\nblank\nquit\n");
	EXPECT_DISPLAYS("");
	EXPECT_DIALOGUE(BAD_INPUT, "\n23\n\n\ntext\n\4");
	EXPECT_DISPLAYS("");
	EXPECT_EQ(-SIGINT, interrupt_setup("\n23\n\n\n"));
	EXPECT_DISPLAYS("");
	EXPECT_NE(0, access("/sys/bus/i2c/devices/1-0023", F_OK));
	EXPECT_STREQ(INITIAL_CONFIG, read_file(CONFIG));
}

TEST_F(bare, quitting_a_second_run_restores_the_size_from_the_first)
{
	struct display *lcd = plug_at("i2c.20x4", 0x27);

	EXPECT_STATUS(DONE, SETUP_BACKPACK "--size 20x4 --seen text --save no");
	EXPECT_IN_OUTPUT("works until the next reboot");
	EXPECT_DIALOGUE(FAILED, "\n27\n\n16x2\nquit\n");
	EXPECT_IN_OUTPUT("[20x4]");
	EXPECT_STATUS(DONE, "printf 'a\\nb\\nc\\nd' > /dev/lcd0");
	EXPECT_SHOWN(lcd, "a|b|c|d");
}

TEST_F(bare, common_spellings_of_answers_are_accepted)
{
	static const char *const sizes[] = {
		"20 x 4", "20*4", "20×4", "20\3274", "2004", "20X4",
	};
	struct display *lcd = plug_at("i2c.20x4", 0x27);

	for (int i = 0; i < ARRAY_SIZE(sizes); i++) {
		setenv("SIZE", sizes[i], 1);
		EXPECT_STATUS(DONE, "lcdctl setup --wiring I2C --address 0X27 --kind PCF8574"
				    "  --size \"$SIZE\" --seen Text --save No");
		EXPECT_IN_OUTPUT("display_width=20,display_height=4\n");
	}
	EXPECT_SHOWN(lcd, PATTERN_20X4);

	EXPECT_DIALOGUE(DONE, "\xef\xbb\xbfGPIO\n1602\nGPIO25, gpio 24, BCM23 17 18 22\nno\n");
	EXPECT_IN_OUTPUT("pin_rs=25,pin_en=24,pin_d4=23,pin_d5=17,pin_d6=18,pin_d7=22\n");
	plug_at("st100.16x2", 0x3e);
	EXPECT_DIALOGUE(DONE, "I2C\n3E\nAQM1602\n3.3V\n\nText\nno\n");
	EXPECT_IN_OUTPUT("board=aqm1602,addr=0x3e\n");
}

TEST_F(bare, enter_and_yes_are_enough_for_the_common_display)
{
	static const char *const dialogues[] = {
		"\n\n\n\nyes\nno\n", "\n\n\n\nOK\nno\n", "backpack\n\nbackpack\n\ny\nok\n",
	};
	struct display *lcd = plug_at("i2c.16x2", 0x27);

	EXPECT_STATUS(BAD_INPUT, "echo | lcdctl setup --wiring i2c");
	for (int i = 0; i < ARRAY_SIZE(dialogues); i++) {
		EXPECT_DIALOGUE(DONE, dialogues[i]);
		EXPECT_IN_OUTPUT("Address: [0x27] ");
		EXPECT_NOT_IN_OUTPUT("Try again");
		EXPECT_SHOWN(lcd, PATTERN_16X2);
	}
	EXPECT_STREQ(INITIAL_CONFIG "dtoverlay=textlcd-i2c,addr=0x27\n", read_file(CONFIG));
}

TEST_F(bare, the_manual_shows_the_real_dialogue)
{
	plug_at("i2c.16x2", 0x27);
	type_answers("\n\n\n\ntext\nyes\n");
	/*
	 * Print each line of the output that the manual lacks. Lines are compared one by one,
	 * because the manual also shows the typed answers, which are not in the output.
	 */
	shell("lcdctl setup < $TERMINAL | sed 's/(yes, no) /&\\n/; s/ *$//' |"
	      "tee /tmp/lines | while IFS= read -r line; do"
	      "  grep -qF -- \"$line\" /setup.rst || echo \"$line\"; done");
	EXPECT_STREQ("", last_output);
	EXPECT_STATUS(DONE, "grep 'The display is ready' /tmp/lines");
}

TEST_F(bare, no_default_address_is_offered_if_two_devices_answer)
{
	plug_at("i2c.16x2", 0x23);
	plug_at("i2c.16x2", 0x27);
	EXPECT_DIALOGUE(FAILED, "\n\nquit\n");
	EXPECT_IN_OUTPUT("Address: Try again");
}

TEST_F(bare, quit_is_accepted_at_every_question)
{
	static const char *const dialogues[] = {
		"quit\n", "\nQuit\n", "\n\nq\n", "\n\n\nexit\n", "\n\n\n\nboxes\nquit\n",
		"\n\n\n\ntext\nquit\n", "gpio\n\nquit\n",
	};

	plug_at("i2c.16x2", 0x27);
	for (int i = 0; i < ARRAY_SIZE(dialogues); i++) {
		EXPECT_DIALOGUE(FAILED, dialogues[i]);
		EXPECT_IN_OUTPUT("stopped at your request");
		EXPECT_DISPLAYS("");
	}
	EXPECT_STATUS(FAILED, SETUP_BACKPACK "--size 16x2 --seen quit --save yes");
	EXPECT_STREQ(INITIAL_CONFIG, read_file(CONFIG));
}

TEST_F(bare, setup_suggests_gpio_if_nothing_answers_on_i2c)
{
	plug_at("header.16x2", 0);
	EXPECT_DIALOGUE(NO_DISPLAY, "i2c\n");
	EXPECT_IN_OUTPUT("answer 'gpio'");
}

TEST_F(bare, a_wrong_size_shows_the_word_size_and_can_be_corrected)
{
	struct display *lcd = plug_at("i2c.20x4", 0x27);
	pid_t setup = start_setup_until_pattern("\n\n\n\n");

	EXPECT_SHOWN(lcd, "0ABCDEFGHIJKLMN>SIZE|1abcdefghijklmn>SIZE|"
			  " SIZE SIZE SIZE SIZE| SIZE SIZE SIZE SIZE");
	stop_command(setup);
	EXPECT_STATUS(WIRING_FAULT, SETUP_BACKPACK "--size 16x2 --seen size --save yes");
	EXPECT_STREQ(INITIAL_CONFIG, read_file(CONFIG));

	EXPECT_DIALOGUE(DONE, "\n\n\n\nsize\n20x2\nsize\n20x4\ntext\nyes\n");
	EXPECT_SHOWN(lcd, PATTERN_20X4);
	EXPECT_STREQ(INITIAL_CONFIG
		     "dtoverlay=textlcd-i2c,addr=0x27,display_width=20,display_height=4\n",
		     read_file(CONFIG));
}

/* The device trees of Debian 12's own kernel have no symbols. */
TEST_F(bare, setup_saves_a_udev_rule_if_the_device_tree_has_no_symbols)
{
	struct display *lcd = plug_at("i2c.16x2", 0x27);

	ASSERT_OK(shell("mkdir -p /etc/udev/rules.d; mount -t tmpfs no " SYMBOLS));
	EXPECT_STATUS(NO_DISPLAY, "lcdctl check");
	EXPECT_IN_OUTPUT("has no symbols");
	EXPECT_STATUS(UNSUPPORTED, "lcdctl setup --wiring gpio");
	EXPECT_IN_OUTPUT("has no symbols");
	EXPECT_STATUS(DONE, SETUP_BACKPACK "--size 16x2 --seen text --save yes");
	EXPECT_SHOWN(lcd, PATTERN_16X2);
	EXPECT_STATUS(DONE, "grep '3f804000.i2c.*lcd1602 0x27' " UDEV_RULES);
	EXPECT_STREQ(INITIAL_CONFIG, read_file(CONFIG));
	EXPECT_OK(shell("umount " SYMBOLS));
}

TEST_F(bare, setup_switches_the_i2c_bus_on_or_says_how_to)
{
	struct display *lcd = plug_at("i2c.16x2", 0x27);

	ASSERT_OK(shell("echo " TO_BUS_DRIVER "unbind"));
	EXPECT_STATUS(NO_DISPLAY, SETUP_BACKPACK);
	EXPECT_IN_OUTPUT("Add dtparam=i2c_arm=on");

	/* Fake both commands, because Debian's kernel cannot change its device tree at run time. */
	save_file("/bin/dtparam",
		  "#!/bin/sh\n[ \"$3\" = i2c_arm=on ] && echo " TO_BUS_DRIVER "bind\n");
	save_file("/bin/dtoverlay",
		  "#!/bin/sh\n[ \"$3 $4\" = '-r dtparam' ] && echo " TO_BUS_DRIVER "unbind\n");
	EXPECT_STATUS(BAD_INPUT, "lcdctl setup --address 26");
	EXPECT_NE(0, access("/sys/bus/i2c/devices/i2c-1", F_OK));

	EXPECT_STATUS(DONE, SETUP_BACKPACK "--size 16x2 --seen text --save no");
	EXPECT_IN_OUTPUT("its line in config.txt keeps I2C on after a reboot");
	EXPECT_SHOWN(lcd, PATTERN_16X2);

	/* Another program opens the bus, and keeps it open until set-up has ended. */
	ASSERT_OK(shell("echo " TO_BUS_DRIVER "unbind"));
	EXPECT_STATUS(FAILED, "{ until [ -e /dev/i2c-1 ]; do sleep 0.1; done; exec 3< /dev/i2c-1\n"
			      "  echo quit; for i in $(seq 50); do pidof lcdctl >&2 || break\n"
			      "  sleep 0.2; done; } | lcdctl setup --wiring i2c");
	EXPECT_IN_OUTPUT("I2C stays on");
	EXPECT_OK(access("/dev/i2c-1", F_OK));
	shell("rm /bin/dtparam /bin/dtoverlay");
}

TEST_F(bare, a_display_on_another_bus_is_saved_with_i2c_path)
{
	plug_at("i2c.16x2", 0x27);
	EXPECT_STATUS(DONE, SETUP_BACKPACK "--bus /dev/i2c-7 --size 16x2 --seen text --save yes");
	EXPECT_STREQ(INITIAL_CONFIG "dtoverlay=textlcd-i2c,addr=0x27,i2c-path=/second-bus\n",
		     read_file(CONFIG));
}

#define RULE(id)	"ACTION==\"add\", SUBSYSTEM==\"i2c\", KERNELS==\"second-bus\", "	\
			"ATTR{name}==\"second-bus\", ATTR{new_device}=\"" id " 0x27\"\n"

TEST_F(bare, without_config_txt_a_udev_rule_is_saved)
{
	plug_at("i2c.20x4", 0x27);
	ASSERT_OK(shell("rm -r /boot; mkdir -p /etc/udev/rules.d; printf '# mine' > " UDEV_RULES));
	for (int run = 0; run < 2; run++)
		EXPECT_STATUS(DONE, SETUP_BACKPACK "--bus 7 --size 16x2 --seen text --save yes");
	EXPECT_STREQ("# mine\n" RULE("lcd1602"), read_file(UDEV_RULES));

	ASSERT_OK(shell("echo '# later' >> " UDEV_RULES));
	EXPECT_STATUS(DONE, SETUP_BACKPACK "--bus 7 --size 20x4 --seen text --save yes");
	EXPECT_STATUS(UNSUPPORTED, SETUP_BACKPACK "--bus 7 --size 24x2 --seen text --save yes");
	EXPECT_IN_OUTPUT("the size 24x2 needs an overlay");
	EXPECT_IN_OUTPUT("no usable config.txt");
	EXPECT_STREQ("# mine\n" RULE("lcd2004") "# later\n", read_file(UDEV_RULES));

	plug_at("plate.16x2", 0x20);
	EXPECT_STATUS(UNSUPPORTED,
		      "lcdctl setup --bus 1 --address 20 --kind plate --size 16x2 --save yes");
	EXPECT_IN_OUTPUT("Adafruit's plate needs an overlay");
}

TEST_HARNESS_MAIN
