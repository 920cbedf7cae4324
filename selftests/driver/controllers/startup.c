// SPDX-License-Identifier: GPL-2.0
/* Initialising a panel from every state, and meeting each controller's timing. */

#include <sys/param.h>

#include "rig/test.h"

#define ALPHABET	"ABCDEFGHIJKLMNOPqrstuvwxyz012345"
#define ALPHABET_SHOWN	"ABCDEFGHIJKLMNOP|qrstuvwxyz012345"

TEST_F(rig, probe_sends_the_full_initialisation_sequence)
{
	/* On a 4-bit bus, the first four bytes are single strobes, executed in 8-bit mode. */
	const char *four_bit = "30 30 30 20 28 08 01 06 ";
	const char *eight_bit = "38 38 38 38 08 01 06 ";
	struct display *lcd = attach("gpio4.16x2");

	EXPECT_OK(strncmp(four_bit, executed_bytes(lcd), strlen(four_bit)));
	EXPECT_STREQ(" 0C", strrchr(executed_bytes(lcd), ' '));
	EXPECT_STREQ("", detach_all());

	lcd = attach("gpio8.16x2");
	EXPECT_OK(strncmp(eight_bit, executed_bytes(lcd), strlen(eight_bit)));
}

TEST_F(rig, an_hd44780_works_after_any_warm_reboot)
{
	static const char * const nodes[] = {
		"gpio4.16x2", "gpio8.16x2", "i2c400.16x2", "read4.16x2",
	};
	/* The panel is in 8-bit mode, in 4-bit mode, or has received any of 16 first nibbles. */
	const int state_count = 2 + 16;
	int node_count = MIN(scale_rounds(ARRAY_SIZE(nodes)), ARRAY_SIZE(nodes));

	for (int i = 0; i < node_count * state_count; i++) {
		int state = i % state_count;
		struct sim_setup setup = {
			.start = state < 2 ? SIM_WARM_8BIT + state : SIM_WARM_MID_BYTE,
			.first_nibble = state - 2,
		};
		struct display *lcd = attach_with(nodes[i / state_count], setup);

		ASSERT_OK(replace_text(lcd, "OK\1"));
		EXPECT_SHOWN(lcd, "OK<1>|") TH_LOG("%s from state %d", lcd->device, state);
		EXPECT_EQ(CELL_GLYPH, picture(lcd)->cell[0][2]);
		EXPECT_STREQ("", shown_cursor(lcd));
		EXPECT_EQ(0, debugfs_counter(lcd, "resyncs"));
		EXPECT_STREQ("", detach_all());
	}
}

TEST_F(rig, a_resync_undoes_any_shift_and_entry_mode)
{
	struct display *lcd = attach("gpio4.16x2");

	ASSERT_OK(replace_text(lcd, ALPHABET));
	lcd->setup.start = SIM_WARM_4BIT;
	power_up_panel(lcd);
	ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_RESYNC, NULL));
	EXPECT_SHOWN(lcd, ALPHABET_SHOWN);
}

TEST_F(rig, text_is_placed_correctly_on_clones_whose_clear_keeps_the_address)
{
	struct sim_setup clone = { .start = SIM_WARM_4BIT, .clear_keeps_address = true };
	struct display *lcd = attach_with("gpio4.16x2", clone);

	EXPECT_SHOWN(lcd, "textlcd lcd0|16x2");
	ASSERT_OK(write_text(lcd->fd, "abc"));
	ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_CLEAR, NULL));
	ASSERT_OK(write_text(lcd->fd, "X"));
	EXPECT_SHOWN(lcd, "X|");
}

