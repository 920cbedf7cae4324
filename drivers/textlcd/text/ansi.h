/* SPDX-License-Identifier: GPL-2.0 */
/* Executes the escape sequences written to /dev/lcdN and /dev/lcdN-rowM. */
#ifndef TEXTLCD_ANSI_H
#define TEXTLCD_ANSI_H

#include "stream.h"

void textlcd_ansi_execute(struct textlcd_stream *stream, char final_byte);

#endif
