// SPDX-License-Identifier: GPL-2.0
/* Turn an error from the device node or an attribute into advice and an exit code. */

#include <errno.h>
#include <grp.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "display/display.h"

/* Not getgrgid(), which needs shared libraries even in a static program. */
static const char *group_name(gid_t gid)
{
	FILE *groups = fopen("/etc/group", "r");
	static char number[16];
	struct group *group;

	while (groups && (group = fgetgrent(groups)))
		if (group->gr_gid == gid)
			return group->gr_name;

	snprintf(number, sizeof(number), "%u", gid);

	return number;
}

static void advise_on_permission(const char *path)
{
	struct stat file;

	if (!stat(path, &file) && file.st_gid && file.st_mode & 0020) {
		const char *name = group_name(file.st_gid);

		fprintf(stderr, "It belongs to the group %s. Join that, and log in again:\n", name);
		fprintf(stderr, "  sudo usermod -aG %s $USER\n", name);
	} else {
		fputs("No group may use it. Run lcdctl as root, or install the udev rule that\n"
		      "gives it to the group textlcd, and join that group.\n", stderr);
	}
}

noreturn void exit_with_advice(const char *path)
{
	int error = errno;

	warn("%s", path);
	switch (error) {
	case ENOENT:
	case ENODEV:
	case ENXIO:
		fputs("Is the overlay loaded? 'sudo lcdctl check' finds out what is missing, and\n"
		      "'sudo lcdctl setup' adds a display. Another is chosen with -d.\n", stderr);
		exit(STATUS_NO_DISPLAY);
	case EACCES:
	case EPERM:
		advise_on_permission(path);
		exit(STATUS_NO_PERMISSION);
	case EROFS:
		fputs("In a container, only 'lcdctl backlight on' and 'off' can do without /sys.\n",
		      stderr);
		break;
	case EIO:
		fputs("The panel does not answer properly. Try 'lcdctl check', and see\n"
		      "'sudo dmesg | grep textlcd'.\n", stderr);
		break;
	}

	exit(STATUS_FAILED);
}
