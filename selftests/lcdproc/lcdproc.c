// SPDX-License-Identifier: GPL-2.0
/* Run Debian's LCDd with our driver, tools/lcdproc. The tests cover every function in lcdd.h. */

#include <arpa/inet.h>
#include <linux/input.h>

#include "rig/shell.h"

#define I2C_16X2			"i2c100.16x2"
#define I2C_20X4			"i2c100.20x4"
#define PWM_16X2			"gpio4.16x2.pwm"
#define REDRAW_WAIT_MS			500
#define GLYPH(...)			glyph_cell((uint8_t [8]) { __VA_ARGS__ }, 8)
/* Like EXPECT_SHOWN(), but '@' stands for a glyph in any slot. */
#define EXPECT_DRAWN(display, text)	EXPECT_STREQ(text, shown_with_glyphs_as_at_sign(display))

static int client_fd;

static void start_server(const char *options)
{
	char command[256];

	snprintf(command, sizeof(command),
		 "LCDd -f -s 0 %s > /tmp/log 2>&1 & echo $! > /tmp/LCDd.pid; wait", options);
	start_command(command);
	sleep_ms(1000);
}

/* Write the example's LCDd.conf, with @settings added to its last section. */
static void write_config(const char *settings)
{
	save_file("/tmp/LCDd.conf", read_file("/LCDd.conf"));
	write_file("/tmp/LCDd.conf", O_APPEND, settings);
}

/* Send commands, wait for them to be shown, and return LCDd's answers. An error ends the test. */
static const char *send_commands(const char *commands)
{
	static char answers[4096];
	ssize_t length;

	write_text(client_fd, commands);
	sleep_ms(REDRAW_WAIT_MS);
	length = recv(client_fd, answers, sizeof(answers) - 1, MSG_DONTWAIT);
	answers[length > 0 ? length : 0] = '\0';
	if (length <= 0 || strstr(answers, "huh?"))
		errx(1, "%s gave: %s\n%s", commands, answers, read_file("/tmp/log"));

	return answers;
}

#define SEND_FORMATTED(...) \
	({ char _text[256]; sprintf(_text, __VA_ARGS__); send_commands(_text); })

static const char *connect_client(void)
{
	struct sockaddr_in server = { AF_INET, htons(13666), { htonl(INADDR_LOOPBACK) } };

	client_fd = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
	if (connect(client_fd, (struct sockaddr *)&server, sizeof(server)))
		err(1, "LCDd said: %s", read_file("/tmp/log"));

	return send_commands("hello\nscreen_add s\nwidget_add s text string\n"
			     "widget_add s icon icon\nwidget_set s icon 99 99 STOP\n");
}

/* Attach a display, start LCDd with the extra @settings, and connect to it as a client. */
static struct display *start_session(const char *node, const char *settings)
{
	struct display *lcd = attach(node);

	write_config(settings);
	start_server("-c /tmp/LCDd.conf");
	connect_client();

	return lcd;
}

static void stop_server(void)
{
	shell("[ ! -f /tmp/LCDd.pid ] || kill $(cat /tmp/LCDd.pid); rm -f /tmp/LCDd.pid");
	sleep_ms(REDRAW_WAIT_MS);
}

/* Returns the cell that the driver shows for @character. LCDd must not be using @spare_lcd. */
static uint64_t cell_for(struct display *spare_lcd, const char *character)
{
	replace_text(spare_lcd, character);

	return picture(spare_lcd)->cell[0][0];
}

FIXTURE(lcdd) {
};

FIXTURE_SETUP(lcdd)
{
	stop_server();
	detach_all();
	ASSERT_OK(shell("ifconfig lo 127.0.0.1; echo nobody:x:65534:65534::/: > /etc/passwd"));
}

FIXTURE_TEARDOWN(lcdd)
{
	stop_server();
	EXPECT_STREQ("", detach_all());
}

