// SPDX-License-Identifier: GPL-2.0
/* Glyphs that users define. */

#include "screen.h"

/*
 * Stores @count rows of dots at a CGRAM address, and reserves that slot for the user. The rows
 * must fit in the slot.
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

/* Lets the driver use the slot for its own glyphs again, once no cell shows the slot's code. */
void textlcd_screen_release_slot(struct textlcd_screen *screen, unsigned int slot)
{
	screen->glyphs.user_slots &= ~BIT(slot);
}
