// SPDX-License-Identifier: GPL-2.0
/* Controllers other than the HD44780, and the MCP23008: start-up and special features. */

#include <sys/param.h>

#include "rig/test.h"

#define ALPHABET	"ABCDEFGHIJKLMNOPqrstuvwxyz012345"
#define ALPHABET_SHOWN	"ABCDEFGHIJKLMNOP|qrstuvwxyz012345"

static const char * const i2c_displays[] = {
	"mcp100.16x2", "mcp400.16x2", "aip100.16x2", "aip400.16x2", "st100.16x2", "st400.16x2",
	"ws100.16x2", "ws400.16x2", "us100.16x2", "us400.16x2", "rw100.16x2", "rw400.16x2",
	"st36-100.16x2", "st36-400.16x2.5v",
};

/* Check text, a shift and a glyph. Then detach, and check that no datasheet rule was broken. */
static void check_and_detach(struct __test_metadata *_metadata, struct display *lcd)
{
	ASSERT_OK(replace_text(lcd, ALPHABET));
	EXPECT_SHOWN(lcd, ALPHABET_SHOWN) TH_LOG("%s: %s", lcd->device, why_blank(lcd));
	ASSERT_OK(shift_display(lcd->fd, 1));
	ASSERT_OK(write_text(lcd->fd, "\e[H\1"));
	EXPECT_SHOWN(lcd, " <1>BCDEFGHIJKLMNO| qrstuvwxyz01234");
	EXPECT_EQ(CELL_GLYPH, picture(lcd)->cell[0][1]);
	EXPECT_STREQ("", detach_all());
}

TEST_F(rig, each_controller_works_after_power_up)
{
	static const struct {
		const char *node;
		struct sim_setup panel;
	} variants[] = {
		{ "st-gpio4.16x2.slow", { .bus_slowdown = 1000 } }, { "st-gpio4.16x2.readable" },
		{ "ws-gpio4.16x2.slow", { .bus_slowdown = 1000 } }, { "ws-gpio8.16x2" },
		{ "us400.16x2.sequential" }, { "us400.16x2.5v" }, { "wide-hk.16x2" },
		{ "aip100.16x2.short" }, { "mcp100.16x2.short" },
	};

	for (int i = 0; i < ARRAY_SIZE(i2c_displays); i++)
		check_and_detach(_metadata, attach(i2c_displays[i]));
	for (int i = 0; i < ARRAY_SIZE(variants); i++)
		check_and_detach(_metadata, attach_with(variants[i].node, variants[i].panel));
}

/*
 * A warm reboot leaves the panel powered. It is then in 8-bit mode, in 4-bit mode, or halfway
 * through a byte, having received any of the 16 possible first nibbles.
 */
#define PARALLEL_STATES	(2 + 16)
/* A US2066 may have stopped at any byte of its start-up. Try each with argument_waits 0 and 1. */
#define US2066_STATES	(2 * (SIM_US2066_INIT_BYTES + 1))

/*
 * Returns the set-up for one of the PARALLEL_STATES. Odd states also give a WS0010 its other way
 * of counting addresses, and start an MCP23008 with IOCON.SEQOP set.
 */
static struct sim_setup warm_state(int state)
{
	return (struct sim_setup){
		.start = state < 2 ? SIM_WARM_8BIT + state : SIM_WARM_MID_BYTE,
		.first_nibble = state - 2,
		.jumps_at_40 = state % 2,
		.iocon = state % 2 ? 0x20 : 0,
	};
}

/* Returns the set-up for one of the US2066_STATES. */
static struct sim_setup interrupted_state(int state)
{
	return (struct sim_setup){
		.start = SIM_WARM_8BIT, .interrupted_after = state / 2, .argument_waits = state % 2,
	};
}

TEST_F(rig, each_controller_works_after_any_warm_reboot)
{
	static const struct {
		const char *node;
		struct sim_setup (*make_setup)(int state);
		int state_count;
	} cases[] = {
		{ "aip100.16x2", warm_state, 1 }, { "aip400.16x2", warm_state, 1 },
		{ "rw100.16x2", warm_state, 1 }, { "rw400.16x2", warm_state, 1 },
		{ "st36-100.16x2", warm_state, 1 }, { "st36-400.16x2.5v", warm_state, 1 },
		{ "st100.16x2", warm_state, 1 }, { "st400.16x2", warm_state, 1 },
		{ "st-gpio4.16x2", warm_state, PARALLEL_STATES },
		{ "st-gpio8.16x2", warm_state, PARALLEL_STATES },
		{ "mcp100.16x2", warm_state, PARALLEL_STATES },
		{ "mcp400.16x2", warm_state, PARALLEL_STATES },
		{ "ws100.16x2", warm_state, PARALLEL_STATES },
		{ "ws400.16x2", warm_state, PARALLEL_STATES },
		{ "ws-gpio4.16x2", warm_state, PARALLEL_STATES },
		{ "ws-gpio8.16x2", warm_state, PARALLEL_STATES },
		{ "us100.16x2", interrupted_state, US2066_STATES },
		{ "us400.16x2", interrupted_state, US2066_STATES },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		int state_count = cases[i].state_count;
		int sample_size = MIN(scale_rounds(state_count), state_count);
		const char *rom_after_power_up = selected_rom(attach(cases[i].node));

		EXPECT_STREQ("", detach_all());
		/* A short run tries a few evenly spaced states, different ones for each node. */
		for (int n = 0; n < sample_size; n++) {
			int state = (n * state_count / sample_size + 5 * i) % state_count;
			struct display *lcd = attach_with(cases[i].node,
							  cases[i].make_setup(state));

			EXPECT_STREQ(rom_after_power_up, selected_rom(lcd));
			check_and_detach(_metadata, lcd);
			ASSERT_TRUE(__test_passed(_metadata))
				TH_LOG("%s from state %d", cases[i].node, state);
		}
	}
}

