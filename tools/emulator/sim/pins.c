// SPDX-License-Identifier: GPL-2.0
/* Decodes the edges on a panel's pins into bytes, and checks their timing. */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "sim.h"

#define DATA_PINS	GENMASK(SIM_D0 + 7, SIM_D0)
#define SELECT_PINS	(BIT(SIM_RS) | BIT(SIM_RW))

DEFINE_SPINLOCK(sim_lock);
struct sim_panel sim_panels[SIM_PANELS];
/* For each port, a mask of the panels that are connected to it. */
static unsigned long panels_on_port[SIM_PORTS];

static const struct sim_datasheet * const datasheets[SIM_MODELS] = {
	[SIM_SLOWEST] = &sim_slowest,
	[SIM_SPLC780D] = &sim_splc780d,
	[SIM_S6A0070] = &sim_s6a0070,
	[SIM_OPTREX] = &sim_optrex,
	[SIM_AIP31068] = &sim_aip31068,
	[SIM_ST7032] = &sim_st7032,
	[SIM_WS0010] = &sim_ws0010,
	[SIM_US2066] = &sim_us2066,
	[SIM_RW1063] = &sim_rw1063,
	[SIM_ST7036] = &sim_st7032,
};

/* Counts a violation of the datasheet. Only the first violation's message is stored. */
void sim_violation(struct sim_panel *panel, const char *format, ...)
{
	struct sim_counts *counts = &panel->counts;
	va_list args;

	if (counts->violations++)
		return;

	va_start(args, format);
	vsnprintf(counts->first_violation, sizeof(counts->first_violation), format, args);
	va_end(args);
}

static inline void check_time(struct sim_panel *panel, const char *interval_name, s64 actual_ns,
			      u32 minimum_ns)
{
	s64 needed_ns = (s64)minimum_ns * panel->setup.bus_slowdown;

	if (actual_ns < needed_ns)
		sim_violation(panel, "%s: %lld ns, needs %lld", interval_name, actual_ns,
			      needed_ns);
}

static bool is_high(const struct sim_panel *panel, enum sim_pin pin)
{
	return panel->levels & BIT(pin);
}

static bool has_power(const struct sim_panel *panel)
{
	return panel->setup.line[SIM_VDD] == SIM_UNWIRED || is_high(panel, SIM_VDD);
}

void sim_reset_controllers(struct sim_panel *panel, s64 now)
{
	sim_power_up(panel, &panel->controller[0], now);
	sim_power_up(panel, &panel->controller[1], now);
}

void sim_set_up_controllers(struct sim_panel *panel, const struct sim_setup *setup, s64 now)
{
	struct sim_timing *timing = &panel->datasheet.timing;
	unsigned int i;

	panels_on_port[panel->setup.port] &= ~BIT(setup->panel);
	panels_on_port[setup->port] |= BIT(setup->panel);
	memset(panel, 0, sizeof(*panel));
	panel->setup = *setup;
	panel->datasheet = *datasheets[setup->model];
	panel->setup.khz = setup->khz ?: panel->datasheet.slowest_khz;
	panel->setup.bus_slowdown = setup->bus_slowdown ?: 1;
	panel->controllers = setup->line[SIM_E2] == SIM_UNWIRED ? 1 : 2;
	timing->instruction = sim_scale_to_clock(panel, timing->instruction);
	timing->ram = sim_scale_to_clock(panel, timing->ram);
	timing->home = sim_scale_to_clock(panel, timing->home);
	for (i = 0; i < SIM_PINS; i++)
		if (setup->line[i] < SIM_PORT_LINES)
			panel->pins_of_line[setup->line[i]] |= BIT(i);

	sim_reset_controllers(panel, now);
	for (i = 0; i < ARRAY_SIZE(panel->controller) && setup->start != SIM_COLD; i++)
		sim_set_warm_state(panel, &panel->controller[i]);
}

/* Returns @byte as a stuck or swapped data line changes it. Applies to reads and writes alike. */
static u8 apply_wiring_fault(const struct sim_panel *panel, u8 byte)
{
	const struct sim_fault *fault = &panel->fault;

	if (likely(fault->kind == SIM_NO_FAULT))
		return byte;
	if (fault->kind == SIM_STUCK_LINE)
		return (byte & ~BIT(fault->pin)) | fault->levels << fault->pin;
	if (fault->kind == SIM_SWAPPED_LINES && (byte >> fault->pin ^ byte >> fault->other_pin) & 1)
		return byte ^ BIT(fault->pin) ^ BIT(fault->other_pin);

	return byte;
}

