/* SPDX-License-Identifier: GPL-2.0 */
/* What to show for a character that has neither a ROM code nor a glyph slot. */
#ifndef TEXTLCD_STAND_INS_H
#define TEXTLCD_STAND_INS_H

#include <linux/types.h>

u32 textlcd_stand_in(u32 ch, unsigned int *loss);
u32 textlcd_capital(u32 ch);

#endif
