// SPDX-License-Identifier: GPL-2.0
/* A Pi that has booted with both shipped overlays. */

#include "exercise.h"

static void use_and_unbind(struct __test_metadata *_metadata, const char *node)
{
	struct display *lcd = attach(node);

	check_display(_metadata, lcd);
	unbind_driver(lcd);
	expect_gone(_metadata, lcd);
}

TEST_F(rig, a_display_on_the_header_works)
{
	use_and_unbind(_metadata, "header.16x2");
}

TEST_F(rig, a_backpack_works)
{
	use_and_unbind(_metadata, "i2c1.16x2");
}

TEST_HARNESS_MAIN
