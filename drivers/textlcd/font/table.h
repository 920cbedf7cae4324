/* SPDX-License-Identifier: GPL-2.0 */
/* Tables that map one character to another, easy to read as source and quick to search. */
#ifndef TEXTLCD_TABLE_H
#define TEXTLCD_TABLE_H

#include <linux/types.h>

/*
 * Room for a string of sixteen characters. The kernel builds with -fshort-wchar, so a wide
 * string has one u16 for each character. The sparse checker counts the bytes of UTF-8 instead,
 * so it needs up to three times the room.
 */
#ifdef __CHECKER__
#define TEXTLCD_TABLE_ROW_SIZE	(16 * 3 + 1)
#else
#define TEXTLCD_TABLE_ROW_SIZE	(16 + 1)
#endif

/**
 * struct textlcd_table_row - up to sixteen entries of a table, side by side
 * @from: the keys, in ascending order throughout the table
 * @to: the character that each key maps to
 * @tags: a byte for each entry, whose meaning depends on the table; may be empty
 */
struct textlcd_table_row {
	u16 from[TEXTLCD_TABLE_ROW_SIZE];
	u16 to[TEXTLCD_TABLE_ROW_SIZE];
	char tags[TEXTLCD_TABLE_ROW_SIZE];
};

u32 textlcd_table_lookup(const struct textlcd_table_row *rows, size_t count, u32 ch, char *tag);

#endif
