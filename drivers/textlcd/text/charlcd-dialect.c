// SPDX-License-Identifier: GPL-2.0
/*
 * Output to /dev/lcd. The same bytes give the same picture as with the kernel's charlcd
 * driver, quirks included, except where that driver loses track of its cursor.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "charlcd.h"
#include "escape.h"
#include "screen/cursor.h"

#define GLYPH_HEIGHT	8

/*
 * Moves the cursor to the top row if a newline on /dev/lcdN has left a scroll pending. /dev/lcd
 * never scrolls: there, a newline on the last row leads to the top row.
 */
static void resolve_pending_newline(struct textlcd_screen *screen)
{
	if (screen->cursor.pending_scrolls)
		textlcd_cursor_place(screen, 0, 0);
}

/*
 * Moves to a column, which may be off the display. The visible cursor stops at the last cell of
 * RAM that belongs to the row.
 */
static void set_column(struct textlcd_screen *screen, unsigned int column)
{
	unsigned int capacity = hd44780_row_capacity(&screen->layout);

	screen->cursor.column = min(column, capacity);
	screen->cursor.shown_column = min(column, min(screen->layout.buffer_width, capacity) - 1);
}

static unsigned int cursor_row(const struct textlcd_screen *screen)
{
	return screen->cursor.missing_row ?: screen->cursor.row;
}

static void move_cursor_to(struct textlcd_screen *screen, unsigned int x, unsigned int y)
{
	/* Wrap the row, because the charlcd driver uses only its lowest two bits. */
	y %= HD44780_MAX_ROWS;
	screen->cursor.missing_row = y < screen->layout.rows ? 0 : y;
	if (!screen->cursor.missing_row)
		screen->cursor.row = y;
	set_column(screen, x);
}

/* Writes a ROM code at the cursor. Text beyond the end of the row is dropped. */
static void put_code(struct textlcd_screen *screen, u8 code)
{
	const struct hd44780_layout *layout = &screen->layout;
	struct textlcd_cursor *cursor = &screen->cursor;

	if (cursor->column >= layout->columns)
		return;

	if (!screen->cursor.missing_row)
		textlcd_screen_set_char(screen, hd44780_cell(layout, cursor->row, cursor->column),
					TEXTLCD_RAW(code));
	cursor->column++;
	cursor->shown_column = min(cursor->column, layout->columns - 1);
}

static void move_left(struct textlcd_screen *screen)
{
	if (screen->cursor.column)
		set_column(screen, screen->cursor.column - 1);
}

static void erase_to_row_end(struct textlcd_screen *screen)
{
	if (!screen->cursor.missing_row)
		textlcd_screen_erase(screen, screen->cursor.row, screen->cursor.column,
				     screen->layout.columns);
}

static void set_function_flag(struct textlcd_screen *screen, u8 flag, bool on)
{
	if (!screen->layout.fixed_function)
		screen->function_flags = (screen->function_flags & ~flag) | (on ? flag : 0);
}

/* Executes the text after ESC [ L. Returns false if @code is unknown or still unfinished. */
static bool execute_code(struct textlcd_screen *screen, const char *code, u8 last_byte)
{
	unsigned int slot = code[1] - '0';
	unsigned int x, y;

	if (code[0] && strchr("lrkxy", code[0]))
		resolve_pending_newline(screen);
	x = screen->cursor.column;
	y = cursor_row(screen);

	switch (code[0]) {
	case 'F':	/* 5x10 or 5x8 font */
	case 'f':
		set_function_flag(screen, HD44780_FUNCTION_5X10, code[0] == 'F');
		return true;
	case 'N':	/* two lines or one */
	case 'n':
		set_function_flag(screen, HD44780_FUNCTION_TWO_LINES, code[0] == 'N');
		return true;
	case 'l':
		move_left(screen);
		return true;
	case 'r':
		if (x < screen->layout.columns)
			set_column(screen, x + 1);
		return true;
	case 'k':
		erase_to_row_end(screen);
		set_column(screen, x);
		return true;
	case 'x':	/* go to a position */
	case 'y':
		if (last_byte == ';' && textlcd_charlcd_parse_xy(code, &x, &y))
			move_cursor_to(screen, x, y);
		return last_byte == ';';
	case 'G':	/* define a glyph */
		if (!strchr(code, ';'))
			return false;
		if (slot < HD44780_MAX_SLOTS) {
			textlcd_charlcd_define_glyph(screen, slot * GLYPH_HEIGHT, code + 2,
						     GLYPH_HEIGHT);
			if (!screen->cursor.pending_scrolls)
				set_column(screen, x);
		}
		return true;
	default:
		return textlcd_charlcd_run_common_code(screen, code[0]);
	}
}

/*
 * Adds a byte to the escape sequence, and executes the sequence if it is complete. An unknown
 * sequence swallows the text after it, up to a newline or the length limit.
 */
static void feed_escape(struct textlcd_charlcd_parser *parser, struct textlcd_screen *screen,
			u8 byte)
{
	char *escape = parser->escape;
	bool done = true;

	escape[parser->length++] = byte;
	escape[parser->length] = '\0';

	if (!strcmp(escape, "[2J"))
		textlcd_screen_clear(screen);
	else if (!strcmp(escape, "[H"))
		textlcd_cursor_place(screen, 0, 0);
	else
		done = parser->length > 2 && !strncmp(escape, "[L", 2) &&
		       execute_code(screen, escape + 2, byte);

	parser->in_escape = !done && parser->length < TEXTLCD_CHARLCD_ESCAPE_MAX;
}

static void feed_text(struct textlcd_charlcd_parser *parser, struct textlcd_screen *screen, u8 byte)
{
	parser->in_escape = byte == ASCII_ESC;
	parser->length = 0;
	if (parser->in_escape)
		return;

	resolve_pending_newline(screen);
	switch (byte) {
	case '\b':
		move_left(screen);
		put_code(screen, ' ');
		move_left(screen);
		break;
	case '\f':
		textlcd_screen_clear(screen);
		break;
	case '\n':
		erase_to_row_end(screen);
		move_cursor_to(screen, 0, (cursor_row(screen) + 1) % screen->layout.rows);
		break;
	case '\r':
		set_column(screen, 0);
		break;
	default:
		put_code(screen, byte == '\t' ? ' ' : byte);
	}
}

void textlcd_charlcd_write(struct textlcd_charlcd_parser *parser, struct textlcd_screen *screen,
			   const u8 *bytes, size_t count)
{
	for (; count; count--, bytes++) {
		if (parser->in_escape && *bytes != '\n')
			feed_escape(parser, screen, *bytes);
		else
			feed_text(parser, screen, *bytes);
	}
}
