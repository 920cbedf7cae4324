// SPDX-License-Identifier: GPL-2.0
/*
 * The "run" command. A display is not a tty, so this runs the program on a pseudo-terminal of
 * the display's size, and copies the output from there to the display.
 */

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
/*
 * The most output to copy after the program has exited. This is more than a terminal buffers, so
 * any further output must come from a background process that the program left running.
 */
#define MAX_FINAL_OUTPUT	(128 << 10)

struct session {
	struct display *display;
	/* The two ends of the program's terminal. */
	int master;
	int slave;
	pid_t child;
	/* The descriptor that keys come from, or -1. */
	int keyboard_fd;
	/* Keys that are waiting until the program's terminal has room for them. */
	struct text pending_keys;
	char last_key;
};

static struct termios saved_user_termios;
static bool user_terminal_is_raw;

static void restore_user_terminal(void)
{
	if (user_terminal_is_raw)
		tcsetattr(STDIN_FILENO, TCSANOW, &saved_user_termios);
}

/*
 * Returns the descriptor to read keys from, or -1. If standard input is the user's terminal,
 * this puts it in raw mode, so that the program's terminal handles Ctrl-C and line editing.
 */
static int prepare_keyboard_input(void)
{
	pid_t foreground_group = tcgetpgrp(STDIN_FILENO);
	struct termios raw_termios;
	struct stat input;

	/*
	 * If standard input is not a terminal, read keys from it only if it is a pipe or a file.
	 * Ignore a device such as a service's /dev/null: lcdctl would pass its end-of-file on as
	 * Ctrl-D, which the program would take for a key press.
	 */
	if (tcgetattr(STDIN_FILENO, &saved_user_termios))
		return fstat(STDIN_FILENO, &input) || S_ISCHR(input.st_mode) ? -1 : STDIN_FILENO;
	/* In the background, do not touch the terminal: the kernel would stop lcdctl. */
	if (foreground_group > 0 && foreground_group != getpgrp())
		return -1;

	raw_termios = saved_user_termios;
	cfmakeraw(&raw_termios);
	raw_termios.c_oflag = saved_user_termios.c_oflag;
	atexit(restore_user_terminal);
	user_terminal_is_raw = !tcsetattr(STDIN_FILENO, TCSANOW, &raw_termios);

	return STDIN_FILENO;
}

/* Create the pseudo-terminal. lcdctl keeps the slave open, so the master never sees a hang-up. */
static void open_terminal(struct session *session)
{
	const struct textlcd_info *info = &session->display->info;
	struct winsize size = { .ws_row = info->rows, .ws_col = info->columns };
	int master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	struct termios termios;

	session->master = master;
	session->slave = master < 0 || unlockpt(master) ? -1 :
			 open(ptsname(master), O_RDWR | O_NOCTTY | O_CLOEXEC);
	if (session->slave < 0 || ioctl(master, TIOCSWINSZ, &size) || tcgetattr(master, &termios))
		err(STATUS_FAILED, "cannot make a terminal; is /dev/pts mounted?");

	/* Do not turn LF into CR LF, since the driver's LF already returns to the first column. */
	termios.c_oflag &= ~ONLCR;
	termios.c_iflag |= IUTF8;
	if (!isatty(STDIN_FILENO))
		termios.c_lflag &= ~ECHO;
	tcsetattr(master, TCSANOW, &termios);
}

/* Block SIGCHLD and the signals that are forwarded, and return a signalfd that receives them. */
static int open_signal_fd(sigset_t *old_mask)
{
	static const int signal_numbers[] = {
		SIGCHLD, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2,
	};
	sigset_t signal_set;
	int fd;

	sigemptyset(&signal_set);
	for (size_t i = 0; i < ARRAY_SIZE(signal_numbers); i++)
		sigaddset(&signal_set, signal_numbers[i]);
	/* Reset SIGCHLD. If the parent process left it ignored, waitpid() would get no status. */
	signal(SIGCHLD, SIG_DFL);
	sigprocmask(SIG_BLOCK, &signal_set, old_mask);
	fd = signalfd(-1, &signal_set, SFD_CLOEXEC);
	if (fd < 0)
		err(STATUS_FAILED, "signalfd");

	return fd;
}

