// SPDX-License-Identifier: GPL-2.0
/* Puts characters on the screen. Each takes a cell, or combines with the one before it. */

#include "font/accents.h"
#include "font/width.h"
#include "screen/cursor.h"
#include "stream.h"

/* Call before writing text. A file's first text replaces the screen, if it was opened to do so. */
void textlcd_stream_prepare_write(struct textlcd_stream *stream)
{
	stream->screen->has_text = true;
	if (!stream->replace_pending)
		return;

	stream->replacement_id = textlcd_screen_mark_stale(stream->screen, TEXTLCD_WHOLE_SCREEN);
	stream->replace_pending = false;
	textlcd_screen_home(stream->screen);
}

/*
 * Call before moving the cursor. A file that moves the cursor before it writes keeps the
 * screen's text, so a scroll that an earlier writer left pending is cancelled.
 */
void textlcd_stream_prepare_move(struct textlcd_stream *stream)
{
	if (stream->replace_pending)
		textlcd_cursor_cancel_scroll(stream->screen);
	stream->replace_pending = false;
	stream->last.ch = 0;
}

/* In a file that has replaced the screen, a space does not scroll a row of text away. */
static unsigned int put_at_cursor(struct textlcd_stream *stream, u32 ch)
{
	bool is_blank = ch == ' ' || ch == TEXTLCD_RAW(' ');

	textlcd_stream_prepare_write(stream);

	return textlcd_cursor_put_char(stream->screen, ch, !is_blank || !stream->replacement_id);
}

/* Writes a character that takes one cell. */
void textlcd_stream_put_char(struct textlcd_stream *stream, u32 ch)
{
	if (textlcd_stream_is_row(stream))
		stream->last.cell = textlcd_row_put_char(stream, ch);
	else
		stream->last.cell = put_at_cursor(stream, ch);
	stream->last.ch = stream->last.cell == TEXTLCD_NO_CELL ? 0 : ch;
}

/* A ROM with katakana shows a voiced kana in two cells: its base, and a voicing mark. */
static bool put_voiced_kana(struct textlcd_stream *stream, u32 ch, bool base_written)
{
	u32 mark, base = textlcd_split_voiced_kana(ch, &mark);

	if (!base || !textlcd_rom_has_kana(stream->screen->rom))
		return false;

	if (!base_written)
		textlcd_stream_put_char(stream, base);
	textlcd_stream_put_char(stream, mark);

	return true;
}

static void join_last_char(struct textlcd_stream *stream, u32 ch)
{
	u32 composed = textlcd_compose(stream->last.ch, ch) ?:
		       textlcd_compose_voiced_kana(stream->last.ch, ch);

	stream->last.joined = ch;
	/* Another writer may have overwritten the previous character in the meantime. */
	if (!composed ||
	    textlcd_screen_get_char(stream->screen, stream->last.cell) != stream->last.ch)
		return;
	if (put_voiced_kana(stream, composed, true))
		return;

	textlcd_screen_set_char(stream->screen, stream->last.cell, composed);
	stream->last.ch = composed;
}

static void put_or_join_char(struct textlcd_stream *stream, u32 ch)
{
	if (textlcd_is_zero_width(ch) ||
	    textlcd_continues_emoji(stream->last.ch, stream->last.joined, ch)) {
		join_last_char(stream, ch);
		return;
	}

	stream->last.joined = 0;
	if (!put_voiced_kana(stream, ch, false))
		textlcd_stream_put_char(stream, ch);
}

/* Writes decoded characters from beyond ASCII. The controls U+0080 to U+009F are dropped. */
void textlcd_stream_put_unicode(struct textlcd_stream *stream, const u32 *chars, unsigned int count)
{
	for (; count; count--, chars++)
		if (*chars >= 0xa0)
			put_or_join_char(stream, *chars);
}
