// SPDX-License-Identifier: GPL-2.0
/* Tables from one character to another. */

#include "table.h"

/**
 * textlcd_table_lookup() - find a character in a table
 * @rows: the table
 * @count: its rows
 * @ch: a code point
 * @tag: receives the entry's note, if there is an entry
 *
 * Return: what @ch turns into, or 0.
 */
u32 textlcd_table_lookup(const struct textlcd_table_row *rows, size_t count, u32 ch, char *tag)
{
	unsigned int i;

	/* Not bsearch(): a row is known by its start alone, and a render asks hundreds of times. */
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
