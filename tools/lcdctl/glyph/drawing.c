// SPDX-License-Identifier: GPL-2.0
/* Parse and print a glyph as a drawing, which has one line of text for each row of dots. */

#include <stdio.h>
#include <string.h>

#include "glyph/glyph.h"

static noreturn void exit_not_a_dot(const struct glyph_file *file, size_t offset)
{
	char character_name[16];
	uint32_t ch;

	decode_character(file->text.bytes + offset, file->text.length - offset, &ch);
	snprintf(character_name, sizeof(character_name), ch > ' ' && ch <= '~' ? "'%c'" : "U+%04X",
		 ch);
	exit_with_line_error(file, offset,
			     "%s is not a dot; use # and . for dots, and %c to start a comment",
			     character_name, COMMENT_CHARACTER);
}

static void parse_line(struct glyph_file *file, size_t start, size_t end)
{
	const char *text = file->text.bytes;
	unsigned int dot_count = 0;
	uint8_t row = 0;

	for (size_t offset = start; offset < end && text[offset] != COMMENT_CHARACTER; offset++) {
		if (text[offset] == ' ')
			continue;
		if (!text[offset] || !strchr(LIT_DOTS UNLIT_DOTS, text[offset]))
			exit_not_a_dot(file, offset);

		row = row << 1 | !!strchr(LIT_DOTS, text[offset]);
		dot_count++;
	}
	if (dot_count == GLYPH_WIDTH)
		add_glyph_row(file, start, row);
	else if (dot_count)
		exit_with_line_error(file, start,
				     "a row needs %d dots, not %u; write an unlit dot as .",
				     GLYPH_WIDTH, dot_count);
}

void parse_drawing(struct glyph_file *file)
{
	for (size_t start = 0, offset = 0; offset <= file->text.length; offset++) {
		if (offset == file->text.length || file->text.bytes[offset] == '\n') {
			parse_line(file, start, offset);
			start = offset + 1;
		}
	}
	if (!file->row_count)
		errx(STATUS_BAD_INPUT, "%s: no drawing; give up to %u rows such as .#.#. or 0x0A",
		     file->name, file->height);
}

void print_drawing(const uint8_t *rows, unsigned int height)
{
	for (unsigned int row = 0; row < height; row++) {
		for (int bit = GLYPH_WIDTH - 1; bit >= 0; bit--)
			putchar(rows[row] >> bit & 1 ? LIT_DOTS[0] : UNLIT_DOTS[0]);
		putchar('\n');
	}
}
