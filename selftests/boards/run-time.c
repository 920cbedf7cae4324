// SPDX-License-Identifier: GPL-2.0
/* The shipped overlays are applied and removed at run time, as the dtoverlay command does. */

#include "exercise.h"
#include "overlay.h"

static void apply_and_remove_twice(struct __test_metadata *_metadata, const char *path,
				   const char *panel_name)
{
	for (int round = 0; round < 2; round++) {
		struct display *lcd = plug_for_autoprobe(panel_name, 0x27);
		int overlay_fd = apply_overlay(path);

		ASSERT_GE(overlay_fd, 0);
		open_when_probed(lcd);
		exercise_display(_metadata, lcd);
		ASSERT_OK(close(overlay_fd));
		expect_display_removed(_metadata, lcd);
		EXPECT_STREQ("", detach_all());
	}
}

TEST_F(rig, the_gpio_overlay_can_be_applied_and_removed)
{
	apply_and_remove_twice(_metadata, "/textlcd.dtbo", "header.16x2");
}

TEST_F(rig, the_i2c_overlay_can_be_applied_and_removed)
{
	apply_and_remove_twice(_metadata, "/textlcd-i2c.dtbo", "i2c1.16x2");
}

TEST_HARNESS_MAIN
