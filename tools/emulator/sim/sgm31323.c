// SPDX-License-Identifier: GPL-2.0
/*
 * The SGM31323 LED driver. No datasheet was found, so the model follows Seeed's code and the
 * kernel's driver for the KTD2026, whose registers match. Neither of them reads the chip or
 * writes two registers in one message, so doing either is a violation.
 */

#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "sim.h"

enum { CONTROL, PERIOD, TIMER1, TIMER2, CHANNELS, RAMP, CURRENT0, LAST_REGISTER = CURRENT0 + 3 };

/* Fields and values of the CONTROL register. */
#define RESET_COMMAND	0x07
#define ENABLE_MODE	0x18
#define ASLEEP		0x08

#define RESET_NS	(200 * NSEC_PER_USEC)
#define CURRENT_STEPS	192
#define STEP_UA		125

/*
 * Recomputes the outputs. A current setting of 0 is the lowest step, not off. A flashing output
 * gives its mean brightness.
 */
static void update_outputs(struct sim_backlight_chip *chip)
{
	const unsigned int duty_by_mode[] = { 0, 256, chip->reg[TIMER1], chip->reg[TIMER2] };
	bool asleep = (chip->reg[CONTROL] & ENABLE_MODE) == ASLEEP;
	unsigned int i;

	chip->microamps = 0;
	for (i = 0; i < 3; i++) {
		unsigned int duty = asleep ? 0 : duty_by_mode[chip->reg[CHANNELS] >> 2 * i & 0x03];
		unsigned int steps = duty ? min(chip->reg[CURRENT0 + i] + 1, CURRENT_STEPS) : 0;

		chip->brightness[i] = steps * duty * U8_MAX / (CURRENT_STEPS * 256);
		chip->microamps = max(chip->microamps, steps * STEP_UA);
	}
}

static void power_up(struct sim_panel *panel)
{
	static const u8 reset_values[] = { 0, 0, 1, 1, 0, 0, 0x4f, 0x4f, 0x4f, 0x4f };

	memcpy(panel->backlight_chip.reg, reset_values, sizeof(reset_values));
	update_outputs(&panel->backlight_chip);
}

static int write_byte(struct sim_panel *panel, unsigned int index, u8 byte, s64 now)
{
	struct sim_backlight_chip *chip = &panel->backlight_chip;

	if (now < chip->ready_at) {
		sim_violation(panel, "SGM31323: byte during its reset, %lld ns early",
			      chip->ready_at - now);
	} else if (!index) {
		chip->pointer = byte;
	} else if (index > 1 || chip->pointer > LAST_REGISTER) {
		sim_violation(panel, "SGM31323: no register for byte %u after %02x", index,
			      chip->pointer);
	} else if (chip->pointer != CONTROL || (byte & RESET_COMMAND) != RESET_COMMAND) {
		chip->reg[chip->pointer] = byte;
		update_outputs(chip);
	} else {
		power_up(panel);
		chip->ready_at = now + RESET_NS;
		/*
		 * Do not acknowledge the reset. Both known drivers ignore this write's result,
		 * so the real chip may well not acknowledge it.
		 */
		return -EREMOTEIO;
	}

	return 0;
}

static int read_byte(struct sim_panel *panel, s64 now)
{
	sim_violation(panel, "SGM31323: reading is not supported");

	return -EREMOTEIO;
}

static void set_warm_state(struct sim_panel *panel)
{
	static const u8 unusual_values[] = { ASLEEP, 0x06, 0x7f, 0x20, 0x2e, 0x44, 10, 90, 170 };

	memcpy(panel->backlight_chip.reg, unusual_values, sizeof(unusual_values));
	update_outputs(&panel->backlight_chip);
}

const struct sim_i2c_chip sim_sgm31323 = {
	.write = write_byte,
	.read = read_byte,
	.power_up = power_up,
	.set_warm_state = set_warm_state,
};
