// SPDX-License-Identifier: GPL-2.0
/*
 * A replacement for Raspberry Pi's dtoverlay command, which Debian lacks. It applies real
 * overlays, with their parameters, through ../overlay-loader.
 *
 *   dtoverlay [-d DIRECTORY] NAME [PARAMETER...] | -l | -r NAME|INDEX | -R
 *
 * With -F it acts like the firmware: the lcdN parameters work, and -l omits the overlay.
 */

#include <fcntl.h>
#include <limits.h>
#include <sys/stat.h>
#include <unistd.h>

#include "overlay.h"

#define LOADER_FILE	"/sys/kernel/debug/overlay-stack"
/* Holds two files for each overlay: INDEX.dtbo as it was applied, and INDEX with its arguments. */
#define STATE_DIR	"/tmp/.dtoverlays"
/* main() changes to this directory. It has a folder INDEX per overlay, even without STATE_DIR. */
#define CONFIGFS_DIR	"/sys/kernel/config/device-tree/overlays"

static const char *state_path(int index, const char *suffix)
{
	char *path;

	if (asprintf(&path, STATE_DIR "/%d%s", index, suffix) < 0)
		err(1, NULL);

	return path;
}

static const char *format_index(int index)
{
	return basename(state_path(index, ""));
}

static void write_bytes(const char *path, const void *bytes, size_t size)
{
	int fd = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0600);

	if (fd < 0 || write(fd, bytes, size) < 0 || close(fd))
		err(1, "%s", path);
}

static int count_overlays(void)
{
	int index = 0;

	while (!access(state_path(index, ""), F_OK))
		index++;

	return index;
}

/* Returns an applied overlay's name and parameters, as -l prints them. */
static char *read_description(int index)
{
	char *text = calloc(BUFSIZ, 1);

	read_bytes(state_path(index, ""), text, BUFSIZ - 1);

	return text;
}

static void list_overlays(void)
{
	puts(count_overlays() ? "Overlays (in load order):" : "No overlays loaded");
	for (int i = 0; i < count_overlays(); i++)
		printf("%d:  %s\n", i, read_description(i));
}

/* @words is the overlay's name, followed by its parameters and NULL. */
static void apply_overlay(const char *directory, char **words, bool as_firmware)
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
	if (!as_firmware && !access(format_index(count_overlays()), F_OK))
		errx(1, "Overlay '%d_%s' is already loaded", count_overlays(), strtok(text, " "));
	write_bytes(LOADER_FILE, blob, fdt_totalsize(blob));
	if (as_firmware)
		return;

	mkdir(format_index(count_overlays()), 0755);
	write_bytes(state_path(count_overlays(), ".dtbo"), blob, fdt_totalsize(blob));
	write_bytes(state_path(count_overlays(), ""), text, end - text);
}

static int find_overlay_index(const char *name_or_index)
{
	for (int i = count_overlays() - 1; i >= 0; i--)
		if (!strcmp(name_or_index, strtok(read_description(i), " ")) ||
		    !strcmp(name_or_index, format_index(i)))
			return i;

	errx(1, "Overlay '%s' is not loaded", name_or_index);
}

/* Remove an overlay. Like the real command, remove all later overlays too and reapply them. */
static void remove_overlay(int index)
{
	int last = count_overlays() - 1;

	for (int i = index; i <= last; i++)
		write_bytes(LOADER_FILE, "-", 1);
	for (int i = index; i < last; i++) {
		rename(state_path(i + 1, ""), state_path(i, ""));
		rename(state_path(i + 1, ".dtbo"), state_path(i, ".dtbo"));
		write_bytes(LOADER_FILE, blob,
			    read_bytes(state_path(i, ".dtbo"), blob, sizeof(blob)));
	}
	unlink(state_path(last, ""));
	rmdir(format_index(last));
}

/* Returns the overlays folder under os_prefix. Like the real command, fail if it is missing. */
static const char *default_directory(void)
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
	int action = 0, option;

	while ((option = getopt(argc, argv, "+d:lrRF")) != -1) {
		if (option == 'd')
			directory = optarg;
		else
			action = option;
	}
	directory = directory ?: default_directory();
	if (chdir(CONFIGFS_DIR))
		errx(1, "configfs overlays folder not found - incompatible kernel");
	mkdir(STATE_DIR, 0755);

	if (action == 'l')
		list_overlays();
	else if (action == 'R')
		while (count_overlays())
			remove_overlay(count_overlays() - 1);
	else if (action == '?' || optind == argc)
		errx(1, "give NAME [PARAMETER...], -l, -r NAME, -r INDEX or -R");
	else if (action == 'r')
		remove_overlay(find_overlay_index(argv[optind]));
	else
		apply_overlay(directory, argv + optind, action == 'F');

	return 0;
}
