// SPDX-License-Identifier: GPL-2.0
/* Fail each allocation in turn. KASAN and kmemleak check the error paths. */

#include "rig/test.h"

static int fail_nth_fd = -1;

/* Make this thread's @nth allocation from now on fail. */
static void fail_nth_allocation(int nth)
{
	char text[16];

	if (fail_nth_fd < 0)
		fail_nth_fd = open("/proc/thread-self/fail-nth", O_RDWR);
	write_file("/sys/kernel/debug/failslab/ignore-gfp-wait", 0, "N");
	write_file("/sys/kernel/debug/failslab/verbose", 0, "0");
	write_bytes(fail_nth_fd, text, sprintf(text, "%d", nth));
}

/* Turn fault injection off. Returns true if it made an allocation fail. */
static bool stop_failing(void)
{
	char countdown[16] = "";

	if (pread(fail_nth_fd, countdown, sizeof(countdown) - 1, 0) < 1 ||
	    write_text(fail_nth_fd, "0"))
		abort();

	return !atoi(countdown);
}

FIXTURE(probe) {
};

FIXTURE_VARIANT(probe) {
	const char *node;
};

FIXTURE_SETUP(probe)
{
	detach_all();
}

FIXTURE_TEARDOWN(probe)
{
	EXPECT_STREQ("", detach_all());
}

FIXTURE_VARIANT_ADD(probe, with_supply_and_pwms) { "supplied.16x2" };
FIXTURE_VARIANT_ADD(probe, backpack) { "i2c100.16x2" };

TEST_F(probe, cleans_up_whichever_allocation_fails)
{
	struct display *lcd = plug_panel(variant->node, (struct sim_setup){});
	int bind_fd, stride = 100 / scale_rounds(100) ?: 1, attempts = 0, failed_calls = 0;
	bool fault_was_injected = true;
	char path[64];

	sprintf(path, "/sys/bus/%s/drivers/textlcd/bind", lcd->bus);
	bind_fd = open(path, O_WRONLY);
	/* Fail a later allocation each time, until the probe makes too few to reach it. */
	while (fault_was_injected) {
		int ret;

		fail_nth_allocation(1 + stride * attempts++);
		ret = write_text(bind_fd, lcd->device);
		fault_was_injected = stop_failing();
		/* The probe may succeed anyway, for example if only a debugfs file failed. */
		if (!ret) {
			EXPECT_SHOWN(lcd, "textlcd lcd0|16x2");
			unbind_driver(lcd);
		}
		failed_calls += !!ret;
		ASSERT_NE(0, access("/sys/class/textlcd/lcd0", F_OK));
		ASSERT_NE(0, access("/sys/class/leds/lcd0::backlight", F_OK));
		ASSERT_FALSE(pin_is_high(lcd, SIM_VDD));
		ASSERT_TRUE(fault_was_injected || !ret);
	}

	TH_LOG("allocations: %d failed in turn, %d of them fatal to the probe", attempts - 1,
	       failed_calls);
	EXPECT_GT(failed_calls, attempts / 10);
}

TEST_F(rig, a_failed_allocation_in_a_write_keeps_the_old_text)
{
	static const char * const paths[] = { "/dev/lcd0", "/dev/lcd0-popup" };
	struct display *lcd = attach("gpio4.16x2");

	for (int i = 0; i < ARRAY_SIZE(paths); i++) {
		bool fault_was_injected = true;
		int failed_calls = 0;

		for (int nth = 1; fault_was_injected; nth++) {
			int ret;

			ASSERT_OK(replace_text(lcd, "before"));
			fail_nth_allocation(nth);
			ret = write_file(paths[i], O_TRUNC, "after");
			read_file(paths[i]);
			fault_was_injected = stop_failing();
			EXPECT_SHOWN(lcd, ret ? "before|" : "after|");
			failed_calls += !!ret;
			/* Wait for the pop-up to expire. */
			sleep_ms(2200);
		}
		EXPECT_GE(failed_calls, 3);
	}
}

TEST_HARNESS_MAIN
