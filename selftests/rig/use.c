// SPDX-License-Identifier: GPL-2.0
/* Wrappers for the driver's files, attributes and ioctls, and for time and the kernel log. */

#include <err.h>
#include <time.h>

#include "rig.h"

int open_as(struct display *display, int flags)
{
	int fd = open(display->path, flags);

	if (fd < 0)
		err(1, "%s", display->path);

	return fd;
}

/* Call write() once. A short write is reported as -ENOSPC. */
int write_bytes(int fd, const void *bytes, size_t count)
{
	ssize_t written = write(fd, bytes, count);

	return written < 0 ? -errno : written == count ? 0 : -ENOSPC;
}

int write_text(int fd, const char *text)
{
	return write_bytes(fd, text, strlen(text));
}

int write_file(const char *path, int flags, const char *text)
{
	int fd = open(path, O_WRONLY | flags), ret;

	if (fd < 0)
		return -errno;

	ret = write_text(fd, text);
	/* Check close() too, because the driver reports some errors only there. */
	if (close(fd) && !ret)
		ret = -errno;

	return ret;
}

/* Returns the file's text, or the name of the error, such as "ENOENT". */
const char *read_file(const char *path)
{
	static __thread char text[16384];
	int fd = open(path, O_RDONLY);
	ssize_t length = 0, bytes_read = -1;

	while (fd >= 0 && (bytes_read = read(fd, text + length, sizeof(text) - 1 - length)) > 0)
		length += bytes_read;
	snprintf(text + length, sizeof(text) - length, "%s",
		 bytes_read < 0 ? strerrorname_np(errno) : "");
	close(fd);

	return text;
}

/* Write as the shell does for "printf TEXT > /dev/lcdN". */
int replace_text(struct display *display, const char *text)
{
	return write_file(display->path, O_TRUNC, text);
}

/* Write as the shell does for "printf TEXT >> /dev/lcdN". */
int append_text(struct display *display, const char *text)
{
	return write_file(display->path, O_APPEND, text);
}

static const char *display_file_path(struct display *display, const char *directory,
				     const char *name)
{
	static __thread char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/textlcd/%s/%s", directory, display->name, name);

	return path;
}

int set_attr(struct display *display, const char *name, const char *value)
{
	return write_file(display_file_path(display, "/sys/class", name), 0, value);
}

const char *get_attr(struct display *display, const char *name)
{
	return read_file(display_file_path(display, "/sys/class", name));
}

long debugfs_counter(struct display *display, const char *name)
{
	long value;

	if (sscanf(read_file(display_file_path(display, "/sys/kernel/debug", name)), "%ld",
		   &value) != 1)
		errx(1, "debugfs has no %s", name);

	return value;
}

int try_ioctl(int fd, unsigned long request, const void *arg)
{
	return ioctl(fd, request, arg) ? -errno : 0;
}

int set_cursor(int fd, int row, int column)
{
	return try_ioctl(fd, TEXTLCD_SET_CURSOR, &(struct textlcd_position){ row, column });
}

int set_mode(int fd, unsigned int mask, bool on)
{
	return try_ioctl(fd, TEXTLCD_SET_MODE, &(struct textlcd_mode){ on ? mask : 0, mask });
}

int shift_display(int fd, int count)
{
	return try_ioctl(fd, TEXTLCD_SHIFT, &(struct textlcd_shift){ count });
}

int define_glyph(int fd, int slot, const uint8_t *rows, int height)
{
	struct textlcd_glyph glyph = { .slot = slot };

	memcpy(glyph.rows, rows, height);

	return try_ioctl(fd, TEXTLCD_SET_GLYPH, &glyph);
}

int write_cells(int fd, int row, int column, const char *codes)
{
	struct textlcd_cells cells = { row, column, strlen(codes) };

	memcpy(cells.codes, codes, cells.count);

	return try_ioctl(fd, TEXTLCD_WRITE_CELLS, &cells);
}

/* Suspend all devices, and resume them after @seconds. The processor stays awake. */
int suspend_devices(int seconds)
{
	char delay[16];

	sprintf(delay, "%d", seconds);

	return write_file("/sys/module/suspend/parameters/pm_test_delay", 0, delay) ?:
	       write_file("/sys/power/pm_test", 0, "devices") ?:
	       write_file("/sys/power/state", 0, "freeze");
}

void sleep_ms(int ms)
{
	nanosleep(&(struct timespec){ ms / 1000, ms % 1000 * 1000000 }, NULL);
}

uint64_t now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000000000ULL + now.tv_nsec;
}

static int kernel_log_fd = -1;

/* Wait for the log's rate limits to expire, and make count_log_lines() start from there. */
void watch_kernel_log(void)
{
	sleep_ms(5100);
	close(kernel_log_fd);
	kernel_log_fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	if (lseek(kernel_log_fd, 0, SEEK_END) < 0)
		err(1, "/dev/kmsg");
}

/* Read the log lines added since watch_kernel_log() or the last call; count those with @text. */
int count_log_lines(const char *text)
{
	char record[2048];
	ssize_t length;
	int count = 0;

	while ((length = read(kernel_log_fd, record, sizeof(record) - 1)) > 0) {
		record[length] = '\0';
		*strchrnul(record, '\n') = '\0';
		count += !!strstr(record, text);
	}

	return count;
}

/*
 * Returns how many rounds a random test or a sweep should run: $ROUNDS per cent of @full_rounds,
 * and at least one.
 */
int scale_rounds(int full_rounds)
{
	return (long long)full_rounds * atoi(getenv("ROUNDS") ?: "100") / 100 ?: 1;
}
