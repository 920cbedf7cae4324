// SPDX-License-Identifier: GPL-2.0
/* Executes the escape sequences written to /dev/lcdN and to the nodes of its rows. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "ansi.h"
#include "screen/cursor.h"

#define MODE_WRAP	7
#define MODE_CURSOR	25

enum erase_range {
	ERASE_AFTER,
	ERASE_BEFORE,
	ERASE_ALL,
};

static unsigned int next_parameter(const char **parameters)
{
	unsigned int value = textlcd_escape_parse_number(parameters);

	if (**parameters == ';')
		++*parameters;

	return value;
}

/* Counts and positions start at 1. A parameter that is 0 or missing means 1. */
static int next_count(const char **parameters)
{
	unsigned int value = next_parameter(parameters);

	return max(value, 1U);
}

static void move_cursor(struct textlcd_screen *screen, char final, const char *parameters)
{
	int column = screen->cursor.column;
	int count = next_count(&parameters);

	switch (final) {
	case 'H':
	case 'f':
		textlcd_cursor_place(screen, count - 1, next_count(&parameters) - 1);
		break;
	case 'A':
		textlcd_cursor_move_rows(screen, -count);
		break;
	case 'B':
		textlcd_cursor_move_rows(screen, count);
		break;
	case 'C':
		textlcd_cursor_set_column(screen, column + count);
		break;
	case 'D':
		textlcd_cursor_set_column(screen, column - count);
		break;
	case 'G':
		textlcd_cursor_set_column(screen, count - 1);
		break;
	case 'd':
		textlcd_cursor_place(screen, count - 1, column);
		break;
	case 'u':
		screen->cursor = screen->saved_cursor;
		break;
	}
}

static void erase_range_in_row(struct textlcd_screen *screen, unsigned int row, unsigned int column,
			       unsigned int range)
{
	if (range <= ERASE_ALL)
		textlcd_screen_erase(screen, row, range == ERASE_AFTER ? column : 0,
				     range == ERASE_BEFORE ? column + 1 : screen->layout.columns);
}

/* If a scroll is pending, the cursor's row has not appeared yet and is blank already. */
static void erase_in_cursor_row(struct textlcd_screen *screen, unsigned int range)
{
	if (!screen->cursor.pending_scrolls)
		erase_range_in_row(screen, screen->cursor.row, screen->cursor.column, range);
}

static void edit_cursor_row(struct textlcd_screen *screen, char final, int count)
{
	const struct textlcd_cursor *cursor = &screen->cursor;

	if (cursor->pending_scrolls)
		return;

	if (final == 'X')
		textlcd_screen_erase(screen, cursor->row, cursor->column, cursor->column + count);
	else
		textlcd_screen_slide_row(screen, cursor->row, cursor->column,
					 final == '@' ? count : -count);
}

static void erase_in_screen(struct textlcd_screen *screen, unsigned int range)
{
	unsigned int cursor_row = screen->cursor.row + screen->cursor.pending_scrolls;
	bool at_home = !cursor_row && !screen->cursor.column;
	unsigned int row;

	/* clear(1) sends the Linux console "go home" and then "erase to the end". */
	if (range == ERASE_ALL || (range == ERASE_AFTER && at_home)) {
		textlcd_screen_clear(screen);
		return;
	}

	erase_in_cursor_row(screen, range);
	for (row = 0; row < screen->layout.rows; row++)
		if ((range == ERASE_AFTER && row > cursor_row) ||
		    (range == ERASE_BEFORE && row < cursor_row))
			textlcd_screen_erase(screen, row, 0, screen->layout.columns);
}

static void set_private_modes(struct textlcd_screen *screen, const char *parameters, bool on)
{
	do {
		switch (next_parameter(&parameters)) {
		case MODE_WRAP:
			screen->wrap = on;
			break;
		case MODE_CURSOR:
			textlcd_screen_set_modes(screen, TEXTLCD_MODE_CURSOR, on ? ~0 : 0);
			break;
		}
	} while (parameters[1]);
}

