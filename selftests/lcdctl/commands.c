// SPDX-License-Identifier: GPL-2.0
/* Everyday use of lcdctl's commands: what the display shows, and what the user is told. */

#include <signal.h>
#include <sys/stat.h>

#include "lcdctl.h"

TEST_F(rig, print_replaces_appends_and_writes_at_a_position)
{
	struct display *lcd = attach("gpio4.16x2");

	EXPECT_PRINTS("", "print", "-5", "°C");
	EXPECT_SHOWN(lcd, "-5 <DF>C|");
	ASSERT_OK(lcdctl("print", "-an", "--", "-a"));
	ASSERT_OK(lcdctl("print", "b", "--append"));
	EXPECT_SHOWN(lcd, "-5 <DF>C|-ab");
	ASSERT_OK(run_with_input(BYTES("XY"), ARGS("print", "-p", "0,08")));
	EXPECT_PRINTS("-5 °C   XY      \n-ab             \n", "read");
	ASSERT_OK(lcdctl("clear"));
	EXPECT_SHOWN(lcd, "|");
}

TEST_F(rig, print_decodes_utf16_utf8_and_windows_1252)
{
	static const struct {
		const char *bytes;
		size_t count;
		const char *expected_text;
	} files[] = {
		{ BYTES("\xff\xfe" "a\0\xb0\0\r\0\n\0\x3d\xd8\x00\xde"),
		  "a°      \n😀       \n" },
		{ BYTES("\xfe\xff\0a\0\xb0\0\n\xd8\x3d\xde\x00"), "a°      \n😀       \n" },
		{ BYTES("\xff\xfe\x3d\xd8" "a\0\x00\xde" "b"),
		  "\ufffda\ufffd\ufffd    \n        \n" },
		{ BYTES("\xff"), "ÿ       \n        \n" },
		{ BYTES("\xef\xbb\xbfK\xfc\x80"), "Kü€     \n        \n" },
		{ BYTES(""), "        \n        \n" },
	};
	struct display *lcd = attach("gpio4.8x2");

	for (int i = 0; i < ARRAY_SIZE(files); i++) {
		ASSERT_OK(run_with_input(files[i].bytes, files[i].count, ARGS("print")));
		EXPECT_STREQ(files[i].expected_text, read_file(lcd->path));
	}
}

TEST_F(rig, print_decodes_input_that_arrives_byte_by_byte)
{
	static const char bytes[] = "\xff\xfe" "o\0\x3d\xd8\x00\xde" "k";
	struct display *lcd = attach("gpio4.8x2");
	int pipe_fds[2];
	pid_t pid;

	ASSERT_OK(pipe2(pipe_fds, O_CLOEXEC));
	pid = start_lcdctl(pipe_fds[0], ARGS("print"));
	for (int i = 0; i < sizeof(bytes); i++) {
		sleep_ms(100);
		ASSERT_OK(write_bytes(pipe_fds[1], &bytes[i], 1));
	}
	sleep_ms(100);
	EXPECT_STREQ("o😀k     \n        \n", read_file(lcd->path));
	close(pipe_fds[1]);
	EXPECT_OK(wait_for_exit(pid));
}

TEST_F(rig, cursor_mode_and_shift_set_and_print_their_values)
{
	struct display *lcd = attach("gpio4.16x2");

	ASSERT_OK(replace_text(lcd, "abc"));
	ASSERT_OK(lcdctl("cursor", "1,4"));
	ASSERT_OK(lcdctl("mode", "cursor=on", "blink=on", "cursor=off"));
	EXPECT_STREQ("1,4*", shown_cursor(lcd));
	EXPECT_PRINTS("1,4\n", "cursor");
	EXPECT_PRINTS("display=on\ncursor=off\nblink=on\nright-to-left=off\nautoshift=off\n",
		      "mode");

	ASSERT_OK(lcdctl("shift", "-1"));
	EXPECT_SHOWN(lcd, "bc|");
	EXPECT_PRINTS("-1\n", "shift");
	ASSERT_OK(lcdctl("cursor", "home"));
	EXPECT_SHOWN(lcd, "abc|");
}

