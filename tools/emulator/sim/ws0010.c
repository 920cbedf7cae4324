// SPDX-License-Identifier: GPL-2.0
/* The WS0010 OLED controller. */

#include <linux/bitops.h>
#include <linux/time64.h>

#include "sim.h"

#define CLEAR_NS	6200000
/* The datasheet lists no time for switching the converter. LCDproc waits this long. */
#define CONVERTER_NS	500000
#define REALIGNING_ZEROS 5

static void set_function(struct sim_panel *panel, struct sim_controller *chip, u8 byte)
{
	struct sim_registers *regs = &chip->regs;

	/*
	 * The datasheet does not say what a forbidden font table does. Ignoring the
	 * instruction matches users' reports of the nibbles 3, 3, 3, 2: they start a
	 * cold chip, but leave a warm one a nibble out of step.
	 */
	if (byte & 0x01 && !(regs->eight_bit && byte & 0x10)) {
		sim_violation(panel, "font table %u on four data lines", byte & 0x03);
		return;
	}

	/*
	 * A function set must come before other instructions, unless it changes DL. The
	 * datasheet also wants the display off, yet its own realignment leaves it on. So
	 * in both cases only DL takes effect.
	 */
	chip->ws0010.function_set_too_late &= regs->eight_bit == !!(byte & 0x10);
	if (regs->display || chip->ws0010.function_set_too_late) {
		regs->eight_bit = !!(byte & 0x10);
		return;
	}

	sim_execute_basic(panel, chip, false, byte);
	regs->rom = byte & 0x03;
}

static u32 run_instruction(struct sim_panel *panel, struct sim_controller *chip, u8 byte)
{
	switch (fls(byte)) {
	case 1:
		sim_execute_basic(panel, chip, false, byte);
		return sim_scale_to_clock(panel, CLEAR_NS);
	case 2:
		if (byte & 0x01)
			sim_violation(panel, "return home with the test bit");
		break;
	case 5:
		if ((byte & 0x03) == 0x03) {
			chip->ws0010.graphics = byte & 0x08;
			chip->regs.converter = !!(byte & 0x04);
			return sim_scale_to_clock(panel, CONVERTER_NS);
		}
		if (byte & 0x03)
			sim_violation(panel, "%02x is neither a shift nor a mode", byte);
		break;
	case 6:
		set_function(panel, chip, byte);
		return panel->datasheet.timing.instruction;
	}

	return sim_execute_basic(panel, chip, false, byte);
}

static void write_ram(struct sim_panel *panel, struct sim_controller *chip, u8 byte)
{
	struct sim_registers *regs = &chip->regs;

	if (chip->ws0010.graphics)
		return;

	sim_execute_basic(panel, chip, true, byte);
	/* The datasheet draws lines of 64 cells, but also has the cursor wrap after 40. */
	if (panel->setup.jumps_at_40 && regs->two_lines && regs->increment && !regs->in_cgram &&
	    (regs->address & 0x3f) == 40)
		regs->address = ~regs->address & 0x40;
}

/*
 * After five or more zero nibbles in a row, the next nibble is the low half of a byte.
 * That is true anyway if the last zero was a high half, so only whole bytes need watching.
 * The datasheet does not say whether zeros with RS high count. Here they do not.
 */
static void count_zeros(struct sim_controller *chip, bool rs, u8 byte)
{
	struct sim_ws0010 *ws = &chip->ws0010;

	if (rs || byte & 0x0f || chip->regs.eight_bit)
		ws->zeros = 0;
	else
		ws->zeros = byte ? 1 : min(ws->zeros + 2, REALIGNING_ZEROS);

	if (ws->zeros == REALIGNING_ZEROS) {
		chip->second_half = true;
		chip->first_half = 0;
	}
}

static u32 execute_byte(struct sim_panel *panel, struct sim_controller *chip, bool rs, u8 byte,
			s64 now)
{
	struct sim_ws0010 *ws = &chip->ws0010;

	/* A realignment ends in a "return home", whose high half may be the last zero. */
	if (!rs && byte == 0x02 && ws->zeros >= REALIGNING_ZEROS - 1)
		ws->function_set_too_late = false;
	else
		ws->function_set_too_late |= rs || (byte && fls(byte) != 6);
	count_zeros(chip, rs, byte);
	if (!rs)
		return run_instruction(panel, chip, byte);

	write_ram(panel, chip, byte);

	return panel->datasheet.timing.ram;
}

/* The datasheet has the converter both on and off after a reset. Off is the worse case. */
static void set_reset_state(struct sim_panel *panel, struct sim_controller *chip)
{
	chip->regs.increment = false;
}

static void set_warm_state(struct sim_panel *panel, struct sim_controller *chip)
{
	chip->regs.rom = 2;
	chip->ws0010.graphics = true;
	chip->ws0010.function_set_too_late = true;
}

static const char *why_blank(const struct sim_panel *panel, const struct sim_controller *chip)
{
	if (!chip->regs.converter)
		return "converter off";

	return chip->ws0010.graphics ? "graphics mode" : NULL;
}

const struct sim_datasheet sim_ws0010 = {
	.timing = {
		.cycle = 500, .high = 250, .read_high = 250, .select_setup = 20,
		.data_setup = 40, .data_hold = 20, .data_valid = 180,
		/* The datasheet lists 0. These are the longer of luma.oled's and LCDproc's. */
		.khz = 250, .instruction = 50000, .ram = 50000, .home = 1600000,
	},
	/* The only clock for which the datasheet gives a time. */
	.slowest_khz = 250,
	/* The chip is busy for 10 ms, but the datasheet's start-up sequence waits this long. */
	.power_up_ns = 500 * NSEC_PER_MSEC,
	.cells = 128,
	.execute = execute_byte,
	.reset = set_reset_state,
	.set_warm_state = set_warm_state,
	.why_blank = why_blank,
};
