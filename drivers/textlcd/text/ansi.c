// SPDX-License-Identifier: GPL-2.0
/* Executes the escape sequences written to /dev/lcdN and /dev/lcdN-rowM. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "ansi.h"
#include "screen/cursor.h"

/* The private modes of ESC [ ? n h and ESC [ ? n l. */
#define MODE_WRAP	7
#define MODE_CURSOR	25

/* Marks a coordinate that ESC [ L x or ESC [ L y leaves out. */
#define NOT_GIVEN	UINT_MAX

/* The parameter of ESC [ J and ESC [ K: what to erase, relative to the cursor. */
enum erase_range {
	ERASE_AFTER,
	ERASE_BEFORE,
	ERASE_ALL,
};

static unsigned int parse_parameter(const char **parameters)
{
	unsigned int value = textlcd_escape_parse_number(parameters);

	if (**parameters == ';')
		++*parameters;

	return value;
}

/* Parses a count or a position. Both start at 1, so 0 or a missing parameter gives 1. */
static int parse_count(const char **parameters)
{
	unsigned int value = parse_parameter(parameters);

	return max(value, 1U);
}

static void move_cursor(struct textlcd_screen *screen, char final_byte, const char *parameters)
{
	int column = screen->cursor.column;
	int count = parse_count(&parameters);

	switch (final_byte) {
	case 'H':	/* go to row;column */
	case 'f':
		textlcd_cursor_place(screen, count - 1, parse_count(&parameters) - 1);
		break;
	case 'A':	/* up */
		textlcd_cursor_move_rows(screen, -count);
		break;
	case 'B':	/* down */
		textlcd_cursor_move_rows(screen, count);
		break;
	case 'C':	/* right */
		textlcd_cursor_set_column(screen, column + count);
		break;
	case 'D':	/* left */
		textlcd_cursor_set_column(screen, column - count);
		break;
	case 'G':	/* go to a column */
		textlcd_cursor_set_column(screen, count - 1);
		break;
	case 'd':	/* go to a row */
		textlcd_cursor_place(screen, count - 1, column);
		break;
	case 'u':	/* restore the saved cursor */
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

static void erase_in_cursor_row(struct textlcd_screen *screen, unsigned int range)
{
	/* After a newline on the last row, the cursor is below the display: nothing to erase. */
	if (!screen->cursor.pending_scrolls)
		erase_range_in_row(screen, screen->cursor.row, screen->cursor.column, range);
}

/* Erases ('X'), inserts ('@') or deletes ('P') @count cells at the cursor. */
static void edit_cursor_row(struct textlcd_screen *screen, char final_byte, int count)
{
	const struct textlcd_cursor *cursor = &screen->cursor;

	if (cursor->pending_scrolls)
		return;

	if (final_byte == 'X')
		textlcd_screen_erase(screen, cursor->row, cursor->column, cursor->column + count);
	else
		textlcd_screen_slide_row(screen, cursor->row, cursor->column,
					 final_byte == '@' ? count : -count);
}

static void erase_in_screen(struct textlcd_screen *screen, unsigned int range)
{
	unsigned int cursor_row = screen->cursor.row + screen->cursor.pending_scrolls;
	bool at_home = !cursor_row && !screen->cursor.column;
	unsigned int row;

	/*
	 * Treat "erase to the end" at the top left as a full clear, because that is what
	 * clear(1) sends to the Linux console.
	 */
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

/* Switches each mode that @parameters lists. The list is followed by the final byte. */
static void set_private_modes(struct textlcd_screen *screen, const char *parameters, bool on)
{
	do {
		switch (parse_parameter(&parameters)) {
		case MODE_WRAP:
			screen->wrap = on;
			break;
		case MODE_CURSOR:
			textlcd_screen_set_modes(screen, TEXTLCD_MODE_CURSOR, on ? ~0 : 0);
			break;
		}
	} while (parameters[1]);
}

/* On /dev/lcdN-rowM, only "go to a column" and "erase in the row" have an effect. */
static void execute_row_csi(struct textlcd_stream *stream, const char *parameters, char final_byte)
{
	if (final_byte == 'G')
		textlcd_row_set_column(stream, parse_count(&parameters) - 1);
	else if (final_byte == 'K')
		erase_range_in_row(stream->screen, TEXTLCD_ZONE_ROW(stream->zone),
				   stream->line.column, parse_parameter(&parameters));
}

/* Executes ESC [ followed by @body, whose last character is @final_byte. */
static void execute_csi(struct textlcd_stream *stream, const char *body, char final_byte)
{
	struct textlcd_screen *screen = stream->screen;
	bool is_private = body[0] == '?';
	const char *parameters = body + is_private;

	/* Ignore a sequence with anything but digits and semicolons before its final byte. */
	if (parameters[strspn(parameters, "0123456789;") + 1])
		return;

	if (textlcd_stream_is_row_device(stream)) {
		if (!is_private)
			execute_row_csi(stream, parameters, final_byte);
	} else if (is_private) {
		if (final_byte == 'h' || final_byte == 'l')
			set_private_modes(screen, parameters, final_byte == 'h');
	} else if (strchr("HfABCDGdu", final_byte)) {
		textlcd_stream_prepare_move(stream);
		move_cursor(screen, final_byte, parameters);
	} else if (final_byte == 'J') {
		erase_in_screen(screen, parse_parameter(&parameters));
	} else if (final_byte == 'K') {
		erase_in_cursor_row(screen, parse_parameter(&parameters));
	} else if (strchr("P@X", final_byte)) {
		edit_cursor_row(screen, final_byte, parse_count(&parameters));
	} else if (final_byte == 's') {
		screen->saved_cursor = screen->cursor;
	}
}

static void execute_esc(struct textlcd_stream *stream, const char *body)
{
	if (!strcmp(body, "7")) {		/* save the cursor */
		execute_csi(stream, "s", 's');
	} else if (!strcmp(body, "8")) {	/* restore the cursor */
		execute_csi(stream, "u", 'u');
	} else if (!strcmp(body, "c")) {	/* reset */
		if (!textlcd_stream_is_row_device(stream))
			textlcd_screen_reset(stream->screen);
		stream->raw = false;
	} else if (!strcmp(body, "%@")) {	/* bytes are ROM codes */
		stream->raw = true;
	} else if (!strcmp(body, "%G")) {	/* bytes are UTF-8 */
		stream->raw = false;
	}
}

/*
 * Executes a command of the kernel's charlcd driver (ESC [ L and @code) on /dev/lcdN. Codes that
 * use the cursor or define a glyph follow the rules of /dev/lcdN. The other codes behave as they
 * do on /dev/lcd.
 */
static void execute_charlcd_code(struct textlcd_stream *stream, const char *code)
{
	struct textlcd_screen *screen = stream->screen;
	const struct hd44780_layout *layout = &screen->layout;
	unsigned int x = NOT_GIVEN, y = NOT_GIVEN;
	unsigned int slot = code[1] - '0';

	switch (code[0]) {
	case 'l':	/* left */
		execute_csi(stream, "D", 'D');
		break;
	case 'r':	/* right */
		execute_csi(stream, "C", 'C');
		break;
	case 'k':	/* erase to the end of the row */
		erase_in_cursor_row(screen, ERASE_AFTER);
		break;
	case 'x':	/* go to a position */
	case 'y':
		if (!textlcd_charlcd_parse_xy(code, &x, &y))
			break;
		textlcd_stream_prepare_move(stream);
		textlcd_cursor_place(screen, y == NOT_GIVEN ? screen->cursor.row : y,
				     x == NOT_GIVEN ? screen->cursor.column : x);
		break;
	case 'G':	/* define a glyph */
		if (slot < hd44780_slot_count(layout))
			textlcd_charlcd_define_glyph(screen, slot * hd44780_slot_size(layout),
						     code + 2, hd44780_glyph_height(layout));
		break;
	default:
		textlcd_charlcd_run_common_code(screen, code[0]);
	}
}

/* Executes the sequence that the stream has just completed with the byte @final_byte. */
void textlcd_ansi_execute(struct textlcd_stream *stream, char final_byte)
{
	const struct textlcd_escape *escape = &stream->escape;

	if (escape->completed_type == TEXTLCD_IN_CSI)
		execute_csi(stream, escape->body, final_byte);
	else if (escape->completed_type == TEXTLCD_IN_ESC)
		execute_esc(stream, escape->body);
	else if (!textlcd_stream_is_row_device(stream))
		execute_charlcd_code(stream, escape->body);
}