TEST_F(rig, shift_with_a_row_moves_half_of_a_40x4)
{
	struct display *lcd = attach("gpio8.40x4");

	ASSERT_OK(replace_text(lcd, "a\nb\nc\nd"));
	ASSERT_OK(lcdctl("shift", "-r", "3", "2"));
	EXPECT_SHOWN(lcd, "a|b|  c|  d");
}

TEST_F(rig, info_prints_the_features_and_device_selects_the_display)
{
	struct display *first = attach("gpio4.16x2.pwm"), *second = attach("second.20x4.alias");

	EXPECT_PRINTS("rows=2\ncolumns=16\nline_length=40\nglyphs=8\nglyph_height=8\nrom=a00\n"
		      "controllers=1\ndata_lines=4\nreadable=no\nbacklight=dimmed\n"
		      "contrast=adjustable\n", "info");

	ASSERT_OK(symlink(second->path, "/dev/front"));
	EXPECT_OK(lcdctl("--device=/dev/front", "backlight", "off"));
	unlink("/dev/front");
	EXPECT_FALSE(pin_is_high(second, SIM_BACKLIGHT));
	EXPECT_STREQ("255\n", get_attr(first, "backlight"));
	ASSERT_OK(lcdctl("backlight", "10%", "-d", second->path));
	EXPECT_TRUE(pin_is_high(second, SIM_BACKLIGHT));
}

TEST_F(rig, the_device_comes_from_a_short_name_or_the_environment)
{
	struct display *first = attach("gpio4.16x2"), *second = attach("second.20x4.alias");

	ASSERT_OK(lcdctl("-d", second->name, "print", "short"));
	EXPECT_SHOWN(second, "short|||");
	setenv("TEXTLCD_DEVICE", second->path, 1);
	ASSERT_OK(lcdctl("print", "variable"));
	ASSERT_OK(lcdctl("print", "-d", "lcd0", "option"));
	EXPECT_SHOWN(second, "variable|||");
	EXPECT_SHOWN(first, "option|");
	setenv("TEXTLCD_DEVICE", "", 1);
	ASSERT_OK(lcdctl("print", "default"));
	EXPECT_SHOWN(first, "default|");
	setenv("TEXTLCD_DEVICE", "virtual:20x4", 1);
	EXPECT_REFUSED(NO_DISPLAY, "only for Python programs", "print", "a");
	EXPECT_REFUSED(NO_DISPLAY, "/dev/lcd6: No such file", "-d", "lcd6", "print", "a");
}

TEST_F(rig, keywords_may_be_in_any_letter_case)
{
	struct display *lcd = attach("gpio4.16x2");

	ASSERT_OK(lcdctl("print", "-A", "Center", "ab"));
	ASSERT_OK(lcdctl("mode", "Cursor=ON", "BLINK=Off"));
	ASSERT_OK(lcdctl("cursor", "HOME"));
	ASSERT_OK(lcdctl("backlight", "OFF"));
	ASSERT_OK(lcdctl("glyph", "Release", "0"));
	EXPECT_SHOWN(lcd, "       ab|");
	EXPECT_STREQ("0,0_", shown_cursor(lcd));
	EXPECT_FALSE(pin_is_high(lcd, SIM_BACKLIGHT));
}

TEST_F(rig, waking_the_backlight_keeps_its_level)
{
	struct display *lcd = attach("gpio4.16x2.pwm");

	ASSERT_OK(lcdctl("set", "backlight=20%", "backlight_timeout_ms=10000", "greeting=Hi"));
	sleep_ms(12000);
	EXPECT_EQ(0, panel_state(lcd)->pwm[BACKLIGHT_PWM].high_ns);
	for (int i = 0; i < 2; i++) {
		EXPECT_PRINTS("", "backlight", "wake");
		sleep_ms(9000);
		EXPECT_EQ(200000, panel_state(lcd)->pwm[BACKLIGHT_PWM].high_ns);
	}
	EXPECT_SHOWN(lcd, "Hi|");
	sleep_ms(3000);
	EXPECT_EQ(0, panel_state(lcd)->pwm[BACKLIGHT_PWM].high_ns);

	ASSERT_OK(lcdctl("backlight", "off"));
	ASSERT_OK(lcdctl("backlight", "Wake"));
	EXPECT_EQ(200000, panel_state(lcd)->pwm[BACKLIGHT_PWM].high_ns);
}

