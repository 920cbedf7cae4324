// SPDX-License-Identifier: GPL-2.0
/*
 * Split text into cells exactly as the driver will. wcwidth() is of no use here: it needs
 * a locale, and gives two cells to characters that take one on these displays.
 */

#include <ctype.h>
#include <string.h>

#include "text/cells.h"
#include "text/text.h"
#include "textlcd/font/width.h"

#define ZERO_WIDTH_JOINER	0x200d
/* U+0080 to U+009F are control characters. */
#define FIRST_LATIN_1		0xa0

static void add_byte(struct splitter *splitter, char byte)
{
	splitter->cells[splitter->count++] = (struct cell){ { byte }, 1 };
	splitter->base = 0;
	splitter->joined = 0;
}

static void add_character(struct splitter *splitter, uint32_t ch)
{
	struct cell *cell = &splitter->cells[splitter->count];

	add_byte(splitter, 0);
	cell->length = encode_character(ch, cell->bytes);
	splitter->base = ch;
}

/* A cell has room for more marks than the driver can combine, so the rest are dropped. */
static void add_mark(struct splitter *splitter, uint32_t mark)
{
	struct cell *cell;

	splitter->joined = mark;
	/* Only an emoji's first part is kept, so its joiner would swallow the next emoji. */
	if (!splitter->count || mark == ZERO_WIDTH_JOINER)
		return;

	cell = &splitter->cells[splitter->count - 1];
	if (cell->length <= sizeof(cell->bytes) - TEXTLCD_UTF8_MAX)
		cell->length += encode_character(mark, cell->bytes + cell->length);
}

/* The kana and its voicing mark get a cell each, so that they scroll out of view separately. */
static bool add_voiced_kana(struct splitter *splitter, uint32_t ch)
{
	uint32_t mark, composed = textlcd_compose_voiced_kana(splitter->base, ch);
	uint32_t base = textlcd_split_voiced_kana(composed ? composed : ch, &mark);

	if (!base)
		return false;

	if (!composed)
		add_character(splitter, base);
	add_character(splitter, mark);

	return true;
}

/*
 * Only a flag continues without a joiner. It must keep its second letter, or the driver
 * would pair its first letter with the first letter of the next flag.
 */
static void add_emoji_part(struct splitter *splitter, uint32_t ch)
{
	if (!splitter->joined)
		add_mark(splitter, ch);
	splitter->joined = ch;
}

/*
 * Add up to two cells. With the ROM set to raw, @ch is a byte. Control characters other than
 * glyph numbers are replaced, so the cells cannot move the cursor or begin an escape.
 */
void split_character(struct splitter *splitter, uint32_t ch)
{
	enum rom rom = splitter->charset.rom;

	if (ch < splitter->charset.slots)
		add_byte(splitter, ch);
	else if (ch < 0x80)
		add_character(splitter, isspace(ch) ? ' ' : iscntrl(ch) ? '?' : ch);
	else if (rom == ROM_RAW)
		add_byte(splitter, ch);
	else if (ch < FIRST_LATIN_1)
		add_byte(splitter, '?');
	else if (rom_has_kana(rom) && add_voiced_kana(splitter, ch))
		return;
	else if (textlcd_is_zero_width(ch))
		add_mark(splitter, ch);
	else if (textlcd_continues_emoji(splitter->base, splitter->joined, ch))
		add_emoji_part(splitter, ch);
	else
		add_character(splitter, ch);
}

/* Returns the number of cells, which is at most @count. */
size_t split_into_cells(const char *bytes, size_t count, struct charset charset,
			struct cell *cells)
{
	struct splitter splitter = { .charset = charset, .cells = cells };

	for (size_t i = 0, length = 1; i < count; i += length) {
		uint32_t ch = (uint8_t)bytes[i];

		if (charset.rom != ROM_RAW)
			length = decode_character(bytes + i, count - i, &ch);
		if (ch != '\r' || i + 1 == count || bytes[i + 1] != '\n')
			split_character(&splitter, ch);
	}

	return splitter.count;
}

/* Returns the end of the output, which is not NUL-terminated. */
char *join_cells(char *out, const struct cell *cells, size_t count)
{
	for (; count; count--, cells++)
		out = cells->length ? mempcpy(out, cells->bytes, cells->length) : stpcpy(out, " ");

	return out;
}

/* The cell's character without its accents, or 0 if the cell is empty. */
uint32_t cell_character(const struct cell *cell)
{
	uint32_t ch = 0;

	if (cell->length)
		decode_character(cell->bytes, cell->length, &ch);

	return ch;
}
