// SPDX-License-Identifier: GPL-2.0
/* Read text, turning UTF-16 into UTF-8. Not with iconv(), which a static program lacks. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "text/text.h"

#define REPLACEMENT	0xfffd
/* For text that has to be held whole; stops a wrong file, such as /dev/zero. */
#define LONGEST_TEXT	65536

enum encoding {
	UNDECIDED,
	BYTES,
	UTF16_LITTLE,
	UTF16_BIG,
};

static enum encoding detect(const uint8_t *bytes, size_t count)
{
	if (count == 1)
		return bytes[0] >= 0xfe ? UNDECIDED : BYTES;
	if (bytes[0] == 0xff && bytes[1] == 0xfe)
		return UTF16_LITTLE;

	return bytes[0] == 0xfe && bytes[1] == 0xff ? UTF16_BIG : BYTES;
}

static uint32_t unit_at(const uint8_t *bytes, enum encoding encoding)
{
	return encoding == UTF16_BIG ? bytes[0] << 8 | bytes[1] : bytes[1] << 8 | bytes[0];
}

/* Returns the length of the first character, or 0 if it is not all there yet. */
static size_t utf16_decode(const uint8_t *bytes, size_t count, enum encoding encoding,
			   uint32_t *ch)
{
	if (count < 2)
		return 0;

	*ch = unit_at(bytes, encoding);
	if ((*ch & 0xfc00) == 0xd800) {
		uint32_t low;

		if (count < 4)
			return 0;

		low = unit_at(bytes + 2, encoding);
		if ((low & 0xfc00) == 0xdc00) {
			*ch = 0x10000 + ((*ch & 0x3ff) << 10 | (low & 0x3ff));
			return 4;
		}
	}
	if ((*ch & 0xf800) == 0xd800)
		*ch = REPLACEMENT;

	return 2;
}

/*
 * Pass on each piece as soon as it arrives. Only a byte-order mark makes a file
 * UTF-16, since a zero byte is also good text: it shows glyph slot 0.
 */
void stream_text(int fd, const char *name, text_sink *sink, void *context)
{
	enum encoding encoding = UNDECIDED;
	uint8_t in[ATOMIC_WRITE];
	char out[ATOMIC_WRITE / 2 * 3];
	size_t held = 0;
	ssize_t got;

	while ((got = read(fd, in + held, sizeof(in) - held)) > 0) {
		size_t used = 0, made = 0, length;
		uint32_t ch;

		held += got;
		if (encoding == UNDECIDED) {
			encoding = detect(in, held);
			used = encoding == UTF16_LITTLE || encoding == UTF16_BIG ? 2 : 0;
		}

		if (encoding == BYTES) {
			sink(context, (char *)in, held);
			used = held;
		} else if (encoding != UNDECIDED) {
			while ((length = utf16_decode(in + used, held - used, encoding, &ch))) {
				made += utf8_encode(ch, out + made);
				used += length;
			}
			sink(context, out, made);
		}
		held -= used;
		memmove(in, in + used, held);
	}
	if (got < 0)
		err(STATUS_BAD_INPUT, "%s", name);

	if (held && encoding == UNDECIDED)
		sink(context, (char *)in, held);
	else if (held)
		sink(context, out, utf8_encode(REPLACEMENT, out));
}

static void extend(struct text *text, const char *bytes, size_t count)
{
	text->bytes = realloc(text->bytes, text->length + count + 1);
	if (!text->bytes)
		err(STATUS_FAILED, NULL);

	memcpy(text->bytes + text->length, bytes, count);
	text->length += count;
	text->bytes[text->length] = '\0';
}

struct collection {
	const char *name;
	struct text text;
};

static void collect(void *context, const char *bytes, size_t count)
{
	struct collection *collection = context;

	if (collection->text.length + count > LONGEST_TEXT)
		errx(STATUS_BAD_INPUT, "%s: longer than %d bytes", collection->name, LONGEST_TEXT);

	extend(&collection->text, bytes, count);
}

struct text read_text(int fd, const char *name)
{
	struct collection collection = { .name = name };

	extend(&collection.text, "", 0);
	stream_text(fd, name, collect, &collection);

	return collection.text;
}

struct text join_words(char *const *words, const char *ending)
{
	struct text text = { NULL, 0 };

	for (; *words; words++) {
		extend(&text, *words, strlen(*words));
		if (words[1])
			extend(&text, " ", 1);
	}
	extend(&text, ending, strlen(ending));

	return text;
}
