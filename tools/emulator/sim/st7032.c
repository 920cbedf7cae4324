// SPDX-License-Identifier: GPL-2.0
/*
 * The ST7032 and the ST7036, with their strap pins set to enable the extended instructions, the
 * voltage booster and the voltage follower.
 */

#include <linux/bitops.h>
#include <linux/time64.h>

#include "sim.h"

#define FOLLOWER_SETTLE_NS	(200 * NSEC_PER_MSEC)
#define FOUR_BIT_STARTUP_NS	(1600 * NSEC_PER_USEC)
/* The drive voltage of Winstar's WO1602I. */
#define RATED_MV	4500
/* The drive voltage that Newhaven's example sets on its ST7036 at 3.3 V. */
#define NEWHAVEN_MV	5610
/* The oscillator setting (bits F2 to F0) after a reset. */
#define RESET_FREQUENCY	4

/* The high nibbles of the extended instructions. */
enum { SET_BIAS = 1, SET_ICON_ADDRESS = 4, SET_POWER, SET_FOLLOWER, SET_CONTRAST };

/*
 * Lengthens an execution time if bits F2 to F0 have slowed the oscillator, in proportion to the
 * datasheet's frame rates at 3 V. The datasheet does not say at which setting its times hold.
 * The model assumes the reset value, and does not shorten the times for a faster setting.
 */
static u32 scale_to_frequency(const struct sim_registers *regs, u32 ns)
{
	static const u8 frame_hz[RESET_FREQUENCY + 1] = { 122, 131, 144, 161, 183 };

	if (regs->frequency >= RESET_FREQUENCY)
		return ns;

	return ns / frame_hz[regs->frequency] * frame_hz[RESET_FREQUENCY];
}

static bool is_st7036(const struct sim_panel *panel)
{
	return panel->setup.model == SIM_ST7036;
}

/*
 * Executes "function set". Bit 1 counts as a violation: on an ST7036 it selects the instruction
 * tables for double height and for tests, and neither is modelled.
 */
static void set_function(struct sim_panel *panel, struct sim_controller *chip, u8 byte)
{
	struct sim_registers *regs = &chip->regs;
	bool on_i2c = panel->setup.port == SIM_NATIVE_I2C;
	/*
	 * Allow bit 1 in a byte that ends in 3. A chip that is already in 4-bit mode receives
	 * the datasheet's own start-up nibbles 3, 3, 3, 2 as such bytes.
	 */
	bool realigning = !on_i2c && !regs->eight_bit && (byte & 0x0f) == 0x03;

	if (byte & 0x02 && !realigning)
		sim_violation(panel, "function set %02x has the test bit", byte);
	if ((byte & 0x0c) == 0x0c)
		sim_violation(panel, "function set %02x: double height on two lines", byte);
	/* Require 8-bit mode (DL) on I2C, because the datasheet describes only that there. */
	if (on_i2c && !(byte & 0x10))
		sim_violation(panel, "function set %02x: four data lines on I2C", byte);

	sim_execute_basic(panel, chip, false, byte & ~0x04);
	chip->st7032.double_height = byte & 0x04;
	chip->st7032.extended_table = byte & 0x01;
}

static void run_extended_instruction(struct sim_panel *panel, struct sim_controller *chip, u8 byte,
				     s64 now)
{
	struct sim_registers *regs = &chip->regs;

	switch (byte >> 4) {
	case SET_BIAS:
		regs->quarter_bias = !!(byte & 0x08);
		if (!is_st7036(panel))
			regs->frequency = byte & 0x07;
		else if ((byte & 0x07) != 0x04)
			sim_violation(panel, "bias set %02x is not for one or two rows", byte);
		break;
	case SET_ICON_ADDRESS:
		chip->st7032.in_icon_ram = true;
		break;
	case SET_POWER:
		regs->icons = !!(byte & 0x08);
		regs->converter = !!(byte & 0x04);
		regs->contrast = (byte & 0x03) << 4 | (regs->contrast & 0x0f);
		if (regs->converter && panel->setup.five_volts)
			sim_violation(panel, "booster on at 5 V");
		break;
	case SET_FOLLOWER:
		if (byte & 0x08 && !regs->follower)
			chip->visible_at = now + FOLLOWER_SETTLE_NS;
		regs->follower = !!(byte & 0x08);
		regs->follower_ratio = byte & 0x07;
		break;
	case SET_CONTRAST:
		regs->contrast = (regs->contrast & 0x30) | (byte & 0x0f);
		break;
	}
}

