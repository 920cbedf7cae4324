// SPDX-License-Identifier: GPL-2.0
/* The PCF8574 backpack: pin layouts, I2C transfers, adapters' limits, and unplugging. */

#include <poll.h>

#include "rig/test.h"

TEST_F(rig, text_and_backlight_work_in_every_pin_layout)
{
	static const char * const nodes[] = {
		"i2c100.16x2", "i2c100.16x2.lcm1602", "mjkdz.16x2", "lcdxio.16x2",
	};

	for (int i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct display *lcd = attach(nodes[i]);
		/* Only the first layout has an active-high backlight. */
		bool pin_high_when_lit = i == 0;

		ASSERT_OK(replace_text(lcd, "Hi\n"));
		EXPECT_SHOWN(lcd, "Hi|");
		EXPECT_EQ(pin_high_when_lit, pin_is_high(lcd, SIM_BACKLIGHT));
		ASSERT_OK(set_attr(lcd, "backlight", "0"));
		ASSERT_OK(replace_text(lcd, "Ho\n"));
		EXPECT_EQ(!pin_high_when_lit, pin_is_high(lcd, SIM_BACKLIGHT));
	}
}

TEST_F(rig, changing_one_digit_takes_one_i2c_transfer)
{
	struct display *lcd = attach("i2c100.20x4");

	ASSERT_OK(replace_text(lcd, "time 12:00:00\nload 0.15\n"));
	reset_counts(lcd);
	ASSERT_OK(replace_text(lcd, "time 12:00:01\nload 0.15\n"));
	EXPECT_STREQ("8C =31", executed_bytes(lcd));
	EXPECT_EQ(1, counts(lcd)->transfers);
	/* Four I2C bytes for each byte sent to the controller, and one for each change of RS. */
	EXPECT_EQ(10, counts(lcd)->i2c_bytes);
}

TEST_F(rig, changing_every_cell_takes_one_i2c_transfer_per_row)
{
	struct display *lcd = attach("i2c100.20x4");
	char text[81] = "";

	ASSERT_OK(replace_text(lcd, memset(text, '#', 80)));
	reset_counts(lcd);
	ASSERT_OK(replace_text(lcd, memset(text, '*', 80)));
	EXPECT_EQ(0, counts(lcd)->instructions);
	EXPECT_EQ(80 * 4, counts(lcd)->i2c_bytes);
	EXPECT_EQ(4, counts(lcd)->transfers);
	EXPECT_LE(counts(lcd)->longest_transfer, 21 * 4);
}

TEST_F(rig, transfers_stay_within_the_length_limit_of_the_adapter)
{
	static const struct {
		const char *node;
		int max_transfer_bytes;
	} adapters[] = {
		{ "i2c400.16x2.short", 5 },
		{ "i2c400.16x2.smbus", 1 },
		/* 16 cells and an address, each padded to 6 I2C bytes, and two changes of RS. */
		{ "i2c400.16x2.unknown-speed", 17 * 6 + 2 },
	};

	for (int i = 0; i < ARRAY_SIZE(adapters); i++) {
		struct display *lcd = attach(adapters[i].node);

		ASSERT_OK(replace_text(lcd, "0123456789abcdefŁ"));
		EXPECT_STREQ("0123456789abcdef|@", shown_with_glyphs_as_at_sign(lcd));
		EXPECT_LE(counts(lcd)->longest_transfer, adapters[i].max_transfer_bytes);
	}
}

TEST_F(rig, a_backpack_works_on_an_adapter_that_cannot_read)
{
	struct display *lcd = attach_with("i2c400.16x2.write-only",
					  (struct sim_setup){ .start = SIM_WARM_MID_BYTE });

	EXPECT_SHOWN(lcd, "textlcd lcd0|16x2");
}

TEST_F(rig, changes_made_while_unplugged_are_shown_afterwards)
{
	struct display *lcd = attach("i2c100.16x2");
	struct pollfd ready = { .fd = lcd->fd, .events = POLLOUT };

	ASSERT_OK(define_glyph(lcd->fd, 1, ARROW, 8));
	ASSERT_OK(replace_text(lcd, "\e[?25h\1one"));
	ASSERT_OK(shift_display(lcd->fd, 1));
	watch_kernel_log();
	inject_fault(lcd, (struct sim_fault){ .kind = SIM_UNPLUGGED, .after = 3 });
	EXPECT_EQ(-EIO, write_text(lcd->fd, " two"));
	EXPECT_EQ(-EIO, set_cursor(lcd->fd, 1, 0));
	EXPECT_EQ(-EIO, set_attr(lcd, "backlight", "0"));
	EXPECT_EQ(-1, fsync(lcd->fd));
	ASSERT_EQ(1, poll(&ready, 1, 0));
	EXPECT_EQ(POLLERR | POLLOUT, ready.revents);
	EXPECT_EQ(1, count_log_lines("cannot reach the panel"));

	inject_fault(lcd, (struct sim_fault){ .kind = SIM_NO_FAULT });
	ASSERT_OK(write_text(lcd->fd, "three"));
	EXPECT_SHOWN(lcd, " <1>one two| three");
	EXPECT_EQ(glyph_cell(ARROW, 8), picture(lcd)->cell[0][1]);
	EXPECT_STREQ("1,6_", shown_cursor(lcd));
	EXPECT_FALSE(pin_is_high(lcd, SIM_BACKLIGHT));
}

TEST_F(rig, a_backpack_that_is_plugged_in_after_the_probe_works)
{
	struct display *lcd = plug_panel("i2c100.16x2", (struct sim_setup){});

	watch_kernel_log();
	inject_fault(lcd, (struct sim_fault){ .kind = SIM_UNPLUGGED });
	ASSERT_OK(try_bind(lcd));
	EXPECT_EQ(1, count_log_lines("cannot reach the panel"));
	EXPECT_EQ(-EIO, replace_text(lcd, "early"));

	inject_fault(lcd, (struct sim_fault){ .kind = SIM_NO_FAULT });
	ASSERT_OK(replace_text(lcd, "late"));
	EXPECT_SHOWN(lcd, "late|");
	EXPECT_TRUE(pin_is_high(lcd, SIM_BACKLIGHT));
}

TEST_HARNESS_MAIN
