// SPDX-License-Identifier: GPL-2.0
/* A controller's own I2C port. The AiP31068, ST7032i and US2066 use the same message format. */

#include <linux/errno.h>

#include "sim.h"

/*
 * Bits of a control byte. With CONTROL_CONTINUES (the datasheets' Co), one byte of payload
 * follows, and then another control byte. Without it, every byte up to the stop is payload.
 */
#define CONTROL_CONTINUES	BIT(7)
#define CONTROL_RS		BIT(6)

static void receive_payload(struct sim_panel *panel, u8 byte, s64 now)
{
	struct sim_controller *chip = &panel->controller[0];
	u16 levels = byte | (panel->native.control & CONTROL_RS ? BIT(SIM_RS) : 0);

	panel->counts.strobes++;
	if (sim_strobe_triggers_fault(panel, SIM_POWER_LOSS))
		sim_power_up_board(panel, now);
	if (sim_strobe_triggers_fault(panel, SIM_FLIPPED_BIT))
		levels ^= BIT(panel->fault.pin);
	if (sim_strobe_triggers_fault(panel, SIM_LOST_STROBE) || panel->fault.kind == SIM_ABSENT)
		return;

	/* A busy controller acknowledges the byte, but drops it. */
	if (now < chip->busy_until) {
		sim_violation(panel, "byte while busy, %lld ns early", chip->busy_until - now);
		return;
	}

	if (sim_strobe_triggers_fault(panel, SIM_STRAY_STROBE))
		sim_execute(panel, chip, levels & BIT(SIM_RS), levels, now);
	sim_execute(panel, chip, levels & BIT(SIM_RS), levels, now);
}

static int write_byte(struct sim_panel *panel, unsigned int index, u8 byte, s64 now)
{
	struct sim_native_i2c *port = &panel->native;

	if (port->hung)
		return -EREMOTEIO;

	if (index && !port->expects_control_byte) {
		port->expects_control_byte = port->control & CONTROL_CONTINUES;
		receive_payload(panel, byte, now);
		return 0;
	}

	if (byte & ~(CONTROL_CONTINUES | CONTROL_RS))
		sim_violation(panel, "%02x is not a control byte", byte);
	port->control = byte;
	port->expects_control_byte = false;

	return 0;
}

/*
 * Counts any read as a violation, and hangs the panel, as Grove modules are reported to do. A
 * real US2066 does not hang, but the model does: a driver cannot be sure which controller it
 * has, so it must never read.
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
