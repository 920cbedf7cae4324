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
	/* Completes the sentence "give ..." after a bad value. */
	const char *expected;
	/* Its value is free text, in which letter case and '#' matter. */
	bool is_text;
	/* If set, converts the value to a number up to the attribute "max_<name>", or to -1. */
	int (*to_level)(const char *text, int max);
};

struct assignment {
	const struct setting *setting;
	struct text value;
};

/* One line of a settings file. All pointers but the value's lead into the file's text. */
struct settings_line {
	unsigned int number;
	const char *start;
	/* Its '#', or the same as @end if it has no comment. */
	const char *comment;
	/* Its line ending. */
	const char *end;
	const char *next;
	/* The setting is NULL if the line names none. */
	struct assignment assignment;
	/* What is wrong with the line, or NULL. */
	const char *problem;
};

/* attributes.c */
/* Ends with an entry that has no name. */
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
