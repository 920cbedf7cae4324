// SPDX-License-Identifier: GPL-2.0
/* Ask the running kernel about the driver: its module, its displays, its log and its probes. */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <syslog.h>
#include <unistd.h>

#include "system/kernel.h"

const char *kernel_release(void)
{
	static struct utsname system;

	uname(&system);

	return system.release;
}

bool driver_is_loaded(void)
{
	return exists(DISPLAY_CLASS);
}

/*
 * Returns the paths of the lcdN entries in @directory, followed by NULL. Entries such as
 * lcd0-row1 and lcd0-popup are left out.
 */
char **find_displays(const char *directory)
{
	return find_paths(format("%s/lcd{[0-9],[0-9][0-9]}", directory));
}

/* Returns advice to run the installer again, which also reports any missing prerequisite. */
const char *how_to_reinstall(void)
{
	bool is_packaged = exists("/usr/share/doc/textlcd-dkms");

	return format("Run %s, which installs it or says what is needed.",
		      is_packaged ? "'sudo dpkg-reconfigure textlcd-dkms'" :
				    "'sudo make install' again");
}

/* Returns advice if the driver is neither loaded nor installed for this kernel; otherwise NULL. */
const char *explain_missing_module(void)
{
	const char *path = format("/lib/modules/%s/modules.dep", kernel_release());
	const char *modules = read_whole_file(path, NULL);

	if (driver_is_loaded() || (modules && strstr(modules, "/textlcd.ko")))
		return NULL;

	return format("The textlcd driver is not installed for this kernel, %s.\n%s",
		      kernel_release(), how_to_reinstall());
}

/*
 * Returns the driver's lines from the kernel log, oldest first and followed by NULL. Returns NULL
 * if the log cannot be read.
 */
char **driver_log(void)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char record[8192], **lines = grow_array(NULL, 0, sizeof(*lines));
	size_t count = 0;
	ssize_t length;

	if (fd < 0)
		return NULL;

	/* Continue after EPIPE, which only means that old records have been overwritten. */
	while ((length = read(fd, record, sizeof(record) - 1)) > 0 || (length && errno == EPIPE)) {
		const char *text;

		record[length < 0 ? 0 : length] = '\0';
		/* A record is "priority,sequence,time,flags;message". */
		text = strchr(record, ';');
		if (!text || LOG_FAC(atoi(record)) != LOG_KERN || !starts_with(text, ";textlcd"))
			continue;

		lines[count++] = format("%.*s", (int)strcspn(text + 1, "\n"), text + 1);
		lines = grow_array(lines, count, sizeof(*lines));
	}
	close(fd);
	lines[count] = NULL;

	return lines;
}

/*
 * Returns the log line that says why the device's last probe failed, or NULL. The driver logs
 * that line with dev_err_probe(), whose messages start with "error".
 */
const char *probe_error(char *const *log, const char *device_name)
{
	const char *prefix = format("textlcd %s: error ", device_name), *reason = NULL;

	for (; log && *log; log++)
		if (starts_with(*log, prefix))
			reason = *log;

	return reason;
}

/* Returns why the device's probe was deferred, which may be "", or NULL if it was not deferred. */
const char *probe_deferral_reason(const char *device_name)
{
	char *list = read_whole_file("/sys/kernel/debug/devices_deferred", NULL), *line;
	const char *prefix = format("%s\t", device_name);

	while ((line = strsep(&list, "\n")))
		if (starts_with(line, prefix))
			return line + strlen(prefix);

	return NULL;
}
