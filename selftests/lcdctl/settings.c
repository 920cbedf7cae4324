// SPDX-License-Identifier: GPL-2.0
/*
 * "lcdctl set", "lcdctl restore" and the settings file. selftests/system/saved-settings.c tests
 * that udev restores the settings when a display appears.
 */

#include <sched.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "lcdctl.h"

#define SETTINGS_DIR	"/etc/textlcd"
#define SETTINGS_FILE	SETTINGS_DIR "/lcd0.conf"

/* Mount an empty /etc of 256 kB, which lasts until the test ends, and attach a display. */
static struct display *attach_with_empty_etc(const char *node)
{
	mkdir("/etc", 0755);
	if (unshare(CLONE_NEWNS) || mount("none", "/etc", "tmpfs", 0, "size=256k,mode=755"))
		err(1, "/etc");

	return attach(node);
}

static void write_settings_file(const char *bytes, size_t count)
{
	int fd;

	mkdir(SETTINGS_DIR, 0755);
	fd = creat(SETTINGS_FILE, 0644);
	if (write_bytes(fd, bytes, count) || close(fd))
		err(1, SETTINGS_FILE);
}

static void rebind(struct display *lcd)
{
	unbind_driver(lcd);
	if (try_bind(lcd))
		errx(1, "cannot bind the display again");
}

TEST_F(rig, set_prints_and_changes_settings_but_saves_nothing)
{
	struct display *lcd = attach_with_empty_etc("gpio4.16x2.pwm");

	EXPECT_PRINTS("", "set", "Backlight=20%", "CONTRAST=200", "long_lines=Cut", "rom=A02",
		      "backlight_wake_rows=", "shutdown_text=Safe to\nunplug", "greeting=Hi");
	EXPECT_EQ(200000, panel_state(lcd)->pwm[BACKLIGHT_PWM].high_ns);
	EXPECT_SHOWN(lcd, "Hi|");
	EXPECT_PRINTS("backlight=51\nbacklight_timeout_ms=0\nbacklight_wake_rows=\ncontrast=200\n"
		      "rom=a02\nlong_lines=cut\npopup_ms=2000\nresync_interval_ms=0\ngreeting=Hi\n"
		      "shutdown_text=\"Safe to\\nunplug\"\nreboot_text=\n", "set");
	EXPECT_NE(0, access(SETTINGS_DIR, F_OK));
	EXPECT_PRINTS("", "restore");
}

TEST_F(rig, set_lists_every_read_write_sysfs_attribute)
{
	attach_with_empty_etc("gpio4.16x2.pwm");
	EXPECT_OK(system("cd /sys/class/textlcd/lcd0; lcdctl set | cut -d= -f1 | sort > /etc/known;"
			 "find . -maxdepth 1 -type f -perm -600 ! -name uevent | cut -c3- | sort |"
			 "cmp - /etc/known"));
}

TEST_F(rig, one_bad_setting_stops_set_from_changing_or_saving_any)
{
	struct display *lcd = attach_with_empty_etc("i2c100.16x2");
	static char too_long[5000] = "reboot_text=";

	EXPECT_REFUSED(BAD_INPUT, "unknown setting 'colour'", "set", "long_lines=cut", "colour=1");
	EXPECT_REFUSED(BAD_INPUT, "unknown setting '../x'", "set", "../x=1");
	EXPECT_REFUSED(BAD_INPUT, "unknown setting 'rows'", "set", "rows=4");
	EXPECT_REFUSED(BAD_INPUT, "give NAME=VALUE", "set", "greeting=two", "words");
	EXPECT_REFUSED(BAD_INPUT, "--save needs the settings", "set", "--save");
	EXPECT_REFUSED(BAD_INPUT, "backlight_timeout_ms: give 0, or 1000", "set", "--save",
		       "long_lines=cut", "backlight=off", "backlight_timeout_ms=30");
	EXPECT_REFUSED(BAD_INPUT, "backlight: give on, off", "set", "backlight=2");
	EXPECT_REFUSED(UNSUPPORTED, "contrast: this display does not have",
		       "set", "--save", "long_lines=cut", "contrast=1");
	/* Try one text that the driver refuses, and one that is too long for a sysfs write. */
	for (int length = 256; length < 4900; length += 4096) {
		memset(too_long + strlen("reboot_text="), 'x', length);
		EXPECT_REFUSED(BAD_INPUT, "up to 255 bytes", "set", "--save", too_long);
	}
	EXPECT_STREQ("wrap\n", get_attr(lcd, "long_lines"));
	EXPECT_TRUE(pin_is_high(lcd, SIM_BACKLIGHT));
	EXPECT_NE(0, access(SETTINGS_FILE, F_OK));
}

