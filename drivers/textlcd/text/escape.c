// SPDX-License-Identifier: GPL-2.0
/*
 * Parses escape sequences. The grammar is ECMA-48's, with three exceptions that real programs
 * send: charlcd's ESC [ L, LCDproc's ESC R and the Linux console's palette sequences.
 *
 * lcdctl compiles this file too.
 */

#include <linux/ctype.h>
#include <linux/minmax.h>

#include "escape.h"

/* Parameters saturate at this value, which is beyond any position but cannot overflow. */
#define MAX_NUMBER	99999
/* The hexadecimal digits that follow ESC ] P, which sets a palette colour. */
#define PALETTE_DIGITS	7

static enum textlcd_escape_result enter_state(struct textlcd_escape *escape,
					      enum textlcd_escape_state state)
{
	escape->state = state;
	escape->length = 0;

	return TEXTLCD_ESCAPE_CONSUMED;
}

static enum textlcd_escape_result skip_bytes(struct textlcd_escape *escape, unsigned int count)
{
	escape->bytes_to_skip = count;

	return enter_state(escape, count ? TEXTLCD_SKIPPING_BYTES : TEXTLCD_NO_ESCAPE);
}

/*
 * Adds a byte to the sequence's body, and completes the sequence if @is_final is set. A
 * sequence that is too long to store is still parsed to its end, and is then dropped.
 */
static enum textlcd_escape_result collect_byte(struct textlcd_escape *escape, u8 byte,
					       bool is_final)
{
	if (escape->length < TEXTLCD_ESCAPE_MAX_LENGTH)
		escape->body[escape->length] = byte;
	if (escape->length <= TEXTLCD_ESCAPE_MAX_LENGTH)
		escape->length++;
	if (!is_final)
		return TEXTLCD_ESCAPE_CONSUMED;

	escape->completed_type = escape->state;
	escape->state = TEXTLCD_NO_ESCAPE;
	if (escape->length > TEXTLCD_ESCAPE_MAX_LENGTH)
		return TEXTLCD_ESCAPE_CONSUMED;

	escape->body[escape->length] = '\0';

	return TEXTLCD_ESCAPE_COMPLETE;
}

static enum textlcd_escape_result feed_after_esc(struct textlcd_escape *escape, u8 byte)
{
	/* Bytes below '0' are intermediate bytes. Any other byte ends the sequence. */
	bool is_final = byte >= '0';

	if (escape->length)
		return collect_byte(escape, byte, is_final);

	switch (byte) {
	case '[':
		return enter_state(escape, TEXTLCD_IN_CSI);
	case ']':
		return enter_state(escape, TEXTLCD_IN_OSC);
	case 'P':	/* these four begin a control string */
	case 'X':
	case '^':
	case '_':
		return enter_state(escape, TEXTLCD_IN_STRING);
	case 'R':	/* from LCDproc, with one byte of argument */
		return skip_bytes(escape, 1);
	default:
		return collect_byte(escape, byte, is_final);
	}
}

/* These codes of ESC [ L run up to a semicolon; the others are a single character. */
static bool charlcd_code_takes_arguments(char code)
{
	return code == 'x' || code == 'y' || code == 'G';
}

static enum textlcd_escape_result feed_sequence(struct textlcd_escape *escape, u8 byte)
{
	/* As on a terminal, a control character acts at once, and the sequence continues. */
	if (byte < ' ' && escape->state != TEXTLCD_IN_CHARLCD)
		return TEXTLCD_ESCAPE_TEXT;
	if (byte == ASCII_DEL)
		return TEXTLCD_ESCAPE_CONSUMED;
	/* Any other byte that is not printable ASCII abandons the sequence, and is text. */
	if (byte < ' ' || byte > ASCII_DEL) {
		escape->state = TEXTLCD_NO_ESCAPE;
		return TEXTLCD_ESCAPE_TEXT;
	}

	switch (escape->state) {
	case TEXTLCD_IN_ESC:
		return feed_after_esc(escape, byte);
	case TEXTLCD_IN_CSI:
		if (!escape->length && byte == 'L')
			return enter_state(escape, TEXTLCD_IN_CHARLCD);
		return collect_byte(escape, byte, byte >= '@');
	default:	/* TEXTLCD_IN_CHARLCD */
		if (!escape->length)
			return collect_byte(escape, byte, !charlcd_code_takes_arguments(byte));
		return collect_byte(escape, byte, byte == ';');
	}
}

static enum textlcd_escape_result feed_string(struct textlcd_escape *escape, u8 byte)
{
	/* Skip the Linux console's two palette sequences by length: they have no terminator. */
	if (escape->state == TEXTLCD_IN_OSC && (byte == 'P' || byte == 'R'))
		return skip_bytes(escape, byte == 'P' ? PALETTE_DIGITS : 0);

	return enter_state(escape, byte == ASCII_BEL ? TEXTLCD_NO_ESCAPE : TEXTLCD_IN_STRING);
}

/*
 * Feeds the parser one byte, and returns what that byte turned out to be.
 *
 * ESC begins a new sequence in every state. This makes ESC \ end a string, and lets ESC c
 * reset the display after any amount of garbage.
 */
enum textlcd_escape_result textlcd_escape_feed(struct textlcd_escape *escape, u8 byte)
{
	if (byte == ASCII_ESC)
		return enter_state(escape, TEXTLCD_IN_ESC);
	if (escape->state == TEXTLCD_NO_ESCAPE)
		return TEXTLCD_ESCAPE_TEXT;
	if (escape->state == TEXTLCD_SKIPPING_BYTES)
		return skip_bytes(escape, escape->bytes_to_skip - 1);
	if (byte == ASCII_CAN || byte == ASCII_SUB)
		return enter_state(escape, TEXTLCD_NO_ESCAPE);
	if (escape->state == TEXTLCD_IN_OSC || escape->state == TEXTLCD_IN_STRING)
		return feed_string(escape, byte);

	return feed_sequence(escape, byte);
}

/* Parses a decimal number and moves *@text past it. No digits give 0; a huge number saturates. */
unsigned int textlcd_escape_parse_number(const char **text)
{
	unsigned int number = 0;

	for (; isdigit(**text); ++*text)
		number = min_t(unsigned int, number * 10 + **text - '0', MAX_NUMBER);

	return number;
}
