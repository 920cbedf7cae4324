// SPDX-License-Identifier: GPL-2.0
/* Turns the screen into a frame: the RAM contents and settings that the controllers need. */

#include <linux/string.h>

#include "render.h"
#include "screen/cursor.h"

/*
 * Reorders the cells in @ddram after /dev/lcd has changed the number of lines, so that the text
 * stays at the same DDRAM addresses, as it would in the controller.
 */
static void remap_ddram(u8 *ddram, u8 from_flags, u8 to_flags)
{
	u8 old_ddram[HD44780_DDRAM_SIZE];
	unsigned int i;

	memcpy(old_ddram, ddram, sizeof(old_ddram));
	for (i = 0; i < HD44780_DDRAM_SIZE; i++) {
		int cell = hd44780_cell_at(from_flags, hd44780_cell_address(to_flags, i));

		ddram[i] = cell < 0 ? ' ' : old_ddram[cell];
	}
}

static bool must_render_slot(const struct textlcd_glyphs *glyphs, unsigned int slot)
{
	return !glyphs->skip_unused_slots || glyphs->reserved_slots & BIT(slot) ||
	       glyphs->slot_char[slot];
}

static void render_ram(const struct textlcd_screen *screen, unsigned int controller,
		       struct hd44780_state *state)
{
	const struct textlcd_cell *cells = &screen->cells[controller * HD44780_DDRAM_SIZE];
	const struct hd44780_layout *layout = &screen->layout;
	unsigned int size = hd44780_ram_size(screen->function_flags), i;

	for (i = 0; i < hd44780_slot_count(layout); i++)
		if (must_render_slot(&screen->glyphs, i))
			textlcd_render_slot(screen, i,
					    &state->cgram[i * hd44780_slot_size(layout)]);
	for (i = 0; i < size; i++)
		state->ddram[i] = textlcd_render_char(screen, cells[i].ch);

	if (screen->function_flags != hd44780_layout_flags(layout))
		remap_ddram(state->ddram, hd44780_layout_flags(layout), screen->function_flags);
}

/* Sets the address counter and the cursor flags of the controller that the cursor is on. */
static void render_cursor(const struct textlcd_screen *screen, struct hd44780_frame *frame)
{
	unsigned int cell = textlcd_cursor_cell(screen);
	struct hd44780_state *state = &frame->controller[cell / HD44780_DDRAM_SIZE];
	u8 address = hd44780_cell_address(hd44780_layout_flags(&screen->layout), cell);

	if (textlcd_cursor_is_hidden(screen) ||
	    hd44780_cell_at(screen->function_flags, address) < 0)
		return;

	state->address_instruction |= address;
	if (screen->modes & TEXTLCD_MODE_CURSOR)
		state->control |= HD44780_CONTROL_CURSOR;
	if (screen->modes & TEXTLCD_MODE_BLINK)
		state->control |= HD44780_CONTROL_BLINK;
}

/* Returns the cell that @cell moves to when the shift is applied within its line. */
static unsigned int shifted_cell(const struct hd44780_state *state, unsigned int cell)
{
	unsigned int line_length = hd44780_line_length(state->function_flags);

	return cell - cell % line_length + (cell + state->shift) % line_length;
}

/*
 * Applies the shift by moving the text and the cursor in RAM. This is for controllers whose lines
 * of RAM are longer than the 40 cells that the driver uses. There, a shift instruction would
 * bring the unused cells into view.
 */
static void shift_in_software(struct hd44780_state *state)
{
	int cursor_cell = hd44780_cell_at(state->function_flags,
					  state->address_instruction & ~HD44780_SET_DDRAM);
	u8 old_ddram[HD44780_DDRAM_SIZE];
	unsigned int i;

	memcpy(old_ddram, state->ddram, sizeof(old_ddram));
	for (i = 0; i < HD44780_DDRAM_SIZE; i++)
		state->ddram[shifted_cell(state, i)] = old_ddram[i];
	cursor_cell = shifted_cell(state, cursor_cell);
	state->address_instruction = HD44780_SET_DDRAM |
				     hd44780_cell_address(state->function_flags, cursor_cell);
	state->shift = 0;
}

/* Turns the screen into a frame. This also assigns the screen's glyph slots. */
void textlcd_render_frame(struct textlcd_screen *screen, struct hd44780_frame *frame)
{
	int line_length = hd44780_line_length(screen->function_flags);
	unsigned int i;

	textlcd_assign_slots(screen);
	for (i = 0; i < screen->layout.controllers; i++) {
		struct hd44780_state *state = &frame->controller[i];

		state->function_flags = screen->function_flags;
		state->control = screen->modes & TEXTLCD_MODE_DISPLAY ? HD44780_CONTROL_DISPLAY : 0;
		state->shift = (screen->shift[i] % line_length + line_length) % line_length;
		state->address_instruction = HD44780_SET_DDRAM;
		render_ram(screen, i, state);
	}
	render_cursor(screen, frame);
	if (screen->layout.extra_cells)
		shift_in_software(&frame->controller[0]);
}
