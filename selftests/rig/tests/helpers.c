// SPDX-License-Identifier: GPL-2.0
/* The rig's own functions must not hide an error from a test. */

#include "rig/test.h"

TEST_F(rig, write_file_returns_the_error_of_close)
{
	struct display *lcd = attach("i2c100.16x2");

	EXPECT_OK(write_file(lcd->path, O_NONBLOCK, "shown"));
	/* A non-blocking write succeeds at once, so only close() can report the failed update. */
	inject_fault(lcd, (struct sim_fault){ .kind = SIM_UNPLUGGED });
	EXPECT_EQ(-EIO, write_file(lcd->path, O_NONBLOCK, "lost"));
}

TEST_HARNESS_MAIN
