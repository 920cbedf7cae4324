// SPDX-License-Identifier: GPL-2.0
/* Users' claims on the glyph slots. */

#include "screen.h"

/**
 * textlcd_screen_define_glyph() - give a slot to the user, and draw in it
 * @screen: the screen
 * @address: the CGRAM address of the first row
 * @rows: the dots
 * @count: how many rows; they must fit in the slot
 */
void textlcd_screen_define_glyph(struct textlcd_screen *screen, unsigned int address,
				 const u8 *rows, unsigned int count)
{
	unsigned int slot = address / hd44780_slot_size(&screen->layout);
	unsigned int i;

	for (i = 0; i < count; i++)
		screen->glyphs.cgram[address + i] = rows[i] & HD44780_DOT_MASK;
	screen->glyphs.user_slots |= BIT(slot);
	screen->glyphs.slot_char[slot] = 0;
}

/**
 * textlcd_screen_release_slot() - let drawn glyphs use a slot once no cell shows it
 * @screen: the screen
 * @slot: the slot
 */
void textlcd_screen_release_slot(struct textlcd_screen *screen, unsigned int slot)
{
	screen->glyphs.user_slots &= ~BIT(slot);
}
