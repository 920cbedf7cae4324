// SPDX-License-Identifier: GPL-2.0
/* Share out the CGRAM slots that users leave free among the characters that need one. */

#include <linux/bitops.h>

#include "render.h"

/**
 * struct queue - characters that want a slot, earliest first
 * @cells: for each, a cell that shows it
 * @length: how many; any beyond the number of slots could never be served
 */
struct queue {
	const struct textlcd_cell *cells[HD44780_MAX_SLOTS];
	unsigned int length;
};

static void enqueue(struct queue *queue, const struct textlcd_cell *cell)
{
	unsigned int place, i;

	for (place = 0; place < queue->length; place++) {
		if (queue->cells[place]->ch == cell->ch)
			return;
		if (queue->cells[place]->arrival > cell->arrival)
			break;
	}
	if (place == HD44780_MAX_SLOTS)
		return;

	if (queue->length < HD44780_MAX_SLOTS)
		queue->length++;
	for (i = queue->length - 1; i > place; i--)
		queue->cells[i] = queue->cells[i - 1];
	queue->cells[place] = cell;
}

/* Fills the queue, and returns the slots that are neither defined nor shown by their code. */
static unsigned long survey(const struct textlcd_screen *screen, struct queue *queue)
{
	const struct hd44780_layout *layout = &screen->layout;
	unsigned long free = (BIT(hd44780_slots(layout)) - 1) & ~screen->glyphs.defined;
	unsigned int i;

	for (i = 0; i < hd44780_cells(layout); i++) {
		const struct textlcd_cell *cell = &screen->cells[i];

		if (cell->arrival && !textlcd_rom_is_raw(screen->rom) &&
		    textlcd_rom_code(screen->rom, cell->ch) < 0)
			enqueue(queue, cell);
		else if (cell->ch >= TEXTLCD_RAW(0) && cell->ch < TEXTLCD_RAW(HD44780_CGRAM_CODES))
			free &= ~BIT(hd44780_code_slot(layout, cell->ch));
	}

	return free;
}

/* A mask of the slots that hold a character's glyph; for 0, of those that hold none. */
static unsigned long slots_holding(const struct textlcd_screen *screen, u32 ch)
{
	unsigned long slots = 0;
	unsigned int slot;

	for (slot = 0; slot < HD44780_MAX_SLOTS; slot++)
		if (screen->glyphs.slot_ch[slot] == ch)
			slots |= BIT(slot);

	return slots;
}

/**
 * textlcd_assign_slots() - bring &textlcd_glyphs.slot_ch up to date
 * @screen: the screen
 *
 * A glyph stays in its slot after its character has gone, until the room is
 * needed, so that text which comes back costs no CGRAM traffic.
 */
void textlcd_assign_slots(struct textlcd_screen *screen)
{
	struct queue queue = {};
	unsigned long free = survey(screen, &queue);
	unsigned int served = hweight8(free);
	unsigned int slot, i;

	for (slot = 0; slot < HD44780_MAX_SLOTS; slot++)
		if (!(free & BIT(slot)) || textlcd_rom_is_raw(screen->rom))
			screen->glyphs.slot_ch[slot] = 0;

	if (served > queue.length)
		served = queue.length;
	for (i = 0; i < served; i++)
		free &= ~slots_holding(screen, queue.cells[i]->ch);

	for (i = 0; i < served; i++) {
		if (slots_holding(screen, queue.cells[i]->ch))
			continue;

		slot = __ffs((free & slots_holding(screen, 0)) ?: free);
		screen->glyphs.slot_ch[slot] = queue.cells[i]->ch;
		free &= ~BIT(slot);
	}
}
