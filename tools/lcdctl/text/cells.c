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
#define FIRST_PRINTABLE_LATIN_1	0xa0

static void add_byte_cell(struct splitter *splitter, char byte)
{
	splitter->cells[splitter->count++] = (struct cell){ { byte }, 1 };
	splitter->base_character = 0;
	splitter->last_continuation = 0;
}

static void add_character_cell(struct splitter *splitter, uint32_t ch)
{
	struct cell *cell = &splitter->cells[splitter->count];

	add_byte_cell(splitter, 0);
	cell->length = encode_character(ch, cell->bytes);
	splitter->base_character = ch;
}

/*
 * Add @mark to the last cell, unless the cell is full. A full cell already holds more marks than
 * the driver can combine, so dropping further ones changes nothing on the display.
 */
static void append_combining_mark(struct splitter *splitter, uint32_t mark)
{
	struct cell *cell;

	splitter->last_continuation = mark;
	/*
	 * Drop a joiner. add_emoji_part() drops the emoji that follows it, so a joiner that stayed
	 * would join this cell to the next one.
	 */
	if (!splitter->count || mark == ZERO_WIDTH_JOINER)
		return;

	cell = &splitter->cells[splitter->count - 1];
	if (cell->length <= sizeof(cell->bytes) - TEXTLCD_UTF8_MAX)
		cell->length += encode_character(mark, cell->bytes + cell->length);
}

/*
 * If @ch is a voiced kana such as ガ, or a voicing mark that follows its kana, add it and return
 * true. The ROM shows the kana and the mark as two characters. They get a cell each here too, so
 * that a marquee scrolls them out of view one at a time.
 */
static bool add_voiced_kana(struct splitter *splitter, uint32_t ch)
{
	uint32_t mark, composed = textlcd_combine_voiced_kana(splitter->base_character, ch);
	uint32_t base = textlcd_split_voiced_kana(composed ? composed : ch, &mark);

	if (!base)
		return false;

	if (!composed)
		add_character_cell(splitter, base);
	add_character_cell(splitter, mark);

	return true;
}

/*
 * Handle a character that continues the emoji in the last cell. If it follows a joiner, drop it.
 * Otherwise it is the second letter of a flag, and must be kept: without it, the driver would pair
 * the flag's first letter with the first letter of the next flag.
 */
static void add_emoji_part(struct splitter *splitter, uint32_t ch)
{
	if (!splitter->last_continuation)
		append_combining_mark(splitter, ch);
	splitter->last_continuation = ch;
}

/*
 * Add the cells for @ch: none, one or two. With the ROM set to raw, @ch is a byte. A control
 * character that is not a glyph number becomes a blank or '?', so that the cells cannot move the
 * cursor or begin an escape.
 */
void split_character(struct splitter *splitter, uint32_t ch)
{
	enum rom rom = splitter->charset.rom;

	if (ch < splitter->charset.glyph_slots)
		add_byte_cell(splitter, ch);
	else if (ch < 0x80)
		add_character_cell(splitter, isspace(ch) ? ' ' : iscntrl(ch) ? '?' : ch);
	else if (rom == ROM_RAW)
		add_byte_cell(splitter, ch);
	else if (ch < FIRST_PRINTABLE_LATIN_1)
		add_byte_cell(splitter, '?');
	else if (rom_has_kana(rom) && add_voiced_kana(splitter, ch))
		return;
	else if (textlcd_is_zero_width(ch))
		append_combining_mark(splitter, ch);
	else if (textlcd_continues_emoji(splitter->base_character, splitter->last_continuation, ch))
		add_emoji_part(splitter, ch);
	else
		add_character_cell(splitter, ch);
}

/* Split @count bytes into @cells. Returns the number of cells, which is at most @count. */
size_t split_into_cells(const char *bytes, size_t count, struct charset charset,
			struct cell *cells)
{
	struct splitter splitter = { .charset = charset, .cells = cells };

	for (size_t i = 0, length = 1; i < count; i += length) {
		uint32_t ch = (uint8_t)bytes[i];

		if (charset.rom != ROM_RAW)
			length = decode_character(bytes + i, count - i, &ch);
		/* Skip the CR of a CR LF pair. */
		if (ch != '\r' || i + 1 == count || bytes[i + 1] != '\n')
			split_character(&splitter, ch);
	}

	return splitter.count;
}

/* Copy the text of @cells to @out, without a final NUL. Returns the end of the output. */
char *join_cells(char *out, const struct cell *cells, size_t count)
{
	for (; count; count--, cells++)
		out = cells->length ? mempcpy(out, cells->bytes, cells->length) : stpcpy(out, " ");

	return out;
}

/* Returns the cell's character without its accents, or 0 if the cell is empty. */
uint32_t cell_character(const struct cell *cell)
{
	uint32_t ch = 0;

	if (cell->length)
		decode_character(cell->bytes, cell->length, &ch);

	return ch;
}
