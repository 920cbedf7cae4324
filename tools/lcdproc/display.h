/* SPDX-License-Identifier: GPL-2.0 */
/* Declarations that are shared by the files of the textlcd driver for LCDd, the LCDproc server. */
#ifndef DISPLAY_H
#define DISPLAY_H

#include <stdbool.h>

#include <linux/textlcd.h>

#include "lcdd.h"

/* The driver's name in messages, and its default section of LCDd.conf. */
#define DRIVER_NAME	"textlcd"

extern struct textlcd_info display_info;

const char *get_config_value(const char *key);
void set_cell(int x, int y, const char *character);
const char *add_frame_glyph(unsigned int index, const struct textlcd_glyph *glyph);

bool init_backlight_and_contrast(int display_fd);
void close_backlight_and_contrast(void);

#endif
