// SPDX-License-Identifier: GPL-2.0
/*
 * Resync (resending everything to the controller) after faults, suspend and resume, and the trace
 * events and counters.
 */

#include "rig/test.h"

#define TRACING	"/sys/kernel/tracing/"

/* Longer than the panel takes to become ready after a power loss. */
#define SETTLE_MS	45

static void show_sample_screen(struct __test_metadata *_metadata, struct display *lcd)
{
	ASSERT_OK(define_glyph(lcd->fd, 1, ARROW, 8));
	ASSERT_OK(write_text(lcd->fd, "\e[LC\e[LB\1 Łódź\e[9Hlast row"));
	ASSERT_OK(shift_display(lcd->fd, 2));
}

TEST_F(rig, resync_sends_the_documented_sequence_and_keeps_the_picture)
{
	/* Wake-up, 4-bit function set, home, entry mode, two shifts, and the CGRAM address. */
	const char *expected_start = "33 30 20 28 02 06 1C 1C 40 ";
	struct display *lcd = attach("gpio4.16x2");
	struct picture before;

	show_sample_screen(_metadata, lcd);
	before = *picture(lcd);
	reset_counts(lcd);
	ASSERT_OK(set_attr(lcd, "resync", "1\n"));
	EXPECT_OK(strncmp(expected_start, executed_bytes(lcd), strlen(expected_start)));
	/* The resync rewrites all 64 bytes of CGRAM and all 80 of DDRAM. */
	EXPECT_EQ(64 + 80, counts(lcd)->writes);
	EXPECT_OK(memcmp(&before, picture(lcd), sizeof(before)));
}

/*
 * Two updates that each have a shift, a glyph, text and a cursor move. Each update undoes
 * the other, so alternating them sends the same bytes every time.
 */
static const char * const updates[] = {
	"\e[LR\e[LG1041f;\e[9;2Hx\e[H",
	"\e[LL\e[LG1040e;\e[9;2Ha\e[1;3H",
};

static const enum sim_fault_kind faults[] = {
	SIM_STRAY_STROBE, SIM_LOST_STROBE, SIM_FLIPPED_BIT, SIM_POWER_LOSS,
};

FIXTURE(sweep) {
};

FIXTURE_VARIANT(sweep) {
	const char *node;
	int extra_settle_ms;	/* added to SETTLE_MS for a controller that starts slowly */
};

FIXTURE_SETUP(sweep)
{
	detach_all();
}

FIXTURE_TEARDOWN(sweep)
{
	EXPECT_STREQ("", detach_all());
}

FIXTURE_VARIANT_ADD(sweep, gpio4) { "gpio4.16x2" };
FIXTURE_VARIANT_ADD(sweep, gpio8) { "gpio8.16x2" };
FIXTURE_VARIANT_ADD(sweep, readable) { "read4.16x2" };
FIXTURE_VARIANT_ADD(sweep, sleeping) { "sleeping.16x2" };
FIXTURE_VARIANT_ADD(sweep, backpack) { "i2c400.16x2" };
FIXTURE_VARIANT_ADD(sweep, two_controllers) { "gpio8.40x4" };
FIXTURE_VARIANT_ADD(sweep, mcp100) { "mcp100.16x2" };
FIXTURE_VARIANT_ADD(sweep, mcp400) { "mcp400.16x2" };
FIXTURE_VARIANT_ADD(sweep, aip100) { "aip100.16x2", 10 };
FIXTURE_VARIANT_ADD(sweep, aip400) { "aip400.16x2", 10 };
FIXTURE_VARIANT_ADD(sweep, st100) { "st100.16x2" };
FIXTURE_VARIANT_ADD(sweep, st400) { "st400.16x2" };
FIXTURE_VARIANT_ADD(sweep, st_gpio4) { "st-gpio4.16x2" };
FIXTURE_VARIANT_ADD(sweep, st36) { "st36-100.16x2" };
FIXTURE_VARIANT_ADD(sweep, rw400) { "rw400.16x2" };
FIXTURE_VARIANT_ADD(sweep, us100) { "us100.16x2" };
FIXTURE_VARIANT_ADD(sweep, us400) { "us400.16x2" };
FIXTURE_VARIANT_ADD(sweep, ws100) { "ws100.16x2", 460 };
FIXTURE_VARIANT_ADD(sweep, ws400) { "ws400.16x2", 460 };
FIXTURE_VARIANT_ADD(sweep, ws_gpio4) { "ws-gpio4.16x2", 460 };
FIXTURE_VARIANT_ADD(sweep, ws_gpio8) { "ws-gpio8.16x2", 460 };

