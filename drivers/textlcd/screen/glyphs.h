/* SPDX-License-Identifier: GPL-2.0 */
/* The screen's glyph slots. */
#ifndef TEXTLCD_SCREEN_GLYPHS_H
#define TEXTLCD_SCREEN_GLYPHS_H

#include "font/plan.h"
#include "hd44780/layout.h"

struct textlcd_screen;

/**
 * struct textlcd_glyphs - the contents of the glyph slots, and who is using them
 * @cgram: the glyphs that users have defined
 * @user_slots: a mask of the slots that users have defined and not released
 * @reserved_slots: a mask of the slots that the driver may not use: @user_slots, and any slot that
 *	a cell showed by its character code at the last textlcd_assign_slots()
 * @skip_unused_slots: render only the slots in use, so that a pop-up does not overwrite the glyphs
 *	of the screen below it
 * @slot_char: for each slot, the character whose built-in glyph it holds, or 0
 * @charset: the lookup table for the ROM, as of the last textlcd_assign_slots()
 * @plan: how the last textlcd_assign_slots() chose to show each character beyond plain ASCII
 */
struct textlcd_glyphs {
	u8 cgram[HD44780_CGRAM_SIZE];
	u8 user_slots;
	u8 reserved_slots;
	bool skip_unused_slots;
	u32 slot_char[HD44780_MAX_SLOTS];
	struct textlcd_charset charset;
	struct textlcd_plan plan;
};

void textlcd_screen_define_glyph(struct textlcd_screen *screen, unsigned int address,
				 const u8 *rows, unsigned int count);
void textlcd_screen_release_slot(struct textlcd_screen *screen, unsigned int slot);

#endif
