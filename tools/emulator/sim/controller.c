// SPDX-License-Identifier: GPL-2.0
/* What a controller does with whole bytes: the instruction set. */

#include <linux/bitops.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "sim.h"

#define POWER_UP_NS	(40 * NSEC_PER_MSEC)

/* The start-up sequence waits "more than" these after its first two instructions. */
static const u32 wake_ns[] = { 4100 * NSEC_PER_USEC + 1, 100 * NSEC_PER_USEC + 1 };

static void scramble(u8 *ram, size_t size)
{
	while (size--)
		ram[size] = 'a' + size * 7 % 26;
}

void sim_power_up(struct sim_controller *chip, s64 now)
{
	memset(chip, 0, sizeof(*chip));
	memset(chip->regs.ddram, ' ', sizeof(chip->regs.ddram));
	scramble(chip->regs.cgram, sizeof(chip->regs.cgram));
	chip->regs.eight_bit = true;
	chip->regs.increment = true;
	chip->busy_until = now + POWER_UP_NS;
}

void sim_leave_warm(struct sim_controller *chip, const struct sim_setup *setup)
{
	struct sim_registers *regs = &chip->regs;

	scramble(regs->ddram, sizeof(regs->ddram));
	regs->eight_bit = setup->start == SIM_WARM_8BIT;
	regs->two_lines = true;
	regs->address = 0x05;
	regs->shift = 3;
	regs->increment = false;
	regs->shift_on_entry = true;
	regs->display = true;
	regs->blink = true;
	chip->second_half = setup->start == SIM_WARM_HALF;
	chip->first_half = setup->half << 4;
	chip->wakes = ARRAY_SIZE(wake_ns);
	chip->busy_until = 0;
}

static bool is_ddram_address(const struct sim_registers *regs, u8 address)
{
	return regs->two_lines ? (address & 0x3f) <= 0x27 : address <= 0x4f;
}

static void count_address(struct sim_registers *regs, bool up)
{
	u8 last = regs->two_lines ? 0x67 : 0x4f;

	if (regs->in_cgram)
		regs->address = (regs->address + (up ? 1 : -1)) & 0x3f;
	else if (regs->address == (up ? last : 0x00))
		regs->address = up ? 0x00 : last;
	else if (regs->two_lines && regs->address == (up ? 0x27 : 0x40))
		regs->address = up ? 0x40 : 0x27;
	else
		regs->address = (regs->address + (up ? 1 : -1)) & 0x7f;
}

static void shift_display(struct sim_registers *regs, bool left)
{
	regs->shift = (regs->shift + (left ? 1 : 79)) % 80;
}

static u8 *addressed(struct sim_registers *regs)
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

/* The highest set bit selects the instruction. Returns its nominal time. */
static u32 run_instruction(struct sim_panel *panel, struct sim_controller *chip, u8 byte)
{
	struct sim_registers *regs = &chip->regs;

	switch (fls(byte)) {
	case 1:
		panel->counts.clears++;
		memset(regs->ddram, ' ', sizeof(regs->ddram));
		regs->increment = true;
		go_home(regs, panel->setup.clear_keeps_address);
		return panel->timing.home;
	case 2:
		go_home(regs, false);
		return panel->timing.home;
	case 3:
		regs->increment = !!(byte & 0x02);
		regs->shift_on_entry = !!(byte & 0x01);
		break;
	case 4:
		regs->display = !!(byte & 0x04);
		regs->cursor = !!(byte & 0x02);
		regs->blink = !!(byte & 0x01);
		panel->counts.display_offs += !regs->display;
		break;
	case 5:
		if (byte & 0x08) {
			shift_display(regs, !(byte & 0x04));
		} else {
			count_address(regs, byte & 0x04);
			chip->may_read |= !regs->in_cgram;
		}
		break;
	case 6:
		regs->eight_bit = !!(byte & 0x10);
		regs->two_lines = !!(byte & 0x08);
		regs->tall_font = byte & 0x04 && !regs->two_lines;
		break;
	case 7:
	case 8:
		regs->in_cgram = !(byte & 0x80);
		regs->address = byte & (regs->in_cgram ? 0x3f : 0x7f);
		chip->may_read = true;
		break;
	}

	return panel->timing.instruction;
}

static void check_address(struct sim_panel *panel, const struct sim_registers *regs)
{
	if (!regs->in_cgram && !is_ddram_address(regs, regs->address))
		sim_violation(panel, "no RAM at address %02x", regs->address);
}

static u32 write_ram(struct sim_panel *panel, struct sim_controller *chip, u8 byte)
{
	struct sim_registers *regs = &chip->regs;

	check_address(panel, regs);
	*addressed(regs) = byte;
	count_address(regs, regs->increment);
	if (regs->shift_on_entry && !regs->in_cgram)
		shift_display(regs, regs->increment);
	chip->may_read = false;

	return panel->timing.ram;
}

static void become_busy(struct sim_panel *panel, struct sim_controller *chip, u32 nominal, s64 now)
{
	chip->busy_until = now + (s64)nominal * panel->timing.khz / panel->setup.khz;
	chip->flag_seen = false;
	if (chip->wakes < ARRAY_SIZE(wake_ns))
		chip->busy_until = max(chip->busy_until, now + wake_ns[chip->wakes++]);
}

void sim_execute(struct sim_panel *panel, struct sim_controller *chip, bool rs, u8 byte, s64 now)
{
	struct sim_counts *counts = &panel->counts;
	unsigned int logged = counts->instructions + counts->writes;

	if (logged < SIM_LOG)
		counts->log[logged] = byte | (rs ? SIM_LOG_DATA : 0);
	if (rs)
		counts->writes++;
	else
		counts->instructions++;

	chip->old_address = chip->regs.address;
	become_busy(panel, chip,
		    rs ? write_ram(panel, chip, byte) : run_instruction(panel, chip, byte), now);
}

u8 sim_begin_read(struct sim_panel *panel, struct sim_controller *chip, bool rs, s64 now)
{
	/* The counter moves one and a half oscillator periods after the flag drops. */
	s64 moves_at = chip->busy_until + 1500000 / panel->setup.khz;
	bool busy = now < chip->busy_until || panel->setup.flag_stuck;

	panel->counts.reads++;
	if (!rs) {
		chip->flag_seen |= !busy;
		return busy << 7 | (now < moves_at ? chip->old_address : chip->regs.address);
	}

	check_address(panel, &chip->regs);
	if (chip->may_read)
		return *addressed(&chip->regs);

	sim_violation(panel, "RAM read with no address set since the last write");

	return ~*addressed(&chip->regs);
}

void sim_end_read(struct sim_panel *panel, struct sim_controller *chip, bool rs, s64 now)
{
	if (!rs)
		return;

	chip->old_address = chip->regs.address;
	count_address(&chip->regs, chip->regs.increment);
	become_busy(panel, chip, panel->timing.ram, now);
}
