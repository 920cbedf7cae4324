// SPDX-License-Identifier: GPL-2.0
/* Helpers for strings, small files and running other programs. */

#include <arpa/inet.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <spawn.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/sysinfo.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "system/files.h"

/* The limit is large enough for modules.dep, but stops an endless file such as /dev/zero. */
#define MAX_FILE_SIZE		(4 << 20)
/*
 * The suffixes of a backup and of drafts. A draft is a temporary file that is renamed into place
 * once it has been written in full.
 */
#define BACKUP_SUFFIX		".lcdctl-backup"
#define DRAFT_SUFFIX		".lcdctl-new"
#define BACKUP_DRAFT_SUFFIX	BACKUP_SUFFIX "-new"

/* Returns a newly allocated string, formatted as by printf(). */
char *format(const char *pattern, ...)
{
	va_list values;
	char *text;

	va_start(values, pattern);
	if (vasprintf(&text, pattern, values) < 0)
		err(STATUS_FAILED, NULL);
	va_end(values);

	return text;
}

/* Appends formatted text to *@text, which must be NULL or a string from malloc(). */
void append_text(char **text, const char *pattern, ...)
{
	size_t length = *text ? strlen(*text) : 0;
	va_list values;
	char *tail;

	va_start(values, pattern);
	if (vasprintf(&tail, pattern, values) < 0)
		err(STATUS_FAILED, NULL);
	va_end(values);

	*text = grow_array(*text, length + strlen(tail), 1);
	strcpy(*text + length, tail);
	free(tail);
}

bool starts_with(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

/* Resizes @array, which may be NULL, to hold @count + 1 elements of @size bytes each. */
void *grow_array(void *array, size_t count, size_t size)
{
	array = reallocarray(array, count + 1, size);
	if (!array)
		err(STATUS_FAILED, NULL);

	return array;
}

bool exists(const char *path)
{
	return !access(path, F_OK);
}

/*
 * Returns a file's contents with a NUL appended, or NULL with errno set. The file's size is
 * stored in *@length unless @length is NULL.
 */
char *read_whole_file(const char *path, size_t *length)
{
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char *bytes = NULL;
	size_t count = 0;
	ssize_t read_size;

	if (fd < 0)
		return NULL;

	do {
		bytes = grow_array(bytes, count + BUFSIZ, 1);
		read_size = read(fd, bytes + count, BUFSIZ);
		count += read_size;
	} while (read_size > 0 && count <= MAX_FILE_SIZE);
	if (read_size > 0)
		errno = EFBIG;
	close(fd);
	if (read_size) {
		free(bytes);
		return NULL;
	}

	bytes[count] = '\0';
	if (length)
		*length = count;

	return grow_array(bytes, count, 1);
}

/* Returns the first line of a file, or "" if the file cannot be read. */
char *read_first_line(const char *path)
{
	char *text = read_whole_file(path, NULL);

	return format("%.*s", text ? (int)strcspn(text, "\n") : 0, text ? text : "");
}

/* Returns one 32-bit cell of a device tree property, or -1 if there is no such cell. */
long read_tree_cell(const char *path, size_t index)
{
	size_t length;
	const uint32_t *cells = (void *)read_whole_file(path, &length);

	return cells && index < length / sizeof(*cells) ? (long)ntohl(cells[index]) : -1;
}

/* Returns the paths that match a shell pattern, followed by NULL. */
char **find_paths(const char *pattern)
{
	static char *no_paths;
	glob_t matches;

	return glob(pattern, GLOB_BRACE, NULL, &matches) ? &no_paths : matches.gl_pathv;
}

/* Returns the base name of the file that a symbolic link points to, or NULL. */
char *link_target_name(const char *path)
{
	char *target = realpath(path, NULL);

	return target ? strrchr(target, '/') + 1 : NULL;
}

/* Writes @text to a file in sysfs, and returns true if the write succeeded. */
bool write_attribute(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY | O_CLOEXEC);
	bool succeeded = fd >= 0 && write(fd, text, strlen(text)) >= 0;

	if (fd >= 0)
		close(fd);

	return succeeded;
}

bool is_raspberry_pi(void)
{
	return starts_with(read_first_line(DEVICE_TREE "/model"), "Raspberry Pi");
}

