// SPDX-License-Identifier: GPL-2.0
/* Compare this driver with the kernel's. Documentation/performance.rst has the method. */

#include <err.h>

#include "rig/measure.h"

static struct display *attach_reference(const char *node)
{
	struct display *lcd = plug_panel(node, SLOW_PANEL);
	char path[PATH_MAX];

	if (lcd->setup.port != SIM_PCF8574) {
		bind_kernel_driver(lcd, node);
		return lcd;
	}

	/* The expander's driver starts with every pin high, E and R/W too. */
	snprintf(path, sizeof(path), "/sys/bus/i2c/drivers/pcf857x/%s", lcd->device);
	if (access(path, F_OK) && write_file("/sys/bus/i2c/drivers/pcf857x/bind", 0, lcd->device))
		errx(1, "cannot bind the expander");
	bind_kernel_driver(lcd, "on-expander.20x4");
	forgive_violations(lcd);

	return lcd;
}

static void compare_drivers(const char *title, const char *ours, const char *theirs,
			    enum frame_kind kind,
			    double speed_target, double cpu_target)
{
	struct cost kernel = measure_cost(attach_reference(theirs), kind);
	struct cost textlcd = measure_cost(attach_with(ours, SLOW_PANEL), kind);
	double time = kernel.ms / textlcd.ms, work = kernel.processor_ms / textlcd.processor_ms;

	printf("%-22s %7.2f %7.2f  %7.3f %7.3f  %6.2fx (%g, %s)  %6.1fx (%g, %s)\n", title,
	       kernel.ms, kernel.processor_ms, textlcd.ms, textlcd.processor_ms, time, speed_target,
	       met_or_missed(time >= speed_target), work, cpu_target,
	       met_or_missed(work >= cpu_target));
}

static void measure_busy_flag_and_40x4(void)
{
	struct sim_setup splc780d = { .model = SIM_SPLC780D, .khz = 270 };
	struct sim_setup s6a0070 = { .model = SIM_S6A0070, .khz = 270 };
	double one, two;

	print_figure("Busy flag, 270 kHz, full: S6A0070, 4-bit",
		     measure_cost(attach_with("read4.20x4", s6a0070), FULL).ms, "ms");
	print_figure("Busy flag, 270 kHz, full: S6A0070, 8-bit",
		     measure_cost(attach_with("read8.20x4", s6a0070), FULL).ms, "ms");
	print_figure("Busy flag, 270 kHz, full: SPLC780D, 4-bit",
		     measure_cost(attach_with("read4.20x4", splc780d), FULL).ms, "ms");

	one = measure_cost(attach_with("gpio4.40x2", SLOW_PANEL), FULL).ms;
	two = measure_cost(attach_with("gpio4.40x4", SLOW_PANEL), FULL).ms;
	print_with_target("40x4: 160 cells against 80", two / one, "times", 1.2);
}

static void measure_nonblocking(void)
{
	double frame_ms = measure_cost(attach_with("gpio4.20x4", SLOW_PANEL), FULL).ms;
	struct display *lcd = attach_with("gpio4.20x4", SLOW_PANEL);
	int fd = open_as(lcd, O_WRONLY | O_NONBLOCK);
	uint64_t start = 0, total = 0, longest = 0;
	char frame[MAX_FRAME];

	for (int i = 0; i < 1000; i++) {
		uint64_t took;

		make_frame(frame, lcd->format, FULL, i);
		start = now_ns();
		if (write_text(fd, frame))
			errx(1, "invalid run: cannot write to %s", lcd->path);
		took = now_ns() - start;
		total += took;
		longest = took > longest ? took : longest;
	}
	sleep_ms(100);
	require_shown(lcd, frame);

	print_with_target("O_NONBLOCK: write() of a frame, mean", total / 1000 / 1e3, "us", 50);
	print_figure("O_NONBLOCK: write() of a frame, longest of 1000", longest / 1e3, "us");
	print_with_target("O_NONBLOCK: last of 1000 frames on the panel after",
			  (panel_state(lcd)->idle_at_ns - start) / 1e6 / frame_ms, "frames", 2);
	close(fd);
	finish_run();
}

#define TRACING	"/sys/kernel/tracing/"

static void start_tracing(const char *event, const char *filter)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), TRACING "events/%s/filter", event);
	if (write_file(path, O_TRUNC, filter))
		errx(1, "%s does not take the filter %s", event, filter);
	snprintf(path, sizeof(path), TRACING "events/%s/enable", event);
	write_file(path, 0, "1");
}

