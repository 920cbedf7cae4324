/* SPDX-License-Identifier: GPL-2.0 */
/* An overlay on its way to the kernel. There is one at a time, and any fault exits. */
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
 * Marks a cell that refers to a node of the overlay itself. So marked, it can be copied
 * and moved, and the kernel's list of such cells is made anew at the end.
 */
#define LOCAL		0xa5a50000U

extern char blob[BLOB_SIZE];

static inline int must(int result)
{
	if (result < 0)
		errx(1, "%s", fdt_strerror(result));

	return result;
}

/* overlay.c */
size_t read_bytes(const char *path, void *bytes, size_t size);
void load_overlay(const char *path);
int local_node(uint32_t cell);
void finish_overlay(bool as_firmware);

/* parameters.c */
void set_parameter(const char *name, const char *value);

#endif
