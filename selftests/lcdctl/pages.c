// SPDX-License-Identifier: GPL-2.0
/* Text that does not fit on the screen: "lcdctl print --wrap" and "lcdctl pages". */

#include <signal.h>
#include <time.h>

#include "lcdctl.h"

#define MAX_TEXT_BYTES	65536
#define NS_PER_MS	1000000

TEST_F(rig, print_wrap_breaks_lines_at_spaces)
{
	struct display *lcd = attach("i2c100.16x2");

	ASSERT_OK(replace_text(lcd, "0123456789ABCDEF0123456789ABCDEF"));
	EXPECT_PRINTS("", "print", "--wrap", "The", "washing", "machine", "has", "finished");
	EXPECT_SHOWN(lcd, "The washing|machine has");
	ASSERT_OK(lcdctl("print", "--wrap", "-A", "right", "The washing machine has finished"));
	EXPECT_SHOWN(lcd, "     The washing|     machine has");
	ASSERT_OK(lcdctl("print", "--wrap", "-r", "0", "Another machine has finished"));
	EXPECT_SHOWN(lcd, "Another machine|     machine has");

	ASSERT_OK(lcdctl("print", "-W", "one"));
	ASSERT_OK(lcdctl("print", "-a", "two"));
	EXPECT_SHOWN(lcd, "one|two");
	ASSERT_OK(lcdctl("print", "-Wn", "one"));
	ASSERT_OK(lcdctl("print", "-a", "two"));
	EXPECT_SHOWN(lcd, "onetwo|");
}

TEST_F(rig, print_wrap_and_pages_break_lines_at_the_same_cells)
{
	static const struct {
		const char *bytes;
		size_t count;
		const char *shown;
	} texts[] = {
		{ BYTES("1234 678 abc efgh"), "1234 678|abc efgh" },
		{ BYTES("12345678     abc   \n\n\n"), "12345678|abc" },
		{ BYTES("12345678\nabc"), "12345678|abc" },
		{ BYTES("0123456789 abc"), "01234567|89 abc" },
		{ BYTES("a 12345678"), "a|12345678" },
		{ BYTES("  a  b\tc"), "  a  b c|" },
		{ BYTES("   1234567"), "1234567|" },
		{ BYTES("\nlow"), "|low" },
		{ BYTES("\fone\f\f\n"), "one|" },
		{ BYTES("one\rtwo\r"), "one|two" },
		{ BYTES("\xef\xbb\xbf" "1234 678\r\nabc\r\n"), "1234 678|abc" },
		{ BYTES("\xff\xfe" "a\0\r\0\n\0\xb0\0"), "a|<DF>" },
		{ BYTES("21\xb0" "C gr\xfcn"), "21<DF>C|gr<F5>n" },
		{ BYTES("äöü a\u0308o\u0308u\u0308\u200b! x"), "<E1><EF><F5> <E1><EF><F5>!|x" },
		{ BYTES("abc 21\u00a0°C"), "abc|21 <DF>C" },
		{ BYTES("アイウ\u3000ガガガ"), "<B1><B2><B3>|<B6><DE><B6><DE><B6><DE>" },
		{ BYTES("1234567ガ"), "1234567|<B6><DE>" },
		{ BYTES("👨‍👩‍👧 123456 x"), "? 123456|x" },
		{ BYTES("\0\1 45678 \7"), "<0><1> 45678|<7>" },
		{ BYTES("\e[1;31mred\e[m \e[2J\b\x7f" "5678 x"), "red 5678|x" },
		{ BYTES("a\e]0;no end\nb"), "a|b" },
		{ BYTES(" \n"), "|" },
		{ BYTES(""), "|" },
	};
	struct display *lcd = attach("gpio4.8x2");

	for (int i = 0; i < ARRAY_SIZE(texts); i++) {
		for (int use_pages = 0; use_pages < 2; use_pages++) {
			ASSERT_OK(replace_text(lcd, "################"));
			EXPECT_OK(run_with_input(texts[i].bytes, texts[i].count,
						 use_pages ? ARGS("pages") :
							     ARGS("print", "--wrap")));
			EXPECT_SHOWN(lcd, texts[i].shown) TH_LOG("text %d, paged %d", i, use_pages);
		}
	}
}

