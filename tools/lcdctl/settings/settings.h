/* SPDX-License-Identifier: GPL-2.0 */
/* A display's settings, and the file that saves them. Documentation/lcdctl.rst has its format. */
#ifndef LCDCTL_SETTINGS_H
#define LCDCTL_SETTINGS_H

#include <stdio.h>

#include "display/display.h"
#include "text/text.h"

/* A sysfs attribute that can be both read and written. */
struct setting {
	const char *name;
	/* Describes the valid values. It follows the word "give" in an error message. */
	const char *valid_values;
	/* True for a message such as the greeting, in which letter case and '#' are preserved. */
	bool is_free_text;
	/*
	 * Optional. Converts a value such as "40%" to a level from 0 to @max, which is read
	 * from the attribute "max_<name>". Returns -1 for a bad value.
	 */
	int (*to_level)(const char *text, int max);
};

struct assignment {
	const struct setting *setting;
	struct text value;
};

/* One line of a settings file. @start, @comment, @end and @next point into the file's text. */
struct settings_line {
	unsigned int number;
	const char *start;
	/* The '#' that starts the line's comment, or @end if there is no comment. */
	const char *comment;
	/* @end points to the line ending, and @next to the start of the next line. */
	const char *end;
	const char *next;
	/* assignment.setting is NULL unless the line names a known setting. */
	struct assignment assignment;
	/* What is wrong with the line, or NULL. */
	const char *problem;
};

/* attributes.c. settings[] ends with an entry that has no name. */
extern const struct setting settings[];
const struct setting *find_setting(const char *name, size_t length);
bool display_has_setting(const struct display *display, const struct setting *setting);
struct text read_setting(const struct display *display, const struct setting *setting);
int write_setting(const struct display *display, const struct assignment *assignment);

/* file.c */
bool parse_next_line(const struct text *file, struct settings_line *line);
void print_value(FILE *out, const struct text *value, bool force_quotes);
char *merge_settings(const struct text *file, const struct assignment *assignments, size_t count);

#endif
