/* SPDX-License-Identifier: GPL-2.0 */
/* Read text from arguments and files, decode it, and split it into lines. */
#ifndef LCDCTL_TEXT_H
#define LCDCTL_TEXT_H

#include <stddef.h>
#include <stdint.h>
#include <stdnoreturn.h>

#include "display/rom.h"
#include "lcdctl.h"
#include "textlcd/text/utf8.h"

/* The longest write that the driver never mixes with the text of another writer. */
#define MAX_ATOMIC_WRITE	4096

static inline size_t encode_character(uint32_t ch, char *bytes)
{
	return textlcd_utf8_encode(ch, (u8 *)bytes);
}

/* code-page.c */
void warn_about_code_page(const char *bytes, size_t count, enum rom rom);

/* input.c */
/* The limit for text that is read whole. It guards against an endless file such as /dev/zero. */
#define MAX_TEXT_BYTES	65536

struct text {
	/* NUL-terminated, but may also contain NUL bytes. */
	char *bytes;
	size_t length;
};

/* A callback that receives text, one chunk at a time. */
typedef void text_sink(void *context, const char *bytes, size_t count);

struct text_reader {
	int fd;
	const char *name;
	/* The remaining fields are private to input.c, and must start as zero. */
	int encoding;
	uint8_t buffer[MAX_ATOMIC_WRITE];
	size_t buffered_bytes;
};

size_t decode_character(const char *bytes, size_t count, uint32_t *ch);
bool read_text_chunk(struct text_reader *reader, text_sink *sink, void *context);
void stream_text(int fd, const char *name, text_sink *sink, void *context);
void append_bytes(struct text *text, const char *bytes, size_t count);
struct text read_text(int fd, const char *name);
struct text join_words(char *const *words, const char *ending);
struct text read_whole_input(char *const *words);
noreturn void exit_text_too_long(const char *name);

/* lines.c */
/* Longer lines are cut, so that a line and the blanks that align it fit in one atomic write. */
#define MAX_LINE_BYTES	4000
#define TAB_WIDTH	8

enum alignment {
	ALIGN_LEFT,
	ALIGN_CENTER,
	ALIGN_RIGHT,
};

/* Splits a stream of text into lines. */
struct lines {
	/* Receives each line, without its line ending. */
	text_sink *sink;
	void *context;
	/* The unfinished line. These fields, and the next, must start as zero. */
	char bytes[MAX_LINE_BYTES];
	size_t length;
	/* A CR or FF has just ended a line, so an LF that follows is ignored. */
	bool skip_next_lf;
};

void lines_feed(void *lines, const char *bytes, size_t count);
void lines_finish(struct lines *lines);
size_t drop_escapes(const char *bytes, size_t count, char *out);
size_t drop_escapes_and_controls(const char *bytes, size_t count, unsigned int glyph_slots,
				 char *out);
enum alignment parse_alignment(const char *name);
size_t blanks_before(size_t cell_count, unsigned int width, enum alignment alignment);
size_t align_line(const char *bytes, size_t count, struct charset charset, unsigned int width,
		  enum alignment alignment, char *out);

static inline size_t next_tab_stop(size_t column)
{
	return column + TAB_WIDTH - column % TAB_WIDTH;
}

#endif