TEST_F(rig, a_glyph_number_beyond_the_last_slot_takes_no_cell)
{
	struct display *lcd = attach("gpio4.16x1-tall");

	ASSERT_OK(lcdctl("pages", "\7" "1234567 9abcdefg"));
	EXPECT_SHOWN(lcd, "1234567 9abcdefg");
}

TEST_F(rig, pages_shows_each_page_in_order_and_repeats)
{
	static const char text[] = "Heavy rain is expected after six this evening. "
				   "Close the skylight and bring in the cat";
	struct display *lcd = attach("i2c100.20x4");
	pid_t pid = start_lcdctl(STDIN_FILENO, ARGS("pages", text));

	ASSERT_EQ(86, strlen(text));
	sleep_ms(2500);
	for (int round = 0; round < 3; round++) {
		EXPECT_SHOWN(lcd, "Heavy rain is|expected after six|this evening. Close|"
				  "the skylight and");
		sleep_ms(5000);
		EXPECT_SHOWN(lcd, "bring in the cat|||");
		sleep_ms(5000);
	}
	kill(pid, SIGTERM);
	EXPECT_EQ(-SIGTERM, wait_for_exit(pid));
}

TEST_F(rig, form_feeds_separate_pages_and_the_last_page_stays_after_exit)
{
	struct display *lcd = attach("i2c100.16x2");
	pid_t pid = start_lcdctl(STDIN_FILENO,
				 ARGS("pages", "-i", "10", "-c", "2",
				      "CPU 41°C\fDisk 7%\nRAM 30%\n\f\nUp 3 days\n\f"));
	uint64_t start_ns = now_ns();

	for (int round = 0; round < 2; round++) {
		sleep_ms(5000);
		EXPECT_SHOWN(lcd, "CPU 41<DF>C|");
		sleep_ms(10000);
		EXPECT_SHOWN(lcd, "Disk 7%|RAM 30%");
		sleep_ms(10000);
		EXPECT_SHOWN(lcd, "Up 3 days|");
		sleep_ms(4000);
	}
	EXPECT_OK(wait_for_exit(pid));
	EXPECT_EQ(60, (now_ns() - start_ns) / NS_PER_MS / 1000);
	EXPECT_SHOWN(lcd, "Up 3 days|");
}

TEST_F(rig, pages_leaves_other_rows_and_the_cursor_alone)
{
	struct display *lcd = attach("gpio8.20x4");
	pid_t pid;

	ASSERT_OK(replace_text(lcd, "top\nold\nold\nend"));
	ASSERT_OK(set_mode(lcd->fd, TEXTLCD_MODE_CURSOR, true));
	pid = start_lcdctl(STDIN_FILENO, ARGS("pages", "-r", "1", "-H", "2", "-c", "1",
					      "a row of just twenty and one more\n\nthe last"));
	sleep_ms(1500);
	EXPECT_SHOWN(lcd, "top|a row of just twenty|and one more|end");
	ASSERT_OK(write_text(lcd->fd, "!"));
	EXPECT_OK(wait_for_exit(pid));
	EXPECT_SHOWN(lcd, "top|the last||end!");
	EXPECT_STREQ("3,4_", shown_cursor(lcd));

	ASSERT_OK(lcdctl("pages", "-r", "2", "to the bottom"));
	EXPECT_SHOWN(lcd, "top|the last|to the bottom|");
}

/* Returns the longest text allowed. On a 16x2 display, its pages differ in only one cell. */
static const char *long_text(void)
{
	static char text[MAX_TEXT_BYTES + 1];

	for (int i = 0; i < MAX_TEXT_BYTES; i += 32)
		memcpy(text + i, i % 64 ? "one page of text follows page A " :
					  "one page of text follows page B ", 32);

	return text;
}

