// SPDX-License-Identifier: GPL-2.0
/*
 * Output to /dev/lcdN-rowM, where each line of text replaces the row. The open file has a
 * column of its own, and neither uses nor changes the screen's cursor and modes.
 */

#include <linux/minmax.h>

#include "screen/cursor.h"
#include "stream.h"

/* Marks the row's old text as stale (to be erased unless overwritten), once for each line. */
static void begin_line(struct textlcd_stream *stream)
{
	if (!stream->line.has_replaced_row)
		stream->replacement_id = textlcd_screen_mark_stale(stream->screen, stream->zone);
	stream->line.has_replaced_row = true;
	stream->line.has_text = true;
}

/* Erases the rest of the row's old text, and goes back to column 0. */
static void end_line(struct textlcd_stream *stream, bool has_text)
{
	textlcd_stream_erase_stale(stream);
	stream->line = (struct textlcd_line){ .has_text = has_text };
}

/* Writes a character. Returns the cell that it went to, or TEXTLCD_NO_CELL if the row is full. */
unsigned int textlcd_row_put_char(struct textlcd_stream *stream, u32 ch)
{
	struct textlcd_screen *screen = stream->screen;
	unsigned int cell;

	begin_line(stream);
	if (stream->line.column == screen->layout.columns)
		return TEXTLCD_NO_CELL;

	cell = hd44780_cell(&screen->layout, TEXTLCD_ZONE_ROW(stream->zone), stream->line.column++);
	textlcd_screen_set_char(screen, cell, ch);

	return cell;
}

/* Moves to a column, counted from 0. A column outside the row is clamped. */
void textlcd_row_set_column(struct textlcd_stream *stream, int column)
{
	stream->line.column = clamp_t(int, column, 0, stream->screen->layout.columns - 1);
	stream->last_char.ch = 0;
}

void textlcd_row_handle_control(struct textlcd_stream *stream, u8 byte)
{
	struct textlcd_line *line = &stream->line;

	switch (byte) {
	case '\b':
		textlcd_row_set_column(stream, (int)line->column - 1);
		break;
	case '\t':
		begin_line(stream);
		line->column = textlcd_next_tab_stop(stream->screen, line->column);
		break;
	case '\n':
		/* An empty line blanks the row. */
		if (!line->has_text)
			begin_line(stream);
		end_line(stream, false);
		break;
	case '\f':
		end_line(stream, false);
		break;
	case '\r':
		end_line(stream, line->has_text);
		break;
	}
}
