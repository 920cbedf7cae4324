// SPDX-License-Identifier: GPL-2.0
/* PCF8574 backpacks. */

#include <linux/i2c.h>

#include "sim.h"

/* A PCF8574 drives its pins low, but only pulls them high. */
static void set_expander(struct sim_panel *panel, u8 port, s64 now)
{
	u16 levels = sim_pins_on(panel, port);

	panel->expander = port;
	sim_set_pins(panel, sim_pins_on(panel, 0xff), levels, ~levels, now);
}

/* It powers up with every pin high, which is no edge of the host's making. */
void sim_plug_backpack(struct sim_panel *panel, s64 now)
{
	panel->expander = 0xff;
	panel->levels = sim_pins_on(panel, 0xff);
	panel->driven = 0;
	sim_lose_power(panel, now);
}

static u8 read_expander(struct sim_panel *panel, s64 now)
{
	u16 pins = sim_sense_pins(panel, now);
	u8 port = panel->expander;
	unsigned int line;

	for (line = 0; line < 8; line++)
		if (panel->pins_of_line[line] & ~pins)
			port &= ~BIT(line);

	return port;
}

static struct sim_panel *panel_at(u16 address)
{
	struct sim_panel *panel;

	for (panel = sim_panels; panel < sim_panels + SIM_PANELS; panel++)
		if (panel->setup.port == SIM_BACKPACK && panel->setup.address == address)
			return panel;

	return NULL;
}

/* The pins move, or are sampled, at an acknowledgment: every ninth clock. */
int sim_i2c_message(struct i2c_msg *msg, s64 start, u32 clock_ns)
{
	struct sim_panel *panel = panel_at(msg->addr);
	s64 at = start + (1 + 9) * clock_ns;
	unsigned int i;

	if (!panel)
		return -EREMOTEIO;

	panel->counts.transfers++;
	panel->counts.longest_transfer = max_t(u32, panel->counts.longest_transfer, msg->len);
	for (i = 0; i < msg->len; i++, at += 9 * clock_ns) {
		if (panel->fault.kind == SIM_UNPLUGGED) {
			if (!panel->fault.after)
				return -EREMOTEIO;
			panel->fault.after--;
		}

		panel->counts.transferred++;
		if (msg->flags & I2C_M_RD)
			msg->buf[i] = read_expander(panel, at);
		else
			set_expander(panel, msg->buf[i], at + 9 * clock_ns);
	}

	return 0;
}