TEST_F(rig, resync_restores_the_text_after_a_lost_enable_pulse)
{
	struct display *lcd = attach("gpio4.16x2");

	inject_fault(lcd, (struct sim_fault){ .kind = SIM_LOST_STROBE });
	ASSERT_OK(replace_text(lcd, "whole"));
	ASSERT_STRNE("whole|", shown(lcd));
	ASSERT_OK(lcdctl("resync"));
	EXPECT_SHOWN(lcd, "whole|");
	discard_violations(lcd);
}

TEST_F(rig, backlight_and_contrast_accept_percentages)
{
	struct display *lcd = attach("gpio4.16x2.pwm");

	ASSERT_OK(lcdctl("backlight", "20%"));
	EXPECT_EQ(200000, panel_state(lcd)->pwm[BACKLIGHT_PWM].high_ns);
	EXPECT_PRINTS("51\n", "backlight");
	ASSERT_OK(lcdctl("contrast", "50%"));
	EXPECT_PRINTS("128\n", "contrast");
	EXPECT_REFUSED(BAD_INPUT, "from 0 to 255, or 0% to 100%", "contrast", "256");
	EXPECT_REFUSED(BAD_INPUT, "'nan%'", "contrast", "nan%");
}

TEST_F(rig, autocontrast_follows_the_sensor_and_survives_bad_readings)
{
	static const char *const readings[][2] = {
		{ "-25000\n", "255\n" }, { "5000\n", "230\n" }, { "broken\n", "230\n" },
		{ "", "230\n" }, { "30000\n", "155\n" }, { "85000\n", "105\n" },
	};
	struct display *lcd = attach("gpio4.16x2.pwm");
	pid_t pid;

	close(creat("/sensor", 0644));
	EXPECT_REFUSED(BAD_INPUT, "thousandths", "autocontrast", "/sensor", "0:9", "1:9");
	EXPECT_REFUSED(BAD_INPUT, "rising temperature", "autocontrast", "/sensor", "1:9", "1:9");

	for (int i = 0; i < ARRAY_SIZE(readings); i++) {
		ASSERT_OK(write_file("/sensor", O_TRUNC, readings[i][0]));
		if (!i)
			pid = start_lcdctl(STDIN_FILENO, ARGS("autocontrast", "-c", "6", "/sensor",
							      "-10:100%", "20:205", "40:105"));
		sleep_ms(i ? 10000 : 5000);
		EXPECT_STREQ(readings[i][1], get_attr(lcd, "contrast"));
	}
	EXPECT_OK(wait_for_exit(pid));
	EXPECT_STREQ("lcdctl: /sensor: expected a whole number, in thousandths of a degree "
		     "Celsius; keeping the contrast until the sensor works again\n", last_output);
}

/*
 * Start a marquee, and return halfway through its first scroll step. Each step lasts 5 seconds, so
 * that the time taken to draw does not matter.
 */
static pid_t start_marquee(const char *row, const char *text)
{
	pid_t pid = start_lcdctl(STDIN_FILENO,
				 ARGS("marquee", "-i", "5", "-c", "1", "-r", row, text));

	sleep_ms(2500);

	return pid;
}

static void wait_marquee_steps(int count)
{
	sleep_ms(5000 * count);
}

