// SPDX-License-Identifier: GPL-2.0
/* The "backlight", "contrast" and "autocontrast" commands. */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display/display.h"

#define DEFAULT_INTERVAL_SECONDS	10
#define MAX_BRIGHTNESS			255
#define BACKLIGHT_ON_ESCAPE		"\033[L+"
#define BACKLIGHT_OFF_ESCAPE		"\033[L-"

/* Open the display, but print @advice and exit if it lacks @feature. */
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
				 "or wire the contrast to a PWM pin and set contrast_pwm in\n"
				 "config.txt. For an OLED's brightness, use 'lcdctl backlight'.");
}

/* Switch the backlight off, or on at its last brightness. This works without sysfs. */
static void switch_backlight_by_escape(const struct request *request, bool on)
{
	const char *escape = on ? BACKLIGHT_ON_ESCAPE : BACKLIGHT_OFF_ESCAPE;

	display_write(display_open(request, O_WRONLY), escape, strlen(escape));
}

/*
 * Restart the backlight's time-out by writing its current level back to sysfs. If the level is 0 or
 * sysfs is not writable, send the "backlight on" escape instead. The escape is the second choice
 * because any write to /dev/lcdN also removes the greeting, the text that is shown at start-up.
 */
static void wake_backlight(const struct request *request, struct display *display)
{
	bool can_write_sysfs = display_can_access(display, "backlight", W_OK);
	int level = can_write_sysfs ? display_read_number(display, "backlight") : 0;

	if (level)
		display_write_number(display, "backlight", level);
	else
		switch_backlight_by_escape(request, true);
}

static void set_backlight(const struct request *request, struct display *display, const char *text)
{
	int max = display->info.features & TEXTLCD_FEATURE_DIMMING ? MAX_BRIGHTNESS : 1;
	int level = text_to_backlight(text, max);
	bool is_on_or_off = max == 1 || !level || !strcasecmp(text, "on");

	if (level < 0)
		errx(STATUS_BAD_INPUT,
		     "backlight '%s': give on, off, wake, a whole number from 0 to %d, or 0%% to 100%%",
		     text, max);

	if (is_on_or_off && !display_can_access(display, "backlight", W_OK))
		switch_backlight_by_escape(request, level);
	else
		display_write_number(display, "backlight", level);
}

void run_backlight(const struct request *request)
{
	const char *operand = request->operands[0];
	struct display *display;

	display = open_with_feature(request, TEXTLCD_FEATURE_BACKLIGHT,
				    "no backlight control. In config.txt, set pin_bl or bl_pwm\n"
				    "to the pin that drives the backlight.");
	if (!operand)
		printf("%d\n", display_read_number(display, "backlight"));
	else if (!strcasecmp(operand, "wake"))
		wake_backlight(request, display);
	else
		set_backlight(request, display, operand);
}

void run_contrast(const struct request *request)
{
	struct display *display = open_with_contrast(request);
	int max = display_read_number(display, "max_contrast");
	const char *operand = request->operands[0];

	if (operand)
		display_write_number(display, "contrast", parse_level("contrast", operand, max));
	else
		printf("%d\n", display_read_number(display, "contrast"));
}

/* One CELSIUS:LEVEL operand of "autocontrast": the contrast to use at that temperature. */
struct point {
	double celsius;
	int level;
};

struct curve {
	struct point *points;
	size_t count;
};

static struct curve parse_curve(char *const *operands, int max)
{
	struct curve curve = { NULL, 0 };

	while (operands[curve.count])
		curve.count++;
	curve.points = calloc(curve.count, sizeof(*curve.points));
	if (!curve.points)
		err(STATUS_FAILED, NULL);

	for (size_t i = 0; i < curve.count; i++) {
		struct point *point = &curve.points[i];
		const char *rest = operands[i];

		if (!scan_decimal(&rest, &point->celsius) || *rest++ != ':')
			errx(STATUS_BAD_INPUT, "point '%s': give CELSIUS:LEVEL, such as 25:220",
			     operands[i]);
		if (i && point->celsius <= point[-1].celsius)
			errx(STATUS_BAD_INPUT,
			     "point '%s': give the points in order of rising temperature",
			     operands[i]);
		point->level = parse_level("contrast", rest, max);
	}

	return curve;
}

/* Interpolates linearly between the points. Beyond either end, returns the end point's level. */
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

/* Returns NULL on success, or a message that says what is wrong. */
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
	int readings_left = parse_count(request->count);
	double interval = parse_interval(request->interval, DEFAULT_INTERVAL_SECONDS);
	struct display *display = open_with_contrast(request);
	const char *sensor = request->operands[0];
	bool last_reading_failed = false;
	struct curve curve;

	curve = parse_curve(request->operands + 1, display_read_number(display, "max_contrast"));
	display->continue_after_io_errors = true;
	for (bool is_first_reading = true;; is_first_reading = false) {
		double celsius = 0;
		const char *problem = read_temperature(sensor, &celsius);

		/* A later reading may fail, as those of 1-Wire sensors sometimes do. */
		if (problem && is_first_reading)
			errx(STATUS_BAD_INPUT, "%s: %s", sensor, problem);
		if (problem && !last_reading_failed)
			warnx("%s: %s; keeping the contrast until the sensor works again", sensor,
			      problem);
		last_reading_failed = problem;

		if (!problem)
			display_write_number(display, "contrast",
					     interpolate_level(&curve, celsius));
		if (readings_left != REPEAT_FOREVER && !--readings_left)
			break;
		sleep_seconds(interval);
	}
	free(curve.points);
	display_exit_if_update_failed(display);
}
