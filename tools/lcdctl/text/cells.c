// SPDX-License-Identifier: GPL-2.0
/*
 * Cut text into cells, as the driver will. wcwidth() cannot tell: it needs a locale,
 * and gives two cells to what takes one here.
 */

#include <ctype.h>
#include <string.h>
#include <wchar.h>

#include "text/cells.h"
#include "text/text.h"

#define VOICED_MARK		0x3099
#define SEMI_VOICED_MARK	0x309a
/* From either of those to the mark that takes a cell. */
#define SPACING_MARK(mark)	((mark) + 2)
#define WINDOWS_1252_GAPS	"\x81\x8d\x8f\x90\x9d"

/* The same characters as in the driver's text/unicode.c. */
static const struct {
	uint32_t first;
	uint32_t last;
} zero_width[] = {
	{ 0x000ad, 0x000ad }, { 0x00300, 0x0036f }, { 0x00483, 0x00489 }, { 0x00591, 0x005bd },
	{ 0x005bf, 0x005bf }, { 0x005c1, 0x005c2 }, { 0x005c4, 0x005c5 }, { 0x005c7, 0x005c7 },
	{ 0x00610, 0x0061a }, { 0x0061c, 0x0061c }, { 0x0064b, 0x0065f }, { 0x00670, 0x00670 },
	{ 0x00e31, 0x00e31 }, { 0x00e34, 0x00e3a }, { 0x00e47, 0x00e4e }, { 0x0180b, 0x0180f },
	{ 0x01ab0, 0x01aff }, { 0x01dc0, 0x01dff }, { 0x0200b, 0x0200f }, { 0x0202a, 0x0202e },
	{ 0x02060, 0x0206f }, { 0x020d0, 0x020ff }, { 0x02de0, 0x02dff }, { 0x0302a, 0x0302d },
	{ 0x03099, 0x0309a }, { 0x0fe00, 0x0fe0f }, { 0x0fe20, 0x0fe2f }, { 0x0feff, 0x0feff },
	{ 0x1f3fb, 0x1f3ff }, { 0xe0001, 0xe007f }, { 0xe0100, 0xe01ef },
};

/* ROM A00 shows each of these kana as the base above it and a mark. */
static const struct {
	uint32_t mark;
	const wchar_t *bases;
	const wchar_t *kana;
} voicings[] = {
	{ VOICED_MARK,
	  L"ウカキクケコサシスセソタチツテトハヒフヘホワヲ",
	  L"ヴガギグゲゴザジズゼゾダヂヅデドバビブベボヷヺ" },
	{ SEMI_VOICED_MARK,
	  L"ハヒフヘホ",
	  L"パピプペポ" },
};

struct splitter {
	struct cell *cells;
	size_t count;
	/* The character that began the last cell. */
	uint32_t base;
};

static bool is_zero_width(uint32_t ch)
{
	for (size_t i = 0; i < ARRAY_SIZE(zero_width) && ch >= zero_width[i].first; i++)
		if (ch <= zero_width[i].last)
			return true;

	return false;
}

static void add_byte(struct splitter *splitter, char byte)
{
	splitter->cells[splitter->count++] = (struct cell){ { byte } };
	splitter->base = 0;
}

static void add_character(struct splitter *splitter, uint32_t ch)
{
	add_byte(splitter, 0);
	utf8_encode(ch, splitter->cells[splitter->count - 1].bytes);
	splitter->base = ch;
}

/* A mark that finds no room is beyond any that the driver composes. */
static void add_mark(struct splitter *splitter, uint32_t mark)
{
	char *bytes;

	if (!splitter->count)
		return;

	bytes = splitter->cells[splitter->count - 1].bytes;
	if (strlen(bytes) + UTF8_MAX < sizeof(struct cell))
		utf8_encode(mark, bytes + strlen(bytes));
}

/* As two cells of their own, base and mark can pass the edge of the row one at a time. */
static bool add_voiced_kana(struct splitter *splitter, uint32_t ch)
{
	for (size_t i = 0; i < ARRAY_SIZE(voicings); i++) {
		const wchar_t *kana = wcschr(voicings[i].kana, ch);

		if (kana)
			add_character(splitter, voicings[i].bases[kana - voicings[i].kana]);
		else if (ch != voicings[i].mark || !splitter->base ||
			 !wcschr(voicings[i].bases, splitter->base))
			continue;

		add_character(splitter, SPACING_MARK(voicings[i].mark));
		return true;
	}

	return false;
}

/*
 * Returns how many cells the text takes, which is at most @count. No cell holds a
 * control character, so the text cannot move the cursor or begin an escape.
 */
size_t split_into_cells(const char *bytes, size_t count, enum rom rom, struct cell *cells)
{
	struct splitter splitter = { .cells = cells };

	for (size_t i = 0, length; i < count; i += length ? length : 1) {
		uint32_t ch = 0;

		/* Like the driver, take what is not UTF-8 for Windows-1252. */
		length = rom == ROM_RAW ? 0 : utf8_decode(bytes + i, count - i, &ch);
		if (!length)
			ch = (uint8_t)bytes[i];

		if (ch == '\r' && i + 1 < count && bytes[i + 1] == '\n')
			continue;
		if (ch < 0x80)
			add_character(&splitter, isspace(ch) ? ' ' : iscntrl(ch) ? '?' : ch);
		else if (rom == ROM_RAW)
			add_byte(&splitter, ch);
		else if (ch < 0xa0)
			add_byte(&splitter, length || strchr(WINDOWS_1252_GAPS, ch) ? '?' : ch);
		else if (rom == ROM_A00 && add_voiced_kana(&splitter, ch))
			continue;
		else if (is_zero_width(ch))
			add_mark(&splitter, ch);
		else
			add_character(&splitter, ch);
	}

	return splitter.count;
}
