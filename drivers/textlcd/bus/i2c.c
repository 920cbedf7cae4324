// SPDX-License-Identifier: GPL-2.0
/* The modules that sit on an I2C bus: a controller, a way to it, and perhaps a light. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "compat.h"
#include "drivers.h"
#include "i2c.h"
#include "lights.h"

static const struct textlcd_board
	backpack = { &hd44780_chip_hd44780u, textlcd_pcf8574_probe },
	adafruit = { &hd44780_chip_hd44780u, textlcd_mcp23008_probe },
	ws0010 = { &hd44780_chip_ws0010, textlcd_pcf8574_probe },
	st7032 = { &hd44780_chip_st7032i, textlcd_own_port_probe },
	us2066 = { &hd44780_chip_us2066, textlcd_own_port_probe },
	aip31068 = { &hd44780_chip_aip31068, textlcd_own_port_probe },
	grove_v4 = { &hd44780_chip_aip31068, textlcd_own_port_probe, &textlcd_light_grove_v4 },
	grove_v5 = { &hd44780_chip_aip31068, textlcd_own_port_probe, &textlcd_light_grove_v5 },
	waveshare = { &hd44780_chip_aip31068, textlcd_own_port_probe, &textlcd_light_waveshare },
	dfr0464 = { &hd44780_chip_aip31068, textlcd_own_port_probe, &textlcd_light_dfr0464 },
	dfr0555 = { &hd44780_chip_aip31068, textlcd_own_port_probe, &textlcd_light_dfr0555 },
	dfr0555_v11 = { &hd44780_chip_aip31068, textlcd_own_port_probe,
			&textlcd_light_dfr0555_v11 };

static const struct of_device_id board_of_match[] = {
	{ .compatible = "hit,hd44780u-pcf8574", .data = &backpack },
	{ .compatible = "hit,hd44780u-mcp23008", .data = &adafruit },
	{ .compatible = "winstar,ws0010-pcf8574", .data = &ws0010 },
	{ .compatible = "sitronix,st7032", .data = &st7032 },
	{ .compatible = "wisechip,us2066", .data = &us2066 },
	{ .compatible = "icore,aip31068", .data = &aip31068 },
	{ .compatible = "seeed,grove-lcd-rgb-v4", .data = &grove_v4 },
	{ .compatible = "seeed,grove-lcd-rgb-v5", .data = &grove_v5 },
	{ .compatible = "waveshare,lcd1602-i2c", .data = &waveshare },
	{ .compatible = "waveshare,lcd1602-rgb", .data = &dfr0464 },
	{ .compatible = "dfrobot,dfr0464", .data = &dfr0464 },
	{ .compatible = "dfrobot,dfr0555", .data = &dfr0555 },
	{ .compatible = "dfrobot,dfr0555-v11", .data = &dfr0555_v11 },
	{ }
};
MODULE_DEVICE_TABLE(of, board_of_match);

/* For new_device, and for kernels that ask for a module by name and not by compatible. */
static const struct i2c_device_id board_ids[] = {
	{ .name = "hd44780u-pcf8574", .driver_data = (kernel_ulong_t)&backpack },
	{ .name = "hd44780u-mcp23008", .driver_data = (kernel_ulong_t)&adafruit },
	{ .name = "ws0010-pcf8574", .driver_data = (kernel_ulong_t)&ws0010 },
	{ .name = "st7032", .driver_data = (kernel_ulong_t)&st7032 },
	{ .name = "us2066", .driver_data = (kernel_ulong_t)&us2066 },
	{ .name = "aip31068", .driver_data = (kernel_ulong_t)&aip31068 },
	{ .name = "grove-lcd-rgb-v4", .driver_data = (kernel_ulong_t)&grove_v4 },
	{ .name = "grove-lcd-rgb-v5", .driver_data = (kernel_ulong_t)&grove_v5 },
	{ .name = "lcd1602-i2c", .driver_data = (kernel_ulong_t)&waveshare },
	{ .name = "lcd1602-rgb", .driver_data = (kernel_ulong_t)&dfr0464 },
	{ .name = "dfr0464", .driver_data = (kernel_ulong_t)&dfr0464 },
	{ .name = "dfr0555", .driver_data = (kernel_ulong_t)&dfr0555 },
	{ .name = "dfr0555-v11", .driver_data = (kernel_ulong_t)&dfr0555_v11 },
	{ .name = "lcd0802", .driver_data = (kernel_ulong_t)&backpack },
	{ .name = "lcd1602", .driver_data = (kernel_ulong_t)&backpack },
	{ .name = "lcd1604", .driver_data = (kernel_ulong_t)&backpack },
	{ .name = "lcd2002", .driver_data = (kernel_ulong_t)&backpack },
	{ .name = "lcd2004", .driver_data = (kernel_ulong_t)&backpack },
	{ .name = "lcd4002", .driver_data = (kernel_ulong_t)&backpack },
	{ }
};
MODULE_DEVICE_TABLE(i2c, board_ids);

static int board_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(board_ids, client);
	struct textlcd_config config = {
		.layout = { .controllers = 1, .columns = 16, .rows = 2 },
	};
	struct device *dev = &client->dev;
	const struct textlcd_board *board;
	unsigned int columns, rows;

	board = device_get_match_data(dev);
	if (!board && id)
		board = (const void *)id->driver_data;
	if (!board)
		return dev_err_probe(dev, -ENODEV, "give the name without its vendor\n");
	if (device_property_present(dev, "backlight-gpios"))
		return dev_err_probe(dev, -EINVAL,
				     "backlight-gpios is not for a backpack; use hit,pin-map, or leds\n");

	/* A name such as lcd2004 has the size in it. */
	if (sscanf(client->name, "lcd%2u%2u", &columns, &rows) == 2) {
		config.layout.columns = columns;
		config.layout.rows = rows;
	}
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
