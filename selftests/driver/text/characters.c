// SPDX-License-Identifier: GPL-2.0
/* Encodings, characters from the controller's ROM, and glyphs that the driver draws. */

#include "rig/test.h"

/* None of these is in ROM A00, so together they fill the glyph slots. */
#define EIGHT_LETTERS	"ĄĆĘŁŃŚŹŻ"

static int write_bytewise(int fd, const char *text)
{
	int ret = 0;

	while (*text && !ret)
		ret = write_bytes(fd, text++, 1);

	return ret;
}

TEST_F(rig, a_utf8_character_may_be_split_across_writes)
{
	struct display *lcd = attach("gpio4.16x2");

	ASSERT_OK(write_bytewise(lcd->fd, "21°C äöü"));
	EXPECT_SHOWN(lcd, "21<DF>C <E1><EF><F5>|");
}

/* "shown" is what the panel must show: <DF> is a ROM code, and @ a glyph that the driver drew. */
static const struct {
	const char *rom, *text, *shown;
} texts[] = {
	{ "a00", "21°C Łódź €5", "21<DF>C @@d@ @5|" },
	{ "a00", "\u00b5\u03bc\u03a9\u2126", "<E4><E4><F4><F4>|" },
	{ "a00", "“a” ‘b’ c–d—e−\u00a0f", "\"a\" 'b' c-d-e- f|" },
	{ "a00", "アｱ ガカ\u3099 パ", "<B1><B1> <B6><DE><B6><DE> <CA><DF>|" },
	{ "a02", "ガカ\u3099", "??|" },
	{ "a00", "Да", "@a|" },
	{ "a02", "Да", "<81>a|" },
	{ "a00", "█\uf0ff\uf041", "<FF><FF>A|" },
	{ "a00", "¥\\~→", "\\@@~|" },
	{ "a02", "é\\~", "<E9>\\~|" },
	{ "a00", "a\u200b\u200d\ufe0f\u00adb\xc2\x85", "ab|" },
	{ "a00", "u\u0308 x\u0301 \u0301", "<F5> x|" },
	{ "a00", "😀漢ệ", "??@|" },
	{ "a00", "ありがとう か\u3099ぱ", "<B1><D8><B6><DE><C4><B3> <B6><DE><CA><DF>|" },
	{ "st7032", "ありがとう", "<B1><D8><B6><DE><C4><B3>|" },
	{ "a02", "ありがとう", "?????|" },
	{ "a00", "⏵ ⏸ ⏭ ⏮ ♪ ✅ ⚠ ★", "@ @ @ @ @ @ @ @|" },
	{ "a00", "☀\ufe0f 🌡\ufe0f+21℃\n☁ ⛅ 🌧 ❄ 💧", "@ @+21@|@ @ @ @ @" },
	{ "a00", "№ ₽ ₴ ₺ ₹", "@ @ @ @ @|" },
	{ "a00", "Hà Nội, Đường", "H@ N@i, @@@ng|" },
	{ "a00", "╭─╮╰╯╔╗╸┃❯", "+-+++++-|>|" },
	{ "a00", "⠋⠹\u2800⣿\n\u0662\u0661\u06f4", ":* #|214" },
	/* An emoji sequence takes one cell. A zero-width joiner has no effect elsewhere. */
	{ "a00", "👨\u200d👩\u200d👧a👍🏽b🇺🇦🇧🇧c1\ufe0f\u20e3", "?a?b@@c1|" },
	{ "a00", "❤\ufe0f\u200d🔥 a\u200d★ ★\u200dä 🇺 🇦", "@ a@ @<E1> @ @|" },
	/* Each ROM's own codes, as its datasheet has them. */
	{ "a00", "、万θ", "<A4><FB><F2>|" },
	{ "a02", "°ΘΦФ", "<B0><99><D8><D8>|" },
	{ "0b", "é ä ö λП\\~█", "<82> <84> <94> <E9><D9>\\~@|" },
	{ "cyrillic", "Привет Γ█\n{|}\\~¢", "<A8>p<B8><B3>e<BF> <A1><FF>|@@@@<E9>\\" },
	{ "ascii", "Az09?#$[_ä°→", "Az09?#@@@@@@|" },
	{ "st7032", "é°Ω¥≤\\~█", "<82><DF><1E>\\<F9>@@@|" },
	{ "us2066-a", "@$_[\\]^Äà█ř`", "<A0><A2><C4><FA><FB><FC><1D>[<7F><1F><F7>@|" },
	{ "us2066-b", "ЯЖéŠ£\\~я█", "<9F><86><E9><B3><14>\\~@@|" },
	{ "us2066-c", "é≤≥ｱ", "<82><FA><F9><B1>|" },
	{ "ws0010-european", "éÜñß°\\█", "<96><83><A7><C3><D2><DA><FF>|" },
	/* Invalid UTF-8 (stray, overlong, surrogate, truncated) is read as Windows-1252. */
	{ "a02", "\xe9t\xe9 \x93x\x94", "<E9>t<E9> \"x\"|" },
	{ "a02", "\xc0\xa1\xed\xa3\xa3", "<C0><A1><ED><A3><A3>|" },
	{ "a02", "caf\xe9", "caf<E9>|" },
	{ "a02", "\xff", "<FF>|" },
	{ "a00", "\e%@\xdf\x7f\x1f\\\n\e%G°", "<DF><7F><1F>\\|<DF>" },
	{ "raw", "\xff\xfe°\\", "<FF><FE><C2><B0>\\|" },
};

