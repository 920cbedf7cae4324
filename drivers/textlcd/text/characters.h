/* SPDX-License-Identifier: GPL-2.0 */
/* Puts an open file's characters on the screen. */
#ifndef TEXTLCD_CHARACTERS_H
#define TEXTLCD_CHARACTERS_H

#include <linux/types.h>

struct textlcd_stream;

/**
 * struct textlcd_last_char - the last character written, which a following accent joins
 * @ch: the character, or 0 if there is none
 * @cell: the cell that it went to
 * @joined: if @ch is beyond ASCII, the last character that was combined with it, or 0
 */
struct textlcd_last_char {
	u32 ch;
	unsigned int cell;
	u32 joined;
};

void textlcd_stream_prepare_write(struct textlcd_stream *stream);
void textlcd_stream_prepare_move(struct textlcd_stream *stream);
void textlcd_stream_put_char(struct textlcd_stream *stream, u32 ch);
void textlcd_stream_put_unicode(struct textlcd_stream *stream, const u32 *chars,
				unsigned int count);

#endif