TEST_F(rig, marquee_leaves_other_rows_and_the_cursor_alone)
{
	struct display *lcd = attach("gpio8.20x4");
	pid_t pid;

	ASSERT_OK(replace_text(lcd, "old\none\ntwo\nthree"));
	ASSERT_OK(set_mode(lcd->fd, TEXTLCD_MODE_CURSOR, true));
	pid = start_marquee("0", "abcdefghijklmnopqrstu");
	EXPECT_SHOWN(lcd, "abcdefghijklmnopqrst|one|two|three");
	wait_marquee_steps(1);
	EXPECT_SHOWN(lcd, "bcdefghijklmnopqrstu|one|two|three");
	EXPECT_STREQ("3,5_", shown_cursor(lcd));
	ASSERT_OK(write_text(lcd->fd, "!"));
	wait_marquee_steps(7);
	EXPECT_SHOWN(lcd, "ijklmnopqrstu    abc|one|two|three!");
	EXPECT_OK(wait_for_exit(pid));
	EXPECT_SHOWN(lcd, "abcdefghijklmnopqrst|one|two|three!");
}

TEST_F(rig, marquee_scrolls_by_one_cell_and_not_by_one_character)
{
	struct display *lcd = attach("gpio4.8x2");
	pid_t pid;

	ASSERT_OK(replace_text(lcd, "top"));
	pid = start_marquee("1", "ガa\u0308\u200b\xb0" "123ハ\u309a!");
	EXPECT_SHOWN(lcd, "top|<B6><DE><E1><DF>123<CA>");
	wait_marquee_steps(1);
	EXPECT_SHOWN(lcd, "top|<DE><E1><DF>123<CA><DF>");
	wait_marquee_steps(2);
	EXPECT_SHOWN(lcd, "top|<DF>123<CA><DF>!");
	kill(pid, SIGTERM);
	EXPECT_EQ(-SIGTERM, wait_for_exit(pid));
}

TEST_F(rig, marquee_does_not_execute_escapes_or_control_characters)
{
	struct display *lcd = attach("gpio4.16x2");

	ASSERT_OK(replace_text(lcd, "0123456789ABCDEF\nkept"));
	ASSERT_OK(run_with_input(BYTES("\e[2Ja\r\nb\fc\b\xc2\x9b\n"), ARGS("marquee")));
	EXPECT_SHOWN(lcd, "a b c??|kept");

	ASSERT_OK(set_attr(lcd, "rom", "raw"));
	ASSERT_OK(lcdctl("marquee", "\ec\1é"));
	EXPECT_SHOWN(lcd, "?<C3><A9>|kept");

	ASSERT_OK(set_mode(lcd->fd, TEXTLCD_MODE_RIGHT_TO_LEFT, true));
	EXPECT_REFUSED(FAILED, "right-to-left=off", "marquee", "text");
}

/*
 * The '#' in the last column catches a miscount. If lcdctl counted one cell too few, it would add a
 * blank too many and the row would wrap. If it counted one too many, the '#' would stay.
 */
TEST_F(rig, marquee_counts_cells_as_the_driver_does)
{
	static const char *const texts[] = {
		"\u00ad\u0483\u05bf\u0610\u0e31\u180b\u1ab0\u1dc0\u202a\u2060\u20d0\u2de0\u302a",
		"\ufe0f\ufe20\ufeff\U0001f3fb\U000e0001\U000e0100😀漢\u3099が\x80\xad\xe2\x82",
		"ヴガギグゲゴザジズゼゾダヂヅデド",
		"バビブベボパピプペポ",
		"ヷヸヹヺヾｶﾞ",
	};
	struct display *lcd = attach("gpio8.40x2");

	for (int i = 0; i < ARRAY_SIZE(texts); i++) {
		char expected[1024];

		ASSERT_OK(replace_text(lcd, texts[i]));
		strcpy(expected, read_file(lcd->path));
		ASSERT_OK(write_text(lcd->fd, "\e[1;40H#"));
		ASSERT_OK(lcdctl("marquee", texts[i]));
		EXPECT_STREQ(expected, read_file(lcd->path));
	}
}

static int count_lit_dot_columns(struct display *lcd, int row)
{
	const struct picture *screen = picture(lcd);
	int count = 0;

	for (int column = 0; column < lcd->format->columns; column++) {
		uint64_t cell = screen->cell[row][column];

		if (cell & CELL_GLYPH || cell == 0xff)
			count += __builtin_popcount(cell & 0x1f);
	}

	return count;
}

