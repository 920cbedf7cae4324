/* SPDX-License-Identifier: GPL-2.0 */
/* Run /bin/lcdctl as a user would, and capture what it prints. */
#ifndef LCDCTL_H
#define LCDCTL_H

#include <err.h>
#include <stdarg.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "rig/test.h"

/* lcdctl's exit statuses. */
enum { DONE, FAILED, BAD_INPUT, NO_DISPLAY, NO_PERMISSION, UNSUPPORTED, WIRING_FAULT };

/* What lcdctl printed in its last run, on standard output and standard error together. */
static char last_output[4096];
static int output_fd;
/* If set, the child process calls this before it runs lcdctl. */
static void (*before_lcdctl)(void);

#define ARGS(...)		make_argv("lcdctl", __VA_ARGS__, NULL)
#define lcdctl(...)		run_with_input(BYTES(""), ARGS(__VA_ARGS__))
#define EXPECT_IN_OUTPUT(text)	EXPECT_STREQ("(as expected)", output_unless_it_contains(text))

#define EXPECT_REFUSED(status, message, ...) do {	\
	EXPECT_EQ(status, lcdctl(__VA_ARGS__));		\
	EXPECT_IN_OUTPUT(message);			\
} while (0)

#define EXPECT_PRINTS(text, ...) do {			\
	EXPECT_OK(lcdctl(__VA_ARGS__));			\
	EXPECT_STREQ(text, last_output);		\
} while (0)

/* If the output lacks @text, return the output, so that the failed assertion prints it. */
static inline const char *output_unless_it_contains(const char *text)
{
	return strstr(last_output, text) ? "(as expected)" : last_output;
}

static const char **make_argv(const char *first, ...)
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

static pid_t start_lcdctl(int input, const char **args)
{
	pid_t pid;

	output_fd = memfd_create("output", MFD_CLOEXEC);
	pid = fork();
	if (!pid) {
		dup2(input, STDIN_FILENO);
		dup2(output_fd, STDOUT_FILENO);
		dup2(output_fd, STDERR_FILENO);
		if (before_lcdctl)
			before_lcdctl();
		execv("/bin/lcdctl", (char **)args);
		_exit(127);
	}
	if (pid < 0)
		err(1, "fork");

	return pid;
}

/* Wait for lcdctl and set last_output. Returns its exit status, or minus the signal's number. */
static int wait_for_exit(pid_t pid)
{
	ssize_t length;
	int status;

	if (waitpid(pid, &status, 0) < 0)
		err(1, "waitpid");
	length = pread(output_fd, last_output, sizeof(last_output) - 1, 0);
	last_output[length < 0 ? 0 : length] = '\0';
	close(output_fd);

	return WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
}

static int make_input(const char *bytes, size_t count)
{
	int fd = memfd_create("input", MFD_CLOEXEC);

	if (pwrite(fd, bytes, count, 0) != count)
		err(1, "standard input");

	return fd;
}

static int run_with_input(const char *input, size_t count, const char **args)
{
	int fd = make_input(input, count), status;

	status = wait_for_exit(start_lcdctl(fd, args));
	close(fd);

	return status;
}

#endif
