/* SPDX-License-Identifier: GPL-2.0 */
/* Adds accents and other marks to letters, and removes them. */
#ifndef TEXTLCD_ACCENTS_H
#define TEXTLCD_ACCENTS_H

#include <linux/types.h>

u32 textlcd_combine_accent(u32 base, u32 mark);
u32 textlcd_without_mark(u32 ch);
u32 textlcd_with_last_mark_only(u32 ch);

#endif
