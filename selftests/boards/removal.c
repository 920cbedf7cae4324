// SPDX-License-Identifier: GPL-2.0
/* Remove each of textlcd's overlays while the driver is probing, at many points of the probe. */

#include <pthread.h>
#include <sched.h>

#include "rig/test.h"
#include "overlay.h"

#define PLATFORM_DRIVERS	"/sys/bus/platform/drivers/"
#define I2C_DRIVERS		"/sys/bus/i2c/drivers/"

struct shipped_overlay {
	const char *path, *panel_name;
	int address;
	/* Each is a driver's "bind" file and a device: first the display, then what it needs. */
	const char *binds[3][2];
};

/* Bind one pair of shipped_overlay.binds. Returns 0 or -errno, cast for pthread_join(). */
static void *bind_device(void *bind)
{
	const char **file_and_device = bind;

	return (void *)(long)write_file(file_and_device[0], 0, file_and_device[1]);
}

/*
 * Start a probe, and remove the overlay @delay_us later. Users can hit this race when a probe is
 * deferred. Returns whether the probe succeeded.
 */
static bool remove_during_probe(struct __test_metadata *_metadata,
				const struct shipped_overlay *shipped, long delay_us)
{
	struct sim_setup setup = { .address = shipped->address };
	struct display *lcd = plug_panel(shipped->panel_name, setup);
	int overlay_fd = apply_overlay(shipped->path);
	pthread_t prober;
	void *bind_error;

	ASSERT_GE(overlay_fd, 0);
	for (int i = 1; i < ARRAY_SIZE(shipped->binds) && shipped->binds[i][0]; i++)
		ASSERT_EQ(NULL, bind_device((void *)shipped->binds[i]));
	ASSERT_OK(pthread_create(&prober, NULL, bind_device, (void *)shipped->binds[0]));
	usleep(delay_us);
	EXPECT_OK(close(overlay_fd));
	pthread_join(prober, &bind_error);

	EXPECT_EQ(-1, access("/dev/lcd0", F_OK));
	EXPECT_SHOWN(lcd, "|");
	EXPECT_STREQ("", detach_all()) TH_LOG("after %ld us", delay_us);

	return !bind_error;
}

/* Raise the delay in small steps until two probes have succeeded, and then in growing steps. */
static void remove_after_each_delay(struct __test_metadata *_metadata,
				    const struct shipped_overlay *shipped)
{
	long step_us = 10000 / scale_rounds(100);
	int successes = 0, tries = 0;

	write_file("/sys/bus/platform/drivers_autoprobe", 0, "0");
	write_file("/sys/bus/i2c/drivers_autoprobe", 0, "0");
	ASSERT_OK(sched_setscheduler(0, SCHED_FIFO | SCHED_RESET_ON_FORK,
				     &(struct sched_param){ 1 }));
	for (long delay_us = 1; delay_us < 400000; delay_us += step_us, tries++) {
		successes += remove_during_probe(_metadata, shipped, delay_us);
		if (successes > 1)
			step_us *= 10;
	}
	TH_LOG("%d probes failed, %d finished", tries - successes, successes);
	EXPECT_GT(tries, successes);
	EXPECT_GT(successes, 1);
}

TEST_F(rig, the_gpio_overlay_can_be_removed_during_the_probe)
{
	static const struct shipped_overlay shipped = {
		"/textlcd.dtbo", "header.16x2", 0,
		{ { PLATFORM_DRIVERS "textlcd/bind", "textlcd-21" } },
	};

	remove_after_each_delay(_metadata, &shipped);
}

TEST_F(rig, the_i2c_overlay_can_be_removed_during_the_probe)
{
	static const struct shipped_overlay shipped = {
		"/textlcd-i2c.dtbo", "i2c1.16x2", 0x27,
		{ { I2C_DRIVERS "textlcd/bind", "0-0027" } },
	};

	remove_after_each_delay(_metadata, &shipped);
}

TEST_F(rig, the_plate_overlay_can_be_removed_during_the_probe)
{
	static const struct shipped_overlay shipped = {
		"/textlcd-plate.dtbo", "plate.16x2", 0x20,
		{ { PLATFORM_DRIVERS "textlcd/bind", "textlcd-plate" },
		  { I2C_DRIVERS "mcp230xx/bind", "0-0020" },
		  { PLATFORM_DRIVERS "leds-gpio/bind", "textlcd-plate-leds" } },
	};

	remove_after_each_delay(_metadata, &shipped);
}

TEST_HARNESS_MAIN
