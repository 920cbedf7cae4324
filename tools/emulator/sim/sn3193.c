// SPDX-License-Identifier: GPL-2.0
/*
 * The SN3193 LED driver. No datasheet was found, so the model follows the kernel's driver and
 * the code of the boards' vendors. None of them writes two registers in one message, so doing
 * that is a violation.
 */

#include <linux/errno.h>
#include <linux/string.h>

#include "sim.h"

enum {
	SHUTDOWN,
	MODE = 0x02,
	CURRENT,
	PWM0,
	UPDATE = 0x07,
	OUTPUTS = 0x1d,
	RESET = 0x2f,
	/* Not in the chip: here the model stores the PWM values that a write to UPDATE applies. */
	LATCHED0 = 0x20,
};

/* Bits of the SHUTDOWN register. */
#define ENABLED		BIT(5)
#define SHUT_DOWN	BIT(0)
/* A bit of the MODE register. Breathing is not modelled: the outputs just stay dark. */
#define BREATHING	BIT(5)

#define CHANNELS	3

static void update_outputs(struct sim_panel *panel)
{
	static const u16 microamps[] = { 42000, 10000, 5000, 30000, 17500, 17500, 17500, 17500 };
	struct sim_backlight_chip *chip = &panel->backlight_chip;
	bool on = (chip->reg[SHUTDOWN] & (ENABLED | SHUT_DOWN)) == ENABLED &&
		  !(chip->reg[MODE] & BREATHING);
	unsigned int i;

	chip->microamps = microamps[chip->reg[CURRENT] >> 2 & 0x07];
	for (i = 0; i < CHANNELS; i++)
		chip->brightness[i] = on ? chip->reg[LATCHED0 + i] : 0;

	if (memchr_inv(chip->brightness, 0, CHANNELS) &&
	    chip->microamps > panel->setup.backlight.max_ma * 1000)
		sim_violation(panel, "SN3193: %u uA through LEDs rated for %u mA",
			      chip->microamps, panel->setup.backlight.max_ma);
}

static void power_up(struct sim_panel *panel)
{
	struct sim_backlight_chip *chip = &panel->backlight_chip;

	memset(chip->reg, 0, sizeof(chip->reg));
	chip->reg[SHUTDOWN] = SHUT_DOWN;
	/* Enable all outputs. That must be the default, since DFRobot's code never enables them. */
	chip->reg[OUTPUTS] = BIT(CHANNELS) - 1;
	update_outputs(panel);
}

static int write_byte(struct sim_panel *panel, unsigned int index, u8 byte, s64 now)
{
	struct sim_backlight_chip *chip = &panel->backlight_chip;
	unsigned int i;

	if (!index) {
		chip->pointer = byte;
	} else if (index > 1 || (chip->pointer > OUTPUTS && chip->pointer != RESET)) {
		sim_violation(panel, "SN3193: no register for byte %u after %02x", index,
			      chip->pointer);
	} else if (chip->pointer == RESET) {
		power_up(panel);
	} else {
		chip->reg[chip->pointer] = byte;
		for (i = 0; i < CHANNELS && chip->pointer == UPDATE; i++)
			chip->reg[LATCHED0 + i] =
				chip->reg[OUTPUTS] & BIT(i) ? chip->reg[PWM0 + i] : 0;
		update_outputs(panel);
	}

	return 0;
}

static int read_byte(struct sim_panel *panel, s64 now)
{
	sim_violation(panel, "SN3193: reading is known to hang the chip");

	return -EREMOTEIO;
}

static void set_warm_state(struct sim_panel *panel)
{
	struct sim_backlight_chip *chip = &panel->backlight_chip;

	chip->reg[SHUTDOWN] = ENABLED;
	chip->reg[MODE] = BREATHING;
	chip->reg[CURRENT] = 2 << 2;	/* 5 mA */
	chip->reg[OUTPUTS] = 0;
	update_outputs(panel);
}

const struct sim_i2c_chip sim_sn3193 = {
	.write = write_byte,
	.read = read_byte,
	.power_up = power_up,
	.set_warm_state = set_warm_state,
};