TEST_F(lcdd, debian_s_default_configuration_works_at_the_display_s_size)
{
	struct display *lcd = attach("gpio4.40x4");

	ASSERT_OK(shell("zcat /usr/share/doc/lcdproc/LCDd.conf.gz > /etc/LCDd.conf"));
	start_server("$(sed -n 's/^ExecStart=.* -f //p' /recipes/lcdproc.1)");
	EXPECT_TRUE(strstr(connect_client(), "wid 40 hgt 4 cellwid 5 cellhgt 8"));
	send_commands("screen_set s -heartbeat off\nwidget_set s text 37 4 {last cells}\n");
	EXPECT_SHOWN(lcd, "|||                                    last");
	stop_server();
	EXPECT_SHOWN(lcd, "|            Thanks for using|            LCDproc & Linux!|");
}

TEST_F(lcdd, client_text_may_be_latin_1_or_utf_8)
{
	struct display *lcd = start_session(I2C_16X2, ""), *spare_lcd = attach("gpio4.16x2");
	static const char * const texts[] = { "Caf\xe9 \xfc 21\xb0", "Café ü 21°" };

	for (int i = 0; i < ARRAY_SIZE(texts); i++) {
		SEND_FORMATTED("widget_set s text 1 %d {%s}\n"
			       "widget_set s icon 16 %d BLOCK_FILLED\n",
			       i + 1, texts[i], i + 1);
		EXPECT_DRAWN(lcd, i ? "|Caf@ <F5> 21<DF>     <FF>" : "Caf@ <F5> 21<DF>     <FF>|");
		EXPECT_EQ(cell_for(spare_lcd, "é"), picture(lcd)->cell[i][3]);
	}
}

TEST_F(lcdd, escapes_and_wide_characters_in_client_text_stay_in_their_row)
{
	struct display *lcd = start_session(I2C_16X2, "");

	send_commands("widget_add s top string\nwidget_set s top 1 1 top\n"
		      "widget_set s text 1 2 \"a\\nb\033[2Jc\f\1d\"\n");
	EXPECT_SHOWN(lcd, "top|a b [2Jc  d");
	/* This kana takes two cells. */
	send_commands("widget_set s text 1 2 {ガ123456789abcdef}\n");
	EXPECT_OK(strncmp("top|<B6><DE>123", shown(lcd), 15));
	send_commands("widget_set s text 16 2 {\xe9}\n");
	EXPECT_DRAWN(lcd, "top|               @");
}

TEST_F(lcdd, every_icon_shows_its_symbol)
{
	static const char * const icons[][2] = {
		{ "BLOCK_FILLED", "█" }, { "HEART_OPEN", "♡" }, { "HEART_FILLED", "♥" },
		{ "ARROW_UP", "↑" }, { "ARROW_DOWN", "↓" }, { "ARROW_LEFT", "←" },
		{ "ARROW_RIGHT", "→" }, { "CHECKBOX_OFF", "☐" }, { "CHECKBOX_ON", "☑" },
		{ "CHECKBOX_GRAY", "▒" }, { "SELECTOR_AT_LEFT", "▶" },
		{ "SELECTOR_AT_RIGHT", "◀" }, { "ELLIPSIS", "…" }, { "STOP", "⏹" },
		{ "PAUSE", "⏸" }, { "PLAY", "⏵" }, { "PLAYR", "⏴" }, { "FF", "⏩" },
		{ "FR", "⏪" }, { "NEXT", "⏭" }, { "PREV", "⏮" }, { "REC", "⏺" },
	};
	struct display *lcd = start_session(I2C_16X2, ""), *spare_lcd = attach("gpio4.16x2");

	for (int i = 0; i < ARRAY_SIZE(icons); i++) {
		uint64_t expected_cell = cell_for(spare_lcd, icons[i][1]);

		SEND_FORMATTED("widget_set s icon 2 2 %s\n", icons[i][0]);
		EXPECT_EQ(expected_cell, picture(lcd)->cell[1][1]) TH_LOG("%s", icons[i][0]);
		/* The icon must not be an ASCII fallback. */
		EXPECT_GT(expected_cell, '}');
	}
}

