// SPDX-License-Identifier: GPL-2.0
/*
 * A backpack that loses power gets its picture back, and a healthy one is left alone. "The check"
 * is the driver's read of the expander, at most once a second, to see whether it was reset.
 */

#include "rig/test.h"

#define TEXT		"\e[H\1 Łódź\e[2Hlast row\e[1;4H"
#define SECOND_MS	1000
#define FRAME_MS	100

FIXTURE(backpack) {
	struct display *lcd;
	struct picture picture;
	bool backlight_pin;
};

FIXTURE_VARIANT(backpack) {
	const char *node;
	bool is_pcf8574;
	int reads_per_check;
};

FIXTURE_VARIANT_ADD(backpack, pcf8574) { "i2c100.16x2", true, 1 };
FIXTURE_VARIANT_ADD(backpack, pcf8574_mjkdz) { "mjkdz.16x2", true, 1 };
FIXTURE_VARIANT_ADD(backpack, mcp23008) { "mcp100.16x2", false, 2 };

/* Show and record text, a user-defined glyph, driver-drawn glyphs, the cursor and a shift. */
FIXTURE_SETUP(backpack)
{
	detach_all();
	self->lcd = attach(variant->node);
	ASSERT_OK(define_glyph(self->lcd->fd, 1, ARROW, 8));
	ASSERT_OK(write_text(self->lcd->fd, "\f\e[LC\e[LB" TEXT));
	ASSERT_OK(shift_display(self->lcd->fd, 2));
	self->picture = *picture(self->lcd);
	self->backlight_pin = pin_is_high(self->lcd, SIM_BACKLIGHT);
}

FIXTURE_TEARDOWN(backpack)
{
	EXPECT_STREQ("", detach_all());
}

/* Check that the picture and the backlight are the same as the fixture has recorded. */
#define EXPECT_PICTURE() do {								\
	EXPECT_OK(memcmp(&self->picture, picture(self->lcd), sizeof(self->picture)))	\
		TH_LOG("%s", shown(self->lcd));						\
	EXPECT_EQ(self->backlight_pin, pin_is_high(self->lcd, SIM_BACKLIGHT));		\
} while (0)

static void cut_power(struct display *lcd, int ms)
{
	inject_fault(lcd, (struct sim_fault){ .kind = SIM_POWER_OFF });
	sleep_ms(ms);
	inject_fault(lcd, (struct sim_fault){ .kind = SIM_NO_FAULT });
}

/* Change one cell @frames times, ten a second, ending on TEXT. Returns how many writes failed. */
static int animate(struct display *lcd, int frames)
{
	int failed_writes = 0;

	while (frames--) {
		sleep_ms(FRAME_MS);
		failed_writes += !!write_text(lcd->fd, frames % 2 ? "\e[2Hp\e[1;4H" : TEXT);
	}

	return failed_writes;
}

TEST_F(backpack, rewriting_identical_text_restores_a_display_that_lost_power_while_idle)
{
	cut_power(self->lcd, 100);
	sleep_ms(SECOND_MS);
	EXPECT_EQ(NULL, strstr(shown(self->lcd), "last"));
	ASSERT_OK(write_text(self->lcd->fd, TEXT));
	EXPECT_PICTURE();
}

TEST_F(backpack, new_text_restores_a_display_that_was_unplugged_between_two_writes)
{
	ASSERT_OK(replace_text(self->lcd, "old"));
	inject_fault(self->lcd, (struct sim_fault){ .kind = SIM_UNPLUGGED });
	sleep_ms(SECOND_MS);
	inject_fault(self->lcd, (struct sim_fault){ .kind = SIM_NO_FAULT });
	ASSERT_OK(replace_text(self->lcd, "new\ntext"));
	EXPECT_SHOWN(self->lcd, "new|text");
}

TEST_F(backpack, a_backlight_that_was_off_stays_off_after_a_power_loss)
{
	ASSERT_OK(set_attr(self->lcd, "backlight", "0"));
	self->backlight_pin = pin_is_high(self->lcd, SIM_BACKLIGHT);
	cut_power(self->lcd, SECOND_MS);
	ASSERT_OK(write_text(self->lcd->fd, TEXT));
	EXPECT_PICTURE();
}