TEST_F(rig, bar_grows_by_single_dots_and_uses_only_free_glyph_slots)
{
	struct display *lcd = attach("gpio4.16x2");

	ASSERT_OK(define_glyph(lcd->fd, 0, ARROW, 8));
	ASSERT_OK(write_bytes(lcd->fd, BYTES("\0\nCPU 12345678901!")));
	ASSERT_OK(lcdctl("bar", "-p", "1,4", "-w", "10", "100%"));
	EXPECT_EQ(50, count_lit_dot_columns(lcd, 1));
	for (int dots = 5; dots < 10; dots++) {
		ASSERT_OK(lcdctl("bar", "-p", "1,4", "-w", "10", (char[]){ '0' + dots, 0 }));
		EXPECT_EQ(dots, count_lit_dot_columns(lcd, 1));
	}
	EXPECT_STREQ("@|CPU <FF>@        1!", shown_with_glyphs_as_at_sign(lcd));
	EXPECT_EQ(glyph_cell(ARROW, 8), picture(lcd)->cell[0][0]);

	for (int slot = 1; slot < 8; slot++)
		ASSERT_OK(define_glyph(lcd->fd, slot, BOX, 8));
	EXPECT_REFUSED(FAILED, "no glyph slot is free", "bar", "-p", "1,0", "2");
	ASSERT_OK(lcdctl("glyph", "release", "4"));
	EXPECT_EQ(2, count_lit_dot_columns(lcd, 1));
}

/*
 * Returns the screen as text. '#' is a full block, '*' is a degree sign and 'o' is a middle
 * dot. '^', '_' and '=' are glyphs with a line at the top, at the bottom and at both edges.
 */
static const char *big_digits_as_text(struct display *lcd)
{
	static const uint8_t bars[][8] = {
		{ 31, 31 }, { [6] = 31, 31 }, { 31, 31, [6] = 31, 31 },
	};
	const struct picture *screen = picture(lcd);
	static char text[256];
	char *end = text;

	for (int row = 0; row < lcd->format->rows; row++) {
		for (int column = 0; column < lcd->format->columns; column++, end++) {
			uint64_t cell = screen->cell[row][column];

			*end = cell == 0xff ? '#' : cell == 0xa5 ? 'o' : cell <= '~' ? cell : '?';
			if (cell == 0xdf)
				*end = '*';
			for (int i = 0; i < ARRAY_SIZE(bars); i++)
				if (cell == glyph_cell(bars[i], 8))
					*end = "^_="[i];
		}
		*end++ = '|';
	}
	*end = '\0';

	return text;
}

TEST_F(rig, big_draws_every_digit_on_two_rows)
{
	struct display *lcd = attach("gpio8.40x2");

	ASSERT_OK(lcdctl("big", "0123456789"));
	EXPECT_STREQ("#^#   # ==# ==# #_# #== #== ^^# #=# #=# |"
		     "#_#   # #__ __#   # __# #_#   # #_# __# |", big_digits_as_text(lcd));
	ASSERT_OK(lcdctl("big", "-w", "12", "-2.5"));
	EXPECT_STREQ("___ ==# #== ==# #_# #== #== ^^# #=# #=# |"
		     "    #__.__# __#   # __# #_#   # #_# __# |", big_digits_as_text(lcd));
}

TEST_F(rig, big_on_four_rows_keeps_user_glyphs_and_frees_its_slots)
{
	struct display *lcd = attach("gpio8.16x4");

	for (int slot = 0; slot < 5; slot++)
		ASSERT_OK(define_glyph(lcd->fd, slot, ARROW, 8));
	ASSERT_OK(lcdctl("big", "23:40"));
	ASSERT_OK(write_text(lcd->fd, "\e[1;16H\4\e[2;16HŁ"));
	EXPECT_STREQ("^^# ^^# # # #^#?|"
		     "__# __#o#_# # #?|"
		     "#     #o  # # # |"
		     "#__ __#   # #_# |", big_digits_as_text(lcd));
	EXPECT_EQ(glyph_cell(ARROW, 8), picture(lcd)->cell[0][15]);

	ASSERT_OK(replace_text(lcd, "ŁŻŚ"));
	EXPECT_STREQ("@@@|||", shown_with_glyphs_as_at_sign(lcd));
}

