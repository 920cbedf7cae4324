/* SPDX-License-Identifier: GPL-2.0 */
/* The bytes that one open file writes, and what they do to the screen. */
#ifndef TEXTLCD_STREAM_H
#define TEXTLCD_STREAM_H

#include "characters.h"
#include "charlcd.h"
#include "escape.h"
#include "row.h"
#include "screen/screen.h"
#include "utf8.h"

/**
 * enum textlcd_encoding - what a file's first bytes have shown
 * @TEXTLCD_ENCODING_UNKNOWN: there are none yet
 * @TEXTLCD_ENCODING_HALF_BOM: one, which may be half of a UTF-16 byte-order mark
 * @TEXTLCD_ENCODING_8BIT: it is not UTF-16
 * @TEXTLCD_ENCODING_UTF16: it is, and all of it is refused
 */
enum textlcd_encoding {
	TEXTLCD_ENCODING_UNKNOWN,
	TEXTLCD_ENCODING_HALF_BOM,
	TEXTLCD_ENCODING_8BIT,
	TEXTLCD_ENCODING_UTF16,
};

/**
 * struct textlcd_stream - what an open file remembers between writes
 * @screen: where its text goes
 * @zone: and where on that: TEXTLCD_WHOLE_SCREEN, or a row
 * @charlcd: for a file on /dev/lcd, all the state that it needs; else NULL
 * @encoding: what its first bytes have shown
 * @first_byte: the byte that TEXTLCD_ENCODING_HALF_BOM holds back
 * @raw: its bytes are the display's own codes
 * @decoder: its unfinished character
 * @escape: its unfinished escape sequence
 * @replace_pending: its first character or newline will clear the screen
 * @replacement_id: the number of the replacement that it made, or 0
 * @line: in a row, the line in progress
 * @before_cr: the stream and the cursor before the last byte, if that was CR
 * @before_cr.valid: it was
 * @before_cr.replace_pending: @replace_pending then
 * @before_cr.column: the column at which the cursor rested then
 * @last: its last character
 */
struct textlcd_stream {
	struct textlcd_screen *screen;
	unsigned int zone;
	struct textlcd_charlcd_parser *charlcd;
	enum textlcd_encoding encoding;
	u8 first_byte;
	bool raw;
	struct textlcd_utf8_decoder decoder;
	struct textlcd_escape escape;
	bool replace_pending;
	u64 replacement_id;
	struct textlcd_line line;
	struct {
		bool valid;
		bool replace_pending;
		unsigned int column;
	} before_cr;
	struct textlcd_last_char last;
};

/* Whether text that this file replaced may still be in view. */
static inline bool textlcd_stream_is_replacing(const struct textlcd_stream *stream)
{
	return stream->screen->stale_zones & BIT(stream->zone) &&
	       stream->replacement_id == stream->screen->replacement_ids[stream->zone];
}

/* Finish the file's replacement, unless another has begun. */
static inline void textlcd_stream_erase_stale(struct textlcd_stream *stream)
{
	if (textlcd_stream_is_replacing(stream))
		textlcd_screen_erase_stale(stream->screen, stream->zone);
}

static inline bool textlcd_stream_is_row(const struct textlcd_stream *stream)
{
	return stream->zone != TEXTLCD_WHOLE_SCREEN;
}

static inline unsigned int textlcd_stream_rows(const struct textlcd_stream *stream)
{
	return textlcd_stream_is_row(stream) ? 1 : stream->screen->layout.rows;
}

bool textlcd_stream_detect_utf16(struct textlcd_stream *stream, const u8 *bytes, size_t count);
void textlcd_stream_write(struct textlcd_stream *stream, const u8 *bytes, size_t count);
bool textlcd_stream_finish(struct textlcd_stream *stream);
bool textlcd_stream_rewind(struct textlcd_stream *stream);

#endif
