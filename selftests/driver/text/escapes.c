// SPDX-License-Identifier: GPL-2.0
/* Escape sequences on /dev/lcdN: complete, split across writes, and garbled. */

#include "rig/test.h"

/* Fills the 8x2 display, and puts the cursor on the "d". */
#define FULL_SCREEN	"abcdefgh\nijklmnop\e[1;4H"
#define ZEROS		"0000000000"

/* Each text is written to an 8x2 display after a reset (ESC c). */
static const struct {
	const char *text, *shown;
} sequences[] = {
	{ "\e[2;3Hx\e[Hy\e[;5fz", "y   z|  x" },
	{ "\e[99;99Hx\e[0;0Hy", "y|       x" },
	{ "\e[99999999999999999999;2Hx", "| x" },
	{ "\e[B\e[3Cx\e[A\e[2Dy", "  y|   x" },
	{ "\e[9Ax\e[9Dy\e[9B\e[99Cz", "y|       z" },
	{ "\e[4Gx\e[2dy", "   x|    y" },
	{ "a\nb\n\e[2AX", "X|b" },
	{ "a\nb\n\n\e[AX", "b|X" },
	{ FULL_SCREEN "\e[K", "abc|ijklmnop" },
	{ FULL_SCREEN "\e[1K", "    efgh|ijklmnop" },
	{ FULL_SCREEN "\e[2Kx", "   x|ijklmnop" },
	{ FULL_SCREEN "\e[J", "abc|" },
	{ FULL_SCREEN "\e[B\e[1J", "|    mnop" },
	{ FULL_SCREEN "\e[2Jx", "x|" },
	{ FULL_SCREEN "\e[3J\e[3K", "abcdefgh|ijklmnop" },
	{ FULL_SCREEN "\e[LR\e[H\e[Jx", "x|" },
	{ "abcdefgh\e[K", "abcdefgh|" },
	{ "a\nb\n\r\e[2K", "a|b" },
	{ "a\e[s\e[2;1Hb\e[uc", "ac|b" },
	{ "a\e7\nb\e8c", "ac|b" },
	{ "\e[?7l0123456789\e[?7hX", "01234569|X" },
	{ "\e[?7;25l0123456789", "01234569|" },
	/* Unsupported or overlong sequences are ignored completely. */
	{ "\e[1;38;5;196ma\e[0m\e(Bb\e[38:2::1:2:3mc", "abc|" },
	{ "\e]0;tïtle\aa\e]2;x\ny\e\\b\eP1$r\e\\c", "abc|" },
	{ "\e]Ra\e]P0123456b", "ab|" },
	{ "\eR\1a\eR\nb", "ab|" },
	{ "a\e[2L\e[?1049h\e[>0c\e[1 q\e[?2H\e=\e#8b", "ab|" },
	{ "a\e[LF\e[Ln\e[L?b\nc", "ab|c" },
	{ "a\e[" ZEROS ZEROS ZEROS ZEROS ZEROS ZEROS ZEROS "Hb", "ab|" },
	{ "a\e[Lx" ZEROS ZEROS ZEROS ZEROS ZEROS ZEROS ZEROS ";b", "ab|" },
	/* Sequences that another character interrupts. */
	{ "a\e[1\x18" "b\e[\e[2Hc", "ab|c" },
	{ "a\e[1°\e[Lx1\nb", "a<DF>|b" },
	/* The escapes of the kernel's charlcd driver. */
	{ "\e[Lx2y1;a\e[Ly0;b\e[Lx9y9;c", "   b|  a    c" },
	{ "abc\e[Ll\e[LlX\e[LrY\e[Lx;Z", "aXcYZ|" },
	{ FULL_SCREEN "\e[Lk", "abc|ijklmnop" },
	{ "ab\e[LR\e[LR\e[LL", " ab|" },
	{ "ab\e[Ld", "|" },
	{ "ab\e[Ld\e[LD", "ab|" },
	{ "ab\e[LIc", "c|" },
};

TEST_F(rig, each_escape_sequence_gives_the_expected_text)
{
	struct display *lcd = attach("gpio4.8x2");

	for (int i = 0; i < ARRAY_SIZE(sequences); i++) {
		ASSERT_OK(write_text(lcd->fd, "\ec"));
		ASSERT_OK(write_text(lcd->fd, sequences[i].text));
		EXPECT_SHOWN(lcd, sequences[i].shown) TH_LOG("in case %d", i);
	}
}