static u32 run_instruction(struct sim_panel *panel, struct sim_controller *chip, u8 byte, s64 now)
{
	switch (fls(byte)) {
	case SIM_OP_DISPLAY_CONTROL:
		if (byte & 0x04 && now < chip->visible_at)
			sim_violation(panel,
				      "follower not settled: display on %lld ns early",
				      chip->visible_at - now);
		break;
	case SIM_OP_FUNCTION_SET:
		set_function(panel, chip, byte);
		return panel->datasheet.timing.instruction;
	case SIM_OP_SHIFT:
	case SIM_OP_SET_CGRAM:
		if (chip->st7032.extended_table) {
			run_extended_instruction(panel, chip, byte, now);
			return panel->datasheet.timing.instruction;
		}
		chip->st7032.in_icon_ram &= !(byte & 0x40);
		break;
	case SIM_OP_CLEAR:
	case SIM_OP_HOME:
	case SIM_OP_SET_DDRAM:
		chip->st7032.in_icon_ram = false;
		break;
	}

	return sim_execute_basic(panel, chip, false, byte);
}

static u32 execute_byte(struct sim_panel *panel, struct sim_controller *chip, bool rs, u8 byte,
			s64 now)
{
	u32 ns = panel->datasheet.timing.ram;

	if (!rs)
		ns = run_instruction(panel, chip, byte, now);
	else if (!chip->st7032.in_icon_ram)
		ns = sim_execute_basic(panel, chip, rs, byte);

	return scale_to_frequency(&chip->regs, ns);
}

static void set_reset_state(struct sim_panel *panel, struct sim_controller *chip)
{
	bool four_data_lines = panel->setup.port != SIM_NATIVE_I2C &&
			       panel->setup.line[SIM_D0] == SIM_UNWIRED;

	/* Skip the long start-up wait, which only the sequence for four data lines has. */
	if (!four_data_lines)
		chip->startup_steps = ARRAY_SIZE(panel->datasheet.startup_wait_ns);
	sim_set_glyphs(&chip->regs, panel->setup.glyphs);
	chip->regs.contrast = 32;
	chip->regs.follower_ratio = 2;
	chip->regs.frequency = RESET_FREQUENCY;
}

static void set_warm_state(struct sim_panel *panel, struct sim_controller *chip)
{
	chip->regs.contrast = 3;
	chip->regs.follower = true;
	chip->regs.quarter_bias = true;
	chip->regs.icons = true;
	if (!is_st7036(panel))
		chip->regs.frequency = 0;
	chip->st7032 = (struct sim_st7032){ .extended_table = true, .in_icon_ram = true };
}

/*
 * Returns the LCD's drive voltage: the supply, times the follower's ratio, times (contrast +
 * 36) / 100. It cannot exceed the supply, or twice the supply if the booster is on.
 */
static u32 get_lcd_mv(const struct sim_panel *panel, const struct sim_controller *chip)
{
	static const u16 ratio_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	const struct sim_registers *regs = &chip->regs;
	u32 supply_mv = panel->setup.five_volts ? 5000 : panel->setup.three_volts ? 3000 : 3300;

	return min(supply_mv * ratio_percent[regs->follower_ratio] * (regs->contrast + 36) / 10000,
		   supply_mv << regs->converter);
}

/*
 * Returns why text is unreadable at this voltage, or NULL. No datasheet gives limits, so the
 * model allows up to a tenth above the rated voltage and a sixth below it.
 */
static const char *get_unreadable_reason(u32 mv, u32 rated_mv)
{
	if (mv >= rated_mv + rated_mv / 10)
		return SIM_ALL_DOTS_ON;

	return mv <= rated_mv - rated_mv / 6 ? "too faint" : NULL;
}

static const char *get_blank_reason(const struct sim_panel *panel,
				    const struct sim_controller *chip)
{
	u32 rated_mv = is_st7036(panel) && !panel->setup.five_volts ? NEWHAVEN_MV : RATED_MV;

	if (!chip->regs.follower)
		return "follower off";
	if (!chip->regs.converter && !panel->setup.five_volts)
		return "booster off at 3.3 V";

	return chip->st7032.double_height ? "double height" :
	       get_unreadable_reason(get_lcd_mv(panel, chip), rated_mv);
}

const struct sim_datasheet sim_st7032 = {
	/* The figures for 3 V. */
	.timing = {
		.cycle = 400, .high = 200, .read_high = 200, .low = 150,
		.select_setup = 20, .select_hold = 20,
		.data_setup = 100, .data_hold = 40, .data_valid = 500,
		.khz = 380, .instruction = 26300, .ram = 26300, .home = 1080000,
	},
	/* The datasheet's DC characteristics allow 350 kHz; its instruction times start at 380. */
	.slowest_khz = 350,
	.power_up_ns = 40 * NSEC_PER_MSEC,
	.startup_wait_ns = { FOUR_BIT_STARTUP_NS },
	.cells = 80,
	.execute = execute_byte,
	.reset = set_reset_state,
	.set_warm_state = set_warm_state,
	.lcd_mv = get_lcd_mv,
	.get_blank_reason = get_blank_reason,
};
