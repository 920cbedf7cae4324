/* SPDX-License-Identifier: GPL-2.0 */
/* The functions with which set-up changes the system and its files. They ask no questions. */
#ifndef LCDCTL_SETUP_ACTIONS_H
#define LCDCTL_SETUP_ACTIONS_H

#include "setup/setup.h"
#include "system/gpio.h"

/* A reason to print after "The display cannot be tested before a reboot:". */
#define NEEDS_DTOVERLAY \
	"that needs Raspberry Pi's kernel, the dtoverlay command and textlcd's overlays"

/* undo.c */
struct undo_step {
	enum { WRITE_ATTRIBUTE, APPLY_OVERLAY, REMOVE_OVERLAY, RESTORE_PINS, DISABLE_BUS } action;
	/* For WRITE_ATTRIBUTE: a file in sysfs, and the text to write to it. */
	const char *path;
	const char *text;
	/* For APPLY_OVERLAY and REMOVE_OVERLAY. */
	struct overlay overlay;
	/* For RESTORE_PINS. */
	struct pin_states pins;
};

void undo_changes_at_exit(const struct config *config);
void record_undo(struct undo_step step);
size_t count_undo_steps(void);
/* Undoes, newest first, the changes made since count_undo_steps() returned @earlier_count. */
void undo_changes_since(size_t earlier_count);
void discard_undo_steps(void);
int original_lcd_number(const char *device_dir);
void restore_lcd_numbers(void);

/* bind.c */
void load_driver(void);
int enable_default_bus(const struct setup *setup);
void stop_display(const struct setup *setup, const struct spec *spec);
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
	/* The lines to write for the display, or NULL if its existing lines are correct. */
	const char *new_lines;
	/* The line that @new_lines replace, or NULL. */
	const struct config_line *old_line;
	/* True if @new_lines go to another file, since system updates replace @old_line's file. */
	bool moves_to_other_file;
};

const char *format_config_lines(const struct spec *spec, const char *newline);
bool is_already_saved(const struct setup *setup);
struct config_plan plan_config(struct setup *setup);
void write_config(const struct config_plan *plan);

/* numbering.c */
struct numbered_display {
	/* The display's line in config.txt, or NULL for a new display that replaces no line. */
	const struct saved_display *saved_line;
	bool is_being_set_up;
	/* The N of /dev/lcdN after a reboot. */
	int lcd_number;
	/* Whether the display's line already has an lcdN parameter, or must be given one. */
	bool has_parameter;
	bool needs_parameter;
};

const struct numbered_display *number_displays(const struct setup *setup, size_t *count);

/* udev-rule.c */
#define UDEV_DIRECTORY	"/etc/udev/rules.d"
#define UDEV_RULES	UDEV_DIRECTORY "/90-textlcd-displays.rules"

const char *format_udev_rule(const struct spec *spec);
bool has_udev_rule(const struct spec *spec);
void write_udev_rule(const struct spec *spec);

#endif
