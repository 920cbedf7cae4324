/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Version 0.5 of the interface between LCDd and its drivers. It is declared here because no
 * package ships LCDd's headers. Columns (x) and rows (y) count from 1, and may be off the screen.
 */
#ifndef LCDD_H
#define LCDD_H

/* LCDd gives brightness, contrast and the lengths of bars in thousandths. */
#define PROMILLE	1000

/*
 * LCDd's description of a driver. We treat it as an array of pointers, because its layout
 * differs between releases of LCDd that have the same interface version. In every release, it
 * has at least MIN_DRIVER_POINTERS entries, and the name of the driver's section in LCDd.conf
 * comes NAME_TO_HANDLE_DISTANCE entries before the handle from dlopen().
 */
struct driver;
#define MIN_DRIVER_POINTERS	40
#define NAME_TO_HANDLE_DISTANCE	2

enum report_level {
	REPORT_ERROR	= 1,
	REPORT_WARNING	= 2,
};

enum cursor {
	CURSOR_OFF	= 0,
	CURSOR_ON	= 1,
	CURSOR_BLOCK	= 4,
	CURSOR_UNDER	= 5,
};

/* The number that LCDd passes to textlcd_num() for a colon, after the digits 0 to 9. */
#define BIG_COLON	10

#pragma GCC visibility push(default)

/* LCDd provides these. */
void report(int level, const char *format, ...) __attribute__((format(printf, 2, 3)));
const char *config_get_string(const char *section, const char *key, int skip,
			      const char *default_value);

/* LCDd looks these up in the driver by name. */
extern const char *api_version, *symbol_prefix;
extern int stay_in_foreground, supports_multiple;

int textlcd_init(struct driver *driver);
void textlcd_close(struct driver *driver);
int textlcd_width(struct driver *driver);
int textlcd_height(struct driver *driver);
void textlcd_clear(struct driver *driver);
void textlcd_cursor(struct driver *driver, int x, int y, int type);
void textlcd_flush(struct driver *driver);

void textlcd_string(struct driver *driver, int x, int y, const char *text);
void textlcd_chr(struct driver *driver, int x, int y, char ch);
int textlcd_icon(struct driver *driver, int x, int y, int icon);
void textlcd_hbar(struct driver *driver, int x, int y, int cells, int promille, int pattern);
void textlcd_vbar(struct driver *driver, int x, int y, int cells, int promille, int pattern);
void textlcd_num(struct driver *driver, int x, int number);

void textlcd_backlight(struct driver *driver, int on);
int textlcd_get_brightness(struct driver *driver, int on);
void textlcd_set_brightness(struct driver *driver, int on, int promille);
int textlcd_get_contrast(struct driver *driver);
void textlcd_set_contrast(struct driver *driver, int promille);

#pragma GCC visibility pop

#endif
