/* SPDX-License-Identifier: GPL-2.0 */
/* Compares what a controller holds with what it should hold. */
#ifndef TEXTLCD_COMPARE_H
#define TEXTLCD_COMPARE_H

#include "layout.h"

/**
 * struct hd44780_state - everything that determines what one controller shows
 * @function_flags: the line count and font, as flags of the "function set" instruction
 * @control: display, cursor and blink, as flags of the "display control" instruction
 * @shift: the shift to the right, in cells; less than the length of a line
 * @address_instruction: the address counter, as the "set address" instruction that would set it
 * @cgram: glyph RAM
 * @ddram: display RAM, indexed by cell
 */
struct hd44780_state {
	u8 function_flags;
	u8 control;
	u8 shift;
	u8 address_instruction;
	u8 cgram[HD44780_CGRAM_SIZE];
	u8 ddram[HD44780_DDRAM_SIZE];
};

/**
 * struct hd44780_frame - everything that determines what a panel shows
 * @controller: the state of each controller
 * @contrast_or_brightness: whichever of the two the controllers can adjust; 0 if neither
 */
struct hd44780_frame {
	struct hd44780_state controller[HD44780_MAX_CONTROLLERS];
	u8 contrast_or_brightness;
};

void hd44780_invalidate_shadow(struct hd44780_state *shadow, const struct hd44780_state *target);
bool hd44780_next_op(struct hd44780_state *shadow, const struct hd44780_state *target,
		     struct hd44780_op *op);

#endif
