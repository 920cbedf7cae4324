/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Functions to plug in a simulated panel, bind a driver to it, use it as a program would, and
 * look at what it shows. A function that cannot do its job fails the test. A returned pointer is
 * valid until the next call. A "node" is the name of a device tree node in panels.sh, and a
 * "violation" is a breach of the datasheet's rules that the simulator has noticed.
 */
#ifndef RIG_H
#define RIG_H

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/textlcd.h>

#include "view.h"

/* Expands to two arguments, a string literal and its length, for text that contains NUL. */
#define BYTES(literal)	(literal), sizeof(literal) - 1

struct display {
	const struct format *format;
	struct sim_setup setup;
	const char *bus;	/* "platform" or "i2c" */
	char device[64];	/* the device's name on that bus */
	char expander[64];	/* for Adafruit's plate, the I2C device name of its MCP23017 */
	char name[16];		/* "lcd0" */
	char path[32];		/* "/dev/lcd0" */
	int fd;			/* opened with O_RDWR, without O_TRUNC */
};

/* Plugging panels in, binding drivers, and injecting faults. panels.c describes each call. */
struct display *plug_panel(const char *node, struct sim_setup setup);
void power_up_panel(struct display *display);
int try_bind(struct display *display);
void unbind_driver(struct display *display);
struct display *attach_with(const char *node, struct sim_setup setup);
struct display *attach(const char *node);
struct display *attach_by_id(const char *id, const char *wiring);
void delete_by_id(struct display *display);
void bind_kernel_driver(struct display *display, const char *device);
struct display *attach_kernel_driver(const char *node);
const char *detach_all(void);
void inject_fault(struct display *display, struct sim_fault fault);
void reset_counts(struct display *display);
void discard_violations(struct display *display);
const struct sim_state *panel_state_now(struct display *display);
const struct sim_state *panel_state(struct display *display);
void press_key(struct display *display, enum sim_key key, bool down);

/* What the simulated panel shows and has received; see look.c. */
const struct sim_counts *counts(struct display *display);
const struct picture *picture(struct display *display);
const char *shown(struct display *display);
const char *shown_with_glyphs_as_at_sign(struct display *display);
const char *shown_cursor(struct display *display);
const char *executed_bytes(struct display *display);
bool pin_is_high(struct display *display, enum sim_pin which);
const char *why_blank(struct display *display);
const char *backlight_rgb(struct display *display);
int backlight_microamps(struct display *display);
int chip_contrast(struct display *display);
int chip_brightness(struct display *display);
bool converter_on(struct display *display);
const char *selected_rom(struct display *display);

/* Using the driver; see use.c. The wrappers of system calls return 0 or -errno. */
int open_as(struct display *display, int flags);
int write_bytes(int fd, const void *bytes, size_t count);
int write_text(int fd, const char *text);
int write_file(const char *path, int flags, const char *text);
const char *read_file(const char *path);
int replace_text(struct display *display, const char *text);
int append_text(struct display *display, const char *text);
int set_attr(struct display *display, const char *name, const char *value);
const char *get_attr(struct display *display, const char *name);
long debugfs_counter(struct display *display, const char *name);
int try_ioctl(int fd, unsigned long request, const void *arg);
int set_cursor(int fd, int row, int column);
int set_mode(int fd, unsigned int mask, bool on);
int shift_display(int fd, int count);
int define_glyph(int fd, int slot, const uint8_t *rows, int height);
int write_cells(int fd, int row, int column, const char *codes);
int suspend_devices(int seconds);
void sleep_ms(int ms);
uint64_t now_ns(void);
void watch_kernel_log(void);
int count_log_lines(const char *text);
int scale_rounds(int full);

#endif
