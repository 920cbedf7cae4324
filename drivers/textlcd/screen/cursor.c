// SPDX-License-Identifier: GPL-2.0
/*
 * Cursor movement, wrapping and scrolling.
 *
 * A display has too few rows to spend an empty one on the cursor, so wrapping and scrolling are
 * put off until the next character arrives. After a newline on the last row, a scroll is
 * "pending": the cursor counts as being on a row below the display, and cursor movements act on
 * that position. Meanwhile the cursor is drawn just after the end of the text.
 */

#include <linux/minmax.h>

#include "cursor.h"

static void move_to_column(struct textlcd_cursor *cursor, unsigned int column)
{
	cursor->column = column;
	cursor->missing_row = 0;
	if (!cursor->pending_scrolls)
		cursor->shown_column = column;
}

static void move_to_cell(struct textlcd_screen *screen, unsigned int cell)
{
	struct textlcd_cursor *cursor = &screen->cursor;

	hd44780_locate_cell(&screen->layout, cell, &cursor->row, &cursor->shown_column);
	textlcd_cursor_cancel_scroll(screen);
}

/* Moves the cursor to a row and column, counted from 0. A position off the display is clamped. */
void textlcd_cursor_place(struct textlcd_screen *screen, int row, int column)
{
	screen->cursor.row = clamp_t(int, row, 0, screen->layout.rows - 1);
	screen->cursor.pending_scrolls = 0;
	textlcd_cursor_set_column(screen, column);
}

void textlcd_cursor_set_column(struct textlcd_screen *screen, int column)
{
	move_to_column(&screen->cursor, clamp_t(int, column, 0, screen->layout.columns - 1));
}

/* Moves the cursor down by @count rows, or up if @count is negative. This never scrolls. */
void textlcd_cursor_move_rows(struct textlcd_screen *screen, int count)
{
	struct textlcd_cursor *cursor = &screen->cursor;
	int rows_below_display = (int)cursor->pending_scrolls + min(count, 0);

	if (rows_below_display > 0)
		cursor->pending_scrolls = rows_below_display;
	else
		textlcd_cursor_place(screen, (int)(cursor->row + cursor->pending_scrolls) + count,
				     cursor->column);
}

/*
 * Moves the cursor by @count cells in reading order, or backwards if @count is negative, starting
 * from where the cursor is shown. The cursor stops at the display's first and last cell, except
 * in right-to-left and autoshift mode, where it wraps as the address counter does.
 */
void textlcd_cursor_move(struct textlcd_screen *screen, int count)
{
	const struct textlcd_cursor *cursor = &screen->cursor;
	int columns = screen->layout.columns;
	int last_index = screen->layout.rows * columns - 1;
	int index;

	if (textlcd_cursor_follows_counter(screen)) {
		index = hd44780_step_cell(&screen->layout, textlcd_cursor_cell(screen), count);
		move_to_cell(screen, index);
		return;
	}

	index = cursor->row * columns + min_t(int, cursor->shown_column, columns);
	index += clamp(count, -index, last_index - index);
	textlcd_cursor_place(screen, index / columns, index % columns);
}

/* Drops any pending scroll, so that text continues where the cursor is shown. */
void textlcd_cursor_cancel_scroll(struct textlcd_screen *screen)
{
	screen->cursor.pending_scrolls = 0;
	screen->cursor.column = screen->cursor.shown_column;
}

void textlcd_cursor_backspace(struct textlcd_screen *screen)
{
	if (textlcd_cursor_follows_counter(screen))
		textlcd_cursor_move(screen, -1);
	else
		textlcd_cursor_set_column(screen, (int)screen->cursor.column - 1);
}

void textlcd_cursor_tab(struct textlcd_screen *screen)
{
	move_to_column(&screen->cursor, textlcd_next_tab_stop(screen, screen->cursor.column));
}

