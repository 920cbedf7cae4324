// SPDX-License-Identifier: GPL-2.0
/* Non-blocking writes, very long writes, and an idle display. */

#include <poll.h>
#include <signal.h>
#include <sys/time.h>

#include "rig/test.h"

TEST_F(rig, a_nonblocking_write_returns_early_and_poll_fsync_and_close_wait_for_it)
{
	struct display *lcd = attach("i2c100.16x2");
	struct pollfd ready = { open_as(lcd, O_WRONLY | O_NONBLOCK), POLLOUT };

	ASSERT_EQ(1, poll(&ready, 1, 0));
	ASSERT_OK(write_text(ready.fd, "0123456789abcdefghij"));
	EXPECT_STRNE("0123456789abcdef|ghij", shown(lcd));
	EXPECT_EQ(0, poll(&ready, 1, 0));
	ASSERT_EQ(1, poll(&ready, 1, 1000));
	EXPECT_EQ(POLLOUT, ready.revents);
	EXPECT_SHOWN(lcd, "0123456789abcdef|ghij");

	ASSERT_OK(write_text(ready.fd, "\fsynced"));
	ASSERT_OK(fsync(ready.fd));
	EXPECT_SHOWN(lcd, "synced|");
	ASSERT_OK(write_text(ready.fd, "\fclosed"));
	close(ready.fd);
	EXPECT_SHOWN(lcd, "closed|");
}

TEST_F(rig, another_writer_does_not_keep_a_poller_waiting)
{
	struct display *lcd = attach("i2c100.16x2");
	struct pollfd poller = { open_as(lcd, O_WRONLY | O_NONBLOCK), POLLOUT };
	int other_fd = open_as(lcd, O_WRONLY | O_NONBLOCK), rounds = 0;

	ASSERT_OK(write_text(poller.fd, "mine"));
	do {
		ASSERT_OK(write_text(other_fd, rounds % 2 ? "\e[2H0123456789" : "\e[2Habcdefghij"));
		sleep_ms(1);
		ASSERT_OK(write_text(other_fd, "\e[2Hbusy"));
	} while (++rounds < 100 && !poll(&poller, 1, 0));
	EXPECT_LT(rounds, 100);
	EXPECT_OK(strncmp("mine|", shown(lcd), 5));
}

TEST_F(rig, writes_that_come_faster_than_the_bus_are_merged_into_fewer_updates)
{
	struct display *lcd = attach("i2c100.16x2");
	int fd = open_as(lcd, O_WRONLY | O_NONBLOCK);
	char text[40] = "\e[H";

	reset_counts(lcd);
	for (int i = 0; i < 200; i++) {
		memset(text + 3, 'a' + i % 26, 32);
		ASSERT_OK(write_text(fd, text));
	}
	ASSERT_OK(fsync(fd));
	EXPECT_SHOWN(lcd, "rrrrrrrrrrrrrrrr|rrrrrrrrrrrrrrrr");
	/* Fewer than 20 of the 200 texts, of 32 cells each, were sent to the panel. */
	EXPECT_LT(counts(lcd)->writes, 20 * 32);
}

TEST_F(rig, a_long_write_sends_only_the_text_that_stays_visible)
{
	struct display *lcd = attach("gpio4.16x2");
	static char text[40000];

	for (int i = 0; i < sizeof(text) / 10 - 1; i++)
		sprintf(text + 10 * i, "line %04d\n", i);
	reset_counts(lcd);
	ASSERT_OK(replace_text(lcd, text));
	EXPECT_SHOWN(lcd, "line 3997|line 3998");
	EXPECT_LE(counts(lcd)->writes, 32);
}

static void ignore_signal(int signal)
{
}

TEST_F(rig, a_long_write_stops_on_a_signal)
{
	struct itimerval timer = { .it_value.tv_usec = 5000 };
	struct display *lcd = attach("gpio4.16x2");
	size_t size = 64 << 20;
	ssize_t written;

	sigaction(SIGALRM, &(struct sigaction){ .sa_handler = ignore_signal }, NULL);
	setitimer(ITIMER_REAL, &timer, NULL);
	written = write(lcd->fd, calloc(1, size), size);
	EXPECT_GE(written, 4096);
	EXPECT_LT(written, 1 << 20);
	EXPECT_STREQ("@@@@@@@@@@@@@@@@|@@@@@@@@@@@@@@@@", shown_with_glyphs_as_at_sign(lcd));
}

TEST_F(rig, an_idle_display_causes_no_traffic)
{
	static const char * const nodes[] = { "read4.16x2", "i2c100.16x2.readable" };

	for (int i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct display *lcd = attach(nodes[i]);

		ASSERT_OK(replace_text(lcd, "\e[LBidle\n"));
		reset_counts(lcd);
		sleep_ms(10000);
		read_file(lcd->path);
		EXPECT_EQ(0, counts(lcd)->edges + counts(lcd)->transfers);

		/* With nothing to send, fsync() only reads a backpack, to detect power loss. */
		ASSERT_OK(fsync(lcd->fd));
		EXPECT_EQ(0, counts(lcd)->edges);
		EXPECT_EQ(lcd->setup.port == SIM_PCF8574, counts(lcd)->transfers);
		EXPECT_EQ(counts(lcd)->transfers, counts(lcd)->read_transfers);
	}
}

TEST_HARNESS_MAIN
