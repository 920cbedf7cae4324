// SPDX-License-Identifier: GPL-2.0
/* Reads a display's properties from the device tree, and logs what is wrong with a bad one. */

#include <linux/property.h>
#include <linux/string.h>

#include "device.h"
#include "display/display.h"

/* The limit of "internal-buffer-width", as in the kernel's hit,hd44780 binding. */
#define MAX_BUFFER_WIDTH	64
#define MIN_CLOCK_HZ		50000
#define MAX_CLOCK_HZ		1000000
#define MAX_PULSE_NS		1000000
#define MIN_SUPPLY_UV		2400000
#define MAX_SUPPLY_UV		5500000

static int read_required_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if (device_property_read_u32(dev, name, value) || *value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s must be a number from %u to %u\n", name,
				     min, max);

	return 0;
}

static int read_optional_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	return device_property_present(dev, name) ? read_required_u32(dev, name, min, max,
								      value) : 0;
}

static int read_level(struct device *dev, const char *name, u32 *level)
{
	return read_optional_u32(dev, name, 0, TEXTLCD_MAX_LEVEL, level);
}

/*
 * Returns a string property, or @fallback if it is absent. Returns "" if the property is not a
 * string, which callers reject like any unknown name.
 */
static const char *read_string(struct device *dev, const char *property, const char *fallback)
{
	const char *name;

	if (!device_property_present(dev, property))
		return fallback;

	return device_property_read_string(dev, property, &name) ? "" : name;
}

static int check_layout(struct device *dev, const struct hd44780_layout *layout)
{
	if (layout->controllers > 1 && layout->rows != HD44780_MAX_ROWS)
		return dev_err_probe(dev, -EINVAL,
				     "enable-gpios must have 1 line, or 2 if display-height-chars is 4\n");
	if (layout->controllers == 1 && layout->rows > 2 &&
	    layout->columns > HD44780_LINE_CELLS / 2)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars must be 1 to 20 for 3 or 4 rows, unless enable-gpios has 2 lines\n");
	if (layout->font_5x10 && (layout->rows > 1 || layout->split))
		return dev_err_probe(dev, -EINVAL,
				     "hit,font-5x10 needs display-height-chars of 1, and no hit,split-line\n");
	if (layout->split && (layout->rows > 1 || layout->columns % 2))
		return dev_err_probe(dev, -EINVAL,
				     "hit,split-line needs display-height-chars of 1, and an even display-width-chars\n");

	return 0;
}

static int read_size(struct device *dev, const struct hd44780_chip *chip,
		     struct hd44780_layout *layout)
{
	return read_required_u32(dev, "display-height-chars", 1, chip->max_rows ?: HD44780_MAX_ROWS,
				 &layout->rows) ?:
	       read_required_u32(dev, "display-width-chars", 1,
				 chip->max_columns ?: HD44780_MAX_COLUMNS, &layout->columns);
}

static int apply_chip_limits(struct device *dev, const struct hd44780_chip *chip,
			     struct hd44780_layout *layout)
{
	if (chip->fixed_function && layout->font_5x10)
		return dev_err_probe(dev, -EINVAL,
				     "hit,font-5x10 is not supported by this controller\n");
	if (chip->fixed_function && layout->controllers > 1)
		return dev_err_probe(dev, -EINVAL,
				     "enable-gpios must have 1 line for this controller\n");

	layout->short_lines = chip->short_lines_from && layout->rows >= chip->short_lines_from;
	layout->extra_cells = chip->extra_cells;
	layout->fixed_function = chip->fixed_function;
	layout->slots = chip->slots;

	return read_optional_u32(dev, "hit,glyph-slots", 0, chip->slots, &layout->slots);
}

static int read_layout(struct device *dev, const struct hd44780_chip *chip,
		       struct hd44780_layout *layout)
{
	bool rows_share_lines;
	int ret;

	/*
	 * A device created through sysfs ("new_device") has no properties. The bus driver has set
	 * its size.
	 */
	ret = dev_fwnode(dev) ? read_size(dev, chip, layout) : 0;
	if (ret)
		return ret;

	layout->split = device_property_read_bool(dev, "hit,split-line");
	layout->font_5x10 = device_property_read_bool(dev, "hit,font-5x10");
	ret = check_layout(dev, layout) ?: apply_chip_limits(dev, chip, layout);
	if (ret)
		return ret;

