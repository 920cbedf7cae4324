// SPDX-License-Identifier: GPL-2.0
/*
 * Boards on an I2C bus. Each has a "port chip", which is an expander or the controller
 * itself, and may have a second chip for the backlight.
 */

#include <linux/i2c.h>
#include <linux/string.h>

#include "sim.h"

static const struct sim_i2c_chip * const port_chips[SIM_PORTS] = {
	[SIM_PCF8574] = &sim_pcf8574,
	[SIM_MCP23008] = &sim_mcp23008,
	[SIM_PLATE] = &sim_plate,
	[SIM_NATIVE_I2C] = &sim_native_i2c,
};

static const struct sim_i2c_chip * const backlight_chips[SIM_BACKLIGHT_CHIPS] = {
	[SIM_PCA9633] = &sim_pca9633,
	[SIM_SGM31323] = &sim_sgm31323,
	[SIM_SN3193] = &sim_sn3193,
	[SIM_DFROBOT_V2] = &sim_dfrobot_v2,
};

static const struct sim_i2c_chip *port_chip_of(const struct sim_panel *panel)
{
	return port_chips[panel->setup.port];
}

static const struct sim_i2c_chip *backlight_chip_of(const struct sim_panel *panel)
{
	return backlight_chips[panel->setup.backlight.chip];
}

void sim_power_up_backlight_chip(struct sim_panel *panel)
{
	memset(&panel->backlight_chip, 0, sizeof(panel->backlight_chip));
	if (backlight_chip_of(panel))
		backlight_chip_of(panel)->power_up(panel);
}

void sim_power_up_board(struct sim_panel *panel, s64 now)
{
	if (port_chip_of(panel))
		port_chip_of(panel)->power_up(panel);
	sim_power_up_backlight_chip(panel);
	sim_reset_controllers(panel, now);
}

/* Resets the whole board if a SIM_POWER_DIP is due. */
void sim_apply_power_dip(struct sim_panel *panel, s64 now)
{
	if (!sim_fault_has_begun(panel, SIM_POWER_DIP))
		return;

	panel->fault.kind = SIM_NO_FAULT;
	sim_power_up_board(panel, now);
}

void sim_set_up_board(struct sim_panel *panel)
{
	const struct sim_i2c_chip *chips[] = { port_chip_of(panel), backlight_chip_of(panel) };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(chips); i++) {
		if (!chips[i])
			continue;

		chips[i]->power_up(panel);
		if (panel->setup.start != SIM_COLD && chips[i]->set_warm_state)
			chips[i]->set_warm_state(panel);
	}
}

void sim_get_backlight(const struct sim_panel *panel, struct sim_backlight *backlight)
{
	const struct sim_backlight_chip *chip = &panel->backlight_chip;
	unsigned int i;

	memset(backlight, 0, sizeof(*backlight));
	if (sim_fault_has_begun(panel, SIM_POWER_OFF))
		return;

	if (backlight_chip_of(panel)) {
		for (i = 0; i < ARRAY_SIZE(backlight->rgb); i++)
			backlight->rgb[i] = chip->brightness[panel->setup.backlight.output[i]];
		backlight->microamps = chip->microamps;
		memcpy(backlight->registers, chip->reg, sizeof(backlight->registers));
	} else if (port_chip_of(panel) && port_chip_of(panel)->get_backlight) {
		port_chip_of(panel)->get_backlight(panel, backlight);
	} else if (panel->levels & BIT(SIM_BACKLIGHT)) {
		memset(backlight->rgb, U8_MAX, sizeof(backlight->rgb));
	}
}

static bool is_bus_stuck(void)
{
	const struct sim_panel *panel;

	for (panel = sim_panels; panel < sim_panels + SIM_PANELS; panel++)
		if (sim_fault_has_begun(panel, SIM_STUCK_BUS))
			return true;

	return false;
}

/*
 * Returns the error that a message gets once the panel's fault has begun, or 0 if the fault
 * does not affect it. @to_port_chip is false for a message to the backlight chip.
 */
