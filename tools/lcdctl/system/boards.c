// SPDX-License-Identifier: GPL-2.0
/* The supported types of I2C display, or "boards". Documentation/displays.rst describes each. */

#include <string.h>

#include "system/boards.h"
#include "system/i2c.h"

/* Build two tables from the driver's textlcd/bus/boards.h, which describes these macros. */
#define PCF8574()		.address = 0x27, .flags = ON_PCF8574
#define MCP23008()		.address = 0x20, .address_count = 8
#define NATIVE_I2C(first, count)	.address = first, .address_count = count
#define BOOSTED_I2C(first, count)	NATIVE_I2C(first, count), .flags = NEEDS_VOLTS
#define NO_BACKLIGHT		0
#define WHITE(chip, address)	address
#define RGB			WHITE
#define VARIANT			BOARD

#define BOARD(id_, columns, rows, chip, port, backlight_, vendor, name_, description_) \
	{ .name = name_, .compatible = vendor "," id_, .id = id_, port, \
	  .backlight_address = backlight_, .size = { columns, rows }, \
	  .description = description_ },
#define BACKPACK(...)
const struct display_board display_boards[] = {
#include "textlcd/bus/boards.h"
	{ NULL }
};

/*
 * The second table lists the I2C device IDs of the PCF8574 backpack, one for each display size.
 * Writing an ID to the bus's new_device file in sysfs creates the display.
 */
#undef BOARD
#undef BACKPACK
#define BOARD(...)
#define BACKPACK(id, columns, rows)	{ id, { columns, rows } },
static const struct {
	const char *id;
	struct size size;
} backpack_ids[] = {
#include "textlcd/bus/boards.h"
};

/*
 * The compatible strings of displays on GPIO pins. Plain hit,hd44780 is left out, because Linux's
 * hd44780 driver handles it.
 */
static const char *const gpio_compatibles[] = {
	"hit,hd44780u", "sunplus,splc780d", "samsung,s6a0070", "winstar,ws0010",
};

const struct display_board *find_display_board(const char *name)
{
	for (const struct display_board *board = display_boards; board->name; board++)
		if (!strcmp(name, board->name))
			return board;

	return NULL;
}

bool board_can_use_address(const struct display_board *board, int address)
{
	if (board->flags & ON_PCF8574)
		return is_possible_display_address(address);

	return address >= board->address && address < board->address + board->address_count;
}

/* Returns the I2C device ID that gives @board this size, or NULL if only an overlay can. */
const char *i2c_device_id_for_size(const struct display_board *board, struct size size)
{
	struct size id_size = {};

	if (!board->id)
		return NULL;

	for (size_t i = 0; board == DEFAULT_BACKPACK && i < ARRAY_SIZE(backpack_ids); i++)
		if (same_size(size, backpack_ids[i].size))
			return backpack_ids[i].id;

	/* If several boards share an ID, the driver uses the size of the last such board. */
	for (const struct display_board *other = board; other->name; other++)
		if (!strcmp(other->id, board->id))
			id_size = other->size;

	return same_size(size, id_size) ? board->id : NULL;
}

/* Returns true if a device in sysfs is meant for textlcd, whether or not the driver is bound. */
bool is_textlcd_device(const char *path)
{
	const char *compatible = read_first_line(format("%s/of_node/compatible", path));
	const char *id = read_first_line(format("%s/name", path));
	bool matches = false;

	for (size_t i = 0; i < ARRAY_SIZE(gpio_compatibles); i++)
		matches |= !strcmp(compatible, gpio_compatibles[i]);
	for (size_t i = 0; i < ARRAY_SIZE(backpack_ids); i++)
		matches |= !strcmp(id, backpack_ids[i].id);
	for (const struct display_board *board = display_boards; board->name; board++)
		matches |= !strcmp(compatible, board->compatible) || !strcmp(id, board->id);

	return matches;
}
