// SPDX-License-Identifier: GPL-2.0
/* How "lcdctl setup" edits the config.txt files that people really have. The model is a Pi 3. */

#include "setup/bare.h"

#define SETUP_GPIO	"lcdctl setup --size 16x2 --pins 25,21,6,13,19,26 --save yes"
#define FULL_LINE	"dtoverlay=textlcd,pin_rs=25,pin_en=21,pin_d4=6,pin_d5=13," \
			"pin_d6=19,pin_d7=26"
#define BOM		"\xef\xbb\xbf"
/* This means the same as FULL_LINE, because the other pins have their default values. */
#define SHORT_LINE	"dtoverlay=textlcd,pin_rs=25"

static const struct {
	const char *before;
	/* NULL if the file must stay unchanged. */
	const char *after;
} files[] = {
	/* The line is appended, with "[all]" and lcdN parameters where they are needed. */
	{ "", FULL_LINE "\n" },
	{ "a=1", "a=1\n" FULL_LINE "\n" },
	{ BOM "# \xe9\r\n[pi4]\r\na=1",
	  BOM "# \xe9\r\n[pi4]\r\na=1\r\n[all]\r\n" FULL_LINE "\r\n" },
	{ "[pi4]\n[all]\n", "[pi4]\n[all]\n" FULL_LINE "\n" },
	{ "#" SHORT_LINE "\n", "#" SHORT_LINE "\n" FULL_LINE "\n" },
	{ "[pi5]\n" SHORT_LINE "\n", "[pi5]\n" SHORT_LINE "\n[all]\n" FULL_LINE "\n" },
	{ "[cm3]\n" SHORT_LINE "\n", "[cm3]\n" SHORT_LINE "\n[all]\n" FULL_LINE "\n" },
	{ "[none]\n[pi3]\n" SHORT_LINE "\n",
	  "[none]\n[pi3]\n" SHORT_LINE "\n[all]\n" FULL_LINE "\n" },
	{ "dtoverlay=textlcd,pin_en=5\n", "dtoverlay=textlcd,pin_en=5,lcd0\n" FULL_LINE ",lcd1\n" },
	{ "dtoverlay=textlcd-i2c # hall\r\n",
	  "dtoverlay=textlcd-i2c # hall\r\ndtparam=lcd0\r\n" FULL_LINE ",lcd1\r\n" },
	{ "dtoverlay=textlcd-i2c,lcd1", "dtoverlay=textlcd-i2c,lcd1\n" FULL_LINE ",lcd0\n" },
	{ "dtoverlay=textlcd-plate\n", "dtoverlay=textlcd-plate\n" FULL_LINE ",lcd1\n" },
	{ SHORT_LINE "\ndtoverlay=textlcd-i2c", SHORT_LINE ",lcd0\ndtoverlay=textlcd-i2c,lcd1" },
	{ "include filter.txt\n", "include filter.txt\n[all]\n" FULL_LINE "\n" },
	{ "[pi4]\ninclude display.txt\n[all]\n",
	  "[pi4]\ninclude display.txt\n[all]\n" FULL_LINE "\n" },

	/* The display is already saved, so nothing changes. */
	{ "include absent.txt\r\ninclude display.txt\r\n" },
	{ BOM SHORT_LINE },
	{ SHORT_LINE " # hall, pin_rs=1\n" },
	{ "[pi4]\r\n[pi3]\r\n  " SHORT_LINE " \r\n" },
	{ "[pi4]\n[board-type=0x8]\n" SHORT_LINE "\n" },
	{ "[gpio4=1]\n" SHORT_LINE "\n" },
	{ "dtoverlay=textlcd:rom=a02\ndtparam=pin_rs=0x19\n" },
	{ SHORT_LINE "\ndtoverlay=other\ndtparam=pin_rs=1\n" },

	/* An old line for the display is replaced, and its other parameters are preserved. */
	{ "dtoverlay=textlcd,rom=a02\r\ndtparam=audio=on\r\ndtparam=pin_d4=5,lcd1\r\nb=2",
	  FULL_LINE ",rom=a02,lcd1\r\n#dtoverlay=textlcd,rom=a02\r\ndtparam=audio=on\r\n"
	  "#dtparam=pin_d4=5,lcd1\r\nb=2" },
	{ "dtoverlay=textlcd\ndtparam=bl_timeout_ms=5000,audio=on\n",
	  FULL_LINE ",bl_timeout_ms=5000\n#dtoverlay=textlcd\ndtparam=audio=on\n"
	  "#dtparam=bl_timeout_ms=5000,audio=on\n" },
	{ "dtoverlay=textlcd,resync_ms=10000,pulse_ns=2000",
	  FULL_LINE ",resync_ms=10000\ndtparam=pulse_ns=2000\n"
	  "#dtoverlay=textlcd,resync_ms=10000,pulse_ns=2000" },
};

