// SPDX-License-Identifier: GPL-2.0
/* /dev/lcdN-popup: a screen that covers the main one for a while. */

#include <signal.h>
#include <sys/wait.h>

#include "rig/test.h"

#define POPUP	"/dev/lcd0-popup"

/* Write as the shell does for "printf TEXT > /dev/lcd0-popup". */
static int pop_up(const char *text)
{
	return write_file(POPUP, O_TRUNC, text);
}

/* Open a pop-up and write @text to it. Returns the open file descriptor, or -errno. */
static int open_popup(const char *text)
{
	int fd = open(POPUP, O_RDWR);

	return fd < 0 ? -errno : write_text(fd, text) ?: fd;
}

static struct display *attach_showing(const char *node, const char *text)
{
	struct display *lcd = attach(node);

	replace_text(lcd, text);

	return lcd;
}

TEST_F(rig, a_popup_stays_for_two_seconds_while_the_rows_below_it_change)
{
	struct display *lcd = attach_showing("i2c100.16x2", "12:00\ntitle");
	char clock[16], expected[40];
	uint64_t start = now_ns();

	EXPECT_STREQ("2000\n", get_attr(lcd, "popup_ms"));
	ASSERT_OK(pop_up("Volume 55%\n"));
	EXPECT_LT(now_ns() - start, 200000000);
	reset_counts(lcd);
	for (int i = 0; now_ns() - start < 1900000000; i++) {
		sprintf(clock, "12:%02d\n", i % 60);
		ASSERT_OK(write_file("/dev/lcd0-row0", 0, clock));
		ASSERT_OK(write_file("/dev/lcd0-row1", 0, i % 2 ? "itle\n" : "title\n"));
		ASSERT_STREQ("Volume 55%|", shown(lcd));
		sprintf(expected, "12:%02d|%s", i % 60, i % 2 ? "itle" : "title");
		sleep_ms(50);
	}
	EXPECT_STREQ("", executed_bytes(lcd));
	EXPECT_OK(strncmp(clock, read_file("/dev/lcd0"), 5));
	sleep_ms(400);
	EXPECT_SHOWN(lcd, expected);
}

TEST_F(rig, a_popup_lasts_until_its_file_is_closed_and_its_time_is_up)
{
	struct display *lcd = attach("gpio4.16x2");
	int fd = open_popup("menu");

	sleep_ms(10000);
	EXPECT_SHOWN(lcd, "menu|");
	EXPECT_OK(close(dup(fd)));
	EXPECT_SHOWN(lcd, "menu|");
	EXPECT_OK(close(fd));
	EXPECT_SHOWN(lcd, "textlcd lcd0|16x2");

	ASSERT_OK(set_attr(lcd, "popup_ms", "4294967295"));
	ASSERT_OK(pop_up("long"));
	sleep_ms(100000);
	EXPECT_SHOWN(lcd, "long|");
	EXPECT_EQ(-EINVAL, set_attr(lcd, "popup_ms", "-1"));
	ASSERT_OK(set_attr(lcd, "popup_ms", "0"));
	EXPECT_SHOWN(lcd, "textlcd lcd0|16x2");
	ASSERT_OK(pop_up("brief"));
	EXPECT_SHOWN(lcd, "textlcd lcd0|16x2");
}

TEST_F(rig, a_popup_stays_hidden_until_text_is_written_to_it)
{
	struct display *lcd = attach_showing("gpio4.16x2", "below");
	int fd = open_popup("\e[2J\e[?25l\e[2;3H");

	ASSERT_OK(define_glyph(fd, 0, BOX, 8));
	ASSERT_OK(try_ioctl(fd, TEXTLCD_CLEAR, NULL));
	EXPECT_SHOWN(lcd, "below|");
	ASSERT_OK(write_cells(fd, 1, 2, "raw"));
	EXPECT_SHOWN(lcd, "|  raw");
	close(fd);
	ASSERT_OK(pop_up("\n"));
	EXPECT_SHOWN(lcd, "|");
	sleep_ms(2200);
	EXPECT_OK(close(open_popup("\e[H")));
	EXPECT_SHOWN(lcd, "below|");
}