TEST_F(lcdd, an_unchanging_icon_and_big_digit_cause_no_bus_traffic)
{
	struct display *lcd = start_session("gpio4.16x2", "");

	send_commands("widget_set s icon 1 2 PLAY\nwidget_set s text 3 2 0:42\n"
		      "widget_add s n num\nwidget_set s n 10 8\n");
	reset_counts(lcd);
	sleep_ms(3000);
	EXPECT_DRAWN(lcd, "         @@@|@ 0:42   @@@");
	EXPECT_EQ(GLYPH(8, 12, 14, 15, 14, 12, 8), picture(lcd)->cell[1][0]);
	EXPECT_EQ(0, counts(lcd)->edges);
}

static int count_lit_dots(struct display *lcd)
{
	const struct picture *screen = picture(lcd);
	int dots = 0;

	for (int row = 0; row < lcd->format->rows; row++)
		for (int column = 0; column < lcd->format->columns; column++) {
			uint64_t cell = screen->cell[row][column];

			dots += cell & CELL_GLYPH ? __builtin_popcountll(cell & ~CELL_GLYPH) :
				cell == 0xff ? 5 * 8 : 0;
		}

	return dots;
}

TEST_F(lcdd, horizontal_and_vertical_bars_have_their_exact_length)
{
	struct display *lcd = start_session(I2C_16X2, "");

	send_commands("widget_add s h hbar\nwidget_add s v vbar\n");
	for (int dots = 0; dots <= 17; dots++) {
		SEND_FORMATTED("widget_set s h 14 1 %d\nwidget_set s v 1 2 %d\n", dots, dots);
		/* The screen's edge cuts the horizontal bar at 15 dots, and the vertical at 16. */
		EXPECT_EQ(8 * (dots < 15 ? dots : 15) + 5 * (dots < 16 ? dots : 16),
			  count_lit_dots(lcd));
	}
	send_commands("widget_set s h 3 1 11\nwidget_set s v 1 2 11\n");
	EXPECT_DRAWN(lcd, "@ <FF><FF>@|<FF>");
	EXPECT_EQ(GLYPH(16, 16, 16, 16, 16, 16, 16, 16), picture(lcd)->cell[0][4]);
	EXPECT_EQ(GLYPH(0, 0, 0, 0, 0, 31, 31, 31), picture(lcd)->cell[0][0]);
}

/* Returns the lit segments of the leftmost big digit, by their standard letters a to g. */
static const char *lit_segments(struct display *lcd)
{
	int last = lcd->format->rows - 1;
	/* For each segment from a to g: a cell, and a row of dots that the segment lights. */
	const struct { int row, column, dot_row; } places[] = {
		{ 0, 1, 0 }, { 0, 2, 4 }, { last, 2, 4 }, { last, 1, 7 }, { last, 0, 4 },
		{ 0, 0, 4 }, { last / 2, 1, 7 },
	};
	static char lit[8];
	char *end = lit;

	for (int i = 0; i < ARRAY_SIZE(places); i++) {
		uint64_t cell = picture(lcd)->cell[places[i].row][places[i].column];

		/* @cell has 5 bits for each of 8 rows, with the top row in the highest bits. */
		if (cell & CELL_GLYPH && cell >> 5 * (7 - places[i].dot_row) & 31)
			*end++ = 'a' + i;
	}
	*end = '\0';

	return lit;
}

TEST_F(lcdd, big_numbers_fill_two_rows_or_four)
{
	static const char * const digits[] = {
		"abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg",
		"abcdfg",
	};

	for (int has_four_rows = 0; has_four_rows <= 1; has_four_rows++) {
		struct display *lcd = start_session(has_four_rows ? I2C_20X4 : I2C_16X2, "");

		send_commands("widget_add s n num\n");
		for (int digit = 0; digit <= 9; digit++) {
			SEND_FORMATTED("widget_set s n 1 %d\n", digit);
			EXPECT_STREQ(digits[digit], lit_segments(lcd));
		}
		send_commands("widget_set s n 2 10\n");
		EXPECT_SHOWN(lcd, has_four_rows ? "| <A5>| <A5>|" : " <A5>| <A5>");
		stop_server();
		EXPECT_STREQ("", detach_all());
	}
}

TEST_F(lcdd, big_numbers_become_normal_digits_on_a_one_row_display)
{
	struct display *lcd = start_session("gpio4.16x1", "");

	send_commands("widget_add s n num\nwidget_add s c num\n"
		      "widget_set s n 1 7\nwidget_set s c 4 10\n");
	EXPECT_SHOWN(lcd, " 7 :");
}

