// SPDX-License-Identifier: GPL-2.0
/* What the simulated panel shows, in forms that are easy to compare. */

#include "rig.h"

static __thread char text[SIM_LOG_SIZE * 4 + PANEL_MAX_ROWS];

/* Returns what the panel has received since reset_counts(): bytes, transfers and so on. */
const struct sim_counts *counts(struct display *display)
{
	return &panel_state_now(display)->counts;
}

bool pin_is_high(struct display *display, enum sim_pin which)
{
	return panel_state_now(display)->pins >> which & 1;
}

/* Returns why the panel cannot show text right now, or "". The display-on bit is ignored. */
const char *why_blank(struct display *display)
{
	return panel_state_now(display)->blank_reason;
}

/* Returns the backlight's red, green and blue, such as "255 128 0". They are equal for white. */
const char *backlight_rgb(struct display *display)
{
	const __u8 *rgb = panel_state_now(display)->backlight.rgb;

	sprintf(text, "%u %u %u", rgb[0], rgb[1], rgb[2]);

	return text;
}

int backlight_microamps(struct display *display)
{
	return panel_state_now(display)->backlight.microamps;
}

/* An ST7032's contrast, from 0 to 63. */
int chip_contrast(struct display *display)
{
	return panel_state_now(display)->controller[0].contrast;
}

/* A US2066's brightness, from 0 to 255. */
int chip_brightness(struct display *display)
{
	return panel_state_now(display)->controller[0].brightness;
}

/* Whether an ST7032's booster, a WS0010's DC-DC converter or a US2066's regulator is on. */
bool converter_on(struct display *display)
{
	return panel_state_now(display)->controller[0].converter;
}

/* Returns the name of the character table that is selected on a WS0010 or a US2066. */
const char *selected_rom(struct display *display)
{
	return rom_in_use(panel_state_now(display));
}

/* Returns what each cell shows, and where the cursors are. */
const struct picture *picture(struct display *display)
{
	static __thread struct picture view;

	take_picture(display->format, panel_state(display), &view);

	return &view;
}

/* Append one cell in the notation of shown(), and return the new end. @code < 0 is a space. */
static char *describe_code(char *end, int code, int glyph_codes, bool glyphs_as_at_sign)
{
	bool is_glyph = code < glyph_codes;

	if (code < 0)
		return stpcpy(end, " ");
	if (is_glyph && glyphs_as_at_sign)
		return stpcpy(end, "@");

	return end + sprintf(end, is_glyph ? "<%d>" : code < ' ' || code > '~' ? "<%02X>" : "%c",
			     code);
}

static const char *describe_rows(struct display *display, bool glyphs_as_at_sign)
{
	const struct format *format = display->format;
	const struct sim_state *state = panel_state(display);
	char *end = text;

	for (int row = 0; row < format->rows; row++) {
		for (int column = 0; column < format->columns; column++)
			end = describe_code(end, code_in_cell(format, state, row, column),
					    state->controller[0].glyph_codes, glyphs_as_at_sign);
		while (end > text && end[-1] == ' ')
			end--;
		end = stpcpy(end, row + 1 < format->rows ? "|" : "");
	}

	return text;
}

/*
 * Returns the visible rows, joined by "|" and without trailing spaces. A ROM code outside ASCII is
 * written in hex, as <DF>, and a glyph as its slot, as <0>.
 */
const char *shown(struct display *display)
{
	return describe_rows(display, false);
}

/* Like shown(), but with @ for every glyph, whichever slot it is in. */
const char *shown_with_glyphs_as_at_sign(struct display *display)
{
	return describe_rows(display, true);
}

/* Returns each visible cursor as "row,column", with "_" if underlined and "*" if blinking. */
const char *shown_cursor(struct display *display)
{
	const struct picture *view = picture(display);
	char *end = stpcpy(text, "");

	for (int row = 0; row < PANEL_MAX_ROWS; row++)
		for (int column = 0; column < PANEL_MAX_COLUMNS; column++)
			if (view->cursor[row][column])
				end += sprintf(end, "%s%d,%d%s%s", end > text ? " " : "", row,
					       column, view->cursor[row][column] & 1 ? "_" : "",
					       view->cursor[row][column] & 2 ? "*" : "");

	return text;
}

/*
 * Returns the bytes that the controller has executed since reset_counts(), in hex. Data bytes begin
 * with "=", so "C5 =58" sets an address and writes an X.
 */
const char *executed_bytes(struct display *display)
{
	const struct sim_counts *totals = counts(display);
	char *end = stpcpy(text, "");

	for (unsigned int i = 0; i < totals->instructions + totals->writes && i < SIM_LOG_SIZE; i++)
		end += sprintf(end, "%s%s%02X", i ? " " : "",
			       totals->log[i] & SIM_LOG_DATA ? "=" : "", totals->log[i] & 0xff);

	return text;
}
