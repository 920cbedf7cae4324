// SPDX-License-Identifier: GPL-2.0
/* UTF-8, whatever the locale: the driver knows no other. */

#include "text/text.h"

static size_t encoded_length(uint32_t ch)
{
	return ch < 0x80 ? 1 : ch < 0x800 ? 2 : ch < 0x10000 ? 3 : 4;
}

size_t utf8_encode(uint32_t ch, char *bytes)
{
	static const uint8_t lead[] = { 0, 0x00, 0xc0, 0xe0, 0xf0 };
	size_t length = encoded_length(ch);

	for (size_t i = length - 1; i; i--, ch >>= 6)
		bytes[i] = 0x80 | (ch & 0x3f);
	bytes[0] = lead[length] | ch;

	return length;
}

/* Returns the length of the first character, or 0 if it is not valid. */
size_t utf8_decode(const char *bytes, size_t count, uint32_t *ch)
{
	uint8_t lead = bytes[0];
	size_t length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;

	*ch = lead;
	if (lead < 0x80)
		return 1;
	if (lead < 0xc0 || lead > 0xf4 || length > count)
		return 0;

	*ch &= 0x7f >> length;
	for (size_t i = 1; i < length; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			return 0;
		*ch = *ch << 6 | (bytes[i] & 0x3f);
	}
	if (encoded_length(*ch) != length || *ch > 0x10ffff || (*ch >= 0xd800 && *ch <= 0xdfff))
		return 0;

	return length;
}