static int fault_error(const struct sim_panel *panel, bool to_port_chip)
{
	switch (panel->fault.kind) {
	case SIM_BACKLIGHT_UNPLUGGED:
		return to_port_chip ? 0 : -EREMOTEIO;
	case SIM_UNPLUGGED:
	case SIM_POWER_OFF:
	case SIM_POWER_DIP:
	case SIM_I2C_WIRE_OFF:
		return -EREMOTEIO;
	case SIM_STUCK_BUS:
		return -ETIMEDOUT;
	default:
		return 0;
	}
}

static int read_byte(struct sim_panel *panel, const struct sim_i2c_chip *chip, s64 now)
{
	if (panel->fault.kind == SIM_FAILING_READS)
		return -EREMOTEIO;
	if (panel->fault.kind == SIM_ONE_FAILING_READ && !panel->fault.after--) {
		panel->fault = (struct sim_fault){ .kind = SIM_NO_FAULT };
		return -EREMOTEIO;
	}
	if (panel->fault.kind == SIM_WRONG_READS)
		return panel->fault.levels;

	return chip->read(panel, now);
}

/*
 * Passes a message's bytes to or from a chip. The chip receives a byte, or samples its pins, at
 * each acknowledgment, which is every ninth clock. A fault can begin within the message.
 */
static int exchange_bytes(struct sim_panel *panel, const struct sim_i2c_chip *chip,
			  struct i2c_msg *msg, s64 start, u32 clock_ns)
{
	bool to_port_chip = chip == port_chip_of(panel);
	int fault_errno = fault_error(panel, to_port_chip);
	/* The first byte begins after the start condition (1 clock) and the address (9 clocks). */
	s64 byte_time = start + (1 + 9) * clock_ns;
	unsigned int i;
	int ret = 0;

	if (fault_errno && !panel->fault.after)
		return fault_errno;

	for (i = 0; i < msg->len && ret >= 0; i++, byte_time += 9 * clock_ns) {
		if (fault_errno && !panel->fault.after) {
			ret = fault_errno;
			break;
		}

		if (fault_errno)
			panel->fault.after--;
		if (to_port_chip)
			panel->counts.i2c_bytes++;
		if (msg->flags & I2C_M_RD) {
			ret = read_byte(panel, chip, byte_time);
			msg->buf[i] = ret;
		} else {
			ret = chip->write(panel, i, msg->buf[i], byte_time + 9 * clock_ns);
		}
	}
	sim_apply_power_dip(panel, byte_time);

	return min(ret, 0);
}

/* Returns the panel that has a chip at this address, or NULL, and sets @chip to that chip. */
struct sim_panel *sim_i2c_find_panel(u16 address, const struct sim_i2c_chip **chip)
{
	struct sim_panel *panel;

	for (panel = sim_panels; panel < sim_panels + SIM_PANELS; panel++) {
		*chip = panel->setup.backlight.address == address ? backlight_chip_of(panel) :
			panel->setup.address == address ? port_chip_of(panel) : NULL;
		if (*chip)
			return panel;
	}

	return NULL;
}

/* The controllers allow 400 kHz, except that an ST7036 below 5 V allows only 300 kHz. */
static u32 min_clock_period_ns(const struct sim_panel *panel)
{
	return panel->setup.model == SIM_ST7036 && !panel->setup.five_volts ? 3333 : 2500;
}

int sim_i2c_deliver_message(struct i2c_msg *msg, s64 start, u32 clock_ns)
{
	const struct sim_i2c_chip *chip;
	struct sim_panel *panel = sim_i2c_find_panel(msg->addr, &chip);

	if (is_bus_stuck())
		return -ETIMEDOUT;
	if (!panel)
		return -EREMOTEIO;

	if (chip == &sim_native_i2c && clock_ns < min_clock_period_ns(panel))
		sim_violation(panel, "SCL period: %u ns, needs %u", clock_ns,
			      min_clock_period_ns(panel));
	if (chip == port_chip_of(panel)) {
		panel->counts.transfers++;
		if (msg->flags & I2C_M_RD)
			panel->counts.read_transfers++;
		panel->counts.longest_transfer = max_t(u32, panel->counts.longest_transfer,
						       msg->len);
	} else {
		panel->counts.backlight_transfers++;
	}

	return exchange_bytes(panel, chip, msg, start, clock_ns);
}
