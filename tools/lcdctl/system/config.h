/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A Raspberry Pi's config.txt, as its firmware reads it. A "filter" is a line such as [pi4],
 * which starts a conditional section.
 */
#ifndef LCDCTL_CONFIG_H
#define LCDCTL_CONFIG_H

#include "system/parameters.h"

/* The firmware reads only this many characters of a line, and ignores the rest. */
#define MAX_CONFIG_LINE	98

/* Whether the firmware reads a line. If several filters are in force, the lowest value applies. */
enum line_status {
	LINE_SKIPPED,
	/* The filter tests something that only the firmware knows, such as a pin's level. */
	LINE_MAYBE_READ,
	LINE_READ,
};

struct config_file {
	const char *path;
	/* The file's contents, or NULL if the file does not exist. */
	const char *text;
};

struct config_line {
	const struct config_file *file;
	unsigned int number;
	/* The offsets in the file at which the line starts, and at which @text ends. */
	size_t offset;
	size_t end;
	/* The line without surrounding blanks, and without any comment at its end. */
	const char *text;
	struct parameters parameters;
	bool too_long;
	bool has_comment;
	bool has_byte_order_mark;
};

/* A dtoverlay line for a character display, followed by the dtparam lines that belong to it. */
struct config_entry {
	/* The name of a textlcd overlay. */
	const char *overlay;
	/*
	 * If the line loads hd44780-lcd or hd44780-i2c-lcd, Raspberry Pi's overlays for Linux's
	 * hd44780 driver, this is that name and @overlay is its textlcd equivalent. Otherwise
	 * NULL.
	 */
	const char *stock_hd44780_overlay;
	enum line_status status;
	/* The filter that decided @status. A serial number is hidden, as bug reports are public. */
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
	/* The file to add new lines to, and whether that file ends inside a conditional section. */
	const struct config_file *editable_file;
	bool ends_in_conditional_section;
	/* config.txt's os_prefix and overlay_prefix, which together give the overlays' folder. */
	const char *os_prefix;
	const char *overlay_prefix;
};

/* The Raspberry Pi that filters such as [pi4] and [board-type=0x8] are compared with. */
struct pi_model {
	/* The model's name from the device tree, or "" if unknown. */
	const char *name;
	/* The revision code, or -1 if unknown. */
	long revision;
};

const struct config *parse_config(const char *directory, const struct pi_model *pi);
const struct config *read_config(void);
const char *overlay_path(const struct config *config, const char *overlay);
const char *why_no_overlays(void);
const char *line_location(const struct config_line *line);

#endif
