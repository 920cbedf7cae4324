// SPDX-License-Identifier: GPL-2.0
/* The I2C driver. Its tables of devices are generated from boards.h. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "compat.h"
#include "drivers.h"
#include "i2c.h"

/* These macros turn the arguments of a row of boards.h into a struct textlcd_board. */
#define PCF8574()		textlcd_pcf8574_probe
#define MCP23008()		textlcd_mcp23008_probe
#define NATIVE_I2C(...)		textlcd_native_i2c_probe
#define BOOSTED_I2C		NATIVE_I2C
#define NO_BACKLIGHT		{ }
#define WHITE(chip, address)	{ textlcd_set_rgb_##chip, address }
#define RGB(chip, address)	{ textlcd_set_rgb_##chip, address, true }
#define VARIANT(...)
#define BOARD_DATA(columns, rows, chip, ...) \
	(&(const struct textlcd_board){ columns, rows, &hd44780_chip_##chip, __VA_ARGS__ })

/* For the device tree. */
#define BOARD(id, columns, rows, chip, port, backlight, vendor, ...) \
	{ .compatible = vendor "," id, .data = BOARD_DATA(columns, rows, chip, port, backlight) },
#define BACKPACK(...)
static const struct of_device_id board_of_match[] = {
#include "boards.h"
	{ }
};
MODULE_DEVICE_TABLE(of, board_of_match);

#undef BOARD
#undef BACKPACK

/* For new_device in sysfs, and for kernels that load I2C drivers by ID and not by compatible. */
#define BOARD(id, columns, rows, chip, port, backlight, ...) \
	{ .name = id, \
	  .driver_data = (kernel_ulong_t)BOARD_DATA(columns, rows, chip, port, backlight) },
#define BACKPACK(id, columns, rows) \
	BOARD(id, columns, rows, hd44780u, PCF8574(), NO_BACKLIGHT)
static const struct i2c_device_id board_ids[] = {
#include "boards.h"
	{ }
};
MODULE_DEVICE_TABLE(i2c, board_ids);

static int board_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(board_ids, client);
	struct textlcd_config config = { .layout.controllers = 1 };
	struct device *dev = &client->dev;
	const struct textlcd_board *board;

	board = device_get_match_data(dev);
	if (!board && id)
		board = (const void *)id->driver_data;
	if (!board)
		return dev_err_probe(dev, -ENODEV,
				     "give new_device the name without its vendor prefix\n");
	if (device_property_present(dev, "backlight-gpios"))
		return dev_err_probe(dev, -EINVAL,
				     "backlight-gpios is not supported on I2C; use hit,pin-map or leds\n");

	config.layout.columns = board->columns;
	config.layout.rows = board->rows;
	config.chip = board->chip;

	return textlcd_read_config(dev, &config) ?: board->probe(client, board, &config);
}

static void board_shutdown(struct i2c_client *client)
{
	textlcd_shutdown(&client->dev);
}

struct i2c_driver textlcd_i2c_driver = {
	.driver = {
		.name = "textlcd",
		.of_match_table = board_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
	.id_table = board_ids,
	.i2c_client_probe = board_probe,
	.shutdown = board_shutdown,
};