TEST_F(lcdd, big_numbers_become_normal_digits_without_glyph_slots)
{
	struct display *lcd = start_session("st400.16x2.glyphs0", "");

	send_commands("widget_add s n num\nwidget_set s n 1 7\n");
	EXPECT_SHOWN(lcd, " 7|");
}

TEST_F(lcdd, widgets_share_the_glyph_slots_and_free_them_when_deleted)
{
	struct display *lcd = start_session(I2C_20X4, "");

	send_commands("widget_add s n num\nwidget_add s h hbar\nwidget_add s v vbar\n"
		      "widget_set s n 1 0\nwidget_set s h 5 1 7\nwidget_set s v 5 4 3\n"
		      "widget_set s icon 5 2 PLAY\nwidget_set s text 7 2 Caf\xe9\n");
	EXPECT_DRAWN(lcd, "@@@ <FF>@|@ @ @ Caf@|@ @|@@@ @");
	send_commands("widget_del s n\nwidget_del s h\nwidget_del s v\nwidget_del s icon\n"
		      "widget_set s text 1 1 {àáâèéêìí}\n");
	EXPECT_DRAWN(lcd, "@@@@@@@@|||");
}

TEST_F(lcdd, title_scroller_and_frame_widgets_are_drawn)
{
	struct display *lcd = start_session(I2C_20X4, "");

	send_commands("widget_add s t title\nwidget_set s t News\n"
		      "widget_add s m scroller\nwidget_set s m 1 2 5 2 m 8 {one two three}\n"
		      "widget_add s f frame\nwidget_set s f 3 4 20 4 18 2 v 16\n"
		      "widget_add s a string -in f\nwidget_set s a 1 1 first\n"
		      "widget_add s b string -in f\nwidget_set s b 1 2 second\n");
	for (int i = 0; i < 2; i++) {
		const char *expected = i ? "|one t||  first" : "|three||  second";

		for (int wait = 0; wait < 1000 && !strstr(shown(lcd), expected); wait++)
			sleep_ms(250);
		EXPECT_TRUE(strstr(shown(lcd), expected)) TH_LOG("%s", shown(lcd));
	}
	EXPECT_OK(strncmp("<FF><FF> News <FF><FF>", shown(lcd), 22));
}

TEST_F(lcdd, each_cursor_type_uses_the_controller_s_own_cursor)
{
	static const char * const cursors[][2] = {
		{ "under", "1,2_" }, { "block", "1,2*" }, { "off", "" }, { "on", "1,2*" },
	};
	struct display *lcd = start_session(I2C_16X2, "");

	for (int i = 0; i < ARRAY_SIZE(cursors); i++) {
		SEND_FORMATTED("screen_set s -cursor %s -cursor_x 3 -cursor_y 2\n", cursors[i][0]);
		EXPECT_STREQ(cursors[i][1], shown_cursor(lcd));
	}
	stop_server();
	EXPECT_STREQ("", shown_cursor(lcd));
}

TEST_F(lcdd, a_switched_backlight_goes_off_and_on)
{
	struct display *lcd = start_session(I2C_16X2,
					    "Brightness=100\nOffBrightness=50\nContrast=500\n");

	EXPECT_TRUE(pin_is_high(lcd, SIM_BACKLIGHT));
	send_commands("screen_set s -backlight off\n");
	EXPECT_FALSE(pin_is_high(lcd, SIM_BACKLIGHT));
	send_commands("screen_set s -backlight on\n");
	EXPECT_TRUE(pin_is_high(lcd, SIM_BACKLIGHT));
}

TEST_F(lcdd, redrawing_an_unchanged_screen_lets_the_backlight_time_out)
{
	struct display *lcd = start_session(I2C_16X2, "");

	send_commands("widget_set s text 1 1 Café\nwidget_add s n num\nwidget_set s n 9 8\n");
	ASSERT_OK(set_attr(lcd, "backlight_timeout_ms", "2000"));
	sleep_ms(3000);
	EXPECT_FALSE(pin_is_high(lcd, SIM_BACKLIGHT));
	send_commands("widget_set s text 1 1 Tea\n");
	EXPECT_TRUE(pin_is_high(lcd, SIM_BACKLIGHT));
}

