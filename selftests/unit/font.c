// SPDX-License-Identifier: GPL-2.0
/* The character data: ROM maps, drawn glyphs and Unicode properties. */

#include <errno.h>
#include <stdbool.h>
#include <string.h>

#include "kselftest_harness.h"

#include "font/glyphs.h"
#include "font/rom.h"
#include "font/unicode.h"

#define A00		(&textlcd_rom_a00)
#define A02		(&textlcd_rom_a02)
#define RAW		(&textlcd_rom_raw)
#define LAST_CHAR	0x10ffff
#define COUNT(array)	(sizeof(array) / sizeof(*(array)))

struct range {
	u32 first;
	u32 last;
};

/* What a writer sees when no glyph slot is free. */
static int fallback(const struct textlcd_rom *rom, u32 ch)
{
	for (; ch; ch = textlcd_base_letter(ch))
		if (textlcd_rom_code(rom, ch) >= 0)
			return textlcd_rom_code(rom, ch);

	return '?';
}

/* The first character of @text whose code is not the one in @codes, or 0. */
static u32 first_wrong(const struct textlcd_rom *rom, const u16 *text, const char *codes)
{
	for (; *text; text++, codes++)
		if (textlcd_rom_code(rom, *text) != (u8)*codes)
			return *text;

	return 0;
}

static bool drawn_alike(u32 a, u32 b)
{
	u8 x[TEXTLCD_DRAWN_ROWS], y[TEXTLCD_DRAWN_ROWS];

	return textlcd_draw(a, x) && textlcd_draw(b, y) && !memcmp(x, y, TEXTLCD_DRAWN_ROWS);
}

TEST(promised_characters_show_on_both_roms)
{
	static const struct range promised[] = {
		{ 0x0020, 0x007e },				/* ASCII */
		{ 0x00a0, 0x00ac }, { 0x00ae, 0x017f },		/* Latin */
		{ 0x0218, 0x021b },				/* Romanian */
		{ 0x0384, 0x038a }, { 0x038c, 0x038c },		/* Greek */
		{ 0x038e, 0x03a1 }, { 0x03a3, 0x03ce },
		{ 0x0400, 0x045f }, { 0x0490, 0x0491 },		/* Cyrillic */
		{ 0x2022, 0x2022 }, { 0x2026, 0x2026 },		/* bullet, ellipsis */
		{ 0x20ac, 0x20ac },				/* euro */
		{ 0x2190, 0x2199 },				/* arrows */
		{ 0x2580, 0x259f },				/* blocks */
	};

	for (size_t i = 0; i < COUNT(promised); i++) {
		for (u32 ch = promised[i].first; ch <= promised[i].last; ch++) {
			EXPECT_TRUE(textlcd_draw(ch, NULL) || (textlcd_rom_code(A00, ch) >= 0 &&
							       textlcd_rom_code(A02, ch) >= 0))
				TH_LOG("U+%04X", ch);
		}
	}
}

TEST(known_codes)
{
	EXPECT_EQ(0U, first_wrong(A00, L"21°C äöü█", "21\xdf\x43 \xe1\xef\xf5\xff"));
	EXPECT_EQ(0U, first_wrong(A00, L"¥→←アンヲー", "\x5c\x7e\x7f\xb1\xdd\xa6\xb0"));
	EXPECT_EQ(0U, first_wrong(A00, L"ｱﾝｦｰ", "\xb1\xdd\xa6\xb0"));
	EXPECT_EQ(0U, first_wrong(A00, L"゛゜ﾞﾟ", "\xde\xdf\xde\xdf"));
	EXPECT_EQ(0U, first_wrong(A02, L"\\~Даé↑", "\\~\x81\x61\xe9\x18"));
}

