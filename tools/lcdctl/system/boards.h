/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The supported types of I2C display. The driver and the overlay call each type a "board".
 * Set-up's question and its flag call it the "kind".
 */
#ifndef LCDCTL_BOARDS_H
#define LCDCTL_BOARDS_H

#include <stddef.h>

#include "lcdctl.h"

struct size {
	int columns;
	int rows;
};

static inline bool same_size(struct size a, struct size b)
{
	return a.columns == b.columns && a.rows == b.rows;
}

static inline bool needs_two_controllers(struct size size)
{
	return size.rows > 2 && size.columns > 20;
}

enum board_flag {
	/*
	 * A PCF8574 backpack. Its address is 0x20 to 0x27 or 0x38 to 0x3f, and its wiring varies.
	 */
	ON_PCF8574	= 0x1,
	/* The driver must know the supply voltage. */
	NEEDS_VOLTS	= 0x2,
};

struct display_board {
	/* The value of the overlay's "board" parameter, and of set-up's --kind. */
	const char *name;
	const char *compatible;
	/* The I2C device ID to write to the bus's new_device file; NULL if an overlay is needed. */
	const char *id;
	/* The default address, and how many consecutive addresses the jumpers can select. */
	int address;
	int address_count;
	/* The address of a separate backlight chip, or 0. */
	int backlight_address;
	struct size size;
	unsigned int flags;
	const char *description;
};

/* A NULL name ends the list. */
extern const struct display_board display_boards[];
/* The common PCF8574 backpack, which the overlay uses if it gets no "board" parameter. */
#define DEFAULT_BACKPACK	(&display_boards[0])

const struct display_board *find_display_board(const char *name);
bool board_can_use_address(const struct display_board *board, int address);
const char *i2c_device_id_for_size(const struct display_board *board, struct size size);
bool is_textlcd_device(const char *path);

#endif
