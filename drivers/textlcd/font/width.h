/* SPDX-License-Identifier: GPL-2.0 */
/* How many cells a character takes. lcdctl compiles this too. */
#ifndef TEXTLCD_WIDTH_H
#define TEXTLCD_WIDTH_H

#include <linux/types.h>

bool textlcd_is_zero_width(u32 ch);
bool textlcd_continues_emoji(u32 base, u32 last_zero_width_char, u32 ch);
u32 textlcd_split_voiced_kana(u32 ch, u32 *mark);
u32 textlcd_combine_voiced_kana(u32 base, u32 mark);

#endif
