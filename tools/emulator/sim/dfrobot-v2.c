// SPDX-License-Identifier: GPL-2.0
/*
 * The backlight chip of DFRobot's RGB display, version 2. The model follows DFRobot's library,
 * which is the only description of the chip. Registers 1 to 3 are red, green and blue.
 */

#include <linux/errno.h>

#include "sim.h"

static int write_byte(struct sim_panel *panel, unsigned int index, u8 byte, s64 now)
{
	struct sim_backlight_chip *chip = &panel->backlight_chip;

	if (!index) {
		chip->pointer = byte;
	} else if (index > 1 || chip->pointer < 1 || chip->pointer > 3) {
		sim_violation(panel,
			      "DFRobot's backlight: no register for byte %u after %02x",
			      index, chip->pointer);
	} else {
		chip->reg[chip->pointer] = byte;
		chip->brightness[chip->pointer - 1] = byte;
	}

	return 0;
}

static int read_byte(struct sim_panel *panel, s64 now)
{
	sim_violation(panel, "DFRobot's backlight: reading is not supported");

	return -EREMOTEIO;
}

static void power_up(struct sim_panel *panel)
{
}

const struct sim_i2c_chip sim_dfrobot_v2 = {
	.write = write_byte,
	.read = read_byte,
	.power_up = power_up,
};
