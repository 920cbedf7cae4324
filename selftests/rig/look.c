// SPDX-License-Identifier: GPL-2.0
/* What the simulated panel shows, in forms that are easy to compare. */

#include "rig.h"

static __thread char text[SIM_LOG_SIZE * 4 + PANEL_MAX_ROWS];

const struct sim_counts *counts(struct display *display)
{
	return &panel_now(display)->counts;
}

bool pin_is_high(struct display *display, enum sim_pin which)
{
	return panel_now(display)->pins >> which & 1;
}

/* Why the panel cannot show text at this instant, apart from its display-on bit; or "". */
const char *why_blank(struct display *display)
{
	return panel_now(display)->blank_reason;
}

/* Such as "255 128 0". A white backlight has three equal levels. */
const char *backlight_rgb(struct display *display)
{
	const __u8 *rgb = panel_now(display)->backlight.rgb;

	sprintf(text, "%u %u %u", rgb[0], rgb[1], rgb[2]);

	return text;
}

int backlight_microamps(struct display *display)
{
	return panel_now(display)->backlight.microamps;
}

/* An ST7032's contrast, from 0 to 63. */
int chip_contrast(struct display *display)
{
	return panel_now(display)->controller[0].contrast;
}

/* A US2066's brightness, from 0 to 255. */
int chip_brightness(struct display *display)
{
	return panel_now(display)->controller[0].brightness;
}

/* An ST7032's booster, a WS0010's DC-DC converter, or a US2066's regulator. */
bool converter_on(struct display *display)
{
	return panel_now(display)->controller[0].converter;
}

const char *chosen_rom(struct display *display)
{
	return rom_in_use(panel_now(display));
}

const struct picture *picture(struct display *display)
{
	static __thread struct picture seen;

	take_picture(display->format, panel_state(display), &seen);

	return &seen;
}

static char *describe_code(char *end, int code, int glyph_codes, bool any_slot)
{
	bool glyph = code < glyph_codes;

	if (code < 0)
		return stpcpy(end, " ");
	if (glyph && any_slot)
		return stpcpy(end, "@");

	return end + sprintf(end, glyph ? "<%d>" : code < ' ' || code > '~' ? "<%02X>" : "%c",
			     code);
}

static const char *describe(struct display *display, bool any_slot)
{
	const struct format *format = display->format;
	const struct sim_state *state = panel_state(display);
	char *end = text;

	for (int row = 0; row < format->rows; row++) {
		for (int column = 0; column < format->columns; column++)
			end = describe_code(end, code_in_cell(format, state, row, column),
					    state->controller[0].glyph_codes, any_slot);
		while (end > text && end[-1] == ' ')
			end--;
		end = stpcpy(end, row + 1 < format->rows ? "|" : "");
	}

	return text;
}

/* The rows, joined by | and without trailing spaces. <DF> is a ROM code, and <0> a glyph slot. */
const char *shown(struct display *display)
{
	return describe(display, false);
}

/* Like shown(), but with @ for every glyph, whichever slot it is in. */
const char *shown_any_slot(struct display *display)
{
	return describe(display, true);
}

/* Every cursor in view as row,column, then _ if underlined and * if blinking. */
const char *shown_cursor(struct display *display)
{
	const struct picture *seen = picture(display);
	char *end = stpcpy(text, "");

	for (int row = 0; row < PANEL_MAX_ROWS; row++)
		for (int column = 0; column < PANEL_MAX_COLUMNS; column++)
			if (seen->cursor[row][column])
				end += sprintf(end, "%s%d,%d%s%s", end > text ? " " : "", row,
					       column, seen->cursor[row][column] & 1 ? "_" : "",
					       seen->cursor[row][column] & 2 ? "*" : "");

	return text;
}

/* The bytes executed since reset_counts(). Data has an =, so "C5 =58" is an address and an X. */
const char *executed_bytes(struct display *display)
{
	const struct sim_counts *seen = counts(display);
	char *end = stpcpy(text, "");

	for (unsigned int i = 0; i < seen->instructions + seen->writes && i < SIM_LOG_SIZE; i++)
		end += sprintf(end, "%s%s%02X", i ? " " : "",
			       seen->log[i] & SIM_LOG_DATA ? "=" : "", seen->log[i] & 0xff);

	return text;
}
