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
	 * Ignore a function set that selects a font table which needs eight data lines, unless
	 * the bus has eight. The datasheet does not say what happens then. Ignoring it matches
	 * users' reports of the nibbles 3, 3, 3, 2: they start a cold chip, but leave a warm
	 * chip one nibble out of step.
	 */
	if (byte & 0x01 && !(regs->eight_bit && byte & 0x10)) {
		sim_violation(panel, "font table %u on four data lines", byte & 0x03);
		return;
	}

	/*
	 * Apply only the DL (data length) bit if the function set is too late or the display is
	 * on. The datasheet says that a function set must come before other instructions,
	 * unless it changes DL. It also requires the display to be off, although its own
	 * sequence for realigning the nibbles leaves the display on.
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
	case SIM_OP_CLEAR:
		sim_execute_basic(panel, chip, false, byte);
		return sim_scale_to_clock(panel, CLEAR_NS);
	case SIM_OP_HOME:
		if (byte & 0x01)
			sim_violation(panel, "return home with the test bit");
		break;
	case SIM_OP_SHIFT:
		if ((byte & 0x03) == 0x03) {
			chip->ws0010.graphics = byte & 0x08;
			chip->regs.converter = !!(byte & 0x04);
			return sim_scale_to_clock(panel, CONVERTER_NS);
		}
		if (byte & 0x03)
			sim_violation(panel, "%02x is neither a shift nor a mode", byte);
		break;
	case SIM_OP_FUNCTION_SET:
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
	/*
	 * Wrap after 40 cells if sim_setup.jumps_at_40 is set. The datasheet is ambiguous: it
	 * draws lines of 64 cells, but also has the cursor wrap after 40.
	 */
	if (panel->setup.jumps_at_40 && regs->two_lines && regs->increment && !regs->in_cgram &&
	    (regs->address & 0x3f) == 40)
		regs->address = ~regs->address & 0x40;
}

/*
 * Realigns the nibbles after five or more zero nibbles in a row: the next nibble is then the
 * low half of a byte. If the last zero was a high half, the nibbles are aligned already, so
 * it is enough to count after each whole byte. Zeros with RS high are not counted; the datasheet
 * does not say whether they should be.
 */
static void count_zero_nibbles(struct sim_controller *chip, bool rs, u8 byte)
{
	struct sim_ws0010 *ws = &chip->ws0010;

	if (rs || byte & 0x0f || chip->regs.eight_bit)
		ws->zero_nibbles = 0;
	else
		ws->zero_nibbles = byte ? 1 : min(ws->zero_nibbles + 2, REALIGNING_ZEROS);

	if (ws->zero_nibbles == REALIGNING_ZEROS) {
		chip->expects_low_nibble = true;
		chip->high_nibble = 0;
	}
}

static u32 execute_byte(struct sim_panel *panel, struct sim_controller *chip, bool rs, u8 byte,
			s64 now)
{
	struct sim_ws0010 *ws = &chip->ws0010;

	/*
	 * Allow a function set again after a realignment: the zero nibbles and then a 2, which
	 * arrives here as 0x02 and so may include the last zero. Any other byte, except a zero
	 * instruction or a function set, makes later function sets too late.
	 */
	if (!rs && byte == 0x02 && ws->zero_nibbles >= REALIGNING_ZEROS - 1)
		ws->function_set_too_late = false;
	else
		ws->function_set_too_late |= rs || (byte && fls(byte) != SIM_OP_FUNCTION_SET);
	count_zero_nibbles(chip, rs, byte);
	if (!rs)
		return run_instruction(panel, chip, byte);

	write_ram(panel, chip, byte);

	return panel->datasheet.timing.ram;
}

/*
 * Sets the power-on state, in which the address decrements. The converter is left off: the
 * datasheet says both on and off, and off is the worse case.
 */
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

static const char *get_blank_reason(const struct sim_panel *panel,
				    const struct sim_controller *chip)
{
	if (!chip->regs.converter)
		return "converter off";

	return chip->ws0010.graphics ? "graphics mode" : NULL;
}

const struct sim_datasheet sim_ws0010 = {
	.timing = {
		.cycle = 500, .high = 250, .read_high = 250, .select_setup = 20,
		.data_setup = 40, .data_hold = 20, .data_valid = 180,
		/* The longer of luma.oled's and LCDproc's waits. The datasheet lists 0. */
		.khz = 250, .instruction = 50000, .ram = 50000, .home = 1600000,
	},
	/* The only clock for which the datasheet gives a time. */
	.slowest_khz = 250,
	/* The wait in the datasheet's start-up sequence, though the chip is busy for only 10 ms. */
	.power_up_ns = 500 * NSEC_PER_MSEC,
	.cells = 128,
	.execute = execute_byte,
	.reset = set_reset_state,
	.set_warm_state = set_warm_state,
	.get_blank_reason = get_blank_reason,
};