TEST_F(rig, a_popup_has_its_own_text_cursor_modes_and_shift)
{
	struct display *lcd = attach_showing("i2c400.16x2", "below\e[?25h");
	struct textlcd_position cursor;
	char text[64] = "";
	int fd;

	ASSERT_OK(set_attr(lcd, "popup_ms", "0"));
	ASSERT_OK(shift_display(lcd->fd, 3));
	fd = open_popup("above\nit");
	EXPECT_SHOWN(lcd, "above|it");
	EXPECT_STREQ("", shown_cursor(lcd));
	ASSERT_OK(set_mode(fd, TEXTLCD_MODE_BLINK, true));
	ASSERT_OK(shift_display(fd, 1));
	ASSERT_OK(shift_display(lcd->fd, 1));
	EXPECT_SHOWN(lcd, " above| it");
	EXPECT_STREQ("1,3*", shown_cursor(lcd));
	ASSERT_OK(try_ioctl(fd, TEXTLCD_GET_CURSOR, &cursor));
	EXPECT_EQ(2, cursor.column);
	ASSERT_LT(0, read(fd, text, sizeof(text) - 1));
	EXPECT_STREQ("above           \nit              \n", text);

	close(fd);
	EXPECT_SHOWN(lcd, "    below|");
	EXPECT_STREQ("0,9_", shown_cursor(lcd));
}

TEST_F(rig, all_eight_glyph_slots_can_be_in_use_on_both_a_popup_and_the_main_screen)
{
	static const char all_slots[] = { 0, 1, 2, 3, 4, 5, 6, 7 };
	struct display *lcd = attach("i2c400.16x2");
	int fds[] = { lcd->fd, open(POPUP, O_RDWR) };
	uint8_t rows[2][8][8] = {};

	ASSERT_OK(set_attr(lcd, "popup_ms", "0"));
	for (int layer = 0; layer < 2; layer++) {
		for (int slot = 0; slot < 8; slot++) {
			rows[layer][slot][slot] = layer + 1;
			ASSERT_OK(define_glyph(fds[layer], slot, rows[layer][slot], 8));
		}
		ASSERT_OK(write_bytes(fds[layer], all_slots, sizeof(all_slots)));
	}
	for (int layer = 1; layer >= 0; layer--) {
		for (int slot = 0; slot < 8; slot++)
			EXPECT_EQ(glyph_cell(rows[layer][slot], 8), picture(lcd)->cell[0][slot]);
		if (layer)
			close(fds[layer]);
	}
}

TEST_F(rig, a_popup_and_the_main_screen_can_each_have_eight_drawn_letters)
{
	struct display *lcd = attach_showing("i2c400.16x2", "ąćęłńśźż");
	struct picture main_picture = *picture(lcd), popup_picture;

	ASSERT_OK(pop_up("БГДЖЗИЙЛ"));
	popup_picture = *picture(lcd);
	sleep_ms(2200);
	EXPECT_OK(memcmp(&main_picture, picture(lcd), sizeof(main_picture)));
	ASSERT_OK(replace_text(lcd, "БГДЖЗИЙЛ"));
	EXPECT_STREQ("@@@@@@@@|", shown_with_glyphs_as_at_sign(lcd));
	EXPECT_OK(memcmp(&popup_picture, picture(lcd), sizeof(popup_picture)));
}

TEST_F(rig, only_the_cells_and_glyphs_that_differ_are_sent)
{
	struct display *lcd = attach("i2c100.16x2");

	ASSERT_OK(define_glyph(lcd->fd, 3, ARROW, 8));
	ASSERT_OK(replace_text(lcd, "\3 Łódź a"));
	reset_counts(lcd);
	ASSERT_OK(pop_up("  Łódź b"));
	EXPECT_STREQ("80 =20 87 =62", executed_bytes(lcd));
	reset_counts(lcd);
	sleep_ms(2200);
	EXPECT_STREQ("80 =03 87 =61", executed_bytes(lcd));
}

