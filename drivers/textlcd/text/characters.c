// SPDX-License-Identifier: GPL-2.0
/* Puts characters on the screen. Each takes a cell, or combines with the one before it. */

#include "font/accents.h"
#include "font/width.h"
#include "screen/cursor.h"
#include "stream.h"

/*
 * Call before writing text. If the file was opened to replace the screen and has not done so
 * yet, this marks the old text as stale and moves the cursor to the top left.
 */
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
 * Call before moving the cursor. A file that moves the cursor before it writes any text does
 * not replace the screen. In that case, cancel any scroll that an earlier writer left pending,
 * so that the old text stays where it is.
 */
void textlcd_stream_prepare_move(struct textlcd_stream *stream)
{
	if (stream->replace_pending)
		textlcd_cursor_cancel_scroll(stream->screen);
	stream->replace_pending = false;
	stream->last_char.ch = 0;
}

/* Writes a character at the screen's cursor, and returns its cell or TEXTLCD_NO_CELL. */
static unsigned int put_at_cursor(struct textlcd_stream *stream, u32 ch)
{
	bool is_space = ch == ' ' || ch == TEXTLCD_RAW(' ');

	textlcd_stream_prepare_write(stream);

	/* If this file has replaced the screen, do not let a mere space scroll text away. */
	return textlcd_cursor_put_char(stream->screen, ch, !is_space || !stream->replacement_id);
}

/* Writes a character that takes one cell. */
void textlcd_stream_put_char(struct textlcd_stream *stream, u32 ch)
{
	if (textlcd_stream_is_row(stream))
		stream->last_char.cell = textlcd_row_put_char(stream, ch);
	else
		stream->last_char.cell = put_at_cursor(stream, ch);
	stream->last_char.ch = stream->last_char.cell == TEXTLCD_NO_CELL ? 0 : ch;
}

/*
 * Writes a voiced kana as two cells, its base and a voicing mark, and returns true. Writes
 * nothing and returns false if @ch is not a voiced kana, or if the ROM has no katakana.
 */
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

/* Combines @ch, which takes no cell, with the last character. If they do not combine, drops @ch. */
static void join_last_char(struct textlcd_stream *stream, u32 ch)
{
	u32 composed = textlcd_compose(stream->last_char.ch, ch) ?:
		       textlcd_compose_voiced_kana(stream->last_char.ch, ch);

	stream->last_char.joined = ch;
	/* Also give up if another writer has overwritten the last character meanwhile. */
	if (!composed ||
	    textlcd_screen_get_char(stream->screen, stream->last_char.cell) != stream->last_char.ch)
		return;
	if (put_voiced_kana(stream, composed, true))
		return;

	textlcd_screen_set_char(stream->screen, stream->last_char.cell, composed);
	stream->last_char.ch = composed;
}

static void put_or_join_char(struct textlcd_stream *stream, u32 ch)
{
	if (textlcd_is_zero_width(ch) ||
	    textlcd_continues_emoji(stream->last_char.ch, stream->last_char.joined, ch)) {
		join_last_char(stream, ch);
		return;
	}

	stream->last_char.joined = 0;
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