TEST_F(bare, setup_edits_each_config_as_listed_and_a_second_run_changes_nothing)
{
	save_file("/boot/firmware/filter.txt", "[cm4]\notg_mode=1\n");
	save_file("/boot/firmware/display.txt", SHORT_LINE);
	for (int i = 0; i < ARRAY_SIZE(files); i++) {
		save_file(CONFIG, files[i].before);
		for (int run = 0; run < 2; run++) {
			EXPECT_STATUS(DONE, SETUP_GPIO);
			EXPECT_STREQ(files[i].after ?: files[i].before, read_file(CONFIG));
		}
		if (files[i].after)
			EXPECT_STREQ(files[i].before, read_file(CONFIG ".lcdctl-backup"));
	}
}

TEST_F(bare, a_line_in_an_included_file_is_changed_in_that_file)
{
	save_file(CONFIG, "include user.txt\n");
	save_file("/boot/firmware/user.txt", "dtoverlay=textlcd\n");
	EXPECT_STATUS(DONE, SETUP_GPIO);
	EXPECT_STREQ(FULL_LINE "\n#dtoverlay=textlcd\n", read_file("/boot/firmware/user.txt"));
	EXPECT_STREQ("include user.txt\n", read_file(CONFIG));
}

TEST_F(bare, a_script_replaces_a_line_only_with_replace_yes_and_only_if_one_line_qualifies)
{
	static const char two_displays[] =
		"dtoverlay=textlcd,pin_en=5\ndtoverlay=textlcd,pin_en=4\n";

	save_file(CONFIG, "dtoverlay=textlcd,pin_en=5,rom=a02\n");
	EXPECT_STATUS(DONE, SETUP_GPIO " --replace yes");
	EXPECT_STREQ(FULL_LINE ",rom=a02\n#dtoverlay=textlcd,pin_en=5,rom=a02\n",
		     read_file(CONFIG));

	save_file(CONFIG, FULL_LINE "\ndtoverlay=textlcd,pin_en=5,pin_rs=4,pin_d4=7\n"
		     "dtparam=pin_d5=8,pin_d6=9,pin_d7=10\n");
	EXPECT_STATUS(DONE, SETUP_GPIO " --replace yes");
	EXPECT_EQ(NULL, strchr(read_file(CONFIG), '#'));

	save_file(CONFIG, two_displays);
	EXPECT_STATUS(BAD_INPUT, SETUP_GPIO " --replace yes");
	EXPECT_STREQ(two_displays, read_file(CONFIG));

	save_file(CONFIG, "dtoverlay=hd44780-lcd,pin_bl=12\n");
	EXPECT_STATUS(FAILED, SETUP_GPIO);
	EXPECT_IN_OUTPUT("--replace yes converts");
	EXPECT_STATUS(DONE, SETUP_GPIO " --replace yes");
	EXPECT_STREQ(FULL_LINE ",pin_bl=12\n#dtoverlay=hd44780-lcd,pin_bl=12\n", read_file(CONFIG));
}

TEST_F(bare, saved_volts_are_read_in_any_spelling_and_preserved)
{
	plug_at("st100.16x2.5v", 0x3e);
	save_file(CONFIG, "dtoverlay=textlcd-i2c,board=st7032,volts=5v\n");
	EXPECT_DIALOGUE(DONE, "\n\n\n\n\n");
	EXPECT_IN_OUTPUT("(3.3, 5) [5]");
	EXPECT_IN_OUTPUT("already has these settings");

	plug_at("i2c.20x4", 0x27);
	save_file(CONFIG, "dtoverlay=textlcd-i2c,volts=5.0\n");
	EXPECT_STATUS(DONE, "lcdctl setup --address 27 --kind pcf8574 --size 20x4 --seen text"
			    "  --save yes");
	EXPECT_IN_OUTPUT("display_height=4,volts=5\n");
}

TEST_F(bare, the_board_parameter_resets_an_earlier_size)
{
	plug_at("aip100.20x2", 0x3e);
	save_file(CONFIG, "dtoverlay=textlcd-i2c,display_width=20,board=grove\n");
	EXPECT_STATUS(DONE, "lcdctl setup --address 3e --kind grove --size 20x2 --seen text"
			    "  --save yes");
	EXPECT_STATUS(DONE, "grep -x dtoverlay=textlcd-i2c,board=grove,addr=0x3e,display_width=20,"
			    "display_height=2 " CONFIG);
}

#define VOLUMIO_CONFIG	"### DO NOT EDIT THIS FILE ###\ninclude userconfig.txt\n"

