/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of LCDd's textlcd driver share. */
#ifndef DISPLAY_H
#define DISPLAY_H

#include <stdbool.h>

#include <linux/textlcd.h>

#include "lcdd.h"

/* The driver's name in messages, and its default section of LCDd.conf. */
#define NAME	"textlcd"

extern struct textlcd_info info;

const char *get_setting(const char *key);
void set_cell(int x, int y, const char *character);
const char *borrow_slot(unsigned int nth, const struct textlcd_glyph *glyph);

bool open_levels(int display);
void close_levels(void);

#endif
