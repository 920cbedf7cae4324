/* SPDX-License-Identifier: GPL-2.0 */
/* A field is a rectangle of the screen. Drawing it changes neither other cells nor the cursor. */
#ifndef LCDCTL_FIELD_H
#define LCDCTL_FIELD_H

#include "display/display.h"
#include "text/cells.h"

#define FULL_BLOCK	"█"
/* The width of a cell, in dots. */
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

/*
 * Given the code in a cell that should show a block element, returns true if the driver substituted
 * another character (a fallback). Fallbacks are always ASCII, and no ROM has a block element among
 * its ASCII codes.
 */
static inline bool is_fallback_code(unsigned int code)
{
	return code >= ' ' && code <= '~';
}

void field_init(struct field *field, struct display *display, const struct request *request);
void field_open(struct field *field, const struct request *request);
void field_refuse_raw_rom(const struct field *field);
void field_set_cell(struct field *field, unsigned int row, unsigned int column, const char *text);
void field_set_row(struct field *field, unsigned int row, size_t indent, const struct cell *cells,
		   size_t count);
void field_draw(const struct field *field);
void field_verify_block_elements(const struct field *field);

#endif
