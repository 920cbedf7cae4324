// SPDX-License-Identifier: GPL-2.0
/*
 * Check that what users built or stored with $RELEASE still works. This program is compiled
 * against that release's header. It runs that release's device trees and lcdctl on today's driver.
 */

#include "rig/shell.h"

#define ASSERT_IOCTL(request, ...) \
	ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_##request, __VA_ARGS__))

TEST_F(rig, the_released_overlays_create_working_displays)
{
	struct display *gpio = attach("header.16x2"), *backpack = attach("i2c1.16x2");

	ASSERT_OK(replace_text(gpio, "21°C\n\e[4Cheader\n"));
	ASSERT_OK(replace_text(backpack, "Łódź\nbackpack\n"));
	EXPECT_SHOWN(gpio, "21<DF>C|    header");
	EXPECT_STREQ("@@d@|backpack", shown_with_glyphs_as_at_sign(backpack));
	EXPECT_TRUE(pin_is_high(backpack, SIM_BACKLIGHT));
}

TEST_F(rig, device_tree_properties_set_the_initial_sysfs_values)
{
	static const char * const attributes[][2] = {
		{ "rows", "2\n" }, { "columns", "16\n" }, { "rom", "a02\n" },
		{ "backlight", "51\n" }, { "max_backlight", "255\n" },
		{ "contrast", "102\n" }, { "max_contrast", "255\n" },
		{ "resync_interval_ms", "2000\n" }, { "shutdown_text", "\n" },
	};
	struct display *lcd = attach("gpio4.16x2.start-values");

	for (int i = 0; i < ARRAY_SIZE(attributes); i++)
		EXPECT_STREQ(attributes[i][1], get_attr(lcd, attributes[i][0]));
	ASSERT_OK(replace_text(lcd, "é\nlast"));
	ASSERT_OK(set_attr(lcd, "resync", "1"));
	EXPECT_SHOWN(lcd, "<E9>|last");
	EXPECT_EQ(40000 * (255 - 102) / 255, panel_state(lcd)->pwm[CONTRAST_PWM].high_ns);
	EXPECT_EQ(1000000 * 51 / 255, panel_state(lcd)->pwm[BACKLIGHT_PWM].high_ns);
	EXPECT_STREQ("/dev/lcd1", attach("second.20x4.alias")->path);
}

/* For each release, the nodes in its panels.sh that use device tree features new in it. */
static const struct {
	const char *first_release, *nodes;
	enum sim_model model;
} node_groups[] = {
	{ "1.0.0", "gpio4.16x1-tall gpio8.16x1-split read4.16x4-wide gpio4.40x4 supplied.16x2 "
		   "gpio4.16x2.100khz gpio4.16x2.slow mjkdz.16x2" },
	{ "1.0.0", "gpio4.16x2.splc780d", SIM_SPLC780D },
	{ "1.0.0", "gpio4.16x2.s6a0070", SIM_S6A0070 },
	{ "1.1.0", "gpio4.16x2.cut mcp100.20x4 wide-hk.16x2 ws100.16x2 ws-gpio8.20x4 st-gpio4.20x2 "
		   "st400.16x2 st400.16x2.5v st400.16x2.glyphs6 us100.20x4 us400.16x2.sequential "
		   "aip100.16x2 aip400.16x2.grove-rgb-v4.amber aip100.16x2.grove-rgb-v5 "
		   "aip100.16x2.waveshare aip100.16x2.waveshare-rgb aip100.16x2.dfrobot-rgb "
		   "aip100.16x2.dfrobot aip100.16x2.dfrobot-v1.1" },
	{ "1.2.0", "gpio4.16x2.timed st400.16x2.3v st36-100.20x2 st36-400.16x2.5v rw100.20x4 "
		   "aip100.16x2.dfrobot-rgb-v2" },
};

static bool release_is_at_least(const char *release)
{
	return strverscmp(getenv("RELEASE"), release) >= 0;
}

TEST_F(rig, each_released_device_tree_node_creates_a_working_display)
{
	for (int i = 0; i < ARRAY_SIZE(node_groups); i++) {
		char *nodes = strdupa(node_groups[i].nodes), *node;

		if (!release_is_at_least(node_groups[i].first_release))
			break;

		while ((node = strsep(&nodes, " "))) {
			const char *last_separator, *last_row;
			struct display *lcd;

			lcd = attach_with(node,
					  (struct sim_setup){ .model = node_groups[i].model });
			ASSERT_OK(replace_text(lcd, "0123456789\e[9Hlast"));
			EXPECT_NE(NULL, strstr(shown(lcd), "456789")) TH_LOG("%s", node);
			last_separator = strrchr(shown(lcd), '|');
			last_row = last_separator ? last_separator + 1 : shown(lcd);
			EXPECT_STREQ("last", strndupa(last_row, 4));
			EXPECT_STREQ("", detach_all());
		}
	}
}

