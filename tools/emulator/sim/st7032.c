// SPDX-License-Identifier: GPL-2.0
/* The ST7032 and the ST7036, strapped for the extension mode, the booster and the follower. */

#include <linux/bitops.h>
#include <linux/time64.h>

#include "sim.h"

#define FOLLOWER_NS	(200 * NSEC_PER_MSEC)
#define FOUR_BIT_WAKE_NS (1600 * NSEC_PER_USEC)
/* The drive voltage of Winstar's WO1602I. */
#define RATED_MV	4500
/* The drive voltage that Newhaven's example sets on its ST7036 at 3.3 V. */
#define NEWHAVEN_MV	5610
#define RESET_FREQUENCY	4

/*
 * Bits F2 to F0 set the oscillator's speed, as the frame rates at 3 V show. The datasheet
 * does not say at which setting its times hold. This takes it to be the reset value, and
 * does not shorten the times for a faster setting.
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

/* Bit 1 selects the ST7036's tables for double height and for tests; neither is modelled. */
static void set_function(struct sim_panel *panel, struct sim_controller *chip, u8 byte)
{
	struct sim_registers *regs = &chip->regs;
	bool native = panel->setup.port == SIM_NATIVE_I2C;
	/* A chip in 4-bit mode receives the datasheet's own 3, 3, 3, 2 as such bytes. */
	bool realigning = !native && !regs->eight_bit && (byte & 0x0f) == 0x03;

	if (byte & 0x02 && !realigning)
		sim_violation(panel, "function set %02x has the test bit", byte);
	if ((byte & 0x0c) == 0x0c)
		sim_violation(panel, "function set %02x: double height on two lines", byte);
	/* The datasheet's serial start-up sets DL, and says nothing of leaving it clear. */
	if (native && !(byte & 0x10))
		sim_violation(panel, "function set %02x: four data lines on I2C", byte);

	sim_execute_basic(panel, chip, false, byte & ~0x04);
	chip->st7032.double_height = byte & 0x04;
	chip->st7032.table_1 = byte & 0x01;
}

static void run_table_1(struct sim_panel *panel, struct sim_controller *chip, u8 byte, s64 now)
{
	struct sim_registers *regs = &chip->regs;

	switch (byte >> 4) {
	case 1:
		regs->quarter_bias = !!(byte & 0x08);
		if (!is_st7036(panel))
			regs->frequency = byte & 0x07;
		else if ((byte & 0x07) != 0x04)
			sim_violation(panel, "bias set %02x is not for one or two rows", byte);
		break;
	case 4:
		chip->st7032.in_icons = true;
		break;
	case 5:
		regs->icons = !!(byte & 0x08);
		regs->converter = !!(byte & 0x04);
		regs->contrast = (byte & 0x03) << 4 | (regs->contrast & 0x0f);
		if (regs->converter && panel->setup.five_volts)
			sim_violation(panel, "booster on at 5 V");
		break;
	case 6:
		if (byte & 0x08 && !regs->follower)
			chip->visible_at = now + FOLLOWER_NS;
		regs->follower = !!(byte & 0x08);
		regs->follower_ratio = byte & 0x07;
		break;
	case 7:
		regs->contrast = (regs->contrast & 0x30) | (byte & 0x0f);
		break;
	}
}

static u32 run_instruction(struct sim_panel *panel, struct sim_controller *chip, u8 byte, s64 now)
{
	switch (fls(byte)) {
	case 4:
		if (byte & 0x04 && now < chip->visible_at)
			sim_violation(panel, "follower not settled: display on %lld ns early",
				      chip->visible_at - now);
		break;
	case 6:
		set_function(panel, chip, byte);
		return panel->datasheet.timing.instruction;
	case 5:
	case 7:
		if (chip->st7032.table_1) {
			run_table_1(panel, chip, byte, now);
			return panel->datasheet.timing.instruction;
		}
		chip->st7032.in_icons &= !(byte & 0x40);
		break;
	case 1:
	case 2:
	case 8:
		chip->st7032.in_icons = false;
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
	else if (!chip->st7032.in_icons)
		ns = sim_execute_basic(panel, chip, rs, byte);

	return scale_to_frequency(&chip->regs, ns);
}

static void set_reset_state(struct sim_panel *panel, struct sim_controller *chip)
{
	bool four_lines = panel->setup.port != SIM_NATIVE_I2C &&
			  panel->setup.line[SIM_D0] == SIM_UNWIRED;

	/* Only the start-up sequence for four data lines has a long wait. */
	if (!four_lines)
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
	chip->st7032 = (struct sim_st7032){ .table_1 = true, .in_icons = true };
}

/* The voltage follower scales the supply, but cannot exceed the booster's output. */
static u32 get_lcd_mv(const struct sim_panel *panel, const struct sim_controller *chip)
{
	static const u16 per_cent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	const struct sim_registers *regs = &chip->regs;
	u32 supply = panel->setup.five_volts ? 5000 : panel->setup.three_volts ? 3000 : 3300;

	return min(supply * per_cent[regs->follower_ratio] * (regs->contrast + 36) / 10000,
		   supply << regs->converter);
}

/* No datasheet says when text is unreadable. This allows a tenth more, or a sixth less. */
static const char *why_unreadable(u32 mv, u32 rated_mv)
{
	if (mv >= rated_mv + rated_mv / 10)
		return SIM_ALL_DOTS_ON;

	return mv <= rated_mv - rated_mv / 6 ? "too faint" : NULL;
}

static const char *why_blank(const struct sim_panel *panel, const struct sim_controller *chip)
{
	u32 rated_mv = is_st7036(panel) && !panel->setup.five_volts ? NEWHAVEN_MV : RATED_MV;

	if (!chip->regs.follower)
		return "follower off";
	if (!chip->regs.converter && !panel->setup.five_volts)
		return "booster off at 3.3 V";

	return chip->st7032.double_height ? "double height" :
	       why_unreadable(get_lcd_mv(panel, chip), rated_mv);
}

const struct sim_datasheet sim_st7032 = {
	/* The figures for 3 V. */
	.timing = {
		.cycle = 400, .high = 200, .read_high = 200, .low = 150,
		.select_setup = 20, .select_hold = 20,
		.data_setup = 100, .data_hold = 40, .data_valid = 500,
		.khz = 380, .instruction = 26300, .ram = 26300, .home = 1080000,
	},
	/* The table of instructions begins at 380 kHz, but the DC characteristics allow this. */
	.slowest_khz = 350,
	.power_up_ns = 40 * NSEC_PER_MSEC,
	.startup_wait_ns = { FOUR_BIT_WAKE_NS },
	.cells = 80,
	.execute = execute_byte,
	.reset = set_reset_state,
	.set_warm_state = set_warm_state,
	.lcd_mv = get_lcd_mv,
	.why_blank = why_blank,
};
