// SPDX-License-Identifier: GPL-2.0
/*
 * Cut text into cells, as the driver will. wcwidth() cannot tell: it needs a locale,
 * and gives two cells to what takes one here.
 */

#include <ctype.h>
#include <string.h>

#include "text/cells.h"
#include "text/text.h"

/* The driver's own rules, so that the two cannot disagree. */
typedef uint8_t u8;
typedef uint16_t u16;
typedef uint32_t u32;
#include "../../../drivers/textlcd/font/width.c"

#define WINDOWS_1252_GAPS	"\x81\x8d\x8f\x90\x9d"

struct splitter {
	struct cell *cells;
	size_t count;
	/* The character that began the last cell. */
	uint32_t base;
	/* The last one that has joined it, or 0. */
	uint32_t joined;
};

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
	cell->length = utf8_encode(ch, cell->bytes);
	splitter->base = ch;
}

/* A mark that finds no room is beyond any that the driver composes. */
static void add_mark(struct splitter *splitter, uint32_t mark)
{
	struct cell *cell;

	splitter->joined = mark;
	/* The driver shows an emoji's first part; a stray joiner would swallow the next emoji. */
	if (!splitter->count || mark == ZERO_WIDTH_JOINER)
		return;

	cell = &splitter->cells[splitter->count - 1];
	if (cell->length <= sizeof(cell->bytes) - UTF8_MAX)
		cell->length += utf8_encode(mark, cell->bytes + cell->length);
}

/* As two cells of their own, base and mark can pass the edge of the row one at a time. */
static bool add_voiced_kana(struct splitter *splitter, uint32_t ch)
{
	uint32_t mark, joined = textlcd_compose_voiced_kana(splitter->base, ch);
	uint32_t base = textlcd_split_voiced_kana(joined ? joined : ch, &mark);

	if (!base)
		return false;

	if (!joined)
		add_character(splitter, base);
	add_character(splitter, mark);

	return true;
}

/* A flag needs its second letter, or the driver would take the next flag's first for it. */
static void add_emoji_part(struct splitter *splitter, uint32_t ch)
{
	if (is_flag_letter(ch))
		add_mark(splitter, ch);
	splitter->joined = ch;
}

/*
 * Returns how many cells the text takes, which is at most @count. No cell holds a
 * control but a glyph's, so the text cannot move the cursor or begin an escape.
 */
size_t split_into_cells(const char *bytes, size_t count, struct charset charset,
			struct cell *cells)
{
	struct splitter splitter = { .cells = cells };
	enum rom rom = charset.rom;

	for (size_t i = 0, length; i < count; i += length ? length : 1) {
		uint32_t ch = 0;

		/* Like the driver, take what is not UTF-8 for Windows-1252. */
		length = rom == ROM_RAW ? 0 : utf8_decode(bytes + i, count - i, &ch);
		if (!length)
			ch = (uint8_t)bytes[i];

		if (ch == '\r' && i + 1 < count && bytes[i + 1] == '\n')
			continue;
		if (ch < charset.slots)
			add_byte(&splitter, ch);
		else if (ch < 0x80)
			add_character(&splitter, isspace(ch) ? ' ' : iscntrl(ch) ? '?' : ch);
		else if (rom == ROM_RAW)
			add_byte(&splitter, ch);
		else if (ch < 0xa0)
			add_byte(&splitter, length || strchr(WINDOWS_1252_GAPS, ch) ? '?' : ch);
		else if (rom_has_kana(rom) && add_voiced_kana(&splitter, ch))
			continue;
		else if (textlcd_is_zero_width(ch))
			add_mark(&splitter, ch);
		else if (textlcd_continues_emoji(splitter.base, splitter.joined, ch))
			add_emoji_part(&splitter, ch);
		else
			add_character(&splitter, ch);
	}

	return splitter.count;
}

/* Returns the end of the bytes, which are not terminated. */
char *join_cells(char *out, const struct cell *cells, size_t count)
{
	for (; count; count--, cells++)
		out = cells->length ? mempcpy(out, cells->bytes, cells->length) : stpcpy(out, " ");

	return out;
}

/* The first, or 0 if the cell holds a raw code. */
uint32_t cell_character(const struct cell *cell)
{
	uint32_t ch;

	return utf8_decode(cell->bytes, cell->length, &ch) ? ch : 0;
}
