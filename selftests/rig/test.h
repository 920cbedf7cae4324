/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Include this in a test program. Its fixture fails a test if any panel saw a "violation", which
 * is a breach of the datasheet's rules for timing or protocol.
 */
#ifndef TEST_H
#define TEST_H

#include "kselftest_harness.h"
#include "rig.h"

/* In seconds of emulated time. The emulator skips idle time, so long sleeps cost nothing. */
#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT	3600

FIXTURE(rig) {
};

FIXTURE_SETUP(rig)
{
	detach_all();
}

FIXTURE_TEARDOWN(rig)
{
	EXPECT_STREQ("", detach_all());
}

#define ASSERT_OK(call)			ASSERT_EQ(0, call)
#define EXPECT_OK(call)			EXPECT_EQ(0, call)
#define EXPECT_SHOWN(display, text)	EXPECT_STREQ(text, shown(display))

/* The channels of the simulated PWM chip, as panels.sh assigns them. */
enum { CONTRAST_PWM, BACKLIGHT_PWM };

/* Two different glyphs, tall enough for either font. */
static const uint8_t ARROW[] = { 4, 14, 21, 4, 4, 4, 4, 0, 1, 2, 3 };
static const uint8_t BOX[] = { 31, 17, 17, 17, 17, 17, 31, 0, 31, 0, 31 };

#endif
