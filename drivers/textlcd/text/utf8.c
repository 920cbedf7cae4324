// SPDX-License-Identifier: GPL-2.0
/*
 * A UTF-8 decoder that reads invalid bytes as Windows-1252. lcdctl compiles this file too.
 *
 * The kernel's NLS code is not used because it is optional, has its code pages in modules, and
 * cannot tell an incomplete character from an invalid one.
 */

#include "utf8.h"

/*
 * Bytes 0x80 to 0x9f, where Windows-1252 differs from Latin-1. The five bytes that it leaves
 * undefined remain control characters.
 */
static const u16 windows_1252[0x20] = {
	0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008d, 0x017d, 0x008f,
	0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
};

static u32 from_windows_1252(u8 byte)
{
	return byte >= 0x80 && byte < 0xa0 ? windows_1252[byte - 0x80] : byte;
}

/* Returns the length of the sequence that @lead begins, or 1 if it cannot begin a longer one. */
static unsigned int sequence_length(u8 lead)
{
	if (lead < 0xc2 || lead > 0xf4)
		return 1;

	return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/*
 * Returns true if @byte can continue the unfinished character. The narrower limits on the
 * second byte rule out overlong forms, surrogates and values above U+10FFFF.
 */
static bool is_valid_continuation(const struct textlcd_utf8_decoder *decoder, u8 byte)
{
	u8 lead = decoder->length == 1 ? decoder->bytes[0] : 0;
	u8 lowest = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
	u8 highest = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;

	return byte >= lowest && byte <= highest;
}

/*
 * Abandons an unfinished character, and stores its bytes in @chars as Windows-1252. @chars
 * needs room for TEXTLCD_UTF8_MAX. Returns the number of characters.
 */
unsigned int textlcd_utf8_flush(struct textlcd_utf8_decoder *decoder, u32 *chars)
{
	unsigned int count;

	for (count = 0; count < decoder->length; count++)
		chars[count] = from_windows_1252(decoder->bytes[count]);
	decoder->length = 0;

	return count;
}

/*
 * Feeds the decoder one byte, and stores in @chars any characters that are now complete.
 * @chars needs room for TEXTLCD_UTF8_MAX. Returns the number of characters.
 */
unsigned int textlcd_utf8_decode(struct textlcd_utf8_decoder *decoder, u8 byte, u32 *chars)
{
	unsigned int count = 0, length, i;

	if (!is_valid_continuation(decoder, byte))
		count = textlcd_utf8_flush(decoder, chars);

	decoder->bytes[decoder->length++] = byte;
	length = sequence_length(decoder->bytes[0]);
	if (decoder->length < length)
		return count;
	if (length == 1)
		return count + textlcd_utf8_flush(decoder, chars + count);

	chars[0] = decoder->bytes[0] & (0x7f >> length);
	for (i = 1; i < length; i++)
		chars[0] = chars[0] << 6 | (decoder->bytes[i] & 0x3f);
	decoder->length = 0;

	return 1;
}

/* Stores @ch in @bytes as UTF-8, and returns its length. @bytes needs TEXTLCD_UTF8_MAX bytes. */
unsigned int textlcd_utf8_encode(u32 ch, u8 *bytes)
{
	unsigned int length = ch < 0x80 ? 1 : ch < 0x800 ? 2 : ch < 0x10000 ? 3 : 4;
	unsigned int i;

	for (i = length - 1; i; i--, ch >>= 6)
		bytes[i] = 0x80 | (ch & 0x3f);
	/* The first byte of a longer sequence starts with as many 1 bits as there are bytes. */
	bytes[0] = length == 1 ? ch : (0xf00 >> length & 0xff) | ch;

	return length;
}
