// SPDX-License-Identifier: GPL-2.0
/* The US2066 OLED controller, whose bits RE, IS and SD choose among three sets of commands. */

#include <linux/bitops.h>
#include <linux/build_bug.h>
#include <linux/time64.h>

#include "sim.h"

/*
 * Commands that take an argument. It is sent as a data byte for the first two commands, and as
 * an instruction byte for the others.
 */
enum {
	REGULATOR = 0x71,
	CHARACTERS = 0x72,
	FADE = 0x23,
	BRIGHTNESS = 0x81,
	CLOCK = 0xd5,
	PHASES = 0xd9,
	SEGMENTS = 0xda,
	VCOMH = 0xdb,
	VSL = 0xdc,
};

#define OLED_COMMANDS_OFF	0x78
#define OLED_COMMANDS_ON	0x79
#define REGULATOR_ON		0x5c
#define INVALID_ROM		3
#define DIRECTION_UPRIGHT	0x02
#define SHIFT_ALL_LINES		0x0f
#define SEGMENTS_ALTERNATING	0x10

static bool takes_data_argument(u8 command)
{
	return command == REGULATOR || command == CHARACTERS;
}

/*
 * Stores the argument of the pending command. A bad value blanks the panel, but counts as a
 * violation only if it came as a data byte. If an earlier program stopped between a command and
 * its argument, the driver's first instruction is taken as the argument, and it cannot avoid that.
 */
static void receive_argument(struct sim_panel *panel, struct sim_controller *chip, bool rs, u8 byte)
{
	struct sim_us2066 *us = &chip->us2066;
	struct sim_registers *regs = &chip->regs;

	switch (us->pending_command) {
	case REGULATOR:
		us->regulator = byte;
		regs->converter = byte == REGULATOR_ON;
		if (rs && !regs->converter && (byte || panel->setup.five_volts))
			sim_violation(panel, "regulator set to %02x at %s V", byte,
				      panel->setup.five_volts ? "5" : "3.3");
		break;
	case CHARACTERS:
		regs->rom = byte >> 2 & 0x03;
		sim_set_glyphs(regs, byte & 0x03);
		if (rs && regs->rom == INVALID_ROM)
			sim_violation(panel, "there is no fourth ROM");
		break;
	case BRIGHTNESS:
		regs->brightness = byte;
		break;
	case FADE:
		us->fade = byte;
		break;
	case CLOCK:
		regs->clock = byte;
		break;
	case PHASES:
		regs->phases = byte;
		break;
	case SEGMENTS:
		regs->segments = byte;
		break;
	case VCOMH:
		regs->vcomh = byte;
		break;
	case VSL:
		regs->vsl = byte;
		break;
	}
	us->pending_command = 0;
}

/* Executes a command of the OLED set, which the SD bit selects. */
static void run_oled_command(struct sim_us2066 *us, u8 byte)
{
	if (byte == OLED_COMMANDS_OFF)
		us->sd = false;
	else if (byte == FADE || byte == BRIGHTNESS || byte == CLOCK ||
		 (byte >= PHASES && byte <= VSL))
		us->pending_command = byte;
}

static void update_ram_layout(struct sim_controller *chip)
{
	struct sim_registers *regs = &chip->regs;

	if (chip->us2066.nw)
		sim_set_ram_layout(regs, 3 + regs->two_lines, 20);
	else
		sim_set_ram_layout(regs, 1 + regs->two_lines, 80 >> regs->two_lines);
}

static void set_function(struct sim_panel *panel, struct sim_controller *chip, u8 byte)
{
	struct sim_us2066 *us = &chip->us2066;

	chip->regs.two_lines = !!(byte & 0x08);
	update_ram_layout(chip);
	us->re = byte & 0x02;
	if (us->re) {
		us->glyphs_blink = byte & 0x04;
		us->reversed = byte & 0x01;
		return;
	}

	us->double_height = byte & 0x04;
	us->is = byte & 0x01;
	if (us->double_height && chip->regs.lines == 1)
		sim_violation(panel, "function set %02x: double height on one line", byte);
}

/*
 * Executes a command of the extended set, which the RE bit selects. These commands reuse the
 * codes of the HD44780's instructions.
 */
