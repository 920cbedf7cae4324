// SPDX-License-Identifier: GPL-2.0
/*
 * How each way of writing reports an unplugged panel or an unbound driver to its caller. The later
 * tests check that asynchronous writes do not wait, and when the old text is erased after a write
 * to a file that was opened with O_TRUNC.
 */

#include <linux/aio_abi.h>
#include <linux/io_uring.h>
#include <poll.h>
#include <pthread.h>
#include <sys/mman.h>
#include <sys/select.h>
#include <sys/syscall.h>
#include <sys/uio.h>
#include <sys/wait.h>

#include "rig/test.h"

#define TWO_ROWS	"\e[H0123456789abcdefABCDEFGHIJKLMNOP"
#define TWO_ROWS_SHOWN	"0123456789abcdef|ABCDEFGHIJKLMNOP"

static void unplug(struct display *lcd)
{
	inject_fault(lcd, (struct sim_fault){ .kind = SIM_UNPLUGGED });
}

static void replug(struct display *lcd)
{
	inject_fault(lcd, (struct sim_fault){ .kind = SIM_NO_FAULT });
}

static int try_close(int fd)
{
	return close(fd) ? -errno : 0;
}

/* Go's os.WriteFile() makes one non-blocking write, so only its close() can report the error. */
TEST_F(rig, a_nonblocking_writer_gets_the_error_at_close)
{
	struct display *lcd = attach("i2c100.16x2");
	int fd = open_as(lcd, O_WRONLY | O_TRUNC | O_NONBLOCK);

	unplug(lcd);
	EXPECT_OK(write_text(fd, "first"));
	EXPECT_EQ(-EIO, try_close(fd));
	EXPECT_OK(try_close(open_as(lcd, O_WRONLY)));
}

TEST_F(rig, a_nonblocking_writer_gets_the_error_at_its_next_write)
{
	struct display *lcd = attach("i2c100.16x2");
	struct pollfd ready = { open_as(lcd, O_WRONLY | O_NONBLOCK), POLLOUT };

	unplug(lcd);
	EXPECT_OK(write_text(ready.fd, "a"));
	ASSERT_EQ(1, poll(&ready, 1, 1000));
	replug(lcd);
	EXPECT_EQ(-EIO, write_text(ready.fd, "b"));
	ASSERT_EQ(1, poll(&ready, 1, 1000));
	EXPECT_EQ(POLLOUT, ready.revents);
	EXPECT_OK(write_text(ready.fd, "c"));
	EXPECT_OK(try_close(ready.fd));
	EXPECT_SHOWN(lcd, "abc|");
}

TEST_F(rig, close_fails_if_old_text_cannot_be_erased)
{
	struct display *lcd = attach("i2c100.16x2");
	int fd = open_as(lcd, O_WRONLY | O_TRUNC);

	ASSERT_OK(replace_text(lcd, "old\ntext"));
	ASSERT_OK(write_text(fd, "new\n"));
	unplug(lcd);
	EXPECT_EQ(-EIO, try_close(fd));
	EXPECT_SHOWN(lcd, "new|text");
}

TEST_F(rig, close_does_not_report_the_error_of_another_file)
{
	struct display *lcd = attach("i2c100.16x2");
	int fd = open_as(lcd, O_WRONLY);

	ASSERT_OK(write_text(fd, "shown"));
	unplug(lcd);
	ASSERT_EQ(-EIO, write_text(lcd->fd, "lost"));
	EXPECT_OK(try_close(dup(fd)));
	EXPECT_OK(try_close(fd));
	EXPECT_EQ(-EIO, try_close(dup(lcd->fd)));
}

TEST_F(rig, opening_and_closing_for_append_redraws_a_replugged_panel)
{
	static const char * const paths[] = { "/dev/lcd0", "/dev/lcd0-row1", "/dev/lcd" };
	struct display *lcd = attach("i2c100.16x2");

	for (int i = 0; i < ARRAY_SIZE(paths); i++) {
		unplug(lcd);
		ASSERT_EQ(-EIO, write_text(lcd->fd, i % 2 ? "\fodd" : "\feven"));
		replug(lcd);
		EXPECT_OK(try_close(open(paths[i], O_WRONLY | O_APPEND)));
		EXPECT_SHOWN(lcd, i % 2 ? "odd|" : "even|");
	}
}

