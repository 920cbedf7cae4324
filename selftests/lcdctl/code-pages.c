// SPDX-License-Identifier: GPL-2.0
/* For text in a non-Latin code page, lcdctl shows it as Windows-1252 and prints a warning. */

#include "lcdctl.h"

/* "Дума" in Windows-1251 */
#define RUSSIAN	"\xc4\xf3\xec\xe0"
#define WARNING	"lcdctl: the text is not UTF-8, so it shows as Windows-1252; if it is " \
		"Windows-1251, pipe it through 'iconv -f cp1251 -t utf-8'\n"

TEST_F(rig, windows_1251_gets_one_warning_from_every_command)
{
	static const char *const commands[][2] = {
		{ "print", "-n" }, { "print", "-r0" }, { "print", "--wrap" },
		{ "pages", "-r0" }, { "marquee", "-r0" }, { "marquee", "--follow" },
	};
	struct display *lcd = attach("i2c100.16x2");
	static char lines[5 * 2000];
	struct picture expected;

	ASSERT_OK(replace_text(lcd, "Äóìà"));
	expected = *picture(lcd);
	for (int i = 0; i < ARRAY_SIZE(commands); i++) {
		ASSERT_OK(replace_text(lcd, "old"));
		ASSERT_OK(run_with_input(BYTES(RUSSIAN "\r\n"),
					 ARGS(commands[i][0], commands[i][1])));
		EXPECT_STREQ(WARNING, last_output);
		EXPECT_OK(memcmp(expected.cell[0], picture(lcd)->cell[0], 16 * sizeof(uint64_t)));
	}

	EXPECT_PRINTS(WARNING, "print", "Now:", RUSSIAN ",", "ok");
	for (int i = 0; i < sizeof(lines); i += 5)
		memcpy(lines + i, RUSSIAN "\n", 5);
	ASSERT_OK(run_with_input(lines, sizeof(lines), ARGS("print")));
	EXPECT_STREQ(WARNING, last_output);
}

TEST_F(rig, western_text_utf8_and_raw_codes_get_no_warning)
{
	struct display *lcd = attach("i2c100.16x2");

	EXPECT_PRINTS("", "print", "Дума ガ 😀");
	EXPECT_PRINTS("", "print", "a\xe7\xe3o \xe0 \xe4\xe4ni Gr\xf6\xdf" "e j\xe4\xe4\xe4\xe4r");
	EXPECT_PRINTS("", "print", "\e%@" RUSSIAN);
	EXPECT_SHOWN(lcd, "<C4><F3><EC><E0>|");
	ASSERT_OK(set_attr(lcd, "rom", "raw"));
	EXPECT_PRINTS("", "print", "-r", "1", RUSSIAN);
	EXPECT_SHOWN(lcd, "<C4><F3><EC><E0>|<C4><F3><EC><E0>");
}

TEST_HARNESS_MAIN
