/* SPDX-License-Identifier: GPL-2.0 */
/* What all commands share: the parsed command line, exit codes and number parsing. */
#ifndef LCDCTL_H
#define LCDCTL_H

#include <err.h>
#include <stdbool.h>
#include <stddef.h>

#include <linux/kernel.h>

#include "setup/flags.h"

/* What parse_count() returns if --count is not given. */
#define REPEAT_FOREVER		(-1)
/* Where "lcdctl set --save" writes. The %s is the name of a display, such as "lcd0". */
#define SETTINGS_DIRECTORY	"/etc/textlcd"
#define SETTINGS_PATH_FORMAT	SETTINGS_DIRECTORY "/%s.conf"

/* Scripts depend on these numbers. */
enum exit_status {
	STATUS_OK		= 0,
	STATUS_FAILED		= 1,
	STATUS_BAD_INPUT	= 2,
	STATUS_NO_DISPLAY	= 3,
	STATUS_NO_PERMISSION	= 4,
	STATUS_UNSUPPORTED	= 5,
	STATUS_WIRING_FAULT	= 6,
};

/*
 * The parsed command line. Each string is the value of an option, or NULL if the option was not
 * given. The commands convert the strings, since the valid ranges depend on the display.
 */
struct request {
	const char *device;
	const char *position;
	const char *row;
	const char *width;
	const char *height;
	const char *interval;
	const char *pause;
	const char *count;
	const char *seconds;
	const char *align;
	/* The options of "lcdctl setup" that answer its questions in advance. */
	const char *answers[QUESTION_COUNT];
	bool append;
	bool follow;
	bool no_newline;
	bool wrap;
	bool save;
	bool help;
	bool version;
	/* The words after the command's name, ending with NULL. */
	char **operands;
};

/* One function for each command. On failure, it exits instead of returning. */
void run_autocontrast(const struct request *request);
void run_backlight(const struct request *request);
void run_bar(const struct request *request);
void run_big(const struct request *request);
void run_check(const struct request *request);
void run_clear(const struct request *request);
void run_contrast(const struct request *request);
void run_cursor(const struct request *request);
void run_glyph(const struct request *request);
void run_info(const struct request *request);
void run_marquee(const struct request *request);
void run_mode(const struct request *request);
void run_pages(const struct request *request);
void run_popup(const struct request *request);
void run_print(const struct request *request);
void run_read(const struct request *request);
void run_report(const struct request *request);
void run_restore(const struct request *request);
void run_resync(const struct request *request);
void run_run(const struct request *request);
void run_set(const struct request *request);
void run_setup(const struct request *request);
void run_shift(const struct request *request);

/* command-line.c. Returns the name of the option that answers @question, without its "--". */
const char *question_flag(enum question question);

/*
 * numbers.c. On bad input, scan_*() return false, text_to_*() return -1, and parse_*() exit with a
 * message that starts with @label. On success, scan_*() move *@text past the number. A level is a
 * whole number from 0 to @max, which may also be given as a percentage of @max.
 */
bool scan_integer(const char **text, int *value);
bool scan_decimal(const char **text, double *value);
int text_to_level(const char *text, int max);
int text_to_backlight(const char *text, int max);
int parse_integer(const char *label, const char *text, int min, int max);
int parse_level(const char *label, const char *text, int max);
int parse_count(const char *text);
double parse_seconds(const char *label, const char *text, double min, double default_value);
double parse_interval(const char *text, double default_value);
void sleep_seconds(double seconds);

#endif
