/* SPDX-License-Identifier: GPL-2.0 */
/* Turns the bytes that one open file writes into changes of the screen. */
#ifndef TEXTLCD_STREAM_H
#define TEXTLCD_STREAM_H

#include "characters.h"
#include "charlcd.h"
#include "escape.h"
#include "row.h"
#include "screen/screen.h"
#include "utf8.h"

/**
 * enum textlcd_encoding - what is known from a file's first bytes
 * @TEXTLCD_ENCODING_UNKNOWN: nothing has been written yet
 * @TEXTLCD_ENCODING_HALF_BOM: the only byte so far may be half of a UTF-16 byte-order mark
 * @TEXTLCD_ENCODING_8BIT: the file is not UTF-16
 * @TEXTLCD_ENCODING_UTF16: the file is UTF-16, and all its writes are refused
 */
enum textlcd_encoding {
	TEXTLCD_ENCODING_UNKNOWN,
	TEXTLCD_ENCODING_HALF_BOM,
	TEXTLCD_ENCODING_8BIT,
	TEXTLCD_ENCODING_UTF16,
};

/**
 * struct textlcd_stream - the state that an open file keeps between writes
 * @screen: the screen that the file writes to
 * @zone: the area that it writes to: TEXTLCD_WHOLE_SCREEN or TEXTLCD_ROW_ZONE(row)
 * @charlcd: for a file on /dev/lcd, the parser that is used instead of the fields below; else NULL
 * @encoding: what is known from the first bytes
 * @first_byte: the byte that is held back in TEXTLCD_ENCODING_HALF_BOM
 * @raw: bytes are the controller's own character codes, not UTF-8
 * @decoder: the unfinished UTF-8 character
 * @escape: the unfinished escape sequence
 * @replace_pending: the file was opened with O_TRUNC or rewound, and has neither written text nor
 *	moved the cursor since. Its next text will replace all the old text.
 * @replacement_id: what textlcd_screen_mark_stale() returned when this file last began to replace
 *	old text, or 0
 * @line: on /dev/lcdN-rowM, the line being written
 * @before_cr: the state before a CR, so that a following LF can undo the CR
 * @before_cr.valid: the last byte was a CR
 * @before_cr.replace_pending: the earlier value of @replace_pending
 * @before_cr.column: the column at which the cursor was shown
 * @last_char: the last character written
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
	struct textlcd_last_char last_char;
};

/* Returns true if text that this file has replaced may still be visible. */
static inline bool textlcd_stream_is_replacing(const struct textlcd_stream *stream)
{
	return stream->screen->stale_zones & BIT(stream->zone) &&
	       stream->replacement_id == stream->screen->replacement_ids[stream->zone];
}

/*
 * Erases what remains of the text that this file replaced, unless another file has begun a
 * replacement since.
 */
static inline void textlcd_stream_erase_stale(struct textlcd_stream *stream)
{
	if (textlcd_stream_is_replacing(stream))
		textlcd_screen_erase_stale(stream->screen, stream->zone);
}

/* Returns true for a file on /dev/lcdN-rowM. */
static inline bool textlcd_stream_is_row_device(const struct textlcd_stream *stream)
{
	return stream->zone != TEXTLCD_WHOLE_SCREEN;
}

static inline unsigned int textlcd_stream_row_count(const struct textlcd_stream *stream)
{
	return textlcd_stream_is_row_device(stream) ? 1 : stream->screen->layout.rows;
}

bool textlcd_stream_detect_utf16(struct textlcd_stream *stream, const u8 *bytes, size_t count);
void textlcd_stream_write(struct textlcd_stream *stream, const u8 *bytes, size_t count);
bool textlcd_stream_finish(struct textlcd_stream *stream);
bool textlcd_stream_rewind(struct textlcd_stream *stream);

#endif
