// SPDX-License-Identifier: GPL-2.0
/* The parts of charlcd's ESC [ L codes that mean the same on both nodes. */

#include <linux/ctype.h>
#include <linux/kernel.h>

#include "charlcd.h"
#include "compat.h"
#include "escape.h"

static void reinitialise_screen(struct textlcd_screen *screen)
{
	textlcd_screen_reset_modes(screen);
	textlcd_screen_clear(screen);
	/* This is how the kernel's driver leaves a panel. */
	screen->modes |= TEXTLCD_MODE_CURSOR | TEXTLCD_MODE_BLINK;
	screen->requests.switch_backlight = true;
	screen->requests.backlight_on = false;
	/* Scripts send the code to get rid of garbage. */
	screen->requests.resync = true;
}

/**
 * textlcd_charlcd_run_common_code() - act on a one-letter code that does not depend on the cursor
 * @screen: the screen
 * @code: the letter
 *
 * Return: false if it is no such code.
 */
bool textlcd_charlcd_run_common_code(struct textlcd_screen *screen, char code)
{
	u32 on = isupper(code) ? ~0 : 0;

	switch (code) {
	case 'D':
	case 'd':
		textlcd_screen_set_modes(screen, TEXTLCD_MODE_DISPLAY, on);
		return true;
	case 'C':
	case 'c':
		textlcd_screen_set_modes(screen, TEXTLCD_MODE_CURSOR, on);
		return true;
	case 'B':
	case 'b':
		textlcd_screen_set_modes(screen, TEXTLCD_MODE_BLINK, on);
		return true;
	case '+':
	case '-':
		screen->requests.switch_backlight = true;
		screen->requests.backlight_on = code == '+';
		return true;
	case '*':
		screen->requests.flash_backlight = true;
		return true;
	case 'L':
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

/**
 * textlcd_charlcd_parse_xy() - read a position
 * @text: any number of x<n> and y<n>, then a semicolon. "x1;", "y2x1;" and
 *	"x1y2x3;" are valid; "x;", "x1", "xy1;" and "x1 ;" are not.
 * @x: receives the last x, if there is one and @text is valid
 * @y: likewise
 *
 * Return: whether @text is valid.
 */
bool textlcd_charlcd_parse_xy(const char *text, unsigned int *x, unsigned int *y)
{
	unsigned int position[] = { *x, *y };

	while ((text[0] == 'x' || text[0] == 'y') && isdigit(text[1])) {
		bool is_y = *text++ == 'y';

		position[is_y] = textlcd_escape_parse_number(&text);
	}
	if (*text != ';')
		return false;

	*x = position[0];
	*y = position[1];

	return true;
}

/**
 * textlcd_charlcd_define_glyph() - define a glyph from pairs of hexadecimal digits
 * @screen: the screen
 * @address: the CGRAM address of the first row
 * @hex: a pair a row; rows that are left out keep their dots
 * @height: the most rows to take
 *
 * As in the kernel's driver, any other byte takes a digit's place, and a pair
 * that ends in one runs on into the next.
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
