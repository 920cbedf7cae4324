/* SPDX-License-Identifier: GPL-2.0 */
/* Glyph files, as Documentation/lcdctl.rst describes them. The parsers exit on an error. */
#ifndef LCDCTL_GLYPH_H
#define LCDCTL_GLYPH_H

#include "text/text.h"

#define GLYPH_WIDTH	5
#define COMMENT		';'
#define LIT		"#Xx"
#define UNLIT		"._"

struct glyph_file {
	const char *name;
	/* Every line ending has become LF, and all other white space a space. */
	struct text text;
	/* Has room for @height rows, of which @count have been parsed. */
	uint8_t *rows;
	unsigned int count;
	unsigned int height;
};

/* file.c; @at is an offset in the text */
void read_glyph_file(struct glyph_file *file, const char *path);
noreturn void reject_at(const struct glyph_file *file, size_t at, const char *format, ...)
	__attribute__((format(printf, 3, 4)));
void add_glyph_row(struct glyph_file *file, size_t at, uint8_t row);

/* drawing.c */
void parse_drawing(struct glyph_file *file);
void print_drawing(const uint8_t *rows, unsigned int height);

/* numbers.c */
bool parse_numbers(struct glyph_file *file);

#endif