TEST_F(rig, escapes_switch_the_underline_and_blinking_cursors)
{
	static const char * const steps[][2] = {
		{ "\e[?12l\e[?25h", "0,0_" }, { "\e[LB", "0,0_*" }, { "\e[?25l", "0,0*" },
		{ "\e[Lb\e[LC", "0,0_" }, { "\e[Lc", "" },
	};
	struct display *lcd = attach("gpio4.8x2");

	for (int i = 0; i < ARRAY_SIZE(steps); i++) {
		ASSERT_OK(write_text(lcd->fd, steps[i][0]));
		EXPECT_STREQ(steps[i][1], shown_cursor(lcd));
	}
}

static size_t generate_random_stream(char *stream, int piece_count)
{
	static const char * const pieces[] = {
		"a", "word ", "0123456789", "\n", "\r\n", "\r", "\b", "\t", "\1", "\7", "\\",
		"Ą", "Ć", "ĘŁ", "Ń", "ŚŹ", "Ż", "Жя", "€", "é", "°", "ガ", "😀",
		"e\u0301", "\u0328", "\u3099", "\ufeff", "\xe9", "\xe2\x82", "\xff",
		"\e[2;3H", "\e[A", "\e[3D", "\e[K", "\e[1J", "\e7", "\e8", "\e[31m", "\e[?25h",
		"\e[?7l", "\e[?7h", "\e]0;x\a", "\e%@", "\e%G", "\e%G", "\e[LL", "\e[Lx1y1;",
		"\e[", "\eR",
	};
	char *end = stream;

	while (piece_count--)
		end = stpcpy(end, pieces[rand() % ARRAY_SIZE(pieces)]);

	return end - stream;
}

/* Reset the display, write a stream with O_TRUNC, whole or in random pieces, and take a picture. */
static const struct picture *picture_after_writing(struct display *lcd, const char *stream,
						   size_t length, bool in_pieces)
{
	int fd = open_as(lcd, O_WRONLY | O_TRUNC);

	write_text(lcd->fd, "\ec");
	while (length) {
		size_t count = in_pieces ? 1 + rand() % (length < 6 ? length : 6) : length;

		write_bytes(fd, stream, count);
		stream += count;
		length -= count;
	}
	close(fd);

	return picture(lcd);
}

TEST_F(rig, splitting_a_stream_anywhere_gives_the_same_picture)
{
	struct display *lcd = attach("gpio8.16x2");
	char stream[1024];

	for (int seed = 0; seed < scale_rounds(60); seed++) {
		struct picture unsplit_picture;
		size_t length;

		srand(seed);
		length = generate_random_stream(stream, 50);
		unsplit_picture = *picture_after_writing(lcd, stream, length, false);
		ASSERT_OK(memcmp(&unsplit_picture, picture_after_writing(lcd, stream, length, true),
				 sizeof(unsplit_picture)))
			TH_LOG("with seed %d", seed);
	}
}

TEST_F(rig, reset_restores_the_defaults_after_random_bytes)
{
	const char *text = "\ec\1ĄĆĘŁŃŚŹ 0123456789 wraps";
	struct display *lcd = attach("gpio4.16x2");
	struct picture expected;
	char noise[6000];

	/* For the expected picture, write the text to the new display without the reset. */
	ASSERT_OK(write_text(lcd->fd, text + strlen("\ec")));
	expected = *picture(lcd);
	for (int seed = 0; seed < scale_rounds(20); seed++) {
		size_t length;

		srand(seed);
		length = generate_random_stream(noise, 300);
		while (length < sizeof(noise))
			noise[length++] = rand() % 8 ? rand() : '\e';

		ASSERT_OK(define_glyph(lcd->fd, seed % 8, BOX, 8));
		ASSERT_OK(set_mode(lcd->fd, rand() % 32, seed % 3));
		ASSERT_OK(write_bytes(lcd->fd, noise, length));
		ASSERT_OK(write_text(lcd->fd, text));
		ASSERT_OK(memcmp(&expected, picture(lcd), sizeof(expected)))
			TH_LOG("with seed %d", seed);
	}
}

TEST_F(rig, text_after_a_very_long_sequence_is_shown)
{
	static const char * const delimiters[][2] = {
		{ "\e[", "H" }, { "\e]", "\a" }, { "\e(", "B" },
	};
	struct display *lcd = attach("gpio4.16x2");
	static char filler[20000];

	for (int i = 0; i < ARRAY_SIZE(delimiters); i++) {
		ASSERT_OK(write_text(lcd->fd, delimiters[i][0]));
		ASSERT_OK(write_bytes(lcd->fd, memset(filler, i < 2 ? ';' : '!', sizeof(filler)),
				      sizeof(filler)));
		ASSERT_OK(write_text(lcd->fd, delimiters[i][1]));
		ASSERT_OK(write_text(lcd->fd, "ok"));
	}
	EXPECT_SHOWN(lcd, "okokok|");
}

TEST_HARNESS_MAIN
