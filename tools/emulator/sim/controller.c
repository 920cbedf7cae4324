// SPDX-License-Identifier: GPL-2.0
/* What a controller does with whole bytes: the instruction set that all models share. */

#include <linux/bitops.h>
#include <linux/math64.h>
#include <linux/string.h>

#include "sim.h"

/* Converts an execution time from the datasheet's oscillator frequency to the panel's. */
u32 sim_scale_to_clock(const struct sim_panel *panel, u32 nominal_ns)
{
	u32 khz = panel->datasheet.timing.khz;

	return khz ? div_u64((u64)nominal_ns * khz, panel->setup.khz) : nominal_ns;
}

/* Spreads the lines evenly over the 128 addresses. Three lines are spaced like four. */
void sim_set_ram_layout(struct sim_registers *regs, u8 lines, u8 cells)
{
	regs->lines = lines;
	regs->line_cells = cells;
	regs->line_step = lines > 2 ? 0x20 : 0x80 / lines;
}

static void set_two_lines(const struct sim_panel *panel, struct sim_registers *regs, bool two_lines)
{
	regs->two_lines = two_lines;
	sim_set_ram_layout(regs, 1 + two_lines, panel->datasheet.cells >> two_lines);
}

void sim_set_glyphs(struct sim_registers *regs, enum sim_glyphs glyphs)
{
	/* The number of character codes that show a glyph, indexed by enum sim_glyphs. */
	static const u8 code_counts[] = { 16, 8, 6, 0 };

	regs->glyph_codes = code_counts[glyphs];
}

static void fill_with_garbage(u8 *ram, size_t size)
{
	while (size--)
		ram[size] = 'a' + size * 7 % 26;
}

void sim_power_up(struct sim_panel *panel, struct sim_controller *chip, s64 now)
{
	memset(chip, 0, sizeof(*chip));
	memset(chip->regs.ddram, ' ', sizeof(chip->regs.ddram));
	fill_with_garbage(chip->regs.cgram, sizeof(chip->regs.cgram));
	chip->regs.eight_bit = true;
	chip->regs.increment = true;
	set_two_lines(panel, &chip->regs, false);
	sim_set_glyphs(&chip->regs, SIM_8_MIRRORED);
	chip->busy_until = now + panel->datasheet.power_up_ns;
	if (panel->datasheet.reset)
		panel->datasheet.reset(panel, chip);
}

/* Puts a controller in an awkward state, such as another program might leave behind. */
void sim_set_warm_state(struct sim_panel *panel, struct sim_controller *chip)
{
	const struct sim_setup *setup = &panel->setup;
	struct sim_registers *regs = &chip->regs;

	fill_with_garbage(regs->ddram, sizeof(regs->ddram));
	regs->eight_bit = setup->start == SIM_WARM_8BIT;
	set_two_lines(panel, regs, true);
	regs->address = 0x05;
	regs->shift = 3;
	regs->increment = false;
	regs->shift_on_entry = true;
	regs->display = true;
	regs->blink = true;
	chip->expects_low_nibble = setup->start == SIM_WARM_MID_BYTE;
	chip->high_nibble = setup->first_nibble << 4;
	chip->startup_steps = ARRAY_SIZE(panel->datasheet.startup_wait_ns);
	chip->busy_until = 0;
	if (panel->datasheet.set_warm_state)
		panel->datasheet.set_warm_state(panel, chip);
}

static bool is_ddram_address(const struct sim_registers *regs, u8 address)
{
	return (address & (regs->line_step - 1)) < regs->line_cells &&
	       address < regs->lines * regs->line_step;
}

/*
 * Moves the address counter by one. It wraps from the end of a line to the next line, and from
 * the last line to the first.
 */
static __always_inline void step_address(struct sim_registers *regs, bool up)
{
	unsigned int cell = regs->address & (regs->line_step - 1);
	unsigned int end = regs->lines * regs->line_step;

	if (regs->in_cgram)
		regs->address = (regs->address + (up ? 1 : -1)) & 0x3f;
	else if (up && cell == regs->line_cells - 1)
		regs->address = (regs->address - cell + regs->line_step) % end;
	else if (!up && !cell)
		regs->address = (regs->address ?: end) - regs->line_step + regs->line_cells - 1;
	else
		regs->address = (regs->address + (up ? 1 : -1)) & 0x7f;
}

static void shift_display(const struct sim_panel *panel, struct sim_registers *regs, bool to_left)
{
	u32 cells = panel->datasheet.cells;

	regs->shift = (regs->shift + (to_left ? 1 : cells - 1)) % cells;
}

static u8 *addressed_cell(struct sim_registers *regs)
{
	return regs->in_cgram ? &regs->cgram[regs->address] : &regs->ddram[regs->address];
}

static void go_home(struct sim_registers *regs, bool keep_address)
{
	regs->shift = 0;
	if (keep_address)
		return;

	regs->address = 0;
	regs->in_cgram = false;
}

