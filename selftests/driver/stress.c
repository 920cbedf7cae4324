// SPDX-License-Identifier: GPL-2.0
/* Random calls and signals on four cores, while the displays are unbound and bound again. */

#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>

#include "rig/test.h"

#define USER_THREADS	6

static atomic_bool should_stop;
static atomic_int success_count, unbound_count, unexpected_error;

static int make_random_call(int fd, unsigned int *seed)
{
	static const char * const texts[] = {
		"plain\n", "Łódź €\n", "\e[L*\e[LR", "\e[2;2H\1\e[LG1041f;",
		"\xe2\x82", "\ec", "\e[LI",
	};
	static const char * const sysfs_writes[][2] = {
		{ "/sys/class/textlcd/lcd0/backlight", "1" },
		{ "/sys/class/textlcd/lcd0/backlight", "0" },
		{ "/sys/class/textlcd/lcd0/rom", "a02" },
		{ "/sys/class/textlcd/lcd2/resync_interval_ms", "1000" },
		{ "/sys/class/textlcd/lcd0/shutdown_text", "bye" },
		{ "/sys/class/textlcd/lcd0/greeting", "hello" },
		{ "/sys/class/textlcd/lcd0/popup_ms", "20" },
		{ "/sys/class/textlcd/lcd2/backlight_timeout_ms", "1000" },
		{ "/sys/class/leds/lcd0::backlight/trigger", "timer" },
		{ "/sys/class/leds/lcd2::backlight/brightness", "0" },
	};
	int choice = rand_r(seed);
	__u32 buffer[64] = {};

	switch (rand_r(seed) % 11) {
	case 0:
		return pread(fd, buffer, sizeof(buffer), 0) < 0 ? -errno : 0;
	case 1:
		return fsync(fd) ? -errno : 0;
	case 2:
		return poll(&(struct pollfd){ fd, POLLOUT }, 1, 5) < 0 ? -errno : 0;
	case 3:
		return choice % 2 ? shift_display(fd, choice) :
				    define_glyph(fd, choice % 8, BOX, 8);
	case 4:
		return choice % 8 ? set_cursor(fd, 1, 1) : try_ioctl(fd, TEXTLCD_READ_CHIP, buffer);
	case 5:
		return lseek(fd, 0, SEEK_SET) < 0 ? -errno : 0;
	case 6:
		choice %= ARRAY_SIZE(sysfs_writes);
		return write_file(sysfs_writes[choice][0], 0, sysfs_writes[choice][1]);
	default:
		return write_text(fd, texts[choice % ARRAY_SIZE(texts)]);
	}
}

/* Count a call's result. Ignore EINTR (from the signals) and ENOTTY (files without ioctls). */
static void count_result(int ret)
{
	if (!ret)
		success_count++;
	else if (ret == -ENODEV || ret == -ENOENT || ret == -ENXIO || ret == -EBUSY)
		unbound_count++;
	else if (ret != -EINTR && ret != -ENOTTY)
		unexpected_error = ret;
}

static void *use_displays(void *data)
{
	static const char * const paths[] = {
		"/dev/lcd0", "/dev/lcd2", "/dev/lcd", "/dev/lcd0-row1", "/dev/lcd2-row0",
		"/dev/lcd0-popup", "/dev/lcd2-popup",
	};
	unsigned int seed = (uintptr_t)data;

	while (!should_stop) {
		int flags = rand_r(&seed) & (O_TRUNC | O_NONBLOCK);
		int fd = open(paths[rand_r(&seed) % ARRAY_SIZE(paths)], O_RDWR | flags);

		if (fd < 0) {
			count_result(-errno);
			sleep_ms(5);
			continue;
		}
		for (int i = 0; i < 8; i++)
			count_result(make_random_call(fd, &seed));
		close(fd);
	}

	return NULL;
}

static void ignore_signal(int signal)
{
}

TEST_F(rig, concurrent_calls_signals_and_unbinds_cause_no_unexpected_error)
{
	struct display *lcds[] = { attach("read8.16x2"), attach("i2c400.16x2.readable") };
	pthread_t users[USER_THREADS];

	sigaction(SIGUSR1, &(struct sigaction){ .sa_handler = ignore_signal }, NULL);
	for (uintptr_t i = 0; i < USER_THREADS; i++)
		ASSERT_OK(pthread_create(&users[i], NULL, use_displays, (void *)i));

	for (int i = 0; i < scale_rounds(12); i++) {
		for (int signals = 0; signals < 30; signals++) {
			pthread_kill(users[signals % USER_THREADS], SIGUSR1);
			sleep_ms(10);
		}
		unbind_driver(lcds[i % 2]);
		ASSERT_OK(try_bind(lcds[i % 2]));
	}

	should_stop = true;
	for (int i = 0; i < USER_THREADS; i++)
		pthread_join(users[i], NULL);
	TH_LOG("stress: %d calls succeeded, %d met an unbound display", success_count,
	       unbound_count);
	EXPECT_EQ(0, unexpected_error);
	EXPECT_GT(success_count, 0);
	EXPECT_GT(unbound_count, 0);

	for (int i = 0; i < 2; i++) {
		ASSERT_OK(set_attr(lcds[i], "resync_interval_ms", "0"));
		ASSERT_OK(set_attr(lcds[i], "popup_ms", "0"));
		ASSERT_OK(replace_text(lcds[i], "\ecsurvived"));
		EXPECT_SHOWN(lcds[i], "survived|");
	}
}

TEST_HARNESS_MAIN
