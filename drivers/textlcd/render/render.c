// SPDX-License-Identifier: GPL-2.0
/* Work out what the controllers must hold to show the screen. */

#include <linux/string.h>

#include "glyphs.h"
#include "render.h"
#include "text/cursor.h"
#include "text/unicode.h"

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
		if (screen->slot_ch[slot] == ch)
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

	if (screen->slot_ch[slot]) {
		memset(rows, 0, size);
		memcpy(rows, textlcd_glyph_rows(screen->slot_ch[slot]), TEXTLCD_DRAWN_ROWS);
	} else {
		memcpy(rows, &screen->cgram[slot * size], size);
	}
}

/* Text keeps its addresses when /dev/lcd changes the number of lines under it. */
static void readdress(u8 *ddram, u8 from_function, u8 to_function)
{
	u8 before[HD44780_DDRAM_SIZE];
	unsigned int i;

	memcpy(before, ddram, sizeof(before));
	for (i = 0; i < HD44780_DDRAM_SIZE; i++) {
		int cell = hd44780_cell_at(from_function, hd44780_address(to_function, i));

		ddram[i] = cell < 0 ? ' ' : before[cell];
	}
}

static void render_ram(const struct textlcd_screen *screen, unsigned int controller,
		       struct hd44780_state *state)
{
	const struct textlcd_cell *cells = &screen->cells[controller * HD44780_DDRAM_SIZE];
	const struct hd44780_layout *layout = &screen->layout;
	unsigned int i;

	for (i = 0; i < hd44780_slots(layout); i++)
		textlcd_render_slot(screen, i, &state->cgram[i * hd44780_slot_size(layout)]);
	for (i = 0; i < HD44780_DDRAM_SIZE; i++)
		state->ddram[i] = textlcd_render_char(screen, cells[i].ch);

	if (screen->function != hd44780_function(layout))
		readdress(state->ddram, hd44780_function(layout), screen->function);
}

static void render_cursor(const struct textlcd_screen *screen, struct hd44780_frame *frame)
{
	unsigned int cell = textlcd_cursor_cell(screen);
	struct hd44780_state *state = &frame->controller[cell / HD44780_DDRAM_SIZE];
	u8 address = hd44780_address(hd44780_function(&screen->layout), cell);

	if (textlcd_cursor_is_hidden(screen) || hd44780_cell_at(screen->function, address) < 0)
		return;

	state->counter |= address;
	if (screen->modes & TEXTLCD_MODE_CURSOR)
		state->control |= HD44780_CONTROL_CURSOR;
	if (screen->modes & TEXTLCD_MODE_BLINK)
		state->control |= HD44780_CONTROL_BLINK;
}

/**
 * textlcd_render() - turn the screen into a frame
 * @screen: the screen; its slots are assigned on the way
 * @frame: receives the frame
 */
void textlcd_render(struct textlcd_screen *screen, struct hd44780_frame *frame)
{
	int length = hd44780_line_length(screen->function);
	unsigned int i;

	textlcd_assign_slots(screen);
	for (i = 0; i < screen->layout.controllers; i++) {
		struct hd44780_state *state = &frame->controller[i];

		state->function = screen->function;
		state->control = screen->modes & TEXTLCD_MODE_DISPLAY ? HD44780_CONTROL_DISPLAY : 0;
		state->shift = (screen->shift[i] % length + length) % length;
		state->counter = HD44780_SET_DDRAM;
		render_ram(screen, i, state);
	}
	render_cursor(screen, frame);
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
