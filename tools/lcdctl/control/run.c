// SPDX-License-Identifier: GPL-2.0
/* The command run. A display is not a tty, so the program gets a pseudo-terminal of its size. */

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

/* The same exit codes as in the shell. */
#define STATUS_CANNOT_RUN	126
#define STATUS_NOT_FOUND	127
/* More than a terminal can buffer. Any later output is from a process that was left running. */
#define MAX_FINAL_OUTPUT	(128 << 10)

struct session {
	struct display *display;
	/* The two ends of the program's terminal. */
	int master;
	int slave;
	pid_t child;
	/* The descriptor that keys come from, or -1. */
	int keyboard;
	/* The keys for which the program's terminal has had no room yet. */
	struct text keys;
	char last_key;
};

static struct termios users_terminal;
static bool users_terminal_is_raw;

static void restore_users_terminal(void)
{
	if (users_terminal_is_raw)
		tcsetattr(STDIN_FILENO, TCSANOW, &users_terminal);
}

/*
 * Returns the descriptor to read keys from, or -1. A terminal is made raw, so that Ctrl-C and
 * line editing act on the program's terminal instead.
 */
static int take_keyboard(void)
{
	pid_t foreground = tcgetpgrp(STDIN_FILENO);
	struct termios raw;
	struct stat input;

	/* A service's input is /dev/null. Passing its end on would look like a key press. */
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

/* We keep the slave open too, so that the master never sees a hang-up. */
static void open_terminal(struct session *session)
{
	const struct textlcd_info *info = &session->display->info;
	struct winsize size = { .ws_row = info->rows, .ws_col = info->columns };
	int master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	struct termios modes;

	session->master = master;
	session->slave = master < 0 || unlockpt(master) ? -1 :
			 open(ptsname(master), O_RDWR | O_NOCTTY | O_CLOEXEC);
	if (session->slave < 0 || ioctl(master, TIOCSWINSZ, &size) || tcgetattr(master, &modes))
		err(STATUS_FAILED, "cannot make a terminal; is /dev/pts mounted?");

	/* The driver's newline already returns to the first column. */
	modes.c_oflag &= ~ONLCR;
	modes.c_iflag |= IUTF8;
	if (!isatty(STDIN_FILENO))
		modes.c_lflag &= ~ECHO;
	tcsetattr(master, TCSANOW, &modes);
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
	/* If SIGCHLD stayed ignored, as our parent may have left it, we would get no status. */
	signal(SIGCHLD, SIG_DFL);
	sigprocmask(SIG_BLOCK, &caught, before);
	fd = signalfd(-1, &caught, SFD_CLOEXEC);
	if (fd < 0)
		err(STATUS_FAILED, "signalfd");

	return fd;
}

/* The child leads a new session, so the terminal that it opens becomes its controlling one. */
static pid_t spawn_command(char **words, int master, const sigset_t *mask)
{
	posix_spawn_file_actions_t actions;
	posix_spawnattr_t attributes;
	pid_t child;

	setenv("TERM", "textlcd", 1);
	/* Programs would prefer these to the terminal's size. */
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

/* A stopped program would not act on a signal until something else continued it. */
static void continue_program(const struct session *session)
{
	pid_t foreground = tcgetpgrp(session->master);

	killpg(session->child, SIGCONT);
	if (foreground > 0)
		killpg(foreground, SIGCONT);
}

/* The signal that a key stands for on the program's terminal, or 0. */
static int signal_for_key(const struct termios *modes, cc_t key, cc_t last_key)
{
	bool is_quoted = modes->c_lflag & ICANON && modes->c_lflag & IEXTEN &&
			 last_key == modes->c_cc[VLNEXT];

	if (!users_terminal_is_raw || !(modes->c_lflag & ISIG) || is_quoted ||
	    key == _POSIX_VDISABLE)
		return 0;

	return key == modes->c_cc[VINTR] ? SIGINT : key == modes->c_cc[VQUIT] ? SIGQUIT : 0;
}

/* Ctrl-C must not wait behind keys that the program does not read, so its signal is sent here. */
static void queue_key(struct session *session, const struct termios *modes, char key)
{
	int number = signal_for_key(modes, key, session->last_key);

	session->last_key = key;
	if (!number) {
		append_bytes(&session->keys, &key, 1);
		return;
	}

	if (!(modes->c_lflag & NOFLSH)) {
		session->keys.length = 0;
		tcflush(session->slave, TCIFLUSH);
	}
	ioctl(session->master, TIOCSIG, number);
	continue_program(session);
}

static void read_keys(struct session *session)
{
	char keys[ATOMIC_WRITE];
	ssize_t got = read(session->keyboard, keys, sizeof(keys));
	struct termios modes = { 0 };

	if (got < 0 && errno == EAGAIN)
		return;

	tcgetattr(session->master, &modes);
	for (ssize_t i = 0; i < got; i++)
		queue_key(session, &modes, keys[i]);
	if (got > 0)
		return;

	/* Send end-of-file twice, since the first may only end an unfinished line. */
	session->keyboard = -1;
	if (modes.c_lflag & ICANON)
		append_bytes(&session->keys, (char []){ modes.c_cc[VEOF], modes.c_cc[VEOF] }, 2);
}

static void send_keys(struct session *session)
{
	struct text *keys = &session->keys;
	ssize_t sent = write(session->master, keys->bytes, keys->length);

	if (sent > 0) {
		keys->length -= sent;
		memmove(keys->bytes, keys->bytes + sent, keys->length);
	}
}

/* Returns whether the program has ended. */
static bool forward_signal(const struct session *session, int signals, int *status)
{
	struct signalfd_siginfo caught;
	int number = read(signals, &caught, sizeof(caught)) > 0 ? caught.ssi_signo : SIGCHLD;

	if (number != SIGCHLD)
		killpg(session->child, number);
	if (number != SIGCHLD && number != SIGUSR1 && number != SIGUSR2)
		continue_program(session);

	return waitpid(session->child, status, WNOHANG) == session->child;
}

/* Pass output, keys and signals on until the program ends. Returns its wait status. */
static int relay_until_exit(struct session *session, int signals)
{
	size_t shown, drained = 0;
	bool ended = false;
	int status;

	while (!ended) {
		/* A pipe can wait, but a terminal must be read on so that Ctrl-C is seen. */
		bool wants_keys = users_terminal_is_raw || !session->keys.length;
		struct pollfd watched[] = {
			{ signals, POLLIN, 0 },
			{ session->master, POLLIN | (session->keys.length ? POLLOUT : 0), 0 },
			{ wants_keys ? session->keyboard : -1, POLLIN, 0 },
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

/* End as the program did: after Ctrl-C, a shell stops its loop only if we die of the signal. */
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

	session.display->continue_after_io_errors = true;
	open_terminal(&session);
	signals = catch_signals(&mask);
	session.child = spawn_command(request->operands, session.master, &mask);
	session.keyboard = take_keyboard();

	display_ioctl(session.display, TEXTLCD_GET_MODE, &before);
	display_reset_screen(session.display);
	status = relay_until_exit(&session, signals);
	/* curses switches the cursor on when it ends, because it expects a prompt to follow. */
	display_ioctl(session.display, TEXTLCD_SET_MODE, &before);

	if (WIFSIGNALED(status))
		die_of_signal(WTERMSIG(status));
	if (!status)
		display_exit_if_update_failed(session.display);
	exit(WIFEXITED(status) ? WEXITSTATUS(status) : STATUS_FAILED);
}
