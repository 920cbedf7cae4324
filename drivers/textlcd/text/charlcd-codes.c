// SPDX-License-Identifier: GPL-2.0
/* The ESC [ L codes of the kernel's charlcd driver, as far as /dev/lcd and /dev/lcdN agree. */

#include <linux/ctype.h>
#include <linux/kernel.h>

#include "charlcd.h"
#include "compat.h"
#include "escape.h"

/* Executes ESC [ L I. */
static void reinitialise_screen(struct textlcd_screen *screen)
{
	textlcd_screen_reset_modes(screen);
	textlcd_screen_clear(screen);
	/* As the kernel's charlcd driver does, show a blinking cursor with the backlight off. */
	screen->modes |= TEXTLCD_MODE_CURSOR | TEXTLCD_MODE_BLINK;
	screen->requests.switch_backlight = true;
	screen->requests.backlight_on = false;
	/* Also resync, because scripts send this code to recover from garbage on the display. */
	screen->requests.resync = true;
}

/* Executes a one-letter code that does not use the cursor. Returns false for any other code. */
bool textlcd_charlcd_run_common_code(struct textlcd_screen *screen, char code)
{
	/* A capital letter switches a mode on, and a lower-case letter switches it off. */
	u32 flags = isupper(code) ? ~0 : 0;

	switch (code) {
	case 'D':
	case 'd':
		textlcd_screen_set_modes(screen, TEXTLCD_MODE_DISPLAY, flags);
		return true;
	case 'C':
	case 'c':
		textlcd_screen_set_modes(screen, TEXTLCD_MODE_CURSOR, flags);
		return true;
	case 'B':
	case 'b':
		textlcd_screen_set_modes(screen, TEXTLCD_MODE_BLINK, flags);
		return true;
	case '+':
	case '-':
		screen->requests.switch_backlight = true;
		screen->requests.backlight_on = code == '+';
		return true;
	case '*':
		screen->requests.flash_backlight = true;
		return true;
	case 'L':	/* shift left or right */
	case 'R':
		textlcd_screen_shift(screen, 0, code == 'R' ? 1 : -1);
		return true;
	case 'I':
		reinitialise_screen(screen);
		return true;
	default:
		return false;
	}
}

/*
 * Parses a position: any number of x<n> and y<n>, then a semicolon. "x1;", "y2x1;" and
 * "x1y2x3;" are valid; "x;", "x1", "xy1;" and "x1 ;" are not.
 *
 * Returns whether @text is valid. If it is, *@x and *@y get the last value given for each; a
 * coordinate that is not given is left unchanged.
 */
bool textlcd_charlcd_parse_xy(const char *text, unsigned int *x, unsigned int *y)
{
	unsigned int new_x = *x, new_y = *y;

	while ((text[0] == 'x' || text[0] == 'y') && isdigit(text[1])) {
		unsigned int *coordinate = *text++ == 'x' ? &new_x : &new_y;

		*coordinate = textlcd_escape_parse_number(&text);
	}
	if (*text != ';')
		return false;

	*x = new_x;
	*y = new_y;

	return true;
}

/*
 * Defines the glyph at a CGRAM address from up to @height pairs of hexadecimal digits, one pair
 * for each row. Rows that are left out keep their dots.
 *
 * As in the kernel's charlcd driver, a byte that is not a hexadecimal digit counts as 0. If it is
 * the second of a pair, the next pair is ORed into the same row.
 */
void textlcd_charlcd_define_glyph(struct textlcd_screen *screen, unsigned int address,
				  const char *hex, unsigned int height)
{
	u8 rows[TEXTLCD_GLYPH_ROWS] = {};
	unsigned int count = 0;

	for (; hex[0] && hex[1] && count < height; hex += 2) {
		if (isxdigit(hex[0]))
			rows[count] |= hex_to_bin(hex[0]) << 4;
		if (isxdigit(hex[1]))
			rows[count++] |= hex_to_bin(hex[1]);
	}

	textlcd_screen_define_glyph(screen, address, rows, count);
}
