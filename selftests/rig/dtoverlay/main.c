// SPDX-License-Identifier: GPL-2.0
/*
 * A stand-in for Raspberry Pi's dtoverlay command, which Debian lacks. It applies real
 * overlays, with their parameters, through boards/overlay-loader.
 *
 *   dtoverlay [-d DIRECTORY] NAME [PARAMETER...] | -l | -r NAME|INDEX | -R
 *
 * With -F first it does as the firmware does: lcdN counts, and the overlay is not listed.
 */

#include <fcntl.h>
#include <limits.h>
#include <unistd.h>

#include "overlay.h"

#define LOADER	"/sys/kernel/debug/overlay-stack"
/* INDEX.dtbo is an overlay as the kernel got it, and INDEX its name and parameters. */
#define STATE	"/sys/kernel/config/device-tree/overlays"

static const char *state(int index, const char *suffix)
{
	char *path;

	if (asprintf(&path, STATE "/%d%s", index, suffix) < 0)
		err(1, NULL);

	return path;
}

static void write_bytes(const char *path, const void *bytes, size_t size)
{
	int fd = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0600);

	if (fd < 0 || write(fd, bytes, size) < 0 || close(fd))
		err(1, "%s", path);
}

static int count(void)
{
	int index = 0;

	while (!access(state(index, ""), F_OK))
		index++;

	return index;
}

static char *description(int index)
{
	char *text = calloc(BUFSIZ, 1);

	read_bytes(state(index, ""), text, BUFSIZ - 1);

	return text;
}

static void list(void)
{
	puts(count() ? "Overlays (in load order):" : "No overlays loaded");
	for (int i = 0; i < count(); i++)
		printf("%d:  %s\n", i, description(i));
}

static void add(const char *directory, char **words, bool as_firmware)
{
	char path[PATH_MAX], text[BUFSIZ], *end = text + sprintf(text, "%s ", *words);

	snprintf(path, sizeof(path), "%s/%s.dtbo", directory, *words);
	load_overlay(path);
	while (*++words) {
		char *value = *words, *name = strsep(&value, "=");

		set_parameter(name, value ?: "true");
		end += sprintf(end, " %s=%s", name, value ?: "true");
	}
	finish_overlay(as_firmware);
	write_bytes(LOADER, blob, fdt_totalsize(blob));
	if (as_firmware)
		return;

	write_bytes(state(count(), ".dtbo"), blob, fdt_totalsize(blob));
	write_bytes(state(count(), ""), text, end - text);
}

static int index_of(const char *which)
{
	for (int i = count() - 1; i >= 0; i--)
		if (!strcmp(which, strtok(description(i), " ")) ||
		    !strcmp(which, basename(state(i, ""))))
			return i;

	errx(1, "Overlay '%s' is not loaded", which);
}

/* All later ones come off as well, and go on again. */
static void take_off(int index)
{
	int last = count() - 1;

	for (int i = index; i <= last; i++)
		write_bytes(LOADER, "-", 1);
	for (int i = index; i < last; i++) {
		rename(state(i + 1, ""), state(i, ""));
		rename(state(i + 1, ".dtbo"), state(i, ".dtbo"));
		write_bytes(LOADER, blob, read_bytes(state(i, ".dtbo"), blob, sizeof(blob)));
	}
	unlink(state(last, ""));
}

/* The real one gives up unless this boot's prefix has a folder of overlays. */
static const char *usual_directory(void)
{
	static char path[PATH_MAX];
	char prefix[64] = "";

	if (!access("/proc/device-tree/chosen/os_prefix", F_OK))
		read_bytes("/proc/device-tree/chosen/os_prefix", prefix, sizeof(prefix) - 1);
	snprintf(path, sizeof(path), "/boot/firmware/%soverlays", prefix);
	if (access(path, F_OK))
		errx(1, "Failed to find overlays directory");

	return path;
}

int main(int argc, char **argv)
{
	const char *directory = NULL;
	int verb = 0, letter;

	while ((letter = getopt(argc, argv, "+d:lrRF")) != -1) {
		if (letter == 'd')
			directory = optarg;
		else
			verb = letter;
	}
	directory = directory ?: usual_directory();
	if (access(STATE, F_OK))
		errx(1, "configfs overlays folder not found - incompatible kernel");

	if (verb == 'l')
		list();
	else if (verb == 'R')
		while (count())
			take_off(count() - 1);
	else if (verb == '?' || optind == argc)
		errx(1, "give NAME [PARAMETER...], -l, -r NAME, -r INDEX or -R");
	else if (verb == 'r')
		take_off(index_of(argv[optind]));
	else
		add(directory, argv + optind, verb == 'F');

	return 0;
}