/* End the tracing. Returns the sum of a field over the events or, without one, their number. */
static long stop_tracing(const char *field)
{
	FILE *events;
	char line[512];
	long sum = 0;

	write_file(TRACING "events/enable", 0, "0");
	events = fopen(TRACING "trace", "r");
	while (fgets(line, sizeof(line), events))
		if (line[0] != '#')
			sum += field ? atol(strstr(line, field) + strlen(field)) : 1;
	fclose(events);
	write_file(TRACING "trace", O_TRUNC, "");

	return sum;
}

/* A filter for events whose field is an address in the driver. */
static const char *driver_filter(const char *field)
{
	const char *module = strstr(read_file("/proc/modules"), "textlcd ");
	unsigned long start, size;
	static char filter[128];

	if (sscanf(module, "textlcd %lu %*d %*s %*s %lx", &size, &start) != 2)
		errx(1, "cannot find the module");
	sprintf(filter, "%s >= 0x%lx && %s < 0x%lx", field, start, field, start + size);

	return filter;
}

static void measure_long_writes(void)
{
	const size_t sizes[] = { 1 << 20, 10 << 20 };
	struct display *lcd = attach_with("gpio4.20x4", SLOW_PANEL);
	char *text = malloc(sizes[1]);
	double ms[2], memory[2];

	for (size_t i = 0; i < sizes[1]; i++)
		text[i] = i % 31 == 30 ? '\n' : 'a' + i % 23;

	for (int i = 0; i < 2; i++) {
		uint64_t start;

		start_tracing("kmem/kmalloc", driver_filter("call_site"));
		start = now_ns();
		if (write_bytes(lcd->fd, text, sizes[i]))
			errx(1, "invalid run: cannot write to %s", lcd->path);
		ms[i] = (now_ns() - start) / 1e6;
		memory[i] = stop_tracing("bytes_alloc=");
	}
	free(text);
	finish_run();

	printf("%-52s %9.0f ms, %.0f ms; %.0f bytes, %.0f bytes\n", "Writes of 1 MB and 10 MB",
	       ms[0], ms[1], memory[0], memory[1]);
	print_with_target("10 MB against 1 MB: time", ms[1] / ms[0], "times", 10.5);
	print_with_target("10 MB against 1 MB: memory", memory[1] / memory[0], "times", 1);
}

static void measure_idle_display(void)
{
	struct display *lcd = plug_panel("i2c100.20x4", SLOW_PANEL);

	/* Managed allocations have the driver as their call site too. */
	start_tracing("kmem/kmalloc", driver_filter("call_site"));
	if (try_bind(lcd))
		errx(1, "cannot bind %s", lcd->device);
	print_with_target("Memory: the driver's allocations for a display",
			  stop_tracing("bytes_alloc=") / 1024.0, "KiB", 16);

	replace_text(lcd, "idle\n");
	reset_counts(lcd);
	start_tracing("workqueue/workqueue_execute_start", driver_filter("function"));
	start_tracing("sched/sched_kthread_work_execute_start", driver_filter("function"));
	sleep_ms(60000);
	print_with_target("Idle for a minute: wake-ups", stop_tracing(NULL), "", 0);
	print_with_target("Idle for a minute: edges on the bus", counts(lcd)->edges, "", 0);
	finish_run();
}

int main(int argc, char **argv)
{
	stay_on_first_core();
	printf("%-22s %15s  %15s\n", "", "kernel's, ms", "textlcd, ms");
	printf("%-22s %7s %7s  %7s %7s  %-19s %s\n", "20x4 at 190 kHz", "time", "CPU", "time",
	       "CPU", "faster (target)", "less CPU (target)");
	compare_drivers("GPIO 4-bit, full", "gpio4.20x4", "gpio4.20x4", FULL, 2.9, 14);
	compare_drivers("GPIO 4-bit, dashboard", "gpio4.20x4", "gpio4.20x4", DASHBOARD, 90, 200);
	compare_drivers("PCF8574, full", "i2c100.20x4", "i2c100.20x4.expander", FULL, 4.1, 50);
	compare_drivers("PCF8574, dashboard", "i2c100.20x4", "i2c100.20x4.expander", DASHBOARD, 100,
			200);
	printf("\n");

	print_figure("PCF8574, dashboard once a second",
		     measure_cost(attach_with("i2c100.20x4", SLOW_PANEL), CLOCK).ms, "ms");
	measure_busy_flag_and_40x4();
	measure_nonblocking();
	measure_long_writes();
	measure_idle_display();
	print_with_target("Memory: the module's text and data",
			  atol(getenv("MODULE_BYTES")) / 1024.0, "KiB", 128);

	return 0;
}
