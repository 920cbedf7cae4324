/* SPDX-License-Identifier: GPL-2.0 */
/* Built-in glyphs for the characters that a ROM may lack. */
#ifndef TEXTLCD_GLYPHS_H
#define TEXTLCD_GLYPHS_H

#include <linux/types.h>

#define TEXTLCD_BUILTIN_GLYPH_ROWS	8

bool textlcd_has_glyph(u32 ch);
void textlcd_draw_glyph(u32 ch, bool low_baseline, u8 *rows);

#endif