TEST_F(rig, popups_in_quick_succession_replace_each_other_without_flicker)
{
	struct display *lcd = attach_showing("i2c100.16x2", "below");

	ASSERT_OK(pop_up("Volume\n50%\n"));
	for (int step = 1; step < 30; step++) {
		int fd = open(POPUP, O_WRONLY | O_TRUNC);

		/* A shell sends each line in a write of its own. */
		reset_counts(lcd);
		ASSERT_OK(write_text(fd, "Volume\n"));
		ASSERT_OK(write_text(fd, step % 2 ? "51%\n" : "50%\n"));
		ASSERT_OK(close(fd));
		ASSERT_STREQ(step % 2 ? "C1 =31" : "C1 =30", executed_bytes(lcd));
	}
	ASSERT_OK(pop_up("Mute"));
	EXPECT_SHOWN(lcd, "Mute|");
	sleep_ms(2200);
	EXPECT_SHOWN(lcd, "below|");
}

TEST_F(rig, the_newest_open_popup_is_shown_in_whatever_order_files_close)
{
	static const char * const orders[] = { "012", "021", "102", "120", "201", "210" };
	struct display *lcd = attach_showing("gpio4.16x2", "-");

	ASSERT_OK(set_attr(lcd, "popup_ms", "0"));
	for (int i = 0; i < ARRAY_SIZE(orders); i++) {
		int last_to_write = open(POPUP, O_WRONLY);
		int fds[] = { open_popup("0"), open_popup("1"), last_to_write };
		/* The text of each layer from the bottom up; "-" is the main screen. */
		char still_open[] = "-012";

		ASSERT_OK(write_text(last_to_write, "2"));
		for (const char *next = orders[i]; *next; next++) {
			char *entry = strchr(still_open, *next);

			ASSERT_OK(close(fds[*next - '0']));
			memmove(entry, entry + 1, strlen(entry));
			EXPECT_EQ(still_open[strlen(still_open) - 1], shown(lcd)[0]);
		}
	}
}

TEST_F(rig, opening_a_ninth_popup_fails_with_ebusy)
{
	struct display *lcd = attach("gpio4.16x2");
	int fds[8];

	for (int round = 0; round < 2; round++) {
		for (int i = 0; i < ARRAY_SIZE(fds); i++) {
			fds[i] = open_popup(i % 2 ? "x" : "\e[H");
			ASSERT_LE(0, fds[i]);
		}
		EXPECT_EQ(-EBUSY, open_popup("ninth"));
		EXPECT_SHOWN(lcd, "x|");
		for (int i = 0; i < ARRAY_SIZE(fds); i++)
			close(fds[i]);
	}
}

TEST_F(rig, the_popup_of_a_killed_program_disappears)
{
	struct display *lcd = attach_showing("i2c100.16x2", "below");
	pid_t writer = fork();

	if (!writer) {
		int fd = open_popup("menu");

		for (int i = 0; ; i++)
			write_text(fd, i % 2 ? "\e[2H0123456789" : "\e[2Habcdefghij");
	}
	sleep_ms(500);
	kill(writer, SIGKILL);
	wait(NULL);
	EXPECT_OK(strncmp("menu|", shown(lcd), 5));
	sleep_ms(2000);
	EXPECT_SHOWN(lcd, "below|");
}

TEST_F(rig, a_popup_covers_both_controllers_of_a_40x4)
{
	struct display *lcd = attach_showing("gpio8.40x4", "1\n2\n3\n4");

	ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_SHIFT, &(struct textlcd_shift){ 1, 2 }));
	ASSERT_OK(pop_up("Ł\n\nŁ"));
	EXPECT_STREQ("@||@|", shown_with_glyphs_as_at_sign(lcd));
	EXPECT_EQ(picture(lcd)->cell[0][0], picture(lcd)->cell[2][0]);
	sleep_ms(2200);
	EXPECT_SHOWN(lcd, "1|2| 3| 4");
}

TEST_F(rig, writes_to_dev_lcd_go_to_the_screen_below_a_popup)
{
	struct display *lcd = attach("gpio4.16x2");

	ASSERT_OK(pop_up("one\ntwo"));
	/* The escape selects one-line mode, which must not take effect until the pop-up ends. */
	ASSERT_OK(write_file("/dev/lcd", 0, "\fcharlcd\e[Ln"));
	EXPECT_SHOWN(lcd, "one|two");
	sleep_ms(2300);
	EXPECT_SHOWN(lcd, "charlcd|");
}

