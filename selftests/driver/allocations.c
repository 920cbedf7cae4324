// SPDX-License-Identifier: GPL-2.0
/* Fail each allocation in turn. KASAN and kmemleak check the error paths. */

#include "rig/test.h"

static int fail_nth = -1;

static void fail_nth_allocation(int nth)
{
	char text[16];

	if (fail_nth < 0)
		fail_nth = open("/proc/thread-self/fail-nth", O_RDWR);
	write_file("/sys/kernel/debug/failslab/ignore-gfp-wait", 0, "N");
	write_file("/sys/kernel/debug/failslab/verbose", 0, "0");
	write_bytes(fail_nth, text, sprintf(text, "%d", nth));
}

/* Returns whether an allocation was failed. */
static bool stop_failing(void)
{
	char left[16] = "";

	if (pread(fail_nth, left, sizeof(left) - 1, 0) < 1 || write_text(fail_nth, "0"))
		abort();

	return !atoi(left);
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

FIXTURE_VARIANT_ADD(probe, with_everything) { "supplied.16x2" };
FIXTURE_VARIANT_ADD(probe, backpack) { "i2c100.16x2" };

TEST_F(probe, unwinds_from_every_failure)
{
	struct display *lcd = plug_panel(variant->node, (struct sim_setup){});
	int bind, stride = 100 / scale_rounds(100) ?: 1, tried = 0, failed = 0;
	bool injected = true;
	char path[64];

	sprintf(path, "/sys/bus/%s/drivers/textlcd/bind", lcd->bus);
	bind = open(path, O_WRONLY);
	while (injected) {
		int ret;

		fail_nth_allocation(1 + stride * tried++);
		ret = write_text(bind, lcd->device);
		injected = stop_failing();
		/* Some failures do not fail the probe, such as that of a debugfs file. */
		if (!ret) {
			EXPECT_SHOWN(lcd, "textlcd lcd0|16x2");
			unbind_driver(lcd);
		}
		failed += !!ret;
		ASSERT_NE(0, access("/sys/class/textlcd/lcd0", F_OK));
		ASSERT_NE(0, access("/sys/class/leds/lcd0::backlight", F_OK));
		ASSERT_FALSE(pin_is_high(lcd, SIM_VDD));
		ASSERT_TRUE(injected || !ret);
	}

	TH_LOG("allocations: %d failed in turn, %d of them fatal to the probe", tried - 1, failed);
	EXPECT_GT(failed, tried / 10);
}

TEST_F(rig, a_failed_allocation_in_a_write_keeps_the_old_text)
{
	struct display *lcd = attach("gpio4.16x2");
	const char *paths[] = { lcd->path, "/dev/lcd0-popup" };

	for (int i = 0; i < ARRAY_SIZE(paths); i++) {
		bool injected = true;
		int failed = 0;

		for (int nth = 1; injected; nth++) {
			int ret;

			ASSERT_OK(replace_text(lcd, "before"));
			fail_nth_allocation(nth);
			ret = write_file(paths[i], O_TRUNC, "after");
			read_file(paths[i]);
			injected = stop_failing();
			EXPECT_SHOWN(lcd, ret ? "before|" : "after|");
			failed += !!ret;
			sleep_ms(2200);
		}
		EXPECT_GE(failed, 3);
	}
}

TEST_HARNESS_MAIN
