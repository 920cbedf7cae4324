/* SPDX-License-Identifier: GPL-2.0 */
/* Write text at a given position ("lcdctl print --position") without scrolling the screen. */
#ifndef LCDCTL_PLACED_TEXT_H
#define LCDCTL_PLACED_TEXT_H

#include "display/display.h"
#include "text/cells.h"
#include "text/text.h"
#include "textlcd/text/escape.h"

struct placed_text {
	struct display *display;
	struct textlcd_position position;
	bool has_moved_to_position;
	/* The display's long_lines setting is "wrap". */
	bool wraps_long_lines;
	/* Where the driver's cursor will be. Its row may be one past the last row. */
	struct textlcd_position cursor;
	/* While this is false, the text is passed to the driver unchanged. */
	bool cursor_is_known;
	/* Set when a character does not fit, so that its combining accents are dropped too. */
	bool last_character_dropped;
	struct textlcd_escape escape;
	struct textlcd_utf8_decoder decoder;
	struct splitter splitter;
	char output[MAX_ATOMIC_WRITE];
	size_t output_length;
};

void placed_text_init(struct placed_text *text, struct display *display,
		      const char *position_option);
void placed_text_write(void *text, const char *bytes, size_t count);
void placed_text_finish(struct placed_text *text);

#endif
