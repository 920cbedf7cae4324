/* SPDX-License-Identifier: GPL-2.0 */
/* A rectangle of the screen that is drawn at once. The rest and the cursor do not change. */
#ifndef LCDCTL_FIELD_H
#define LCDCTL_FIELD_H

#include "display/display.h"
#include "text/cells.h"

#define FULL_BLOCK	"█"
#define CELL_DOTS	5

extern const char *const partial_blocks[CELL_DOTS + 1];

struct field {
	struct display *display;
	unsigned int row;
	unsigned int column;
	unsigned int height;
	unsigned int width;
	struct cell cells[MAX_ROWS][MAX_COLUMNS];
};

/* No ROM has a block element among its ASCII codes, so such a code must be a fallback. */
static inline bool is_fallback_code(unsigned int code)
{
	return code >= ' ' && code <= '~';
}

void field_init(struct field *field, struct display *display, const struct request *request);
void field_open(struct field *field, const struct request *request);
void field_require_blocks(const struct field *field);
void field_set_cell(struct field *field, unsigned int row, unsigned int column, const char *text);
void field_set_row(struct field *field, unsigned int row, size_t indent, const struct cell *cells,
		   size_t count);
void field_draw(const struct field *field);
void field_verify_blocks(const struct field *field);

#endif
