/* SPDX-License-Identifier: GPL-2.0 */
/* The control characters and escape sequences of the kernel's charlcd driver. */
#ifndef TEXTLCD_CHARLCD_H
#define TEXTLCD_CHARLCD_H

#include "screen/screen.h"

/* The kernel's charlcd driver abandons a sequence after this many bytes. */
#define TEXTLCD_CHARLCD_ESCAPE_MAX	24

/**
 * struct textlcd_charlcd_parser - the escape sequence in progress on /dev/lcd
 * @in_escape: a sequence has begun and is unfinished
 * @length: the number of bytes in @escape
 * @escape: the bytes after ESC, as a string
 */
struct textlcd_charlcd_parser {
	bool in_escape;
	unsigned int length;
	char escape[TEXTLCD_CHARLCD_ESCAPE_MAX + 1];
};

bool textlcd_charlcd_run_common_code(struct textlcd_screen *screen, char code);
bool textlcd_charlcd_parse_xy(const char *text, unsigned int *x, unsigned int *y);
void textlcd_charlcd_define_glyph(struct textlcd_screen *screen, unsigned int address,
				  const char *hex, unsigned int height);

void textlcd_charlcd_write(struct textlcd_charlcd_parser *parser, struct textlcd_screen *screen,
			   const u8 *bytes, size_t count);

#endif
