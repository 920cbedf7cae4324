// SPDX-License-Identifier: GPL-2.0
/*
 * What users built or stored with $RELEASE still works. This program is compiled against that
 * release's header, and runs with its device trees and its lcdctl on today's driver.
 */

#include "rig/shell.h"

#define IOCTL(request, ...)	ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_##request, __VA_ARGS__))

TEST_F(rig, the_overlays_give_displays)
{
	struct display *header = attach("header.16x2"), *backpack = attach("i2c1.16x2");

	ASSERT_OK(replace_text(header, "21°C\n\e[4Cheader\n"));
	ASSERT_OK(replace_text(backpack, "Łódź\nbackpack\n"));
	EXPECT_SHOWN(header, "21<DF>C|    header");
	EXPECT_STREQ("@@d@|backpack", shown_any_slot(backpack));
	EXPECT_TRUE(pin_is_high(backpack, SIM_BACKLIGHT));
}

TEST_F(rig, properties_give_the_values_in_sysfs)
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
	EXPECT_EQ(40000 * (255 - 102) / 255, panel_state(lcd)->pwm[0].high_ns);
	EXPECT_EQ(1000000 * 51 / 255, panel_state(lcd)->pwm[1].high_ns);
	EXPECT_STREQ("/dev/lcd1", attach("second.20x4.alias")->path);
}

