/* SPDX-License-Identifier: GPL-2.0 */
/* Output to /dev/lcdN-rowM, the device file of a single row. */
#ifndef TEXTLCD_ROW_H
#define TEXTLCD_ROW_H

#include <linux/types.h>

struct textlcd_stream;

/**
 * struct textlcd_line - the line of text being written to a row; zeroed for each new line
 * @column: where the next character goes; equal to the width once the row is full
 * @has_replaced_row: this line has replaced the row's old text
 * @has_text: there has been text since the last LF, so the next LF does not blank the row.
 *	Unlike @has_replaced_row, this stays set after a CR.
 */
struct textlcd_line {
	unsigned int column;
	bool has_replaced_row;
	bool has_text;
};

unsigned int textlcd_row_put_char(struct textlcd_stream *stream, u32 ch);
void textlcd_row_handle_control(struct textlcd_stream *stream, u8 byte);
void textlcd_row_set_column(struct textlcd_stream *stream, int column);

#endif
