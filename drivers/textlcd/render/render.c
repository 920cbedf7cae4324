// SPDX-License-Identifier: GPL-2.0
/* Converts between the screen's characters and the controller's codes and dots. */

#include <linux/string.h>

#include "font/glyphs.h"
#include "render.h"

/*
 * Returns the code that textlcd_assign_slots() chose for @ch: a glyph slot or a ROM code. This is
 * not inlined, so that the fast path for ASCII does not have to save registers for it.
 */
static noinline u8 planned_code(const struct textlcd_screen *screen, u32 ch)
{
	const struct textlcd_glyphs *glyphs = &screen->glyphs;
	const struct textlcd_choice *choice = textlcd_plan_find_choice(&glyphs->plan, ch);
	unsigned int slot;

	if (!choice)
		return glyphs->charset.ascii['?'];

	for (slot = 0; choice->candidate && slot < HD44780_MAX_SLOTS; slot++)
		if (glyphs->slot_char[slot] == glyphs->plan.candidates[choice->candidate].ch)
			return hd44780_slot_code(&screen->layout, slot);

	return choice->code;
}

/*
 * Returns the code that shows @ch, which must be a space or a character on the screen. In order
 * of preference, that is the character's ROM code, a glyph slot, a fallback or '?'. Call
 * textlcd_assign_slots() first.
 */
u8 textlcd_render_char(const struct textlcd_screen *screen, u32 ch)
{
	if (ch < 0x80 && screen->glyphs.charset.ascii[ch])
		return screen->glyphs.charset.ascii[ch];
	if (textlcd_is_raw(ch))
		return ch - TEXTLCD_RAW(0);

	return planned_code(screen, ch);
}

/*
 * Stores a slot's dots in @rows, which needs hd44780_slot_size() bytes. Call
 * textlcd_assign_slots() first.
 */
void textlcd_render_slot(const struct textlcd_screen *screen, unsigned int slot, u8 *rows)
{
	unsigned int size = hd44780_slot_size(&screen->layout);

	if (screen->glyphs.slot_char[slot]) {
		memset(rows, 0, size);
		textlcd_draw_glyph(screen->glyphs.slot_char[slot], screen->rom->low_baseline, rows);
	} else {
		memcpy(rows, &screen->glyphs.cgram[slot * size], size);
	}
}

/* Returns a cell's character for read(). A TEXTLCD_RAW() code becomes Unicode, if possible. */
u32 textlcd_char_for_read(const struct textlcd_screen *screen, unsigned int cell)
{
	u32 ch = textlcd_screen_get_char(screen, cell);

	if (textlcd_is_raw(ch))
		return textlcd_rom_char(screen->rom, ch - TEXTLCD_RAW(0)) ?: ch;

	return ch;
}
