// SPDX-License-Identifier: GPL-2.0
/* Put text on two displays before the halt. ../run.sh checks what they show after it. */

#include "rig/rig.h"

int main(void)
{
	struct display *with_text, *without;

	detach_all();
	with_text = attach("i2c1.16x2");
	without = attach("gpio4.16x2");

	return replace_text(with_text, "stale") || replace_text(without, "stale") ||
	       set_attr(with_text, "reboot_text", "Restarting") ||
	       set_attr(with_text, "shutdown_text", "Safe to\nunplug\n");
}
