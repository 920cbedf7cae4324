// SPDX-License-Identifier: GPL-2.0
/* Decide which characters take a cell, and which join the one before. */

#include "font/unicode.h"
#include "stream.h"

#define FIRST_KANA		0x3040
/* From a combining voicing mark to the one that takes a cell. */
#define SPACING_MARK(mark)	((mark) + 2)

/* A ROM with katakana has the voiced ones as a base and a mark. */
static bool put_voiced_kana(struct textlcd_stream *stream, u32 ch, bool base_is_there)
{
	u32 mark = 0, base;

	/* Decomposing searches every table, which other scripts need not pay for. */
	if (ch < FIRST_KANA)
		return false;

	base = textlcd_decompose(ch, &mark);
	if ((mark != UNICODE_VOICED_MARK && mark != UNICODE_SEMI_VOICED_MARK) ||
	    textlcd_rom_code(stream->screen->rom, base) < 0)
		return false;

	if (!base_is_there)
		textlcd_stream_put(stream, base);
	textlcd_stream_put(stream, SPACING_MARK(mark));

	return true;
}

static void join_accent(struct textlcd_stream *stream, u32 mark)
{
	u32 composed = textlcd_compose(stream->last.ch, mark);

	/* Another writer may have taken the letter's cell since. */
	if (!composed || textlcd_screen_get(stream->screen, stream->last.cell) != stream->last.ch)
		return;
	if (put_voiced_kana(stream, composed, true))
		return;

	textlcd_screen_set(stream->screen, stream->last.cell, composed);
	stream->last.ch = composed;
}

/**
 * textlcd_put_chars() - write characters from beyond ASCII
 * @stream: the stream
 * @chars: the characters
 * @count: how many
 */
void textlcd_put_chars(struct textlcd_stream *stream, const u32 *chars, unsigned int count)
{
	for (; count; count--, chars++) {
		if (*chars < 0xa0)
			continue;
		if (textlcd_is_zero_width(*chars))
			join_accent(stream, *chars);
		else if (!put_voiced_kana(stream, *chars, false))
			textlcd_stream_put(stream, *chars);
	}
}
