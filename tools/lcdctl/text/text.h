/* SPDX-License-Identifier: GPL-2.0 */
/* Text on its way in: UTF-8, UTF-16, and where it comes from. */
#ifndef LCDCTL_TEXT_H
#define LCDCTL_TEXT_H

#include <stddef.h>
#include <stdint.h>

#include "lcdctl.h"

#define UTF8_MAX	4
/* The most that the driver takes without letting another writer in between. */
#define ATOMIC_WRITE	4096

/* utf8.c */
size_t utf8_encode(uint32_t ch, char *bytes);
size_t utf8_decode(const char *bytes, size_t count, uint32_t *ch);

/* input.c */
struct text {
	/* With a NUL after the last. */
	char *bytes;
	size_t length;
};

typedef void text_sink(void *context, const char *bytes, size_t count);

void stream_text(int fd, const char *name, text_sink *sink, void *context);
struct text read_text(int fd, const char *name);
struct text join_words(char *const *words, const char *ending);

#endif