TEST(equivalents)
{
	static const u16 micro_and_ohm[] = { 0x00b5, 0x03bc, 0x03a9, 0x2126, 0 };
	static const u16 spaces[] = { 0x00a0, 0x2009, 0x202f, 0x3000, 0 };

	EXPECT_EQ(0U, first_wrong(A00, micro_and_ohm, "\xe4\xe4\xf4\xf4"));
	EXPECT_EQ(0U, first_wrong(A02, micro_and_ohm, "\xb5\xb5\x9a\x9a"));
	EXPECT_EQ(0U, first_wrong(A02, L"ГΓПΠЁё", "\x92\x92\x87\x87\xcb\xeb"));

	for (int i = 0; i < 2; i++) {
		const struct textlcd_rom *rom = textlcd_roms[i];

		EXPECT_EQ(0U, first_wrong(rom, spaces, "    "));
		EXPECT_EQ(0U, first_wrong(rom, L"‘’“”„–—−", "''\"\"\"---"));
		EXPECT_EQ(0U, first_wrong(rom, L"！Ａｚ", "!Az"));
		EXPECT_EQ(0U, first_wrong(rom, L"АВСЕНКМОРТХ", "ABCEHKMOPTX"));
		EXPECT_EQ(0U, first_wrong(rom, L"аеорсух", "aeopcyx"));
		EXPECT_EQ(0U, first_wrong(rom, L"ΑΒΕΖΗΙΚΜ", "ABEZHIKM"));
		EXPECT_EQ(0U, first_wrong(rom, L"ΝΟΡΤΥΧο", "NOPTYXo"));
	}
}

TEST(what_a00_lacks)
{
	for (const u16 *ch = L"\\~＼～˜Дあガ€"; *ch; ch++) {
		EXPECT_EQ(-ENOENT, textlcd_rom_code(A00, *ch))
			TH_LOG("U+%04X", *ch);
	}
}

TEST(raw_translates_nothing)
{
	for (int ch = 0; ch <= 0xffff; ch++)
		ASSERT_EQ(ch >= 0x20 && ch <= 0xff ? ch : -ENOENT, textlcd_rom_code(RAW, ch));

	for (u32 code = 0; code <= 0xff; code++)
		ASSERT_EQ(code >= ' ' && code <= '~' ? code : 0, textlcd_rom_char(RAW, code));
}

TEST(codes_and_characters_round_trip)
{
	for (int i = 0; i < 3; i++) {
		const struct textlcd_rom *rom = textlcd_roms[i];

		for (int code = 0; code <= 0xff; code++) {
			u32 ch = textlcd_rom_char(rom, code);

			if (ch)
				EXPECT_EQ(code, textlcd_rom_code(rom, ch));
		}
	}

	EXPECT_EQ(L'°', textlcd_rom_char(A00, 0xdf));
	EXPECT_EQ(L'ア', textlcd_rom_char(A00, 0xb1));
	EXPECT_EQ(L'¥', textlcd_rom_char(A00, 0x5c));
}

/*
 * A binary search misses entries that are out of order, so finding every one
 * shows that the tables are sorted. A new entry changes a total here.
 */
TEST(every_table_entry_is_found)
{
	int found[2] = {}, glyphs = 0;

	for (u32 ch = 0; ch <= LAST_CHAR; ch++) {
		glyphs += textlcd_draw(ch, NULL);

		for (int i = 0; i < 2; i++) {
			const struct textlcd_rom *rom = textlcd_roms[i];
			int code = textlcd_rom_code(rom, ch);

			if (code == -ENOENT)
				continue;

			ASSERT_TRUE(code >= 0x10 && code <= 0xff);
			ASSERT_NE(0U, textlcd_rom_char(rom, code));
			found[i]++;
		}
	}

	EXPECT_EQ(413, glyphs);
	EXPECT_EQ(431, found[0]);
	EXPECT_EQ(437, found[1]);
}

TEST(glyphs_fit_and_are_not_blank)
{
	for (u32 ch = 0; ch <= 0xffff; ch++) {
		u8 rows[TEXTLCD_DRAWN_ROWS], dots = 0;

		if (!textlcd_draw(ch, rows))
			continue;

		for (int y = 0; y < TEXTLCD_DRAWN_ROWS; y++)
			dots |= rows[y];

		EXPECT_TRUE(dots && dots <= 0x1f)
			TH_LOG("U+%04X", ch);
	}
}

TEST(letters_of_a_script_differ)
{
	static const struct range scripts[] = {
		{ 0x0020, 0x024f }, { 0x0370, 0x03ff }, { 0x0400, 0x04ff },
	};

	for (size_t i = 0; i < COUNT(scripts); i++) {
		for (u32 a = scripts[i].first; a <= scripts[i].last; a++) {
			for (u32 b = a + 1; b <= scripts[i].last; b++) {
				/* Eth and D with stroke are twins in print too. */
				bool twins = a == 0x00d0 && b == 0x0110;

				EXPECT_EQ(twins, drawn_alike(a, b))
					TH_LOG("U+%04X and U+%04X", a, b);
			}
		}
	}
}

