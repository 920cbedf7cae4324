// SPDX-License-Identifier: GPL-2.0
/* The backlight chips on modules with an AiP31068. */

#include "rig/test.h"

static const struct {
	const char *name;
	bool is_rgb;
	int microamps;	/* the expected current at full brightness, or 0 if it is not checked */
} boards[] = {
	{ "grove-rgb-v4", true }, { "grove-rgb-v5", true }, { "waveshare-rgb", true },
	{ "dfrobot-rgb", true }, { "dfrobot" }, { "waveshare", false, 42000 },
	{ "dfrobot-v1.1", false, 10000 }, { "dfrobot-rgb-v2", true },
};

/*
 * Returns true if the backlight has this colour. A brightness other than 0 may be off by one, as
 * some chips have fewer than 256 steps.
 */
static bool has_color(struct display *lcd, int red, int green, int blue)
{
	const int expected[] = { red, green, blue };
	const struct sim_backlight *backlight = &panel_state(lcd)->backlight;

	for (int i = 0; i < 3; i++)
		if (abs(backlight->rgb[i] - expected[i]) > (expected[i] ? 1 : 0))
			return false;

	return true;
}

#define EXPECT_COLOR(lcd, ...) \
	EXPECT_TRUE(has_color(lcd, __VA_ARGS__)) TH_LOG("%s: %s", node, backlight_rgb(lcd))

TEST_F(rig, each_backlight_chip_dims_and_sets_its_colour)
{
	char node[48];

	/* Try each board twice: after power-up at 400 kHz, and after a warm reboot at 100 kHz. */
	for (int i = 0; i < 2 * ARRAY_SIZE(boards); i++) {
		struct sim_setup setup = { .start = i % 2 ? SIM_WARM_8BIT : SIM_COLD };
		struct display *lcd;

		sprintf(node, "aip%d.16x2.%s", i % 2 ? 100 : 400, boards[i / 2].name);
		lcd = attach_with(node, setup);
		EXPECT_COLOR(lcd, 255, 255, 255);
		if (boards[i / 2].microamps)
			EXPECT_EQ(boards[i / 2].microamps, backlight_microamps(lcd));
		ASSERT_OK(set_attr(lcd, "backlight", "102"));
		EXPECT_COLOR(lcd, 102, 102, 102);

		if (boards[i / 2].is_rgb) {
			ASSERT_OK(set_attr(lcd, "backlight_color", "255 100 0\n"));
			EXPECT_COLOR(lcd, 102, 40, 0);
		} else {
			EXPECT_STREQ("ENOENT", get_attr(lcd, "backlight_color"));
		}

		reset_counts(lcd);
		ASSERT_OK(replace_text(lcd, "text"));
		EXPECT_EQ(0, counts(lcd)->backlight_transfers);
		unbind_driver(lcd);
		EXPECT_COLOR(lcd, 0, 0, 0);
		EXPECT_STREQ("", detach_all());
	}
}

TEST_F(rig, a_colour_must_be_three_numbers_up_to_255)
{
	static const char * const bad_colors[] = {
		"red", "1 2", "1 2 3 4", "256 0 0", "-1 0 0", "0 0 4294967296", "0x10 0 0",
	};
	const char *node = "aip400.16x2.grove-rgb-v4.amber";
	struct display *lcd = attach(node);

	for (int i = 0; i < ARRAY_SIZE(bad_colors); i++)
		EXPECT_EQ(-EINVAL, set_attr(lcd, "backlight_color", bad_colors[i]));
	EXPECT_STREQ("255 128 0\n", get_attr(lcd, "backlight_color"));
	EXPECT_COLOR(lcd, 255, 128, 0);
}

TEST_F(rig, text_works_while_the_backlight_chip_is_unplugged)
{
	char node[48];

	for (int i = 0; i < ARRAY_SIZE(boards); i++) {
		struct display *lcd;

		sprintf(node, "aip400.16x2.%s", boards[i].name);
		lcd = attach(node);
		watch_kernel_log();
		inject_fault(lcd, (struct sim_fault){ .kind = SIM_BACKLIGHT_UNPLUGGED });
		EXPECT_EQ(-EIO, set_attr(lcd, "backlight", "102"));
		EXPECT_OK(replace_text(lcd, "text"));
		EXPECT_SHOWN(lcd, "text|");
		EXPECT_EQ(1, count_log_lines("cannot set the backlight"));
		EXPECT_EQ(1, debugfs_counter(lcd, "starts"));
		inject_fault(lcd, (struct sim_fault){ .kind = SIM_NO_FAULT });
		ASSERT_OK(fsync(lcd->fd));
		EXPECT_COLOR(lcd, 102, 102, 102);

		/* Reset the whole board without the driver noticing. A resync must relight it. */
		inject_fault(lcd, (struct sim_fault){ .kind = SIM_UNPLUGGED });
		inject_fault(lcd, (struct sim_fault){ .kind = SIM_NO_FAULT });
		sleep_ms(60);
		ASSERT_OK(set_attr(lcd, "resync", "1"));
		EXPECT_COLOR(lcd, 102, 102, 102);
		EXPECT_STREQ("", detach_all());
	}
}

TEST_HARNESS_MAIN
