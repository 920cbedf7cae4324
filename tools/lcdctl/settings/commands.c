// SPDX-License-Identifier: GPL-2.0
/* The commands set and restore. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "settings/settings.h"
#include "system/files.h"

#define NEW_FILE	"# Applied whenever the display appears. See 'man lcdctl'.\n"

/* Report an error of write_setting(), and return its exit status. @where starts the message. */
static enum exit_status report_failure(const struct display *display, const char *where,
				       const struct setting *setting, int error)
{
	const char *path = display_attribute_path(display, setting->name);

	if (error == EINVAL) {
		warnx("%s%s: give %s", where, setting->name, setting->expected);
		return STATUS_BAD_INPUT;
	}
	if (error == ENOENT) {
		warnx("%s%s: this display does not have that setting", where, setting->name);
		return STATUS_UNSUPPORTED;
	}

	errno = error;

	return warn_with_advice(path);
}

/* Returns no bytes if the file does not exist. */
static struct text read_settings_file(const char *path)
{
	/* Without O_NONBLOCK, a FIFO of this name would hang udev. */
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	struct text file = { NULL, 0 };

	if (fd < 0 && errno != ENOENT)
		err(errno == EACCES ? STATUS_NO_PERMISSION : STATUS_FAILED, "%s", path);
	if (fd >= 0) {
		file = read_text(fd, path);
		close(fd);
	}

	return file;
}

void run_restore(const struct request *request)
{
	struct display *display = display_open(request, O_RDONLY);
	const char *path = format(SETTINGS_PATH_FORMAT, display->name);
	struct text file = read_settings_file(path);
	enum exit_status status = STATUS_OK;
	struct settings_line line = { 0 };
	bool has_reported_outage = false;

	while (file.bytes && parse_next_line(&file, &line)) {
		int error;

		if (line.problem) {
			warnx("%s:%u: %s", path, line.number, line.problem);
			status = STATUS_BAD_INPUT;
			continue;
		}

		error = line.assignment.setting ? write_setting(display, &line.assignment) : 0;
		if (error && !(error == EIO && has_reported_outage))
			status = report_failure(display, format("%s:%u: ", path, line.number),
						line.assignment.setting, error);
		has_reported_outage |= error == EIO;
	}
	if (status)
		exit(status);
}

static void print_settings(const struct display *display)
{
	for (const struct setting *setting = settings; setting->name; setting++) {
		struct text value;

		if (!display_has_setting(display, setting))
			continue;

		value = read_setting(display, setting);
		printf("%s=", setting->name);
		print_value(stdout, &value, false);
		putchar('\n');
	}
}

/* Returns the number of assignments. If a setting is given twice, the last counts. */
static size_t parse_assignments(char **words, struct assignment **assignments)
{
	size_t count = 0;

	for (; *words; words++) {
		char *equals = strchr(*words, '=');
		const struct setting *setting;
		size_t i = 0;

		if (!equals)
			errx(STATUS_BAD_INPUT,
			     "'%s': give NAME=VALUE, and quote a value with spaces", *words);
		setting = find_setting(*words, equals - *words);
		if (!setting)
			errx(STATUS_BAD_INPUT,
			     "unknown setting '%.*s'; 'lcdctl set' lists the settings",
			     (int)(equals - *words), *words);

		while (i < count && (*assignments)[i].setting != setting)
			i++;
		if (i == count)
			*assignments = grow_array(*assignments, count++, sizeof(**assignments));
		(*assignments)[i].setting = setting;
		(*assignments)[i].value = (struct text){ equals + 1, strlen(equals + 1) };
	}

	return count;
}

/* Apply all of the assignments, or exit and leave the settings as they were. */
static void apply_assignments(struct display *display, const struct assignment *assignments,
			      size_t count)
{
	struct assignment before[count];

	display->continue_after_io_errors = true;
	for (size_t i = 0; i < count; i++) {
		const struct setting *setting = assignments[i].setting;
		int error = ENOENT;

		if (display_has_setting(display, setting)) {
			before[i] = (struct assignment){ setting, read_setting(display, setting) };
			error = write_setting(display, &assignments[i]);
		}
		/* After EIO, the driver still applies the value once the display is back. */
		if (error == EIO) {
			errno = error;
			display_check_io_result(display, display->path, false);
		} else if (error) {
			while (i--)
				write_setting(display, &before[i]);
			exit(report_failure(display, "", setting, error));
		}
	}
}

/* The lock lasts until we exit, so that two saves at once cannot lose each other's lines. */
static void lock_settings_directory(const char *path)
{
	int fd = -1;

	if (!mkdir(SETTINGS_DIRECTORY, 0755) || errno == EEXIST)
		fd = open(SETTINGS_DIRECTORY, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (fd < 0 && errno == EACCES)
		errx(STATUS_NO_PERMISSION, "cannot write %s; run this with sudo", path);
	if (fd < 0)
		err(STATUS_FAILED, "cannot write %s", path);

	/* If the kernel or the file system has no locks, save without one. */
	flock(fd, LOCK_EX);
}

static void save_assignments(const struct display *display, const struct assignment *assignments,
			     size_t count)
{
	struct rewrite rewrite = { .path = format(SETTINGS_PATH_FORMAT, display->name) };
	struct text file;

	lock_settings_directory(rewrite.path);
	file = read_settings_file(rewrite.path);
	if (!file.bytes)
		append_bytes(&file, NEW_FILE, strlen(NEW_FILE));
	if (strlen(file.bytes) != file.length)
		errx(STATUS_BAD_INPUT, "%s is unchanged: it has a zero byte; save it as UTF-8",
		     rewrite.path);

	rewrite.text = merge_settings(&file, assignments, count);
	if (strlen(rewrite.text) > MAX_TEXT_BYTES)
		refuse_long_text(rewrite.path);
	replace_files(&rewrite, 1);
}

void run_set(const struct request *request)
{
	struct assignment *assignments = NULL;
	size_t count = parse_assignments(request->operands, &assignments);
	struct display *display;

	if (request->save && !count)
		errx(STATUS_BAD_INPUT, "--save needs the settings to save, as NAME=VALUE");

	display = display_open(request, O_RDONLY);
	if (!count) {
		print_settings(display);
		return;
	}

	apply_assignments(display, assignments, count);
	if (request->save)
		save_assignments(display, assignments, count);
	display_exit_if_update_failed(display);
}
