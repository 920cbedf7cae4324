// SPDX-License-Identifier: GPL-2.0
/* The kinds of I2C display. Documentation/displays.rst tells how to recognise each. */

#include <string.h>

#include "system/boards.h"
#include "system/i2c.h"

/* Build two tables from the driver's list of boards. boards.h describes these macros. */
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

/* The second table has the new_device names of the common backpack, one for each size. */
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

/* Displays on GPIO pins. Plain hit,hd44780 is left out: it belongs to the kernel's own driver. */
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

/* Returns the new_device name for this kind and size, or NULL if the size needs an overlay. */
const char *i2c_device_id_for_size(const struct display_board *board, struct size size)
{
	struct size id_size = {};

	if (!board->id)
		return NULL;

	for (size_t i = 0; board == DEFAULT_BACKPACK && i < ARRAY_SIZE(backpack_ids); i++)
		if (same_size(size, backpack_ids[i].size))
			return backpack_ids[i].id;

	/* If several kinds share an id, the driver uses the size of the last of them. */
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
