// SPDX-License-Identifier: GPL-2.0
/*
 * Test the character data. A character is shown with a code of the controller's ROM, or else with
 * a glyph that the driver draws, or else as its fallback: a similar, simpler character.
 */

#include <stdbool.h>
#include <string.h>

#include "kselftest_harness.h"

#include "font/accents.h"
#include "font/charset.h"
#include "font/equivalents.h"
#include "font/glyphs.h"
#include "font/fallbacks.h"
#include "font/width.h"

#define A00		(&textlcd_rom_a00)
#define A02		(&textlcd_rom_a02)
#define RAW		(&textlcd_rom_raw)
#define LAST_CHAR	0x10ffff

/* Run a statement for each ROM, in the variable "rom". */
#define for_each_rom() \
	for (const struct textlcd_rom *const *r_ = textlcd_roms, *rom; (rom = *r_); r_++)

struct range {
	u32 first;
	u32 last;
};

/* Returns the code of @ch in @rom, or 0 if the ROM lacks it. */
static int find_rom_code(const struct textlcd_rom *rom, u32 ch)
{
	static struct textlcd_charset charset;

	if (charset.rom != rom)
		textlcd_charset_init(&charset, rom);

	return textlcd_charset_find_or_normalise(&charset, &ch);
}

static u32 next_fallback(u32 ch)
{
	unsigned int loss;

	return textlcd_find_fallback(textlcd_equivalent(ch), &loss);
}

/* Returns the ROM code that is shown when no glyph slot is free. */
static int fallback_code(const struct textlcd_rom *rom, u32 ch)
{
	for (; ch; ch = next_fallback(ch))
		if (find_rom_code(rom, ch))
			return find_rom_code(rom, ch);

	return '?';
}

/* Returns the first character of @text whose ROM code differs from its byte in @codes, or 0. */
static u32 first_mismatch(const struct textlcd_rom *rom, const u16 *text, const char *codes)
{
	for (; *text; text++, codes++)
		if (find_rom_code(rom, *text) != (u8)*codes)
			return *text;

	return 0;
}

