/* SPDX-License-Identifier: GPL-2.0 */
/* Turns the screen's characters into the controllers' codes, and codes back into text. */
#ifndef TEXTLCD_RENDER_H
#define TEXTLCD_RENDER_H

#include "hd44780/compare.h"
#include "screen/screen.h"

void textlcd_assign_slots(struct textlcd_screen *screen);
void textlcd_render_slot(const struct textlcd_screen *screen, unsigned int slot, u8 *rows);
u8 textlcd_render_char(const struct textlcd_screen *screen, u32 ch);
void textlcd_render_frame(struct textlcd_screen *screen, struct hd44780_frame *frame);
u32 textlcd_char_for_read(const struct textlcd_screen *screen, unsigned int cell);

#endif