TEST_F(rig, each_character_is_shown_as_a_rom_code_a_drawn_glyph_or_a_fallback)
{
	struct display *lcd = attach("gpio4.16x2");

	for (int i = 0; i < ARRAY_SIZE(texts); i++) {
		ASSERT_OK(set_attr(lcd, "rom", texts[i].rom));
		ASSERT_OK(replace_text(lcd, texts[i].text));
		EXPECT_STREQ(texts[i].shown, shown_with_glyphs_as_at_sign(lcd)) TH_LOG("in case %d",
										       i);
	}
}

/* Show only @text, so that it can use every glyph slot, and return the first cell's picture. */
static uint64_t first_cell_of(struct display *lcd, const char *text)
{
	replace_text(lcd, text);

	return picture(lcd)->cell[0][0];
}

TEST_F(rig, text_that_needs_too_many_glyph_slots_is_shown_in_capitals)
{
	const char *text = "Санкт-Петербург     \n"
			   "Облачно, дождь +7°C \n"
			   "Ветер западный 5 м/с";
	struct display *lcd = attach("gpio4.20x4");
	uint64_t letter_de = first_cell_of(lcd, "Д"), letter_pe = first_cell_of(lcd, "П");

	ASSERT_OK(replace_text(lcd, text));
	EXPECT_STREQ("CAHKT-@ETEP@YP@|O@@A4HO, @O@@b +7<DF>C|BETEP 3A@A@H@@ 5 M/C|",
		     shown_with_glyphs_as_at_sign(lcd));
	EXPECT_EQ(letter_pe, picture(lcd)->cell[0][6]);
	EXPECT_EQ(letter_de, picture(lcd)->cell[1][9]);
	EXPECT_OK(strncmp(text, read_file(lcd->path), strlen(text)));

	ASSERT_OK(replace_text(lcd, "Ρυθμίσεις\nΦωτεινότητα"));
	EXPECT_STREQ("PY@MI<F6>EI<F6>|@<F4>TEINOTHTA||", shown_with_glyphs_as_at_sign(lcd));

	/* Text that needs few enough slots is shown in lower case again. */
	ASSERT_OK(replace_text(lcd, "Ветер"));
	EXPECT_STREQ("Be@ep|||", shown_with_glyphs_as_at_sign(lcd));
}

TEST_F(rig, changing_a_number_rewrites_no_glyph)
{
	static const char * const readings[] = { "9", "10", "-7", "100", "8" };
	struct display *lcd = attach("gpio4.20x4");
	uint8_t first_cgram[sizeof(panel_state(lcd)->controller[0].cgram)];
	char text[256];

	for (int i = 0; i < ARRAY_SIZE(readings); i++) {
		sprintf(text, "%s ŁŹĄĆĘ\n%s ŃŚŻÓČ\nŘŠ", readings[i], readings[i / 2]);
		ASSERT_OK(replace_text(lcd, text));
		if (!i)
			memcpy(first_cgram, panel_state(lcd)->controller[0].cgram,
			       sizeof(first_cgram));
		EXPECT_OK(memcmp(first_cgram, panel_state(lcd)->controller[0].cgram,
				 sizeof(first_cgram)));
	}
}

TEST_F(rig, an_emoji_sequence_split_across_writes_takes_one_cell)
{
	struct display *lcd = attach("gpio4.8x2");

	ASSERT_OK(write_bytewise(lcd->fd, "1234567🇵🇱👩🏽\u200d🚒!"));
	EXPECT_STREQ("1234567@|?!", shown_with_glyphs_as_at_sign(lcd));
}

