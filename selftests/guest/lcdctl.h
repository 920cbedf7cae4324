/* SPDX-License-Identifier: GPL-2.0 */
/* Run /bin/lcdctl as a user would, and keep what it prints. */
#ifndef LCDCTL_H
#define LCDCTL_H

#include <err.h>
#include <stdarg.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "lib/test.h"

enum { DONE, FAILED, BAD_INPUT, NO_DISPLAY, NO_PERMISSION, UNSUPPORTED, WIRING_FAULT };

/* Standard output and error of the last run, together. */
static char said[4096];
static int said_fd;

#define ARGS(...)		list_words("lcdctl", __VA_ARGS__, NULL)
#define lcdctl(...)		run_with(BYTES(""), ARGS(__VA_ARGS__))
#define EXPECT_SAID(text)	EXPECT_STREQ("(as expected)", said_instead_of(text))

/* All that was said if the text is not in it, for the failure to show. */
static inline const char *said_instead_of(const char *text)
{
	return strstr(said, text) ? "(as expected)" : said;
}

static const char **list_words(const char *first, ...)
{
	static const char *words[16];
	va_list rest;

	words[0] = first;
	va_start(rest, first);
	for (int i = 1; words[i - 1]; i++)
		words[i] = va_arg(rest, const char *);
	va_end(rest);

	return words;
}

static pid_t start(int input, const char **args)
{
	pid_t pid;

	said_fd = memfd_create("said", MFD_CLOEXEC);
	pid = vfork();
	if (!pid) {
		dup2(input, STDIN_FILENO);
		dup2(said_fd, STDOUT_FILENO);
		dup2(said_fd, STDERR_FILENO);
		execv("/bin/lcdctl", (char **)args);
		_exit(127);
	}
	if (pid < 0)
		err(1, "vfork");

	return pid;
}

/* Its exit status, or minus the signal that ended it. */
static int finish(pid_t pid)
{
	ssize_t length;
	int status;

	if (waitpid(pid, &status, 0) < 0)
		err(1, "waitpid");
	length = pread(said_fd, said, sizeof(said) - 1, 0);
	said[length < 0 ? 0 : length] = '\0';
	close(said_fd);

	return WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
}

static int run_with(const char *input, size_t count, const char **args)
{
	int fd = memfd_create("input", MFD_CLOEXEC), status;

	if (pwrite(fd, input, count, 0) != count)
		err(1, "standard input");
	status = finish(start(fd, args));
	close(fd);

	return status;
}

#endif
