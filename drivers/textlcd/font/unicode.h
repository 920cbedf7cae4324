/* SPDX-License-Identifier: GPL-2.0 */
/* The few Unicode properties that a character display needs. */
#ifndef TEXTLCD_UNICODE_H
#define TEXTLCD_UNICODE_H

#include <linux/types.h>

#define UNICODE_VOICED_MARK		0x3099
#define UNICODE_SEMI_VOICED_MARK	0x309a

bool textlcd_is_zero_width(u32 ch);
u32 textlcd_compose(u32 base, u32 mark);
u32 textlcd_decompose(u32 ch, u32 *mark);
u32 textlcd_base_letter(u32 ch);

#endif
