// SPDX-License-Identifier: GPL-2.0
/*
 * Exhaustive checks on the host: UTF-8, and for every display size the mapping between positions
 * (row and column) and cells (indexes into display RAM).
 */

#include "kselftest_harness.h"

#include "hd44780/layout.h"
#include "text/utf8.h"

static unsigned int decode_all(const u8 *bytes, unsigned int length, u32 *chars)
{
	struct textlcd_utf8_decoder decoder = {};
	unsigned int count = 0;

	while (length--)
		count += textlcd_utf8_decode(&decoder, *bytes++, chars + count);

	return count + textlcd_utf8_flush(&decoder, chars + count);
}

TEST(utf8_round_trips_everything_but_surrogates)
{
	u8 bytes[TEXTLCD_UTF8_MAX];
	u32 chars[2 * TEXTLCD_UTF8_MAX];

	/* Each byte of a surrogate, or of a value beyond Unicode, must be decoded on its own. */
	for (u32 ch = 0; ch <= 0x110000; ch++) {
		unsigned int length = textlcd_utf8_encode(ch, bytes);
		bool is_valid = ch < 0xd800 || (ch > 0xdfff && ch < 0x110000);

		ASSERT_EQ(is_valid ? 1 : length, decode_all(bytes, length, chars));
		ASSERT_EQ(is_valid ? ch : bytes[0], chars[0]);
	}

	ASSERT_EQ(4, textlcd_utf8_encode(0x1f600, bytes));
	EXPECT_EQ(0, memcmp(bytes, "😀", 4));
}

TEST(overlong_utf8_is_decoded_bytewise_as_windows_1252)
{
	u32 chars[2 * TEXTLCD_UTF8_MAX];

	EXPECT_EQ(2, decode_all((const u8 *)"\xc1\xbf", 2, chars));
	EXPECT_EQ(4, decode_all((const u8 *)"\xf0\x8f\xbf\xbf", 4, chars));
	ASSERT_EQ(3, decode_all((const u8 *)"\xe0\x9f\x80", 3, chars));
	EXPECT_EQ(L'à', chars[0]);
	EXPECT_EQ(L'Ÿ', chars[1]);
	EXPECT_EQ(L'€', chars[2]);
}

/* Check that cells and positions map to each other, and that each visible position has a cell. */
static bool cells_and_positions_agree(const struct hd44780_layout *layout)
{
	unsigned int row, column, visible_count = 0;

	for (unsigned int cell = 0; cell < hd44780_cell_count(layout); cell++) {
		hd44780_locate_cell(layout, cell, &row, &column);
		if (row >= layout->rows || column >= hd44780_row_capacity(layout) ||
		    hd44780_cell(layout, row, column) != cell)
			return false;
		visible_count += column < layout->columns;
	}

	return visible_count == layout->rows * layout->columns;
}

TEST(positions_and_cells_agree_in_every_layout)
{
	for (unsigned int columns = 1; columns <= HD44780_MAX_COLUMNS; columns++) {
		/* Each is { rows, columns, buffer_width, controllers }. */
		const struct hd44780_layout layouts[] = {
			{ 1, columns, 40, 1 }, { 2, columns, 40, 1 }, { 4, columns, 40, 2 },
			{ 1, columns + columns % 2, 40, 1, .split = true },
		};

		for (unsigned int i = 0; i < ARRAY_SIZE(layouts); i++)
			EXPECT_TRUE(cells_and_positions_agree(&layouts[i]));

		for (unsigned int width = columns; width + columns <= 40; width++) {
			const struct hd44780_layout three_rows = { 3, columns, width, 1 };
			const struct hd44780_layout four_rows = { 4, columns, width, 1 };

			EXPECT_TRUE(cells_and_positions_agree(&three_rows));
			EXPECT_TRUE(cells_and_positions_agree(&four_rows));
		}
	}
}

TEST_HARNESS_MAIN
