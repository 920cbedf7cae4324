// SPDX-License-Identifier: GPL-2.0
/* A glyph as a drawing, which has one line of dots for each row. */

#include <stdio.h>
#include <string.h>

#include "glyph/glyph.h"

static noreturn void reject_character(const struct glyph_file *file, size_t at)
{
	char shown[16];
	uint32_t ch;

	decode_character(file->text.bytes + at, file->text.length - at, &ch);
	snprintf(shown, sizeof(shown), ch > ' ' && ch <= '~' ? "'%c'" : "U+%04X", ch);
	reject_at(file, at, "%s is not a dot; draw with # and . and comment with %c", shown,
		  COMMENT);
}

static void parse_line(struct glyph_file *file, size_t start, size_t end)
{
	const char *text = file->text.bytes;
	unsigned int dots = 0;
	uint8_t row = 0;

	for (size_t at = start; at < end && text[at] != COMMENT; at++) {
		if (text[at] == ' ')
			continue;
		if (!text[at] || !strchr(LIT UNLIT, text[at]))
			reject_character(file, at);

		row = row << 1 | !!strchr(LIT, text[at]);
		dots++;
	}
	if (dots == GLYPH_WIDTH)
		add_glyph_row(file, start, row);
	else if (dots)
		reject_at(file, start, "a row needs %d dots, not %u; write an unlit dot as .",
			  GLYPH_WIDTH, dots);
}

void parse_drawing(struct glyph_file *file)
{
	for (size_t start = 0, at = 0; at <= file->text.length; at++) {
		if (at == file->text.length || file->text.bytes[at] == '\n') {
			parse_line(file, start, at);
			start = at + 1;
		}
	}
	if (!file->count)
		errx(STATUS_BAD_INPUT, "%s: no drawing; give up to %u rows such as .#.#. or 0x0A",
		     file->name, file->height);
}

void print_drawing(const uint8_t *rows, unsigned int height)
{
	for (unsigned int row = 0; row < height; row++) {
		for (int bit = GLYPH_WIDTH - 1; bit >= 0; bit--)
			putchar(rows[row] >> bit & 1 ? LIT[0] : UNLIT[0]);
		putchar('\n');
	}
}
