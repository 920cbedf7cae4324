// SPDX-License-Identifier: GPL-2.0
/* The "info", "cursor", "mode", "shift" and "resync" commands, which are thin ioctl wrappers. */

#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "display/display.h"

static const struct {
	const char *name;
	unsigned int flag;
} modes[] = {
	{ "display",		TEXTLCD_MODE_DISPLAY },
	{ "cursor",		TEXTLCD_MODE_CURSOR },
	{ "blink",		TEXTLCD_MODE_BLINK },
	{ "right-to-left",	TEXTLCD_MODE_RIGHT_TO_LEFT },
	{ "autoshift",		TEXTLCD_MODE_AUTOSHIFT },
};

/* With an operand, these commands change the display. Without one, they only read from it. */
static struct display *open_to_get_or_set(const struct request *request)
{
	return display_open(request, request->operands[0] ? O_WRONLY : O_RDONLY);
}

void run_info(const struct request *request)
{
	const struct display *display = display_open(request, O_RDONLY);
	const struct textlcd_info *info = &display->info;
	unsigned int features = info->features;

	printf("rows=%u\ncolumns=%u\n", info->rows, info->columns);
	printf("line_length=%u\n", info->line_length);
	printf("glyphs=%u\nglyph_height=%u\n", info->glyphs, info->glyph_height);
	printf("rom=%s\n", display_can_access(display, "rom", R_OK) ?
			   display_read_word(display, "rom") : "unknown");
	printf("controllers=%d\n", features & TEXTLCD_FEATURE_TWO_CONTROLLERS ? 2 : 1);
	printf("data_lines=%d\n", features & TEXTLCD_FEATURE_8BIT_BUS ? 8 : 4);
	printf("readable=%s\n", features & TEXTLCD_FEATURE_READ_CHIP ? "yes" : "no");
	printf("backlight=%s\n", features & TEXTLCD_FEATURE_DIMMING ? "dimmed" :
				 features & TEXTLCD_FEATURE_BACKLIGHT ? "switched" : "fixed");
	printf("contrast=%s\n", features & TEXTLCD_FEATURE_CONTRAST ? "adjustable" : "fixed");
}

void run_cursor(const struct request *request)
{
	struct display *display = open_to_get_or_set(request);
	const char *operand = request->operands[0];
	struct textlcd_position position;

	if (!operand) {
		display_ioctl(display, TEXTLCD_GET_CURSOR, &position);
		printf("%u,%u\n", position.row, position.column);
	} else if (!strcasecmp(operand, "home")) {
		display_ioctl(display, TEXTLCD_HOME, NULL);
	} else {
		position = display_parse_position(display, operand);
		display_ioctl(display, TEXTLCD_SET_CURSOR, &position);
	}
}

/* Parse a word such as "blink=on", and record the change in the mask and flags of @mode. */
static void add_mode_change(const char *operand, struct textlcd_mode *mode)
{
	const char *value = strchrnul(operand, '=');
	size_t length = value - operand;
	bool on = !strcasecmp(value, "=on");

	for (size_t i = 0; i < ARRAY_SIZE(modes) && (on || !strcasecmp(value, "=off")); i++) {
		if (!strncasecmp(operand, modes[i].name, length) && !modes[i].name[length]) {
			mode->mask |= modes[i].flag;
			mode->flags = (mode->flags & ~modes[i].flag) | (on ? modes[i].flag : 0);
			return;
		}
	}

	errx(STATUS_BAD_INPUT,
	     "mode '%s': give display, cursor, blink, right-to-left or autoshift, then =on or =off",
	     operand);
}

void run_mode(const struct request *request)
{
	struct display *display = open_to_get_or_set(request);
	struct textlcd_mode mode = { 0 };

	for (char **operand = request->operands; *operand; operand++)
		add_mode_change(*operand, &mode);
	if (mode.mask) {
		display_ioctl(display, TEXTLCD_SET_MODE, &mode);
		return;
	}

	display_ioctl(display, TEXTLCD_GET_MODE, &mode);
	for (size_t i = 0; i < ARRAY_SIZE(modes); i++)
		printf("%s=%s\n", modes[i].name, mode.flags & modes[i].flag ? "on" : "off");
}

void run_shift(const struct request *request)
{
	struct display *display = open_to_get_or_set(request);
	struct textlcd_shift shift = { 0 };

	if (request->row) {
		unsigned int row = display_parse_row(display, request->row);

		if (!(display->info.features & TEXTLCD_FEATURE_TWO_CONTROLLERS))
			errx(STATUS_UNSUPPORTED,
			     "all rows of this display shift together; for one row, use 'lcdctl marquee'");
		/* @controllers is a bit mask, and each controller drives two rows. */
		shift.controllers = 1U << row / 2;
	}

	if (request->operands[0]) {
		shift.count = parse_integer("shift", request->operands[0], INT_MIN, INT_MAX);
		display_ioctl(display, TEXTLCD_SHIFT, &shift);
	} else {
		display_ioctl(display, TEXTLCD_GET_SHIFT, &shift);
		printf("%d\n", shift.count);
	}
}

void run_resync(const struct request *request)
{
	display_ioctl(display_open(request, O_WRONLY), TEXTLCD_RESYNC, NULL);
}
