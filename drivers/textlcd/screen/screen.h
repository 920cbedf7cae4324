/* SPDX-License-Identifier: GPL-2.0 */
/* What a display should show: characters, cursor, modes and glyphs. No I/O. */
#ifndef TEXTLCD_SCREEN_H
#define TEXTLCD_SCREEN_H

#include <uapi/linux/textlcd.h>

#include "font/rom.h"
#include "glyphs.h"

/* As on the Linux console, U+F000 + n stands for the controller's own character code n. */
#define TEXTLCD_RAW(code)	(0xf000 + (code))

static inline bool textlcd_is_raw(u32 ch)
{
	return ch >= TEXTLCD_RAW(0) && ch <= TEXTLCD_RAW(0xff);
}

/*
 * A file opened with O_TRUNC replaces the text of the whole screen, and a row's device file
 * replaces the text of that row. Each of these areas is a "zone", and can have its own
 * replacement in progress. Old text that a replacement has not yet overwritten is "stale".
 */
#define TEXTLCD_WHOLE_SCREEN	0
#define TEXTLCD_ROW_ZONE(row)	((row) + 1)
#define TEXTLCD_ZONE_ROW(zone)	((zone) - 1)
#define TEXTLCD_ZONES		TEXTLCD_ROW_ZONE(HD44780_MAX_ROWS)

/**
 * struct textlcd_cell - one position in display RAM
 * @ch: a Unicode character, or TEXTLCD_RAW()
 * @stale: a mask of the zones in which this cell is stale. While any bit is set, the cell counts
 *	as blank, but still shows @ch until textlcd_screen_erase_stale().
 */
struct textlcd_cell {
	u32 ch;
	u8 stale;
};

/**
 * struct textlcd_cursor - where the next character goes
 * @row: a row of the display
 * @column: the column; at or beyond the display's width if the next character needs a new row
 * @pending_scrolls: how many rows the screen must scroll before the next character
 * @shown_column: the column of @row at which the cursor is drawn. It differs from @column while a
 *	scroll is pending, for example.
 * @missing_row: if /dev/lcd moved the cursor to a row that the display lacks, that row; else 0
 */
struct textlcd_cursor {
	unsigned int row;
	unsigned int column;
	unsigned int pending_scrolls;
	unsigned int shown_column;
	unsigned int missing_row;
};

/**
 * struct textlcd_requests - escape sequences that the display has yet to carry out
 * @switch_backlight: switch the backlight on or off
 * @backlight_on: with @switch_backlight, true for on and false for off
 * @flash_backlight: light the backlight for a few seconds
 * @resync: send everything to the panel again
 */
struct textlcd_requests {
	bool switch_backlight;
	bool backlight_on;
	bool flash_backlight;
	bool resync;
};

/**
 * struct textlcd_screen - everything that users can set in a display's controllers
 * @layout: the display's size and memory layout
 * @rom: the controller's character ROM
 * @cells: display RAM
 * @replacement_ids: for each zone, the ID of its latest replacement
 * @stale_zones: a mask of the zones that may have stale cells
 * @cursor: the cursor
 * @saved_cursor: the cursor that ESC 7 saved
 * @modes: a mask of &enum textlcd_mode_flag
 * @wrap: text that reaches the end of a row continues on the next
 * @cut_long_lines: text that would wrap is dropped instead. A reset does not change this.
 * @function_flags: the line count and font, as flags of the "function set" instruction. They match
 *	@layout unless /dev/lcd has changed them.
 * @shift: each controller's shift in cells, positive to the right
 * @glyphs: the glyph slots
 * @has_text: a character, tab or newline has been written. A pop-up is shown only after that.
 * @requests: what escape sequences have asked of the display as a whole
 */
struct textlcd_screen {
	struct hd44780_layout layout;
	const struct textlcd_rom *rom;
	struct textlcd_cell cells[HD44780_MAX_CELLS];
	u64 replacement_ids[TEXTLCD_ZONES];
	u8 stale_zones;
	struct textlcd_cursor cursor;
	struct textlcd_cursor saved_cursor;
	u32 modes;
	bool wrap;
	bool cut_long_lines;
	u8 function_flags;
	int shift[HD44780_MAX_CONTROLLERS];
	struct textlcd_glyphs glyphs;
	bool has_text;
	struct textlcd_requests requests;
};

/* Returns the character in a cell. Replaced text that is still visible counts as a space. */
static inline u32 textlcd_screen_get_char(const struct textlcd_screen *screen, unsigned int cell)
{
	return screen->cells[cell].stale ? ' ' : screen->cells[cell].ch;
}

void textlcd_screen_init(struct textlcd_screen *screen, const struct hd44780_layout *layout,
			 const struct textlcd_rom *rom);
void textlcd_screen_reset(struct textlcd_screen *screen);
void textlcd_screen_reset_modes(struct textlcd_screen *screen);
void textlcd_screen_set_modes(struct textlcd_screen *screen, u32 mask, u32 flags);

void textlcd_screen_set_char(struct textlcd_screen *screen, unsigned int cell, u32 ch);
void textlcd_screen_erase(struct textlcd_screen *screen, unsigned int row, unsigned int from,
			  unsigned int to);
void textlcd_screen_slide_row(struct textlcd_screen *screen, unsigned int row, unsigned int from,
			      int count);
void textlcd_screen_blank(struct textlcd_screen *screen);
void textlcd_screen_clear(struct textlcd_screen *screen);
u64 textlcd_screen_mark_stale(struct textlcd_screen *screen, unsigned int zone);
void textlcd_screen_erase_stale(struct textlcd_screen *screen, unsigned int zone);
void textlcd_screen_scroll(struct textlcd_screen *screen);

void textlcd_screen_home(struct textlcd_screen *screen);
void textlcd_screen_shift(struct textlcd_screen *screen, unsigned int controller_mask, int count);

#endif
