/* SPDX-License-Identifier: GPL-2.0 */
/* Text as the cells that it takes on the panel. */
#ifndef LCDCTL_CELLS_H
#define LCDCTL_CELLS_H

#include <stddef.h>

#include "display/rom.h"

/* Text that takes exactly one cell: a character with its accents. Empty is a blank. */
struct cell {
	char bytes[16];
};

size_t split_into_cells(const char *bytes, size_t count, enum rom rom, struct cell *cells);

#endif
