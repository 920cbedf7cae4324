// SPDX-License-Identifier: GPL-2.0
/* run: the device is no tty, so give a command a pseudo-terminal of the display's size. */

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include "display/display.h"
#include "text/text.h"

/* As the shell has them. */
#define STATUS_CANNOT_RUN	126
#define STATUS_NOT_FOUND	127
/* More than a terminal holds. What comes after that is from a process left behind. */
#define MAX_FINAL_OUTPUT		(128 << 10)

struct session {
	struct display *display;
	int master;
	pid_t child;
	/* Where keys come from, or -1, and those that the terminal has had no room for. */
	int keyboard;
	char keys[256];
	size_t key_count;
};

static struct termios users_terminal;
static bool users_terminal_is_raw;

static void restore_users_terminal(void)
{
	if (users_terminal_is_raw)
		tcsetattr(STDIN_FILENO, TCSANOW, &users_terminal);
}

/* Raw, so that Ctrl-C and line editing are the business of the command's own terminal. */
static int take_keyboard(void)
{
	pid_t foreground = tcgetpgrp(STDIN_FILENO);
	struct termios raw;
	struct stat input;

	/* A service has /dev/null, whose end a program would take for a key. */
	if (tcgetattr(STDIN_FILENO, &users_terminal))
		return fstat(STDIN_FILENO, &input) || S_ISCHR(input.st_mode) ? -1 : STDIN_FILENO;
	/* In the background, touching the terminal would stop us. */
	if (foreground > 0 && foreground != getpgrp())
		return -1;

	raw = users_terminal;
	cfmakeraw(&raw);
	raw.c_oflag = users_terminal.c_oflag;
	atexit(restore_users_terminal);
	users_terminal_is_raw = !tcsetattr(STDIN_FILENO, TCSANOW, &raw);

	return STDIN_FILENO;
}

/* The slave stays open here, so that the master never sees a hang-up. */
static int open_terminal(const struct textlcd_info *info)
{
	struct winsize size = { .ws_row = info->rows, .ws_col = info->columns };
	int master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	struct termios modes;

	if (master < 0 || unlockpt(master) ||
	    open(ptsname(master), O_RDWR | O_NOCTTY | O_CLOEXEC) < 0 ||
	    ioctl(master, TIOCSWINSZ, &size) || tcgetattr(master, &modes))
		err(STATUS_FAILED, "cannot make a terminal; is /dev/pts mounted?");

	/* The driver's newline already returns to the first column. */
	modes.c_oflag &= ~ONLCR;
	modes.c_iflag |= IUTF8;
	if (!isatty(STDIN_FILENO))
		modes.c_lflag &= ~ECHO;
	tcsetattr(master, TCSANOW, &modes);

	return master;
}

static int catch_signals(sigset_t *before)
{
	static const int numbers[] = {
		SIGCHLD, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2,
	};
	sigset_t caught;
	int fd;

	sigemptyset(&caught);
	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++)
		sigaddset(&caught, numbers[i]);
	/* If our parent ignored it, there would be no status to wait for. */
	signal(SIGCHLD, SIG_DFL);
	sigprocmask(SIG_BLOCK, &caught, before);
	fd = signalfd(-1, &caught, SFD_CLOEXEC);
	if (fd < 0)
		err(STATUS_FAILED, "signalfd");

	return fd;
}

/* In a session of its own, whose controlling terminal is the first that it opens. */
static pid_t spawn_command(char **words, int master, const sigset_t *mask)
{
	posix_spawn_file_actions_t actions;
	posix_spawnattr_t attributes;
	pid_t child;

	setenv("TERM", "textlcd", 1);
	/* Programs believe these rather than the terminal. */
	unsetenv("LINES");
	unsetenv("COLUMNS");

	posix_spawnattr_init(&attributes);
	posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGMASK);
	posix_spawnattr_setsigmask(&attributes, mask);
	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, ptsname(master), O_RDWR, 0);
	posix_spawn_file_actions_adddup2(&actions, STDIN_FILENO, STDOUT_FILENO);
	posix_spawn_file_actions_adddup2(&actions, STDIN_FILENO, STDERR_FILENO);

	errno = posix_spawnp(&child, words[0], &actions, &attributes, words, environ);
	if (errno)
		err(errno == ENOENT ? STATUS_NOT_FOUND : STATUS_CANNOT_RUN, "%s", words[0]);

	return child;
}

