// SPDX-License-Identifier: GPL-2.0
/* A PC, which has no device tree, with a backpack on its SMBus. */

#include "exercise.h"

#define SMBUS_DIR	"/sys/bus/i2c/devices/i2c-0/"

TEST_F(rig, a_backpack_added_through_new_device_works)
{
	/* Use address 0x50, because QEMU has an EEPROM there that acknowledges the transfers. */
	struct display *lcd = plug_for_autoprobe("i2c.16x2", 0x50);

	ASSERT_EQ(-1, access("/proc/device-tree", F_OK));
	ASSERT_OK(write_file(SMBUS_DIR "new_device", 0, "lcd1602 0x50\n"));
	open_when_probed(lcd);
	exercise_display(_metadata, lcd);
	ASSERT_OK(write_file(SMBUS_DIR "delete_device", 0, "0x50\n"));
	expect_display_removed(_metadata, lcd);
}

TEST_HARNESS_MAIN
