// SPDX-License-Identifier: GPL-2.0
/* Leave two displays in use. run.sh checks what they show after the reboot. */

#include "rig/rig.h"

int main(void)
{
	struct display *backpack, *gpio;

	detach_all();
	backpack = attach("i2c100.16x2");
	gpio = attach("gpio4.16x2");
	if (set_attr(backpack, "shutdown_text", "Safe to unplug") ||
	    set_attr(backpack, "reboot_text", "Restarting") ||
	    set_attr(backpack, "popup_ms", "60000") || set_attr(gpio, "shutdown_text", "Off"))
		return 1;

	/*
	 * Make an update fail. The driver waits longer before each retry, so after 17 s the next
	 * retry is far enough away to be still pending at the reboot.
	 */
	inject_fault(backpack, (struct sim_fault){ .kind = SIM_I2C_WIRE_OFF });
	if (write_file("/dev/lcd0-popup", 0, "pop-up") != -EIO)
		return 1;
	sleep_ms(17000);
	inject_fault(backpack, (struct sim_fault){ .kind = SIM_NO_FAULT });

	return 0;
}
