// SPDX-License-Identifier: GPL-2.0
/* Parse the numbers that users type. A leading zero never means octal, so date(1)'s 08 is eight. */

#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "lcdctl.h"

#define DIGITS		"0123456789"
#define MAX_SECONDS	86400

static const char *skip_sign(const char *text)
{
	return text + (*text == '-' || *text == '+');
}

bool scan_integer(const char **text, int *value)
{
	long long number;
	char *end;

	if (!isdigit((unsigned char)*skip_sign(*text)))
		return false;

	number = strtoll(*text, &end, 10);
	if (number < INT_MIN || number > INT_MAX)
		return false;

	*value = number;
	*text = end;

	return true;
}

/* Accepts only digits and a point. strtod() alone would take "nan", "inf" and hexadecimal. */
bool scan_decimal(const char **text, double *value)
{
	const char *digits = skip_sign(*text);
	char *end;

	*value = strtod(*text, &end);
	if (end == *text || end != digits + strspn(digits, DIGITS "."))
		return false;

	*text = end;

	return true;
}

/* Parses a whole number up to @max, or a percentage of @max. Returns -1 for anything else. */
int text_to_level(const char *text, int max)
{
	const char *rest = text;
	double percent;
	int level;

	if (scan_integer(&rest, &level) && !*rest && level >= 0 && level <= max)
		return level;

	rest = text;
	if (!scan_decimal(&rest, &percent) || strcmp(rest, "%") || percent < 0 || percent > 100)
		return -1;

	return percent * max / 100 + 0.5;
}

/* Like text_to_level(), but also takes "on" and "off". */
int text_to_backlight(const char *text, int max)
{
	int level = text_to_level(text, max);

	if (!strcasecmp(text, "on"))
		return max;
	if (!strcasecmp(text, "off"))
		return 0;

	/*
	 * If a non-zero percentage rounded to 0, use 1: 30% must not turn an on/off backlight off.
	 */
	return !level && strpbrk(text, "123456789") ? 1 : level;
}

int parse_integer(const char *label, const char *text, int min, int max)
{
	const char *rest = text;
	int value;

	if (!scan_integer(&rest, &value) || *rest || value < min || value > max)
		errx(STATUS_BAD_INPUT, "%s '%s': give a whole number from %d to %d", label, text,
		     min, max);

	return value;
}

int parse_level(const char *label, const char *text, int max)
{
	int level = text_to_level(text, max);

	if (level < 0)
		errx(STATUS_BAD_INPUT, "%s '%s': give a whole number from 0 to %d, or 0%% to 100%%",
		     label, text, max);

	return level;
}

int parse_count(const char *text)
{
	return text ? parse_integer("count", text, 1, INT_MAX) : REPEAT_FOREVER;
}

double parse_seconds(const char *label, const char *text, double min, double default_value)
{
	const char *rest = text;
	double seconds;

	if (!text)
		return default_value;
	if (!scan_decimal(&rest, &seconds) || *rest || seconds < min || seconds > MAX_SECONDS)
		errx(STATUS_BAD_INPUT, "%s '%s': give seconds, from %g to %d", label, text, min,
		     MAX_SECONDS);

	return seconds;
}

double parse_interval(const char *text, double default_value)
{
	return parse_seconds("interval", text, 0.01, default_value);
}

void sleep_seconds(double seconds)
{
	struct timespec time_left = { .tv_sec = seconds };

	time_left.tv_nsec = (seconds - time_left.tv_sec) * 1e9;
	while (seconds > 0 && nanosleep(&time_left, &time_left) && errno == EINTR)
		;
}
