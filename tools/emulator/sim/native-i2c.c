// SPDX-License-Identifier: GPL-2.0
/* A controller's own I2C port: the AiP31068, ST7032i and US2066 frame their bytes alike. */

#include <linux/errno.h>

#include "sim.h"

/* Bits of a control byte. Without ONE_BYTE, every byte up to the stop is payload. */
#define ONE_BYTE	BIT(7)
#define RS		BIT(6)

static void take_payload(struct sim_panel *panel, u8 byte, s64 now)
{
	struct sim_controller *chip = &panel->controller[0];
	u16 levels = byte | (panel->native.control & RS ? BIT(SIM_RS) : 0);

	panel->counts.strobes++;
	if (sim_fault_occurs(panel, SIM_POWER_LOSS))
		sim_power_up_board(panel, now);
	if (sim_fault_occurs(panel, SIM_FLIPPED_BIT))
		levels ^= BIT(panel->fault.pin);
	if (sim_fault_occurs(panel, SIM_LOST_STROBE) || panel->fault.kind == SIM_ABSENT)
		return;

	/* A busy controller acknowledges the byte, but drops it. */
	if (now < chip->busy_until) {
		sim_violation(panel, "byte while busy, %lld ns early", chip->busy_until - now);
		return;
	}

	if (sim_fault_occurs(panel, SIM_STRAY_STROBE))
		sim_execute(panel, chip, levels & BIT(SIM_RS), levels, now);
	sim_execute(panel, chip, levels & BIT(SIM_RS), levels, now);
}

static int write_byte(struct sim_panel *panel, unsigned int index, u8 byte, s64 now)
{
	struct sim_native_i2c *port = &panel->native;

	if (port->hung)
		return -EREMOTEIO;

	if (index && !port->wants_control) {
		port->wants_control = port->control & ONE_BYTE;
		take_payload(panel, byte, now);
		return 0;
	}

	if (byte & ~(ONE_BYTE | RS))
		sim_violation(panel, "%02x is no control byte", byte);
	port->control = byte;
	port->wants_control = false;

	return 0;
}

/*
 * Grove modules are reported to hang when they are read. A US2066 does not, but a driver
 * cannot be sure which controller it has.
 */
static int hang_on_read(struct sim_panel *panel, s64 now)
{
	sim_violation(panel, "a read, which hangs the panel until its power is cycled");
	panel->native.hung = true;

	return -EREMOTEIO;
}

static void power_up(struct sim_panel *panel)
{
	panel->native.hung = false;
}

const struct sim_i2c_chip sim_native_i2c = {
	.write = write_byte,
	.read = hang_on_read,
	.power_up = power_up,
};