TEST_F(rig, closing_a_dup_keeps_old_text_and_a_partial_utf8_character)
{
	struct display *lcd = attach("gpio4.16x2");
	int fd = open_as(lcd, O_WRONLY | O_TRUNC);

	ASSERT_OK(replace_text(lcd, "old\ntext"));
	ASSERT_OK(write_text(fd, "new\n\xc2"));
	EXPECT_OK(try_close(dup(fd)));
	EXPECT_SHOWN(lcd, "new|text");
	ASSERT_OK(write_text(fd, "\xb0"));
	EXPECT_OK(try_close(fd));
	EXPECT_SHOWN(lcd, "new|<DF>");
}

TEST_F(rig, close_fails_if_an_unbind_came_before_the_text_was_shown)
{
	struct display *lcd = attach("i2c100.16x2");
	int fd = open_as(lcd, O_WRONLY | O_NONBLOCK), error = 0;
	char text[40] = "\e[H";

	/* The writes come faster than the updates, so the last write is never shown. */
	if (!fork()) {
		sleep_ms(5);
		unbind_driver(lcd);
		_exit(0);
	}
	for (int i = 0; !error; i++) {
		memset(text + 3, 'a' + i % 26, 32);
		error = write_text(fd, text);
		sleep_ms(1);
	}
	wait(NULL);
	EXPECT_EQ(-ENODEV, error);
	EXPECT_EQ(-ENODEV, try_close(fd));
}

static int splice_text(int fd, const char *text)
{
	int pipe_fds[2], ret;

	ret = pipe(pipe_fds) ?: write_text(pipe_fds[1], text);
	if (!ret && splice(pipe_fds[0], NULL, fd, NULL, strlen(text), 0) < 0)
		ret = -errno;
	close(pipe_fds[0]);
	close(pipe_fds[1]);

	return ret;
}

TEST_F(rig, splice_returns_the_same_errors_as_write)
{
	struct display *lcd = attach("i2c100.16x2");

	EXPECT_OK(splice_text(lcd->fd, TWO_ROWS));
	EXPECT_SHOWN(lcd, TWO_ROWS_SHOWN);
	unplug(lcd);
	EXPECT_EQ(-EIO, splice_text(lcd->fd, "\fx"));
	unbind_driver(lcd);
	EXPECT_EQ(-ENODEV, splice_text(lcd->fd, "x"));
}

/* @data points to a file descriptor. Returns the result of select(), cast to a pointer. */
static void *select_for_writing(void *data)
{
	struct timeval timeout = { .tv_sec = 5 };
	int *fd = data;
	fd_set write_fds;

	FD_ZERO(&write_fds);
	FD_SET(*fd, &write_fds);

	return (void *)(long)select(*fd + 1, NULL, &write_fds, NULL, &timeout);
}

TEST_F(rig, select_returns_when_the_driver_is_unbound)
{
	struct display *lcd = attach("i2c100.16x2");
	int fd = open_as(lcd, O_WRONLY | O_NONBLOCK);
	void *result_during_unbind, *result_after_unbind;
	pthread_t waiter;

	ASSERT_OK(write_text(fd, "\e[LI"));
	ASSERT_OK(pthread_create(&waiter, NULL, select_for_writing, &fd));
	unbind_driver(lcd);
	pthread_join(waiter, &result_during_unbind);
	result_after_unbind = select_for_writing(&fd);
	EXPECT_EQ(1, (long)result_during_unbind);
	EXPECT_EQ(1, (long)result_after_unbind);
}

/* An io_uring of one entry. */
struct ring {
	struct io_uring_params params;
	int fd;
	char *rings;
	struct io_uring_sqe *entry;
};

/* A pointer to a field of the shared rings, such as sq_off.tail. */
#define RING_FIELD(ring, field)	((unsigned int *)((ring)->rings + (ring)->params.field))

