/* SPDX-License-Identifier: GPL-2.0 */
/* The lines that a file writes to one row. */
#ifndef TEXTLCD_ROW_H
#define TEXTLCD_ROW_H

#include <linux/types.h>

struct textlcd_stream;

/**
 * struct textlcd_line - the line that a row's file is writing; all zero at its start
 * @column: where its next character goes; the width once it is full
 * @begun: it has replaced the row
 * @has_text: LF would not be on its own. Unlike @begun, this outlasts a CR.
 */
struct textlcd_line {
	unsigned int column;
	bool begun;
	bool has_text;
};

unsigned int textlcd_row_put_char(struct textlcd_stream *stream, u32 ch);
void textlcd_row_handle_control(struct textlcd_stream *stream, u8 byte);
void textlcd_row_set_column(struct textlcd_stream *stream, int column);

#endif
