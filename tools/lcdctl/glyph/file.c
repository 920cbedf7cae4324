// SPDX-License-Identifier: GPL-2.0
/* Read a glyph file and report errors in it, for both parsers: drawing.c and numbers.c. */

#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "glyph/glyph.h"

#define BYTE_ORDER_MARK	0xfeff
#define NO_BREAK_SPACE	0xa0

static void normalize_white_space(struct text *text)
{
	size_t new_length = 0;

	for (size_t i = 0, length; i < text->length; i += length) {
		uint32_t ch;

		length = decode_character(text->bytes + i, text->length - i, &ch);
		if (ch == '\r') {
			if (text->bytes[i + 1] == '\n')
				length++;
			text->bytes[new_length++] = '\n';
		} else if (ch == '\t' || ch == NO_BREAK_SPACE || ch == BYTE_ORDER_MARK) {
			text->bytes[new_length++] = ' ';
		} else {
			memmove(text->bytes + new_length, text->bytes + i, length);
			new_length += length;
		}
	}
	text->bytes[new_length] = '\0';
	text->length = new_length;
}

/* Reads standard input if @path is NULL or "-". */
void read_glyph_file(struct glyph_file *file, const char *path)
{
	bool has_path = path && strcmp(path, "-");
	int fd = has_path ? open(path, O_RDONLY) : STDIN_FILENO;

	if (fd < 0)
		err(STATUS_BAD_INPUT, "%s", path);

	file->name = has_path ? path : "standard input";
	file->text = read_text(fd, file->name);
	normalize_white_space(&file->text);
}

/*
 * Print an error with the file's name and the line number of @offset, and exit. If the byte at
 * @offset is zero, ask for UTF-8 instead of printing @format: the file is then probably UTF-16
 * without a byte-order mark.
 */
noreturn void exit_with_line_error(const struct glyph_file *file, size_t offset, const char *format,
				   ...)
{
	unsigned int line = 1;
	char message[160];
	va_list values;

	for (size_t i = 0; i < offset; i++)
		line += file->text.bytes[i] == '\n';
	va_start(values, format);
	vsnprintf(message, sizeof(message), format, values);
	va_end(values);

	errx(STATUS_BAD_INPUT, "%s:%u: %s", file->name, line,
	     file->text.bytes[offset] ? message : "a zero byte; save the file as UTF-8");
}

void add_glyph_row(struct glyph_file *file, size_t offset, uint8_t row)
{
	if (file->row_count == file->height)
		exit_with_line_error(file, offset,
				     "this display's glyphs have only %u rows, and this is row %u",
				     file->height, file->row_count + 1);

	file->rows[file->row_count++] = row;
}
