// SPDX-License-Identifier: GPL-2.0
/*
 * Compare textlcd with Linux's built-in hd44780 driver, and measure textlcd's other costs. A frame
 * is one screenful of text. Documentation/performance.rst describes the method.
 */

#include <err.h>

#include "rig/measure.h"

static struct display *attach_kernel_driver_to_slow_panel(const char *node)
{
	struct display *lcd = plug_panel(node, SLOW_PANEL);
	char path[PATH_MAX];

	if (lcd->setup.port != SIM_PCF8574) {
		bind_kernel_driver(lcd, node);
		return lcd;
	}

	snprintf(path, sizeof(path), "/sys/bus/i2c/drivers/pcf857x/%s", lcd->device);
	if (access(path, F_OK) && write_file("/sys/bus/i2c/drivers/pcf857x/bind", 0, lcd->device))
		errx(1, "cannot bind the expander");
	bind_kernel_driver(lcd, "on-expander.20x4");
	/* The expander's driver starts with E and R/W high. Ignore the violations that causes. */
	discard_violations(lcd);

	return lcd;
}

static void compare_drivers(const char *title, const char *textlcd_node, const char *kernel_node,
			    enum frame_kind kind, double speed_target, double cpu_target)
{
	struct cost kernel = measure_cost(attach_kernel_driver_to_slow_panel(kernel_node), kind);
	struct cost textlcd = measure_cost(attach_with(textlcd_node, SLOW_PANEL), kind);
	double time_ratio = kernel.ms / textlcd.ms;
	double cpu_ratio = kernel.processor_ms / textlcd.processor_ms;

	printf("%-22s %7.2f %7.2f  %7.3f %7.3f  %6.2fx (%g, %s)  %6.1fx (%g, %s)\n", title,
	       kernel.ms, kernel.processor_ms, textlcd.ms, textlcd.processor_ms, time_ratio,
	       speed_target, met_or_missed(time_ratio >= speed_target), cpu_ratio, cpu_target,
	       met_or_missed(cpu_ratio >= cpu_target));
}

static void measure_busy_flag_and_40x4(void)
{
	struct sim_setup splc780d = { .model = SIM_SPLC780D, .khz = 270 };
	struct sim_setup s6a0070 = { .model = SIM_S6A0070, .khz = 270 };
	double ms_40x2, ms_40x4;

	print_figure("Busy flag, 270 kHz, full: S6A0070, 4-bit",
		     measure_cost(attach_with("read4.20x4", s6a0070), FULL).ms, "ms");
	print_figure("Busy flag, 270 kHz, full: S6A0070, 8-bit",
		     measure_cost(attach_with("read8.20x4", s6a0070), FULL).ms, "ms");
	print_figure("Busy flag, 270 kHz, full: SPLC780D, 4-bit",
		     measure_cost(attach_with("read4.20x4", splc780d), FULL).ms, "ms");

	ms_40x2 = measure_cost(attach_with("gpio4.40x2", SLOW_PANEL), FULL).ms;
	ms_40x4 = measure_cost(attach_with("gpio4.40x4", SLOW_PANEL), FULL).ms;
	print_with_target("40x4: 160 cells against 80", ms_40x4 / ms_40x2, "times", 1.2);
}

static void measure_nonblocking(void)
{
	double frame_ms = measure_cost(attach_with("gpio4.20x4", SLOW_PANEL), FULL).ms;
	struct display *lcd = attach_with("gpio4.20x4", SLOW_PANEL);
	int fd = open_as(lcd, O_WRONLY | O_NONBLOCK);
	uint64_t start = 0, total_ns = 0, longest_ns = 0;
	char frame[MAX_FRAME];

	for (int i = 0; i < 1000; i++) {
		uint64_t write_ns;

		make_frame(frame, lcd->format, FULL, i);
		start = now_ns();
		if (write_text(fd, frame))
			errx(1, "invalid run: cannot write to %s", lcd->path);
		write_ns = now_ns() - start;
		total_ns += write_ns;
		longest_ns = write_ns > longest_ns ? write_ns : longest_ns;
	}
	sleep_ms(100);
	require_shown(lcd, frame);

	print_with_target("O_NONBLOCK: write() of a frame, mean", total_ns / 1000 / 1e3, "us", 50);
	print_figure("O_NONBLOCK: write() of a frame, longest of 1000", longest_ns / 1e3, "us");
	print_with_target("O_NONBLOCK: last of 1000 frames on the panel after",
			  (panel_state(lcd)->idle_at_ns - start) / 1e6 / frame_ms, "frames", 2);
	close(fd);
	detach_all_or_exit();
}

