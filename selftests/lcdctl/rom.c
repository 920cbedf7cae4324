// SPDX-License-Identifier: GPL-2.0
/* lcdctl with each character ROM: "lcdctl check rom", "lcdctl check dots", and counting cells. */

#include "lcdctl.h"

/*
 * For each ROM: what read() returns while the pattern of "lcdctl check rom" is shown, and the
 * line that lcdctl prints for that ROM. A code that the driver has no character for reads as
 * U+F0xx.
 */
static const struct {
	const char *name, *read_text, *help_line;
} roms[] = {
	{ "a00", "¥→アイウ°\uf0f9", "¥→ｱｲｳ°y  a00 " },
	{ "st7032", "¥→アイウ°≤", "¥→ｱｲｳ°≤  st7032 " },
	{ "us2066-c", "¥→アイウ°≥", "¥→ｱｲｳ°≥  us2066-c " },
	{ "ws0010-european", "¥→±ĳ↑≡\uf0f9", "¥→±ĳ↑≡y  ws0010-european " },
	{ "a02", "\\~±²³ßù", "\\~±²³ßù  a02 " },
	{ "us2066-b", "\\~ŞşŠßù", "\\~ŞşŠßù  us2066-b " },
	{ "0b", "\\~¨°\uf0b3α\uf0f9", "\\~¨°`α*  0b " },
	{ "cyrillic", "¢↲Ябв\uf0df\uf0f9", "¢↲Ябв·*  cyrillic " },
	{ "us2066-a", "Öü¢Φτ→ž", "Öü¢Φτ→ž  us2066-a " },
	{ "ascii", "\uf05c\uf07e\uf0b1\uf0b2\uf0b3\uf0df\uf0f9", "use ascii" },
};

TEST_F(rig, check_rom_shows_a_pattern_that_differs_on_every_rom)
{
	struct display *lcd = attach("gpio4.8x2");
	char expected[128];

	for (int i = 0; i < ARRAY_SIZE(roms); i++) {
		ASSERT_OK(set_attr(lcd, "rom", roms[i].name));
		ASSERT_OK(lcdctl("check", "rom"));
		EXPECT_SHOWN(lcd, "\\~<B1><B2><B3><DF><F9>|");
		EXPECT_IN_OUTPUT(roms[i].help_line);
		sprintf(expected, "assumes %s.", roms[i].name);
		EXPECT_IN_OUTPUT(expected);
		sprintf(expected, "%s \n        \n", roms[i].read_text);
		EXPECT_STREQ(expected, read_file(lcd->path));
	}
}

/*
 * The '#' in the last column catches a miscount. If lcdctl counted one cell too few, it would add a
 * blank too many and the row would wrap. If it counted one too many, the '#' would stay.
 */
TEST_F(rig, cells_are_counted_as_the_driver_does_on_every_rom)
{
	const char *text = "ありがとうか\u3099ぱヸゔ"
			   "👨\u200d👩\u200d👧★🇺🇦🇧🇧🇵a"
			   "❤\ufe0f\u200d🔥☀👍🏽\u200dä★\u200d\u200b★1\ufe0f\u20e3";
	struct display *lcd = attach("gpio8.40x2");

	for (int i = 0; i < ARRAY_SIZE(roms); i++) {
		char expected[1024];

		ASSERT_OK(set_attr(lcd, "rom", roms[i].name));
		ASSERT_OK(replace_text(lcd, text));
		strcpy(expected, read_file(lcd->path));
		ASSERT_OK(write_text(lcd->fd, "\e[1;40H#"));
		ASSERT_OK(lcdctl("marquee", text));
		EXPECT_STREQ(expected, read_file(lcd->path)) TH_LOG("on %s", roms[i].name);
	}
}

TEST_F(rig, check_dots_shows_full_blocks_on_every_rom)
{
	static const uint8_t full_block[] = { 31, 31, 31, 31, 31, 31, 31, 31 };
	struct display *lcd = attach("gpio4.8x2");

	for (int i = 0; i < ARRAY_SIZE(roms); i++) {
		const char *name = roms[i].name;
		uint64_t block = glyph_cell(full_block, 8);

		if (!strcmp(name, "us2066-a"))
			block = 0x1f;
		else if (strstr("a00 cyrillic ws0010-european", name))
			block = 0xff;
		ASSERT_OK(set_attr(lcd, "rom", name));
		ASSERT_OK(lcdctl("check", "dots"));
		EXPECT_EQ(block, picture(lcd)->cell[1][7]) TH_LOG("on %s", name);
	}
}

TEST_HARNESS_MAIN
