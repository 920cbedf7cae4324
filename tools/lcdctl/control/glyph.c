// SPDX-License-Identifier: GPL-2.0
/* glyph: define, show and release slots. Documentation/lcdctl.rst has the file format. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display/display.h"
#include "text/text.h"

#define GLYPH_WIDTH	5
#define LIT		"#Xx"
#define UNLIT		"._"
#define COMMENT		';'
#define BYTE_ORDER_MARK	0xfeff
#define NO_BREAK_SPACE	0xa0

struct drawing {
	const char *name;
	unsigned int line;
	const char *next;
	const char *end;
};

static noreturn void reject_character(const struct drawing *drawing, uint32_t ch)
{
	char shown[16];

	if (!ch)
		errx(STATUS_BAD_INPUT, "%s:%u: a zero byte; save the file as UTF-8", drawing->name,
		     drawing->line);

	snprintf(shown, sizeof(shown), ch > ' ' && ch <= '~' ? "'%c'" : "U+%04X", ch);
	errx(STATUS_BAD_INPUT, "%s:%u: %s is not a dot; draw with # and . and comment with %c",
	     drawing->name, drawing->line, shown, COMMENT);
}

/* Any line ending reads as LF, and so does the end of the file. */
static uint32_t next_character(struct drawing *drawing)
{
	size_t length;
	uint32_t ch;

	if (drawing->next == drawing->end)
		return '\n';

	length = utf8_decode(drawing->next, drawing->end - drawing->next, &ch);
	if (!length) {
		ch = (uint8_t)*drawing->next;
		length = 1;
	}
	drawing->next += length;
	if (ch != '\r')
		return ch;

	drawing->next += *drawing->next == '\n';

	return '\n';
}

/* Returns how many dots the line has. */
static unsigned int parse_line(struct drawing *drawing, uint8_t *row)
{
	bool in_comment = false;
	unsigned int dots = 0;
	uint32_t ch;

	drawing->line++;
	*row = 0;
	while ((ch = next_character(drawing)) != '\n') {
		in_comment |= ch == COMMENT;
		if (in_comment || ch == ' ' || ch == '\t' || ch == NO_BREAK_SPACE ||
		    ch == BYTE_ORDER_MARK)
			continue;
		if (!ch || ch > '~' || !strchr(LIT UNLIT, ch))
			reject_character(drawing, ch);

		*row = *row << 1 | !!strchr(LIT, ch);
		dots++;
	}

	return dots;
}

static void parse_drawing(struct drawing *drawing, unsigned int height, uint8_t *rows)
{
	unsigned int count = 0;

	while (drawing->next < drawing->end) {
		uint8_t row;
		unsigned int dots = parse_line(drawing, &row);

		if (!dots)
			continue;
		if (dots != GLYPH_WIDTH)
			errx(STATUS_BAD_INPUT,
			     "%s:%u: a row needs %d dots, not %u; an unlit one is .",
			     drawing->name, drawing->line, GLYPH_WIDTH, dots);
		if (count == height)
			errx(STATUS_BAD_INPUT, "%s:%u: this display's glyphs have only %u rows",
			     drawing->name, drawing->line, height);
		rows[count++] = row;
	}
	if (!count)
		errx(STATUS_BAD_INPUT, "%s: no drawing; give up to %u rows such as .#.#.",
		     drawing->name, height);
}

static void read_drawing(const char *path, unsigned int height, uint8_t *rows)
{
	bool named = path && strcmp(path, "-");
	struct drawing drawing = { .name = named ? path : "standard input" };
	int fd = named ? open(path, O_RDONLY) : STDIN_FILENO;
	struct text text;

	if (fd < 0)
		err(STATUS_BAD_INPUT, "%s", path);

	text = read_text(fd, drawing.name);
	drawing.next = text.bytes;
	drawing.end = text.bytes + text.length;
	parse_drawing(&drawing, height, rows);
	free(text.bytes);
}

static void print_drawing(const uint8_t *rows, unsigned int height)
{
	for (unsigned int row = 0; row < height; row++) {
		for (int bit = GLYPH_WIDTH - 1; bit >= 0; bit--)
			putchar(rows[row] >> bit & 1 ? LIT[0] : UNLIT[0]);
		putchar('\n');
	}
}

void run_glyph(const struct request *request)
{
	const char *action = request->operands[0], *file = request->operands[2];
	bool define = !strcmp(action, "define"), show = !strcmp(action, "show");
	struct textlcd_glyph glyph = { 0 };
	struct display *display;

	if (!define && !show && strcmp(action, "release"))
		errx(STATUS_BAD_INPUT, "glyph '%s': give define, show or release", action);
	if (!define && file)
		errx(STATUS_BAD_INPUT, "usage: lcdctl glyph %s SLOT", action);

	display = display_open(request, show ? O_RDONLY : O_WRONLY);
	display_need_slots(display);
	glyph.slot = parse_integer("slot", request->operands[1], 0, display->info.glyphs - 1);
	if (define) {
		read_drawing(file, display->info.glyph_height, glyph.rows);
		display_call(display, TEXTLCD_SET_GLYPH, &glyph);
	} else if (show) {
		display_call(display, TEXTLCD_GET_GLYPH, &glyph);
		print_drawing(glyph.rows, display->info.glyph_height);
	} else {
		display_call(display, TEXTLCD_RELEASE_GLYPH, &glyph);
	}
}