/*
 * Moves to the start of the next row. On the last row this only leaves a scroll pending, and the
 * cursor is shown at column @text_end until the scroll happens.
 */
void textlcd_cursor_newline(struct textlcd_screen *screen, unsigned int text_end)
{
	struct textlcd_cursor *cursor = &screen->cursor;
	unsigned int rows = screen->layout.rows;

	if (cursor->row + 1 < rows || textlcd_cursor_follows_counter(screen)) {
		textlcd_cursor_place(screen, (cursor->row + 1) % rows, 0);
		return;
	}

	cursor->pending_scrolls = min(cursor->pending_scrolls + 1, rows);
	cursor->shown_column = text_end;
	cursor->column = 0;
}

/* Writes a character and moves on as the controller itself would. Returns the cell written. */
static unsigned int put_char_at_counter(struct textlcd_screen *screen, u32 ch)
{
	int direction = screen->modes & TEXTLCD_MODE_RIGHT_TO_LEFT ? -1 : 1;
	unsigned int cell = textlcd_cursor_cell(screen);

	textlcd_screen_set_char(screen, cell, ch);
	move_to_cell(screen, hd44780_step_cell(&screen->layout, cell, direction));
	if (screen->modes & TEXTLCD_MODE_AUTOSHIFT)
		textlcd_screen_shift(screen, BIT(cell / HD44780_DDRAM_SIZE), -direction);

	return cell;
}

/*
 * Writes a character at the cursor, wrapping and scrolling first if necessary. If a scroll is
 * needed but @may_scroll is false, the cursor moves and nothing is written.
 *
 * Returns the cell that the character went to, or TEXTLCD_NO_CELL.
 */
unsigned int textlcd_cursor_put_char(struct textlcd_screen *screen, u32 ch, bool may_scroll)
{
	struct textlcd_cursor *cursor = &screen->cursor;
	unsigned int cell = TEXTLCD_NO_CELL;

	if (textlcd_cursor_follows_counter(screen))
		return put_char_at_counter(screen, ch);

	if (cursor->column >= screen->layout.columns) {
		if (screen->wrap && screen->cut_long_lines)
			return TEXTLCD_NO_CELL;
		if (screen->wrap)
			textlcd_cursor_newline(screen, cursor->shown_column);
		else
			cursor->column = screen->layout.columns - 1;
	}
	for (; cursor->pending_scrolls && may_scroll; cursor->pending_scrolls--)
		textlcd_screen_scroll(screen);

	if (!cursor->pending_scrolls) {
		cell = hd44780_cell(&screen->layout, cursor->row, cursor->column);
		textlcd_screen_set_char(screen, cell, ch);
	}
	move_to_column(cursor, cursor->column + 1);

	return cell;
}

/*
 * Returns the cell where the cursor is shown. After a full row, that is the next cell in RAM,
 * where the controller's address counter would be.
 */
unsigned int textlcd_cursor_cell(const struct textlcd_screen *screen)
{
	const struct hd44780_layout *layout = &screen->layout;
	const struct textlcd_cursor *cursor = &screen->cursor;

	if (cursor->shown_column == layout->columns)
		return hd44780_step_cell(layout,
					 hd44780_cell(layout, cursor->row, layout->columns - 1), 1);

	return hd44780_cell(layout, cursor->row, cursor->shown_column);
}

/*
 * Returns true if the cursor must not be drawn: it is on a row that the display lacks, or it
 * has run off the end of its row into a cell that is visible on another row.
 */
bool textlcd_cursor_is_hidden(const struct textlcd_screen *screen)
{
	unsigned int row, column;

	if (screen->cursor.missing_row)
		return true;
	if (screen->cursor.shown_column < screen->layout.columns ||
	    textlcd_cursor_follows_counter(screen))
		return false;

	hd44780_locate_cell(&screen->layout, textlcd_cursor_cell(screen), &row, &column);

	return column < screen->layout.columns;
}
