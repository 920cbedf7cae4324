/* SPDX-License-Identifier: GPL-2.0 */
/* Where escape sequences begin and end. What they mean is in ansi.c. */
#ifndef TEXTLCD_ESCAPE_H
#define TEXTLCD_ESCAPE_H

#include <linux/types.h>

#define ASCII_BEL		0x07
#define ASCII_CAN		0x18
#define ASCII_SUB		0x1a
#define ASCII_ESC		0x1b
#define ASCII_DEL		0x7f

#define TEXTLCD_ESCAPE_MAX	64

/**
 * enum textlcd_escape_state - how far a sequence has got
 * @TEXTLCD_NO_ESCAPE: there is none
 * @TEXTLCD_IN_ESC: after ESC, and perhaps intermediates such as '(' or '%'
 * @TEXTLCD_IN_CSI: after ESC [
 * @TEXTLCD_IN_CHARLCD: after ESC [ L
 * @TEXTLCD_IN_OSC: straight after ESC ]
 * @TEXTLCD_IN_STRING: in a title or the like, which only its terminator ends
 * @TEXTLCD_IN_ARGUMENT: before a fixed number of bytes
 */
enum textlcd_escape_state {
	TEXTLCD_NO_ESCAPE,
	TEXTLCD_IN_ESC,
	TEXTLCD_IN_CSI,
	TEXTLCD_IN_CHARLCD,
	TEXTLCD_IN_OSC,
	TEXTLCD_IN_STRING,
	TEXTLCD_IN_ARGUMENT,
};

/**
 * enum textlcd_escape_result - what a byte was
 * @TEXTLCD_ESCAPE_TEXT: no part of a sequence
 * @TEXTLCD_ESCAPE_CONSUMED: part of one; there is nothing to do
 * @TEXTLCD_ESCAPE_COMPLETE: the last byte of one that may mean something
 */
enum textlcd_escape_result {
	TEXTLCD_ESCAPE_TEXT,
	TEXTLCD_ESCAPE_CONSUMED,
	TEXTLCD_ESCAPE_COMPLETE,
};

/**
 * struct textlcd_escape - an unfinished sequence, or the one just completed
 * @state: how far it has got
 * @kind: the state in which it was completed
 * @length: bytes in @body; more than fit if it is overlong
 * @bytes_to_skip: bytes to come in TEXTLCD_IN_ARGUMENT
 * @body: as a string, what follows the introducer, the last byte included
 */
struct textlcd_escape {
	enum textlcd_escape_state state;
	enum textlcd_escape_state kind;
	unsigned int length;
	unsigned int bytes_to_skip;
	char body[TEXTLCD_ESCAPE_MAX + 1];
};

enum textlcd_escape_result textlcd_escape_feed(struct textlcd_escape *escape, u8 byte);
unsigned int textlcd_escape_parse_number(const char **text);

#endif
