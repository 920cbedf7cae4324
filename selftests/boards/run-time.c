// SPDX-License-Identifier: GPL-2.0
/* The shipped overlays come and go on a running system, as with the dtoverlay command. */

#include "exercise.h"
#include "overlay.h"

static void come_and_go(struct __test_metadata *_metadata, const char *path, const char *name)
{
	for (int round = 0; round < 2; round++) {
		struct display *lcd = expect_arrival(name, 0x27);
		int overlay = apply(path);

		ASSERT_GE(overlay, 0);
		open_on_arrival(lcd);
		exercise(_metadata, lcd);
		ASSERT_OK(close(overlay));
		expect_gone(_metadata, lcd);
		EXPECT_STREQ("", detach_all());
	}
}

TEST_F(rig, the_overlay_for_the_header)
{
	come_and_go(_metadata, "/textlcd.dtbo", "header.16x2");
}

TEST_F(rig, the_overlay_for_a_backpack)
{
	come_and_go(_metadata, "/textlcd-i2c.dtbo", "i2c1.16x2");
}

TEST_HARNESS_MAIN