TEST_F(rig, save_records_only_the_given_settings_for_their_display)
{
	struct display *lcd = attach_with_empty_etc("i2c100.16x2");
	struct display *second = attach("second.20x4.alias");
	char path[64];

	ASSERT_OK(lcdctl("set", "long_lines=cut"));
	EXPECT_PRINTS("Saved in " SETTINGS_FILE ".\n",
		      "set", "--save", "backlight=on", "backlight=OFF");
	ASSERT_OK(lcdctl("set", "greeting=Hello", "--save"));
	ASSERT_OK(lcdctl("-d", second->name, "--save", "set", "popup_ms=500"));
	EXPECT_STREQ("backlight = OFF\ngreeting = \"Hello\"\n",
		     strchr(read_file(SETTINGS_FILE), '\n') + 1);
	sprintf(path, SETTINGS_DIR "/%s.conf", second->name);
	EXPECT_STREQ("popup_ms = 500\n", strchr(read_file(path), '\n') + 1);

	rebind(lcd);
	EXPECT_PRINTS("", "restore");
	EXPECT_SHOWN(lcd, "Hello|");
	EXPECT_FALSE(pin_is_high(lcd, SIM_BACKLIGHT));
	EXPECT_STREQ("wrap\n", get_attr(lcd, "long_lines"));
}

TEST_F(rig, text_with_special_characters_survives_save_and_restore)
{
	static const char *const texts[] = {
		"\"quoted\" 'twice'", "# not a comment # ", "a = b \\n \\", "  two\nlines\r\n",
		"$(touch /ran) `touch /ran`; touch /ran", "21°C \xb0\xff \1\e[2J\t",
		"ends with CR\r", "",
	};
	struct display *lcd = attach_with_empty_etc("gpio4.16x2");
	char argument[128], expected[128];

	write_settings_file(BYTES("shutdown_text = old # a comment\n"));
	for (int i = 0; i < ARRAY_SIZE(texts); i++) {
		sprintf(argument, "shutdown_text=%s", texts[i]);
		ASSERT_OK(lcdctl("set", "--save", argument));
		ASSERT_OK(set_attr(lcd, "shutdown_text", "other"));
		EXPECT_PRINTS("", "restore");
		sprintf(expected, "%s\n", texts[i]);
		EXPECT_STREQ(expected, get_attr(lcd, "shutdown_text"));

		/* The output of "lcdctl set" is a valid settings file too. */
		ASSERT_OK(system("cp " SETTINGS_FILE " /etc/saved; lcdctl set > " SETTINGS_FILE));
		ASSERT_OK(set_attr(lcd, "shutdown_text", "other"));
		EXPECT_PRINTS("", "restore");
		EXPECT_STREQ(expected, get_attr(lcd, "shutdown_text"));
		ASSERT_OK(rename("/etc/saved", SETTINGS_FILE));
	}
	EXPECT_STREQ("shutdown_text = \"\"  # a comment\n", read_file(SETTINGS_FILE));
	EXPECT_NE(0, access("/ran", F_OK));
}

