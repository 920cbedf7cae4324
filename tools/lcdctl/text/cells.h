/* SPDX-License-Identifier: GPL-2.0 */
/* Split text into the cells that it occupies on the display. */
#ifndef LCDCTL_CELLS_H
#define LCDCTL_CELLS_H

#include <stddef.h>
#include <stdint.h>

#include "display/rom.h"

#define MAX_ROWS	4
#define MAX_COLUMNS	40

/* The UTF-8 text of one cell: a character with its accents. An empty cell is a blank. */
struct cell {
	char bytes[15];
	uint8_t length;
};

/* The state of split_character(). Set @charset and @cells, and zero the other fields. */
struct splitter {
	struct charset charset;
	struct cell *cells;
	size_t count;
	/* The character that began the last cell. */
	uint32_t base_character;
	/* The last accent, joiner or emoji part that continued that cell, or 0. */
	uint32_t last_continuation;
};

void split_character(struct splitter *splitter, uint32_t ch);
size_t split_into_cells(const char *bytes, size_t count, struct charset charset,
			struct cell *cells);
char *join_cells(char *out, const struct cell *cells, size_t count);
uint32_t cell_character(const struct cell *cell);

#endif
