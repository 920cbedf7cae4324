// SPDX-License-Identifier: GPL-2.0
/* From characters to codes and dots, and back. */

#include <linux/string.h>

#include "font/glyphs.h"
#include "font/unicode.h"
#include "render.h"

/**
 * textlcd_render_char() - the code that shows a character
 * @screen: a screen whose slots are assigned
 * @ch: a character on it
 *
 * Return: its code in the ROM, else its slot's, else its base letter's, else '?'.
 */
u8 textlcd_render_char(const struct textlcd_screen *screen, u32 ch)
{
	unsigned int slot;
	int code;

	if (textlcd_is_raw(ch))
		return ch - TEXTLCD_RAW(0);

	code = textlcd_rom_code(screen->rom, ch);
	if (code >= 0)
		return code;

	for (slot = 0; slot < HD44780_MAX_SLOTS; slot++)
		if (screen->glyphs.slot_ch[slot] == ch)
			return hd44780_slot_code(&screen->layout, slot);

	while (code < 0 && (ch = textlcd_base_letter(ch)))
		code = textlcd_rom_code(screen->rom, ch);

	return code < 0 ? '?' : code;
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

	if (screen->glyphs.slot_ch[slot]) {
		memset(rows, 0, size);
		textlcd_draw(screen->glyphs.slot_ch[slot], rows);
	} else {
		memcpy(rows, &screen->glyphs.cgram[slot * size], size);
	}
}

/**
 * textlcd_readable_char() - a cell as read() gives it
 * @screen: the screen
 * @cell: the cell
 *
 * Return: its character; for a raw code, what the ROM has there if that is known.
 */
u32 textlcd_readable_char(const struct textlcd_screen *screen, unsigned int cell)
{
	u32 ch = textlcd_screen_get(screen, cell);

	if (textlcd_is_raw(ch))
		return textlcd_rom_char(screen->rom, ch - TEXTLCD_RAW(0)) ?: ch;

	return ch;
}