/* Release 1.3.0 accepts each settings file below, so later releases must accept them too. */
TEST_F(rig, restore_accepts_common_encodings_line_endings_and_quoting)
{
	static const struct {
		const char *bytes;
		size_t count;
		const char *shown;
	} files[] = {
		{ BYTES("\xef\xbb\xbfgreeting=21°C\r\n\r\nbacklight=off\r\n"), "21<DF>C|" },
		{ BYTES("# mine\n\t GREETING \t=  Room #1  # door\nBackLight = Off#dark"),
		  "Room #1|" },
		{ BYTES("greeting = 21\xb0" "C\rbacklight = \"0\"\r"), "21<DF>C|" },
		{ BYTES("backlight = 0%\ngreeting = \" a\\nb\\x21\" # c\n"), " a|b!" },
		{ BYTES("greeting = first\ngreeting = 'a \"b\" # c'\nbacklight=0\n"),
		  "a \"b\" # c|" },
		{ BYTES("greeting =\nbacklight = 0\n"), "|" },
		{ BYTES("\xff\xfeg\0r\0e\0e\0t\0i\0n\0g\0=\0\xb0\0\r\0\n\0"
			"b\0a\0c\0k\0l\0i\0g\0h\0t\0=\0" "0\0"), "<DF>|" },
	};
	struct display *lcd = attach_with_empty_etc("i2c100.16x2");

	for (int i = 0; i < ARRAY_SIZE(files); i++) {
		write_settings_file(files[i].bytes, files[i].count);
		/* Restore each file twice: as written, and after --save has rewritten it. */
		for (int after_save = 0; after_save < 2; after_save++) {
			rebind(lcd);
			EXPECT_PRINTS("", "restore");
			EXPECT_SHOWN(lcd, files[i].shown);
			EXPECT_FALSE(pin_is_high(lcd, SIM_BACKLIGHT)) TH_LOG("file %d", i);
			EXPECT_STREQ(after_save ? "cut\n" : "wrap\n", get_attr(lcd, "long_lines"));
			ASSERT_OK(lcdctl("set", "--save", "long_lines=cut"));
		}
	}
}

TEST_F(rig, bad_lines_are_reported_by_number_and_the_others_apply)
{
	static const char *const messages[] = {
		":1: unknown setting 'colour'", ":3: expected NAME = VALUE",
		":4: long_lines: give wrap", ":5: contrast: this display does not have",
		":6: the closing quote is missing", ":7: a backslash must start",
		":8: only a comment may follow", ":9: a zero byte",
	};
	struct display *lcd = attach_with_empty_etc("i2c100.16x2");

	write_settings_file(BYTES("colour = red\r\nbacklight = off\r\n[lcd0]\r\n"
				  "long_lines = maybe\r\ncontrast = 9\r\nreboot_text = \"a\r\n"
				  "reboot_text = \"C:\\dos\"\r\nreboot_text = \"a\" b\r\n"
				  "r\0o\0m\0\r\ngreeting = last\r\n"));
	EXPECT_EQ(BAD_INPUT, lcdctl("restore"));
	for (int i = 0; i < ARRAY_SIZE(messages); i++)
		EXPECT_IN_OUTPUT(messages[i]);
	EXPECT_SHOWN(lcd, "last|");
	EXPECT_FALSE(pin_is_high(lcd, SIM_BACKLIGHT));
	EXPECT_STREQ("\n", get_attr(lcd, "reboot_text"));
	EXPECT_REFUSED(BAD_INPUT, "is unchanged: it has a zero byte", "set", "--save", "rom=a00");
}

TEST_F(rig, saving_keeps_comments_other_lines_and_line_endings)
{
	attach_with_empty_etc("i2c100.16x2");
	write_settings_file(BYTES("\xef\xbb\xbfLong_Lines=wrap # why\r\n\r\n# rom = a02\r\n"
				  "from_the_future = 1\r\n  popup_ms\t= 1"));
	ASSERT_OK(lcdctl("set", "--save", "rom=a00", "long_lines=cut"));
	EXPECT_STREQ("\xef\xbb\xbflong_lines = cut  # why\r\n\r\n# rom = a02\r\n"
		     "from_the_future = 1\r\n  popup_ms\t= 1\r\nrom = a00\r\n",
		     read_file(SETTINGS_FILE));
}

TEST_F(rig, concurrent_saves_keep_every_setting)
{
	attach_with_empty_etc("i2c100.16x2");
	EXPECT_OK(system("for setting in rom=a00 popup_ms=1 long_lines=cut greeting=a backlight=1;"
			 "do lcdctl set --save $setting > /dev/null & done; wait;"
			 "test $(grep -c = " SETTINGS_FILE ") = 5"));
}