static size_t show_output(struct session *session)
{
	char bytes[ATOMIC_WRITE];
	ssize_t got = read(session->master, bytes, sizeof(bytes));

	if (got <= 0)
		return 0;

	display_write(session->display, bytes, got);

	return got;
}

static void read_keys(struct session *session)
{
	ssize_t got = read(session->keyboard, session->keys, sizeof(session->keys));
	struct termios modes;

	if (got > 0) {
		session->key_count = got;
		return;
	}
	if (got < 0 && errno == EAGAIN)
		return;

	/* The first may only end an unfinished line. */
	session->keyboard = -1;
	if (!tcgetattr(session->master, &modes) && modes.c_lflag & ICANON) {
		session->key_count = 2;
		memset(session->keys, modes.c_cc[VEOF], session->key_count);
	}
}

static void send_keys(struct session *session)
{
	ssize_t sent = write(session->master, session->keys, session->key_count);

	if (sent > 0) {
		session->key_count -= sent;
		memmove(session->keys, session->keys + sent, session->key_count);
	}
}

/* Returns whether the command has ended. */
static bool forward_signal(const struct session *session, int signals, int *status)
{
	struct signalfd_siginfo caught;

	if (read(signals, &caught, sizeof(caught)) == sizeof(caught) && caught.ssi_signo != SIGCHLD)
		killpg(session->child, caught.ssi_signo);

	return waitpid(session->child, status, WNOHANG) == session->child;
}

/* Returns the command's wait status. */
static int relay_until_exit(struct session *session, int signals)
{
	size_t shown, drained = 0;
	bool ended = false;
	int status;

	while (!ended) {
		struct pollfd watched[] = {
			{ signals, POLLIN, 0 },
			{ session->master, POLLIN | (session->key_count ? POLLOUT : 0), 0 },
			{ session->key_count ? -1 : session->keyboard, POLLIN, 0 },
		};

		if (poll(watched, ARRAY_SIZE(watched), -1) < 0 && errno != EINTR)
			err(STATUS_FAILED, "poll");
		if (watched[1].revents & POLLIN)
			show_output(session);
		if (watched[1].revents & POLLOUT)
			send_keys(session);
		if (watched[2].revents)
			read_keys(session);
		ended = watched[0].revents && forward_signal(session, signals, &status);
	}
	while (drained < MAX_FINAL_OUTPUT && (shown = show_output(session)))
		drained += shown;

	return status;
}

/* A shell stops its loop only if the command died of the signal. */
static void die_of_signal(int number)
{
	sigset_t set;

	restore_users_terminal();
	setrlimit(RLIMIT_CORE, &(struct rlimit){ 0, 0 });
	signal(number, SIG_DFL);
	sigemptyset(&set);
	sigaddset(&set, number);
	sigprocmask(SIG_UNBLOCK, &set, NULL);
	raise(number);
}

void run_run(const struct request *request)
{
	struct session session = { .display = display_open(request, O_WRONLY) };
	struct textlcd_mode before;
	int signals, status;
	sigset_t mask;

	session.master = open_terminal(&session.display->info);
	signals = catch_signals(&mask);
	session.child = spawn_command(request->operands, session.master, &mask);
	session.keyboard = take_keyboard();

	display_ioctl(session.display, TEXTLCD_GET_MODE, &before);
	display_reset_screen(session.display);
	status = relay_until_exit(&session, signals);
	/* curses leaves a cursor in view, for a prompt that will not come. */
	display_ioctl(session.display, TEXTLCD_SET_MODE, &before);

	if (WIFSIGNALED(status))
		die_of_signal(WTERMSIG(status));
	exit(WIFEXITED(status) ? WEXITSTATUS(status) : STATUS_FAILED);
}
