/* SPDX-License-Identifier: GPL-2.0 */
/* A Raspberry Pi's config.txt, as its firmware reads it. */
#ifndef LCDCTL_CONFIG_H
#define LCDCTL_CONFIG_H

#include "system/parameters.h"

/* The firmware ignores the rest of a longer line. */
#define MAX_CONFIG_LINE	98

/* Whether the firmware reads a line. Under several filters, the lowest value applies. */
enum line_status {
	LINE_SKIPPED,
	/* Under a filter that only the firmware can evaluate, such as a pin's level. */
	LINE_MAYBE_READ,
	LINE_READ,
};

struct config_file {
	const char *path;
	/* NULL if there is no such file. */
	const char *text;
};

struct config_line {
	const struct config_file *file;
	unsigned int number;
	/* Offsets in the file: of the start of the line, and of the end of @text. */
	size_t offset;
	size_t end;
	/* Without the blanks around it, or a comment after it. */
	const char *text;
	struct parameters parameters;
	bool too_long;
	bool has_comment;
	bool has_byte_order_mark;
};

/* A dtoverlay line for a character display, followed by the dtparam lines that belong to it. */
struct config_entry {
	/* The name of one of our overlays. */
	const char *overlay;
	/* If not NULL, the line really names this Raspberry Pi overlay, which @overlay replaces. */
	const char *rpi_overlay;
	enum line_status status;
	/* The filter that decided @status. A serial number is left out, as reports print this. */
	const char *filter;
	struct config_line *lines;
	size_t line_count;
};

struct config {
	/* The boot partition, and its config.txt. */
	const char *directory;
	const struct config_file *file;
	/* If not NULL, why the files could not be read in full. */
	const char *problem;
	struct config_entry *entries;
	size_t entry_count;
	/* The file that new lines belong in, and whether a filter is in force at its end. */
	const struct config_file *editable_file;
	bool ends_filtered;
	const char *os_prefix;
	const char *overlay_prefix;
};

/* What the model filters are matched against. */
struct board {
	/* "" if unknown. */
	const char *model;
	/* The revision code, or -1 if unknown. */
	long revision;
};

const struct config *parse_config(const char *directory, const struct board *board);
const struct config *read_config(void);
const char *overlay_path(const struct config *config, const char *overlay);
const char *why_no_overlays(void);
const char *line_location(const struct config_line *line);

#endif
