// SPDX-License-Identifier: GPL-2.0
/* From characters to codes and dots, and back. */

#include <linux/string.h>

#include "font/glyphs.h"
#include "render.h"

/* Apart, so that ASCII does not pay for saving the registers that this needs. */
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

/**
 * textlcd_render_char() - the code that shows a character
 * @screen: a screen whose slots are assigned
 * @ch: a character on it, or a space
 *
 * Return: its code in the ROM, else a slot's, else a stand-in's, else that of '?'.
 */
u8 textlcd_render_char(const struct textlcd_screen *screen, u32 ch)
{
	if (ch < 0x80 && screen->glyphs.charset.ascii[ch])
		return screen->glyphs.charset.ascii[ch];
	if (textlcd_is_raw(ch))
		return ch - TEXTLCD_RAW(0);

	return planned_code(screen, ch);
}

/**
 * textlcd_render_slot() - the dots in a slot
 * @screen: a screen whose slots are assigned
 * @slot: the slot
 * @rows: receives hd44780_slot_size() rows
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

/**
 * textlcd_char_for_read() - a cell as read() gives it
 * @screen: the screen
 * @cell: the cell
 *
 * Return: its character; for a raw code, what the ROM has there if that is known.
 */
u32 textlcd_char_for_read(const struct textlcd_screen *screen, unsigned int cell)
{
	u32 ch = textlcd_screen_get_char(screen, cell);

	if (textlcd_is_raw(ch))
		return textlcd_rom_char(screen->rom, ch - TEXTLCD_RAW(0)) ?: ch;

	return ch;
}
