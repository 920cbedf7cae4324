// SPDX-License-Identifier: GPL-2.0
/*
 * A glyph as numbers, pasted from a program in C, Python, Rust or Go. Brackets and = split
 * the text into lists of words. One list holds the rows, and the rest is its declaration.
 */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "glyph/glyph.h"

#define ALL_DOTS	((1 << GLYPH_WIDTH) - 1)
#define BLANKS		" \n"
#define BETWEEN_WORDS	BLANKS ","
#define STARTS_LIST		"{[(="
#define BETWEEN_LISTS	STARTS_LIST "}])"
#define MAX_QUOTED_LENGTH	24

/* Arduino programs write binary numbers as B01110. */
static bool starts_number(const char *word)
{
	return isdigit((uint8_t)word[word[0] == 'B']);
}

static bool starts_comment(const char *text, const char *at)
{
	/* A semicolon between two numbers is no comment, or "1; 2; 3" would silently be "1". */
	if (*at == COMMENT)
		return at == text || !isxdigit((uint8_t)at[-1]) ||
		       !starts_number(at + 1 + strspn(at + 1, " "));

	return *at == '#' || !strncmp(at, "//", 2);
}

/* Rewrite a row in quotes, such as "01110" or ".###.", as B01110 and a blank. */
static void unquote_row(char *at)
{
	if (!strchr("\"'`", *at) || strspn(at + 1, "1" LIT "0 " UNLIT) != GLYPH_WIDTH ||
	    at[GLYPH_WIDTH + 1] != *at)
		return;

	*at++ = 'B';
	for (int dot = 0; dot < GLYPH_WIDTH; dot++, at++)
		*at = strchr("1" LIT, *at) ? '1' : '0';
	*at = ' ';
}

/* Returns a printable copy without comments or quoted rows. Every offset stays the same. */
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

		unquote_row(at);
		if (!strncmp(at, "/*", 2)) {
			end = strstr(at + 2, "*/");
			/* An unfinished comment stays, and is reported as a bad number. */
			if (!end)
				break;
			end += 2;
		}
		memset(at, ' ', end - at);
	}

	return copy;
}

static void add_number(struct glyph_file *file, size_t at, const char *word, int length)
{
	int shown = length < MAX_QUOTED_LENGTH ? length : MAX_QUOTED_LENGTH;
	int prefix = word[0] == 'B' ? 1 : word[0] == '0' && isalpha((uint8_t)word[1]) ? 2 : 0;
	int letter = prefix ? tolower(word[prefix - 1]) : 0;
	int base = letter == 'b' ? 2 : letter == 'x' ? 16 : 10;
	unsigned int row = file->count + 1;
	const char *digits = base == 10 ? word : word + prefix;
	char *end;
	unsigned long value = strtoul(digits, &end, base);

	/* In Rust, a number may end with its type. */
	if (!strncmp(end + (*end == '_'), "u8", 2))
		end += 2 + (*end == '_');
	if (!isxdigit((uint8_t)*digits) || end != word + length)
		reject_at(file, at + strnlen(file->text.bytes + at, length - 1),
			  "row %u, '%.*s', is not a number such as 14, 0x0E or 0b01110", row, shown,
			  word);
	/* 00011 is surely meant as binary, and must not be read as eleven. */
	if (base == 10 && length > 2 && (int)strspn(word, "01") == length && word[0] == '0')
		reject_at(file, at, "row %u, '%.*s', needs 0b before it if it is binary", row,
			  shown, word);
	if (value > ALL_DOTS)
		reject_at(file, at, "row %u, '%.*s', is over %d, the most that five dots hold", row,
			  shown, word, ALL_DOTS);

	add_glyph_row(file, at, value);
}

/* Move to the next word of a list and return its length. At the list's end, return 0. */
static size_t next_word(const char **word)
{
	*word += strspn(*word, BETWEEN_WORDS);

	return strcspn(*word, BETWEEN_WORDS BETWEEN_LISTS);
}

/* Whether a list is an array's size: heart[8] or glyphs[1][8], Go's [8]byte or Rust's [u8; 8] =. */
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

/* Take the rows from a list, if it holds them. Returns the list's end. */
static const char *parse_list(struct glyph_file *file, const char *text, const char *list)
{
	unsigned int words = 0, numbers = 0;
	const char *word = list;
	size_t length;

	for (; (length = next_word(&word)); word += length, words++)
		numbers += starts_number(word);

	if (!numbers)
		return word;
	/* Skip an array's size, and the slot in create_char(0, [...]) or createChar(0, heart). */
	if (numbers == 1 && ((*word && strchr(STARTS_LIST, *word)) ||
			     is_array_size(text, list, word) || (file->count && words > 1)))
		return word;

	word = list + strspn(list, BETWEEN_WORDS);
	if (file->count)
		reject_at(file, word - text, "a second list of numbers; give one glyph at a time");
	for (; (length = next_word(&word)); word += length)
		add_number(file, word - text, word, length);

	return word;
}

/* Returns false if the file has no numbers, which is so for every drawing. */
bool parse_numbers(struct glyph_file *file)
{
	char *text = simplify_text(&file->text);

	for (const char *list = text; *(list = parse_list(file, text, list)); list++)
		;
	free(text);

	return file->count;
}