static void run_extended_command(struct sim_controller *chip, u8 byte)
{
	struct sim_us2066 *us = &chip->us2066;

	switch (fls(byte)) {
	case SIM_OP_ENTRY_MODE:
		chip->regs.direction = byte & 0x03;
		break;
	case SIM_OP_DISPLAY_CONTROL:
		us->wide_font = byte & 0x04;
		us->inverting_cursor = byte & 0x02;
		us->nw = byte & 0x01;
		update_ram_layout(chip);
		break;
	case SIM_OP_SHIFT:
		if (!us->is)
			us->shift_enabled = byte & 0x01;
		else if (us->shift_enabled)
			us->shifting_lines = byte & 0x0f;
		break;
	case SIM_OP_SET_CGRAM:
		if (takes_data_argument(byte))
			us->pending_command = byte;
		us->sd = byte == OLED_COMMANDS_ON;
		break;
	case SIM_OP_SET_DDRAM:
		us->scroll = byte & 0x3f;
		break;
	}
}

/* Executes a command of the basic ("fundamental") set, which is much like an HD44780's. */
static u32 run_basic_command(struct sim_panel *panel, struct sim_controller *chip, u8 byte, s64 now)
{
	const struct sim_us2066 *us = &chip->us2066;
	/*
	 * Ignore a display shift unless the bit DH' is set, which the datasheet calls "display
	 * shift enable". Shifting single lines is not modelled: unless all are enabled, none
	 * moves.
	 */
	bool ignore_shift = (byte & 0xf8) == 0x18 &&
			    !(us->shift_enabled && us->shifting_lines == SHIFT_ALL_LINES);

	/* While IS is set, ignore "shift" and "set CGRAM address". */
	if (ignore_shift ||
	    (us->is && (fls(byte) == SIM_OP_SHIFT || fls(byte) == SIM_OP_SET_CGRAM)))
		return panel->datasheet.timing.instruction;

	/* After "display on", the panel takes a while to show text. */
	if ((byte & 0xfc) == 0x0c && !chip->regs.display)
		chip->visible_at = now + (panel->setup.five_volts ? 200 : 100) * NSEC_PER_MSEC;

	return sim_execute_basic(panel, chip, false, byte);
}

/*
 * Executes a byte. While an argument is pending, even a byte with the wrong RS is taken as the
 * argument, unless sim_setup.argument_waits is set. The datasheet does not say what such a byte
 * does.
 */
static u32 execute_byte(struct sim_panel *panel, struct sim_controller *chip, bool rs, u8 byte,
			s64 now)
{
	struct sim_us2066 *us = &chip->us2066;

	if (us->pending_command &&
	    (rs == takes_data_argument(us->pending_command) || !panel->setup.argument_waits))
		receive_argument(panel, chip, rs, byte);
	else if (us->sd)
		run_oled_command(us, rs ? 0 : byte);
	else if (rs || fls(byte) == SIM_OP_CLEAR)
		return sim_execute_basic(panel, chip, rs, byte);
	else if (fls(byte) == SIM_OP_FUNCTION_SET)
		set_function(panel, chip, byte);
	else if (us->re)
		run_extended_command(chip, byte);
	else
		return run_basic_command(panel, chip, byte, now);

	return panel->datasheet.timing.instruction;
}

static u8 upright_direction(const struct sim_panel *panel)
{
	return panel->setup.upside_down ? DIRECTION_UPRIGHT ^ 0x03 : DIRECTION_UPRIGHT;
}

/*
 * Sets the power-on state. Strap pins choose the ROM and the direction, and the model has ROM
 * A, which is the worst case because it is not ASCII. It starts in four-line mode, with row 2
 * at 0x20, as the SO1602A is known to do. The datasheet gives no reset value for that bit (NW).
 */
static void set_reset_state(struct sim_panel *panel, struct sim_controller *chip)
{
	chip->regs.converter = true;
	chip->regs.brightness = 0x7f;
	chip->regs.direction = upright_direction(panel);
	chip->regs.clock = 0x70;
	chip->regs.phases = 0x78;
	chip->regs.segments = SEGMENTS_ALTERNATING;
	chip->regs.vcomh = 0x20;
	chip->us2066 = (struct sim_us2066){
		.nw = true,
		.shifting_lines = SHIFT_ALL_LINES,
		.regulator = REGULATOR_ON,
	};
	chip->regs.two_lines = true;
	update_ram_layout(chip);
}