TEST_F(backpack, a_power_loss_is_detected_even_after_switching_the_backlight)
{
	cut_power(self->lcd, 100);
	ASSERT_OK(set_attr(self->lcd, "backlight", "0"));
	ASSERT_OK(set_attr(self->lcd, "backlight", "1"));
	sleep_ms(SECOND_MS);
	ASSERT_OK(write_text(self->lcd->fd, TEXT));
	EXPECT_PICTURE();
}

TEST_F(backpack, identical_writes_check_once_a_second_and_repair_a_power_loss)
{
	reset_counts(self->lcd);
	for (int i = 0; i < 50; i++) {
		sleep_ms(FRAME_MS);
		ASSERT_OK(write_text(self->lcd->fd, TEXT));
	}
	EXPECT_GE(counts(self->lcd)->read_transfers, 4 * variant->reads_per_check);
	EXPECT_LE(counts(self->lcd)->read_transfers, 6 * variant->reads_per_check);
	EXPECT_EQ(0, counts(self->lcd)->edges);

	/* These writes change no cell, so they must succeed even if the check gets no answer. */
	inject_fault(self->lcd, (struct sim_fault){ .kind = SIM_POWER_OFF });
	for (int i = 0; i < 30; i++) {
		if (i == 15)
			inject_fault(self->lcd, (struct sim_fault){ .kind = SIM_NO_FAULT });
		sleep_ms(FRAME_MS);
		ASSERT_OK(write_text(self->lcd->fd, TEXT));
	}
	EXPECT_PICTURE();
}

TEST_F(backpack, an_animation_survives_an_outage_between_any_two_frames)
{
	/* Vary the number of frames, so that the outage comes at different times between checks. */
	for (int frames = 2; frames <= 10; frames += 2) {
		EXPECT_EQ(0, animate(self->lcd, frames));
		cut_power(self->lcd, 10);
		EXPECT_EQ(0, animate(self->lcd, SECOND_MS / FRAME_MS));
		EXPECT_PICTURE();
		/* Ignore violations: the driver wrote to the reset MCP23008 before its check. */
		if (!variant->is_pcf8574)
			discard_violations(self->lcd);
	}
}

TEST_F(backpack, an_outage_at_any_byte_of_an_update_is_repaired)
{
	int update_bytes;

	ASSERT_OK(write_text(self->lcd->fd, "\e[2Hpa"));
	sleep_ms(SECOND_MS);
	reset_counts(self->lcd);
	ASSERT_OK(write_text(self->lcd->fd, TEXT));
	update_bytes = counts(self->lcd)->i2c_bytes;

	/*
	 * Skip byte 1 on a PCF8574, because it is the byte that the check reads. A power dip in the
	 * microseconds between that read and the first write cannot be detected, but no real supply
	 * falls and rises so fast.
	 */
	for (int after = variant->is_pcf8574 ? 2 : 1; after <= update_bytes; after++) {
		struct sim_fault dip = { .kind = SIM_POWER_DIP, .after = after };

		ASSERT_OK(write_text(self->lcd->fd, "\e[2Hpa"));
		sleep_ms(SECOND_MS);
		inject_fault(self->lcd, dip);
		write_text(self->lcd->fd, TEXT);
		sleep_ms(SECOND_MS);
		ASSERT_OK(write_text(self->lcd->fd, TEXT));
		EXPECT_PICTURE();
		discard_violations(self->lcd);
	}
}

/*
 * After a reset, an MCP23008 advances its register pointer with each byte, so the second byte of a
 * write to OLAT lands in IODIR. For "display control" with the backlight off, that byte is 0. The
 * driver sets IODIR to 0 too, so IODIR alone then looks as if there had been no reset.
 */
TEST_F(backpack, a_power_loss_is_detected_even_after_a_write_has_changed_iodir)
{
	sleep_ms(SECOND_MS);
	ASSERT_OK(set_attr(self->lcd, "backlight", "0"));
	self->backlight_pin = pin_is_high(self->lcd, SIM_BACKLIGHT);
	cut_power(self->lcd, 100);
	ASSERT_OK(write_text(self->lcd->fd, "\e[Lb"));
	sleep_ms(SECOND_MS);
	ASSERT_OK(write_text(self->lcd->fd, "\e[LB"));
	EXPECT_PICTURE();
	if (!variant->is_pcf8574)
		discard_violations(self->lcd);
}