TEST_F(sweep, resync_restores_the_display_after_a_fault_at_any_strobe)
{
	struct display *lcd = attach(variant->node);
	int strobes, cases_seen = 0, restored_count = 0, visible_fault_count = 0;
	struct picture expected;

	show_sample_screen(_metadata, lcd);
	ASSERT_OK(write_text(lcd->fd, updates[1]));
	reset_counts(lcd);
	ASSERT_OK(write_text(lcd->fd, updates[0]));
	strobes = counts(lcd)->strobes;
	expected = *picture(lcd);
	watch_kernel_log();

	for (int i = 0; i < strobes * ARRAY_SIZE(faults); i++) {
		struct sim_fault fault = {
			.kind = faults[i / strobes],
			.after = i % strobes,
			.pin = SIM_D4 + i % 5,
		};

		/* A short run tries only $ROUNDS per cent of the faults, evenly spread. */
		if (restored_count >= scale_rounds(++cases_seen))
			continue;

		ASSERT_OK(write_text(lcd->fd, updates[1]));
		reset_counts(lcd);
		inject_fault(lcd, fault);
		write_text(lcd->fd, updates[0]);
		inject_fault(lcd, (struct sim_fault){ .kind = SIM_NO_FAULT });
		/* Let the panel power up: if the write failed, fsync() will initialise it. */
		if (fault.kind == SIM_POWER_LOSS)
			sleep_ms(SETTLE_MS + variant->extra_settle_ms);
		ASSERT_OK(fsync(lcd->fd));
		visible_fault_count += !!memcmp(&expected, picture(lcd), sizeof(expected));
		discard_violations(lcd);

		ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_RESYNC, NULL));
		ASSERT_OK(memcmp(&expected, picture(lcd), sizeof(expected)))
			TH_LOG("fault %u at strobe %u: %s", fault.kind, fault.after, shown(lcd));
		EXPECT_EQ(0, counts(lcd)->clears);
		/* Expect no "display off", except on a WS0010: its "function set" needs one. */
		if (lcd->setup.model != SIM_WS0010)
			EXPECT_EQ(0, counts(lcd)->display_offs);
		restored_count++;
	}

	TH_LOG("faults: %d injected and repaired, %d visible until the resync", restored_count,
	       visible_fault_count);
	EXPECT_EQ(0, count_log_lines("the busy flag never drops"));
	if (!lcd->setup.readable)
		EXPECT_GT(visible_fault_count, 0);
}

TEST_F(rig, resync_restores_a_backpack_that_lost_power)
{
	struct display *lcd = attach("i2c100.16x2");
	struct picture before;

	show_sample_screen(_metadata, lcd);
	before = *picture(lcd);
	ASSERT_OK(set_attr(lcd, "backlight", "0"));
	inject_fault(lcd, (struct sim_fault){ .kind = SIM_UNPLUGGED });
	inject_fault(lcd, (struct sim_fault){ .kind = SIM_NO_FAULT });
	sleep_ms(SETTLE_MS);
	ASSERT_OK(set_attr(lcd, "resync", "1"));
	EXPECT_OK(memcmp(&before, picture(lcd), sizeof(before)));
	EXPECT_FALSE(pin_is_high(lcd, SIM_BACKLIGHT));
}

