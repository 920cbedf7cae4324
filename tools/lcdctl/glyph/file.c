// SPDX-License-Identifier: GPL-2.0
/* What both forms of a glyph file share: encodings, line endings and messages. */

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
	size_t kept = 0;

	for (size_t i = 0, length; i < text->length; i += length) {
		uint32_t ch;

		length = decode_character(text->bytes + i, text->length - i, &ch);
		if (ch == '\r') {
			length += text->bytes[i + 1] == '\n';
			text->bytes[kept++] = '\n';
		} else if (ch == '\t' || ch == NO_BREAK_SPACE || ch == BYTE_ORDER_MARK) {
			text->bytes[kept++] = ' ';
		} else {
			memmove(text->bytes + kept, text->bytes + i, length);
			kept += length;
		}
	}
	text->bytes[kept] = '\0';
	text->length = kept;
}

/* Reads standard input if @path is NULL or "-". */
void read_glyph_file(struct glyph_file *file, const char *path)
{
	bool named = path && strcmp(path, "-");
	int fd = named ? open(path, O_RDONLY) : STDIN_FILENO;

	if (fd < 0)
		err(STATUS_BAD_INPUT, "%s", path);

	file->name = named ? path : "standard input";
	file->text = read_text(fd, file->name);
	normalize_white_space(&file->text);
}

/* If the byte at @at is zero, the real problem is UTF-16 without a byte-order mark. */
noreturn void reject_at(const struct glyph_file *file, size_t at, const char *format, ...)
{
	unsigned int line = 1;
	char message[160];
	va_list values;

	for (size_t i = 0; i < at; i++)
		line += file->text.bytes[i] == '\n';
	va_start(values, format);
	vsnprintf(message, sizeof(message), format, values);
	va_end(values);

	errx(STATUS_BAD_INPUT, "%s:%u: %s", file->name, line,
	     file->text.bytes[at] ? message : "a zero byte; save the file as UTF-8");
}

void add_glyph_row(struct glyph_file *file, size_t at, uint8_t row)
{
	if (file->count == file->height)
		reject_at(file, at, "this display's glyphs have only %u rows, and this is row %u",
			  file->height, file->count + 1);

	file->rows[file->count++] = row;
}