TEST_F(rig, the_released_cursor_mode_and_shift_ioctls_work)
{
	struct display *lcd = attach("header.16x2");
	struct textlcd_position position = { 1, 2 };
	struct textlcd_mode mode = { TEXTLCD_MODE_BLINK, TEXTLCD_MODE_BLINK };
	struct textlcd_shift shift = {};

	ASSERT_IOCTL(CLEAR, NULL);
	ASSERT_IOCTL(SET_CURSOR, &position);
	ASSERT_OK(write_text(lcd->fd, "old"));
	ASSERT_IOCTL(MOVE_CURSOR, &(__s32){ 2 });
	ASSERT_IOCTL(SET_MODE, &mode);
	ASSERT_IOCTL(SHIFT, &(struct textlcd_shift){ 1 });
	ASSERT_IOCTL(RESYNC, NULL);
	EXPECT_SHOWN(lcd, "|   old");
	EXPECT_STREQ("1,8*", shown_cursor(lcd));

	ASSERT_IOCTL(GET_CURSOR, &position);
	ASSERT_IOCTL(GET_MODE, &mode);
	ASSERT_IOCTL(GET_SHIFT, &shift);
	EXPECT_EQ(7, position.column);
	EXPECT_EQ(TEXTLCD_MODE_DISPLAY | TEXTLCD_MODE_BLINK, mode.flags);
	EXPECT_EQ(1, shift.count);

	ASSERT_IOCTL(HOME, NULL);
	EXPECT_SHOWN(lcd, "|  old");
	EXPECT_STREQ("0,0*", shown_cursor(lcd));
}

TEST_F(rig, the_released_glyph_cell_and_chip_ioctls_work)
{
	struct display *lcd = attach_with("read8.16x1-split",
					  (struct sim_setup){ .model = SIM_SPLC780D });
	struct textlcd_glyph glyph = { 2, { 4, 14, 21 } }, glyph_read_back = { 2 };
	struct textlcd_cells cells = { 0, 1, 2 };
	struct textlcd_chip chip = {};
	struct textlcd_info info;

	ASSERT_IOCTL(GET_INFO, &info);
	EXPECT_OK(memcmp(&info, &(struct textlcd_info){ 1, 16, 80, 8, 8,
			 TEXTLCD_FEATURE_READ_CHIP | TEXTLCD_FEATURE_8BIT_BUS |
			 TEXTLCD_FEATURE_BACKLIGHT }, sizeof(info)));

	ASSERT_OK(replace_text(lcd, "0123456789"));
	ASSERT_IOCTL(SET_GLYPH, &glyph);
	ASSERT_IOCTL(WRITE_CELLS, (&(struct textlcd_cells){ 0, 1, 2, "\2x" }));
	EXPECT_SHOWN(lcd, "0<2>x3456789");
	EXPECT_EQ(glyph_cell(glyph.rows, 8), picture(lcd)->cell[0][1]);

	ASSERT_IOCTL(GET_GLYPH, &glyph_read_back);
	ASSERT_IOCTL(READ_CELLS, &cells);
	ASSERT_IOCTL(READ_CHIP, &chip);
	EXPECT_OK(memcmp(&glyph, &glyph_read_back, sizeof(glyph_read_back)));
	EXPECT_OK(memcmp("\2x", cells.codes, 2));
	EXPECT_OK(memcmp("89", chip.ddram + 40, 2));
	ASSERT_IOCTL(RELEASE_GLYPH, &(struct textlcd_glyph){ 2 });
}

/* These scripts run in order, with $LCDCTL as the release's lcdctl and then as today's. */
static const struct {
	const char *first_release, *script, *shown;
} scripts[] = {
	{ "1.0.0", "$LCDCTL print hello; $LCDCTL print -a -n world", "hello|world" },
	{ "1.0.0", "$LCDCTL print -p 0,6 there; $LCDCTL shift 1", " hello there| world" },
	{ "1.0.0", "$LCDCTL clear; $LCDCTL marquee -r 1 -c 1 short", "|short" },
	{ "1.0.0", "printf '..#..\\n.###.\\n' | $LCDCTL glyph define 1; "
		   "printf '\\1 7:30' | $LCDCTL print", "<1> 7:30|" },
	{ "1.1.0", "$LCDCTL print -r 1 -A right row", "<1> 7:30|             row" },
	{ "1.2.0", "$LCDCTL print -W '\1 lines break at spaces'", "<1> lines break at|spaces" },
	{ "1.2.0", "$LCDCTL pages -i 0.1 -c 1 '\1' one page", "<1> one page|" },
};