TEST_F(rig, big_draws_temperatures_and_percentages)
{
	struct display *lcd = attach("i2c100.16x2"), *four_row_lcd = attach("second.20x4.alias");

	ASSERT_OK(lcdctl("big", "21°C"));
	EXPECT_STREQ("==#   #*#^^     |"
		     "#__   # #__     |", big_digits_as_text(lcd));
	ASSERT_OK(lcdctl("big", "70.5\xb0" "F"));
	EXPECT_STREQ("^^# #^# #==*#== |"
		     "  # #_#.__# #   |", big_digits_as_text(lcd));
	ASSERT_OK(lcdctl("big", "100%"));
	EXPECT_STREQ("  # #^# #^# o/  |"
		     "  # #_# #_# /o  |", big_digits_as_text(lcd));
	ASSERT_OK(lcdctl("big", "-d", four_row_lcd->path, "5°F7%"));
	EXPECT_STREQ("#^^*#^^ ^^# #  #    |"
		     "#__ #__   #   #     |"
		     "  # #     #  #      |"
		     "__# #     # #  #    |", big_digits_as_text(four_row_lcd));
}

TEST_F(rig, bad_command_lines_are_refused_without_bus_traffic)
{
	struct display *lcd = attach("gpio4.16x2.bare");

	reset_counts(lcd);
	EXPECT_REFUSED(BAD_INPUT, "no command", "-d", lcd->path);
	EXPECT_REFUSED(BAD_INPUT, "unknown command 'pint'", "pint");
	EXPECT_REFUSED(BAD_INPUT, "put -- before", "print", "-x");
	EXPECT_REFUSED(BAD_INPUT, "print has no option -H", "print", "-H", "1", "a");
	EXPECT_REFUSED(BAD_INPUT, "print has no option --save", "print", "--save", "yes", "a");
	EXPECT_REFUSED(BAD_INPUT, "from 0 to 1", "print", "-r", "2", "a");
	EXPECT_REFUSED(BAD_INPUT, "not both", "print", "-r", "1", "-p", "0,0", "a");
	EXPECT_REFUSED(BAD_INPUT, "left, center or right", "print", "--align", "top", "a");
	EXPECT_REFUSED(BAD_INPUT, "from standard input", "marquee", "--follow", "a");
	EXPECT_REFUSED(BAD_INPUT, "usage: lcdctl clear [-r ROW]\n", "clear", "all");
	EXPECT_REFUSED(BAD_INPUT, "from 0,0 to 1,15", "print", "-p", "2,0", "a");
	EXPECT_REFUSED(BAD_INPUT, "then =on or =off", "mode", "blink=on", "cursor");
	EXPECT_REFUSED(BAD_INPUT, "from 0 to 7", "glyph", "show", "8");
	EXPECT_REFUSED(BAD_INPUT, "give seconds", "marquee", "-i", "0", "a");
	EXPECT_REFUSED(BAD_INPUT, "from 0 to 80", "bar", "101%");
	EXPECT_REFUSED(BAD_INPUT, "needs 19 columns", "big", "12345");
	EXPECT_REFUSED(BAD_INPUT, "only 0 to 9", "big", "1a");
	EXPECT_REFUSED(BAD_INPUT, "2 rows do not fit", "big", "-p", "1,0", "1");
	EXPECT_REFUSED(UNSUPPORTED, "need a display of 4 rows", "big", "-H", "4", "1");
	EXPECT_REFUSED(UNSUPPORTED, "pin_bl", "backlight", "on");
	EXPECT_REFUSED(UNSUPPORTED, "contrast_pwm", "contrast");
	EXPECT_REFUSED(UNSUPPORTED, "shift together", "shift", "-r", "0", "1");
	EXPECT_STREQ("", executed_bytes(lcd));
}