static const struct {
	const char *node;
	struct sim_setup panel;
} timings[] = {
	{ "gpio4.16x2", { .model = SIM_SLOWEST } },
	{ "gpio4.16x2", { .model = SIM_SPLC780D } },
	{ "gpio4.16x2", { .model = SIM_S6A0070 } },
	/* At this clock, "clear" takes 15.2 ms on the Optrex module. */
	{ "gpio4.16x2", { .model = SIM_OPTREX, .khz = 250 } },
	{ "gpio4.16x2.bare", { .model = SIM_OPTREX } },
	{ "gpio4.16x2.splc780d", { .model = SIM_SPLC780D } },
	{ "gpio4.16x2.s6a0070", { .model = SIM_S6A0070 } },
	{ "gpio4.16x2.100khz", { .khz = 100 } },
	{ "gpio4.16x2.270khz", { .khz = 270 } },
	/*
	 * The driver must wait half a clock period after the busy flag drops. At this clock, that
	 * is longer than switching the data lines to output takes, so a missing wait is noticed.
	 */
	{ "read4.16x2.50khz", { .khz = 50 } },
	/* Multiply the minimum times, so that a GPIO write is too quick to replace a delay. */
	{ "gpio4.16x2.slow", { .bus_slowdown = 1000 } },
	{ "read4.16x2.slow", { .bus_slowdown = 1000 } },
	{ "sleeping.16x2.slow", { .bus_slowdown = 1000, .stretch_us = 2000 } },
	{ "gpio4.16x2.slow-splc780d", { .model = SIM_SPLC780D, .bus_slowdown = 1000 } },
	{ "gpio4.16x2.slow-s6a0070", { .model = SIM_S6A0070, .bus_slowdown = 1000 } },
	{ "i2c100.16x2.slow", { .bus_slowdown = 1000, .readable = true } },
	{ "i2c400.16x2.slow", { .bus_slowdown = 1000, .readable = true } },
	{ "posted.16x2" },
	{ "posted.16x2.readable" },
};

TEST_F(rig, the_driver_meets_the_timing_of_each_controller)
{
	for (int i = 0; i < ARRAY_SIZE(timings); i++) {
		struct display *lcd = attach_with(timings[i].node, timings[i].panel);

		ASSERT_OK(replace_text(lcd, ALPHABET));
		ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_RESYNC, NULL));
		/* Test the set-up time of RS: after a pause, nothing else delays the strobe. */
		sleep_ms(10);
		ASSERT_OK(write_text(lcd->fd, "\e[Ha"));
		sleep_ms(10);
		ASSERT_OK(write_text(lcd->fd, "\rA"));
		EXPECT_SHOWN(lcd, ALPHABET_SHOWN);
		EXPECT_EQ(1, debugfs_counter(lcd, "resyncs"));
		EXPECT_STREQ("", detach_all());
	}
}

/* The shorter waits are too short for the slowest panel, so it must get a byte while busy. */
TEST_F(rig, settings_for_faster_controllers_shorten_the_waits)
{
	static const char * const nodes[] = {
		"gpio4.16x2.splc780d", "gpio4.16x2.s6a0070", "gpio4.16x2.270khz",
	};

	for (int i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct display *lcd = attach(nodes[i]);

		EXPECT_NE(NULL, strstr(counts(lcd)->first_violation, "busy"));
		detach_all();
	}
}

/* The simulator watches R/W from probe to removal, and the teardown fails if it was ever high. */
TEST_F(rig, rw_stays_low_unless_the_bus_is_declared_readable)
{
	static const char * const nodes[] = { "gpio4.16x2", "i2c100.16x2" };

	for (int i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct display *lcd = attach_with(nodes[i],
						  (struct sim_setup){ .start = SIM_WARM_4BIT });

		ASSERT_OK(replace_text(lcd, ALPHABET));
		ASSERT_OK(set_attr(lcd, "resync", "1"));
		EXPECT_EQ(-EOPNOTSUPP,
			  try_ioctl(lcd->fd, TEXTLCD_READ_CHIP, &(struct textlcd_chip){}));
		unbind_driver(lcd);
		EXPECT_EQ(0, counts(lcd)->reads);
		EXPECT_FALSE(pin_is_high(lcd, SIM_RW));
	}
}

TEST_HARNESS_MAIN
