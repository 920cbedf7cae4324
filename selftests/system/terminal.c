// SPDX-License-Identifier: GPL-2.0
/* "lcdctl run", with Debian's watch, tput and Python's curses. */

#include <termios.h>

#include "rig/shell.h"

TEST_F(rig, the_terminal_has_the_display_s_size_and_name)
{
	struct display *lcd = attach("header.16x2");

	EXPECT_STATUS(DONE, "LINES=24 COLUMNS=80 lcdctl run "
			    "sh -c 'stty size; echo $TERM $(tput cols) > /dev/tty'");
	EXPECT_SHOWN(lcd, "2 16|textlcd 16");
	EXPECT_STATUS(DONE, "lcdctl run seq 3000");
	EXPECT_SHOWN(lcd, "2999|3000");
}

TEST_F(rig, run_returns_the_program_s_exit_status_and_forwards_signals)
{
	struct display *lcd = attach("header.16x2");
	pid_t lcdctl_pid;

	EXPECT_STATUS(42, "lcdctl run sh -c 'echo kept; exit 42'");
	EXPECT_STATUS(127, "lcdctl run no-such-program");
	EXPECT_STATUS(126, "lcdctl run /etc/passwd");
	EXPECT_SHOWN(lcd, "kept|");
	EXPECT_STATUS(-SIGUSR1, "exec lcdctl run sh -c 'kill -USR1 $$'");
	EXPECT_STATUS(DONE, "lcdctl run sh -c 'trap \"\" HUP; yes & sleep 0.1'");

	lcdctl_pid = start_command("exec lcdctl run sh -c "
				   "'trap \"echo bye; exit 7\" TERM; echo up; sleep 99 & wait'");
	EXPECT_SHOWN_SOON(lcd, "up|");
	EXPECT_EQ(7, stop_command(lcdctl_pid));
	EXPECT_SHOWN(lcd, "up|bye");
}

TEST_F(rig, piped_input_and_its_end_of_file_reach_the_program)
{
	struct display *lcd = attach("header.16x2");

	EXPECT_STATUS(DONE, "{ seq 3000; printf last; } | lcdctl run wc -w");
	EXPECT_SHOWN(lcd, "3001|");
}

static const char key_reader[] =
	"import curses\n"
	"def main(screen):\n"
	"    screen.addstr('press')\n"
	"    while True:\n"
	"        screen.addstr(1, 0, screen.getkey().ljust(9))\n"
	"curses.wrapper(main)\n";

TEST_F(rig, keys_reach_curses_and_the_user_s_terminal_is_restored)
{
	struct display *lcd = attach("header.16x2");
	int keyboard_fd = posix_openpt(O_RDWR | O_NOCTTY);
	struct termios before, after;
	char command[80];
	pid_t lcdctl_pid;

	ASSERT_OK(unlockpt(keyboard_fd));
	ASSERT_OK(tcgetattr(keyboard_fd, &before));
	save_file("/tmp/keys.py", key_reader);
	sprintf(command, "exec lcdctl run python3 /tmp/keys.py < %s", ptsname(keyboard_fd));
	lcdctl_pid = start_command(command);
	EXPECT_SHOWN_SOON(lcd, "press|");
	ASSERT_OK(write_text(keyboard_fd, "q"));
	EXPECT_SHOWN_SOON(lcd, "press|q");
	ASSERT_OK(write_text(keyboard_fd, "\e[A"));
	EXPECT_SHOWN_SOON(lcd, "press|KEY_UP");

	ASSERT_OK(write_text(keyboard_fd, "\3"));
	EXPECT_EQ(-SIGINT, wait_for_exit(lcdctl_pid));
	ASSERT_OK(tcgetattr(keyboard_fd, &after));
	EXPECT_EQ(before.c_lflag, after.c_lflag);
}

/* Start "lcdctl run sh -c @script" on a terminal, and return a descriptor for typing into it. */
static int start_on_terminal(struct display *lcd, const char *script, pid_t *lcdctl_pid)
{
	int keyboard_fd = posix_openpt(O_RDWR | O_NOCTTY);
	char command[160];

	if (unlockpt(keyboard_fd) || replace_text(lcd, "old"))
		err(1, "cannot make a terminal");
	sprintf(command, "exec lcdctl run sh -c 'stty -echo; echo up; %s' < %s", script,
		ptsname(keyboard_fd));
	*lcdctl_pid = start_command(command);
	shown_soon(lcd, "up|");
	sleep_ms(500);
	/* Abort the test if lcdctl hangs. */
	alarm(30);

	return keyboard_fd;
}

