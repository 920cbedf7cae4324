/* SPDX-License-Identifier: GPL-2.0 */
/* What a display should show: characters, cursor, modes and glyphs. No I/O. */
#ifndef TEXTLCD_SCREEN_H
#define TEXTLCD_SCREEN_H

#include <uapi/linux/textlcd.h>

#include "font/rom.h"
#include "glyphs.h"

/* As on the Linux console, U+F000 + n is the display's own code n. */
#define TEXTLCD_RAW(code)	(0xf000 + (code))

static inline bool textlcd_is_raw(u32 ch)
{
	return ch >= TEXTLCD_RAW(0) && ch <= TEXTLCD_RAW(0xff);
}

/*
 * A zone is what a file replaces at a time: the whole screen, or a row. Each has
 * its own replacement in progress.
 */
#define TEXTLCD_WHOLE_SCREEN	0
#define TEXTLCD_ROW_ZONE(row)	((row) + 1)
#define TEXTLCD_ZONE_ROW(zone)	((zone) - 1)
#define TEXTLCD_ZONES		TEXTLCD_ROW_ZONE(HD44780_MAX_ROWS)

/**
 * struct textlcd_cell - one place in display RAM
 * @ch: a Unicode character, or TEXTLCD_RAW()
 * @stale: a mask of the zones that have replaced the cell. It then counts as blank,
 *	but shows @ch until textlcd_screen_erase_stale().
 */
struct textlcd_cell {
	u32 ch;
	u8 stale;
};

/**
 * struct textlcd_cursor - where the next character goes
 * @row: a row of the panel
 * @column: at or past the width if the next character needs a new row
 * @pending_scrolls: how many rows the screen must scroll before that character
 * @shown_column: where in @row the cursor rests meanwhile
 * @missing_row: a row that the panel lacks, if /dev/lcd sent the cursor there; else 0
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
 * @backlight_on: which of the two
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
 * struct textlcd_screen - all that users can set on a display's controllers
 * @layout: the panel's format
 * @rom: which ROM it has
 * @cells: display RAM
 * @replacement_ids: how many times a file has replaced each zone
 * @stale_zones: a mask of the zones that may have stale cells
 * @cursor: the cursor
 * @saved_cursor: the cursor as ESC 7 saved it
 * @modes: a mask of &enum textlcd_mode_flag
 * @wrap: text goes on in the next row
 * @cut_long_lines: text that would wrap is dropped instead; no reset changes this
 * @function: line count and font; only /dev/lcd can make them differ from @layout
 * @shift: each controller's shift, positive to the right
 * @glyphs: the glyph slots
 * @has_text: a character, tab or newline has been written; only then does a pop-up show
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
	u8 function;
	int shift[HD44780_MAX_CONTROLLERS];
	struct textlcd_glyphs glyphs;
	bool has_text;
	struct textlcd_requests requests;
};

/* The character in a cell, not counting replaced text that is still in view. */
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
void textlcd_screen_shift(struct textlcd_screen *screen, unsigned int controllers, int count);

#endif
