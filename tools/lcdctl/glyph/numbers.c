// SPDX-License-Identifier: GPL-2.0
/*
 * Parse a glyph that is given as numbers, such as an array pasted from a program in C, Python, Rust
 * or Go. The text is split at brackets and "=", and each part is called a list. One list holds the
 * glyph's rows. The others are parts of the surrounding declaration, and are ignored.
 */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "glyph/glyph.h"

#define MAX_ROW_VALUE		((1 << GLYPH_WIDTH) - 1)
#define BLANKS			" \n"
#define WORD_SEPARATORS		BLANKS ","
#define LIST_OPENERS		"{[(="
#define LIST_SEPARATORS		LIST_OPENERS "}])"
#define MAX_QUOTED_LENGTH	24

/* Returns true if @word starts with a digit, or with B and a digit like Arduino's B01110. */
static bool starts_number(const char *word)
{
	return isdigit((uint8_t)word[word[0] == 'B' ? 1 : 0]);
}

static bool starts_comment(const char *text, const char *at)
{
	/* Do not treat ";" between numbers as a comment, or "1; 2; 3" would be read as "1". */
	if (*at == COMMENT_CHARACTER)
		return at == text || !isxdigit((uint8_t)at[-1]) ||
		       !starts_number(at + 1 + strspn(at + 1, " "));

	return *at == '#' || !strncmp(at, "//", 2);
}

/* If @at starts a quoted row, such as "01110" or ".###.", rewrite it in place as "B01110 ". */
static void convert_quoted_row(char *at)
{
	if (!strchr("\"'`", *at) || strspn(at + 1, "1" LIT_DOTS "0 " UNLIT_DOTS) != GLYPH_WIDTH ||
	    at[GLYPH_WIDTH + 1] != *at)
		return;

	*at++ = 'B';
	for (int dot = 0; dot < GLYPH_WIDTH; dot++, at++)
		*at = strchr("1" LIT_DOTS, *at) ? '1' : '0';
	*at = ' ';
}

/*
 * Returns a copy of @text in which comments are blanked, quoted rows have become numbers, and
 * unprintable bytes are '?'. The length does not change, so offsets are valid in both.
 */
static char *simplify_text(const struct text *text)
{
	char *copy = calloc(text->length + 1, 1);

	if (!copy)
		err(STATUS_FAILED, NULL);

	for (size_t i = 0; i < text->length; i++)
		copy[i] = isprint((uint8_t)text->bytes[i]) || text->bytes[i] == '\n' ?
			  text->bytes[i] : '?';
	for (char *at = copy; *at; at++) {
		char *end = starts_comment(copy, at) ? strchrnul(at, '\n') : at;

		convert_quoted_row(at);
		if (!strncmp(at, "/*", 2)) {
			end = strstr(at + 2, "*/");
			/* Keep an unfinished comment, so that it is reported as a bad number. */
			if (!end)
				break;
			end += 2;
		}
		memset(at, ' ', end - at);
	}

	return copy;
}

static void parse_row_number(struct glyph_file *file, size_t offset, const char *word, int length)
{
	int quoted_length = length < MAX_QUOTED_LENGTH ? length : MAX_QUOTED_LENGTH;
	int prefix_length = word[0] == 'B' ? 1 :
			    word[0] == '0' && isalpha((uint8_t)word[1]) ? 2 : 0;
	int base_letter = prefix_length ? tolower(word[prefix_length - 1]) : 0;
	int base = base_letter == 'b' ? 2 : base_letter == 'x' ? 16 : 10;
	unsigned int row = file->row_count + 1;
	const char *digits = base == 10 ? word : word + prefix_length;
	char *end;
	unsigned long value = strtoul(digits, &end, base);

	/* Skip the type that may end a number in Rust, as in 14u8 or 14_u8. */
	if (!strncmp(end, "u8", 2))
		end += 2;
	else if (!strncmp(end, "_u8", 3))
		end += 3;
	if (!isxdigit((uint8_t)*digits) || end != word + length)
		exit_with_line_error(file, offset + strnlen(file->text.bytes + offset, length - 1),
				     "row %u, '%.*s', is not a number such as 14, 0x0E or 0b01110",
				     row, quoted_length, word);
	/* Refuse 00011, which is surely meant as binary but would be read as eleven. */
	if (base == 10 && length > 2 && (int)strspn(word, "01") == length && word[0] == '0')
		exit_with_line_error(file, offset,
				     "row %u, '%.*s', needs 0b before it if it is binary",
				     row, quoted_length, word);
	if (value > MAX_ROW_VALUE)
		exit_with_line_error(file, offset,
				     "row %u, '%.*s', is over %d, the largest value for five dots",
				     row, quoted_length, word, MAX_ROW_VALUE);

	add_glyph_row(file, offset, value);
}

/* Move to the next word of a list and return its length. At the list's end, return 0. */
static size_t next_word(const char **word)
{
	*word += strspn(*word, WORD_SEPARATORS);

	return strcspn(*word, WORD_SEPARATORS LIST_SEPARATORS);
}

/*
 * Returns true if @list is the size of an array, as in heart[8], glyphs[1][8], Go's [8]byte or
 * Rust's [u8; 8].
 */
static bool is_array_size(const char *text, const char *list, const char *end)
{
	const char *before = list - 1;

	if (list == text || *before != '[')
		return false;
	if (*end == ']' && (isalpha((uint8_t)end[1]) || end[1 + strspn(end + 1, BLANKS)] == '='))
		return true;

	while (before > text && before[-1] == ' ')
		before--;

	return before > text && (isalnum((uint8_t)before[-1]) || strchr("_]", before[-1]));
}

/* If @list holds the glyph's rows, add them to @file. Returns the end of the list. */
static const char *parse_list_if_rows(struct glyph_file *file, const char *text, const char *list)
{
	unsigned int word_count = 0, number_count = 0;
	const char *word = list;
	size_t length;

	for (; (length = next_word(&word)); word += length, word_count++)
		number_count += starts_number(word);

	if (!number_count)
		return word;
	/*
	 * Skip a single number that is an array's size, or the slot number in a call such as
	 * create_char(0, [...]) or createChar(0, heart).
	 */
	if (number_count == 1 && ((*word && strchr(LIST_OPENERS, *word)) ||
				  is_array_size(text, list, word) ||
				  (file->row_count && word_count > 1)))
		return word;

	word = list + strspn(list, WORD_SEPARATORS);
	if (file->row_count)
		exit_with_line_error(file, word - text,
				     "a second list of numbers; give one glyph at a time");
	for (; (length = next_word(&word)); word += length)
		parse_row_number(file, word - text, word, length);

	return word;
}

/* Returns false if the file has no list of numbers. The caller then parses it as a drawing. */
bool parse_number_list(struct glyph_file *file)
{
	char *text = simplify_text(&file->text);

	for (const char *list = text; *(list = parse_list_if_rows(file, text, list)); list++)
		;
	free(text);

	return file->row_count;
}