TEST(zero_width)
{
	static const u32 none[] = {
		0x00ad, 0x0300, 0x036f, 0x0483, 0x200b, 0x200c, 0x200d, 0x200f, 0x202e, 0x2060,
		0x2069, 0x20e3, 0x3099, 0x309a, 0xfe0f, 0xfeff, 0x1f3fb, 0xe0067, 0xe0100,
	};
	static const u32 one[] = { ' ', 'a', 0x00a0, 0x0370, 0x309b, 0xff9e, 0x1f600, LAST_CHAR };

	for (size_t i = 0; i < COUNT(none); i++) {
		EXPECT_TRUE(textlcd_is_zero_width(none[i]))
			TH_LOG("U+%04X", none[i]);
	}

	for (size_t i = 0; i < COUNT(one); i++) {
		EXPECT_FALSE(textlcd_is_zero_width(one[i]))
			TH_LOG("U+%04X", one[i]);
	}
}

TEST(known_compositions)
{
	EXPECT_EQ(L'é', textlcd_compose('e', 0x0301));
	EXPECT_EQ(L'ș', textlcd_compose('s', 0x0326));
	EXPECT_EQ(L'й', textlcd_compose(L'и', 0x0306));
	EXPECT_EQ(L'ệ', textlcd_compose(textlcd_compose('e', 0x0323), 0x0302));
	EXPECT_EQ(L'ΐ', textlcd_compose(textlcd_compose(L'ι', 0x0308), 0x0301));
	EXPECT_EQ(L'ガ', textlcd_compose(L'カ', UNICODE_VOICED_MARK));
	EXPECT_EQ(L'パ', textlcd_compose(L'ハ', UNICODE_SEMI_VOICED_MARK));

	EXPECT_EQ(0U, textlcd_compose('q', 0x0301));
	EXPECT_EQ(0U, textlcd_compose(0, 0x0301));
	EXPECT_EQ(0U, textlcd_compose(0x10000 + 'e', 0x0301));
}

TEST(compositions_round_trip)
{
	int pairs = 0;

	for (u32 ch = 0; ch <= 0xffff; ch++) {
		u32 mark, base = textlcd_decompose(ch, &mark);

		if (!base)
			continue;

		EXPECT_TRUE(textlcd_is_zero_width(mark));
		EXPECT_EQ(ch, textlcd_compose(base, mark));
		pairs++;
	}

	/* As many as the Unicode Character Database has in the blocks covered. */
	EXPECT_EQ(603, pairs);
}

TEST(base_letters)
{
	const char *plain = "LodsaieAE?????";

	for (const u16 *ch = L"ŁøđßæıệǺЁ\\~€Дλ"; *ch; ch++, plain++) {
		EXPECT_EQ(*plain, fallback(A00, *ch))
			TH_LOG("U+%04X", *ch);
	}

	/* A step at a time, to keep what the ROM can show of the accents. */
	EXPECT_EQ(0xf5, fallback(A00, L'ǘ'));
	EXPECT_EQ(0x82, fallback(A02, L'ж'));
	EXPECT_EQ('?', fallback(A00, L'ж'));
	EXPECT_EQ(0xff, fallback(A00, L'▇'));
	EXPECT_EQ('#', fallback(A02, L'▇'));

	for (u32 ch = 0x00c0; ch <= 0x017f; ch++) {
		EXPECT_NE('?', fallback(A00, ch))
			TH_LOG("U+%04X", ch);
	}
}

TEST(base_letters_end)
{
	/* The tables hold 16 bits a character; one plane more shows that none is cut short. */
	for (u32 first = 0; first <= 0x1ffff; first++) {
		u32 ch = first;

		for (int steps = 0; ch && steps < 4; steps++)
			ch = textlcd_base_letter(ch);

		ASSERT_EQ(0U, ch)
			TH_LOG("U+%04X", first);

		if (first < 0x80 || first > 0xffff)
			ASSERT_EQ(0U, textlcd_base_letter(first));
	}
}

TEST_HARNESS_MAIN
