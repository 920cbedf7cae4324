/* SPDX-License-Identifier: GPL-2.0 */
/* A one-row field in which each line of input replaces the previous line, like /dev/lcdN-rowM. */
#ifndef LCDCTL_LINE_FIELD_H
#define LCDCTL_LINE_FIELD_H

#include "draw/field.h"
#include "text/text.h"

struct line_field {
	struct field field;
	struct charset charset;
	struct lines lines;
	bool needs_drawing;
};

void line_field_init(struct line_field *line_field, struct display *display,
		     const struct request *request);
void line_field_write(void *line_field, const char *bytes, size_t count);

#endif
