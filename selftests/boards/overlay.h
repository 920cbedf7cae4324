/* SPDX-License-Identifier: GPL-2.0 */
#ifndef OVERLAY_H
#define OVERLAY_H

#include "rig/rig.h"

/* See rig/overlay-loader/. */
#define LOADER	"/sys/kernel/debug/overlay"

/* Returns a file descriptor, and closing it removes the overlay. */
static int apply_overlay(const char *path)
{
	static char blob[65536];
	int file = open(path, O_RDONLY), overlay = open(LOADER, O_WRONLY);
	ssize_t size = read(file, blob, sizeof(blob));

	close(file);

	return write_bytes(overlay, blob, size) ?: overlay;
}

#endif