TEST_F(bare, on_volumio_the_line_goes_to_userconfig)
{
	save_file(CONFIG, VOLUMIO_CONFIG);
	for (int run = 0; run < 2; run++)
		EXPECT_STATUS(DONE, SETUP_GPIO);
	EXPECT_STREQ(VOLUMIO_CONFIG, read_file(CONFIG));
	EXPECT_STREQ(FULL_LINE "\n", read_file("/boot/firmware/userconfig.txt"));

	save_file(CONFIG, VOLUMIO_CONFIG SHORT_LINE "\n");
	save_file("/boot/firmware/userconfig.txt", "[pi3]\na=1");
	EXPECT_STATUS(DONE, SETUP_GPIO);
	EXPECT_STREQ(VOLUMIO_CONFIG "#" SHORT_LINE "\n", read_file(CONFIG));
	EXPECT_STREQ("[pi3]\na=1\n[all]\n" FULL_LINE "\n",
		     read_file("/boot/firmware/userconfig.txt"));
}

TEST_F(bare, a_script_can_pipe_in_the_pins)
{
	EXPECT_STATUS(DONE,
		      "printf 'gpio\\r\\n40X4\\r\\n7 8, 25 24 23 18 17\\r\\nNo' | lcdctl setup");
	EXPECT_IN_OUTPUT("\ndtoverlay=textlcd,pin_rs=7,pin_en=8,"
			 "pin_d4=25,pin_d5=24,pin_d6=23,pin_d7=18,pin_en2=17\n"
			 "dtparam=display_width=40,display_height=4\n");
	EXPECT_STREQ(INITIAL_CONFIG, read_file(CONFIG));
}

TEST_F(bare, a_config_that_includes_itself_or_is_utf16_is_refused)
{
	save_file(CONFIG, "include config.txt\ninclude config.txt\n");
	EXPECT_STATUS(BAD_INPUT, SETUP_GPIO);
	EXPECT_IN_OUTPUT("does a file include itself?");

	EXPECT_STATUS(BAD_INPUT, "printf '\\377\\376a\\0\\n\\0' > " CONFIG "; " SETUP_GPIO);
	EXPECT_IN_OUTPUT("UTF-16");
	EXPECT_STATUS(DONE, "printf '\\377\\376a\\0\\n\\0' | cmp " CONFIG);
}

TEST_F(bare, a_large_config_needs_less_than_16_mb_of_memory)
{
	save_file(CONFIG, "dtoverlay=textlcd\n");
	ASSERT_OK(shell("yes dtparam=pin_rs=4 | head -n 7500 >> " CONFIG));
	EXPECT_STATUS(DONE, "ulimit -v 16000; " SETUP_GPIO " && grep -c '^#dt' " CONFIG);
	EXPECT_IN_OUTPUT("\n7501\n");

	ASSERT_OK(shell("yes include config.txt | head -n 6500 > " CONFIG));
	EXPECT_STATUS(BAD_INPUT, "ulimit -v 16000; " SETUP_GPIO);
	EXPECT_IN_OUTPUT("too many includes");
}

TEST_F(bare, the_do_not_edit_placeholder_in_boot_is_not_edited)
{
	static const char note[] = "DO NOT EDIT THIS FILE\n\nIt has moved.\n";

	unlink(CONFIG);
	save_file("/boot/config.txt", note);
	EXPECT_STATUS(UNSUPPORTED, SETUP_GPIO);
	EXPECT_IN_OUTPUT(FULL_LINE);
	EXPECT_STREQ(note, read_file("/boot/config.txt"));
}

TEST_F(bare, saving_to_a_full_or_read_only_partition_fails_and_changes_nothing)
{
	/* At first there is room for the new file but not its backup, and then for neither. */
	ASSERT_OK(shell("mount -t tmpfs -o size=8k boot /boot/firmware"));
	save_file(CONFIG, INITIAL_CONFIG);
	for (int run = 0; run < 2; run++) {
		EXPECT_STATUS(FAILED, SETUP_GPIO);
		EXPECT_IN_OUTPUT("is unchanged: No space left on device");
		EXPECT_STATUS(DONE, "ls /boot/firmware | grep -v filler");
		EXPECT_STREQ("config.txt\n", last_output);
		save_file("/boot/firmware/filler", "x");
	}

	ASSERT_OK(shell("mount -o remount,ro /boot/firmware"));
	EXPECT_STATUS(FAILED, SETUP_GPIO);
	EXPECT_IN_OUTPUT("is unchanged: Read-only file system");
	EXPECT_STREQ(INITIAL_CONFIG, read_file(CONFIG));
}

TEST_HARNESS_MAIN
