/* SPDX-License-Identifier: GPL-2.0 */
/* What the commands share: their command line, exit codes and number parsing. */
#ifndef LCDCTL_H
#define LCDCTL_H

#include <err.h>
#include <stdbool.h>
#include <stddef.h>

#include <linux/kernel.h>

#include "setup/flags.h"

/* As a count of turns or readings. */
#define ENDLESS			(-1)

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

/* A command line. Values stay text, or NULL, since their limits depend on the display. */
struct request {
	const char *device;
	const char *position;
	const char *row;
	const char *width;
	const char *height;
	const char *interval;
	const char *pause;
	const char *count;
	const char *align;
	const char *answers[QUESTIONS];
	bool append;
	bool follow;
	bool no_newline;
	bool wrap;
	/* What follows the command's name; ends with NULL. */
	char **operands;
};

/* Each returns only if it succeeds. */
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
void run_print(const struct request *request);
void run_read(const struct request *request);
void run_report(const struct request *request);
void run_resync(const struct request *request);
void run_run(const struct request *request);
void run_setup(const struct request *request);
void run_shift(const struct request *request);

/* main.c */
const char *question_flag(enum question question);

/* numbers.c: scan_*() move past what they read; parse_*() exit on anything wrong. */
bool scan_integer(const char **text, int *value);
bool scan_decimal(const char **text, double *value);
int parse_integer(const char *what, const char *text, int min, int max);
int parse_level(const char *what, const char *text, int max);
int parse_count(const char *text);
double parse_seconds(const char *what, const char *text, double min, double default_value);
double parse_interval(const char *text, double default_value);
void sleep_seconds(double seconds);

#endif
