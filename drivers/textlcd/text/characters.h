/* SPDX-License-Identifier: GPL-2.0 */
/* Characters that join the one before. */
#ifndef TEXTLCD_CHARACTERS_H
#define TEXTLCD_CHARACTERS_H

#include <linux/types.h>

struct textlcd_stream;

/**
 * struct textlcd_last - the character that an accent would join
 * @ch: the character, or 0 if there is none
 * @cell: where it went
 */
struct textlcd_last {
	u32 ch;
	unsigned int cell;
};

void textlcd_put_chars(struct textlcd_stream *stream, const u32 *chars, unsigned int count);

#endif
