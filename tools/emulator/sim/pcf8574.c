// SPDX-License-Identifier: GPL-2.0
/* The PCF8574, the expander of the common backpack. */

#include "sim.h"

/* Sets the pins. A PCF8574 drives a low pin, but only pulls a high pin up weakly. */
static int write_port(struct sim_panel *panel, unsigned int index, u8 port, s64 now)
{
	u16 levels = sim_pins_of_lines(panel, port);

	panel->pcf8574_latch = port;
	sim_set_pins(panel, sim_pins_of_lines(panel, 0xff), levels, ~levels, now);

	return 0;
}

/* Returns the levels on the pins, which can differ from what was written. */
static int read_port(struct sim_panel *panel, s64 now)
{
	u16 pins = sim_sense_pins(panel, now);
	u8 port = panel->pcf8574_latch;
	unsigned int line;

	/* The backlight's transistor holds its pin low. */
	if (!panel->setup.backlight_pin_unloaded)
		pins &= ~BIT(SIM_BACKLIGHT);

	for (line = 0; line < 8; line++)
		if (panel->pins_of_line[line] & ~pins)
			port &= ~BIT(line);

	return port;
}

/*
 * Sets every pin high, as after power-on, without the panel seeing an edge. With RS, R/W and E
 * all high, the panel drives the data lines: see sim_sense_pins().
 */
static void power_up(struct sim_panel *panel)
{
	panel->pcf8574_latch = 0xff;
	panel->levels = sim_pins_of_lines(panel, 0xff);
	panel->driven = 0;
}

static void set_warm_state(struct sim_panel *panel)
{
	panel->pcf8574_latch = 0;
	panel->levels = 0;
}

const struct sim_i2c_chip sim_pcf8574 = {
	.write = write_port,
	.read = read_port,
	.power_up = power_up,
	.set_warm_state = set_warm_state,
};
