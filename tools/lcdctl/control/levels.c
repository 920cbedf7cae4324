// SPDX-License-Identifier: GPL-2.0
/* The commands backlight, contrast and autocontrast. */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display/display.h"

#define DEFAULT_INTERVAL	10
#define BRIGHTEST		255
#define BACKLIGHT_ON		"\033[L+"
#define BACKLIGHT_OFF		"\033[L-"

static struct display *open_with_feature(const struct request *request, unsigned int feature,
					 const char *advice)
{
	struct display *display = display_open(request, O_RDONLY);

	if (!(display->info.features & feature))
		errx(STATUS_UNSUPPORTED, "%s: %s", display->path, advice);

	return display;
}

static struct display *open_with_contrast(const struct request *request)
{
	return open_with_feature(request, TEXTLCD_FEATURE_CONTRAST,
				 "no contrast control. Turn the contrast screw, if there is one,\n"
				 "or wire the overlay's contrast_pwm. For an OLED's brightness,\n"
				 "use 'lcdctl backlight'.");
}

/* An escape needs no sysfs. It can only switch the backlight off, or on at its last level. */
static void switch_backlight(const struct request *request, bool on)
{
	const char *escape = on ? BACKLIGHT_ON : BACKLIGHT_OFF;

	display_write(display_open(request, O_WRONLY), escape, strlen(escape));
}

/* Prefer sysfs, because any write to the node also removes the greeting. */
static void wake_backlight(const struct request *request, struct display *display)
{
	bool has_sysfs = display_can_access(display, "backlight", W_OK);
	int level = has_sysfs ? display_read_number(display, "backlight") : 0;

	if (level)
		display_write_number(display, "backlight", level);
	else
		switch_backlight(request, true);
}

static void set_backlight(const struct request *request, struct display *display, const char *text)
{
	int max = display->info.features & TEXTLCD_FEATURE_DIMMING ? BRIGHTEST : 1;
	int level = text_to_backlight(text, max);
	bool only_switches = max == 1 || !level || !strcasecmp(text, "on");

	if (level < 0)
		errx(STATUS_BAD_INPUT,
		     "backlight '%s': give on, off, wake, a whole number from 0 to %d, or 0%% to 100%%",
		     text, max);

	if (only_switches && !display_can_access(display, "backlight", W_OK))
		switch_backlight(request, level);
	else
		display_write_number(display, "backlight", level);
}

void run_backlight(const struct request *request)
{
	const char *level = request->operands[0];
	struct display *display;

	display = open_with_feature(request, TEXTLCD_FEATURE_BACKLIGHT,
				    "no backlight control; wire the overlay's pin_bl or bl_pwm");
	if (!level)
		printf("%d\n", display_read_number(display, "backlight"));
	else if (!strcasecmp(level, "wake"))
		wake_backlight(request, display);
	else
		set_backlight(request, display, level);
}

void run_contrast(const struct request *request)
{
	struct display *display = open_with_contrast(request);
	int max = display_read_number(display, "max_contrast");
	const char *level = request->operands[0];

	if (level)
		display_write_number(display, "contrast", parse_level("contrast", level, max));
	else
		printf("%d\n", display_read_number(display, "contrast"));
}

struct point {
	double celsius;
	int level;
};

struct curve {
	struct point *points;
	size_t count;
};

static struct curve parse_curve(char *const *words, int max)
{
	struct curve curve = { NULL, 0 };

	while (words[curve.count])
		curve.count++;
	curve.points = calloc(curve.count, sizeof(*curve.points));
	if (!curve.points)
		err(STATUS_FAILED, NULL);

	for (size_t i = 0; i < curve.count; i++) {
		struct point *point = &curve.points[i];
		const char *rest = words[i];

		if (!scan_decimal(&rest, &point->celsius) || *rest++ != ':')
			errx(STATUS_BAD_INPUT, "point '%s': give CELSIUS:LEVEL, such as 25:220",
			     words[i]);
		if (i && point->celsius <= point[-1].celsius)
			errx(STATUS_BAD_INPUT, "point '%s': temperatures must rise", words[i]);
		point->level = parse_level("contrast", rest, max);
	}

	return curve;
}

/* The curve is straight between the points, and flat beyond them. */
static int interpolate_level(const struct curve *curve, double celsius)
{
	const struct point *last = &curve->points[curve->count - 1];
	const struct point *below = curve->points, *above;

	if (celsius <= below->celsius)
		return below->level;
	if (celsius >= last->celsius)
		return last->level;

	for (above = below + 1; above->celsius < celsius; above++)
		below = above;

	return below->level + 0.5 + (above->level - below->level) * (celsius - below->celsius) /
				    (above->celsius - below->celsius);
}

/* Returns NULL, or a message that says what is wrong. */
static const char *read_temperature(const char *path, double *celsius)
{
	const char *problem = NULL;
	FILE *file = fopen(path, "r");
	char line[32] = "";
	const char *rest = line;
	int millidegrees;

	if (!file)
		return strerror(errno);

	if (!fgets(line, sizeof(line), file) && ferror(file))
		problem = strerror(errno);
	else if (!scan_integer(&rest, &millidegrees) || rest[strspn(rest, " \r\n")])
		problem = "expected a whole number, in thousandths of a degree Celsius";
	else
		*celsius = millidegrees / 1000.0;
	fclose(file);

	return problem;
}

void run_autocontrast(const struct request *request)
{
	int count = parse_count(request->count);
	double interval = parse_interval(request->interval, DEFAULT_INTERVAL);
	struct display *display = open_with_contrast(request);
	const char *sensor = request->operands[0];
	bool failing = false;
	struct curve curve;

	curve = parse_curve(request->operands + 1, display_read_number(display, "max_contrast"));
	display->continue_after_io_errors = true;
	for (bool first = true;; first = false) {
		double celsius = 0;
		const char *problem = read_temperature(sensor, &celsius);

		/* Only the first reading must succeed: 1-Wire sensors miss one now and then. */
		if (problem && first)
			errx(STATUS_BAD_INPUT, "%s: %s", sensor, problem);
		if (problem && !failing)
			warnx("%s: %s; keeping the contrast until it recovers", sensor, problem);
		failing = problem;

		if (!problem)
			display_write_number(display, "contrast",
					     interpolate_level(&curve, celsius));
		if (count != REPEAT_FOREVER && !--count)
			break;
		sleep_seconds(interval);
	}
	free(curve.points);
	display_exit_if_update_failed(display);
}
