// SPDX-License-Identifier: GPL-2.0
/*
 * report: print what a bug report needs. Users publish the output, so print only items that are
 * known to be harmless, and never a serial number, a host name or text from the screen.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check/check.h"
#include "system/config.h"
#include "system/kernel.h"

#define MAX_LOG_LINES	40

static const char *const attributes[] = {
	"long_lines", "backlight", "backlight_color", "contrast", "resync_interval_ms", "popup_ms",
};

static void print_value(const char *name, const char *path)
{
	const char *value = read_first_line(path);

	if (*value)
		printf("%s=%s\n", name, value);
}

static void print_system(void)
{
	char *release = read_whole_file("/etc/os-release", NULL), *line;
	struct utsname system;

	uname(&system);
	printf("[system]\nlcdctl=%s (%zu-bit)\n", VERSION, 8 * sizeof(long));
	printf("kernel=%s %s\n", system.release, system.machine);
	while ((line = strsep(&release, "\n")))
		if (starts_with(line, "PRETTY_NAME="))
			printf("os=%s\n", strchr(line, '=') + 1);
	print_value("board", DEVICE_TREE "/model");
	printf("driver=%s\n", driver_is_loaded() ? "loaded" : "not loaded");
	print_value("driver_version", "/sys/module/textlcd/version");
}

static void print_entry(const struct config *config, const struct config_entry *entry)
{
	const char *path = overlay_path(config, entry->stock_hd44780_overlay ?: entry->overlay);

	for (size_t i = 0; i < entry->line_count; i++)
		printf("%s: %s\n", line_location(&entry->lines[i]), entry->lines[i].text);
	if (entry->status != LINE_READ)
		printf("  in the conditional section %s\n", entry->filter);
	printf("  %s is %s\n", path, exists(path) ? "there" : "missing");
}

static void print_config(void)
{
	const struct config *config = read_config();

	if (!config)
		return;

	printf("\n[%s]\n", config->file->path);
	if (config->problem)
		puts(config->problem);
	for (size_t i = 0; i < config->entry_count; i++)
		print_entry(config, &config->entries[i]);
	fputs(config_warnings(config), stdout);
}

/* Prints "lcdctl info" from a child process, so that an error there does not end the report. */
static void print_info(const struct request *request)
{
	fflush(stdout);
	if (!fork()) {
		dup2(STDOUT_FILENO, STDERR_FILENO);
		run_info(request);
		exit(STATUS_OK);
	}
	wait(NULL);
}

static void print_display(const char *sysfs)
{
	struct request request = { .device = format("/dev/%s", basename(sysfs)) };
	const char *counter_pattern = format("/sys/kernel/debug/textlcd/%s/*", basename(sysfs));
	const char *settings_path = format(SETTINGS_PATH_FORMAT, basename(sysfs));

	printf("\n[%s]\n", basename(sysfs));
	printf("device=%s\n", link_target_name(format("%s/device", sysfs)) ?: "");
	print_value("compatible", format("%s/device/of_node/compatible", sysfs));
	print_value("i2c_id", format("%s/device/name", sysfs));
	print_value("i2c_adapter", format("%s/device/../name", sysfs));
	if (access(request.device, R_OK))
		printf("%s: %m\n", request.device);
	else
		print_info(&request);

	for (size_t i = 0; i < ARRAY_SIZE(attributes); i++)
		print_value(format("sysfs.%s", attributes[i]),
			    format("%s/%s", sysfs, attributes[i]));
	/* Print only the file's path, because its contents may include private text. */
	printf("settings_file=%s%s\n", settings_path, exists(settings_path) ? "" : " (none saved)");
	for (char **path = find_paths(counter_pattern); *path; path++)
		print_value(format("count.%s", basename(*path)), *path);
}

static void print_log(void)
{
	char **log = driver_log();
	size_t count = 0;

	puts("\n[kernel log]");
	if (!log) {
		puts("Only root can read the log: run 'sudo lcdctl report'.");
		return;
	}

	while (log[count])
		count++;
	for (size_t i = count > MAX_LOG_LINES ? count - MAX_LOG_LINES : 0; i < count; i++)
		puts(log[i]);
}

void run_report(const struct request *request)
{
	char **displays = find_displays(DISPLAY_CLASS);

	print_system();
	print_config();
	if (!*displays)
		printf("\n[no display]\n%s\n", explain_missing_display(request->device));
	for (; *displays; displays++)
		print_display(*displays);
	print_log();
}