static bool set_up_ring(struct ring *ring)
{
	ring->fd = syscall(SYS_io_uring_setup, 1, &ring->params);
	ring->rings = mmap(NULL, 1024, PROT_READ | PROT_WRITE, MAP_SHARED, ring->fd, 0);
	ring->entry = mmap(NULL, sizeof(*ring->entry), PROT_WRITE, MAP_SHARED, ring->fd,
			   IORING_OFF_SQES);

	return ring->rings != MAP_FAILED && ring->entry != MAP_FAILED;
}

static int submit_write(struct ring *ring, int fd, const char *text)
{
	*ring->entry = (struct io_uring_sqe){
		.opcode = IORING_OP_WRITE, .fd = fd, .addr = (uintptr_t)text, .len = strlen(text),
	};
	++*RING_FIELD(ring, sq_off.tail);

	return syscall(SYS_io_uring_enter, ring->fd, 1, 0, 0, NULL, 0);
}

static int wait_for_completion(struct ring *ring)
{
	struct io_uring_cqe *completions = (void *)RING_FIELD(ring, cq_off.cqes);
	unsigned int index;

	syscall(SYS_io_uring_enter, ring->fd, 0, 1, IORING_ENTER_GETEVENTS, NULL, 0);
	index = (*RING_FIELD(ring, cq_off.head))++ & *RING_FIELD(ring, cq_off.ring_mask);

	return completions[index].res;
}

TEST_F(rig, io_uring_submit_does_not_block_and_the_completion_reports_errors)
{
	struct display *lcd = attach("i2c100.16x2");
	struct ring ring = {};

	ASSERT_TRUE(set_up_ring(&ring));
	ASSERT_EQ(1, submit_write(&ring, lcd->fd, TWO_ROWS));
	EXPECT_STRNE(TWO_ROWS_SHOWN, shown(lcd));
	EXPECT_EQ(strlen(TWO_ROWS), wait_for_completion(&ring));
	EXPECT_SHOWN(lcd, TWO_ROWS_SHOWN);

	unplug(lcd);
	ASSERT_EQ(1, submit_write(&ring, lcd->fd, "\fx"));
	EXPECT_EQ(-EIO, wait_for_completion(&ring));
	unbind_driver(lcd);
	ASSERT_EQ(1, submit_write(&ring, lcd->fd, "x"));
	EXPECT_EQ(-ENODEV, wait_for_completion(&ring));
}

TEST_F(rig, aio_writes_do_not_block_and_apply_in_order)
{
	struct display *lcd = attach("i2c100.16x2");
	static struct io_event completions[300];
	aio_context_t context = 0;

	ASSERT_OK(syscall(SYS_io_setup, ARRAY_SIZE(completions), &context));
	ASSERT_OK(write_text(lcd->fd, "\f"));
	for (int i = 0; i < ARRAY_SIZE(completions); i++) {
		struct iocb request = {
			.aio_lio_opcode = IOCB_CMD_PWRITE, .aio_fildes = lcd->fd,
			.aio_buf = (uintptr_t)&"0123456789"[i % 10], .aio_nbytes = 1,
		};

		ASSERT_EQ(1, syscall(SYS_io_submit, context, 1, &(struct iocb *){ &request }));
		/* Submitting must not wait for the update. */
		if (!i)
			EXPECT_SHOWN(lcd, "|");
	}
	ASSERT_EQ(ARRAY_SIZE(completions),
		  syscall(SYS_io_getevents, context, ARRAY_SIZE(completions),
			  ARRAY_SIZE(completions), completions, NULL));
	for (int i = 0; i < ARRAY_SIZE(completions); i++)
		EXPECT_EQ(1, completions[i].res);
	EXPECT_SHOWN(lcd, "2345678901234567|890123456789");
}

TEST_F(rig, a_write_with_rwf_nowait_returns_before_the_update)
{
	struct iovec text = { TWO_ROWS, strlen(TWO_ROWS) };
	struct display *lcd = attach("i2c100.16x2");

	EXPECT_EQ(text.iov_len, pwritev2(lcd->fd, &text, 1, -1, RWF_NOWAIT));
	EXPECT_STRNE(TWO_ROWS_SHOWN, shown(lcd));
	ASSERT_OK(fsync(lcd->fd));
	EXPECT_SHOWN(lcd, TWO_ROWS_SHOWN);
}