TEST_F(rig, scripts_work_with_the_old_lcdctl_and_the_new)
{
	static const char * const programs[] = { "released-lcdctl", "lcdctl" };
	static const uint8_t expected_glyph[8] = { 4, 14 };
	struct display *lcd = attach("header.16x2");

	for (int p = 0; p < ARRAY_SIZE(programs); p++) {
		setenv("LCDCTL", programs[p], true);
		ASSERT_OK(write_text(lcd->fd, "\ec"));
		for (int i = 0; i < ARRAY_SIZE(scripts); i++) {
			if (!release_is_at_least(scripts[i].first_release))
				break;

			ASSERT_OK(system(scripts[i].script));
			EXPECT_SHOWN(lcd, scripts[i].shown);
		}
		EXPECT_EQ(glyph_cell(expected_glyph, 8), picture(lcd)->cell[0][0]);
	}
}

/* Each file describes the same heart, in a different format. */
static const struct {
	const char *first_release, *text;
} glyph_files[] = {
	{ "1.0.0", "; a heart\n.....\n.#.#.\n#####\nXXxxX\n_###_\n. . # . .  ; its tip\n" },
	{ "1.2.0", "\xef\xbb\xbf" "byte heart[8] = {\r\n 0x00, B01010, // top\r\n"
		   " 0b11111, 31, /* middle */ 0x0E, 0x04\r\n};" },
	{ "1.2.0", "lcd.create_char(0, [0, 10, 31, 31, 14, 4])  # a heart\n" },
};

TEST_F(rig, glyph_files_give_the_same_glyph_with_the_old_lcdctl_and_the_new)
{
	static const uint8_t heart[8] = { 0, 10, 31, 31, 14, 4 };
	struct display *lcd = attach("header.16x2");

	ASSERT_OK(replace_text(lcd, "\1\2"));
	for (int i = 0; i < ARRAY_SIZE(glyph_files); i++) {
		if (!release_is_at_least(glyph_files[i].first_release))
			continue;

		ASSERT_OK(define_glyph(lcd->fd, 1, BOX, 8));
		ASSERT_OK(define_glyph(lcd->fd, 2, BOX, 8));
		save_file("/tmp/glyph", glyph_files[i].text);
		EXPECT_STATUS(DONE, "released-lcdctl glyph define 1 /tmp/glyph");
		EXPECT_STATUS(DONE, "lcdctl glyph define 2 /tmp/glyph");
		EXPECT_EQ(glyph_cell(heart, 8), picture(lcd)->cell[0][0]) TH_LOG("in case %d", i);
		EXPECT_EQ(glyph_cell(heart, 8), picture(lcd)->cell[0][1]) TH_LOG("in case %d", i);
	}
}

#define RULES_FILE	"/etc/udev/rules.d/90-textlcd-displays.rules"
#define AUTOPROBE_FILE	"/sys/bus/i2c/drivers_autoprobe"
#define CD_TO_BUS	"cd /sys/bus/platform/devices/test-i2c100/i2c-*; "
#define SETUP_ARGUMENTS	"setup --bus ${PWD##*-} --address 0x3f --kind pcf8574 --size 20x4 " \
			"--seen text --save yes"

/* 1.0.0 had no "lcdctl setup". */
#ifndef RELEASE_1_0_0
TEST_F(rig, a_released_udev_rule_creates_the_display_and_setup_leaves_it_unchanged)
{
	struct display *lcd = plug_panel("i2c100.20x4", (struct sim_setup){ .address = 0x3f });
	const char *saved;

	ASSERT_OK(write_file(AUTOPROBE_FILE, 0, "1"));
	EXPECT_STATUS(DONE,
		      CD_TO_BUS "mkdir -p /etc/udev/rules.d; released-lcdctl " SETUP_ARGUMENTS);
	saved = strdupa(read_file(RULES_FILE));
	EXPECT_STATUS(DONE, CD_TO_BUS "echo 0x3f > delete_device");
	EXPECT_SHOWN(lcd, "|||");

	/* Do what udev does with the rule at the next boot. */
	EXPECT_STATUS(DONE, CD_TO_BUS "sed -n 's/.*new_device}=\"\\(.*\\)\"/\\1/p' " RULES_FILE
		      " > new_device");
	EXPECT_SHOWN_SOON(lcd, "textlcd lcd0|||20x4");

	EXPECT_STATUS(DONE, CD_TO_BUS "lcdctl " SETUP_ARGUMENTS);
	EXPECT_STREQ(saved, read_file(RULES_FILE));
	EXPECT_STATUS(DONE, CD_TO_BUS "echo 0x3f > delete_device");
	ASSERT_OK(write_file(AUTOPROBE_FILE, 0, "0"));
}
#endif

TEST_HARNESS_MAIN
