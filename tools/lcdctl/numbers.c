// SPDX-License-Identifier: GPL-2.0
/* Numbers as users type them: always decimal, so that 08 from date(1) is eight. */

#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "lcdctl.h"

#define DIGITS			"0123456789"
#define MIN_INTERVAL	0.01
#define MAX_INTERVAL	86400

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

/* Of all that strtod() takes, only digits and a point: no "nan", "inf" or hexadecimal. */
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

int parse_integer(const char *what, const char *text, int min, int max)
{
	const char *rest = text;
	int value;

	if (!scan_integer(&rest, &value) || *rest || value < min || value > max)
		errx(STATUS_BAD_INPUT, "%s '%s': give a whole number from %d to %d", what, text,
		     min, max);

	return value;
}

/* A whole number up to @max, or a percentage of that, rounded. */
int parse_level(const char *what, const char *text, int max)
{
	const char *rest = text;
	double percent;
	int value;

	if (scan_integer(&rest, &value) && !*rest && value >= 0 && value <= max)
		return value;

	rest = text;
	if (!scan_decimal(&rest, &percent) || strcmp(rest, "%") || percent < 0 || percent > 100)
		errx(STATUS_BAD_INPUT, "%s '%s': give a whole number from 0 to %d, or 0%% to 100%%",
		     what, text, max);

	return percent * max / 100 + 0.5;
}

int parse_count(const char *text)
{
	return text ? parse_integer("count", text, 1, INT_MAX) : ENDLESS;
}

double parse_seconds(const char *what, const char *text, double min, double default_value)
{
	const char *rest = text;
	double seconds;

	if (!text)
		return default_value;
	if (!scan_decimal(&rest, &seconds) || *rest || seconds < min ||
	    seconds > MAX_INTERVAL)
		errx(STATUS_BAD_INPUT, "%s '%s': give seconds, from %g to %d", what, text, min,
		     MAX_INTERVAL);

	return seconds;
}

double parse_interval(const char *text, double default_value)
{
	return parse_seconds("interval", text, MIN_INTERVAL, default_value);
}

void sleep_seconds(double seconds)
{
	struct timespec left = { .tv_sec = seconds };

	left.tv_nsec = (seconds - left.tv_sec) * 1e9;
	while (seconds > 0 && nanosleep(&left, &left) && errno == EINTR)
		;
}