static int duty_percent(struct display *lcd, int channel)
{
	const struct sim_pwm *pwm = &panel_state(lcd)->pwm[channel];

	return (100 * pwm->high_ns + pwm->period_ns / 2) / pwm->period_ns;
}

TEST_F(lcdd, backlight_and_contrast_are_kept_unless_lcdd_conf_sets_them)
{
	struct display *lcd = start_session("gpio4.16x2.start-values", "");

	EXPECT_EQ(20, duty_percent(lcd, BACKLIGHT_PWM));
	EXPECT_EQ(100 - 40, duty_percent(lcd, CONTRAST_PWM));
	ASSERT_OK(set_attr(lcd, "backlight", "153"));
	send_commands("screen_set s -backlight off\n");
	EXPECT_EQ(0, duty_percent(lcd, BACKLIGHT_PWM));
	send_commands("screen_set s -backlight on\n");
	EXPECT_EQ(60, duty_percent(lcd, BACKLIGHT_PWM));
}

static void type_key(int keyboard, int key, int times)
{
	struct input_event event = { .type = EV_KEY, .code = key, .value = 1 };

	while (times--) {
		write_bytes(keyboard, &event, sizeof(event));
		sleep_ms(REDRAW_WAIT_MS);
	}
}

TEST_F(lcdd, lcdd_conf_and_the_menu_set_the_backlight_and_contrast)
{
	struct display *lcd;
	int keyboard;

	ASSERT_OK(shell("rm -f /tmp/keys; mkfifo /tmp/keys"));
	keyboard = open("/tmp/keys", O_RDWR);
	lcd = start_session(PWM_16X2, "Brightness=800\nOffBrightness=200\nContrast=400\n"
			    "[server]\nDriver=linux_input\n[linux_input]\nDevice=/tmp/keys\n"
			    "[menu]\nMenuKey=Escape\nEnterKey=Enter\nUpKey=Up\nDownKey=Down\n"
			    "PermissiveGoto=yes\n");
	EXPECT_EQ(80, duty_percent(lcd, BACKLIGHT_PWM));
	EXPECT_EQ(100 - 40, duty_percent(lcd, CONTRAST_PWM));
	send_commands("screen_set s -backlight off\n");
	EXPECT_EQ(20, duty_percent(lcd, BACKLIGHT_PWM));

	/* Each key press changes the contrast or brightness by 25 thousandths. */
	send_commands("menu_goto contrast\n");
	type_key(keyboard, KEY_UP, 4);
	EXPECT_EQ(100 - 50, duty_percent(lcd, CONTRAST_PWM));
	send_commands("menu_goto onbrightness\n");
	type_key(keyboard, KEY_DOWN, 4);
	EXPECT_EQ(70, duty_percent(lcd, BACKLIGHT_PWM));
}

TEST_F(lcdd, lcdd_survives_an_unplugged_display)
{
	struct display *lcd = start_session(I2C_16X2, "");

	inject_fault(lcd, (struct sim_fault){ .kind = SIM_UNPLUGGED });
	send_commands("widget_set s text 1 1 back\n");
	sleep_ms(2000);
	EXPECT_STATUS(DONE, "grep -c 'textlcd: cannot show the screen: Input/output' /tmp/log");
	EXPECT_STREQ("1\n", last_output);
	inject_fault(lcd, (struct sim_fault){ .kind = SIM_NO_FAULT });
	EXPECT_SHOWN_SOON(lcd, "back|");
}

