/* SPDX-License-Identifier: GPL-2.0 */
/* A Pi with textlcd installed, a config.txt that does not name it. */
#ifndef BARE_H
#define BARE_H

#include "shell.h"

#define CONFIG		"/boot/firmware/config.txt"
#define FIRST_CONFIG	"dtparam=audio=on\n"

static inline void install_boot_partition(void)
{
	if (shell("umount /boot/firmware; rm -rf /boot; mkdir -p /boot/firmware/overlays &&"
		  "cd /boot/firmware/overlays && touch README textlcd.dtbo textlcd-i2c.dtbo"))
		errx(1, "%s", said);
	save(CONFIG, FIRST_CONFIG);
}

FIXTURE(bare) {
};

FIXTURE_SETUP(bare)
{
	detach_all();
	install_boot_partition();
}

FIXTURE_TEARDOWN(bare)
{
	EXPECT_STREQ("", detach_all());
	shell("cd /sys/bus/i2c/devices; for client in *-00*; do"
	      "  echo 0x${client#*-} > i2c-${client%-*}/delete_device; done; rm -rf /etc/udev");
}

static inline struct display *plug_at(const char *name, int address)
{
	return plug(name, (struct sim_setup){ .address = address });
}

#endif
