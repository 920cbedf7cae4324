/* SPDX-License-Identifier: GPL-2.0 */
/* What set-up does to the running system and to its files. Nothing here asks a question. */
#ifndef LCDCTL_SETUP_ACTIONS_H
#define LCDCTL_SETUP_ACTIONS_H

#include "setup/setup.h"
#include "system/gpio.h"

#define NEEDS_DTOVERLAY	"that needs Raspberry Pi's kernel, its dtoverlay command and our overlays"

/* undo.c */
struct undo_step {
	enum { WRITE_ATTRIBUTE, APPLY_OVERLAY, REMOVE_OVERLAY, RESTORE_PINS, DISABLE_BUS } action;
	const char *path;
	const char *text;
	struct overlay overlay;
	struct pin_states pins;
};

void undo_changes_at_exit(const struct config *config);
void record_undo(struct undo_step step);
size_t count_changes(void);
void undo_changes(size_t count_to_leave);
void commit_changes(void);
int original_number(const char *device);
void restore_numbers(void);

/* bind.c */
void load_driver(void);
int enable_header_bus(const struct setup *setup);
void release_display(const struct setup *setup, const struct spec *spec);
const char *bind_display(struct setup *setup);

/* edit-config.c: a plan is a list of texts to insert, sorted by offset. */
struct insertion {
	const struct config_file *file;
	size_t offset;
	const char *text;
};

struct config_plan {
	struct insertion *insertions;
	size_t count;
	/* The display's new lines, or NULL if its present ones stay. */
	const char *new_lines;
	/* The line that those take the place of, or NULL. */
	const struct config_line *old_line;
	/* The old line is in a file that updates overwrite, so the new ones go to another. */
	bool changes_file;
};

const char *config_lines(const struct spec *spec, const char *newline);
bool is_saved_as_wanted(const struct setup *setup);
struct config_plan plan_config(struct setup *setup);
void write_config(const struct config_plan *plan);

/* numbering.c */
struct numbered_display {
	/* NULL for a new display that replaces no line. */
	const struct saved_display *saved;
	/* This is the display that is being set up. */
	bool is_wanted;
	/* Its number after a reboot. */
	int number;
	/* Its line has an lcdN parameter already, or has to get one. */
	bool has_parameter;
	bool needs_parameter;
};

const struct numbered_display *number_displays(const struct setup *setup, size_t *count);

/* udev-rule.c */
#define UDEV_DIRECTORY	"/etc/udev/rules.d"
#define UDEV_RULES	UDEV_DIRECTORY "/90-textlcd-displays.rules"

const char *udev_rule(const struct spec *spec);
bool has_udev_rule(const struct spec *spec);
void write_udev_rule(const struct spec *spec);

#endif
