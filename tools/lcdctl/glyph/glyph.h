/* SPDX-License-Identifier: GPL-2.0 */
/* Glyph files, as Documentation/lcdctl.rst describes them. The parsers exit on an error. */
#ifndef LCDCTL_GLYPH_H
#define LCDCTL_GLYPH_H

#include "text/text.h"

#define GLYPH_WIDTH		5
#define COMMENT_CHARACTER	';'
/* The characters that stand for a dot in a drawing. */
#define LIT_DOTS		"#Xx"
#define UNLIT_DOTS		"._"

struct glyph_file {
	const char *name;
	/* The file's contents, with each line ending turned into LF, and tabs into spaces. */
	struct text text;
	/* The glyph: @row_count rows have been parsed so far, and there is room for @height. */
	uint8_t *rows;
	unsigned int row_count;
	unsigned int height;
};

/* file.c. @offset is a position in the text, from which a message gets its line number. */
void read_glyph_file(struct glyph_file *file, const char *path);
noreturn void exit_with_line_error(const struct glyph_file *file, size_t offset, const char *format,
				   ...) __attribute__((format(printf, 3, 4)));
void add_glyph_row(struct glyph_file *file, size_t offset, uint8_t row);

/* drawing.c */
void parse_drawing(struct glyph_file *file);
void print_drawing(const uint8_t *rows, unsigned int height);

/* numbers.c */
bool parse_number_list(struct glyph_file *file);

#endif
