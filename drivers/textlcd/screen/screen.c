// SPDX-License-Identifier: GPL-2.0
/* The screen's contents: cells, shift, modes and glyph definitions. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "cursor.h"

static const struct textlcd_cell blank = { .ch = ' ' };

/**
 * textlcd_screen_init() - set up a blank screen
 * @screen: the screen
 * @layout: the panel's format
 * @rom: the panel's ROM
 */
void textlcd_screen_init(struct textlcd_screen *screen, const struct hd44780_layout *layout,
			 const struct textlcd_rom *rom)
{
	memset(screen, 0, sizeof(*screen));
	screen->layout = *layout;
	screen->rom = rom;
	textlcd_screen_reset(screen);
}

/**
 * textlcd_screen_reset() - undo all that text and ioctls can do, but the backlight
 * @screen: the screen
 */
void textlcd_screen_reset(struct textlcd_screen *screen)
{
	textlcd_screen_reset_modes(screen);
	textlcd_screen_clear(screen);
	screen->saved_cursor = screen->cursor;
	screen->glyphs.user_slots = 0;
	memset(screen->glyphs.cgram, 0, sizeof(screen->glyphs.cgram));
}

/**
 * textlcd_screen_reset_modes() - set every mode as it is after the probe
 * @screen: the screen
 */
void textlcd_screen_reset_modes(struct textlcd_screen *screen)
{
	screen->modes = TEXTLCD_MODE_DISPLAY;
	screen->wrap = true;
	screen->function = hd44780_layout_function(&screen->layout);
}

/**
 * textlcd_screen_set_modes() - change some modes
 * @screen: the screen
 * @mask: which ones, from &enum textlcd_mode_flag
 * @flags: their new values
 */
void textlcd_screen_set_modes(struct textlcd_screen *screen, u32 mask, u32 flags)
{
	screen->modes = (screen->modes & ~mask) | (flags & mask);
	if (textlcd_cursor_follows_counter(screen) && screen->cursor.pending_scrolls)
		textlcd_cursor_cancel_scroll(screen);
}

/**
 * textlcd_screen_set_char() - put a character in a cell
 * @screen: the screen
 * @cell: the cell
 * @ch: the character
 */
void textlcd_screen_set_char(struct textlcd_screen *screen, unsigned int cell, u32 ch)
{
	screen->cells[cell] = (struct textlcd_cell){ .ch = ch };
}

static struct textlcd_cell *cell_at(struct textlcd_screen *screen, unsigned int row,
				    unsigned int column)
{
	return &screen->cells[hd44780_cell(&screen->layout, row, column)];
}

/**
 * textlcd_screen_erase() - blank part of a row
 * @screen: the screen
 * @row: the row
 * @from: the first column
 * @to: the column after the last; cut down to the width
 */
void textlcd_screen_erase(struct textlcd_screen *screen, unsigned int row, unsigned int from,
			  unsigned int to)
{
	for (; from < to && from < screen->layout.columns; from++)
		*cell_at(screen, row, from) = blank;
}

/**
 * textlcd_screen_slide_row() - move the end of a row sideways, with blanks coming in
 * @screen: the screen
 * @row: the row
 * @from: the first column that changes
 * @count: cells, positive to the right; what passes @from or the row's end is lost
 */
void textlcd_screen_slide_row(struct textlcd_screen *screen, unsigned int row, unsigned int from,
			      int count)
{
	int first = from, end = screen->layout.columns, i;

	for (i = first; i < end; i++) {
		/* Each cell is read before it is written. */
		int column = count < 0 ? i : first + end - 1 - i;
		int source = column - count;

		if (source >= first && source < end)
			*cell_at(screen, row, column) = *cell_at(screen, row, source);
		else
			*cell_at(screen, row, column) = blank;
	}
}

/**
 * textlcd_screen_blank() - blank all display RAM, and nothing more
 * @screen: the screen
 */
void textlcd_screen_blank(struct textlcd_screen *screen)
{
	unsigned int i;

	/* All of them: two rows of short lines leave RAM that is rendered, but in no row. */
	for (i = 0; i < ARRAY_SIZE(screen->cells); i++)
		screen->cells[i] = blank;
	screen->stale_zones = 0;
}

/**
 * textlcd_screen_clear() - blank the screen and go home
 * @screen: the screen
 */
void textlcd_screen_clear(struct textlcd_screen *screen)
{
	textlcd_screen_blank(screen);
	textlcd_screen_home(screen);
}

/**
 * textlcd_screen_mark_stale() - blank a zone, but keep its old text in view for now
 * @screen: the screen
 * @zone: the zone
 *
 * New text that arrives in several writes then never blanks what it repeats.
 *
 * Return: the number of the replacement in that zone; never 0.
 */
u64 textlcd_screen_mark_stale(struct textlcd_screen *screen, unsigned int zone)
{
	unsigned int i;

	/* Else a run of unfinished replacements would keep the oldest text for ever. */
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

/**
 * textlcd_screen_erase_stale() - blank what is left of a zone's replaced text
 * @screen: the screen
 * @zone: the zone
 */
void textlcd_screen_erase_stale(struct textlcd_screen *screen, unsigned int zone)
{
	unsigned int i;

	if (!(screen->stale_zones & BIT(zone)))
		return;

	for (i = 0; i < hd44780_cell_count(&screen->layout); i++)
		if (screen->cells[i].stale & BIT(zone))
			screen->cells[i] = blank;
	screen->stale_zones &= ~BIT(zone);
}

/**
 * textlcd_screen_scroll() - move the rows up by one
 * @screen: the screen
 */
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

/**
 * textlcd_screen_home() - undo the shift and put the cursor top left
 * @screen: the screen
 */
void textlcd_screen_home(struct textlcd_screen *screen)
{
	memset(screen->shift, 0, sizeof(screen->shift));
	textlcd_cursor_place(screen, 0, 0);
}

/**
 * textlcd_screen_shift() - move text and cursor sideways
 * @screen: the screen
 * @controllers: a mask of the controllers to shift, or 0 for all
 * @count: cells, positive to the right
 */
void textlcd_screen_shift(struct textlcd_screen *screen, unsigned int controllers, int count)
{
	int length = hd44780_line_length(screen->function);
	unsigned int i;

	for (i = 0; i < screen->layout.controllers; i++)
		if (!controllers || controllers & BIT(i))
			screen->shift[i] = (screen->shift[i] + count % length) % length;
}
