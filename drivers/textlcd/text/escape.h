/* SPDX-License-Identifier: GPL-2.0 */
/* Finds where escape sequences begin and end. ansi.c executes them. */
#ifndef TEXTLCD_ESCAPE_H
#define TEXTLCD_ESCAPE_H

#include <linux/types.h>

#define ASCII_BEL		0x07
#define ASCII_CAN		0x18
#define ASCII_SUB		0x1a
#define ASCII_ESC		0x1b
#define ASCII_DEL		0x7f

/*
 * The most bytes that may follow ESC, ESC [ or ESC [ L. A longer sequence is parsed to its end
 * and ignored.
 */
#define TEXTLCD_ESCAPE_MAX_LENGTH	64

/**
 * enum textlcd_escape_state - the parser's position in a sequence
 * @TEXTLCD_NO_ESCAPE: outside any sequence
 * @TEXTLCD_IN_ESC: after ESC, and perhaps intermediate bytes such as '(' or '%'
 * @TEXTLCD_IN_CSI: after ESC [
 * @TEXTLCD_IN_CHARLCD: after ESC [ L, which begins a command of the kernel's charlcd driver
 * @TEXTLCD_IN_OSC: directly after ESC ]
 * @TEXTLCD_IN_STRING: in a string, such as a window title, which runs up to a terminator
 * @TEXTLCD_SKIPPING_BYTES: skipping the fixed number of bytes after LCDproc's ESC R or the Linux
 *	console's ESC ] P
 */
enum textlcd_escape_state {
	TEXTLCD_NO_ESCAPE,
	TEXTLCD_IN_ESC,
	TEXTLCD_IN_CSI,
	TEXTLCD_IN_CHARLCD,
	TEXTLCD_IN_OSC,
	TEXTLCD_IN_STRING,
	TEXTLCD_SKIPPING_BYTES,
};

/**
 * enum textlcd_escape_result - what a byte turned out to be
 * @TEXTLCD_ESCAPE_TEXT: text or a control character, and not part of a sequence
 * @TEXTLCD_ESCAPE_CONSUMED: part of a sequence; the caller has nothing to do
 * @TEXTLCD_ESCAPE_COMPLETE: the last byte of a sequence that the caller may execute
 */
enum textlcd_escape_result {
	TEXTLCD_ESCAPE_TEXT,
	TEXTLCD_ESCAPE_CONSUMED,
	TEXTLCD_ESCAPE_COMPLETE,
};

/**
 * struct textlcd_escape - an unfinished sequence, or the one just completed
 * @state: the parser's position
 * @completed_type: the type of the sequence in @body: TEXTLCD_IN_ESC, TEXTLCD_IN_CSI or
 *	TEXTLCD_IN_CHARLCD
 * @length: the number of bytes in @body; above the maximum if the sequence is too long
 * @bytes_to_skip: in TEXTLCD_SKIPPING_BYTES, how many bytes are still to come
 * @body: the bytes after ESC, ESC [ or ESC [ L, including the final one, as a string
 */
struct textlcd_escape {
	enum textlcd_escape_state state;
	enum textlcd_escape_state completed_type;
	unsigned int length;
	unsigned int bytes_to_skip;
	char body[TEXTLCD_ESCAPE_MAX_LENGTH + 1];
};

enum textlcd_escape_result textlcd_escape_feed(struct textlcd_escape *escape, u8 byte);
unsigned int textlcd_escape_parse_number(const char **text);

#endif
