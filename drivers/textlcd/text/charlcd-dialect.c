// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/lcd: the same picture for the same bytes as the kernel's charlcd driver
 * gives, quirks included, except where that driver loses track of its cursor.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "charlcd.h"
#include "escape.h"
#include "screen/cursor.h"

#define GLYPH_HEIGHT	8

/* A newline left on the last row by /dev/lcdN cycles here, once the cursor matters. */
static void take_cursor(struct textlcd_screen *screen)
{
	if (screen->cursor.newlines)
		textlcd_cursor_place(screen, 0, 0);
}

static void set_column(struct textlcd_screen *screen, unsigned int column)
{
	unsigned int reach = hd44780_row_reach(&screen->layout);

	screen->cursor.column = min(column, reach);
	screen->cursor.shown_column = min(column, min(screen->layout.buffer_width, reach) - 1);
}

static unsigned int row_of(const struct textlcd_screen *screen)
{
	return screen->cursor.missing_row ?: screen->cursor.row;
}

static void go_to(struct textlcd_screen *screen, unsigned int x, unsigned int y)
{
	/* That driver makes an address from the row's lowest two bits. */
	y %= HD44780_MAX_ROWS;
	screen->cursor.missing_row = y < screen->layout.rows ? 0 : y;
	if (!screen->cursor.missing_row)
		screen->cursor.row = y;
	set_column(screen, x);
}

static void print(struct textlcd_screen *screen, u8 code)
{
	const struct hd44780_layout *layout = &screen->layout;
	struct textlcd_cursor *cursor = &screen->cursor;

	if (cursor->column >= layout->columns)
		return;

	if (!screen->cursor.missing_row)
		textlcd_screen_set(screen, hd44780_cell(layout, cursor->row, cursor->column),
				   TEXTLCD_RAW(code));
	cursor->column++;
	cursor->shown_column = min(cursor->column, layout->columns - 1);
}

static void move_left(struct textlcd_screen *screen)
{
	if (screen->cursor.column)
		set_column(screen, screen->cursor.column - 1);
}

static void erase_rest(struct textlcd_screen *screen)
{
	if (!screen->cursor.missing_row)
		textlcd_screen_erase(screen, screen->cursor.row, screen->cursor.column,
				     screen->layout.columns);
}

static void set_function(struct textlcd_screen *screen, u8 flag, bool on)
{
	if (!screen->layout.fixed_function)
		screen->function = on ? screen->function | flag : screen->function & ~flag;
}

/* Returns false while the code is unknown or unfinished. */
static bool act_on_code(struct textlcd_screen *screen, const char *code, u8 last)
{
	unsigned int slot = code[1] - '0';
	unsigned int x, y;

	if (code[0] && strchr("lrkxy", code[0]))
		take_cursor(screen);
	x = screen->cursor.column;
	y = row_of(screen);

	switch (code[0]) {
	case 'F':
	case 'f':
		set_function(screen, HD44780_FUNCTION_5X10, code[0] == 'F');
		return true;
	case 'N':
	case 'n':
		set_function(screen, HD44780_FUNCTION_TWO_LINES, code[0] == 'N');
		return true;
	case 'l':
		move_left(screen);
		return true;
	case 'r':
		if (x < screen->layout.columns)
			set_column(screen, x + 1);
		return true;
	case 'k':
		erase_rest(screen);
		set_column(screen, x);
		return true;
	case 'x':
	case 'y':
		if (last == ';' && textlcd_charlcd_parse_xy(code, &x, &y))
			go_to(screen, x, y);
		return last == ';';
	case 'G':
		if (!strchr(code, ';'))
			return false;
		if (slot < HD44780_MAX_SLOTS) {
			textlcd_charlcd_define(screen, slot * GLYPH_HEIGHT, code + 2, GLYPH_HEIGHT);
			if (!screen->cursor.newlines)
				set_column(screen, x);
		}
		return true;
	default:
		return textlcd_charlcd_switch(screen, code[0]);
	}
}

/* A sequence that means nothing swallows text up to a newline or the limit. */
static void in_escape(struct textlcd_charlcd *dialect, struct textlcd_screen *screen, u8 byte)
{
	char *escape = dialect->escape;
	bool done = true;

	escape[dialect->length++] = byte;
	escape[dialect->length] = '\0';

	if (!strcmp(escape, "[2J"))
		textlcd_screen_clear(screen);
	else if (!strcmp(escape, "[H"))
		textlcd_cursor_place(screen, 0, 0);
	else
		done = dialect->length > 2 && !strncmp(escape, "[L", 2) &&
		       act_on_code(screen, escape + 2, byte);

	dialect->in_escape = !done && dialect->length < TEXTLCD_CHARLCD_ESCAPE_MAX;
}

static void outside_escape(struct textlcd_charlcd *dialect, struct textlcd_screen *screen, u8 byte)
{
	dialect->in_escape = byte == ASCII_ESC;
	dialect->length = 0;
	if (dialect->in_escape)
		return;

	take_cursor(screen);
	switch (byte) {
	case '\b':
		move_left(screen);
		print(screen, ' ');
		move_left(screen);
		break;
	case '\f':
		textlcd_screen_clear(screen);
		break;
	case '\n':
		erase_rest(screen);
		go_to(screen, 0, (row_of(screen) + 1) % screen->layout.rows);
		break;
	case '\r':
		set_column(screen, 0);
		break;
	default:
		print(screen, byte == '\t' ? ' ' : byte);
	}
}

/**
 * textlcd_charlcd_write() - act on bytes written to /dev/lcd
 * @dialect: the sequence in progress
 * @screen: the screen
 * @bytes: the bytes
 * @count: how many
 */
void textlcd_charlcd_write(struct textlcd_charlcd *dialect, struct textlcd_screen *screen,
			   const u8 *bytes, size_t count)
{
	for (; count; count--, bytes++) {
		if (dialect->in_escape && *bytes != '\n')
			in_escape(dialect, screen, *bytes);
		else
			outside_escape(dialect, screen, *bytes);
	}
}
