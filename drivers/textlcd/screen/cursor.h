/* SPDX-License-Identifier: GPL-2.0 */
/* Cursor movement, wrapping and scrolling. */
#ifndef TEXTLCD_CURSOR_H
#define TEXTLCD_CURSOR_H

#include <linux/minmax.h>

#include "screen.h"

#define TEXTLCD_NO_CELL		HD44780_MAX_CELLS
#define TEXTLCD_TAB_WIDTH	8

/* Returns the first tab stop after @column. The end of the row also counts as a tab stop. */
static inline unsigned int textlcd_next_tab_stop(const struct textlcd_screen *screen,
						 unsigned int column)
{
	return min((column / TEXTLCD_TAB_WIDTH + 1) * TEXTLCD_TAB_WIDTH, screen->layout.columns);
}

/*
 * Returns true in right-to-left and autoshift mode. Nothing wraps or scrolls in these modes:
 * the cursor moves as the controller's address counter would.
 */
static inline bool textlcd_cursor_follows_counter(const struct textlcd_screen *screen)
{
	return screen->modes & (TEXTLCD_MODE_RIGHT_TO_LEFT | TEXTLCD_MODE_AUTOSHIFT);
}

void textlcd_cursor_place(struct textlcd_screen *screen, int row, int column);
void textlcd_cursor_set_column(struct textlcd_screen *screen, int column);
void textlcd_cursor_move_rows(struct textlcd_screen *screen, int count);
void textlcd_cursor_move(struct textlcd_screen *screen, int count);
void textlcd_cursor_cancel_scroll(struct textlcd_screen *screen);
void textlcd_cursor_backspace(struct textlcd_screen *screen);
void textlcd_cursor_tab(struct textlcd_screen *screen);
void textlcd_cursor_newline(struct textlcd_screen *screen, unsigned int text_end);
unsigned int textlcd_cursor_put_char(struct textlcd_screen *screen, u32 ch, bool may_scroll);
unsigned int textlcd_cursor_cell(const struct textlcd_screen *screen);
bool textlcd_cursor_is_hidden(const struct textlcd_screen *screen);

#endif
