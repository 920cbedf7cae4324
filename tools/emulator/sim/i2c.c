// SPDX-License-Identifier: GPL-2.0
/* Boards on an I2C bus: a chip that leads to the glass, and perhaps one for the light. */

#include <linux/i2c.h>
#include <linux/string.h>

#include "sim.h"

static const struct sim_target * const ports[SIM_PORTS] = {
	[SIM_PCF8574] = &sim_pcf8574,
	[SIM_MCP23008] = &sim_mcp23008,
	[SIM_PLATE] = &sim_plate,
	[SIM_NATIVE_I2C] = &sim_native,
};

static const struct sim_target * const dimmers[SIM_LIGHT_CHIPS] = {
	[SIM_PCA9633] = &sim_pca9633,
	[SIM_SGM31323] = &sim_sgm31323,
	[SIM_SN3193] = &sim_sn3193,
	[SIM_DFROBOT_V2] = &sim_dfrobot_v2,
};

static const struct sim_target *port_of(const struct sim_panel *panel)
{
	return ports[panel->setup.port];
}

static const struct sim_target *dimmer_of(const struct sim_panel *panel)
{
	return dimmers[panel->setup.backlight.chip];
}

void sim_power_up_dimmer(struct sim_panel *panel)
{
	memset(&panel->dimmer, 0, sizeof(panel->dimmer));
	if (dimmer_of(panel))
		dimmer_of(panel)->power_up(panel);
}

void sim_power_up_board(struct sim_panel *panel, s64 now)
{
	if (port_of(panel))
		port_of(panel)->power_up(panel);
	sim_power_up_dimmer(panel);
	sim_lose_power(panel, now);
}

/* Reset the whole board if a SIM_POWER_DIP is due. */
void sim_apply_power_dip(struct sim_panel *panel, s64 now)
{
	if (!sim_fault_has_begun(panel, SIM_POWER_DIP))
		return;

	panel->fault.kind = SIM_NO_FAULT;
	sim_power_up_board(panel, now);
}

void sim_set_up_board(struct sim_panel *panel)
{
	const struct sim_target *chips[] = { port_of(panel), dimmer_of(panel) };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(chips); i++) {
		if (!chips[i])
			continue;

		chips[i]->power_up(panel);
		if (panel->setup.start != SIM_COLD && chips[i]->leave_warm)
			chips[i]->leave_warm(panel);
	}
}

void sim_get_light(const struct sim_panel *panel, struct sim_light *light)
{
	unsigned int i;

	memset(light, 0, sizeof(*light));
	if (sim_fault_has_begun(panel, SIM_POWER_OFF))
		return;

	if (dimmer_of(panel)) {
		for (i = 0; i < ARRAY_SIZE(light->rgb); i++)
			light->rgb[i] = panel->dimmer.level[panel->setup.backlight.output[i]];
		light->microamps = panel->dimmer.microamps;
		memcpy(light->registers, panel->dimmer.reg, sizeof(light->registers));
	} else if (port_of(panel) && port_of(panel)->shine) {
		port_of(panel)->shine(panel, light);
	} else if (panel->levels & BIT(SIM_BACKLIGHT)) {
		memset(light->rgb, U8_MAX, sizeof(light->rgb));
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

/* The error that the panel's fault gives a message to this chip once it has begun, or 0. */
static int fault_error(const struct sim_panel *panel, bool to_port)
{
	switch (panel->fault.kind) {
	case SIM_BACKLIGHT_UNPLUGGED:
		return to_port ? 0 : -EREMOTEIO;
	case SIM_UNPLUGGED:
	case SIM_POWER_OFF:
	case SIM_POWER_DIP:
	case SIM_DISCONNECTED:
		return -EREMOTEIO;
	case SIM_STUCK_BUS:
		return -ETIMEDOUT;
	default:
		return 0;
	}
}

static int read_byte(struct sim_panel *panel, const struct sim_target *chip, s64 now)
{
	if (panel->fault.kind == SIM_FAILING_READS)
		return -EREMOTEIO;
	if (panel->fault.kind == SIM_WRONG_READS)
		return panel->fault.levels;

	return chip->read(panel, now);
}

/* A chip takes a byte, or samples its pins, at each acknowledgment: every ninth clock. */
static int exchange(struct sim_panel *panel, const struct sim_target *chip, struct i2c_msg *msg,
		    s64 start, u32 clock_ns)
{
	bool to_port = chip == port_of(panel);
	int error = fault_error(panel, to_port);
	s64 at = start + (1 + 9) * clock_ns;
	unsigned int i;
	int ret = 0;

	if (error && !panel->fault.after)
		return error;

	for (i = 0; i < msg->len && ret >= 0; i++, at += 9 * clock_ns) {
		if (error && !panel->fault.after) {
			ret = error;
			break;
		}

		panel->fault.after -= !!error;
		panel->counts.i2c_bytes += to_port;
		if (msg->flags & I2C_M_RD) {
			ret = read_byte(panel, chip, at);
			msg->buf[i] = ret;
		} else {
			ret = chip->write(panel, i, msg->buf[i], at + 9 * clock_ns);
		}
	}
	sim_apply_power_dip(panel, at);

	return min(ret, 0);
}

/* The board that has a chip at an address, and that chip; or NULL. */
struct sim_panel *sim_i2c_find(u16 address, const struct sim_target **chip)
{
	struct sim_panel *panel;

	for (panel = sim_panels; panel < sim_panels + SIM_PANELS; panel++) {
		*chip = panel->setup.backlight.address == address ? dimmer_of(panel) :
			panel->setup.address == address ? port_of(panel) : NULL;
		if (*chip)
			return panel;
	}

	return NULL;
}

/* Fast mode; but a low supply slows an ST7036 to 300 kHz. */
static u32 least_clock_ns(const struct sim_panel *panel)
{
	return panel->setup.model == SIM_ST7036 && !panel->setup.five_volts ? 3333 : 2500;
}

int sim_i2c_message(struct i2c_msg *msg, s64 start, u32 clock_ns)
{
	const struct sim_target *chip;
	struct sim_panel *panel = sim_i2c_find(msg->addr, &chip);

	if (is_bus_stuck())
		return -ETIMEDOUT;
	if (!panel)
		return -EREMOTEIO;

	if (chip == &sim_native && clock_ns < least_clock_ns(panel))
		sim_violation(panel, "SCL period: %u ns, needs %u", clock_ns,
			      least_clock_ns(panel));
	if (chip == port_of(panel)) {
		panel->counts.transfers++;
		panel->counts.read_transfers += !!(msg->flags & I2C_M_RD);
		panel->counts.longest_transfer = max_t(u32, panel->counts.longest_transfer,
						       msg->len);
	} else {
		panel->counts.backlight_transfers++;
	}

	return exchange(panel, chip, msg, start, clock_ns);
}
