/* SPDX-License-Identifier: GPL-2.0 */
/* How many cells a character takes. lcdctl compiles this too. */
#ifndef TEXTLCD_WIDTH_H
#define TEXTLCD_WIDTH_H

#include <linux/types.h>

bool textlcd_is_zero_width(u32 ch);
bool textlcd_continues_emoji(u32 first, u32 joined, u32 ch);
u32 textlcd_unvoiced(u32 ch, u32 *mark);
u32 textlcd_voicing(u32 base, u32 mark);

#endif
