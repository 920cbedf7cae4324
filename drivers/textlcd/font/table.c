// SPDX-License-Identifier: GPL-2.0
/* Tables from one character to another. */

#include "table.h"

/* Returns what @ch maps to in a table of @count rows, and its tag in *@tag; or 0 if none. */
u32 textlcd_table_lookup(const struct textlcd_table_row *rows, size_t count, u32 ch, char *tag)
{
	unsigned int i;

	/*
	 * bsearch() does not suit: a row is found by its first key, and a frame needs many
	 * lookups.
	 */
	for (; count > 1; count -= count / 2)
		if (rows[count / 2].from[0] <= ch)
			rows += count / 2;

	for (i = 0; rows->from[i] && rows->from[i] <= ch; i++) {
		if (rows->from[i] == ch) {
			*tag = rows->tags[i];
			return rows->to[i];
		}
	}

	return 0;
}
