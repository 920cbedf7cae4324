/* SPDX-License-Identifier: GPL-2.0 */
/* An open display. On failure, most of these functions print advice for the user and exit. */
#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

#include <fcntl.h>
#include <stddef.h>
#include <stdnoreturn.h>

#include <linux/textlcd.h>

#include "display/rom.h"
#include "lcdctl.h"

#define POPUP_SUFFIX	"-popup"

struct display {
	const char *path;
	int fd;
	struct textlcd_info info;
	/* The driver's name for the display, such as "lcd0", even if @path is different. */
	char name[16];
	/* The path of the display's directory in sysfs. */
	char sysfs[48];
	/* True if @fd is /dev/lcdN-popup, and not the display's own screen. */
	bool is_popup;
	/* Set by "lcdctl check" and "lcdctl setup": EIO then only sets @saw_io_error. */
	bool expects_io_errors;
	bool saw_io_error;
	/*
	 * Set by long-running commands: EIO then only prints a warning, and is not reported again
	 * until an update has succeeded.
	 */
	bool continue_after_io_errors;
	bool last_update_failed;
};

/* display.c */
struct display *display_open(const struct request *request, int flags);
bool display_switch_to_row(struct display *display, unsigned int row);
void display_switch_to_popup(struct display *display);
void display_ioctl(struct display *display, unsigned long cmd, void *argument);
void display_write(struct display *display, const void *bytes, size_t count);
void display_exit_if_update_failed(const struct display *display);
bool display_has_normal_entry_mode(struct display *display);
void display_require_glyph_slots(const struct display *display);
void display_reset_screen(struct display *display);
struct textlcd_position display_parse_position(const struct display *display, const char *text);
unsigned int display_parse_row(const struct display *display, const char *text);

/* sysfs.c */
const char *display_attribute_path(const struct display *display, const char *attribute);
bool display_can_access(const struct display *display, const char *attribute, int access_mode);
const char *display_read_word(const struct display *display, const char *attribute);
int display_read_number(const struct display *display, const char *attribute);
void display_write_number(struct display *display, const char *attribute, int value);

/* errors.c */
enum exit_status warn_with_advice(const char *path);
noreturn void exit_with_advice(const char *path);
void display_check_io_result(struct display *display, const char *path, bool succeeded);

#endif