TEST_F(rig, resync_interval_ms_turns_periodic_resyncs_on_and_off)
{
	struct display *lcd = attach("gpio4.16x2");

	ASSERT_OK(set_attr(lcd, "resync_interval_ms", "1000"));
	for (int i = 0; i < 2; i++) {
		inject_fault(lcd, (struct sim_fault){ .kind = SIM_LOST_STROBE });
		ASSERT_OK(replace_text(lcd, i ? "again" : "a relay"));
		EXPECT_STRNE(i ? "again|" : "a relay|", shown(lcd));
		discard_violations(lcd);
		sleep_ms(1300);
		EXPECT_SHOWN(lcd, i ? "again|" : "a relay|");
	}

	ASSERT_OK(set_attr(lcd, "resync_interval_ms", "0"));
	reset_counts(lcd);
	sleep_ms(3000);
	EXPECT_EQ(0, counts(lcd)->edges);
}

TEST_F(rig, resume_restores_the_picture_backlight_and_contrast)
{
	struct display *with_supply = attach("supplied.16x2"), *backpack = attach("i2c100.16x2");
	struct picture before;

	EXPECT_TRUE(pin_is_high(with_supply, SIM_VDD));
	show_sample_screen(_metadata, with_supply);
	show_sample_screen(_metadata, backpack);
	before = *picture(with_supply);
	reset_counts(with_supply);
	reset_counts(backpack);

	ASSERT_OK(suspend_devices(0));
	sleep_ms(500);

	/*
	 * Expect "display off" (08), and then the start-up. The panel whose supply was switched
	 * off is in 8-bit mode, and takes the first two strobes as two bytes, 30 30. The backpack
	 * stayed powered and in 4-bit mode, and takes them as one byte, 33.
	 */
	EXPECT_OK(strncmp("08 30 30 30 20 ", executed_bytes(with_supply), 15));
	EXPECT_OK(strncmp("08 33 30 20 ", executed_bytes(backpack), 12));
	EXPECT_OK(memcmp(&before, picture(with_supply), sizeof(before)));
	EXPECT_OK(memcmp(&before, picture(backpack), sizeof(before)));
	EXPECT_TRUE(pin_is_high(backpack, SIM_BACKLIGHT));
	/* PWM 1, the backlight, is fully on again, and PWM 0, the contrast, is running. */
	EXPECT_EQ(1000000, panel_state(with_supply)->pwm[BACKLIGHT_PWM].high_ns);
	EXPECT_TRUE(panel_state(with_supply)->pwm[CONTRAST_PWM].enabled);

	unbind_driver(with_supply);
	EXPECT_FALSE(pin_is_high(with_supply, SIM_VDD));
}

TEST_F(rig, trace_events_and_debugfs_counters_match_the_bytes_sent)
{
	struct display *lcd = attach("read4.16x2");
	const char *trace;

	ASSERT_OK(replace_text(lcd, "a"));
	ASSERT_OK(write_file(TRACING "events/textlcd/enable", 0, "1"));
	ASSERT_OK(replace_text(lcd, "b"));
	ASSERT_OK(write_file(TRACING "events/textlcd/enable", 0, "0"));

	trace = read_file(TRACING "trace");
	EXPECT_NE(NULL, strstr(trace, "write: lcd0 controller=0 rs=0 value=0x80"));
	EXPECT_NE(NULL, strstr(trace, "write: lcd0 controller=0 rs=1 value=0x62"));
	EXPECT_NE(NULL, strstr(trace, "read: lcd0 controller=0 rs=0 value=0x01"));
	EXPECT_EQ(counts(lcd)->writes, debugfs_counter(lcd, "data"));
	EXPECT_EQ(counts(lcd)->instructions, debugfs_counter(lcd, "instructions"));
	EXPECT_EQ(counts(lcd)->reads, debugfs_counter(lcd, "reads"));
	EXPECT_EQ(1, debugfs_counter(lcd, "starts"));
}

TEST_HARNESS_MAIN