static void execute_row_csi(struct textlcd_stream *stream, const char *parameters, char final)
{
	if (final == 'G')
		textlcd_row_set_column(stream, next_count(&parameters) - 1);
	else if (final == 'K')
		erase_range_in_row(stream->screen, TEXTLCD_ZONE_ROW(stream->zone),
				   stream->line.column, next_parameter(&parameters));
}

static void execute_csi(struct textlcd_stream *stream, const char *body, char final)
{
	struct textlcd_screen *screen = stream->screen;
	bool private = body[0] == '?';
	const char *parameters = body + private;

	/* A sequence with anything but digits and semicolons before its final byte is ignored. */
	if (parameters[strspn(parameters, "0123456789;") + 1])
		return;

	if (textlcd_stream_is_row(stream)) {
		if (!private)
			execute_row_csi(stream, parameters, final);
	} else if (private) {
		if (final == 'h' || final == 'l')
			set_private_modes(screen, parameters, final == 'h');
	} else if (strchr("HfABCDGdu", final)) {
		textlcd_stream_prepare_move(stream);
		move_cursor(screen, final, parameters);
	} else if (final == 'J') {
		erase_in_screen(screen, next_parameter(&parameters));
	} else if (final == 'K') {
		erase_in_cursor_row(screen, next_parameter(&parameters));
	} else if (strchr("P@X", final)) {
		edit_cursor_row(screen, final, next_count(&parameters));
	} else if (final == 's') {
		screen->saved_cursor = screen->cursor;
	}
}

static void execute_esc(struct textlcd_stream *stream, const char *body)
{
	if (!strcmp(body, "7")) {
		execute_csi(stream, "s", 's');
	} else if (!strcmp(body, "8")) {
		execute_csi(stream, "u", 'u');
	} else if (!strcmp(body, "c")) {
		if (!textlcd_stream_is_row(stream))
			textlcd_screen_reset(stream->screen);
		stream->raw = false;
	} else if (!strcmp(body, "%@")) {
		stream->raw = true;
	} else if (!strcmp(body, "%G")) {
		stream->raw = false;
	}
}

/*
 * Executes ESC [ L on /dev/lcdN. Codes that move the cursor or define a glyph follow this
 * node's rules; the others behave as they do on /dev/lcd.
 */
static void execute_charlcd_code(struct textlcd_stream *stream, const char *code)
{
	struct textlcd_screen *screen = stream->screen;
	const struct hd44780_layout *layout = &screen->layout;
	unsigned int x = UINT_MAX, y = UINT_MAX;
	unsigned int slot = code[1] - '0';

	switch (code[0]) {
	case 'l':
		execute_csi(stream, "D", 'D');
		break;
	case 'r':
		execute_csi(stream, "C", 'C');
		break;
	case 'k':
		erase_in_cursor_row(screen, ERASE_AFTER);
		break;
	case 'x':
	case 'y':
		if (!textlcd_charlcd_parse_xy(code, &x, &y))
			break;
		textlcd_stream_prepare_move(stream);
		textlcd_cursor_place(screen, y == UINT_MAX ? screen->cursor.row : y,
				     x == UINT_MAX ? screen->cursor.column : x);
		break;
	case 'G':
		if (slot < hd44780_slot_count(layout))
			textlcd_charlcd_define_glyph(screen, slot * hd44780_slot_size(layout),
						     code + 2, hd44780_glyph_height(layout));
		break;
	default:
		textlcd_charlcd_run_common_code(screen, code[0]);
	}
}

/* Executes the sequence that the stream has just completed with the byte @final. */
void textlcd_ansi_execute(struct textlcd_stream *stream, char final)
{
	const struct textlcd_escape *escape = &stream->escape;

	if (escape->completed_state == TEXTLCD_IN_CSI)
		execute_csi(stream, escape->body, final);
	else if (escape->completed_state == TEXTLCD_IN_ESC)
		execute_esc(stream, escape->body);
	else if (!textlcd_stream_is_row(stream))
		execute_charlcd_code(stream, escape->body);
}
