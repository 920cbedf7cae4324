// SPDX-License-Identifier: GPL-2.0
/* Test a Pi that has booted with the "textlcd" and "textlcd-i2c" overlays. */

#include "exercise.h"

static void exercise_and_unbind(struct __test_metadata *_metadata, const char *node)
{
	struct display *lcd = attach(node);

	exercise_display(_metadata, lcd);
	unbind_driver(lcd);
	expect_display_removed(_metadata, lcd);
}

TEST_F(rig, a_display_from_the_gpio_overlay_works_and_can_be_unbound)
{
	exercise_and_unbind(_metadata, "header.16x2");
}

TEST_F(rig, a_display_from_the_i2c_overlay_works_and_can_be_unbound)
{
	exercise_and_unbind(_metadata, "i2c1.16x2");
}

TEST_HARNESS_MAIN
