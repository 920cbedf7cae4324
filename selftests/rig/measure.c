// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <linux/perf_event.h>
#include <sched.h>
#include <sys/param.h>
#include <sys/syscall.h>

#include "measure.h"

#define FRAMES		60
/* The kernel's driver takes the same time for every frame, and is slow to emulate. */
#define KERNEL_FRAMES	4
#define WARM_UP		2

/* The instruction counter belongs to core 0. Reading it from another core needs an interrupt. */
void stay_on_first_core(void)
{
	cpu_set_t first;

	CPU_ZERO(&first);
	CPU_SET(0, &first);
	sched_setaffinity(0, sizeof(first), &first);
}

/* I2C clocks since reset_counts(). Each transfer adds a start, an address and a stop. */
unsigned int i2c_clocks(struct display *lcd)
{
	return 11 * counts(lcd)->transfers + 9 * counts(lcd)->i2c_bytes;
}

/*
 * An instruction takes a nanosecond, and the emulator keeps one count of them for
 * all cores. So this is the processor time of the whole machine.
 */
uint64_t processor_ns(void)
{
	struct perf_event_attr instructions = {
		.size = sizeof(instructions),
		.config = PERF_COUNT_HW_INSTRUCTIONS,
	};
	static int event = -1;
	uint64_t count;

	if (event < 0)
		event = syscall(SYS_perf_event_open, &instructions, -1, 0, -1, 0);
	if (read(event, &count, sizeof(count)) != sizeof(count))
		err(1, "cannot count instructions");

	return count;
}

void make_frame(char *frame, const struct format *format, enum frame_kind kind, int number)
{
	char *end = stpcpy(frame, "\e[H");

	for (int row = 0; row < format->rows; row++) {
		for (int column = 0; column < format->columns; column++)
			*end++ = 'A' + (row * 7 + column + (kind == FULL ? number : 0)) % 26;
		if (kind != FULL && !row)
			sprintf(end - 2, "%02d", number % 60);
		end = stpcpy(end, row + 1 < format->rows ? "\n" : "");
	}
}

void require_shown(struct display *lcd, const char *frame)
{
	char wanted[MAX_FRAME];

	for (char *end = stpcpy(wanted, frame + 3); (end = strrchr(wanted, '\n'));)
		*end = '|';
	if (strcmp(wanted, shown(lcd)))
		errx(1, "invalid run: %s shows %s", lcd->device, shown(lcd));
}

void finish_run(void)
{
	const char *violation = detach_all();

	if (*violation)
		errx(1, "invalid run: %s", violation);
}

/* Each frame starts on an idle panel, and lasts until its last byte has been executed. */
struct cost measure_frames(struct display *lcd, enum frame_kind kind, int frames)
{
	struct cost cost = {};
	char frame[MAX_FRAME];

	for (int i = 0; i < WARM_UP + frames; i++) {
		uint64_t start, end, processor;

		make_frame(frame, lcd->format, kind, i);
		sleep_ms(kind == CLOCK ? 1000 : 20);
		reset_counts(lcd);
		processor = processor_ns();
		start = now_ns();
		if (write_text(lcd->fd, frame))
			errx(1, "invalid run: cannot write to %s", lcd->path);
		end = now_ns();
		processor = processor_ns() - processor;

		if (end < panel_state(lcd)->idle_at_ns)
			end = panel_state(lcd)->idle_at_ns;
		require_shown(lcd, frame);
		if (i >= WARM_UP) {
			cost.ms += (end - start) / 1e6 / frames;
			cost.worst_ms = MAX(cost.worst_ms, (end - start) / 1e6);
			cost.i2c_clocks += (double)i2c_clocks(lcd) / frames;
			cost.processor_ms += processor / 1e6 / frames;
		}
	}
	finish_run();

	return cost;
}

struct cost measure_cost(struct display *lcd, enum frame_kind kind)
{
	return measure_frames(lcd, kind, strcmp(lcd->path, "/dev/lcd") ? FRAMES : KERNEL_FRAMES);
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
