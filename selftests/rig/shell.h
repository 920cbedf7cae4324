/* SPDX-License-Identifier: GPL-2.0 */
/* Run shell commands as a user types them, and check their output. */
#ifndef SHELL_H
#define SHELL_H

#include <err.h>
#include <signal.h>
#include <sys/wait.h>

#include "rig/test.h"

/* The exit statuses of lcdctl. */
enum { DONE, FAILED, BAD_INPUT, NO_DISPLAY, NO_PERMISSION, UNSUPPORTED, WIRING_FAULT };

/* Standard output and error of the last shell(), together. */
static char last_output[16384];

/* These check whether the output contains @text. A failure prints the whole output. */
#define EXPECT_IN_OUTPUT(text)	\
	EXPECT_STREQ(text, strstr(last_output, text) ? (text) : last_output)
#define EXPECT_NOT_IN_OUTPUT(text)	\
	EXPECT_STREQ("", strstr(last_output, text) ? last_output : "")
#define EXPECT_STATUS(status, command)	\
	EXPECT_EQ(status, shell(command)) TH_LOG("%s", last_output)

/* Start a command in the background, in its own session, with /dev/null as its input. */
static inline pid_t start_command(const char *command)
{
	pid_t child = fork();

	if (!child) {
		setsid();
		dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
		execl("/bin/sh", "sh", "-c", command, NULL);
		_exit(127);
	}

	return child;
}

/* Returns the exit status, or minus the signal that ended the process. */
static inline int wait_for_exit(pid_t child)
{
	int status;

	if (waitpid(child, &status, 0) < 0)
		err(1, "waitpid");

	return WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
}

/* Stop a command, and every process that it has started. */
static inline int stop_command(pid_t child)
{
	killpg(child, SIGTERM);

	return wait_for_exit(child);
}

/* Run a command, collect its output in last_output[], and return its exit status. */
static inline int shell(const char *command)
{
	char *script;
	int status;

	if (asprintf(&script, "exec > /tmp/last-output 2>&1\n%s", command) < 0)
		err(1, "asprintf");
	status = wait_for_exit(start_command(script));
	free(script);
	snprintf(last_output, sizeof(last_output), "%s", read_file("/tmp/last-output"));

	return status;
}

/* Create or replace a file. A new file is executable, so that it can be a script. */
static inline void save_file(const char *path, const char *text)
{
	close(creat(path, 0755));
	if (write_file(path, O_TRUNC, text))
		err(1, "%s", path);
}

/* Wait up to ten seconds for the display to show @text, and return what it shows. */
static inline const char *shown_soon(struct display *display, const char *text)
{
	for (int i = 0; i < 200 && strcmp(text, shown(display)); i++)
		sleep_ms(50);

	return shown(display);
}

#define EXPECT_SHOWN_SOON(display, text)	EXPECT_STREQ(text, shown_soon(display, text))

#endif
