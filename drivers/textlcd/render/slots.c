// SPDX-License-Identifier: GPL-2.0
/* Assigns the glyph slots that users leave free to the characters that the ROM lacks. */

#include <linux/bitops.h>
#include <linux/kernel.h>

#include "render.h"

static_assert(TEXTLCD_PLAN_CHARS >= HD44780_MAX_CELLS, "a plan must hold every cell");

/*
 * Empties the plan (the table of how each character is shown), adds the screen's characters to
 * it, except ASCII that the ROM has, and updates reserved_slots. Returns a mask of the free
 * slots: slots that no user has defined, and that no cell shows by its raw code. With the "raw"
 * ROM, no slot is free.
 */
static unsigned long start_plan(struct textlcd_screen *screen)
{
	const struct hd44780_layout *layout = &screen->layout;
	const struct textlcd_cell *cell, *end = screen->cells + hd44780_cell_count(layout);
	unsigned long all_slots = BIT(hd44780_slot_count(layout)) - 1;
	unsigned long free_slots = all_slots & ~screen->glyphs.user_slots;

	screen->glyphs.plan.choice_count = 0;
	for (cell = screen->cells; cell < end; cell++) {
		if (cell->ch < 0x80 && screen->glyphs.charset.ascii[cell->ch])
			continue;

		if (!textlcd_is_raw(cell->ch))
			textlcd_plan_add_char(&screen->glyphs.plan, cell->ch);
		else if (cell->ch < TEXTLCD_RAW(HD44780_CGRAM_CODES))
			free_slots &= ~BIT(hd44780_code_slot(layout, cell->ch));
	}

	screen->glyphs.reserved_slots = ~free_slots;

	return textlcd_rom_is_raw(screen->rom) ? 0 : free_slots;
}

/* Returns a mask of the slots that hold the glyph of @ch, or of the empty slots if @ch is 0. */
static unsigned long slots_holding(const struct textlcd_screen *screen, u32 ch)
{
	unsigned long slots = 0;
	unsigned int slot;

	for (slot = 0; slot < HD44780_MAX_SLOTS; slot++)
		if (screen->glyphs.slot_char[slot] == ch)
			slots |= BIT(slot);

	return slots;
}

/*
 * Gives each glyph that the plan chose a slot, unless it has one already. Empty slots are used
 * first, so that an old glyph stays in CGRAM for as long as possible. If its character comes
 * back, no CGRAM writes are needed.
 */
static void place_glyphs(struct textlcd_screen *screen, unsigned long free_slots)
{
	const struct textlcd_plan *plan = &screen->glyphs.plan;
	const struct textlcd_candidate *candidate, *last = &plan->candidates[plan->candidate_count];
	unsigned int slot;

	for (candidate = &plan->candidates[1]; candidate <= last; candidate++)
		if (candidate->has_slot)
			free_slots &= ~slots_holding(screen, candidate->ch);

	for (candidate = &plan->candidates[1]; candidate <= last; candidate++) {
		if (!candidate->has_slot || slots_holding(screen, candidate->ch))
			continue;

		slot = __ffs((free_slots & slots_holding(screen, 0)) ?: free_slots);
		screen->glyphs.slot_char[slot] = candidate->ch;
		free_slots &= ~BIT(slot);
	}
}

/* Decides how each of the screen's characters is shown, and which glyph each slot holds. */
void textlcd_assign_slots(struct textlcd_screen *screen)
{
	struct textlcd_glyphs *glyphs = &screen->glyphs;
	unsigned long free_slots;
	unsigned int slot;

	if (glyphs->charset.rom != screen->rom)
		textlcd_charset_init(&glyphs->charset, screen->rom);

	free_slots = start_plan(screen);
	for (slot = 0; slot < HD44780_MAX_SLOTS; slot++)
		if (!(free_slots & BIT(slot)))
			glyphs->slot_char[slot] = 0;

	if (glyphs->plan.choice_count) {
		textlcd_plan_decide(&glyphs->plan, &glyphs->charset, hweight8(free_slots));
		place_glyphs(screen, free_slots);
	}
}