/* Returns true if the display shows less than the full text "one|two|three|four". */
static bool some_text_was_erased(struct display *lcd)
{
	return strlen(shown(lcd)) != strlen("one|two|three|four");
}

TEST_F(rig, the_50_ms_erase_delay_excludes_time_spent_updating)
{
	static const char * const lines[] = { "one\n", "two\n", "three\n", "four\n" };
	struct display *lcd = attach("i2c100.20x4");

	ASSERT_OK(replace_text(lcd, "one\ntwo\nthree\nfour\n"));
	ASSERT_OK(set_attr(lcd, "resync_interval_ms", "1000"));
	for (int refresh = 0; refresh < 40; refresh++) {
		int fd = open_as(lcd, O_WRONLY | O_TRUNC);

		for (int i = 0; i < ARRAY_SIZE(lines); i++) {
			ASSERT_OK(write_text(fd, lines[i]));
			sleep_ms(5);
			ASSERT_FALSE(some_text_was_erased(lcd)) TH_LOG("%s", shown(lcd));
		}
		close(fd);
		sleep_ms(30);
	}
	EXPECT_GE(debugfs_counter(lcd, "resyncs"), 2);
}

TEST_F(rig, the_50_ms_erase_delay_adds_up_pauses_between_writes)
{
	struct display *lcd = attach("gpio4.16x2");
	int fd = open_as(lcd, O_WRONLY | O_TRUNC);

	ASSERT_OK(replace_text(lcd, "old\ntext"));
	for (int i = 0; i < 15; i++) {
		ASSERT_OK(write_text(fd, i % 2 ? "a\b" : "b\b"));
		sleep_ms(5);
	}
	EXPECT_SHOWN(lcd, "b|");
}

/* Writers that never pause. Each writes first_text, and then repeated_format with a digit. */
static const struct {
	const char *first_text, *repeated_format;
	bool reopens;
} busy_writers[] = {
	{ "n=0", "\rn=%d" }, { "n=0", "\e[3G%d" }, { "", "n=%d", true },
};

TEST_F(rig, old_text_is_erased_within_500_ms_even_if_writes_never_pause)
{
	struct display *lcd = attach("i2c100.16x2");

	for (int i = 0; i < ARRAY_SIZE(busy_writers); i++) {
		int fd = open_as(lcd, O_WRONLY | O_TRUNC);
		uint64_t end;
		char text[16];

		ASSERT_OK(replace_text(lcd, TWO_ROWS));
		end = now_ns() + 490000000;
		ASSERT_OK(write_text(fd, busy_writers[i].first_text));
		for (int n = 0; now_ns() < end; n++) {
			if (busy_writers[i].reopens)
				fd = open_as(lcd, O_WRONLY | O_TRUNC);
			sprintf(text, busy_writers[i].repeated_format, n % 10);
			ASSERT_OK(write_text(fd, text));
		}
		EXPECT_EQ(strlen("n=0|"), strlen(shown(lcd))) TH_LOG("%d: %s", i, shown(lcd));
	}
}

/* Documentation/text.rst says that at 10 kHz a 16x2's old text is gone in about a second. */
TEST_F(rig, old_text_is_erased_in_about_a_second_at_10_khz)
{
	struct display *lcd = attach("i2c10.16x2");
	int fd = open_as(lcd, O_WRONLY | O_TRUNC);
	uint64_t end;

	ASSERT_OK(replace_text(lcd, TWO_ROWS));
	end = now_ns() + 1000000000;
	for (int n = 0; now_ns() < end; n++)
		ASSERT_OK(write_text(fd, !n ? "a" : n % 2 ? "\rb" : "\ra"));
	EXPECT_EQ(strlen("a|"), strlen(shown(lcd))) TH_LOG("%s", shown(lcd));
}

TEST_HARNESS_MAIN
