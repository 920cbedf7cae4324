// SPDX-License-Identifier: GPL-2.0
/*
 * The MCP23008, and the MCP23017 on Adafruit's plate. Neither board wires an
 * interrupt, so INTF and INTCAP stay 0.
 */

#include <linux/string.h>

#include "sim.h"

enum { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT, REGISTERS };

/* Bits of the IOCON register. */
#define BANK		BIT(7)
#define SEQOP		BIT(5)

#define PORT_B_OFFSET	0x10
/* The plate's red LED. Green and blue are on the next two lines. A low level lights each. */
#define RED_LED_LINE	6

static bool has_two_ports(const struct sim_panel *panel)
{
	return panel->setup.port == SIM_PLATE;
}

/* Returns true if each port A register is followed by the same one of port B (BANK is 0). */
static bool has_paired_registers(const struct sim_panel *panel)
{
	return has_two_ports(panel) && !(panel->mcp.reg[0][IOCON] & BANK);
}

static u16 read_both_ports(const struct sim_panel *panel, unsigned int reg)
{
	return panel->mcp.reg[0][reg] | panel->mcp.reg[1][reg] << 8;
}

/*
 * Returns the levels that the expander puts on its lines. An input without a pull-up would
 * float. Here it reads low, like a pressed key.
 */
static u16 line_levels(const struct sim_panel *panel)
{
	u16 inputs = read_both_ports(panel, IODIR), pulled_up = read_both_ports(panel, GPPU);
	u8 backlight = panel->setup.line[SIM_BACKLIGHT];

	/* On a backpack, the backlight's transistor holds its line low despite the pull-up. */
	if (!has_two_ports(panel) && backlight < 8 && !panel->setup.backlight_pin_unloaded)
		pulled_up &= ~BIT(backlight);

	return (read_both_ports(panel, OLAT) & ~inputs) | (pulled_up & inputs);
}

static u16 driven_lines(const struct sim_panel *panel)
{
	return ~read_both_ports(panel, IODIR);
}

/*
 * Sets @port and @reg to the register that the pointer selects, and advances the pointer.
 * Returns false if there is no such register.
 */
static bool advance_pointer(struct sim_panel *panel, unsigned int *port, unsigned int *reg)
{
	struct sim_mcp230xx *mcp = &panel->mcp;
	bool sequential = !(mcp->reg[0][IOCON] & SEQOP);
	u8 address = mcp->pointer;

	if (has_paired_registers(panel)) {
		*port = address & 1;
		*reg = address >> 1;
		mcp->pointer = sequential ? (address + 1) % (2 * REGISTERS) : address ^ 1;
	} else {
		*port = has_two_ports(panel) && address & PORT_B_OFFSET;
		*reg = *port ? address & ~PORT_B_OFFSET : address;
		if (sequential && *reg != OLAT)
			mcp->pointer++;
		else if (sequential)
			mcp->pointer = has_two_ports(panel) && !*port ? PORT_B_OFFSET : 0;
	}

	if (*reg >= REGISTERS)
		sim_violation(panel, "the expander has no register %02x", address);

	return *reg < REGISTERS;
}

static int write_byte(struct sim_panel *panel, unsigned int index, u8 byte, s64 now)
{
	struct sim_mcp230xx *mcp = &panel->mcp;
	unsigned int port, reg;

	if (!index) {
		mcp->pointer = byte;
		return 0;
	}
	if (!advance_pointer(panel, &port, &reg) || reg == INTF || reg == INTCAP)
		return 0;

	/* Both ports share one IOCON, and a write to GPIO goes to the output latch. */
	mcp->reg[reg == IOCON ? 0 : port][reg == GPIO ? OLAT : reg] = byte;
	if (has_two_ports(panel) && line_levels(panel) & driven_lines(panel) & (BIT(SIM_KEYS) - 1))
		sim_violation(panel, "a key's line is driven high, and a press would short it");
	sim_set_pins(panel, sim_pins_of_lines(panel, U16_MAX),
		     sim_pins_of_lines(panel, line_levels(panel)),
		     sim_pins_of_lines(panel, driven_lines(panel)), now);

	return 0;
}

static u16 sense_lines(struct sim_panel *panel, s64 now)
{
	u16 pins = sim_sense_pins(panel, now);
	u16 levels = line_levels(panel) & ~panel->keys_down;
	unsigned int line;

	for (line = 0; line < 16; line++) {
		if (panel->pins_of_line[line] & pins)
			levels |= BIT(line);
		else if (panel->pins_of_line[line])
			levels &= ~BIT(line);
	}

	return levels ^ (read_both_ports(panel, IPOL) & read_both_ports(panel, IODIR));
}

static int read_byte(struct sim_panel *panel, s64 now)
{
	unsigned int port, reg;

	if (!advance_pointer(panel, &port, &reg))
		return 0;
	if (reg == GPIO)
		return sense_lines(panel, now) >> 8 * port & 0xff;

	return panel->mcp.reg[reg == IOCON ? 0 : port][reg];
}

/* After power-on every pin is an input, and every register but IODIR is 0. */
static void power_up(struct sim_panel *panel)
{
	memset(&panel->mcp, 0, sizeof(panel->mcp));
	panel->mcp.reg[0][IODIR] = 0xff;
	panel->mcp.reg[1][IODIR] = 0xff;
	panel->levels = 0;
	panel->driven = 0;
}

/* Makes the panel's lines outputs, and sets all but E and R/W high. */
static void set_warm_state(struct sim_panel *panel)
{
	struct sim_mcp230xx *mcp = &panel->mcp;
	unsigned int line;

	for (line = 0; line < 16; line++) {
		u16 pins = panel->pins_of_line[line];

		if (pins)
			mcp->reg[line / 8][IODIR] &= ~BIT(line % 8);
		if (pins & ~(BIT(SIM_E1) | BIT(SIM_RW)))
			mcp->reg[line / 8][OLAT] |= BIT(line % 8);
	}
	mcp->reg[0][IOCON] = panel->setup.iocon;
	mcp->pointer = GPPU;
	panel->levels = sim_pins_of_lines(panel, line_levels(panel));
	panel->driven = sim_pins_of_lines(panel, driven_lines(panel));
}

/* Reports the plate's three LEDs, or a clone's white backlight, which is on another line. */
static void get_backlight(const struct sim_panel *panel, struct sim_backlight *backlight)
{
	u16 low_outputs = driven_lines(panel) & ~line_levels(panel);
	u8 white_line = panel->setup.line[SIM_BACKLIGHT];
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(backlight->rgb); i++)
		if (low_outputs & BIT(white_line == SIM_UNWIRED ? RED_LED_LINE + i : white_line))
			backlight->rgb[i] = U8_MAX;
}

const struct sim_i2c_chip sim_mcp23008 = {
	.write = write_byte,
	.read = read_byte,
	.power_up = power_up,
	.set_warm_state = set_warm_state,
};

const struct sim_i2c_chip sim_plate = {
	.write = write_byte,
	.read = read_byte,
	.power_up = power_up,
	.set_warm_state = set_warm_state,
	.get_backlight = get_backlight,
};
