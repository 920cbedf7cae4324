// SPDX-License-Identifier: GPL-2.0
/* "lcdctl glyph define", with drawings and with numbers pasted from programs. */

#include "lcdctl.h"

TEST_F(rig, define_accepts_a_drawing_in_any_style_or_encoding)
{
	static const uint8_t rows[8] = { 10, 17 };
	static const struct {
		const char *bytes;
		size_t count;
	} files[] = {
		{ BYTES("; café\n\n  _X_X_  ; top\nx . . . x\n") },
		{ BYTES("\xef\xbb\xbf.#.#.\r\n#...#") },
		{ BYTES("\xff\xfe.\0#\0.\0#\0.\0\r\0#\0.\0.\0.\0#\0") },
	};
	struct display *lcd = attach("gpio4.16x2");

	ASSERT_OK(replace_text(lcd, "\3"));
	for (int i = 0; i < ARRAY_SIZE(files); i++) {
		ASSERT_OK(define_glyph(lcd->fd, 3, BOX, 8));
		ASSERT_OK(run_with_input(files[i].bytes, files[i].count,
					 ARGS("glyph", "define", "3")));
		EXPECT_EQ(glyph_cell(rows, 8), picture(lcd)->cell[0][0]) TH_LOG("in file %d", i);
	}
	EXPECT_PRINTS(".#.#.\n#...#\n.....\n.....\n.....\n.....\n.....\n.....\n",
		      "glyph", "show", "3");
}

TEST_F(rig, a_bad_drawing_is_refused_with_its_line_number)
{
	static const struct {
		const char *bytes;
		size_t count;
		const char *message;
	} files[] = {
		{ BYTES(".....\r\n\r\n####\r\n"), "input:3: a row needs 5 dots, not 4" },
		{ BYTES(".....\n..o.."), "input:2: 'o' is not a dot" },
		{ BYTES("#…#"), "input:1: U+2026 is not a dot" },
		{ BYTES("#\0.\0"), "input:1: a zero byte" },
		{ BYTES("#####\n#####\n#####\n#####\n#####\n#####\n#####\n#####\n#####"),
		  "input:9: this display's glyphs have only 8 rows" },
		{ BYTES("; nothing\n"), "no drawing" },
	};
	struct display *lcd = attach("gpio4.16x2");

	reset_counts(lcd);
	for (int i = 0; i < ARRAY_SIZE(files); i++) {
		EXPECT_EQ(BAD_INPUT,
			  run_with_input(files[i].bytes, files[i].count,
					 ARGS("glyph", "define", "0")));
		EXPECT_IN_OUTPUT(files[i].message);
	}
	EXPECT_REFUSED(BAD_INPUT, "/dev/zero: longer than", "glyph", "define", "0", "/dev/zero");
	EXPECT_STREQ("", executed_bytes(lcd));
}

