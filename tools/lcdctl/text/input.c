// SPDX-License-Identifier: GPL-2.0
/* Read text, and convert UTF-16 to UTF-8. iconv() does not work in a static program. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "text/text.h"

#define REPLACEMENT	0xfffd

enum encoding {
	UNDECIDED,
	BYTES,
	UTF16_LITTLE,
	UTF16_BIG,
};

/*
 * Decode the first character of @count bytes, at least one, and return its length.
 * As in the driver, a byte that is not valid UTF-8 is a character of Windows-1252.
 */
size_t decode_character(const char *bytes, size_t count, uint32_t *ch)
{
	struct textlcd_utf8_decoder decoder = { 0 };
	uint32_t chars[TEXTLCD_UTF8_MAX] = { 0 };
	size_t length = 0, decoded = 0;

	while (!decoded && length < count)
		decoded = textlcd_utf8_decode(&decoder, bytes[length++], chars);
	if (decoded != 1 || decoder.length)
		length = 1;
	if (!decoded)
		textlcd_utf8_flush(&decoder, chars);
	*ch = chars[0];

	return length;
}

static enum encoding detect_encoding(const uint8_t *bytes, size_t count)
{
	if (count == 1)
		return bytes[0] >= 0xfe ? UNDECIDED : BYTES;
	if (bytes[0] == 0xff && bytes[1] == 0xfe)
		return UTF16_LITTLE;

	return bytes[0] == 0xfe && bytes[1] == 0xff ? UTF16_BIG : BYTES;
}

static uint32_t utf16_unit(const uint8_t *bytes, enum encoding encoding)
{
	return encoding == UTF16_BIG ? bytes[0] << 8 | bytes[1] : bytes[1] << 8 | bytes[0];
}

/* Returns the length of the first character, or 0 if it is incomplete. */
static size_t utf16_decode(const uint8_t *bytes, size_t count, enum encoding encoding,
			   uint32_t *ch)
{
	if (count < 2)
		return 0;

	*ch = utf16_unit(bytes, encoding);
	if ((*ch & 0xfc00) == 0xd800) {
		uint32_t low;

		if (count < 4)
			return 0;

		low = utf16_unit(bytes + 2, encoding);
		if ((low & 0xfc00) == 0xdc00) {
			*ch = 0x10000 + ((*ch & 0x3ff) << 10 | (low & 0x3ff));
			return 4;
		}
	}
	if ((*ch & 0xf800) == 0xd800)
		*ch = REPLACEMENT;

	return 2;
}

/* Pass the complete characters to @sink, and return how many bytes they took. */
static size_t convert_held_bytes(struct text_reader *reader, text_sink *sink, void *context)
{
	size_t used = 0, made = 0, length;
	char out[ATOMIC_WRITE / 2 * 3];
	uint32_t ch;

	if (reader->encoding == UNDECIDED) {
		reader->encoding = detect_encoding(reader->held, reader->held_count);
		/* If this is UTF-16, skip its byte-order mark. */
		used = 2;
	}
	if (reader->encoding == UNDECIDED)
		return 0;
	if (reader->encoding == BYTES) {
		sink(context, (char *)reader->held, reader->held_count);
		return reader->held_count;
	}

	while ((length = utf16_decode(reader->held + used, reader->held_count - used,
				      reader->encoding, &ch))) {
		made += encode_character(ch, out + made);
		used += length;
	}
	sink(context, out, made);

	return used;
}

/*
 * Read once, and pass the text to @sink. Returns false at the end of the file. UTF-16 is
 * recognised only by its byte-order mark, since a zero byte is valid text: it shows slot 0.
 */
bool read_piece(struct text_reader *reader, text_sink *sink, void *context)
{
	ssize_t got = read(reader->fd, reader->held + reader->held_count,
			   sizeof(reader->held) - reader->held_count);
	char out[TEXTLCD_UTF8_MAX];
	size_t used;

	if (got < 0)
		err(STATUS_BAD_INPUT, "%s", reader->name);
	if (!got) {
		if (reader->held_count && reader->encoding == UNDECIDED)
			sink(context, (char *)reader->held, reader->held_count);
		else if (reader->held_count)
			sink(context, out, encode_character(REPLACEMENT, out));
		return false;
	}

	reader->held_count += got;
	used = convert_held_bytes(reader, sink, context);
	reader->held_count -= used;
	memmove(reader->held, reader->held + used, reader->held_count);

	return true;
}

void stream_text(int fd, const char *name, text_sink *sink, void *context)
{
	struct text_reader reader = { .fd = fd, .name = name };

	while (read_piece(&reader, sink, context))
		;
}

void append_bytes(struct text *text, const char *bytes, size_t count)
{
	text->bytes = realloc(text->bytes, text->length + count + 1);
	if (!text->bytes)
		err(STATUS_FAILED, NULL);

	memcpy(text->bytes + text->length, bytes, count);
	text->length += count;
	text->bytes[text->length] = '\0';
}

noreturn void refuse_long_text(const char *name)
{
	errx(STATUS_BAD_INPUT, "%s: longer than %d bytes", name, MAX_TEXT_BYTES);
}

struct collection {
	const char *name;
	struct text text;
};

static void collect_piece(void *context, const char *bytes, size_t count)
{
	struct collection *collection = context;

	if (collection->text.length + count > MAX_TEXT_BYTES)
		refuse_long_text(collection->name);

	append_bytes(&collection->text, bytes, count);
}

struct text read_text(int fd, const char *name)
{
	struct collection collection = { .name = name };

	append_bytes(&collection.text, "", 0);
	stream_text(fd, name, collect_piece, &collection);

	return collection.text;
}

struct text join_words(char *const *words, const char *ending)
{
	struct text text = { NULL, 0 };

	for (; *words; words++) {
		append_bytes(&text, *words, strlen(*words));
		if (words[1])
			append_bytes(&text, " ", 1);
	}
	append_bytes(&text, ending, strlen(ending));

	return text;
}

struct text read_whole_input(char *const *words)
{
	return *words ? join_words(words, "") : read_text(STDIN_FILENO, "standard input");
}
