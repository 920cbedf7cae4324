/* SPDX-License-Identifier: GPL-2.0 */
/* A whole text, broken into rows and pages. */
#ifndef LCDCTL_WRAP_H
#define LCDCTL_WRAP_H

#include "text/cells.h"
#include "text/text.h"

struct page {
	struct page_row {
		const struct cell *cells;
		size_t count;
	} rows[MAX_ROWS];
};

struct paged_text {
	/* There is always at least one page. An empty text gets one blank page. */
	struct page *pages;
	size_t count;
	struct cell *cells;
};

struct paged_text wrap_input(char *const *words, struct charset charset, unsigned int width,
			     unsigned int height);
void free_pages(struct paged_text *text);

#endif
