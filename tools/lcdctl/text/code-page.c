// SPDX-License-Identifier: GPL-2.0
/*
 * Text that is not UTF-8 is read as Windows-1252, which is right for Western languages. Text in
 * a Cyrillic or Greek code page then appears as words that consist only of accented letters.
 * Warn when the text contains such a word.
 */

#include <ctype.h>
#include <string.h>

#include "text/text.h"

/* This escape tells the driver to take the following bytes as ROM codes, and not as text. */
#define RAW_CODES_ESCAPE	"\033%@"
/* In those code pages, letters start at this byte. UTF-8 never has two such bytes in a row. */
#define FIRST_NON_LATIN_LETTER	0xc0

/* Returns true if any word has two non-Latin letters in a row, and no ASCII letter. */
static bool has_non_latin_word(const uint8_t *bytes, size_t count)
{
	bool word_has_non_latin = false, word_has_ascii = false;

	for (size_t i = 0; i < count; i++) {
		if (isalpha(bytes[i])) {
			word_has_ascii = true;
		} else if (bytes[i] >= 0x80) {
			if (i && bytes[i - 1] >= FIRST_NON_LATIN_LETTER &&
			    bytes[i] >= FIRST_NON_LATIN_LETTER)
				word_has_non_latin = true;
		} else {
			if (word_has_non_latin && !word_has_ascii)
				return true;
			word_has_non_latin = false;
			word_has_ascii = false;
		}
	}

	return word_has_non_latin && !word_has_ascii;
}

/*
 * Warn if the text seems to be in a non-Latin code page. Warns at most once, and never if the
 * bytes are meant as ROM codes.
 */
void warn_about_code_page(const char *bytes, size_t count, enum rom rom)
{
	static bool suppress_warning;

	suppress_warning |= rom == ROM_RAW ||
			    memmem(bytes, count, RAW_CODES_ESCAPE, strlen(RAW_CODES_ESCAPE));
	if (suppress_warning || !has_non_latin_word((const uint8_t *)bytes, count))
		return;

	warnx("the text is not UTF-8, so it shows as Windows-1252; if it is Windows-1251, "
	      "pipe it through 'iconv -f cp1251 -t utf-8'");
	suppress_warning = true;
}
