// SPDX-License-Identifier: GPL-2.0
/* When lcdctl writes to a part of the screen (a field), the other cells must not change. */

#include "lcdctl.h"

TEST_F(rig, print_at_a_position_never_scrolls_the_screen)
{
	/* Columns: the position, the input, and the expected screen. */
	static const char *const cases[][3] = {
		{ "1,12", "12:00", "a|b           12:0" },
		{ "1,12", "12:00\n", "a|b           12:0" },
		{ "1,13", "\e[1m21\xb0" "C\e[m!", "a|b            21<DF>" },
		{ "1,14", "a\u0308ao\u0308", "a|b             <E1>a" },
		{ "1,15", "ガ!", "a|b" },
		{ "1,9", "x\ty", "a|b        x" },
		/* Above the last row, text still wraps, and a newline starts the next row. */
		{ "0,14", "12345", "a             12|345" },
		{ "0,2", "up\r\ndown", "a up|down" },
		{ "0,15", "-0123456789ABCDEFGH", "a              -|0123456789ABCDEF" },
		/* A line that would start below the last row starts at the position again. */
		{ "1,2", "one\ntwo\n", "a|b two" },
		{ "1,14", "100\r9", "a|9             10" },
		/* Text that moves the cursor itself is not cut. */
		{ "1,15", "x\e[1;3Hup", "a up|b              x" },
	};
	struct display *lcd = attach("gpio4.16x2");

	ASSERT_OK(replace_text(lcd, "a\nb\n"));
	EXPECT_PRINTS("", "print", "-p", "1,12", "12:00");
	EXPECT_SHOWN(lcd, "a|b           12:0");

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		ASSERT_OK(replace_text(lcd, "a\nb\n"));
		EXPECT_OK(run_with_input(cases[i][1], strlen(cases[i][1]),
					 ARGS("print", "-p", cases[i][0])));
		EXPECT_SHOWN(lcd, cases[i][2]);
	}

	ASSERT_OK(set_attr(lcd, "long_lines", "cut"));
	ASSERT_OK(lcdctl("print", "-p", "0,14", "12345\nlow"));
	EXPECT_SHOWN(lcd, "a up          12|low            x");
}

TEST_F(rig, print_with_a_width_pads_or_cuts_and_leaves_other_cells_alone)
{
	struct display *lcd = attach("gpio4.16x2");

	ASSERT_OK(replace_text(lcd, "0123456789ABCDEF\nlow"));
	ASSERT_OK(set_mode(lcd->fd, TEXTLCD_MODE_CURSOR, true));
	EXPECT_PRINTS("", "print", "-p", "0,2", "--width", "4", "100C");
	EXPECT_PRINTS("", "print", "-p", "0,2", "--width", "4", "9C");
	EXPECT_SHOWN(lcd, "019C  6789ABCDEF|low");
	ASSERT_OK(lcdctl("print", "-p", "0,2", "-w", "4", "--align", "RIGHT", "9°"));
	ASSERT_OK(lcdctl("print", "-p", "1,12", "-w", "4", "12:00:00"));
	EXPECT_SHOWN(lcd, "01  9<DF>6789ABCDEF|low         12:0");
	ASSERT_OK(lcdctl("print", "-p", "0,8", "-w", "5", "-A", "center", "\e[2Jx"));
	ASSERT_OK(lcdctl("print", "-p", "1,4", "-w", "7", "--wrap", "two words"));
	EXPECT_SHOWN(lcd, "01  9<DF>67  x  DEF|low two     12:0");
	ASSERT_OK(run_with_input(BYTES("first\r\nlast"), ARGS("print", "-r", "0", "-w", "6")));
	ASSERT_OK(lcdctl("print", "-p", "1,4", "-w", "3"));
	EXPECT_SHOWN(lcd, "last  67  x  DEF|low         12:0");
	ASSERT_OK(lcdctl("print", "-p", "0,10", "-A", "right", "end"));
	EXPECT_SHOWN(lcd, "last  67     end|low         12:0");
	EXPECT_STREQ("1,3_", shown_cursor(lcd));

	reset_counts(lcd);
	EXPECT_REFUSED(BAD_INPUT, "width '5': give a whole number from 1 to 4",
		       "print", "-p", "1,12", "-w", "5", "a");
	EXPECT_REFUSED(BAD_INPUT, "--append cannot be", "print", "-a", "-w", "5", "a");
	EXPECT_REFUSED(BAD_INPUT, "not both", "marquee", "-r", "0", "-p", "0,0", "a");
	EXPECT_STREQ("", executed_bytes(lcd));
}

TEST_F(rig, marquee_and_print_can_use_different_parts_of_one_row)
{
	struct display *lcd = attach("gpio4.16x2");
	pid_t pid;

	ASSERT_OK(replace_text(lcd, "top\n>"));
	pid = start_lcdctl(STDIN_FILENO, ARGS("marquee", "-p", "1,2", "--width", "8", "-i", "5",
					      "-c", "1", "a long title"));
	sleep_ms(2500);
	ASSERT_OK(lcdctl("print", "-p", "1,11", "-w", "5", "12:34"));
	EXPECT_SHOWN(lcd, "top|> a long t 12:34");
	sleep_ms(10000);
	EXPECT_SHOWN(lcd, "top|> long tit 12:34");
	EXPECT_OK(wait_for_exit(pid));
	EXPECT_SHOWN(lcd, "top|> a long t 12:34");
}

TEST_F(rig, pages_accepts_align_and_bar_and_clear_accept_row)
{
	struct display *lcd = attach("gpio4.8x2");

	ASSERT_OK(lcdctl("pages", "--align", "right", "one three"));
	EXPECT_SHOWN(lcd, "     one|   three");
	ASSERT_OK(lcdctl("pages", "-A", "center", "ab\nfour"));
	EXPECT_SHOWN(lcd, "   ab|  four");
	ASSERT_OK(lcdctl("bar", "--row", "1", "25%"));
	EXPECT_SHOWN(lcd, "   ab|<FF><FF>");
	ASSERT_OK(lcdctl("clear", "--row", "0"));
	EXPECT_SHOWN(lcd, "|<FF><FF>");
	EXPECT_REFUSED(BAD_INPUT, "row '2'", "clear", "--row", "2");
	EXPECT_SHOWN(lcd, "|<FF><FF>");
}

TEST_F(rig, every_command_finds_the_end_of_an_escape_as_the_driver_does)
{
	static const char *const texts[] = {
		"\e[L+hello", "\e[Lx0y0;hello", "\e[LG00102;hello", "\eR\1hello",
		"\e]P1aabbcchello", "\e]Rhello", "\e[3\x18hello", "\e[1\x7fmhello",
	};
	static const char *const commands[][2] = {
		{ "marquee", "-r0" }, { "pages", "-r0" }, { "print", "-Acenter" },
		{ "print", "--wrap" }, { "print", "-w8" }, { "print", "-p0,0" },
	};
	struct display *lcd = attach("gpio4.8x2");

	for (int i = 0; i < ARRAY_SIZE(texts); i++) {
		for (int j = 0; j < ARRAY_SIZE(commands); j++) {
			bool is_centered = !strcmp(commands[j][1], "-Acenter");

			ASSERT_OK(replace_text(lcd, "old"));
			ASSERT_OK(lcdctl(commands[j][0], commands[j][1], texts[i]));
			EXPECT_SHOWN(lcd, is_centered ? " hello|" : "hello|")
				TH_LOG("text %d, command %d", i, j);
		}
	}
}

TEST_HARNESS_MAIN