static void set_warm_state(struct sim_panel *panel, struct sim_controller *chip)
{
	/*
	 * Newhaven's start-up sequence, plus FADE so that every command with an argument occurs.
	 * The first sim_setup.interrupted_after bytes are executed, as if a program stopped there.
	 */
	const u16 sequence[] = {
		0x2a, REGULATOR, SIM_LOG_DATA | (panel->setup.five_volts ? REGULATOR_ON : 0), 0x28,
		0x08, 0x2a, 0x79, CLOCK, 0x70, 0x78, 0x09, 0x06, CHARACTERS, SIM_LOG_DATA | 0x00,
		0x2a, 0x79, SEGMENTS, 0x10, VSL, 0x00, BRIGHTNESS, 0x7f, PHASES, 0xf1, VCOMH, 0x40,
		FADE, 0x00, 0x78, 0x28,
	};
	struct sim_us2066 *us = &chip->us2066;
	unsigned int i;

	static_assert(ARRAY_SIZE(sequence) == SIM_US2066_INIT_BYTES);

	chip->regs.rom = 2;
	chip->regs.brightness = 1;
	sim_set_glyphs(&chip->regs, SIM_6_GLYPHS);
	us->nw = false;
	us->is = true;
	us->reversed = true;
	us->wide_font = true;
	chip->regs.direction ^= 0x03;
	us->shifting_lines = 0x01;
	us->scroll = 3;
	us->fade = 0x30;
	for (i = 0; i < panel->setup.interrupted_after; i++)
		execute_byte(panel, chip, sequence[i] & SIM_LOG_DATA, sequence[i], 0);
	panel->counts.display_offs = 0;
}

static const char *get_blank_reason(const struct sim_panel *panel,
				    const struct sim_controller *chip)
{
	const struct sim_registers *regs = &chip->regs;
	const struct sim_us2066 *us = &chip->us2066;
	const struct {
		bool applies;
		const char *reason;
	} reasons[] = {
		{ !chip->regs.converter && (us->regulator || panel->setup.five_volts),
		  "regulator" },
		{ chip->regs.rom == INVALID_ROM, "no ROM" },
		{ regs->segments != (panel->setup.sequential_segments ? 0 : SEGMENTS_ALTERNATING),
		  "segment wiring" },
		{ regs->direction != upright_direction(panel), "mirrored" },
		{ panel->setup.needs_four_lines && regs->lines != 4, "not in four-line mode" },
		{ us->reversed, "reversed" },
		{ us->wide_font, "6-dot font" },
		{ us->double_height, "double height" },
		{ us->inverting_cursor, "inverting cursor" },
		{ us->glyphs_blink, "blinking glyphs" },
		{ us->scroll && !us->shift_enabled, "scrolled by dots" },
		{ us->fade & 0x20, "fading" },
		{ regs->clock & 0x0f, "divided clock" },
		{ !(regs->phases & 0xf0), "no second phase" },
		{ regs->vcomh & 0x8f || regs->vcomh > 0x40, "VCOMH" },
		{ regs->vsl & 0xfc, "VSL" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(reasons); i++)
		if (reasons[i].applies)
			return reasons[i].reason;

	return NULL;
}

const struct sim_datasheet sim_us2066 = {
	/*
	 * The datasheet gives no times. These are the waits of Smdn.Devices.US2066 (37 us) and
	 * of Newhaven's code (2 ms).
	 */
	.timing = { .instruction = 37000, .ram = 37000, .home = 2000000 },
	/* Any value will do: nothing on an I2C port depends on the oscillator. */
	.slowest_khz = 190,
	/* The waits for the supply, for the reset pulse, and after the reset. */
	.power_up_ns = (1000 + 3 + 100) * NSEC_PER_USEC,
	.cells = 80,
	.execute = execute_byte,
	.reset = set_reset_state,
	.set_warm_state = set_warm_state,
	.get_blank_reason = get_blank_reason,
};