/* Executes an instruction, and returns its execution time. */
static __always_inline u32 run_instruction(struct sim_panel *panel, struct sim_controller *chip,
					   u8 byte)
{
	struct sim_registers *regs = &chip->regs;

	switch (fls(byte)) {
	case SIM_OP_CLEAR:
		panel->counts.clears++;
		memset(regs->ddram, ' ', sizeof(regs->ddram));
		regs->increment = true;
		go_home(regs, panel->setup.clear_keeps_address);
		return panel->datasheet.timing.home;
	case SIM_OP_HOME:
		go_home(regs, false);
		return panel->datasheet.timing.home;
	case SIM_OP_ENTRY_MODE:
		regs->increment = !!(byte & 0x02);
		regs->shift_on_entry = !!(byte & 0x01);
		break;
	case SIM_OP_DISPLAY_CONTROL:
		regs->display = !!(byte & 0x04);
		regs->cursor = !!(byte & 0x02);
		regs->blink = !!(byte & 0x01);
		if (!regs->display)
			panel->counts.display_offs++;
		break;
	case SIM_OP_SHIFT:
		if (byte & 0x08) {
			shift_display(panel, regs, !(byte & 0x04));
		} else {
			step_address(regs, byte & 0x04);
			chip->ram_read_allowed |= !regs->in_cgram;
		}
		break;
	case SIM_OP_FUNCTION_SET:
		regs->eight_bit = !!(byte & 0x10);
		set_two_lines(panel, regs, byte & 0x08);
		regs->tall_font = byte & 0x04 && !regs->two_lines;
		break;
	case SIM_OP_SET_CGRAM:
	case SIM_OP_SET_DDRAM:
		regs->in_cgram = !(byte & 0x80);
		regs->address = byte & (regs->in_cgram ? 0x3f : 0x7f);
		chip->ram_read_allowed = true;
		break;
	}

	return panel->datasheet.timing.instruction;
}

static inline void check_address(struct sim_panel *panel, const struct sim_registers *regs)
{
	if (!regs->in_cgram && !is_ddram_address(regs, regs->address))
		sim_violation(panel, "no RAM at address %02x", regs->address);
}

static __always_inline u32 write_ram(struct sim_panel *panel, struct sim_controller *chip, u8 byte)
{
	struct sim_registers *regs = &chip->regs;

	check_address(panel, regs);
	*addressed_cell(regs) = byte;
	step_address(regs, regs->increment);
	if (regs->shift_on_entry && !regs->in_cgram)
		shift_display(panel, regs, regs->increment);
	chip->ram_read_allowed = false;

	return panel->datasheet.timing.ram;
}

/* Executes a byte as an HD44780 does, and returns the execution time. */
u32 sim_execute_basic(struct sim_panel *panel, struct sim_controller *chip, bool rs, u8 byte)
{
	return rs ? write_ram(panel, chip, byte) : run_instruction(panel, chip, byte);
}

/* Makes the controller busy for @ns, or longer for the first instructions after power-up. */
static void become_busy(struct sim_panel *panel, struct sim_controller *chip, u32 ns, s64 now)
{
	if (chip->startup_steps < ARRAY_SIZE(panel->datasheet.startup_wait_ns))
		ns = max(ns, panel->datasheet.startup_wait_ns[chip->startup_steps++]);
	chip->busy_until = now + ns;
	chip->ready_was_read = false;
}

void sim_execute(struct sim_panel *panel, struct sim_controller *chip, bool rs, u8 byte, s64 now)
{
	struct sim_counts *counts = &panel->counts;
	unsigned int log_index = counts->instructions + counts->writes;
	u32 ns;

	if (log_index < SIM_LOG_SIZE)
		counts->log[log_index] = byte | (rs ? SIM_LOG_DATA : 0);
	if (rs)
		counts->writes++;
	else
		counts->instructions++;

	chip->old_address = chip->regs.address;
	/*
	 * Run an HD44780's code inline, without a function pointer. The simulator runs inside
	 * the driver's GPIO calls, so its time is added to the driver's in the benchmark.
	 */
	if (unlikely(panel->datasheet.execute))
		ns = panel->datasheet.execute(panel, chip, rs, byte, now);
	else
		ns = rs ? write_ram(panel, chip, byte) : run_instruction(panel, chip, byte);
	become_busy(panel, chip, ns, now);
}

/* Returns the byte that a read gives: RAM if @rs is set, or else the busy flag and the address. */
u8 sim_begin_read(struct sim_panel *panel, struct sim_controller *chip, bool rs, s64 now)
{
	/* The address counter moves 1.5 oscillator periods after the busy flag drops. */
	s64 counter_moves_at = chip->busy_until + 1500000 / panel->setup.khz;
	bool busy = now < chip->busy_until || panel->setup.always_busy;

	panel->counts.reads++;
	if (!rs) {
		chip->ready_was_read |= !busy;
		return busy << 7 |
		       (now < counter_moves_at ? chip->old_address : chip->regs.address);
	}

	check_address(panel, &chip->regs);
	if (chip->ram_read_allowed)
		return *addressed_cell(&chip->regs);

	sim_violation(panel, "RAM read with no address set since the last write");

	return ~*addressed_cell(&chip->regs);
}

/* Completes a read. Reading RAM moves the address counter and makes the controller busy. */
void sim_end_read(struct sim_panel *panel, struct sim_controller *chip, bool rs, s64 now)
{
	if (!rs)
		return;

	chip->old_address = chip->regs.address;
	step_address(&chip->regs, chip->regs.increment);
	become_busy(panel, chip, panel->datasheet.timing.ram, now);
}
