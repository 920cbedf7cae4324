// SPDX-License-Identifier: GPL-2.0
/*
 * Put text on two displays before the halt, and save settings for the second boot.
 * ../run.sh checks what the displays show after the halt.
 */

#include "rig/rig.h"

int main(void)
{
	struct display *with_shutdown_text, *without_shutdown_text;

	detach_all();
	with_shutdown_text = attach("i2c1.16x2");
	without_shutdown_text = attach("gpio4.16x2");

	return replace_text(with_shutdown_text, "old text") ||
	       replace_text(without_shutdown_text, "old text") ||
	       system("lcdctl set --save shutdown_text='Safe to\nunplug' reboot_text=Restarting"
		      "  long_lines=cut greeting='\"Hi\" #1\n$HOME'");
}