TEST(each_promised_character_has_a_rom_code_or_a_glyph)
{
	static const struct range ranges[] = {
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

	for_each_rom() {
		for (size_t i = 0; i < ARRAY_SIZE(ranges) && rom != RAW; i++) {
			for (u32 ch = ranges[i].first; ch <= ranges[i].last; ch++) {
				EXPECT_TRUE(find_rom_code(rom, ch) ||
					    textlcd_has_glyph(textlcd_equivalent(ch)))
					TH_LOG("U+%04X on %s", ch, rom->name);
			}
		}
	}
}

TEST(known_characters_have_their_datasheet_codes)
{
	EXPECT_EQ(0U, first_mismatch(A00, L"21°C äöü█", "21\xdf\x43 \xe1\xef\xf5\xff"));
	EXPECT_EQ(0U, first_mismatch(A00, L"¥→←アンヲー", "\x5c\x7e\x7f\xb1\xdd\xa6\xb0"));
	EXPECT_EQ(0U, first_mismatch(A00, L"ｱﾝｦｰ", "\xb1\xdd\xa6\xb0"));
	EXPECT_EQ(0U, first_mismatch(A00, L"゛゜ﾞﾟ", "\xde\xdf\xde\xdf"));
	EXPECT_EQ(0U, first_mismatch(A02, L"\\~Даé↑", "\\~\x81\x61\xe9\x18"));
}

TEST(equivalent_characters_share_a_code)
{
	static const u16 micro_and_ohm[] = { 0x00b5, 0x03bc, 0x03a9, 0x2126, 0 };
	static const u16 spaces[] = { 0x00a0, 0x2009, 0x202f, 0x3000, 0 };

	EXPECT_EQ(0U, first_mismatch(A00, micro_and_ohm, "\xe4\xe4\xf4\xf4"));
	EXPECT_EQ(0U, first_mismatch(A02, micro_and_ohm, "\xb5\xb5\x9a\x9a"));
	EXPECT_EQ(0U, first_mismatch(A02, L"ГΓПΠЁё", "\x92\x92\x87\x87\xcb\xeb"));

	/* The first two ROMs are A00 and A02. */
	for (int i = 0; i < 2; i++) {
		const struct textlcd_rom *rom = textlcd_roms[i];

		EXPECT_EQ(0U, first_mismatch(rom, spaces, "    "));
		EXPECT_EQ(0U, first_mismatch(rom, L"‘’“”„–—−", "''\"\"\"---"));
		EXPECT_EQ(0U, first_mismatch(rom, L"！Ａｚ", "!Az"));
		EXPECT_EQ(0U, first_mismatch(rom, L"АВСЕНКМОРТХ", "ABCEHKMOPTX"));
		EXPECT_EQ(0U, first_mismatch(rom, L"аеорсух", "aeopcyx"));
		EXPECT_EQ(0U, first_mismatch(rom, L"ΑΒΕΖΗΙΚΜ", "ABEZHIKM"));
		EXPECT_EQ(0U, first_mismatch(rom, L"ΝΟΡΤΥΧο", "NOPTYXo"));
	}
}

TEST(characters_missing_from_a00_have_no_code)
{
	for (const u16 *ch = L"\\~＼～˜Дがガ€"; *ch; ch++) {
		EXPECT_EQ(0, find_rom_code(A00, *ch))
			TH_LOG("U+%04X", *ch);
	}
}

TEST(the_raw_rom_maps_each_character_to_the_same_code)
{
	for (int ch = 0; ch <= 0xff; ch++)
		ASSERT_EQ(ch >= 0x20 ? ch : 0, find_rom_code(RAW, ch));

	for (u32 code = 0; code <= 0xff; code++)
		ASSERT_EQ(code >= ' ' && code <= '~' ? code : 0, textlcd_rom_char(RAW, code));
}

TEST(the_ascii_rom_has_only_the_codes_that_all_roms_share)
{
	for (int code = 0; code <= 0xff; code++) {
		u32 shared_char = textlcd_rom_char(A00, code);

		for_each_rom()
			if (rom != &textlcd_rom_ascii && textlcd_rom_char(rom, code) != shared_char)
				shared_char = 0;
		EXPECT_EQ(shared_char, textlcd_rom_char(&textlcd_rom_ascii, code));
	}
}

TEST(codes_and_characters_round_trip)
{
	for_each_rom() {
		for (int code = 0; code <= 0xff; code++) {
			u32 ch = textlcd_rom_char(rom, code);

			EXPECT_TRUE(!ch || code >= 0x10);
			EXPECT_EQ(ch, textlcd_rom_char(rom, find_rom_code(rom, ch)));
		}
	}

	EXPECT_EQ(L'°', textlcd_rom_char(A00, 0xdf));
	EXPECT_EQ(L'ア', textlcd_rom_char(A00, 0xb1));
	EXPECT_EQ(L'¥', textlcd_rom_char(A00, 0x5c));
}

/*
 * Count the entries that can be found, to show that the tables are sorted: a binary search
 * misses entries that are out of order. When you add an entry, raise its total here.
 */
TEST(every_table_entry_is_found)
{
	int glyph_count = 0, equivalent_count = 0, fallback_count = 0;
	unsigned int loss;

	for (u32 ch = 0; ch <= 0x1ffff; ch++) {
		glyph_count += textlcd_has_glyph(ch);
		equivalent_count += textlcd_equivalent(ch) != ch;
		fallback_count += !!textlcd_find_fallback(ch, &loss);
	}

	EXPECT_EQ(550, glyph_count);
	EXPECT_EQ(609, equivalent_count);
	EXPECT_EQ(1771, fallback_count);
}

TEST(box_drawing_braille_and_arabic_digits_have_fallbacks)
{
	/* Check box drawing (U+2500 to U+257F), and the Braille patterns that spinners use. */
	for (u32 ch = 0x2500; ch <= 0x28ff; ch = ch == 0x257f ? 0x2800 : ch + 1) {
		ASSERT_NE('?', fallback_code(&textlcd_rom_a00, ch))
			TH_LOG("U+%04X", ch);
	}
	for (int digit = 0; digit < 10; digit++) {
		EXPECT_EQ('0' + digit, fallback_code(&textlcd_rom_ascii, 0x660 + digit));
		EXPECT_EQ('0' + digit, fallback_code(&textlcd_rom_ascii, 0x6f0 + digit));
	}
}

TEST(each_group_of_equivalents_has_one_representative)
{
	for (u32 ch = 0; ch <= 0x1ffff; ch++) {
		u32 representative = textlcd_equivalent(ch);

		ASSERT_EQ(representative, textlcd_equivalent(representative));
		ASSERT_TRUE(ch == representative || !textlcd_has_glyph(ch))
			TH_LOG("U+%04X", ch);
		if (ch > 0xffff && ch != representative)
			ASSERT_TRUE(representative < 0x80 || textlcd_has_glyph(representative));
	}
}

TEST(each_glyph_fits_in_five_columns_and_is_not_blank)
{
	for (u32 ch = 0; ch <= 0x1ffff; ch++) {
		u8 rows[TEXTLCD_BUILTIN_GLYPH_ROWS], dots = 0;

		if (!textlcd_has_glyph(ch))
			continue;

		textlcd_draw_glyph(ch, false, rows);
		for (int y = 0; y < TEXTLCD_BUILTIN_GLYPH_ROWS; y++)
			dots |= rows[y];

		EXPECT_TRUE(dots && dots <= 0x1f)
			TH_LOG("U+%04X", ch);
	}
}

TEST(marks_and_joiners_take_no_cell)
{
	static const u32 zero_width[] = {
		0x00ad, 0x0300, 0x036f, 0x0483, 0x200b, 0x200c, 0x200d, 0x200f, 0x202e, 0x2060,
		0x2069, 0x20e3, 0x3099, 0x309a, 0xfe0f, 0xfeff, 0x1f3fb, 0xe0067, 0xe0100,
	};
	static const u32 one_cell_wide[] = {
		' ', 'a', 0x00a0, 0x0370, 0x309b, 0xff9e, 0x1f600, LAST_CHAR,
	};

	for (size_t i = 0; i < ARRAY_SIZE(zero_width); i++) {
		EXPECT_TRUE(textlcd_is_zero_width(zero_width[i]))
			TH_LOG("U+%04X", zero_width[i]);
	}

	for (size_t i = 0; i < ARRAY_SIZE(one_cell_wide); i++) {
		EXPECT_FALSE(textlcd_is_zero_width(one_cell_wide[i]))
			TH_LOG("U+%04X", one_cell_wide[i]);
	}
}

TEST(letters_and_marks_compose)
{
	EXPECT_EQ(L'é', textlcd_combine_accent('e', 0x0301));
	EXPECT_EQ(L'ș', textlcd_combine_accent('s', 0x0326));
	EXPECT_EQ(L'й', textlcd_combine_accent(L'и', 0x0306));
	EXPECT_EQ(L'ệ', textlcd_combine_accent(textlcd_combine_accent('e', 0x0323), 0x0302));
	EXPECT_EQ(L'ΐ', textlcd_combine_accent(textlcd_combine_accent(L'ι', 0x0308), 0x0301));
	EXPECT_EQ(L'ガ', textlcd_combine_voiced_kana(L'カ', 0x3099));
	EXPECT_EQ(L'パ', textlcd_combine_voiced_kana(L'ハ', 0x309a));
	EXPECT_EQ(L'ゔ', textlcd_combine_voiced_kana(L'う', 0x3099));

	EXPECT_EQ(0U, textlcd_combine_accent('q', 0x0301));
	EXPECT_EQ(0U, textlcd_combine_accent(0, 0x0301));
	EXPECT_EQ(0U, textlcd_combine_accent(0x10000 + 'e', 0x0301));
}

TEST(splitting_and_recomposing_a_letter_gives_the_same_letter)
{
	int pair_count = 0;

	for (u32 ch = 0; ch <= 0xffff; ch++) {
		u32 mark, base = textlcd_split_voiced_kana(ch, &mark);

		/* Subtract 2 to turn the spacing form of a voicing mark into its combining form. */
		pair_count += base && textlcd_combine_voiced_kana(base, mark - 2) == ch;
		base = textlcd_without_mark(ch);
		for (mark = 0x0300; base && mark <= 0x036f; mark++) {
			if (textlcd_combine_accent(base, mark) == ch) {
				pair_count++;
				break;
			}
		}
	}

	/* Unicode has this many such letters in the blocks that we cover, except ヾ and ゞ. */
	EXPECT_EQ(628, pair_count);
}

TEST(letters_fall_back_to_their_base_letter)
{
	const char *expected = "LodsaieAE???DL";

	for (const u16 *ch = L"ŁøđßæıệǺЁ\\~€Дλ"; *ch; ch++, expected++) {
		EXPECT_EQ(*expected, fallback_code(A00, *ch))
			TH_LOG("U+%04X", *ch);
	}

	/* Accents are dropped one at a time, to keep those that the ROM can show. */
	EXPECT_EQ(0xf5, fallback_code(A00, L'ǘ'));
	EXPECT_EQ(0x82, fallback_code(A02, L'ж'));
	EXPECT_EQ('*', fallback_code(A00, L'ж'));
	EXPECT_EQ(0xff, fallback_code(A00, L'▇'));
	EXPECT_EQ('#', fallback_code(A02, L'▇'));

	for (u32 ch = 0x00c0; ch <= 0x017f; ch++) {
		EXPECT_NE('?', fallback_code(A00, ch))
			TH_LOG("U+%04X", ch);
	}
}

TEST(every_chain_of_fallbacks_ends)
{
	/* Include plane 1, to show that no character is truncated to the tables' 16 bits. */
	for (u32 first = 0; first <= 0x1ffff; first++) {
		u32 ch = first;

		for (int steps = 0; ch && steps < 6; steps++)
			ch = next_fallback(ch);

		ASSERT_EQ(0U, ch)
			TH_LOG("U+%04X", first);

		if (first > 0xffff && textlcd_equivalent(first) == first)
			ASSERT_EQ(0U, next_fallback(first));
	}
}

TEST_HARNESS_MAIN