TEST_F(rig, variants_of_one_symbol_share_a_glyph_slot)
{
	struct display *lcd = attach("gpio4.16x2");

	ASSERT_OK(replace_text(lcd, "✓✔\ufe0f✅ ▶⏵► ★⭐🌟"));
	EXPECT_SHOWN(lcd, "<0><0><0> <1><1><1> <2><2><2>|");
}

TEST_F(rig, drawn_letters_sit_on_the_baseline_of_the_rom)
{
	/* The Cyrillic letters te and tse. ROM A02's baseline is one row lower than ROM A00's. */
	static const uint8_t te_on_a00[] = { 0, 0, 31, 4, 4, 4, 4, 0 };
	static const uint8_t te_on_a02[] = { 0, 0, 0, 31, 4, 4, 4, 4 };
	static const uint8_t tse_on_a02[] = { 0, 0, 0, 18, 18, 18, 31, 1 };
	static const uint8_t upper_half[] = { 31, 31, 31, 31, 0, 0, 0, 0 };
	struct display *lcd = attach("gpio4.16x2");

	EXPECT_EQ(glyph_cell(te_on_a00, 8), first_cell_of(lcd, "т"));
	ASSERT_OK(set_attr(lcd, "rom", "a02"));
	EXPECT_EQ(glyph_cell(te_on_a02, 8), picture(lcd)->cell[0][0]);
	EXPECT_EQ(glyph_cell(tse_on_a02, 8), first_cell_of(lcd, "ц"));
	EXPECT_EQ(glyph_cell(upper_half, 8), first_cell_of(lcd, "▀"));
}

TEST_F(rig, changing_the_rom_redraws_the_text_with_the_new_codes)
{
	struct display *lcd = attach("gpio4.16x2");

	ASSERT_OK(replace_text(lcd, "äé\\"));
	EXPECT_STREQ("<E1>@@|", shown_with_glyphs_as_at_sign(lcd));
	ASSERT_OK(set_attr(lcd, "rom", "a02\n"));
	EXPECT_SHOWN(lcd, "<E4><E9>\\|");
}

TEST_F(rig, drawn_glyphs_do_not_overwrite_user_defined_glyphs)
{
	static const uint8_t backslash[8] = { 0, 16, 8, 4, 2, 1 };
	struct display *lcd = attach("gpio4.16x2");

	ASSERT_OK(define_glyph(lcd->fd, 0, ARROW, 8));
	ASSERT_OK(define_glyph(lcd->fd, 1, BOX, 8));
	ASSERT_OK(replace_text(lcd, "\\~"));
	EXPECT_SHOWN(lcd, "<2><3>|");
	EXPECT_EQ(glyph_cell(backslash, 8), picture(lcd)->cell[0][0]);
	EXPECT_OK(memcmp(&panel_state(lcd)->controller[0].cgram[0], ARROW, 8));
	EXPECT_OK(memcmp(&panel_state(lcd)->controller[0].cgram[8], BOX, 8));
}

TEST_F(rig, a_ninth_drawn_letter_uses_a_fallback_until_a_slot_is_free)
{
	struct display *lcd = attach("gpio4.16x2");
	struct picture with_nine_letters;
	uint64_t ninth_glyph;

	ASSERT_OK(replace_text(lcd, "Ž"));
	ninth_glyph = picture(lcd)->cell[0][0];
	ASSERT_OK(replace_text(lcd, "\f " EIGHT_LETTERS "\rŽ"));
	EXPECT_STREQ("Z@@@@@@@@|", shown_with_glyphs_as_at_sign(lcd));
	with_nine_letters = *picture(lcd);

	/* Overwrite one of the eight letters, which frees its slot for the ninth. */
	ASSERT_OK(write_text(lcd->fd, "-"));
	EXPECT_EQ(ninth_glyph, picture(lcd)->cell[0][0]);
	EXPECT_OK(memcmp(&with_nine_letters.cell[0][2], &picture(lcd)->cell[0][2],
			 7 * sizeof(ninth_glyph)));
}

