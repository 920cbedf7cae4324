// SPDX-License-Identifier: GPL-2.0
/* The kinds of I2C display. Documentation/displays.rst tells how to recognise each. */

#include <string.h>

#include "system/i2c.h"
#include "system/kinds.h"

const struct kind kinds[] = {
	{ "pcf8574",	   "hd44780u-pcf8574",	0x27, 0, 0,    { 16, 2 }, ON_PCF8574,
	  "the common backpack, with a blue trimmer" },
	{ "ws0010",	   "ws0010-pcf8574",	0x27, 0, 0,    { 16, 2 }, ON_PCF8574,
	  "a Winstar or Adafruit OLED behind that backpack" },
	{ "adafruit",	   "hd44780u-mcp23008",	0x20, 8, 0,    { 16, 2 }, 0,
	  "Adafruit's backpack, with an MCP23008" },
	{ "grove",	   "aip31068",		0x3e, 1, 0,    { 16, 2 }, 0,
	  "Grove 16x2 in one colour" },
	{ "aip31068",	   "aip31068",		0x3e, 1, 0,    { 16, 2 }, 0,
	  "any other AiP31068" },
	{ "grove-rgb-v4",  "grove-lcd-rgb-v4",	0x3e, 1, 0x62, { 16, 2 }, 0,
	  "Grove RGB up to v4" },
	{ "grove-rgb-v5",  "grove-lcd-rgb-v5",	0x3e, 1, 0x30, { 16, 2 }, 0,
	  "Grove RGB v5" },
	{ "waveshare",	   "lcd1602-i2c",	0x3e, 1, 0x6b, { 16, 2 }, 0,
	  "Waveshare LCD1602 I2C" },
	{ "waveshare-rgb", "lcd1602-rgb",	0x3e, 1, 0x60, { 16, 2 }, 0,
	  "Waveshare LCD1602 RGB" },
	{ "dfrobot-rgb",   "dfr0464",		0x3e, 1, 0x60, { 16, 2 }, 0,
	  "DFRobot DFR0464, RGB" },
	{ "dfrobot",	   "dfr0555",		0x3e, 1, 0x60, { 16, 2 }, 0,
	  "DFRobot DFR0555 v1.0" },
	{ "dfrobot-v1.1",  "dfr0555-v11",	0x3e, 1, 0x6b, { 16, 2 }, 0,
	  "DFRobot DFR0555 v1.1" },
	{ "aqm1602",	   "st7032",		0x3e, 1, 0,    { 16, 2 }, NEEDS_VOLTS,
	  "AQM1602" },
	{ "aqm0802",	   "st7032",		0x3e, 1, 0,    { 8, 2 },  NEEDS_VOLTS,
	  "AQM0802" },
	{ "st7032",	   "st7032",		0x3e, 1, 0,    { 16, 2 }, NEEDS_VOLTS,
	  "any other ST7032: Midas, Newhaven, Winstar" },
	{ "so1602a",	   "us2066",		0x3c, 2, 0,    { 16, 2 }, 0,
	  "Akizuki SO1602A OLED" },
	{ "nhd-0216",	   "us2066",		0x3c, 2, 0,    { 16, 2 }, 0,
	  "Newhaven 16x2 OLED" },
	{ "nhd-0216aw",	   "us2066",		0x3c, 2, 0,    { 16, 2 }, NEEDS_NODE,
	  "Newhaven NHD-0216AW or MW OLED" },
	{ "nhd-0220",	   "us2066",		0x3c, 2, 0,    { 20, 2 }, 0,
	  "Newhaven 20x2 OLED" },
	{ "nhd-0420",	   "us2066",		0x3c, 2, 0,    { 20, 4 }, 0,
	  "Newhaven 20x4 OLED" },
	{ "us2066",	   "us2066",		0x3c, 2, 0,    { 16, 2 }, 0,
	  "any other US2066 OLED" },
	{ NULL }
};

/* Only the common backpack has a name for new_device in several sizes. */
static const struct {
	const char *id;
	struct size size;
} backpack_ids[] = {
	{ "lcd0802", { 8, 2 } },
	{ "lcd1602", { 16, 2 } },
	{ "lcd1604", { 16, 4 } },
	{ "lcd2002", { 20, 2 } },
	{ "lcd2004", { 20, 4 } },
	{ "lcd4002", { 40, 2 } },
};

/* How the driver's compatibles begin. Plain hit,hd44780 is the kernel's own driver's. */
static const char *const compatibles[] = {
	"hit,hd44780u", "sunplus,splc780d", "samsung,s6a0070", "winstar,ws0010", "icore,aip31068",
	"sitronix,st7032", "wisechip,us2066", "seeed,grove-lcd", "waveshare,lcd1602",
	"dfrobot,dfr0464", "dfrobot,dfr0555",
};

const struct kind *find_kind(const char *name)
{
	for (const struct kind *kind = kinds; kind->name; kind++)
		if (!strcmp(name, kind->name))
			return kind;

	return NULL;
}

bool kind_fits(const struct kind *kind, int address)
{
	if (kind->flags & ON_PCF8574)
		return is_display_address(address);

	return address >= kind->address && address < kind->address + kind->addresses;
}

/* NULL if only the device tree can give that size. */
const char *id_for_size(const struct kind *kind, struct size size)
{
	for (size_t i = 0; kind == kinds && i < ARRAY_SIZE(backpack_ids); i++)
		if (!memcmp(&size, &backpack_ids[i].size, sizeof(size)))
			return backpack_ids[i].id;

	return size.columns == 16 && size.rows == 2 ? kind->id : NULL;
}

/* Whether a device in sysfs is meant for this driver, bound or not. */
bool is_our_device(const char *path)
{
	const char *compatible = read_line(format("%s/of_node/compatible", path));
	const char *id = read_line(format("%s/name", path));
	bool ours = false;

	for (size_t i = 0; i < ARRAY_SIZE(compatibles); i++)
		ours |= starts_with(compatible, compatibles[i]);
	for (size_t i = 0; i < ARRAY_SIZE(backpack_ids); i++)
		ours |= !strcmp(id, backpack_ids[i].id);
	for (const struct kind *kind = kinds; kind->name; kind++)
		ours |= !strcmp(id, kind->id);

	return ours;
}
