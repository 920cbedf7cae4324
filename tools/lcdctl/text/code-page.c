// SPDX-License-Identifier: GPL-2.0
/*
 * What is not UTF-8 is read as Windows-1252. That is right for Western text, and turns
 * Cyrillic or Greek into words of nothing but accented letters, by which it can be told.
 */

#include <ctype.h>
#include <string.h>

#include "text/text.h"

#define RAW_CODES	"\033%@"
/* Letters begin here in those code pages. UTF-8 never has two such bytes together. */
#define FIRST_LETTER	0xc0

static bool has_foreign_word(const uint8_t *bytes, size_t count)
{
	bool foreign = false, latin = false;

	for (size_t i = 0; i < count; i++) {
		if (isalpha(bytes[i])) {
			latin = true;
		} else if (bytes[i] >= 0x80) {
			foreign |= i && bytes[i - 1] >= FIRST_LETTER && bytes[i] >= FIRST_LETTER;
		} else {
			if (foreign && !latin)
				return true;
			foreign = false;
			latin = false;
		}
	}

	return foreign && !latin;
}

/* Once at most, and never to a program that sends the ROM's own codes. */
void warn_about_code_page(const char *bytes, size_t count, enum rom rom)
{
	static bool silent;

	silent |= rom == ROM_RAW || memmem(bytes, count, RAW_CODES, strlen(RAW_CODES));
	if (silent || !has_foreign_word((const uint8_t *)bytes, count))
		return;

	warnx("the text is not UTF-8, so it shows as Windows-1252; if it is Windows-1251, "
	      "pipe it through 'iconv -f cp1251 -t utf-8'");
	silent = true;
}
