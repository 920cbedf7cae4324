/* SPDX-License-Identifier: GPL-2.0 */
/* Characters that look the same in five dots by eight. */
#ifndef TEXTLCD_EQUIVALENTS_H
#define TEXTLCD_EQUIVALENTS_H

#include <linux/types.h>

u32 textlcd_equivalent(u32 ch);

#endif
