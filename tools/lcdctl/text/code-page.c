// SPDX-License-Identifier: GPL-2.0
/*
 * Text that is not UTF-8 is read as Windows-1252, which is right for Western languages. Text in
 * a Cyrillic or Greek code page then shows as words made only of accented letters. Warn of those.
 */

#include <ctype.h>
#include <string.h>

#include "text/text.h"

#define RAW_CODES_ESCAPE	"\033%@"
/* Letters start here in those code pages. UTF-8 never has two such bytes in a row. */
#define FIRST_LETTER		0xc0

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

/* Warns at most once, and never if the text is meant as the ROM's own codes. */
void warn_about_code_page(const char *bytes, size_t count, enum rom rom)
{
	static bool silent;

	silent |= rom == ROM_RAW ||
		  memmem(bytes, count, RAW_CODES_ESCAPE, strlen(RAW_CODES_ESCAPE));
	if (silent || !has_foreign_word((const uint8_t *)bytes, count))
		return;

	warnx("the text is not UTF-8, so it shows as Windows-1252; if it is Windows-1251, "
	      "pipe it through 'iconv -f cp1251 -t utf-8'");
	silent = true;
}
