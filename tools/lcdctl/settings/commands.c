// SPDX-License-Identifier: GPL-2.0
/* The "set" and "restore" commands. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "settings/settings.h"
#include "system/files.h"

#define NEW_FILE_HEADER	"# Applied whenever the display appears. See 'man lcdctl'.\n"

/* Print @error, a result of write_setting(), after @prefix. Returns the matching exit status. */
static enum exit_status report_failure(const struct display *display, const char *prefix,
				       const struct setting *setting, int error)
{
	const char *path = display_attribute_path(display, setting->name);

	if (error == EINVAL) {
		warnx("%s%s: give %s", prefix, setting->name, setting->valid_values);
		return STATUS_BAD_INPUT;
	}
	if (error == ENOENT) {
		warnx("%s%s: this display does not have that setting", prefix, setting->name);
		return STATUS_UNSUPPORTED;
	}

	errno = error;

	return warn_with_advice(path);
}

/* Returns the file's contents, with .bytes set to NULL if the file does not exist. */
static struct text read_settings_file(const char *path)
{
	/* Without O_NONBLOCK, a FIFO at @path would hang udev, which runs "lcdctl restore". */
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
	bool has_reported_eio = false;

	while (file.bytes && parse_next_line(&file, &line)) {
		int error;

		if (line.problem) {
			warnx("%s:%u: %s", path, line.number, line.problem);
			status = STATUS_BAD_INPUT;
			continue;
		}

		error = line.assignment.setting ? write_setting(display, &line.assignment) : 0;
		if (error && !(error == EIO && has_reported_eio))
			status = report_failure(display, format("%s:%u: ", path, line.number),
						line.assignment.setting, error);
		has_reported_eio |= error == EIO;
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

/*
 * Parse NAME=VALUE words, and return how many settings they name. If a setting is named twice, the
 * later value wins.
 */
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
	struct assignment old_values[count];

	display->continue_after_io_errors = true;
	for (size_t i = 0; i < count; i++) {
		const struct setting *setting = assignments[i].setting;
		int error = ENOENT;

		if (display_has_setting(display, setting)) {
			old_values[i].setting = setting;
			old_values[i].value = read_setting(display, setting);
			error = write_setting(display, &assignments[i]);
		}
		/* EIO is only a warning: the driver applies the value once the display answers. */
		if (error == EIO) {
			errno = error;
			display_check_io_result(display, display->path, false);
		} else if (error) {
			while (i--)
				write_setting(display, &old_values[i]);
			exit(report_failure(display, "", setting, error));
		}
	}
}

/*
 * Create the directory if necessary, and lock it until lcdctl exits, so that two saves at the
 * same time cannot lose each other's lines. @path is only for messages.
 */
static void lock_settings_directory(const char *path)
{
	int fd = -1;

	/* Ignore a strict umask, so that users other than root can read the settings. */
	umask(022);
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
	struct stat file_status;
	struct text file;

	lock_settings_directory(rewrite.path);
	/* Refuse a link to a device such as /dev/null, or saving would replace that device. */
	if (!stat(rewrite.path, &file_status) && !S_ISREG(file_status.st_mode))
		errx(STATUS_FAILED, "%s is not a plain file; remove it, and run this again",
		     rewrite.path);

	file = read_settings_file(rewrite.path);
	if (!file.bytes)
		append_bytes(&file, NEW_FILE_HEADER, strlen(NEW_FILE_HEADER));
	if (strlen(file.bytes) != file.length)
		errx(STATUS_BAD_INPUT, "%s is unchanged: it has a zero byte; save it as UTF-8",
		     rewrite.path);

	rewrite.text = merge_settings(&file, assignments, count);
	if (strlen(rewrite.text) > MAX_TEXT_BYTES)
		exit_text_too_long(rewrite.path);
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