TEST_F(rig, define_accepts_numbers_pasted_from_c_python_rust_and_go)
{
	static const uint8_t heart[8] = { 0, 10, 31, 31, 14, 4 };
	static const char *const files[] = {
		"{0x00,0x0A,0x1F,0x1F,0x0E,0x04,0x00,0x00}",
		"0 10 31 31 14 04",
		"0\r\n10 ; 2 dots\r\n31\r\n31\r\n14\r\n4\r\n",
		"#include <LiquidCrystal.h>\n// 5x8\nbyte heart2[8] = {\n\tB00000, // 1\n\tB01010,\n"
		"\tB11111,\n\tB11111,\n\tB01110,\n\tB00100,\n};\nlcd.createChar(1, heart2);\n",
		"static const uint8_t h [1][8] PROGMEM {{0, /* 9,\n9 */ 0X0a, 31, 31, 14, 4}};",
		"\xef\xbb\xbfheart = (  # 8 rows\n\u00a0 0b00000, 0b01010, 0b11111, 0b00011111,\n"
		"  0b01110, 0b00100,\n)\nlcd.create_char(0, heart)\n",
		"lcd.custom_char(7, bytearray([0x00, 0x0a, 0x1f, 0x1f, 0x0e, 0x04]))",
		"[\"00000\", \"01010\", \"11111\", \"11111\", \"01110\", \"00100\"]",
		"HEART = ['     ',  # 1\n '.#.#.', '#####', '#####', '.###.', '..#..']",
		"const UP: [u8; 8] = [0, 10, 31, 31, 14, 4, 0, 0];",
		"let up: &[u8;6] = &[0x00u8, 0x0a_u8, 31, 31, 14, 4];",
		"[8]byte{0, 10, 31, 31, 14, 4}",
		"var up = [8]uint8{\n\t0b00000, 0b01010, 31, 31, 14, 4,\n}",
		"heart: list[int] = [0, 10, 31, 31, 14, 4]",
		"; 1, 2, 3\n.....;0\n.X.X.;1 2\n#####\nXXXXX ; {31}\n.###.\n..#..\n",
	};
	struct display *lcd = attach("i2c100.16x2");

	ASSERT_OK(replace_text(lcd, "\3"));
	for (int i = 0; i < ARRAY_SIZE(files); i++) {
		ASSERT_OK(define_glyph(lcd->fd, 3, BOX, 8));
		EXPECT_OK(run_with_input(files[i], strlen(files[i]), ARGS("glyph", "define", "3")));
		EXPECT_STREQ("", last_output);
		EXPECT_EQ(glyph_cell(heart, 8), picture(lcd)->cell[0][0]) TH_LOG("in file %d", i);
	}
}

TEST_F(rig, define_accepts_eleven_rows_with_the_5x10_font)
{
	struct display *lcd = attach("gpio4.16x1-tall");

	ASSERT_OK(replace_text(lcd, "\1"));
	ASSERT_OK(run_with_input(BYTES("[4, 14, 21, 4, 4, 4, 4, 0, 1, 2, 3]"),
				 ARGS("glyph", "define", "1")));
	EXPECT_EQ(glyph_cell(ARROW, 11), picture(lcd)->cell[0][0]);
}

TEST_F(rig, a_bad_number_is_refused_with_its_line_and_row_number)
{
	static const struct {
		const char *bytes;
		size_t count;
		const char *message;
	} files[] = {
		{ BYTES("byte a[8] = {\r\n0, 10,\r\n0x20}"), ":3: row 3, '0x20', is over 31" },
		{ BYTES("1 18446744073709551617"), ":1: row 2, '18446744073709551617', is over" },
		{ BYTES("{1,2,3,4,5,6,7,8,\n9}"), ":2: this display's glyphs have only 8 rows, "
						  "and this is row 9" },
		{ BYTES("{1, O, 3}"), "row 2, 'O', is not a number" },
		{ BYTES("[\"00100\", \"0110\"]"), "row 2, '\"0110\"', is not a number" },
		{ BYTES("{1, -1}"), "row 2, '-1', is not a number" },
		{ BYTES("{1, 0x}"), "row 2, '0x', is not a number" },
		{ BYTES("{B01210}"), "row 1, 'B01210', is not a number" },
		{ BYTES("{1, /* 2}"), "row 2, '/*', is not a number" },
		{ BYTES("0; 10; 31"), "row 1, '0;', is not a number" },
		{ BYTES("00011\n00010\n"), ":1: row 1, '00011', needs 0b" },
		{ BYTES("[[1, 2],\n [3, 4]]"), ":2: a second list of numbers" },
		{ BYTES("byte a[8] = {};"), "'b' is not a dot" },
		{ BYTES("1\0,\0002\0"), ":1: a zero byte" },
		{ BYTES(".....\n..1.."), ":2: '1' is not a dot" },
	};
	struct display *lcd = attach("gpio4.16x2");

	ASSERT_OK(define_glyph(lcd->fd, 3, BOX, 8));
	ASSERT_OK(replace_text(lcd, "\3"));
	for (int i = 0; i < ARRAY_SIZE(files); i++) {
		EXPECT_EQ(BAD_INPUT,
			  run_with_input(files[i].bytes, files[i].count,
					 ARGS("glyph", "define", "3")));
		EXPECT_IN_OUTPUT(files[i].message);
	}
	EXPECT_EQ(glyph_cell(BOX, 8), picture(lcd)->cell[0][0]);
}

TEST_HARNESS_MAIN
