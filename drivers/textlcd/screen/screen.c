// SPDX-License-Identifier: GPL-2.0
/* The screen's contents: cells, shift, modes and glyph definitions. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "cursor.h"

static const struct textlcd_cell blank_cell = { .ch = ' ' };

void textlcd_screen_init(struct textlcd_screen *screen, const struct hd44780_layout *layout,
			 const struct textlcd_rom *rom)
{
	memset(screen, 0, sizeof(*screen));
	screen->layout = *layout;
	screen->rom = rom;
	textlcd_screen_reset(screen);
}

/* Undoes everything that text and ioctls can change, except the backlight. */
void textlcd_screen_reset(struct textlcd_screen *screen)
{
	textlcd_screen_reset_modes(screen);
	textlcd_screen_clear(screen);
	screen->saved_cursor = screen->cursor;
	screen->glyphs.user_slots = 0;
	memset(screen->glyphs.cgram, 0, sizeof(screen->glyphs.cgram));
}

void textlcd_screen_reset_modes(struct textlcd_screen *screen)
{
	screen->modes = TEXTLCD_MODE_DISPLAY;
	screen->wrap = true;
	screen->function_flags = hd44780_layout_flags(&screen->layout);
}

/* Gives the modes in @mask the values in @flags. Both are masks of &enum textlcd_mode_flag. */
void textlcd_screen_set_modes(struct textlcd_screen *screen, u32 mask, u32 flags)
{
	screen->modes = (screen->modes & ~mask) | (flags & mask);
	if (textlcd_cursor_follows_counter(screen) && screen->cursor.pending_scrolls)
		textlcd_cursor_cancel_scroll(screen);
}

void textlcd_screen_set_char(struct textlcd_screen *screen, unsigned int cell, u32 ch)
{
	screen->cells[cell] = (struct textlcd_cell){ .ch = ch };
}

static struct textlcd_cell *cell_at(struct textlcd_screen *screen, unsigned int row,
				    unsigned int column)
{
	return &screen->cells[hd44780_cell(&screen->layout, row, column)];
}

/* Blanks a row from column @from up to, but not including, @to or the end of the row. */
void textlcd_screen_erase(struct textlcd_screen *screen, unsigned int row, unsigned int from,
			  unsigned int to)
{
	for (; from < to && from < screen->layout.columns; from++)
		*cell_at(screen, row, from) = blank_cell;
}

/*
 * Moves the text from column @from onwards by @count cells to the right, or to the left if
 * @count is negative. Text that passes @from or the end of the row is lost, and the cells that
 * are vacated become blank.
 */
void textlcd_screen_slide_row(struct textlcd_screen *screen, unsigned int row, unsigned int from,
			      int count)
{
	int first = from, end = screen->layout.columns, i;

	for (i = first; i < end; i++) {
		/* Go in the direction that reads each cell before overwriting it. */
		int column = count < 0 ? i : first + end - 1 - i;
		int source = column - count;

		if (source >= first && source < end)
			*cell_at(screen, row, column) = *cell_at(screen, row, source);
		else
			*cell_at(screen, row, column) = blank_cell;
	}
}

/* Blanks every cell, and leaves the cursor and the shift as they are. */
void textlcd_screen_blank(struct textlcd_screen *screen)
{
	unsigned int i;

	/*
	 * Blank the cells outside any row too. A two-row display with four short lines of RAM has
	 * such cells, and they are sent to the controller.
	 */
	for (i = 0; i < ARRAY_SIZE(screen->cells); i++)
		screen->cells[i] = blank_cell;
	screen->stale_zones = 0;
}

void textlcd_screen_clear(struct textlcd_screen *screen)
{
	textlcd_screen_blank(screen);
	textlcd_screen_home(screen);
}

/*
 * Begins to replace the text of a zone (a row or the whole screen), by marking it as stale. Stale
 * text reads as blank, but stays visible until it is overwritten or until
 * textlcd_screen_erase_stale(). New text that arrives in several writes therefore does not make
 * unchanged characters flicker.
 *
 * Returns a number, never 0, that identifies this replacement within the zone.
 */
u64 textlcd_screen_mark_stale(struct textlcd_screen *screen, unsigned int zone)
{
	unsigned int i;

	/*
	 * Erase text that is stale already. Otherwise a series of unfinished replacements could
	 * leave it visible for ever.
	 */
	textlcd_screen_erase_stale(screen, zone);
	if (zone == TEXTLCD_WHOLE_SCREEN) {
		for (i = 0; i < hd44780_cell_count(&screen->layout); i++)
			screen->cells[i].stale |= BIT(zone);
	} else {
		for (i = 0; i < screen->layout.columns; i++)
			cell_at(screen, TEXTLCD_ZONE_ROW(zone), i)->stale |= BIT(zone);
	}
	screen->stale_zones |= BIT(zone);

	return ++screen->replacement_ids[zone];
}

/* Ends a replacement: blanks the zone's cells that the new text has not overwritten. */
void textlcd_screen_erase_stale(struct textlcd_screen *screen, unsigned int zone)
{
	unsigned int i;

	if (!(screen->stale_zones & BIT(zone)))
		return;

	for (i = 0; i < hd44780_cell_count(&screen->layout); i++)
		if (screen->cells[i].stale & BIT(zone))
			screen->cells[i] = blank_cell;
	screen->stale_zones &= ~BIT(zone);
}

/* Moves every row up by one, and blanks the last. */
void textlcd_screen_scroll(struct textlcd_screen *screen)
{
	const struct hd44780_layout *layout = &screen->layout;
	unsigned int zone, row, column;

	for (zone = 0; zone < TEXTLCD_ZONES; zone++)
		textlcd_screen_erase_stale(screen, zone);
	for (row = 1; row < layout->rows; row++)
		for (column = 0; column < layout->columns; column++)
			*cell_at(screen, row - 1, column) = *cell_at(screen, row, column);
	textlcd_screen_erase(screen, layout->rows - 1, 0, layout->columns);
}

/* Undoes the shift, and moves the cursor to the top left. */
void textlcd_screen_home(struct textlcd_screen *screen)
{
	memset(screen->shift, 0, sizeof(screen->shift));
	textlcd_cursor_place(screen, 0, 0);
}

/*
 * Shifts text and cursor by @count cells to the right, or to the left if @count is negative.
 * @controller_mask selects the controllers to shift; 0 means all of them.
 */
void textlcd_screen_shift(struct textlcd_screen *screen, unsigned int controller_mask, int count)
{
	int line_length = hd44780_line_length(screen->function_flags);
	unsigned int i;

	for (i = 0; i < screen->layout.controllers; i++)
		if (!controller_mask || controller_mask & BIT(i))
			screen->shift[i] = (screen->shift[i] + count % line_length) % line_length;
}
