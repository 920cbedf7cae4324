// SPDX-License-Identifier: GPL-2.0
/* Decide which characters take a cell, and which join the one before. */

#include "font/accents.h"
#include "font/width.h"
#include "stream.h"

/* A ROM with katakana has the voiced ones as a base and a mark. */
static bool put_voiced_kana(struct textlcd_stream *stream, u32 ch, bool base_is_there)
{
	u32 mark, base = textlcd_unvoiced(ch, &mark);

	if (!base || !textlcd_rom_has_kana(stream->screen->rom))
		return false;

	if (!base_is_there)
		textlcd_stream_put(stream, base);
	textlcd_stream_put(stream, mark);

	return true;
}

static void join(struct textlcd_stream *stream, u32 ch)
{
	u32 composed = textlcd_compose(stream->last.ch, ch) ?: textlcd_voicing(stream->last.ch, ch);

	stream->last.joined = ch;
	/* Another writer may have taken the letter's cell since. */
	if (!composed || textlcd_screen_get(stream->screen, stream->last.cell) != stream->last.ch)
		return;
	if (put_voiced_kana(stream, composed, true))
		return;

	textlcd_screen_set(stream->screen, stream->last.cell, composed);
	stream->last.ch = composed;
}

static void put_char(struct textlcd_stream *stream, u32 ch)
{
	if (textlcd_is_zero_width(ch) ||
	    textlcd_continues_emoji(stream->last.ch, stream->last.joined, ch)) {
		join(stream, ch);
		return;
	}

	stream->last.joined = 0;
	if (!put_voiced_kana(stream, ch, false))
		textlcd_stream_put(stream, ch);
}

/**
 * textlcd_put_chars() - write characters from beyond ASCII
 * @stream: the stream
 * @chars: the characters
 * @count: how many
 */
void textlcd_put_chars(struct textlcd_stream *stream, const u32 *chars, unsigned int count)
{
	for (; count; count--, chars++)
		if (*chars >= 0xa0)
			put_char(stream, *chars);
}
