// SPDX-License-Identifier: GPL-2.0
/* The PCA9633 LED dimmer, with LEDs wired directly to it. Its group address is not modelled. */

#include <linux/errno.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "sim.h"

enum { MODE1, MODE2, PWM0, PWM3 = PWM0 + 3, GRPPWM, GRPFREQ, LEDOUT, ALLCALLADR = 0x0c };

#define SLEEP		BIT(4)	/* in MODE1 */
#define INVRT		BIT(4)	/* in MODE2 */
#define DMBLNK		BIT(5)
#define WAKE_NS		(500 * NSEC_PER_USEC)

/* The control register has three auto-increment bits, a 0, and the number of a register. */
#define AUTO_INCREMENT	BIT(7)
#define REGISTER_MASK	0x1f

/* Recomputes the outputs, unless the chip is asleep. Blinking gives the mean brightness. */
static void update_outputs(struct sim_backlight_chip *chip)
{
	unsigned int i;

	for (i = 0; i < SIM_BACKLIGHT_OUTPUTS && !(chip->reg[MODE1] & SLEEP); i++) {
		u8 pwm = chip->reg[PWM0 + i];
		/* LEDOUT has two bits for each output: off, on, its own PWM, or both PWMs. */
		const u8 duty_by_mode[] = { 0, U8_MAX, pwm, pwm * chip->reg[GRPPWM] / U8_MAX };
		u8 duty = duty_by_mode[chip->reg[LEDOUT] >> 2 * i & 0x03];

		chip->brightness[i] = chip->reg[MODE2] & INVRT ? U8_MAX - duty : duty;
	}
}

/* Returns the selected register. With auto-increment, moves on within the selected range. */
static u8 advance_pointer(struct sim_backlight_chip *chip)
{
	static const u8 increment_ranges[][2] = {
		{ MODE1, ALLCALLADR }, { PWM0, PWM3 }, { GRPPWM, GRPFREQ }, { PWM0, GRPFREQ },
	};
	const u8 *range = increment_ranges[chip->pointer >> 5 & 0x03];
	u8 reg = chip->pointer & REGISTER_MASK;

	if (chip->pointer & AUTO_INCREMENT)
		chip->pointer += (reg == range[1] ? range[0] : (reg + 1) % (ALLCALLADR + 1)) - reg;

	return reg;
}

static int write_byte(struct sim_panel *panel, unsigned int index, u8 byte, s64 now)
{
	struct sim_backlight_chip *chip = &panel->backlight_chip;
	u8 reg;

	if (!index) {
		if ((byte & REGISTER_MASK) > ALLCALLADR ||
		    (byte & ~REGISTER_MASK && !(byte & AUTO_INCREMENT))) {
			sim_violation(panel, "PCA9633: control byte %02x is reserved", byte);
			return -EREMOTEIO;
		}
		chip->pointer = byte;
		return 0;
	}

	reg = advance_pointer(chip);
	if (reg == MODE1 && chip->reg[MODE1] & ~byte & SLEEP)
		chip->ready_at = now + WAKE_NS;
	/*
	 * Drop a PWM setting that comes while the chip wakes, and count a violation. This is
	 * stricter than the datasheet, which says only that the outputs' timing is then not
	 * guaranteed.
	 */
	if (reg >= PWM0 && reg <= GRPFREQ && now < chip->ready_at) {
		sim_violation(panel, "PCA9633: PWM set while it wakes, %lld ns early",
			      chip->ready_at - now);
		return 0;
	}

	chip->reg[reg] = byte;
	update_outputs(chip);

	return 0;
}

static int read_byte(struct sim_panel *panel, s64 now)
{
	struct sim_backlight_chip *chip = &panel->backlight_chip;
	u8 reg = advance_pointer(chip);

	if (reg == MODE1)
		return (chip->pointer & ~REGISTER_MASK) | (chip->reg[MODE1] & REGISTER_MASK);

	return chip->reg[reg];
}

static void power_up(struct sim_panel *panel)
{
	static const u8 reset_values[] = {
		0x11, 0x05, 0, 0, 0, 0, 0xff, 0, 0, 0xe2, 0xe4, 0xe8, 0xe0,
	};

	memcpy(panel->backlight_chip.reg, reset_values, sizeof(reset_values));
	panel->backlight_chip.pointer = AUTO_INCREMENT;
}

static void set_warm_state(struct sim_panel *panel)
{
	static const u8 unusual_values[] = {
		0x01, DMBLNK | INVRT, 10, 90, 170, 250, 0x40, 0x17, 0xff,
	};

	memcpy(panel->backlight_chip.reg, unusual_values, sizeof(unusual_values));
	update_outputs(&panel->backlight_chip);
}

const struct sim_i2c_chip sim_pca9633 = {
	.write = write_byte,
	.read = read_byte,
	.power_up = power_up,
	.set_warm_state = set_warm_state,
};