/* Start the program in a new session, so that the pseudo-terminal becomes its controlling tty. */
static pid_t spawn_command(char **argv, int master, const sigset_t *mask)
{
	posix_spawn_file_actions_t actions;
	posix_spawnattr_t attributes;
	pid_t child;

	setenv("TERM", "textlcd", 1);
	/* Remove these variables, which programs would use instead of the terminal's size. */
	unsetenv("LINES");
	unsetenv("COLUMNS");

	posix_spawnattr_init(&attributes);
	posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGMASK);
	posix_spawnattr_setsigmask(&attributes, mask);
	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, ptsname(master), O_RDWR, 0);
	posix_spawn_file_actions_adddup2(&actions, STDIN_FILENO, STDOUT_FILENO);
	posix_spawn_file_actions_adddup2(&actions, STDIN_FILENO, STDERR_FILENO);

	errno = posix_spawnp(&child, argv[0], &actions, &attributes, argv, environ);
	if (errno)
		err(errno == ENOENT ? STATUS_NOT_FOUND : STATUS_CANNOT_RUN, "%s", argv[0]);

	return child;
}

static size_t copy_output_to_display(struct session *session)
{
	char bytes[MAX_ATOMIC_WRITE];
	ssize_t bytes_read = read(session->master, bytes, sizeof(bytes));

	if (bytes_read <= 0)
		return 0;

	display_write(session->display, bytes, bytes_read);

	return bytes_read;
}

/* Send SIGCONT, because a stopped program does not act on other signals until it continues. */
static void resume_stopped_program(const struct session *session)
{
	pid_t foreground_group = tcgetpgrp(session->master);

	killpg(session->child, SIGCONT);
	if (foreground_group > 0)
		killpg(foreground_group, SIGCONT);
}

/* Returns the signal that @key generates on the program's terminal, or 0. */
static int signal_for_key(const struct termios *termios, cc_t key, cc_t last_key)
{
	bool follows_ctrl_v = termios->c_lflag & ICANON && termios->c_lflag & IEXTEN &&
			 last_key == termios->c_cc[VLNEXT];

	if (!user_terminal_is_raw || !(termios->c_lflag & ISIG) || follows_ctrl_v ||
	    key == _POSIX_VDISABLE)
		return 0;

	return key == termios->c_cc[VINTR] ? SIGINT : key == termios->c_cc[VQUIT] ? SIGQUIT : 0;
}

/*
 * Queue @key for the program. For a key such as Ctrl-C, send its signal directly instead, so
 * that it does not wait behind keys that the program never reads.
 */
static void queue_key(struct session *session, const struct termios *termios, char key)
{
	int signal_number = signal_for_key(termios, key, session->last_key);

	session->last_key = key;
	if (!signal_number) {
		append_bytes(&session->pending_keys, &key, 1);
		return;
	}

	if (!(termios->c_lflag & NOFLSH)) {
		session->pending_keys.length = 0;
		tcflush(session->slave, TCIFLUSH);
	}
	ioctl(session->master, TIOCSIG, signal_number);
	resume_stopped_program(session);
}

static void read_keys(struct session *session)
{
	char keys[MAX_ATOMIC_WRITE];
	ssize_t bytes_read = read(session->keyboard_fd, keys, sizeof(keys));
	struct termios termios = { 0 };

	if (bytes_read < 0 && errno == EAGAIN)
		return;

	tcgetattr(session->master, &termios);
	for (ssize_t i = 0; i < bytes_read; i++)
		queue_key(session, &termios, keys[i]);
	if (bytes_read > 0)
		return;

	/*
	 * The input has ended. Send Ctrl-D twice: after an unfinished line, the first only delivers
	 * that line.
	 */
	session->keyboard_fd = -1;
	if (termios.c_lflag & ICANON)
		append_bytes(&session->pending_keys,
			     (char []){ termios.c_cc[VEOF], termios.c_cc[VEOF] }, 2);
}