bool changed_since_boot(const char *path)
{
	struct sysinfo system;
	struct stat file;

	return !sysinfo(&system) && !stat(path, &file) &&
	       file.st_mtime > time(NULL) - system.uptime;
}

/*
 * Returns the file's path with @suffix added. Symbolic links are resolved first, so that a link
 * is not replaced by a plain file.
 */
static const char *suffixed_path(const struct rewrite *file, const char *suffix)
{
	return format("%s%s", realpath(file->path, NULL) ?: file->path, suffix);
}

static bool write_draft(const struct rewrite *file, const char *suffix, const char *text)
{
	struct stat old_stat;
	int fd = open(suffixed_path(file, suffix),
		      O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW | O_CLOEXEC,
		      stat(file->path, &old_stat) ? 0644 : old_stat.st_mode & 0777);

	return fd >= 0 && dprintf(fd, "%s", text) >= 0 && !fsync(fd) && !close(fd);
}

static bool write_drafts(const struct rewrite *file)
{
	return write_draft(file, DRAFT_SUFFIX, file->text) &&
	       (!file->old_text || write_draft(file, BACKUP_DRAFT_SUFFIX, file->old_text));
}

static bool rename_drafts(const struct rewrite *file)
{
	if (file->old_text &&
	    rename(suffixed_path(file, BACKUP_DRAFT_SUFFIX), suffixed_path(file, BACKUP_SUFFIX)))
		return false;
	if (rename(suffixed_path(file, DRAFT_SUFFIX), suffixed_path(file, "")))
		return false;

	if (file->old_text)
		printf("Saved in %s.\nA copy of the old file is in %s.\n", file->path,
		       suffixed_path(file, BACKUP_SUFFIX));
	else
		printf("Saved in %s.\n", file->path);

	return true;
}

/*
 * Replaces the contents of the files and makes a backup of each. On failure, prints advice and
 * exits. Every draft is written in full before any is renamed, so a full disk changes nothing.
 */
void replace_files(const struct rewrite *files, size_t count)
{
	size_t draft_count = 0, rename_count = 0;
	int error;

	umask(0);
	while (draft_count < count && write_drafts(&files[draft_count]))
		draft_count++;
	while (draft_count == count && rename_count < count && rename_drafts(&files[rename_count]))
		rename_count++;
	if (rename_count == count) {
		/* Flush to disk now, because the user may unplug the Pi straight afterwards. */
		sync();
		return;
	}

	error = errno;
	fflush(stdout);
	for (size_t i = rename_count; i < count; i++) {
		unlink(suffixed_path(&files[i], DRAFT_SUFFIX));
		unlink(suffixed_path(&files[i], BACKUP_DRAFT_SUFFIX));
		warnx("%s is unchanged: %s", files[i].path, strerror(error));
	}
	if (error == EACCES || error == EPERM)
		errx(STATUS_NO_PERMISSION, "run this with sudo");
	if (error == EROFS)
		warnx("make its partition writable (mount -o remount,rw), and run this again");
	if (error == ENOSPC)
		warnx("its partition is full; free some space, and run this again");
	exit(STATUS_FAILED);
}

/* Runs a program, and returns true if it succeeded. *@output receives its stdout and stderr. */
bool run_program(const char *const *argv, char **output)
{
	int fd = memfd_create("output", MFD_CLOEXEC), status = -1;
	posix_spawn_file_actions_t actions;
	pid_t child;
	char *end;

	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
	posix_spawn_file_actions_adddup2(&actions, fd, STDOUT_FILENO);
	posix_spawn_file_actions_adddup2(&actions, fd, STDERR_FILENO);
	if (!posix_spawnp(&child, *argv, &actions, NULL, (char **)argv, environ))
		waitpid(child, &status, 0);

	*output = read_whole_file(format("/proc/self/fd/%d", fd), NULL) ?: format("%s", "");
	close(fd);
	end = strrchr(*output, '\n');
	if (end && !end[1])
		*end = '\0';

	return !status;
}

bool run_quietly(const char *program, const char *argument)
{
	char *output;

	return run_program((const char *[]){ program, argument, NULL }, &output);
}