TEST_F(rig, a_huge_file_or_dev_zero_is_refused_quickly_and_a_fifo_does_not_block)
{
	struct stat file;
	uint64_t start_ns;

	attach_with_empty_etc("i2c100.16x2");
	write_settings_file(BYTES("backlight = off\n"));
	ASSERT_OK(truncate(SETTINGS_FILE, 1 << 30));
	start_ns = now_ns();
	EXPECT_REFUSED(BAD_INPUT, "lcd0.conf: longer than 65536 bytes", "restore");
	EXPECT_REFUSED(BAD_INPUT, "lcd0.conf: longer than 65536 bytes", "set", "--save", "rom=a00");
	EXPECT_LT((now_ns() - start_ns) / 1000000, 100);
	ASSERT_OK(stat(SETTINGS_FILE, &file));
	EXPECT_EQ(1 << 30, file.st_size);

	ASSERT_OK(unlink(SETTINGS_FILE) || symlink("/dev/zero", SETTINGS_FILE));
	EXPECT_REFUSED(BAD_INPUT, "longer than 65536 bytes", "restore");
	ASSERT_OK(unlink(SETTINGS_FILE) || mkfifo(SETTINGS_FILE, 0644));
	EXPECT_PRINTS("", "restore");
}

/* People disable a configuration file by linking it to /dev/null. */
TEST_F(rig, saving_does_not_replace_a_device_that_the_file_links_to)
{
	struct stat file;

	attach_with_empty_etc("i2c100.16x2");
	ASSERT_OK(mknod("/etc/null", S_IFCHR | 0666, makedev(1, 3)));
	ASSERT_OK(mkdir(SETTINGS_DIR, 0755) || symlink("/etc/null", SETTINGS_FILE));
	EXPECT_PRINTS("", "restore");
	EXPECT_REFUSED(FAILED, "is not a plain file", "set", "--save", "rom=a00");
	ASSERT_OK(stat("/etc/null", &file));
	EXPECT_TRUE(S_ISCHR(file.st_mode));
}

/*
 * sudo keeps the user's umask, which may be strict. The saved file must still be readable, so that
 * "lcdctl restore" works without sudo.
 */
TEST_F(rig, saved_settings_are_readable_whatever_the_umask)
{
	struct stat directory, file;

	attach_with_empty_etc("i2c100.16x2");
	umask(077);
	ASSERT_OK(lcdctl("set", "--save", "rom=a00"));
	ASSERT_OK(stat(SETTINGS_DIR, &directory) || stat(SETTINGS_FILE, &file));
	EXPECT_EQ(0755, directory.st_mode & 0777);
	EXPECT_EQ(0644, file.st_mode & 0777);
}

TEST_F(rig, saving_to_a_full_or_read_only_disk_keeps_the_old_file)
{
	attach_with_empty_etc("i2c100.16x2");
	write_settings_file(BYTES("# mine\nrom = a02\n"));
	EXPECT_NE(0, system("cat /dev/zero > /etc/filler 2> /dev/null"));
	EXPECT_REFUSED(FAILED, "No space left on device", "set", "--save", "rom=a00");
	ASSERT_OK(unlink("/etc/filler"));
	ASSERT_OK(mount(NULL, "/etc", NULL, MS_REMOUNT | MS_RDONLY, NULL));
	EXPECT_REFUSED(FAILED, "Read-only file system", "set", "--save", "rom=a00");
	EXPECT_STREQ("# mine\nrom = a02\n", read_file(SETTINGS_FILE));
	EXPECT_OK(system("test $(ls -A " SETTINGS_DIR " | wc -l) = 1"));
}

TEST_F(rig, settings_made_while_the_display_is_offline_apply_on_its_return)
{
	struct display *lcd = attach_with_empty_etc("i2c100.16x2");

	inject_fault(lcd, (struct sim_fault){ .kind = SIM_I2C_WIRE_OFF });
	EXPECT_REFUSED(FAILED, "Input/output error", "set", "--save", "backlight=0", "greeting=Hi");
	rebind(lcd);
	EXPECT_REFUSED(FAILED, "Input/output error", "restore");
	inject_fault(lcd, (struct sim_fault){ .kind = SIM_NO_FAULT });
	sleep_ms(12000);
	EXPECT_SHOWN(lcd, "Hi|");
	EXPECT_FALSE(pin_is_high(lcd, SIM_BACKLIGHT));
}

TEST_HARNESS_MAIN
