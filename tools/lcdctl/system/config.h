/* SPDX-License-Identifier: GPL-2.0 */
/* A Raspberry Pi's config.txt, as its firmware reads it. */
#ifndef LCDCTL_CONFIG_H
#define LCDCTL_CONFIG_H

#include "system/files.h"

/* The firmware ignores the rest of a line. */
#define LONGEST_CONFIG_LINE	98

/* In rising order: a line under several filters has the least of their verdicts. */
enum verdict {
	SKIPPED,
	/* Under a filter that only the firmware can judge, such as a pin's level. */
	PERHAPS_READ,
	READ,
};

struct config_file {
	const char *path;
	const char *text;
};

struct config_line {
	const struct config_file *file;
	unsigned int number;
	/* Where it begins in the file's text. */
	size_t offset;
	/* Without the blanks around it. */
	const char *text;
	/* Its comma-separated parameters. */
	const char *parameters;
	bool too_long;
	bool has_byte_order_mark;
};

/* A dtoverlay line for one of our overlays, and then the dtparam lines that go with it. */
struct config_entry {
	const char *overlay;
	enum verdict verdict;
	/* The filter behind a verdict other than READ; never one that names the machine. */
	const char *filter;
	struct config_line *lines;
	size_t line_count;
};

struct config {
	/* The boot partition, and its config.txt. */
	const char *directory;
	const struct config_file *file;
	/* If not NULL, why the rest is incomplete. */
	const char *problem;
	struct config_entry *entries;
	size_t entry_count;
	/* A line added at the end would be under a filter. */
	bool ends_filtered;
	const char *os_prefix;
	const char *overlay_prefix;
};

const struct config *read_config(void);
const char *overlay_path(const struct config *config, const char *overlay);
const char *line_place(const struct config_line *line);

#endif
