/* SPDX-License-Identifier: GPL-2.0 */
/* Text that starts at a given position, and must not scroll the other text away. */
#ifndef LCDCTL_PLACED_TEXT_H
#define LCDCTL_PLACED_TEXT_H

#include "display/display.h"
#include "text/cells.h"
#include "text/text.h"
#include "textlcd/text/escape.h"

struct placed_text {
	struct display *display;
	struct textlcd_position start;
	bool has_started;
	/* The display's long_lines setting is "wrap". */
	bool wraps;
	/* Where the driver's cursor is. The row may be the one below the screen. */
	struct textlcd_position cursor;
	bool cursor_is_known;
	/* The last character did not fit, so its accents are dropped too. */
	bool is_cut;
	struct textlcd_escape escape;
	struct textlcd_utf8_decoder decoder;
	struct splitter splitter;
	char output[ATOMIC_WRITE];
	size_t output_length;
};

void placed_text_init(struct placed_text *text, struct display *display, const char *position);
void placed_text_write(void *text, const char *bytes, size_t count);
void placed_text_finish(struct placed_text *text);

#endif