TEST_F(rig, the_rom_and_long_lines_settings_apply_to_popups)
{
	struct display *lcd = attach("gpio4.16x2");
	int fd = open_popup("°");

	EXPECT_SHOWN(lcd, "<DF>|");
	ASSERT_OK(set_attr(lcd, "rom", "a02"));
	ASSERT_OK(set_attr(lcd, "long_lines", "cut"));
	ASSERT_OK(write_text(fd, "123456789abcdefgh"));
	EXPECT_SHOWN(lcd, "<B0>123456789abcdef|");
	ASSERT_OK(pop_up("°°3456789abcdefghi"));
	EXPECT_SHOWN(lcd, "<B0><B0>3456789abcdefg|");
	close(fd);
}

TEST_F(rig, a_popup_wakes_a_backlight_that_timed_out_but_not_one_switched_off)
{
	struct display *lcd = attach_showing("gpio4.16x2.timed", "below");
	int fd;

	ASSERT_OK(set_attr(lcd, "backlight_wake_rows", "\n"));
	sleep_ms(2500);
	fd = open_popup("\e[H");
	EXPECT_FALSE(pin_is_high(lcd, SIM_BACKLIGHT));
	/* Write each text twice. Only the first write is a change, and wakes the backlight. */
	for (int i = 0; i < 4; i++) {
		ASSERT_OK(write_text(fd, i < 2 ? "\rmenu" : "\rnext"));
		EXPECT_EQ(i % 2 == 0, pin_is_high(lcd, SIM_BACKLIGHT));
		sleep_ms(2500);
	}
	close(fd);
	EXPECT_FALSE(pin_is_high(lcd, SIM_BACKLIGHT));

	ASSERT_OK(set_attr(lcd, "backlight", "0"));
	ASSERT_OK(pop_up("dark"));
	EXPECT_FALSE(pin_is_high(lcd, SIM_BACKLIGHT));
	ASSERT_OK(pop_up("\e[L+lit"));
	sleep_ms(100);
	EXPECT_STREQ("1\n", get_attr(lcd, "backlight"));
}

TEST_F(rig, the_shutdown_text_replaces_every_popup)
{
	struct display *lcd = attach("i2c100.16x2");
	int shown_fd = open_popup("open"), blank_fd = open_popup("\e[H");

	ASSERT_OK(pop_up("closed"));
	ASSERT_OK(set_attr(lcd, "shutdown_text", "bye"));
	unbind_driver(lcd);
	EXPECT_SHOWN(lcd, "bye|");
	EXPECT_EQ(-ENOENT, open_popup("late"));
	EXPECT_EQ(-ENODEV, write_text(blank_fd, "late"));
	EXPECT_OK(close(shown_fd));
	EXPECT_OK(close(blank_fd));
	sleep_ms(3000);
	EXPECT_SHOWN(lcd, "bye|");
}

TEST_F(rig, a_popup_survives_a_suspend_and_a_bus_failure)
{
	struct display *lcd = attach_showing("i2c100.16x2", "below");
	int fd = open_popup("menu");

	ASSERT_OK(suspend_devices(0));
	sleep_ms(500);
	EXPECT_SHOWN(lcd, "menu|");

	inject_fault(lcd, (struct sim_fault){ .kind = SIM_UNPLUGGED });
	EXPECT_EQ(-EIO, pop_up("never seen"));
	EXPECT_EQ(-EIO, write_text(fd, " 2"));
	sleep_ms(2500);
	inject_fault(lcd, (struct sim_fault){ .kind = SIM_NO_FAULT });
	sleep_ms(5000);
	EXPECT_SHOWN(lcd, "menu 2|");
	close(fd);
	EXPECT_SHOWN(lcd, "below|");
}

TEST_F(rig, each_display_has_its_own_popups)
{
	struct display *first = attach_showing("gpio4.16x2", "first");
	struct display *second = attach("i2c100.16x2");
	char path[64];

	sprintf(path, "%s-popup", second->path);
	ASSERT_OK(write_file(path, O_TRUNC, "pop"));
	EXPECT_SHOWN(first, "first|");
	EXPECT_SHOWN(second, "pop|");
}

TEST_HARNESS_MAIN
