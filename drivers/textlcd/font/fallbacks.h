/* SPDX-License-Identifier: GPL-2.0 */
/* What to show for a character that has neither a ROM code nor a glyph slot. */
#ifndef TEXTLCD_FALLBACKS_H
#define TEXTLCD_FALLBACKS_H

#include <linux/types.h>

u32 textlcd_find_fallback(u32 ch, unsigned int *loss);
u32 textlcd_to_capital(u32 ch);

#endif