static uint64_t cpu_time_ns(pid_t pid)
{
	struct timespec time;
	clockid_t clock;

	if (clock_getcpuclockid(pid, &clock) || clock_gettime(clock, &time))
		errx(1, "no clock for lcdctl");

	return time.tv_sec * 1000000000ULL + time.tv_nsec;
}

/* Returns the CPU time for one page, averaged over the 100 pages after @skipped_pages. */
static uint64_t cpu_ns_per_page(size_t length, int skipped_pages)
{
	int input = make_input(long_text(), length);
	pid_t pid = start_lcdctl(input, ARGS("pages", "-i", "1"));
	uint64_t cpu_ns;

	sleep_ms(skipped_pages * 1000 + 500);
	cpu_ns = cpu_time_ns(pid);
	sleep_ms(100 * 1000);
	cpu_ns = cpu_time_ns(pid) - cpu_ns;
	kill(pid, SIGTERM);
	wait_for_exit(pid);
	close(input);

	return cpu_ns / 100;
}

TEST_F(rig, cpu_time_per_page_does_not_grow_with_the_length_of_the_text)
{
	struct display *lcd = attach("gpio8.16x2");
	uint64_t short_text_ns = cpu_ns_per_page(64,
						 0);
	uint64_t long_text_ns = cpu_ns_per_page(MAX_TEXT_BYTES, 100);

	TH_LOG("a page takes %lu ns in a text of 2 pages, and %lu ns in one of 2048",
	       short_text_ns, long_text_ns);
	EXPECT_GT(short_text_ns, 1000);
	EXPECT_GT(short_text_ns * 11 / 10, long_text_ns);
	EXPECT_EQ(0, strncmp("one page of text|follows page ", shown(lcd), 30));
}

TEST_F(rig, text_over_64_kib_is_refused_quickly)
{
	struct display *lcd = attach("i2c100.16x2");
	int zero_fd = open("/dev/zero", O_RDONLY);
	static char too_long[MAX_TEXT_BYTES + 2];
	uint64_t start_ns = now_ns(), elapsed_ns;

	ASSERT_OK(run_with_input(long_text(), MAX_TEXT_BYTES, ARGS("print", "--wrap")));
	TH_LOG("64 KiB are wrapped and shown in %lu ms", (now_ns() - start_ns) / NS_PER_MS);
	EXPECT_SHOWN(lcd, "one page of text|follows page B");

	reset_counts(lcd);
	start_ns = now_ns();
	EXPECT_EQ(BAD_INPUT, wait_for_exit(start_lcdctl(zero_fd, ARGS("pages"))));
	elapsed_ns = now_ns() - start_ns;
	TH_LOG("endless input is refused in %lu us", elapsed_ns / 1000);
	EXPECT_LT(elapsed_ns, 20 * NS_PER_MS);
	EXPECT_IN_OUTPUT("standard input: longer than 65536 bytes");
	EXPECT_EQ(BAD_INPUT,
		  run_with_input(long_text(), MAX_TEXT_BYTES + 1, ARGS("print", "--wrap")));
	memset(too_long, 'x', MAX_TEXT_BYTES + 1);
	EXPECT_REFUSED(BAD_INPUT, "longer than 65536 bytes", "pages", too_long);
	EXPECT_STREQ("", executed_bytes(lcd));
}

TEST_F(rig, bad_command_lines_are_refused_without_bus_traffic)
{
	struct display *lcd = attach("gpio4.16x2");

	reset_counts(lcd);
	EXPECT_REFUSED(BAD_INPUT, "row '2'", "pages", "-r", "2", "a");
	EXPECT_REFUSED(BAD_INPUT, "height '2': give a whole number from 1 to 1",
		       "pages", "-r", "1", "-H", "2", "a");
	EXPECT_REFUSED(BAD_INPUT, "count '0'", "pages", "-c", "0", "a");
	EXPECT_REFUSED(BAD_INPUT, "interval '0'", "pages", "-i", "0", "a");
	EXPECT_REFUSED(BAD_INPUT, "--align or --wrap", "print", "--wrap", "-a", "a");
	EXPECT_STREQ("", executed_bytes(lcd));
}

TEST_HARNESS_MAIN
