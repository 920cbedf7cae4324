// SPDX-License-Identifier: GPL-2.0
/* Split a stream into lines, as /dev/lcdN-rowM does, and align them. */

#include <string.h>

#include "text/cells.h"
#include "text/text.h"
#include "textlcd/text/escape.h"

static void end_line(struct lines *lines)
{
	lines->sink(lines->context, lines->bytes, lines->length);
	lines->length = 0;
}

/*
 * Add a chunk of text, and pass each finished line on. This is a text_sink whose @context is a
 * struct lines. LF always ends a line; CR and FF end it only if it is not empty.
 */
void lines_feed(void *context, const char *bytes, size_t count)
{
	struct lines *lines = context;

	for (; count; count--, bytes++) {
		if (*bytes == '\r' || *bytes == '\f') {
			lines->skip_next_lf |= lines->length > 0;
			if (lines->length)
				end_line(lines);
			continue;
		}

		if (*bytes == '\n' && !lines->skip_next_lf)
			end_line(lines);
		else if (*bytes != '\n' && lines->length < sizeof(lines->bytes))
			lines->bytes[lines->length++] = *bytes;
		lines->skip_next_lf = false;
	}
}

/* At the end of the input, pass on the last line if it had no line ending. */
void lines_finish(struct lines *lines)
{
	if (lines->length)
		end_line(lines);
}

/* Copy @bytes to @out without escape sequences, and return the length. @out may equal @bytes. */
size_t drop_escapes(const char *bytes, size_t count, char *out)
{
	struct textlcd_escape escape = { .state = TEXTLCD_NO_ESCAPE };
	size_t length = 0;

	for (size_t i = 0; i < count; i++) {
		/* End an unfinished sequence at a newline, as /dev/lcdN-rowM does. */
		if (bytes[i] == '\n')
			escape.state = TEXTLCD_NO_ESCAPE;
		if (textlcd_escape_feed(&escape, bytes[i]) == TEXTLCD_ESCAPE_TEXT)
			out[length++] = bytes[i];
	}

	return length;
}

/* Like drop_escapes(), but also drops control characters and turns a tab into a blank. */
size_t drop_escapes_and_controls(const char *bytes, size_t count, unsigned int glyph_slots,
				 char *out)
{
	size_t length = 0;

	count = drop_escapes(bytes, count, out);
	for (size_t i = 0; i < count; i++) {
		unsigned char byte = out[i];

		if (byte == '\t')
			out[length++] = ' ';
		else if (byte < glyph_slots || (byte >= ' ' && byte != ASCII_DEL))
			out[length++] = byte;
	}

	return length;
}

/* Parses the value of --align, and exits if it is invalid. NULL gives ALIGN_LEFT. */
enum alignment parse_alignment(const char *name)
{
	static const char *const names[] = { "left", "center", "right" };

	for (size_t alignment = 0; alignment < ARRAY_SIZE(names); alignment++)
		if (!name || !strcasecmp(name, names[alignment]))
			return alignment;

	errx(STATUS_BAD_INPUT, "alignment '%s': give left, center or right", name);
}

/* Returns how many blanks must go before a text of @cell_count cells to align it. */
size_t blanks_before(size_t cell_count, unsigned int width, enum alignment alignment)
{
	if (!cell_count || cell_count >= width || alignment == ALIGN_LEFT)
		return 0;

	return (width - cell_count) / (alignment == ALIGN_CENTER ? 2 : 1);
}

/*
 * Write the blanks that align a line to @out, followed by the line, which has up to MAX_LINE_BYTES.
 * Returns the length of the result, which is at most @count + @width.
 */
size_t align_line(const char *bytes, size_t count, struct charset charset, unsigned int width,
		  enum alignment alignment, char *out)
{
	static struct cell cells[MAX_LINE_BYTES];
	size_t length = drop_escapes_and_controls(bytes, count, charset.glyph_slots, out);
	size_t cell_count = split_into_cells(out, length, charset, cells);
	size_t blanks = blanks_before(cell_count, width, alignment);

	memmove(out + blanks, out, length);
	memset(out, ' ', blanks);

	return blanks + length;
}
