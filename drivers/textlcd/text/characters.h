/* SPDX-License-Identifier: GPL-2.0 */
/* Puts an open file's characters on the screen. */
#ifndef TEXTLCD_CHARACTERS_H
#define TEXTLCD_CHARACTERS_H

#include <linux/types.h>

struct textlcd_stream;

/**
 * struct textlcd_last_char - the last character written, with which an accent may combine
 * @ch: the character, or 0 if there is none
 * @cell: the cell that it went to
 * @last_zero_width_char: if @ch is beyond ASCII, the last character that followed it without
 *	taking a cell, or 0
 */
struct textlcd_last_char {
	u32 ch;
	unsigned int cell;
	u32 last_zero_width_char;
};

void textlcd_stream_prepare_write(struct textlcd_stream *stream);
void textlcd_stream_prepare_move(struct textlcd_stream *stream);
void textlcd_stream_put_char(struct textlcd_stream *stream, u32 ch);
void textlcd_stream_put_unicode(struct textlcd_stream *stream, const u32 *chars,
				unsigned int count);

#endif
