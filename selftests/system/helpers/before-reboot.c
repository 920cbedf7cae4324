// SPDX-License-Identifier: GPL-2.0
/* Start udev after the display exists. It must restore the settings saved by before-halt.c. */

#include <err.h>

#include "rig/rig.h"

int main(void)
{
	struct display *lcd;

	detach_all();
	lcd = attach("i2c1.16x2");
	if (system("/lib/systemd/systemd-udevd --daemon 2> /dev/null;"
		   "udevadm trigger --action=add --subsystem-match=textlcd; udevadm settle"))
		errx(1, "cannot start udev");

	if (strcmp(shown(lcd), "\"Hi\" #1|$HOME"))
		errx(1, "the greeting is %s", shown(lcd));

	return strcmp(get_attr(lcd, "long_lines"), "cut\n") != 0;
}
