// SPDX-License-Identifier: GPL-2.0
/* The kinds of I2C display. Documentation/displays.rst tells how to recognise each. */

#include <string.h>

#include "system/i2c.h"
#include "system/kinds.h"

/* Build two tables from the driver's list of boards. boards.h describes these macros. */
#define PCF8574()		.address = 0x27, .flags = ON_PCF8574
#define MCP23008()		.address = 0x20, .address_count = 8
#define NATIVE_I2C(first, count)	.address = first, .address_count = count
#define BOOSTED_I2C(first, count)	NATIVE_I2C(first, count), .flags = NEEDS_VOLTS
#define NO_BACKLIGHT		0
#define WHITE(chip, address)	address
#define RGB			WHITE
#define VARIANT			BOARD

#define BOARD(device, columns, rows, chip, port, light_address, vendor, board, about) \
	{ .name = board, .compatible = vendor "," device, .id = device, port, \
	  .backlight_address = light_address, .size = { columns, rows }, .description = about },
#define BACKPACK(...)
const struct display_kind display_kinds[] = {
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

const struct display_kind *find_kind(const char *name)
{
	for (const struct display_kind *kind = display_kinds; kind->name; kind++)
		if (!strcmp(name, kind->name))
			return kind;

	return NULL;
}

bool kind_has_address(const struct display_kind *kind, int address)
{
	if (kind->flags & ON_PCF8574)
		return is_display_address(address);

	return address >= kind->address && address < kind->address + kind->address_count;
}

/* Returns the new_device name for this kind and size, or NULL if the size needs an overlay. */
const char *id_for_size(const struct display_kind *kind, struct size size)
{
	struct size id_size = {};

	if (!kind->id)
		return NULL;

	for (size_t i = 0; kind == DEFAULT_BACKPACK && i < ARRAY_SIZE(backpack_ids); i++)
		if (same_size(size, backpack_ids[i].size))
			return backpack_ids[i].id;

	/* If several kinds share an id, the driver uses the size of the last of them. */
	for (const struct display_kind *other = kind; other->name; other++)
		if (!strcmp(other->id, kind->id))
			id_size = other->size;

	return same_size(size, id_size) ? kind->id : NULL;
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
	for (const struct display_kind *kind = display_kinds; kind->name; kind++)
		matches |= !strcmp(compatible, kind->compatible) || !strcmp(id, kind->id);

	return matches;
}
