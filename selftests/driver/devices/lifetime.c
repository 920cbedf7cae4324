// SPDX-License-Identifier: GPL-2.0
/* Several writers at once, and unbinding the driver while they write. */

#include <poll.h>
#include <pthread.h>

#include "rig/test.h"

struct writer {
	struct display *lcd;
	pthread_t thread;
	int row;
	int wrong_rows;
	int error;
};

/* Write to one row repeatedly, and count how often the row is wrong when write() returns. */
static void *write_rows(void *data)
{
	struct writer *writer = data;
	int fd = open_as(writer->lcd, O_WRONLY);

	for (int i = 0; i < scale_rounds(1000) && !writer->error; i++) {
		char text[32], letter = (writer->row ? 'a' : 'A') + i % 26;
		const uint8_t *ram;

		sprintf(text, "\e[%d;1H%c%c%c", writer->row + 1, letter, letter, letter);
		writer->error = write_text(fd, text);
		ram = &panel_state(writer->lcd)->controller[0].ddram[writer->row * 0x40];
		writer->wrong_rows += ram[0] != letter || ram[1] != letter || ram[2] != letter ||
				      ram[3] != ' ';
	}
	close(fd);

	return NULL;
}

TEST_F(rig, two_writers_never_mix_their_rows)
{
	struct display *lcd = attach("gpio8.16x2");
	struct writer writers[] = { { lcd, .row = 0 }, { lcd, .row = 1 } };

	for (int i = 0; i < 2; i++)
		ASSERT_OK(pthread_create(&writers[i].thread, NULL, write_rows, &writers[i]));
	for (int i = 0; i < 2; i++) {
		pthread_join(writers[i].thread, NULL);
		EXPECT_EQ(0, writers[i].error);
		EXPECT_EQ(0, writers[i].wrong_rows);
	}
}

/* Repeat a slow ioctl until it fails: RESYNC if the "row" field is odd, or else READ_CHIP. */
static void *hog_the_bus(void *data)
{
	struct writer *hog = data;

	while (!hog->error)
		hog->error = hog->row % 2 ? try_ioctl(hog->lcd->fd, TEXTLCD_RESYNC, NULL) :
			     try_ioctl(hog->lcd->fd, TEXTLCD_READ_CHIP, &(struct textlcd_chip){});

	return NULL;
}

TEST_F(rig, many_slow_ioctls_do_not_starve_a_writer)
{
	struct display *lcd = attach("read8.16x2");
	struct writer hogs[24];
	long resyncs_before, reads_before;

	for (int i = 0; i < ARRAY_SIZE(hogs); i++) {
		hogs[i] = (struct writer){ lcd, .row = i };
		ASSERT_OK(pthread_create(&hogs[i].thread, NULL, hog_the_bus, &hogs[i]));
	}
	sleep_ms(150);

	resyncs_before = debugfs_counter(lcd, "resyncs");
	reads_before = counts(lcd)->reads;
	ASSERT_OK(write_text(lcd->fd, "x"));
	EXPECT_LE(debugfs_counter(lcd, "resyncs") - resyncs_before, 3);
	/* One READ_CHIP is a few hundred reads. Waiting for all twelve would take thousands. */
	EXPECT_LT(counts(lcd)->reads - reads_before, 2500);

	unbind_driver(lcd);
	for (int i = 0; i < ARRAY_SIZE(hogs); i++) {
		pthread_join(hogs[i].thread, NULL);
		EXPECT_EQ(-ENODEV, hogs[i].error);
	}
}

static void *write_until_error(void *data)
{
	struct writer *writer = data;

	for (int i = 0; !writer->error; i++)
		writer->error = write_text(writer->lcd->fd, i % 2 ? "\e[Htick" : "\e[Htock");

	return NULL;
}

static void *wait_for_hangup(void *data)
{
	poll(data, 1, -1);

	return NULL;
}

TEST_F(rig, files_left_open_across_an_unbind_fail_with_enodev)
{
	static const char * const nodes[] = { "gpio4.16x2.pwm", "i2c400.16x2.readable" };

	for (int i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct display *lcd = attach(nodes[i]);
		int fds[] = { open_as(lcd, O_RDWR | O_TRUNC | O_NONBLOCK),
			      open("/dev/lcd", O_RDWR) };
		struct pollfd hangup = { .fd = lcd->fd };
		struct writer writer = { lcd };
		struct textlcd_chip chip = {};
		pthread_t poller;
		char byte;

		/* Start the resync, flash and erase timers, and send half a UTF-8 character. */
		ASSERT_OK(set_attr(lcd, "resync_interval_ms", "1000"));
		ASSERT_OK(pthread_create(&poller, NULL, wait_for_hangup, &hangup));
		ASSERT_OK(pthread_create(&writer.thread, NULL, write_until_error, &writer));
		ASSERT_OK(write_text(fds[0], "\e[L*new\xc2"));
		sleep_ms(5);
		unbind_driver(lcd);
		pthread_join(writer.thread, NULL);
		pthread_join(poller, NULL);
		EXPECT_EQ(-ENODEV, writer.error);
		EXPECT_EQ(POLLHUP | POLLERR, hangup.revents);
		EXPECT_SHOWN(lcd, "|");

		/* Files that were opened before the unbind must not reach the new display. */
		ASSERT_OK(try_bind(lcd));
		reset_counts(lcd);
		for (int j = 0; j < ARRAY_SIZE(fds); j++) {
			EXPECT_EQ(-ENODEV, write_text(fds[j], "x"));
			EXPECT_EQ(ENODEV, read(fds[j], &byte, 1) < 0 ? errno : 0);
			EXPECT_EQ(ENODEV, fsync(fds[j]) ? errno : 0);
			EXPECT_EQ(-ENODEV, try_ioctl(fds[j], TEXTLCD_CLEAR, NULL));
			EXPECT_EQ(-ENODEV, try_ioctl(fds[j], TEXTLCD_READ_CHIP, &chip));
			EXPECT_OK(close(fds[j]));
		}
		sleep_ms(5000);
		EXPECT_EQ(0, counts(lcd)->edges);
		EXPECT_SHOWN(lcd, "textlcd lcd0|16x2");
		EXPECT_STREQ("", detach_all());
	}
}

TEST_F(rig, unbinding_shows_the_shutdown_text)
{
	struct display *lcd = attach("gpio4.16x2");

	ASSERT_OK(replace_text(lcd, "\e[LC\e[LRrunning"));
	ASSERT_OK(set_attr(lcd, "shutdown_text", "Off at 21°C\nbye\n"));
	unbind_driver(lcd);
	EXPECT_SHOWN(lcd, "Off at 21<DF>C|bye");
	EXPECT_STREQ("", shown_cursor(lcd));
	EXPECT_TRUE(pin_is_high(lcd, SIM_BACKLIGHT));
}

TEST_HARNESS_MAIN
