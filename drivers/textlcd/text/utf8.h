/* SPDX-License-Identifier: GPL-2.0 */
/* Decodes UTF-8 a byte at a time. Bytes that are not valid UTF-8 are read as Windows-1252. */
#ifndef TEXTLCD_UTF8_H
#define TEXTLCD_UTF8_H

#include <linux/types.h>

#define TEXTLCD_UTF8_MAX	4

/**
 * struct textlcd_utf8_decoder - an unfinished character
 * @bytes: its bytes so far
 * @length: the number of those bytes
 */
struct textlcd_utf8_decoder {
	u8 bytes[TEXTLCD_UTF8_MAX];
	unsigned int length;
};

unsigned int textlcd_utf8_decode(struct textlcd_utf8_decoder *decoder, u8 byte, u32 *chars);
unsigned int textlcd_utf8_flush(struct textlcd_utf8_decoder *decoder, u32 *chars);
unsigned int textlcd_utf8_encode(u32 ch, u8 *bytes);

#endif