	/* With three or four rows, each line of the controller's RAM holds two of them. */
	rows_share_lines = layout->rows > 2 && layout->controllers == 1 && !layout->short_lines;
	layout->buffer_width = rows_share_lines ? layout->columns : HD44780_LINE_CELLS;

	return read_optional_u32(dev, "internal-buffer-width", layout->columns,
				 rows_share_lines ? HD44780_LINE_CELLS - layout->columns :
						    MAX_BUFFER_WIDTH,
				 &layout->buffer_width);
}

static int read_timing(struct device *dev, const struct hd44780_chip *chip,
		       struct hd44780_timing *timing)
{
	u32 clock_hz = chip->clock_hz, pulse_ns = 0;
	int ret;

	ret = read_optional_u32(dev, "clock-frequency", MIN_CLOCK_HZ, MAX_CLOCK_HZ, &clock_hz);
	if (ret)
		return ret;

	ret = read_optional_u32(dev, "hit,enable-pulse-ns", 1, MAX_PULSE_NS, &pulse_ns);
	if (ret)
		return ret;

	*timing = chip->timing;
	hd44780_scale_timing(timing, chip->clock_hz, clock_hz, pulse_ns);

	return 0;
}

static int read_rom(struct device *dev, const struct hd44780_chip *chip,
		    const struct textlcd_rom **rom)
{
	const char *default_name = chip->roms[chip->default_rom] ?: textlcd_rom_a00.name;

	*rom = textlcd_find_rom(read_string(dev, "hit,rom", default_name));
	if (!*rom)
		return dev_err_probe(dev, -EINVAL,
				     "hit,rom must be a00, a02, raw or another ROM name from the binding\n");

	return 0;
}

static int read_long_lines(struct device *dev, bool *cut_long_lines)
{
	const char *name = read_string(dev, "hit,long-lines", "wrap");
	int index;

	index = match_string(textlcd_long_lines_names, ARRAY_SIZE(textlcd_long_lines_names), name);
	if (index < 0)
		return dev_err_probe(dev, -EINVAL, "hit,long-lines must be wrap or cut\n");

	*cut_long_lines = index;

	return 0;
}

static int read_time(struct device *dev, const char *name, u32 *ms)
{
	if (device_property_present(dev, name) &&
	    (device_property_read_u32(dev, name, ms) || (*ms && *ms < TEXTLCD_MIN_TIME_MS)))
		return dev_err_probe(dev, -EINVAL, "%s must be 0, or %u or more\n", name,
				     TEXTLCD_MIN_TIME_MS);

	return 0;
}

/**
 * textlcd_read_config() - read and check a display's properties
 * @dev: the platform device or I2C client
 * @config: receives the description. The caller must already have set the chip and the
 *	number of controllers, and also the size if @dev has no firmware node.
 *
 * Return: 0, or -EINVAL after logging one line that names the invalid property.
 */
int textlcd_read_config(struct device *dev, struct textlcd_config *config)
{
	const struct hd44780_chip *chip = config->chip;

	config->readable = device_property_read_bool(dev, "hit,bus-readable");
	config->sequential_segments = device_property_read_bool(dev,
								"wisechip,sequential-segments");
	config->color = TEXTLCD_WHITE;
	config->brightness = chip->default_brightness ?: TEXTLCD_MAX_LEVEL;
	config->contrast = TEXTLCD_NOT_GIVEN;

	return read_layout(dev, chip, &config->layout) ?:
	       read_timing(dev, chip, &config->timing) ?:
	       read_rom(dev, chip, &config->rom) ?:
	       read_long_lines(dev, &config->cut_long_lines) ?:
	       read_level(dev, "default-brightness", &config->brightness) ?:
	       read_level(dev, "hit,default-contrast", &config->contrast) ?:
	       read_optional_u32(dev, "hit,default-color", 0, TEXTLCD_WHITE, &config->color) ?:
	       read_optional_u32(dev, "hit,supply-microvolt", MIN_SUPPLY_UV, MAX_SUPPLY_UV,
				 &config->supply_uv) ?:
	       read_time(dev, "hit,resync-interval-ms", &config->resync_interval_ms) ?:
	       read_time(dev, "hit,backlight-timeout-ms", &config->backlight_timeout_ms);
}