TEST_F(lcdd, a_driver_under_another_name_reads_its_own_section)
{
	struct display *first = attach(I2C_16X2), *second = attach("second.20x4.alias");

	ASSERT_OK(replace_text(first, "kept"));
	/* First put Device in [front]. Then put it in [textlcd], as release 1.2.0 required. */
	for (int i = 0; i < 2; i++) {
		write_config(i ? "[front]\nFile=textlcd.so\n" :
			      "[front]\nFile=textlcd.so\nDevice=/dev/lcd1\n");
		ASSERT_OK(shell("sed -i s/^Driver=.*/Driver=front/ /tmp/LCDd.conf"));
		if (i)
			ASSERT_OK(shell("sed -i s/lcd0$/lcd1/ /tmp/LCDd.conf"));
		start_server("-c /tmp/LCDd.conf");
		connect_client();
		send_commands("widget_set s text 1 1 front\n");
		EXPECT_SHOWN(second, "front|||");
		EXPECT_SHOWN(first, "kept|");
		stop_server();
	}
}

TEST_F(lcdd, a_bad_setting_is_named_in_the_error_message)
{
	static const char * const cases[][2] = {
		{ "Device=/dev/lcd7", "textlcd: /dev/lcd7: No such file" },
		{ "Device=/dev/lcd0-row1", "textlcd: /dev/lcd0-row1: not a display" },
		{ "Contrast=50%", "textlcd: Contrast=50%: give 0 to 1000" },
		{ "Brightness=1001", "textlcd: Brightness=1001: give 0 to 1000" },
	};

	attach(PWM_16X2);
	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		setenv("SETTING", cases[i][0], 1);
		EXPECT_NE(DONE, shell("sed \"s|^Device=.*|$SETTING|\" /LCDd.conf > /tmp/LCDd.conf;"
				      "timeout 5 LCDd -f -s 0 -c /tmp/LCDd.conf"));
		EXPECT_IN_OUTPUT(cases[i][1]);
	}
}

TEST_F(lcdd, lcdproc_s_own_client_shows_its_screens)
{
	struct display *lcd = attach(I2C_20X4);
	pid_t lcdproc;

	start_server("-c /LCDd.conf");
	lcdproc = start_command("date -s 20:48:00 > /dev/null; exec lcdproc -f -s 127.0.0.1 K");
	sleep_ms(3000);
	EXPECT_STREQ("abdeg", lit_segments(lcd)) TH_LOG("%s", shown_with_glyphs_as_at_sign(lcd));
	stop_command(lcdproc);

	lcdproc = start_command("hostname pi; exec lcdproc -f -s 127.0.0.1 C");
	sleep_ms(3000);
	EXPECT_OK(strncmp("<FF><FF> CPU ", shown(lcd), 13)) TH_LOG("%s", shown(lcd));
	EXPECT_TRUE(strstr(shown(lcd), "%: pi <FF>") && strstr(shown(lcd), "|Usr "));
	stop_command(lcdproc);
}

TEST_F(lcdd, the_example_configuration_of_release_1_1_0_still_works)
{
	struct display *lcd = attach("gpio4.16x2");

	if (access("/1.1.0/LCDd.conf", F_OK))
		SKIP(return, "this checkout has no git history, which holds the files of 1.1.0");

	ASSERT_OK(shell("/1.1.0/lcdd-prepare"));
	start_server("-c /1.1.0/LCDd.conf");
	connect_client();
	send_commands("widget_set s text 1 1 {K\xfc" "che 21\xb0" "C}\n"
		      "widget_add s h hbar\nwidget_set s h 1 2 33\n");
	EXPECT_SHOWN(lcd, "K<F5>che 21<DF>C|<7><7><7><7><7><7><3>");
	EXPECT_EQ(GLYPH(31, 31, 31, 31, 31, 31, 31, 31), picture(lcd)->cell[1][0]);

	reset_counts(lcd);
	sleep_ms(1000);
	EXPECT_EQ(0, counts(lcd)->edges);
}

TEST_F(lcdd, what_lcdd_draws_during_a_popup_appears_afterwards)
{
	struct display *lcd = start_session(I2C_16X2, "");

	send_commands("screen_set s -heartbeat off\nwidget_set s text 1 1 before\n");
	ASSERT_OK(write_file("/dev/lcd0-popup", O_TRUNC, "Volume 55%\n"));
	send_commands("widget_set s text 1 2 meanwhile\n");
	EXPECT_SHOWN(lcd, "Volume 55%|");
	sleep_ms(1800);
	EXPECT_SHOWN(lcd, "|meanwhile");
}

TEST_HARNESS_MAIN
