// SPDX-License-Identifier: GPL-2.0
/* Tables from one character to another. */

#include "table.h"

/*
 * Looks up @ch in a table of @count rows. Returns the character that @ch maps to, and stores
 * the entry's tag in *@tag. Returns 0, and leaves *@tag unchanged, if there is no entry.
 */
u32 textlcd_table_lookup(const struct textlcd_table_row *rows, size_t count, u32 ch, char *tag)
{
	unsigned int i;

	/*
	 * Binary search for the last row whose first key is not above @ch. bsearch() is not used
	 * because it finds only exact matches, and each update needs many lookups.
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
