/* SPDX-License-Identifier: GPL-2.0 */
#ifndef OVERLAY_H
#define OVERLAY_H

#include "rig/rig.h"

/* The module in rig/overlay-loader/ applies an overlay that is written to this file. */
#define OVERLAY_LOADER	"/sys/kernel/debug/overlay"

/* Returns a file descriptor or -errno. Closing the descriptor removes the overlay. */
static int apply_overlay(const char *path)
{
	static char blob[65536];
	int file = open(path, O_RDONLY), loader = open(OVERLAY_LOADER, O_WRONLY);
	ssize_t size = read(file, blob, sizeof(blob));

	close(file);

	return write_bytes(loader, blob, size) ?: loader;
}

#endif