/* Each round also shows that the failed read of the previous round did not disable the check. */
TEST_F(backpack, a_display_is_restored_even_if_one_read_fails_during_the_recovery)
{
	/*
	 * Let the first read, which detects the power loss, succeed, and fail each later read in
	 * turn. In the last round the recovery ends before the read that would fail.
	 */
	for (int after = 1; after <= 4 + 2 * variant->reads_per_check; after++) {
		struct sim_fault fault = { .kind = SIM_ONE_FAILING_READ, .after = after };

		ASSERT_OK(write_text(self->lcd->fd, "\e[2Hp"));
		cut_power(self->lcd, SECOND_MS);
		inject_fault(self->lcd, fault);
		/* This write fails if the failed read is part of the initialisation. */
		write_text(self->lcd->fd, TEXT);
		ASSERT_OK(write_text(self->lcd->fd, TEXT));
		EXPECT_PICTURE();
	}
}

TEST_F(backpack, a_healthy_display_is_initialised_once_and_has_no_traffic_when_idle)
{
	EXPECT_EQ(0, animate(self->lcd, 30));
	ASSERT_OK(set_attr(self->lcd, "backlight", "0"));
	EXPECT_EQ(0, animate(self->lcd, 30));
	EXPECT_EQ(1, debugfs_counter(self->lcd, "starts"));

	reset_counts(self->lcd);
	sleep_ms(60 * SECOND_MS);
	EXPECT_EQ(0, counts(self->lcd)->transfers);
}

TEST_F(backpack, a_fast_animation_is_checked_only_once_a_second)
{
	uint64_t end = now_ns() + 2500000000;

	reset_counts(self->lcd);
	for (int i = 0; now_ns() < end; i++) {
		ASSERT_OK(write_text(self->lcd->fd, i % 2 ? "\e[2Hp" : "\e[2Hl"));
		sleep_ms(20);
	}
	EXPECT_GE(counts(self->lcd)->read_transfers, 2 * variant->reads_per_check);
	EXPECT_LE(counts(self->lcd)->read_transfers, 3 * variant->reads_per_check);
}

TEST_F(backpack, faulty_reads_neither_fail_writes_nor_reinitialise_the_display)
{
	static const struct sim_fault faults[] = {
		{ .kind = SIM_FAILING_READS },
		{ .kind = SIM_WRONG_READS, .levels = 0x00 },
		{ .kind = SIM_WRONG_READS, .levels = 0xff },
	};

	for (int i = 0; i < ARRAY_SIZE(faults); i++) {
		inject_fault(self->lcd, faults[i]);
		EXPECT_EQ(0, animate(self->lcd, 30));
		EXPECT_PICTURE();
		EXPECT_EQ(1, debugfs_counter(self->lcd, "starts"));
	}
	/* Ignore one violation: the driver read R/W as high, and wrote that back with E low. */
	discard_violations(self->lcd);
}

TEST_F(rig, on_a_write_only_adapter_a_periodic_resync_repairs_a_power_loss)
{
	static const char * const nodes[] = { "i2c400.16x2.write-only", "mcp400.16x2.write-only" };

	for (int i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct display *lcd = attach(nodes[i]);

		ASSERT_OK(replace_text(lcd, ""));
		EXPECT_EQ(0, animate(lcd, 30));
		EXPECT_EQ(1, debugfs_counter(lcd, "starts"));

		/* Use a periodic resync, as the manual advises for such displays. */
		ASSERT_OK(replace_text(lcd, "back"));
		ASSERT_OK(set_attr(lcd, "resync_interval_ms", "1000"));
		cut_power(lcd, 100);
		sleep_ms(2 * SECOND_MS);
		EXPECT_SHOWN(lcd, "back|");
		/* Ignore violations: the driver cannot read the pins to lower E on its own. */
		discard_violations(lcd);
		EXPECT_STREQ("", detach_all());
	}
}

TEST_HARNESS_MAIN
