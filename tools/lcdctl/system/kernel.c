// SPDX-License-Identifier: GPL-2.0
/* What the running kernel knows of the driver: its module, its log and its probes. */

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

/* Returns the paths of lcd0 to lcd63, without rows' or pop-ups' nodes, followed by NULL. */
char **find_displays(const char *directory)
{
	return find_paths(format("%s/lcd{[0-9],[0-9][0-9]}", directory));
}

/* The installer knows what each system lacks, so that is not repeated here. */
const char *how_to_reinstall(void)
{
	bool packaged = exists("/usr/share/doc/textlcd-dkms");

	return format("Run %s, which repairs that or says what is needed.",
		      packaged ? "'sudo dpkg-reconfigure textlcd-dkms'" :
				 "'sudo make install' again");
}

/* Returns NULL if the driver is loaded or can be, and otherwise advice for the user. */
const char *explain_missing_module(void)
{
	const char *modules = read_whole(format("/lib/modules/%s/modules.dep", kernel_release()),
					 NULL);

	if (driver_is_loaded() || (modules && strstr(modules, "/textlcd.ko")))
		return NULL;

	return format("The textlcd driver is not installed for this kernel, %s.\n%s",
		      kernel_release(), how_to_reinstall());
}

/* Returns the driver's log lines, oldest first and followed by NULL; NULL without access. */
char **driver_log(void)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char record[8192], **lines = grow(NULL, 0, sizeof(*lines));
	size_t count = 0;
	ssize_t got;

	if (fd < 0)
		return NULL;

	/* EPIPE only says that old records have been overwritten meanwhile. */
	while ((got = read(fd, record, sizeof(record) - 1)) > 0 || (got && errno == EPIPE)) {
		const char *text;

		record[got < 0 ? 0 : got] = '\0';
		text = strchr(record, ';');
		if (!text || LOG_FAC(atoi(record)) != LOG_KERN || !starts_with(text, ";textlcd"))
			continue;

		lines[count++] = format("%.*s", (int)strcspn(text + 1, "\n"), text + 1);
		lines = grow(lines, count, sizeof(*lines));
	}
	close(fd);
	lines[count] = NULL;

	return lines;
}

/* Returns why the device's last probe failed, or NULL. dev_err_probe() begins with "error". */
const char *probe_error(char *const *log, const char *device)
{
	const char *start = format("textlcd %s: error ", device), *reason = NULL;

	for (; log && *log; log++)
		if (starts_with(*log, start))
			reason = *log;

	return reason;
}

/* Returns what the device's probe waits for, which may be "", or NULL if it does not wait. */
const char *probe_deferral_reason(const char *device)
{
	char *list = read_whole("/sys/kernel/debug/devices_deferred", NULL), *line;
	const char *start = format("%s\t", device);

	while ((line = strsep(&list, "\n")))
		if (starts_with(line, start))
			return line + strlen(start);

	return NULL;
}
