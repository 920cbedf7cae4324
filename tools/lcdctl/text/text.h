/* SPDX-License-Identifier: GPL-2.0 */
/* Text on its way in: UTF-8, UTF-16, and where it comes from. */
#ifndef LCDCTL_TEXT_H
#define LCDCTL_TEXT_H

#include <stddef.h>
#include <stdint.h>
#include <stdnoreturn.h>

#include "display/rom.h"
#include "lcdctl.h"
#include "textlcd/text/utf8.h"

/* The most that the driver takes without letting another writer in between. */
#define ATOMIC_WRITE	4096

static inline size_t encode_character(uint32_t ch, char *bytes)
{
	return textlcd_utf8_encode(ch, (u8 *)bytes);
}

/* code-page.c */
void warn_about_code_page(const char *bytes, size_t count, enum rom rom);

/* input.c */
/* For text that has to be held whole; stops a wrong file, such as /dev/zero. */
#define MAX_TEXT_BYTES	65536

struct text {
	/* With a NUL after the last. */
	char *bytes;
	size_t length;
};

typedef void text_sink(void *context, const char *bytes, size_t count);

struct text_reader {
	int fd;
	const char *name;
	/* The rest starts as zero. */
	int encoding;
	uint8_t held[ATOMIC_WRITE];
	size_t held_count;
};

size_t decode_character(const char *bytes, size_t count, uint32_t *ch);
bool read_piece(struct text_reader *reader, text_sink *sink, void *context);
void stream_text(int fd, const char *name, text_sink *sink, void *context);
struct text read_text(int fd, const char *name);
struct text join_words(char *const *words, const char *ending);
struct text read_whole_input(char *const *words);
noreturn void refuse_long_text(const char *name);

/* lines.c */
/* The rest of a line is dropped. With its alignment, it still fits in one write. */
#define MAX_LINE_BYTES	4000

struct lines {
	/* Gets each line, without its ending. */
	text_sink *sink;
	void *context;
	/* The rest starts as zero. */
	char bytes[MAX_LINE_BYTES];
	size_t length;
	/* By a CR, so that an LF now ends nothing. */
	bool just_ended;
};

void lines_feed(void *lines, const char *bytes, size_t count);
void lines_finish(struct lines *lines);
size_t drop_escapes(const char *bytes, size_t count, char *out);
size_t drop_invisible(const char *bytes, size_t count, unsigned int slots, char *out);
size_t align_line(const char *bytes, size_t count, struct charset charset,
		  unsigned int columns, unsigned int halves, char *out);

#endif
