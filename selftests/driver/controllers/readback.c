// SPDX-License-Identifier: GPL-2.0
/* Displays that can be read: the busy flag, reading the controller's RAM, and detecting faults. */

#include "rig/test.h"

TEST_F(rig, read_chip_returns_the_ram_and_address_of_the_controller)
{
	static const char * const nodes[] = {
		"read4.16x2", "read8.16x2", "read4.40x4", "read4.16x2.slow",
		"sleeping.16x2.readable", "posted.16x2.readable", "i2c400.16x2.readable",
	};

	for (int i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct sim_setup setup = { .bus_slowdown = strstr(nodes[i], "slow") ? 1000 : 1 };
		struct display *lcd = attach_with(nodes[i], setup);
		struct textlcd_chip chip = { .controller = lcd->format->two_controllers };
		const struct sim_registers *regs;

		ASSERT_OK(define_glyph(lcd->fd, 7, ARROW, 8));
		ASSERT_OK(write_text(open_as(lcd, O_WRONLY | O_NONBLOCK), "\e[?25h\e[9;3Hread°"));
		ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_READ_CHIP, &chip));

		regs = &panel_state(lcd)->controller[chip.controller];
		/* The text starts in column 2 of the second line: address 0x42, or index 42. */
		EXPECT_EQ(0x47, chip.address);
		EXPECT_EQ(0x47, regs->address);
		EXPECT_OK(memcmp(&chip.ddram[42], "read\xdf", 5));
		EXPECT_OK(memcmp(chip.ddram, regs->ddram, 40));
		EXPECT_OK(memcmp(chip.cgram, regs->cgram, 64));
		EXPECT_FALSE(pin_is_high(lcd, SIM_RW));

		ASSERT_OK(write_text(lcd->fd, "!"));
		EXPECT_NE(NULL, strstr(shown(lcd), "|  read<DF>!"));
		EXPECT_EQ(0, debugfs_counter(lcd, "resyncs"));
		EXPECT_STREQ("", detach_all());
	}
}

/* A fixed wait would fail here: the node allows 19 ms for a clear, and this panel takes 20. */
TEST_F(rig, the_driver_polls_the_busy_flag_instead_of_waiting_a_fixed_time)
{
	struct display *lcd = attach_with("read4.16x2.200khz",
					  (struct sim_setup){ .model = SIM_OPTREX });

	reset_counts(lcd);
	ASSERT_OK(replace_text(lcd, "slow but sure"));
	EXPECT_SHOWN(lcd, "slow but sure|");
	EXPECT_GE(counts(lcd)->reads, counts(lcd)->writes);
}

TEST_F(rig, a_busy_flag_stuck_from_the_start_is_logged_once)
{
	struct display *lcd;

	watch_kernel_log();
	lcd = attach_with("read4.16x2", (struct sim_setup){ .always_busy = true });
	reset_counts(lcd);
	ASSERT_OK(append_text(lcd, "timed waits"));
	EXPECT_EQ(1, counts(lcd)->reads);
	ASSERT_OK(set_attr(lcd, "resync", "1"));
	EXPECT_SHOWN(lcd, "timed waits|");
	EXPECT_EQ(1, count_log_lines("the busy flag never drops"));
}

TEST_F(rig, a_busy_flag_that_sticks_later_is_logged_once)
{
	struct display *lcd = attach("read4.16x2");

	watch_kernel_log();
	lcd->setup.always_busy = true;
	lcd->setup.start = SIM_WARM_4BIT;
	power_up_panel(lcd);
	ASSERT_OK(replace_text(lcd, "timed"));
	ASSERT_OK(append_text(lcd, " waits"));
	EXPECT_SHOWN(lcd, "timed waits|");
	EXPECT_EQ(1, count_log_lines("the busy flag never drops"));
}

TEST_F(rig, an_absent_panel_is_reported)
{
	static const int floating_levels[] = { 0x00, 0xff };

	for (int i = 0; i < ARRAY_SIZE(floating_levels); i++) {
		struct sim_fault absent = { .kind = SIM_ABSENT, .levels = floating_levels[i] };
		struct display *lcd = plug_panel("read4.16x2", (struct sim_setup){});

		watch_kernel_log();
		inject_fault(lcd, absent);
		ASSERT_OK(try_bind(lcd));
		EXPECT_EQ(-EIO, replace_text(lcd, "anyone?"));
		EXPECT_EQ(-EIO, set_attr(lcd, "resync", "1"));
		EXPECT_EQ(1, count_log_lines("no panel answers"));

		inject_fault(lcd, (struct sim_fault){ .kind = SIM_NO_FAULT });
		ASSERT_OK(append_text(lcd, " yes"));
		EXPECT_SHOWN(lcd, "anyone? yes|");
		EXPECT_STREQ("", detach_all());
	}
}

TEST_F(rig, reading_back_a_wrong_address_counter_triggers_a_resync)
{
	static const char * const nodes[] = { "read4.16x2", "read8.16x2", "i2c400.16x2.readable" };

	for (int i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct display *lcd = attach(nodes[i]);

		ASSERT_OK(replace_text(lcd, "self"));
		/* Corrupt the next byte, which is the "set address" instruction. */
		inject_fault(lcd, (struct sim_fault){ .kind = SIM_FLIPPED_BIT, .pin = SIM_D4 + 2 });
		ASSERT_OK(write_text(lcd->fd, "\e[2;9Hrecover"));
		EXPECT_SHOWN(lcd, "self|        recover")
			TH_LOG("%s", nodes[i]);
		EXPECT_EQ(1, debugfs_counter(lcd, "wrong_addresses"));
		EXPECT_EQ(1, debugfs_counter(lcd, "resyncs"));
		EXPECT_STREQ("", detach_all());
	}
}

TEST_F(rig, a_power_loss_is_detected_even_after_a_read_chip_ioctl)
{
	struct display *lcd = attach("i2c100.16x2.readable");

	ASSERT_OK(replace_text(lcd, "text"));
	inject_fault(lcd, (struct sim_fault){ .kind = SIM_POWER_DIP });
	sleep_ms(2000);
	try_ioctl(lcd->fd, TEXTLCD_READ_CHIP, &(struct textlcd_chip){});
	discard_violations(lcd);
	ASSERT_OK(fsync(lcd->fd));
	EXPECT_SHOWN(lcd, "text|");
}

TEST_HARNESS_MAIN
