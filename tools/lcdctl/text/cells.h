/* SPDX-License-Identifier: GPL-2.0 */
/* Text as the cells that it takes on the panel. */
#ifndef LCDCTL_CELLS_H
#define LCDCTL_CELLS_H

#include <stddef.h>
#include <stdint.h>

#include "display/rom.h"

#define MAX_ROWS	4
#define MAX_COLUMNS	40

/* Text that takes exactly one cell: a character with its accents. Empty is a blank. */
struct cell {
	char bytes[15];
	uint8_t length;
};

size_t split_into_cells(const char *bytes, size_t count, struct charset charset,
			struct cell *cells);
char *join_cells(char *out, const struct cell *cells, size_t count);
uint32_t cell_character(const struct cell *cell);

#endif