/* Completes a strobe (a pulse of E). In 4-bit mode, each read or write strobe is one nibble. */
static void latch_data(struct sim_panel *panel, struct sim_controller *chip, u16 levels, s64 now)
{
	u8 byte = apply_wiring_fault(panel, levels & DATA_PINS);
	bool rs = levels & BIT(SIM_RS);

	if (!chip->regs.eight_bit) {
		chip->expects_low_nibble = !chip->expects_low_nibble;
		if (chip->expects_low_nibble) {
			chip->high_nibble = byte & 0xf0;
			return;
		}
		byte = chip->high_nibble | byte >> 4;
	}

	if (levels & BIT(SIM_RW))
		sim_end_read(panel, chip, rs, now);
	else
		sim_execute(panel, chip, rs, byte, now);
}

/*
 * Returns false if the controller ignores this strobe. While busy, it accepts only a read of
 * its status. A strobe that comes too early is also counted as a violation.
 */
static bool accepts_strobe(struct sim_panel *panel, struct sim_controller *chip, s64 now)
{
	s64 half_period_ns = 500000 / panel->setup.khz;

	if ((panel->levels & SELECT_PINS) == BIT(SIM_RW))
		return true;
	if (now < chip->busy_until) {
		sim_violation(panel, "strobe while busy, %lld ns early", chip->busy_until - now);
		return false;
	}
	if (chip->ready_was_read && now < chip->busy_until + half_period_ns)
		sim_violation(panel, "strobe %lld ns after the busy flag dropped, needs %lld",
			      now - chip->busy_until, half_period_ns);

	return true;
}

static void on_enable_rise(struct sim_panel *panel, struct sim_controller *chip, s64 now)
{
	const struct sim_timing *timing = &panel->datasheet.timing;

	check_time(panel, "RS and R/W set-up", now - panel->select_changed_at,
		   timing->select_setup);
	check_time(panel, "E low", now - chip->e_fell_at, timing->low);
	check_time(panel, "E cycle", now - chip->e_rose_at, timing->cycle);
	panel->counts.strobes++;

	if (sim_strobe_triggers_fault(panel, SIM_POWER_LOSS))
		sim_reset_controllers(panel, now);
	if (sim_strobe_triggers_fault(panel, SIM_STRAY_STROBE))
		latch_data(panel, chip, panel->levels, now);

	chip->e_rose_at = now;
	chip->in_strobe = true;
	chip->ignore_strobe = sim_strobe_triggers_fault(panel, SIM_LOST_STROBE) ||
			      !accepts_strobe(panel, chip, now);
	if (!chip->ignore_strobe && is_high(panel, SIM_RW) && !chip->expects_low_nibble)
		chip->output = sim_begin_read(panel, chip, is_high(panel, SIM_RS), now);
}

static void on_enable_fall(struct sim_panel *panel, struct sim_controller *chip, s64 now)
{
	const struct sim_timing *timing = &panel->datasheet.timing;
	u16 levels = panel->levels;

	chip->e_fell_at = now;
	/* Ignore a fall without a rise, which happens if E has been high since power-up. */
	if (!chip->in_strobe)
		return;

	chip->in_strobe = false;
	chip->last_strobe_was_write = !is_high(panel, SIM_RW);
	check_time(panel, "E high", now - chip->e_rose_at,
		   chip->last_strobe_was_write ? timing->high : timing->read_high);
	if (chip->last_strobe_was_write)
		check_time(panel, "data set-up", now - panel->data_changed_at, timing->data_setup);

	if (sim_strobe_triggers_fault(panel, SIM_FLIPPED_BIT))
		levels ^= BIT(panel->fault.pin);
	if (!chip->ignore_strobe)
		latch_data(panel, chip, levels, now);
}

static void check_hold_times(struct sim_panel *panel, struct sim_controller *chip, u16 changed_pins,
			     s64 now)
{
	if (changed_pins & SELECT_PINS && chip->in_strobe)
		sim_violation(panel, "RS or R/W changed while E was high");
	if (changed_pins & SELECT_PINS)
		check_time(panel, "RS and R/W hold", now - chip->e_fell_at,
			   panel->datasheet.timing.select_hold);
	if (changed_pins & DATA_PINS && chip->last_strobe_was_write)
		check_time(panel, "data hold", now - chip->e_fell_at,
			   panel->datasheet.timing.data_hold);
}

