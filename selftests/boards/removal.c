// SPDX-License-Identifier: GPL-2.0
/* Each shipped overlay is removed under its probe, at every moment in turn. */

#include <pthread.h>
#include <sched.h>

#include "rig/test.h"
#include "overlay.h"

#define PLATFORM	"/sys/bus/platform/drivers/"
#define I2C		"/sys/bus/i2c/drivers/"

struct shipped {
	const char *path, *name;
	int address;
	/* A driver's "bind" and a device: the display's, then those of its providers. */
	const char *binds[3][2];
};

static void *probe(void *bind)
{
	const char **words = bind;

	return (void *)(long)write_file(words[0], 0, words[1]);
}

/* As a deferred probe is overtaken. Returns whether it finished. */
static bool remove_after(struct __test_metadata *_metadata, const struct shipped *shipped, long us)
{
	struct sim_setup setup = { .address = shipped->address };
	struct display *lcd = plug_panel(shipped->name, setup);
	int overlay = apply(shipped->path);
	pthread_t prober;
	void *failed;

	ASSERT_GE(overlay, 0);
	for (int i = 1; i < ARRAY_SIZE(shipped->binds) && shipped->binds[i][0]; i++)
		ASSERT_EQ(NULL, probe((void *)shipped->binds[i]));
	ASSERT_OK(pthread_create(&prober, NULL, probe, (void *)shipped->binds[0]));
	usleep(us);
	EXPECT_OK(close(overlay));
	pthread_join(prober, &failed);

	EXPECT_EQ(-1, access("/dev/lcd0", F_OK));
	EXPECT_SHOWN(lcd, "|");
	EXPECT_STREQ("", detach_all()) TH_LOG("after %ld us", us);

	return !failed;
}

/* In fine steps while the probe reads the tree, and so fails; then in growing ones. */
static void sweep(struct __test_metadata *_metadata, const struct shipped *shipped)
{
	int finished = 0, tries = 0;

	write_file("/sys/bus/platform/drivers_autoprobe", 0, "0");
	write_file("/sys/bus/i2c/drivers_autoprobe", 0, "0");
	ASSERT_OK(sched_setscheduler(0, SCHED_FIFO | SCHED_RESET_ON_FORK,
				     &(struct sched_param){ 1 }));
	for (long us = 1, step = 10000 / scale_rounds(100); us < 400000; us += step, tries++) {
		finished += remove_after(_metadata, shipped, us);
		if (finished > 1)
			step *= 10;
	}
	TH_LOG("%d probes failed, %d finished", tries - finished, finished);
	EXPECT_GT(tries, finished);
	EXPECT_GT(finished, 1);
}

TEST_F(rig, the_header_s_overlay_may_go_at_any_moment_of_the_probe)
{
	static const struct shipped shipped = {
		"/textlcd.dtbo", "header.16x2", 0,
		{ { PLATFORM "textlcd/bind", "textlcd-21" } },
	};

	sweep(_metadata, &shipped);
}

TEST_F(rig, a_backpack_s_overlay_may_go_at_any_moment_of_the_probe)
{
	static const struct shipped shipped = {
		"/textlcd-i2c.dtbo", "i2c1.16x2", 0x27,
		{ { I2C "textlcd/bind", "0-0027" } },
	};

	sweep(_metadata, &shipped);
}

TEST_F(rig, the_plate_s_overlay_may_go_at_any_moment_of_the_probe)
{
	static const struct shipped shipped = {
		"/textlcd-plate.dtbo", "plate.16x2", 0x20,
		{ { PLATFORM "textlcd/bind", "textlcd-plate" },
		  { I2C "mcp230xx/bind", "0-0020" },
		  { PLATFORM "leds-gpio/bind", "textlcd-plate-leds" } },
	};

	sweep(_metadata, &shipped);
}

TEST_HARNESS_MAIN
