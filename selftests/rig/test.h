/* SPDX-License-Identifier: GPL-2.0 */
/* The fixture of every test in guest/: it fails if any panel saw a violation. */
#ifndef TEST_H
#define TEST_H

#include "kselftest_harness.h"
#include "rig.h"

/* In the guest's time, which sleeps pass in no time at all. */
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

/* Two different glyphs, tall enough for either font. */
static const uint8_t ARROW[] = { 4, 14, 21, 4, 4, 4, 4, 0, 1, 2, 3 };
static const uint8_t BOX[] = { 31, 17, 17, 17, 17, 17, 31, 0, 31, 0, 31 };

#endif