TEST_F(rig, each_i2c_display_is_restored_after_being_unplugged)
{
	for (int i = 0; i < ARRAY_SIZE(i2c_displays); i++) {
		struct display *lcd = attach(i2c_displays[i]);

		ASSERT_OK(define_glyph(lcd->fd, 1, ARROW, 8));
		ASSERT_OK(set_attr(lcd, "shutdown_text", "Bye"));
		inject_fault(lcd, (struct sim_fault){ .kind = SIM_UNPLUGGED, .after = 3 });
		EXPECT_EQ(-EIO, replace_text(lcd, "\1 unplugged\e[?25h"));
		inject_fault(lcd, (struct sim_fault){ .kind = SIM_NO_FAULT });
		ASSERT_OK(write_file("/dev/lcd0-row1", 0, "back"));
		EXPECT_SHOWN(lcd, "<1> unplugged|back") TH_LOG("%s", i2c_displays[i]);
		EXPECT_EQ(glyph_cell(ARROW, 8), picture(lcd)->cell[0][0]);
		EXPECT_STREQ("0,11_", shown_cursor(lcd));
		unbind_driver(lcd);
		EXPECT_SHOWN(lcd, "Bye|");
		EXPECT_STREQ("", detach_all());
	}
}

TEST_F(rig, a_ws0010_shows_all_four_rows)
{
	static const enum sim_start starts[] = { SIM_COLD, SIM_WARM_4BIT };

	for (int i = 0; i < ARRAY_SIZE(starts); i++) {
		struct display *lcd = attach_with("ws-gpio4.20x4",
						  (struct sim_setup){ .start = starts[i] });

		ASSERT_OK(replace_text(lcd, "zero\none\n0123456789abcdefghijthree\e[?25h"));
		EXPECT_SHOWN(lcd, "zero|one|0123456789abcdefghij|three");
		ASSERT_OK(shift_display(lcd->fd, 2));
		EXPECT_SHOWN(lcd, "ijzero|  one|  0123456789abcdefgh|  three");
		EXPECT_STREQ("3,7_", shown_cursor(lcd));
		EXPECT_STREQ("", detach_all());
	}
}

TEST_F(rig, the_rom_setting_switches_the_character_table)
{
	static const struct {
		const char *node, *default_rom, *other_roms[3], *refused_rom;
	} cases[] = {
		{ "us400.16x2", "us2066-b", { "us2066-a", "us2066-c" }, "a00" },
		{ "ws-gpio8.16x2", "a00", { "ws0010-european", "cyrillic", "0b" }, "a02" },
		{ "ws400.16x2", "a00", { "cyrillic" }, "0b" },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		struct display *lcd = attach(cases[i].node);

		ASSERT_OK(replace_text(lcd, "text"));
		EXPECT_EQ(-EINVAL, set_attr(lcd, "rom", cases[i].refused_rom));
		EXPECT_STREQ(cases[i].default_rom, selected_rom(lcd));
		for (int n = 0; n < 3 && cases[i].other_roms[n]; n++) {
			ASSERT_OK(set_attr(lcd, "rom", cases[i].other_roms[n]));
			EXPECT_STREQ(cases[i].other_roms[n], selected_rom(lcd));
			EXPECT_SHOWN(lcd, "text|");
		}
		ASSERT_OK(set_attr(lcd, "rom", "ascii"));
		EXPECT_STREQ(cases[i].default_rom, selected_rom(lcd));
		EXPECT_STREQ("", detach_all());
	}
}

TEST_F(rig, an_st7032_and_a_us2066_show_letters_from_their_own_roms)
{
	struct display *lcd = attach("st400.16x2");

	ASSERT_OK(replace_text(lcd, "éñŁ"));
	EXPECT_STREQ("<82><9B>@|", shown_with_glyphs_as_at_sign(lcd));
	/* The line-count and font escapes must be ignored: an ST7032 uses the bits differently. */
	ASSERT_OK(write_file("/dev/lcd", 0, "\e[Ln\e[LF\nkept"));
	EXPECT_STREQ("<82><9B>@|kept", shown_with_glyphs_as_at_sign(lcd));
	EXPECT_STREQ("", detach_all());

	lcd = attach("us400.16x2");
	ASSERT_OK(replace_text(lcd, "éЖ\\"));
	EXPECT_SHOWN(lcd, "<E9><86>\\|");
}

