// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <linux/perf_event.h>
#include <sched.h>
#include <sys/param.h>
#include <sys/syscall.h>

#include "measure.h"

#define MEASURED_FRAMES		60
/* Time only a few frames of Linux's hd44780 driver: they are all alike, and slow to emulate. */
#define KERNEL_DRIVER_FRAMES	4
#define WARM_UP_FRAMES		2

/* Pin the caller to core 0, where it can read the instruction counter without an interrupt. */
void stay_on_first_core(void)
{
	cpu_set_t first_core;

	CPU_ZERO(&first_core);
	CPU_SET(0, &first_core);
	sched_setaffinity(0, sizeof(first_core), &first_core);
}

/* Returns the I2C clocks since reset_counts(). Start, address and stop take 11, and a byte 9. */
unsigned int i2c_clocks(struct display *lcd)
{
	return 11 * counts(lcd)->transfers + 9 * counts(lcd)->i2c_bytes;
}

/*
 * Returns the processor time of the whole machine. In the emulator an instruction takes one
 * nanosecond, and all cores share one instruction counter.
 */
uint64_t processor_ns(void)
{
	struct perf_event_attr instructions = {
		.size = sizeof(instructions),
		.config = PERF_COUNT_HW_INSTRUCTIONS,
	};
	static int counter_fd = -1;
	uint64_t count;

	if (counter_fd < 0)
		counter_fd = syscall(SYS_perf_event_open, &instructions, -1, 0, -1, 0);
	if (read(counter_fd, &count, sizeof(count)) != sizeof(count))
		err(1, "cannot count instructions");

	return count;
}

/* Store the text of frame number @index in @frame. */
void make_frame(char *frame, const struct format *format, enum frame_kind kind, int index)
{
	char *end = stpcpy(frame, "\e[H");

	for (int row = 0; row < format->rows; row++) {
		for (int column = 0; column < format->columns; column++)
			*end++ = 'A' + (row * 7 + column + (kind == FULL ? index : 0)) % 26;
		if (kind != FULL && !row)
			sprintf(end - 2, "%02d", index % 60);
		end = stpcpy(end, row + 1 < format->rows ? "\n" : "");
	}
}

/* End the program unless the panel shows @frame, which make_frame() has made. */
void require_shown(struct display *lcd, const char *frame)
{
	char expected[MAX_FRAME];

	for (char *end = stpcpy(expected, frame + strlen("\e[H"));
	     (end = strrchr(expected, '\n'));)
		*end = '|';
	if (strcmp(expected, shown(lcd)))
		errx(1, "invalid run: %s shows %s", lcd->device, shown(lcd));
}

/* Detach every display, and end the program if a panel has seen a violation. */
void detach_all_or_exit(void)
{
	const char *violation = detach_all();

	if (*violation)
		errx(1, "invalid run: %s", violation);
}

/*
 * Time @frames frames, and then call detach_all_or_exit(). Each frame starts on an idle panel, and
 * lasts until its last byte has been executed.
 */
struct cost measure_frames(struct display *lcd, enum frame_kind kind, int frames)
{
	struct cost cost = {};
	char frame[MAX_FRAME];

	for (int i = 0; i < WARM_UP_FRAMES + frames; i++) {
		uint64_t start, end, busy_ns;

		make_frame(frame, lcd->format, kind, i);
		sleep_ms(kind == CLOCK ? 1000 : 20);
		reset_counts(lcd);
		busy_ns = processor_ns();
		start = now_ns();
		if (write_text(lcd->fd, frame))
			errx(1, "invalid run: cannot write to %s", lcd->path);
		end = now_ns();
		busy_ns = processor_ns() - busy_ns;

		if (end < panel_state(lcd)->idle_at_ns)
			end = panel_state(lcd)->idle_at_ns;
		require_shown(lcd, frame);
		if (i >= WARM_UP_FRAMES) {
			cost.ms += (end - start) / 1e6 / frames;
			cost.worst_ms = MAX(cost.worst_ms, (end - start) / 1e6);
			cost.i2c_clocks += (double)i2c_clocks(lcd) / frames;
			cost.processor_ms += busy_ns / 1e6 / frames;
		}
	}
	detach_all_or_exit();

	return cost;
}

/* Call measure_frames() with the default number of frames for the driver in use. */
struct cost measure_cost(struct display *lcd, enum frame_kind kind)
{
	bool is_kernel_driver = !strcmp(lcd->path, "/dev/lcd");

	return measure_frames(lcd, kind, is_kernel_driver ? KERNEL_DRIVER_FRAMES : MEASURED_FRAMES);
}

const char *met_or_missed(bool met)
{
	return met ? "met" : "MISSED";
}

void print_figure(const char *what, double figure, const char *unit)
{
	printf("%-52s %9.3f %s\n", what, figure, unit);
}

void print_with_target(const char *what, double figure, const char *unit, double limit)
{
	printf("%-52s %9.3f %-6s (at most %g, %s)\n", what, figure, unit, limit,
	       met_or_missed(figure <= limit));
}