TEST_F(rig, sigterm_and_ctrl_c_end_a_stopped_program)
{
	struct display *lcd = attach("header.16x2");
	pid_t lcdctl_pid;

	start_on_terminal(lcd, "kill -STOP $$", &lcdctl_pid);
	EXPECT_EQ(-SIGTERM, stop_command(lcdctl_pid));
	ASSERT_OK(write_text(start_on_terminal(lcd, "kill -STOP $$; sleep 99", &lcdctl_pid), "\3"));
	EXPECT_EQ(-SIGINT, wait_for_exit(lcdctl_pid));
}

TEST_F(rig, ctrl_c_works_even_behind_a_large_unread_paste)
{
	struct display *lcd = attach("header.16x2");
	static char paste[100000];
	int keyboard_fd;
	pid_t lcdctl_pid;

	for (int i = 0; i < sizeof(paste); i++)
		paste[i] = i % 50 == 49 ? '\n' : 'x';
	for (int use_whole_paste = 0; use_whole_paste < 2; use_whole_paste++) {
		keyboard_fd = start_on_terminal(lcd, "exec sleep 99", &lcdctl_pid);
		ASSERT_OK(write_bytes(keyboard_fd, paste, use_whole_paste ? sizeof(paste) : 7000));
		ASSERT_OK(write_text(keyboard_fd, "\3"));
		EXPECT_EQ(-SIGINT, wait_for_exit(lcdctl_pid));
	}

	/* A slow reader must get the whole paste. After Ctrl-V, Ctrl-C is an ordinary key. */
	keyboard_fd = start_on_terminal(lcd, "sleep 3; wc -c", &lcdctl_pid);
	ASSERT_OK(write_bytes(keyboard_fd, paste, sizeof(paste)));
	ASSERT_OK(write_text(keyboard_fd, "\26\3\n\4"));
	EXPECT_OK(wait_for_exit(lcdctl_pid));
	EXPECT_SHOWN(lcd, "up|100002");
}

TEST_F(rig, watch_redraws_correctly_and_leaves_no_cursor)
{
	struct display *lcd = attach("header.16x2");
	pid_t lcdctl_pid;

	save_file("/tmp/list", "first\nsecond entry\n");
	lcdctl_pid = start_command("exec lcdctl run watch -t -n 0.2 cat /tmp/list");
	EXPECT_SHOWN_SOON(lcd, "first|second entry");
	save_file("/tmp/list", "first\nthird entry\n");
	EXPECT_SHOWN_SOON(lcd, "first|third entry");
	stop_command(lcdctl_pid);
	EXPECT_STREQ("", shown_cursor(lcd));
}

/*
 * This program makes random edits. After each one, it writes the expected screen to /tmp/frames and
 * waits for a key.
 */
static const char editor[] =
	"import curses, random\n"
	"def main(screen):\n"
	"    screen.idlok(True)\n"
	"    rows = ['second entry', 'a full last row!']\n"
	"    random.seed(1)\n"
	"    for frame in range(60):\n"
	"        for y, row in enumerate(rows):\n"
	"            screen.move(y, 0)\n"
	"            screen.clrtoeol()\n"
	"            screen.insstr(y, 0, row)\n"
	"        screen.move(random.randrange(2), random.randrange(16))\n"
	"        screen.refresh()\n"
	"        with open('/tmp/frames', 'w') as frames:\n"
	"            frames.write('|'.join(row.rstrip() for row in rows))\n"
	"        screen.getch()\n"
	"        y, x = random.randrange(2), random.randrange(14)\n"
	"        new = random.choice(['', 'i', 'xyz', ' ' * 9, 'abcdefghijklm'])\n"
	"        rows[y] = (rows[y][:x] + new + rows[y][x + random.randrange(4):])[:16]\n"
	"        if frame == 0:\n"
	"            rows[0] = 'third entry'\n"
	"        if frame % 10 == 9:\n"
	"            rows.reverse()\n"
	"curses.wrapper(main)\n";

TEST_F(rig, the_display_matches_what_curses_has_drawn)
{
	struct display *lcd = attach("header.16x2");
	char expected_screen[64];
	int keyboard_fd;
	pid_t lcdctl_pid;

	save_file("/tmp/editor.py", editor);
	ASSERT_OK(shell("mkfifo /tmp/keys /tmp/frames"));
	lcdctl_pid = start_command("exec lcdctl run python3 /tmp/editor.py < /tmp/keys");
	keyboard_fd = open("/tmp/keys", O_WRONLY);
	for (int frame = 0; frame < 60; frame++) {
		alarm(30);
		snprintf(expected_screen, sizeof(expected_screen), "%.63s",
			 read_file("/tmp/frames"));
		sleep_ms(50);
		EXPECT_SHOWN(lcd, expected_screen) TH_LOG("frame %d", frame);
		ASSERT_OK(write_text(keyboard_fd, "n"));
	}
	EXPECT_OK(wait_for_exit(lcdctl_pid));
}

TEST_HARNESS_MAIN