TEST_F(rig, a_user_defined_glyph_takes_its_slot_from_a_drawn_letter)
{
	struct display *lcd = attach("gpio4.16x2");
	uint64_t first_glyph;

	ASSERT_OK(replace_text(lcd, "Ą"));
	first_glyph = picture(lcd)->cell[0][0];
	ASSERT_OK(define_glyph(lcd->fd, 0, BOX, 8));
	EXPECT_SHOWN(lcd, "<1>|");
	EXPECT_EQ(first_glyph, picture(lcd)->cell[0][0]);

	ASSERT_OK(replace_text(lcd, EIGHT_LETTERS));
	EXPECT_STREQ("@@@@@@@Z|", shown_with_glyphs_as_at_sign(lcd));
	ASSERT_OK(define_glyph(lcd->fd, 1, BOX, 8));
	EXPECT_STREQ("@@@@@@ZZ|", shown_with_glyphs_as_at_sign(lcd));

	/* A released glyph keeps its slot for as long as it is in view. */
	ASSERT_OK(write_text(lcd->fd, "\1"));
	ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_RELEASE_GLYPH, &(struct textlcd_glyph){ .slot = 0 }));
	ASSERT_OK(try_ioctl(lcd->fd, TEXTLCD_RELEASE_GLYPH, &(struct textlcd_glyph){ .slot = 1 }));
	EXPECT_STREQ("@@@@@@@Z@|", shown_with_glyphs_as_at_sign(lcd));
	EXPECT_EQ(glyph_cell(BOX, 8), picture(lcd)->cell[0][8]);
	ASSERT_OK(write_text(lcd->fd, "\b "));
	EXPECT_STREQ("@@@@@@@@|", shown_with_glyphs_as_at_sign(lcd));
	EXPECT_EQ(first_glyph, picture(lcd)->cell[0][0]);
}

TEST_F(rig, encoding_and_line_endings_do_not_change_the_picture)
{
	static const char * const files[] = {
		"Café “Zoë”\n5 € – 21 °C\nnaïve\nGrüße\n",
		"\xef\xbb\xbf" "Café “Zoë”\n5 € – 21 °C\nnaïve\nGrüße\n",
		"Café “Zoë”\r\n5 € – 21 °C\r\nnaïve\r\nGrüße\r\n",
		"Café “Zoë”\n5 € – 21 °C\nnaïve\nGrüße",
		"Cafe\u0301 “Zoe\u0308”\n5 € – 21 °C\nnai\u0308ve\nGru\u0308ße\n",
		"Caf\xe9 \x93Zo\xeb\x94\r\n5 \x80 \x96 21 \xb0" "C\r\nna\xefve\r\nGr\xfc\xdf" "e",
	};
	struct display *lcd = attach("gpio4.20x4");
	struct picture first;

	for (int i = 0; i < ARRAY_SIZE(files); i++) {
		ASSERT_OK(replace_text(lcd, "\e[?25hsomething\nelse"));
		ASSERT_OK(replace_text(lcd, files[i]));
		EXPECT_STREQ("Caf@ \"Zo@\"|5 @ - 21 <DF>C|na@ve|Gr<F5>@e",
			     shown_with_glyphs_as_at_sign(lcd));
		if (!i)
			first = *picture(lcd);
		EXPECT_OK(memcmp(&first, picture(lcd), sizeof(first))) TH_LOG("in case %d", i);
	}
}

TEST_F(rig, utf16_fails_with_eilseq_and_the_log_says_why)
{
	struct display *lcd = attach("gpio4.16x2");
	int fd = open_as(lcd, O_WRONLY | O_TRUNC), log_lines;

	ASSERT_OK(replace_text(lcd, "kept"));
	watch_kernel_log();
	EXPECT_EQ(-EILSEQ, write_bytewise(fd, "\xfe\xff"));
	EXPECT_EQ(-EILSEQ, write_bytes(fd, BYTES("\0H\0i")));
	close(fd);
	for (int i = 0; i < 50; i++)
		EXPECT_EQ(-EILSEQ, replace_text(lcd, "\xff\xfeH"));
	EXPECT_SHOWN(lcd, "kept|");

	log_lines = count_log_lines("UTF-16");
	/* The message is rate-limited. */
	EXPECT_GE(log_lines, 1);
	EXPECT_LE(log_lines, 10);
}

TEST_F(rig, each_open_file_keeps_its_own_utf8_and_escape_state)
{
	struct display *lcd = attach("gpio4.16x2");
	int other_fd = open_as(lcd, O_WRONLY), raw_fd = open_as(lcd, O_WRONLY);

	ASSERT_OK(write_text(raw_fd, "\e%@"));
	ASSERT_OK(write_text(lcd->fd, "\xc2"));
	ASSERT_OK(write_text(other_fd, "a\e[2"));
	ASSERT_OK(write_text(lcd->fd, "\xb0"));
	ASSERT_OK(write_text(raw_fd, "\xc2"));
	ASSERT_OK(write_text(other_fd, ";2Hb"));
	EXPECT_SHOWN(lcd, "a<DF><C2>| b");
}

TEST_HARNESS_MAIN
