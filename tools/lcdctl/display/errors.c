// SPDX-License-Identifier: GPL-2.0
/* Turn an error from a device file or a sysfs attribute into advice and an exit status. */

#include <errno.h>
#include <grp.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "display/display.h"

/*
 * Returns the group's name, or else its number. Reads /etc/group directly, because getgrgid() needs
 * shared libraries even in a static program.
 */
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

	/* If the file's group is not root and has write permission (0020), suggest joining it. */
	if (!stat(path, &file) && file.st_gid && file.st_mode & 0020) {
		const char *name = group_name(file.st_gid);

		fprintf(stderr, "To use this file, join the group %s and log in again:\n", name);
		fprintf(stderr, "  sudo usermod -aG %s $USER\n", name);
	} else {
		fputs("Only root may use this file. Run lcdctl with sudo, or\n"
		      "install the udev rule, which gives the group textlcd access, and join\n"
		      "that group.\n", stderr);
	}
}

/* Print errno with advice on how to fix it, and return the matching exit status. */
enum exit_status warn_with_advice(const char *path)
{
	int error = errno;

	warn("%s", path);
	switch (error) {
	case ENOENT:
	case ENODEV:
	case ENXIO:
		fputs("Is the overlay loaded? 'sudo lcdctl check' finds out what is missing, and\n"
		      "'sudo lcdctl setup' adds a display. To use another display, give -d.\n",
		      stderr);
		return STATUS_NO_DISPLAY;
	case EACCES:
	case EPERM:
		advise_on_permission(path);
		return STATUS_NO_PERMISSION;
	case EBUSY:
		fputs("Too many pop-ups are open. End one of the programs that show them.\n",
		      stderr);
		break;
	case EROFS:
		fputs("Without a writable /sys, as in a container, only 'lcdctl backlight on',\n"
		      "'off' and 'wake' can change a setting.\n", stderr);
		break;
	case EIO:
		fputs("The display does not answer properly. Try 'lcdctl check', and see\n"
		      "'sudo dmesg | grep textlcd'.\n", stderr);
		break;
	}

	return STATUS_FAILED;
}

noreturn void exit_with_advice(const char *path)
{
	exit(warn_with_advice(path));
}

/*
 * Check the result of a call that changes the display. If the call failed, errno must still
 * hold its error. A failure ends the program, unless it is EIO and the command has asked to
 * continue.
 */
void display_check_io_result(struct display *display, const char *path, bool succeeded)
{
	if (succeeded) {
		display->last_update_failed = false;
	} else if (errno == EIO && display->expects_io_errors) {
		display->saw_io_error = true;
	} else if (errno == EIO && display->continue_after_io_errors) {
		if (!display->last_update_failed)
			warn_with_advice(path);
		display->last_update_failed = true;
	} else {
		exit_with_advice(path);
	}
}
