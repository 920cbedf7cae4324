// SPDX-License-Identifier: GPL-2.0
/* Who has a claim on the glyph slots: users' definitions, and characters by their age. */

#include "font/glyphs.h"
#include "screen.h"

/**
 * textlcd_arrival_of() - date a character that is about to be put in a cell
 * @screen: the screen
 * @ch: the character
 *
 * Return: its &textlcd_cell.arrival.
 */
u64 textlcd_arrival_of(struct textlcd_screen *screen, u32 ch)
{
	unsigned int i;

	if (!textlcd_draw(ch, NULL))
		return 0;

	for (i = 0; i < hd44780_cells(&screen->layout); i++)
		if (screen->cells[i].ch == ch)
			return screen->cells[i].arrival;

	return ++screen->glyphs.arrivals;
}

/* Send a drawn glyph that loses its slot to the back, or it would evict another. */
static void requeue(struct textlcd_screen *screen, u32 ch)
{
	unsigned int i;

	screen->glyphs.arrivals++;
	for (i = 0; i < hd44780_cells(&screen->layout); i++)
		if (screen->cells[i].ch == ch)
			screen->cells[i].arrival = screen->glyphs.arrivals;
}

/**
 * textlcd_screen_define() - give a slot to the user, and draw in it
 * @screen: the screen
 * @address: the CGRAM address of the first row
 * @rows: the dots
 * @count: how many rows; they must fit in the slot
 */
void textlcd_screen_define(struct textlcd_screen *screen, unsigned int address, const u8 *rows,
			   unsigned int count)
{
	unsigned int slot = address / hd44780_slot_size(&screen->layout);
	unsigned int i;

	for (i = 0; i < count; i++)
		screen->glyphs.cgram[address + i] = rows[i] & HD44780_DOT_MASK;
	screen->glyphs.defined |= BIT(slot);

	if (screen->glyphs.slot_ch[slot])
		requeue(screen, screen->glyphs.slot_ch[slot]);
	screen->glyphs.slot_ch[slot] = 0;
}

/**
 * textlcd_screen_release() - let drawn glyphs use a slot once no cell shows it
 * @screen: the screen
 * @slot: the slot
 */
void textlcd_screen_release(struct textlcd_screen *screen, unsigned int slot)
{
	screen->glyphs.defined &= ~BIT(slot);
}