static void send_keys(struct session *session)
{
	struct text *keys = &session->pending_keys;
	ssize_t bytes_sent = write(session->master, keys->bytes, keys->length);

	if (bytes_sent > 0) {
		keys->length -= bytes_sent;
		memmove(keys->bytes, keys->bytes + bytes_sent, keys->length);
	}
}

/* Read one signal, and forward it unless it is SIGCHLD. Returns true if the program has exited. */
static bool handle_signal(const struct session *session, int signal_fd, int *status)
{
	struct signalfd_siginfo info;
	int signal_number = read(signal_fd, &info, sizeof(info)) > 0 ? info.ssi_signo : SIGCHLD;

	if (signal_number != SIGCHLD)
		killpg(session->child, signal_number);
	if (signal_number != SIGCHLD && signal_number != SIGUSR1 && signal_number != SIGUSR2)
		resume_stopped_program(session);

	return waitpid(session->child, status, WNOHANG) == session->child;
}

/* Pass output, keys and signals on until the program ends. Returns its wait status. */
static int relay_until_exit(struct session *session, int signal_fd)
{
	size_t chunk_length, drained_bytes = 0;
	bool has_exited = false;
	int status;

	while (!has_exited) {
		bool has_pending_keys = session->pending_keys.length > 0;
		/*
		 * While keys are pending, stop reading a pipe, so that the queue cannot grow
		 * without limit. Keep reading a terminal, so that Ctrl-C is seen.
		 */
		bool wants_keys = user_terminal_is_raw || !has_pending_keys;
		struct pollfd poll_fds[] = {
			{ signal_fd, POLLIN, 0 },
			{ session->master, POLLIN | (has_pending_keys ? POLLOUT : 0), 0 },
			{ wants_keys ? session->keyboard_fd : -1, POLLIN, 0 },
		};

		if (poll(poll_fds, ARRAY_SIZE(poll_fds), -1) < 0 && errno != EINTR)
			err(STATUS_FAILED, "poll");
		if (poll_fds[1].revents & POLLIN)
			copy_output_to_display(session);
		if (poll_fds[1].revents & POLLOUT)
			send_keys(session);
		if (poll_fds[2].revents)
			read_keys(session);
		has_exited = poll_fds[0].revents && handle_signal(session, signal_fd, &status);
	}
	while (drained_bytes < MAX_FINAL_OUTPUT && (chunk_length = copy_output_to_display(session)))
		drained_bytes += chunk_length;

	return status;
}

/*
 * Kill lcdctl with the signal that killed the program. An exit status is not enough: after Ctrl-C,
 * a shell breaks out of a loop only if its command was killed by SIGINT.
 */
static void die_of_signal(int signal_number)
{
	sigset_t set;

	restore_user_terminal();
	setrlimit(RLIMIT_CORE, &(struct rlimit){ 0, 0 });
	signal(signal_number, SIG_DFL);
	sigemptyset(&set);
	sigaddset(&set, signal_number);
	sigprocmask(SIG_UNBLOCK, &set, NULL);
	raise(signal_number);
}

void run_run(const struct request *request)
{
	struct session session = { .display = display_open(request, O_WRONLY) };
	struct textlcd_mode saved_mode;
	int signal_fd, status;
	sigset_t mask;

	session.display->continue_after_io_errors = true;
	open_terminal(&session);
	signal_fd = open_signal_fd(&mask);
	session.child = spawn_command(request->operands, session.master, &mask);
	session.keyboard_fd = prepare_keyboard_input();

	display_ioctl(session.display, TEXTLCD_GET_MODE, &saved_mode);
	display_reset_screen(session.display);
	status = relay_until_exit(&session, signal_fd);
	/* Restore the modes, because a curses program switches the cursor on as it exits. */
	display_ioctl(session.display, TEXTLCD_SET_MODE, &saved_mode);

	if (WIFSIGNALED(status))
		die_of_signal(WTERMSIG(status));
	if (!status)
		display_exit_if_update_failed(session.display);
	exit(WIFEXITED(status) ? WEXITSTATUS(status) : STATUS_FAILED);
}