static void check_read_conflicts(struct sim_panel *panel, u16 changed_pins)
{
	if (!is_high(panel, SIM_RW))
		return;

	if (changed_pins & BIT(SIM_RW) && !panel->setup.readable)
		sim_violation(panel, "R/W raised on a bus that is not safe to read");
	if (panel->driven & DATA_PINS)
		sim_violation(panel, "R/W high while the host drives the data lines");
	if (is_high(panel, SIM_E1) && is_high(panel, SIM_E2))
		sim_violation(panel, "both controllers drive the data lines");
}

/* Resets the controllers when the supply switches, or when a pin changes while the power is off. */
static void handle_power_change(struct sim_panel *panel, s64 now)
{
	if (panel->levels & (DATA_PINS | SELECT_PINS | BIT(SIM_E1) | BIT(SIM_E2)))
		sim_violation(panel, "a pin is high with the power off");
	sim_reset_controllers(panel, now);
}

/* Sets all pins in @mask at the same instant. Pins that are not in @driven are only pulled up. */
void sim_set_pins(struct sim_panel *panel, u16 mask, u16 levels, u16 driven, s64 now)
{
	u16 changed_pins = (panel->levels ^ levels) & mask;
	unsigned int i;

	panel->levels ^= changed_pins;
	panel->driven = (panel->driven & ~mask) | (driven & mask);
	check_read_conflicts(panel, changed_pins);
	if (!changed_pins)
		return;

	panel->counts.edges++;
	if (changed_pins & SELECT_PINS)
		panel->select_changed_at = now;
	if (changed_pins & BIT(SIM_VDD) || !has_power(panel)) {
		handle_power_change(panel, now);
		return;
	}

	for (i = 0; i < panel->controllers && panel->fault.kind != SIM_ABSENT; i++) {
		struct sim_controller *chip = &panel->controller[i];
		bool e_changed = changed_pins & BIT(SIM_E1 + i);

		if (e_changed && !is_high(panel, SIM_E1 + i))
			on_enable_fall(panel, chip, now);
		check_hold_times(panel, chip, changed_pins, now);
		if (e_changed && is_high(panel, SIM_E1 + i))
			on_enable_rise(panel, chip, now);
	}
	/* Record this last, so that a data change as E falls counts against the hold time only. */
	if (changed_pins & DATA_PINS)
		panel->data_changed_at = now;
}

/* Converts a mask of the port's lines to a mask of the panel's pins. */
u16 sim_pins_of_lines(const struct sim_panel *panel, u64 lines)
{
	u16 pins = 0;

	for (; lines; lines &= lines - 1)
		pins |= panel->pins_of_line[__ffs64(lines)];

	return pins;
}

/* Sets lines of a port, and so the pins of every panel that is connected to that port. */
void sim_set_lines(enum sim_port port, u64 lines, u64 levels, bool driven, s64 now)
{
	unsigned long panel_mask;

	for (panel_mask = panels_on_port[port]; panel_mask; panel_mask &= panel_mask - 1) {
		struct sim_panel *panel = &sim_panels[__ffs(panel_mask)];

		sim_set_pins(panel, sim_pins_of_lines(panel, lines),
			     sim_pins_of_lines(panel, lines & levels),
			     driven ? U16_MAX : 0, now);
	}
}

/* Returns what the host reads on the pins: its own levels, unless a controller drives them. */
u16 sim_sense_pins(struct sim_panel *panel, s64 now)
{
	struct sim_controller *chip = &panel->controller[is_high(panel, SIM_E2)];
	u8 data = chip->output << (chip->expects_low_nibble ? 4 : 0);

	if (!is_high(panel, SIM_RW))
		return panel->levels;
	if (panel->fault.kind == SIM_ABSENT)
		return (panel->levels & ~DATA_PINS) | panel->fault.levels;
	/*
	 * If E has been high since power-on, drive the data lines with a space, the RAM's initial
	 * contents. No datasheet says what is read then, so a driver must not expect high lines.
	 */
	if (!chip->in_strobe && is_high(panel, SIM_E1))
		return panel->levels & (~DATA_PINS | ' ');
	if (!chip->in_strobe || chip->ignore_strobe)
		return panel->levels;

	check_time(panel, "read data delay", now - chip->e_rose_at,
		   panel->datasheet.timing.data_valid);

	return (panel->levels & ~DATA_PINS) | apply_wiring_fault(panel, data);
}