TEST_F(rig, option_abbreviations_from_earlier_releases_still_work)
{
	struct display *lcd = attach("gpio4.16x2");

	EXPECT_OK(lcdctl("--d", lcd->path, "print", "--r", "1", "row"));
	EXPECT_OK(lcdctl("print", "--p", "0,2", "-n", "a"));
	EXPECT_OK(lcdctl("print", "--a", "-n", "b"));
	EXPECT_SHOWN(lcd, "  ab|row");
	EXPECT_OK(lcdctl("bar", "--p", "0,0", "--w", "1", "100%"));
	EXPECT_OK(lcdctl("bar", "--p", "1,0", "--wi", "1", "0"));
	EXPECT_STREQ("ab| ow", strstr(shown(lcd), "ab") ?: "");
	EXPECT_REFUSED(BAD_INPUT, "print has no option --seen", "print", "--se", "text");
	EXPECT_OK(lcdctl("--v"));
	EXPECT_IN_OUTPUT("lcdctl 1.");
}

TEST_F(rig, help_needs_no_display_and_other_files_are_refused_as_displays)
{
	EXPECT_OK(lcdctl("print", "--help"));
	EXPECT_IN_OUTPUT("Exit status");
	EXPECT_OK(lcdctl("--version"));
	EXPECT_IN_OUTPUT("lcdctl 1.");
	EXPECT_REFUSED(NO_DISPLAY, "Is the overlay loaded?", "print", "a");
	EXPECT_REFUSED(NO_DISPLAY, "not a textlcd display", "-d", "/dev/null", "print", "a");

	close(creat("/notes", 0644));
	ASSERT_OK(write_file("/notes", 0, "kept"));
	EXPECT_REFUSED(NO_DISPLAY, "not a textlcd display", "-d", "/notes", "print", "a");
	ASSERT_OK(system("echo early > /dev/lcd9"));
	EXPECT_REFUSED(NO_DISPLAY, "is a plain file", "-d", "/dev/lcd9", "print", "a");
	unlink("/dev/lcd9");
	EXPECT_STREQ("kept", read_file("/notes"));

	attach("gpio4.16x2");
	EXPECT_REFUSED(NO_DISPLAY, "escapes; use /dev/lcd0", "-d", "/dev/lcd", "print", "a");
}

#define DISPLAY_GROUP	900
#define OTHER_USER	1000

static int run_as_user_in_group(gid_t group, const char **args)
{
	int status;

	if (setegid(group) || seteuid(OTHER_USER))
		err(1, "cannot become a user");
	status = run_with_input(BYTES(""), args);
	if (seteuid(0) || setegid(0))
		err(1, "cannot become root again");

	return status;
}

TEST_F(rig, a_user_without_permission_is_told_which_group_to_join)
{
	struct display *lcd = attach("gpio4.16x2.pwm");

	mkdir("/etc", 0755);
	close(open("/etc/group", O_CREAT, 0644));
	ASSERT_OK(write_file("/etc/group", O_APPEND, "panels:x:900:\n"));
	EXPECT_EQ(NO_PERMISSION, run_as_user_in_group(DISPLAY_GROUP, ARGS("print", "a")));
	EXPECT_IN_OUTPUT("install the udev rule");
	EXPECT_IN_OUTPUT("group textlcd");

	ASSERT_OK(chown(lcd->path, 0, DISPLAY_GROUP));
	ASSERT_OK(chmod(lcd->path, 0660));
	EXPECT_EQ(NO_PERMISSION, run_as_user_in_group(OTHER_USER, ARGS("print", "a")));
	EXPECT_IN_OUTPUT("usermod -aG panels ");
	EXPECT_OK(run_as_user_in_group(DISPLAY_GROUP, ARGS("print", "member")));
	EXPECT_SHOWN(lcd, "member|");
	EXPECT_EQ(NO_PERMISSION, run_as_user_in_group(DISPLAY_GROUP, ARGS("backlight", "40%")));
	EXPECT_IN_OUTPUT("/backlight: Permission denied");
}

TEST_HARNESS_MAIN