/* Nodes of each release's panels.sh, for the compatibles and properties that it added. */
static const struct {
	const char *since, *nodes;
	enum sim_model model;
} trees[] = {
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

TEST_F(rig, each_kind_of_node_gives_a_display)
{
	for (int i = 0; i < ARRAY_SIZE(trees) && release_is_at_least(trees[i].since); i++) {
		for (char *nodes = strdupa(trees[i].nodes), *node; (node = strsep(&nodes, " "));) {
			struct display *lcd;

			lcd = attach_with(node, (struct sim_setup){ .model = trees[i].model });
			ASSERT_OK(replace_text(lcd, "0123456789\e[9Hlast"));
			EXPECT_NE(NULL, strstr(shown(lcd), "456789")) TH_LOG("%s", node);
			EXPECT_STREQ("last", strndupa(strrchr(shown(lcd), '|') ?
				     strrchr(shown(lcd), '|') + 1 : shown(lcd), 4));
			EXPECT_STREQ("", detach_all());
		}
	}
}

TEST_F(rig, ioctls_move_and_shift)
{
	struct display *lcd = attach("header.16x2");
	struct textlcd_position position = { 1, 2 };
	struct textlcd_mode mode = { TEXTLCD_MODE_BLINK, TEXTLCD_MODE_BLINK };
	struct textlcd_shift moved = {};

	IOCTL(CLEAR, NULL);
	IOCTL(SET_CURSOR, &position);
	ASSERT_OK(write_text(lcd->fd, "old"));
	IOCTL(MOVE_CURSOR, &(__s32){ 2 });
	IOCTL(SET_MODE, &mode);
	IOCTL(SHIFT, &(struct textlcd_shift){ 1 });
	IOCTL(RESYNC, NULL);
	EXPECT_SHOWN(lcd, "|   old");
	EXPECT_STREQ("1,8*", shown_cursor(lcd));

	IOCTL(GET_CURSOR, &position);
	IOCTL(GET_MODE, &mode);
	IOCTL(GET_SHIFT, &moved);
	EXPECT_EQ(7, position.column);
	EXPECT_EQ(TEXTLCD_MODE_DISPLAY | TEXTLCD_MODE_BLINK, mode.flags);
	EXPECT_EQ(1, moved.count);

	IOCTL(HOME, NULL);
	EXPECT_SHOWN(lcd, "|  old");
	EXPECT_STREQ("0,0*", shown_cursor(lcd));
}

TEST_F(rig, ioctls_write_and_read_memory)
{
	struct display *lcd = attach_with("read8.16x1-split",
					  (struct sim_setup){ .model = SIM_SPLC780D });
	struct textlcd_glyph glyph = { 2, { 4, 14, 21 } }, kept = { 2 };
	struct textlcd_cells cells = { 0, 1, 2 };
	struct textlcd_chip chip = {};
	struct textlcd_info info;

	IOCTL(GET_INFO, &info);
	EXPECT_OK(memcmp(&info, &(struct textlcd_info){ 1, 16, 80, 8, 8,
			 TEXTLCD_FEATURE_READ_CHIP | TEXTLCD_FEATURE_8BIT_BUS |
			 TEXTLCD_FEATURE_BACKLIGHT }, sizeof(info)));

	ASSERT_OK(replace_text(lcd, "0123456789"));
	IOCTL(SET_GLYPH, &glyph);
	IOCTL(WRITE_CELLS, (&(struct textlcd_cells){ 0, 1, 2, "\2x" }));
	EXPECT_SHOWN(lcd, "0<2>x3456789");
	EXPECT_EQ(glyph_cell(glyph.rows, 8), picture(lcd)->cell[0][1]);

	IOCTL(GET_GLYPH, &kept);
	IOCTL(READ_CELLS, &cells);
	IOCTL(READ_CHIP, &chip);
	EXPECT_OK(memcmp(&glyph, &kept, sizeof(kept)));
	EXPECT_OK(memcmp("\2x", cells.codes, 2));
	EXPECT_OK(memcmp("89", chip.ddram + 40, 2));
	IOCTL(RELEASE_GLYPH, &(struct textlcd_glyph){ 2 });
}

/* Each script runs in turn with the release's lcdctl, and then with today's. */
static const struct {
	const char *since, *script, *shown;
} scripts[] = {
	{ "1.0.0", "$L print hello; $L print -a -n world", "hello|world" },
	{ "1.0.0", "$L print -p 0,6 there; $L shift 1", " hello there| world" },
	{ "1.0.0", "$L clear; $L marquee -r 1 -c 1 short", "|short" },
	{ "1.0.0", "printf '..#..\\n.###.\\n' | $L glyph define 1; printf '\\1 7:30' | $L print",
	  "<1> 7:30|" },
	{ "1.1.0", "$L print -r 1 -A right row", "<1> 7:30|             row" },
	{ "1.2.0", "$L print -W '\1 lines break at spaces'", "<1> lines break at|spaces" },
	{ "1.2.0", "$L pages -i 0.1 -c 1 '\1' one page", "<1> one page|" },
};

TEST_F(rig, scripts_work_with_the_old_lcdctl_and_the_new)
{
	static const char * const programs[] = { "released-lcdctl", "lcdctl" };
	static const uint8_t drawn[8] = { 4, 14 };
	struct display *lcd = attach("header.16x2");

	for (int p = 0; p < ARRAY_SIZE(programs); p++) {
		setenv("L", programs[p], true);
		ASSERT_OK(write_text(lcd->fd, "\ec"));
		for (int i = 0; i < ARRAY_SIZE(scripts) && release_is_at_least(scripts[i].since); i++) {
			ASSERT_OK(system(scripts[i].script));
			EXPECT_SHOWN(lcd, scripts[i].shown);
		}
		EXPECT_EQ(glyph_cell(drawn, 8), picture(lcd)->cell[0][0]);
	}
}

/* Each is the same heart. */
static const struct {
	const char *since, *text;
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
		if (!release_is_at_least(glyph_files[i].since))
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

#define RULES		"/etc/udev/rules.d/90-textlcd-displays.rules"
#define AUTOPROBE	"/sys/bus/i2c/drivers_autoprobe"
#define ON_BUS		"cd /sys/bus/platform/devices/test-i2c100/i2c-*; "
#define SETUP		"setup --bus ${PWD##*-} --address 0x3f --kind pcf8574 --size 20x4 " \
			"--seen text --save yes"

/* 1.0.0 had no "lcdctl setup". */
#ifndef RELEASE_1_0_0
TEST_F(rig, a_saved_udev_rule_gives_a_display_and_is_recognised)
{
	struct display *lcd = plug_panel("i2c100.20x4", (struct sim_setup){ .address = 0x3f });
	const char *saved;

	ASSERT_OK(write_file(AUTOPROBE, 0, "1"));
	EXPECT_STATUS(DONE, ON_BUS "mkdir -p /etc/udev/rules.d; released-lcdctl " SETUP);
	saved = strdupa(read_file(RULES));
	EXPECT_STATUS(DONE, ON_BUS "echo 0x3f > delete_device");
	EXPECT_SHOWN(lcd, "|||");

	/* Do what udev does with the rule at the next boot. */
	EXPECT_STATUS(DONE, ON_BUS "sed -n 's/.*new_device}=\"\\(.*\\)\"/\\1/p' " RULES
		      " > new_device");
	EXPECT_SOON(lcd, "textlcd lcd0|||20x4");

	EXPECT_STATUS(DONE, ON_BUS "lcdctl " SETUP);
	EXPECT_STREQ(saved, read_file(RULES));
	EXPECT_STATUS(DONE, ON_BUS "echo 0x3f > delete_device");
	ASSERT_OK(write_file(AUTOPROBE, 0, "0"));
}
#endif

TEST_HARNESS_MAIN
