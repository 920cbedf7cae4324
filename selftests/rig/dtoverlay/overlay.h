/* SPDX-License-Identifier: GPL-2.0 */
/* The overlay that is being prepared for the kernel. Any error ends the program. */
#ifndef OVERLAY_H
#define OVERLAY_H

#include <err.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <libfdt.h>

#define BLOB_SIZE	(64 << 10)
/*
 * Marks a cell (a 32-bit value in a property) that refers to a node of the overlay itself. The mark
 * stays with the cell if it is copied or moved, so __local_fixups__ can be rebuilt at the end.
 */
#define LOCAL_MARK	0xa5a50000U

extern char blob[BLOB_SIZE];

static inline int check_fdt(int result)
{
	if (result < 0)
		errx(1, "%s", fdt_strerror(result));

	return result;
}

/* overlay.c */
size_t read_bytes(const char *path, void *bytes, size_t size);
void load_overlay(const char *path);
int find_local_node(uint32_t cell);
void finish_overlay(bool as_firmware);

/* parameters.c */
void set_parameter(const char *name, const char *value);

#endif
