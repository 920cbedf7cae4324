// SPDX-License-Identifier: GPL-2.0
/* Each shipped overlay is removed while the driver probes, after a range of delays. */

#include <pthread.h>
#include <sched.h>

#include "rig/test.h"
#include "overlay.h"

#define PLATFORM	"/sys/bus/platform/drivers/"
#define I2C		"/sys/bus/i2c/drivers/"

struct shipped {
	const char *path, *name;
	int address;
	/* Pairs of a driver's "bind" file and a device: the display, then what it depends on. */
	const char *binds[3][2];
};

static void *bind_device(void *bind)
{
	const char **words = bind;

	return (void *)(long)write_file(words[0], 0, words[1]);
}

/*
 * Remove the overlay @us into a probe, as can happen to a deferred one. Returns whether the
 * probe succeeded.
 */
static bool remove_during_probe(struct __test_metadata *_metadata, const struct shipped *shipped,
				long us)
{
	struct sim_setup setup = { .address = shipped->address };
	struct display *lcd = plug_panel(shipped->name, setup);
	int overlay = apply_overlay(shipped->path);
	pthread_t prober;
	void *failed;

	ASSERT_GE(overlay, 0);
	for (int i = 1; i < ARRAY_SIZE(shipped->binds) && shipped->binds[i][0]; i++)
		ASSERT_EQ(NULL, bind_device((void *)shipped->binds[i]));
	ASSERT_OK(pthread_create(&prober, NULL, bind_device, (void *)shipped->binds[0]));
	usleep(us);
	EXPECT_OK(close(overlay));
	pthread_join(prober, &failed);

	EXPECT_EQ(-1, access("/dev/lcd0", F_OK));
	EXPECT_SHOWN(lcd, "|");
	EXPECT_STREQ("", detach_all()) TH_LOG("after %ld us", us);

	return !failed;
}

/* Use small steps while the removal makes the probe fail, and then growing ones. */
static void try_each_delay(struct __test_metadata *_metadata, const struct shipped *shipped)
{
	int finished = 0, tries = 0;

	write_file("/sys/bus/platform/drivers_autoprobe", 0, "0");
	write_file("/sys/bus/i2c/drivers_autoprobe", 0, "0");
	ASSERT_OK(sched_setscheduler(0, SCHED_FIFO | SCHED_RESET_ON_FORK,
				     &(struct sched_param){ 1 }));
	for (long us = 1, step = 10000 / scale_rounds(100); us < 400000; us += step, tries++) {
		finished += remove_during_probe(_metadata, shipped, us);
		if (finished > 1)
			step *= 10;
	}
	TH_LOG("%d probes failed, %d finished", tries - finished, finished);
	EXPECT_GT(tries, finished);
	EXPECT_GT(finished, 1);
}

TEST_F(rig, the_gpio_overlay_can_be_removed_during_the_probe)
{
	static const struct shipped shipped = {
		"/textlcd.dtbo", "header.16x2", 0,
		{ { PLATFORM "textlcd/bind", "textlcd-21" } },
	};

	try_each_delay(_metadata, &shipped);
}

TEST_F(rig, the_i2c_overlay_can_be_removed_during_the_probe)
{
	static const struct shipped shipped = {
		"/textlcd-i2c.dtbo", "i2c1.16x2", 0x27,
		{ { I2C "textlcd/bind", "0-0027" } },
	};

	try_each_delay(_metadata, &shipped);
}

TEST_F(rig, the_plate_overlay_can_be_removed_during_the_probe)
{
	static const struct shipped shipped = {
		"/textlcd-plate.dtbo", "plate.16x2", 0x20,
		{ { PLATFORM "textlcd/bind", "textlcd-plate" },
		  { I2C "mcp230xx/bind", "0-0020" },
		  { PLATFORM "leds-gpio/bind", "textlcd-plate-leds" } },
	};

	try_each_delay(_metadata, &shipped);
}

TEST_HARNESS_MAIN
