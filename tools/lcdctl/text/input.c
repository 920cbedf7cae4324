// SPDX-License-Identifier: GPL-2.0
/*
 * Read text from files and arguments. UTF-16 is converted to UTF-8 by hand, because iconv() fails
 * in a static program.
 */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "text/text.h"

#define REPLACEMENT_CHARACTER	0xfffd

enum encoding {
	ENCODING_UNKNOWN,
	ENCODING_8_BIT,
	ENCODING_UTF16_LE,
	ENCODING_UTF16_BE,
};

/*
 * Decode the first character of @bytes into *@ch, and return its length. @count must not be 0.
 * As in the driver, a byte that is not valid UTF-8 is taken as a Windows-1252 character.
 */
size_t decode_character(const char *bytes, size_t count, uint32_t *ch)
{
	struct textlcd_utf8_decoder decoder = { 0 };
	uint32_t chars[TEXTLCD_UTF8_MAX] = { 0 };
	size_t length = 0, char_count = 0;

	while (!char_count && length < count)
		char_count = textlcd_utf8_decode(&decoder, bytes[length++], chars);
	/* If the bytes were not one valid sequence, take only the first byte. */
	if (char_count != 1 || decoder.length)
		length = 1;
	if (!char_count)
		textlcd_utf8_flush(&decoder, chars);
	*ch = chars[0];

	return length;
}

/* Look for a UTF-16 byte-order mark. If only its first byte has arrived, the result is unknown. */
static enum encoding detect_encoding(const uint8_t *bytes, size_t count)
{
	if (count == 1)
		return bytes[0] >= 0xfe ? ENCODING_UNKNOWN : ENCODING_8_BIT;
	if (bytes[0] == 0xff && bytes[1] == 0xfe)
		return ENCODING_UTF16_LE;

	return bytes[0] == 0xfe && bytes[1] == 0xff ? ENCODING_UTF16_BE : ENCODING_8_BIT;
}

static uint32_t utf16_unit(const uint8_t *bytes, enum encoding encoding)
{
	return encoding == ENCODING_UTF16_BE ? bytes[0] << 8 | bytes[1] : bytes[1] << 8 | bytes[0];
}

/* Decode the first character into *@ch, and return its length, or 0 if it is incomplete. */
static size_t utf16_decode(const uint8_t *bytes, size_t count, enum encoding encoding,
			   uint32_t *ch)
{
	if (count < 2)
		return 0;

	*ch = utf16_unit(bytes, encoding);
	/* A high surrogate (D800-DBFF) and a low one (DC00-DFFF) form one character. */
	if ((*ch & 0xfc00) == 0xd800) {
		uint32_t low_surrogate;

		if (count < 4)
			return 0;

		low_surrogate = utf16_unit(bytes + 2, encoding);
		if ((low_surrogate & 0xfc00) == 0xdc00) {
			*ch = 0x10000 + ((*ch & 0x3ff) << 10 | (low_surrogate & 0x3ff));
			return 4;
		}
	}
	/* Replace a surrogate that has no partner. */
	if ((*ch & 0xf800) == 0xd800)
		*ch = REPLACEMENT_CHARACTER;

	return 2;
}

/* Pass the complete characters to @sink, and return how many bytes they took. */
static size_t convert_buffered_bytes(struct text_reader *reader, text_sink *sink, void *context)
{
	size_t consumed_bytes = 0, out_length = 0, length;
	/* Two bytes of UTF-16 become at most three bytes of UTF-8. */
	char out[MAX_ATOMIC_WRITE / 2 * 3];
	uint32_t ch;

	if (reader->encoding == ENCODING_UNKNOWN) {
		reader->encoding = detect_encoding(reader->buffer, reader->buffered_bytes);
		/* If this is UTF-16, skip its byte-order mark. */
		consumed_bytes = 2;
	}
	if (reader->encoding == ENCODING_UNKNOWN)
		return 0;
	if (reader->encoding == ENCODING_8_BIT) {
		sink(context, (char *)reader->buffer, reader->buffered_bytes);
		return reader->buffered_bytes;
	}

	while ((length = utf16_decode(reader->buffer + consumed_bytes,
				      reader->buffered_bytes - consumed_bytes,
				      reader->encoding, &ch))) {
		out_length += encode_character(ch, out + out_length);
		consumed_bytes += length;
	}
	sink(context, out, out_length);

	return consumed_bytes;
}

/*
 * Call read() once, and pass the text to @sink. Returns false at the end of the file. UTF-16 is
 * recognised only by its byte-order mark, and not by its zero bytes, because in 8-bit text a zero
 * byte is valid and shows glyph slot 0.
 */
bool read_text_chunk(struct text_reader *reader, text_sink *sink, void *context)
{
	ssize_t bytes_read = read(reader->fd, reader->buffer + reader->buffered_bytes,
				  sizeof(reader->buffer) - reader->buffered_bytes);
	char out[TEXTLCD_UTF8_MAX];
	size_t consumed_bytes;

	if (bytes_read < 0)
		err(STATUS_BAD_INPUT, "%s", reader->name);
	if (!bytes_read) {
		if (reader->buffered_bytes && reader->encoding == ENCODING_UNKNOWN)
			sink(context, (char *)reader->buffer, reader->buffered_bytes);
		else if (reader->buffered_bytes)
			sink(context, out, encode_character(REPLACEMENT_CHARACTER, out));
		return false;
	}

	reader->buffered_bytes += bytes_read;
	consumed_bytes = convert_buffered_bytes(reader, sink, context);
	reader->buffered_bytes -= consumed_bytes;
	memmove(reader->buffer, reader->buffer + consumed_bytes, reader->buffered_bytes);

	return true;
}

void stream_text(int fd, const char *name, text_sink *sink, void *context)
{
	struct text_reader reader = { .fd = fd, .name = name };

	while (read_text_chunk(&reader, sink, context))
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

noreturn void exit_text_too_long(const char *name)
{
	errx(STATUS_BAD_INPUT, "%s: longer than %d bytes", name, MAX_TEXT_BYTES);
}

struct collector {
	const char *name;
	struct text text;
};

static void collect_chunk(void *context, const char *bytes, size_t count)
{
	struct collector *collector = context;

	if (collector->text.length + count > MAX_TEXT_BYTES)
		exit_text_too_long(collector->name);

	append_bytes(&collector->text, bytes, count);
}

struct text read_text(int fd, const char *name)
{
	struct collector collector = { .name = name };

	append_bytes(&collector.text, "", 0);
	stream_text(fd, name, collect_chunk, &collector);

	return collector.text;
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

/* Returns @words joined by spaces or, if there are no words, all of standard input. */
struct text read_whole_input(char *const *words)
{
	return *words ? join_words(words, "") : read_text(STDIN_FILENO, "standard input");
}
