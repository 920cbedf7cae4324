// SPDX-License-Identifier: GPL-2.0
/* Puts characters on the screen. Each takes a cell, or combines with the one before it. */

#include "font/accents.h"
#include "font/width.h"
#include "screen/cursor.h"
#include "stream.h"

/*
 * Call before writing text. If this is the first text of a file opened with O_TRUNC, marks the
 * old text as stale (to be erased shortly, unless it is overwritten first), and moves the cursor
 * to the top left.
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
 * Call before moving the cursor. If a file opened with O_TRUNC moves the cursor before it writes
 * any text, the old text is kept. A newline on the last row scrolls only when the next character
 * arrives, so also cancel such a delayed scroll, which would move the old text.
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
	bool may_scroll;

	textlcd_stream_prepare_write(stream);

	/*
	 * Once this file has replaced the old text (O_TRUNC), a space that would need a scroll is
	 * not written, so that trailing spaces do not push the top row off the display.
	 */
	may_scroll = !(is_space && stream->replacement_id);

	return textlcd_cursor_put_char(stream->screen, ch, may_scroll);
}

/* Writes a character that takes one cell. */
void textlcd_stream_put_char(struct textlcd_stream *stream, u32 ch)
{
	if (textlcd_stream_is_row_device(stream))
		stream->last_char.cell = textlcd_row_put_char(stream, ch);
	else
		stream->last_char.cell = put_at_cursor(stream, ch);
	stream->last_char.ch = stream->last_char.cell == TEXTLCD_NO_CELL ? 0 : ch;
}

/*
 * Writes a voiced kana as two cells, its base and a voicing mark, and returns true. If
 * @base_written is set, the base is on the screen already. Writes nothing and returns false if
 * @ch is not a voiced kana, or if the ROM has no katakana.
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
static void combine_with_last_char(struct textlcd_stream *stream, u32 ch)
{
	u32 combined = textlcd_combine_accent(stream->last_char.ch, ch) ?:
		       textlcd_combine_voiced_kana(stream->last_char.ch, ch);

	stream->last_char.last_zero_width_char = ch;
	/* Also give up if another writer has overwritten the last character meanwhile. */
	if (!combined ||
	    textlcd_screen_get_char(stream->screen, stream->last_char.cell) != stream->last_char.ch)
		return;
	if (put_voiced_kana(stream, combined, true))
		return;

	textlcd_screen_set_char(stream->screen, stream->last_char.cell, combined);
	stream->last_char.ch = combined;
}

static void put_or_combine_char(struct textlcd_stream *stream, u32 ch)
{
	if (textlcd_is_zero_width(ch) ||
	    textlcd_continues_emoji(stream->last_char.ch, stream->last_char.last_zero_width_char,
				    ch)) {
		combine_with_last_char(stream, ch);
		return;
	}

	stream->last_char.last_zero_width_char = 0;
	if (!put_voiced_kana(stream, ch, false))
		textlcd_stream_put_char(stream, ch);
}

/* Writes decoded characters from beyond ASCII. The controls U+0080 to U+009F are dropped. */
void textlcd_stream_put_unicode(struct textlcd_stream *stream, const u32 *chars, unsigned int count)
{
	for (; count; count--, chars++)
		if (*chars >= 0xa0)
			put_or_combine_char(stream, *chars);
}
