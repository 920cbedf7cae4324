/* SPDX-License-Identifier: GPL-2.0 */
/* Tables from one character to another, in a form that can be read and is quick to search. */
#ifndef TEXTLCD_TABLE_H
#define TEXTLCD_TABLE_H

#include <linux/types.h>

#define TEXTLCD_TABLE_WIDTH	16

/**
 * struct textlcd_row - some entries of a table, side by side
 * @from: the characters, in ascending order through the whole table
 * @to: what each turns into
 * @how: a note on each, if the table has any
 */
struct textlcd_row {
	u16 from[TEXTLCD_TABLE_WIDTH + 1];
	u16 to[TEXTLCD_TABLE_WIDTH + 1];
	char how[TEXTLCD_TABLE_WIDTH + 1];
};

u32 textlcd_look_up(const struct textlcd_row *rows, size_t count, u32 ch, char *how);

#endif
