/* SPDX-License-Identifier: GPL-2.0 */
/* What a row's node does, for a container that was given only the display's. */
#ifndef LCDCTL_LINE_FIELD_H
#define LCDCTL_LINE_FIELD_H

#include "draw/field.h"
#include "text/text.h"

struct line_field {
	struct field field;
	struct charset charset;
	struct lines lines;
	/* Since the field was last drawn. */
	bool has_changed;
};

void line_field_init(struct line_field *row, struct display *display, const struct request *request);
void line_field_write(struct line_field *row, const char *bytes, size_t count);

#endif
