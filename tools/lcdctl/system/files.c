// SPDX-License-Identifier: GPL-2.0
/* Small files, strings and helper programs. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <spawn.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "system/files.h"

/* Ample for a list of a kernel's modules; stops a wrong file, such as /dev/zero. */
#define LONGEST_FILE	(4 << 20)
#define BACKUP_SUFFIX	".lcdctl-backup"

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

bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

/* Make room for an element after the first @count. */
void *grow(void *array, size_t count, size_t size)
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

/* The bytes and a NUL, or NULL with errno set. @length may be NULL. */
char *read_whole(const char *path, size_t *length)
{
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char *bytes = NULL;
	size_t count = 0;
	ssize_t got;

	if (fd < 0)
		return NULL;

	do {
		bytes = grow(bytes, count + BUFSIZ, 1);
		got = read(fd, bytes + count, BUFSIZ);
		count += got;
	} while (got > 0 && count <= LONGEST_FILE);
	if (got > 0)
		errno = EFBIG;
	close(fd);
	if (got)
		return NULL;

	bytes[count] = '\0';
	if (length)
		*length = count;

	return grow(bytes, count, 1);
}

/* The first line of an attribute or a property, or "". */
char *read_line(const char *path)
{
	char *text = read_whole(path, NULL);

	return format("%.*s", text ? (int)strcspn(text, "\n") : 0, text ? text : "");
}

/* Ends with NULL. */
char **find_paths(const char *pattern)
{
	static char *none;
	glob_t found;

	return glob(pattern, 0, NULL, &found) ? &none : found.gl_pathv;
}

/* The last part of where a link leads, or NULL. */
char *link_name(const char *path)
{
	char *target = realpath(path, NULL);

	return target ? strrchr(target, '/') + 1 : NULL;
}

bool write_attribute(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY | O_CLOEXEC);
	bool written = fd >= 0 && write(fd, text, strlen(text)) >= 0;

	if (fd >= 0)
		close(fd);

	return written;
}

static bool write_draft(const char *draft, const char *text, mode_t mode)
{
	int fd = open(draft, O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW | O_CLOEXEC, mode);

	return fd >= 0 && dprintf(fd, "%s", text) >= 0 && !fsync(fd) && !close(fd);
}

/*
 * Both files are whole on the disk before either takes its name, so a failure leaves
 * everything as it was. @backup_text may be NULL.
 */
void replace_file(const char *path, const char *text, const char *backup_text)
{
	const char *real = realpath(path, NULL) ?: path;
	const char *backup = format("%s" BACKUP_SUFFIX, real);
	const char *draft = format("%s.lcdctl-new", real), *backup_draft = format("%s-new", backup);
	struct stat old;
	mode_t mode = stat(real, &old) ? 0644 : old.st_mode & 0777;
	int error;

	umask(0);
	if (write_draft(draft, text, mode) &&
	    (!backup_text ||
	     (write_draft(backup_draft, backup_text, mode) && !rename(backup_draft, backup))) &&
	    !rename(draft, real)) {
		/* The next step may well be to pull the plug. */
		sync();
		if (backup_text)
			printf("The old file is kept as %s.\n", backup);
		return;
	}

	error = errno;
	unlink(draft);
	unlink(backup_draft);
	fflush(stdout);
	warnx("%s is unchanged: %s", path, strerror(error));
	if (error == EACCES || error == EPERM)
		errx(STATUS_NO_PERMISSION, "run this with sudo");
	if (error == EROFS)
		warnx("make its partition writable (mount -o remount,rw), and run this again");
	if (error == ENOSPC)
		warnx("its partition is full; free some room, and run this again");
	exit(STATUS_FAILED);
}

/* Whether the program is installed, and succeeds. */
bool run_quietly(const char *program, const char *argument)
{
	char *words[3] = { (char *)program, (char *)argument };
	posix_spawn_file_actions_t actions;
	int status;
	pid_t child;

	posix_spawn_file_actions_init(&actions);
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		posix_spawn_file_actions_addopen(&actions, fd, "/dev/null", O_RDWR, 0);

	return !posix_spawnp(&child, program, &actions, NULL, words, environ) &&
	       waitpid(child, &status, 0) == child && !status;
}
