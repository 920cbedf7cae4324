// SPDX-License-Identifier: GPL-2.0
/*
 * A panel has too few rows to spend one on the cursor, so wrapping and scrolling
 * wait for the next character. After a newline on the last row the cursor is in
 * effect on a row below the panel, and moves as it would there on a terminal,
 * while it is shown resting just past the text.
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

/**
 * textlcd_cursor_place() - put the cursor at the nearest position on the panel
 * @screen: the screen
 * @row: from 0
 * @column: from 0
 */
void textlcd_cursor_place(struct textlcd_screen *screen, int row, int column)
{
	screen->cursor.row = clamp_t(int, row, 0, screen->layout.rows - 1);
	screen->cursor.pending_scrolls = 0;
	textlcd_cursor_set_column(screen, column);
}

/**
 * textlcd_cursor_set_column() - move within the row, to the nearest column on the panel
 * @screen: the screen
 * @column: from 0
 */
void textlcd_cursor_set_column(struct textlcd_screen *screen, int column)
{
	move_to_column(&screen->cursor, clamp_t(int, column, 0, screen->layout.columns - 1));
}

/**
 * textlcd_cursor_move_rows() - move up or down, without scrolling
 * @screen: the screen
 * @count: rows, positive downwards
 */
void textlcd_cursor_move_rows(struct textlcd_screen *screen, int count)
{
	struct textlcd_cursor *cursor = &screen->cursor;
	int below = (int)cursor->pending_scrolls + min(count, 0);

	if (below > 0)
		cursor->pending_scrolls = below;
	else
		textlcd_cursor_place(screen, (int)(cursor->row + cursor->pending_scrolls) + count,
				     cursor->column);
}

/**
 * textlcd_cursor_move() - move in reading order from where the cursor rests
 * @screen: the screen
 * @count: cells, positive to the right; the first and the last cell stop it
 */
void textlcd_cursor_move(struct textlcd_screen *screen, int count)
{
	const struct textlcd_cursor *cursor = &screen->cursor;
	int columns = screen->layout.columns;
	int last = screen->layout.rows * columns - 1;
	int index;

	if (textlcd_cursor_follows_counter(screen)) {
		index = hd44780_step_cell(&screen->layout, textlcd_cursor_cell(screen), count);
		move_to_cell(screen, index);
		return;
	}

	index = cursor->row * columns + min_t(int, cursor->shown_column, columns);
	index += clamp(count, -index, last - index);
	textlcd_cursor_place(screen, index / columns, index % columns);
}

/**
 * textlcd_cursor_cancel_scroll() - go on from where the cursor rests, with no scroll pending
 * @screen: the screen
 */
void textlcd_cursor_cancel_scroll(struct textlcd_screen *screen)
{
	screen->cursor.pending_scrolls = 0;
	screen->cursor.column = screen->cursor.shown_column;
}

/**
 * textlcd_cursor_backspace() - backspace
 * @screen: the screen
 */
void textlcd_cursor_backspace(struct textlcd_screen *screen)
{
	if (textlcd_cursor_follows_counter(screen))
		textlcd_cursor_move(screen, -1);
	else
		textlcd_cursor_set_column(screen, (int)screen->cursor.column - 1);
}

/**
 * textlcd_cursor_tab() - go to the next tab stop
 * @screen: the screen
 */
void textlcd_cursor_tab(struct textlcd_screen *screen)
{
	move_to_column(&screen->cursor, textlcd_next_tab_stop(screen, screen->cursor.column));
}

/**
 * textlcd_cursor_newline() - go to the start of the next row
 * @screen: the screen
 * @text_end: the column at which to rest, if that row is not there yet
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

static unsigned int put_at_counter(struct textlcd_screen *screen, u32 ch)
{
	int direction = screen->modes & TEXTLCD_MODE_RIGHT_TO_LEFT ? -1 : 1;
	unsigned int cell = textlcd_cursor_cell(screen);

	textlcd_screen_set_char(screen, cell, ch);
	move_to_cell(screen, hd44780_step_cell(&screen->layout, cell, direction));
	if (screen->modes & TEXTLCD_MODE_AUTOSHIFT)
		textlcd_screen_shift(screen, BIT(cell / HD44780_DDRAM_SIZE), -direction);

	return cell;
}

/**
 * textlcd_cursor_put_char() - write a character at the cursor, making room first
 * @screen: the screen
 * @ch: the character
 * @may_scroll: if not, and its row has yet to scroll in, only the cursor moves
 *
 * Return: the cell that it went to, or TEXTLCD_NO_CELL.
 */
unsigned int textlcd_cursor_put_char(struct textlcd_screen *screen, u32 ch, bool may_scroll)
{
	struct textlcd_cursor *cursor = &screen->cursor;
	unsigned int cell = TEXTLCD_NO_CELL;

	if (textlcd_cursor_follows_counter(screen))
		return put_at_counter(screen, ch);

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

/**
 * textlcd_cursor_cell() - where the cursor rests
 * @screen: the screen
 *
 * Return: the cell; after a full row, the one that the address counter runs to.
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

/**
 * textlcd_cursor_is_hidden() - whether the cursor must not be shown where it rests
 * @screen: the screen
 *
 * Return: true if it is on no row, or past its row and in view on another.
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