TEST_F(rig, an_st7032_gets_the_right_lcd_voltage_at_each_supply)
{
	static const struct {
		const char *node;
		int warnings;
	} supplies[] = {
		{ "st100.16x2", 1 }, { "st-gpio4.16x2", 1 }, { "st400.16x2.3v" },
		{ "st400.16x2.5v" }, { "st400.16x2.5v.regulated" },
	};

	watch_kernel_log();
	for (int i = 0; i < ARRAY_SIZE(supplies); i++) {
		struct display *lcd = attach(supplies[i].node);
		char contrast[16];

		EXPECT_EQ(supplies[i].warnings, count_log_lines("with the booster on"));
		/* The LCD voltage must round to 4.5 V. */
		EXPECT_EQ(45, (panel_state(lcd)->lcd_mv + 50) / 100)
			TH_LOG("%s", supplies[i].node);
		sprintf(contrast, "%d", atoi(get_attr(lcd, "contrast")) - 8);
		ASSERT_OK(replace_text(lcd, "a"));
		ASSERT_OK(set_attr(lcd, "contrast", "255"));
		EXPECT_EQ(63, chip_contrast(lcd));
		EXPECT_STREQ(SIM_ALL_DOTS_ON, why_blank(lcd));
		ASSERT_OK(set_attr(lcd, "contrast", "0"));
		EXPECT_STREQ("too faint", why_blank(lcd));

		ASSERT_OK(set_attr(lcd, "contrast", contrast));
		ASSERT_OK(write_text(lcd->fd, "bŁ"));
		EXPECT_STREQ("ab@|", shown_with_glyphs_as_at_sign(lcd));
		ASSERT_OK(set_attr(lcd, "resync", "1"));
		EXPECT_EQ(atoi(contrast) / 4, chip_contrast(lcd));
		EXPECT_EQ(!lcd->setup.five_volts, converter_on(lcd));
		EXPECT_STREQ("", detach_all());
	}
}

TEST_F(rig, an_st7032_uses_only_the_glyph_slots_that_its_node_declares)
{
	struct display *lcd = attach("st400.16x2.glyphs6");
	struct textlcd_info info;

	ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_GET_INFO, &info));
	EXPECT_EQ(6, info.glyphs);
	EXPECT_EQ(-EINVAL, define_glyph(lcd->fd, 6, BOX, 8));
	ASSERT_OK(replace_text(lcd, "ĄĆĘŁŃŚ"));
	EXPECT_SHOWN(lcd, "<0><1><2><3><4><5>|");
	EXPECT_STREQ("", detach_all());

	lcd = attach("st400.16x2.glyphs0");
	EXPECT_EQ(-EINVAL, define_glyph(lcd->fd, 0, BOX, 8));
	ASSERT_OK(replace_text(lcd, "Łęk\1"));
	EXPECT_SHOWN(lcd, "Lek|");
}

TEST_F(rig, the_backlight_setting_dims_a_us2066)
{
	struct display *lcd = attach("us400.20x4");

	EXPECT_EQ(127, chip_brightness(lcd));
	EXPECT_STREQ("ENOENT", get_attr(lcd, "contrast"));
	ASSERT_OK(replace_text(lcd, "a"));
	ASSERT_OK(set_attr(lcd, "backlight", "2"));
	EXPECT_EQ(2, chip_brightness(lcd));
	ASSERT_OK(write_text(lcd->fd, "b\e[L-\n\n\nd"));
	EXPECT_EQ(0, chip_brightness(lcd));
	EXPECT_SHOWN(lcd, "ab|||d");

	inject_fault(lcd, (struct sim_fault){ .kind = SIM_UNPLUGGED });
	EXPECT_EQ(-EIO, set_attr(lcd, "backlight", "200"));
	inject_fault(lcd, (struct sim_fault){ .kind = SIM_NO_FAULT });
	ASSERT_OK(fsync(lcd->fd));
	EXPECT_EQ(200, chip_brightness(lcd));
}

TEST_F(rig, an_mcp23008_gets_one_transfer_per_row)
{
	struct display *lcd = attach("mcp100.20x4");
	char text[81] = "";

	ASSERT_OK(replace_text(lcd, memset(text, '#', 80)));
	reset_counts(lcd);
	ASSERT_OK(replace_text(lcd, memset(text, '*', 80)));
	EXPECT_EQ(4, counts(lcd)->transfers);
	/* Four I2C bytes for each cell, and a register address for each transfer. */
	EXPECT_EQ(80 * 4 + 4, counts(lcd)->i2c_bytes);
	EXPECT_TRUE(pin_is_high(lcd, SIM_BACKLIGHT));
	ASSERT_OK(set_attr(lcd, "backlight", "0"));
	EXPECT_FALSE(pin_is_high(lcd, SIM_BACKLIGHT));
}

TEST_HARNESS_MAIN