#define TRACING_DIR	"/sys/kernel/tracing/"

static void start_tracing(const char *event, const char *filter)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), TRACING_DIR "events/%s/filter", event);
	if (write_file(path, O_TRUNC, filter))
		errx(1, "the trace event %s rejects the filter %s", event, filter);
	snprintf(path, sizeof(path), TRACING_DIR "events/%s/enable", event);
	write_file(path, 0, "1");
}

/* Returns the sum of @field over all traced events, or the number of events if @field is NULL. */
static long stop_tracing(const char *field)
{
	FILE *events;
	char line[512];
	long sum = 0;

	write_file(TRACING_DIR "events/enable", 0, "0");
	events = fopen(TRACING_DIR "trace", "r");
	while (fgets(line, sizeof(line), events))
		if (line[0] != '#')
			sum += field ? atol(strstr(line, field) + strlen(field)) : 1;
	fclose(events);
	write_file(TRACING_DIR "trace", O_TRUNC, "");

	return sum;
}

/* Returns a trace filter that matches events whose @field is an address inside textlcd.ko. */
static const char *filter_for_driver_address(const char *field)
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
	double ms[2], allocated_bytes[2];

	for (size_t i = 0; i < sizes[1]; i++)
		text[i] = i % 31 == 30 ? '\n' : 'a' + i % 23;

	for (int i = 0; i < 2; i++) {
		uint64_t start;

		start_tracing("kmem/kmalloc", filter_for_driver_address("call_site"));
		start = now_ns();
		if (write_bytes(lcd->fd, text, sizes[i]))
			errx(1, "invalid run: cannot write to %s", lcd->path);
		ms[i] = (now_ns() - start) / 1e6;
		allocated_bytes[i] = stop_tracing("bytes_alloc=");
	}
	free(text);
	detach_all_or_exit();

	printf("%-52s %9.0f ms, %.0f ms; %.0f bytes, %.0f bytes\n", "Writes of 1 MB and 10 MB",
	       ms[0], ms[1], allocated_bytes[0], allocated_bytes[1]);
	print_with_target("10 MB against 1 MB: time", ms[1] / ms[0], "times", 10.5);
	print_with_target("10 MB against 1 MB: memory", allocated_bytes[1] / allocated_bytes[0],
			  "times", 1);
}

static void measure_idle_display(void)
{
	struct display *lcd = plug_panel("i2c100.20x4", SLOW_PANEL);

	/* The filter matches devm_kmalloc() too, which reports its caller as the call site. */
	start_tracing("kmem/kmalloc", filter_for_driver_address("call_site"));
	if (try_bind(lcd))
		errx(1, "cannot bind %s", lcd->device);
	print_with_target("Memory: the driver's allocations for a display",
			  stop_tracing("bytes_alloc=") / 1024.0, "KiB", 16);

	replace_text(lcd, "idle\n");
	reset_counts(lcd);
	start_tracing("workqueue/workqueue_execute_start", filter_for_driver_address("function"));
	start_tracing("sched/sched_kthread_work_execute_start",
		      filter_for_driver_address("function"));
	sleep_ms(60000);
	print_with_target("Idle for a minute: wake-ups", stop_tracing(NULL), "", 0);
	print_with_target("Idle for a minute: edges on the bus", counts(lcd)->edges, "", 0);
	detach_all_or_exit();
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
