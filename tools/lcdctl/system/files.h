/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Helpers for strings, small files and running other programs. The commands that use these helpers
 * exit soon, so returned memory is never freed.
 */
#ifndef LCDCTL_FILES_H
#define LCDCTL_FILES_H

#include "lcdctl.h"

#define DEVICE_TREE	"/proc/device-tree"
#define UTF8_MARK	"\xef\xbb\xbf"

/* A file and its new contents. */
struct rewrite {
	const char *path;
	const char *text;
	/* The contents to put in the backup, or NULL if the file does not exist yet. */
	const char *old_text;
};

char *format(const char *pattern, ...) __attribute__((format(printf, 1, 2)));
void append_text(char **text, const char *pattern, ...) __attribute__((format(printf, 2, 3)));
bool starts_with(const char *text, const char *prefix);
void *grow_array(void *array, size_t count, size_t size);

bool exists(const char *path);
char *read_whole_file(const char *path, size_t *length);
char *read_first_line(const char *path);
long read_tree_cell(const char *path, size_t index);
char **find_paths(const char *pattern);
char *link_target_name(const char *path);
bool write_attribute(const char *path, const char *text);
bool is_raspberry_pi(void);
bool changed_since_boot(const char *path);
void replace_files(const struct rewrite *files, size_t count);

bool run_program(const char *const *argv, char **output);
bool run_quietly(const char *program, const char *argument);

#endif
