/* SPDX-License-Identifier: GPL-2.0 */
/* An open display. A call that fails exits, with a message that says what to do. */
#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

#include <fcntl.h>
#include <stddef.h>
#include <stdnoreturn.h>

#include <linux/textlcd.h>

#include "display/rom.h"
#include "lcdctl.h"

struct display {
	const char *path;
	int fd;
	struct textlcd_info info;
	/* Its directory of attributes. */
	char sysfs[48];
	/* If set, EIO only sets @saw_io_error: the checks expect a panel to fail. */
	bool expects_io_errors;
	bool saw_io_error;
};

/* display.c */
struct display *display_open(const struct request *request, int flags);
bool display_switch_to_row(struct display *display, unsigned int row);
void display_ioctl(struct display *display, unsigned long number, void *argument);
void display_write(struct display *display, const void *bytes, size_t count);
void display_require_slots(const struct display *display);
void display_reset_screen(struct display *display);
struct textlcd_position display_parse_position(const struct display *display, const char *text);
unsigned int display_parse_row(const struct display *display, const char *text);

/* sysfs.c */
bool display_can_access(const struct display *display, const char *attribute, int how);
const char *display_read_word(const struct display *display, const char *attribute);
int display_read_number(const struct display *display, const char *attribute);
void display_write_number(const struct display *display, const char *attribute, int value);

/* errors.c */
noreturn void exit_with_advice(const char *path);

#endif
