/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The supported I2C modules, one row each. The driver and lcdctl include this file with
 * their own definitions of the macros, so it has no include guard. Tests check that the
 * overlay, the binding, the manual and the demo agree with it.
 *
 * BOARD(id, columns, rows, chip, port, backlight, vendor, name, description)
 *	@id		the I2C device ID, which users write to the bus's new_device file in sysfs;
 *			the device tree's compatible is "@vendor,@id"
 *	@columns, @rows	the size of a display created through new_device
 *	@chip		a controller in hd44780/chips/
 *	@port		how the controller is connected:
 *			PCF8574() or MCP23008() for a backpack;
 *			NATIVE_I2C(first address, number of addresses) for its own I2C port;
 *			BOOSTED_I2C(), with the same arguments, if it also has a voltage
 *			booster and so must be told its supply voltage
 *	@backlight	the backlight's own chip: NO_BACKLIGHT if there is no such chip, or else
 *			WHITE(chip, address) or RGB(chip, address), from backlight-chips.c
 *	@name		the value of the overlay's "board" parameter
 *	@description	the text that "lcdctl setup" shows
 * VARIANT(...)
 *	As BOARD(), for a module that shares its @id with a later row.
 * BACKPACK(id, columns, rows)
 *	An I2C device ID without a compatible: the common backpack, with a display of that size.
 */

	BOARD("hd44780u-pcf8574", 16, 2, hd44780u, PCF8574(), NO_BACKLIGHT,
	      "hit", "pcf8574", "the common backpack, with a blue contrast screw")
	BOARD("ws0010-pcf8574", 16, 2, ws0010, PCF8574(), NO_BACKLIGHT,
	      "winstar", "ws0010", "a Winstar or Adafruit OLED behind that backpack")
	BOARD("hd44780u-mcp23008", 16, 2, hd44780u, MCP23008(), NO_BACKLIGHT,
	      "hit", "adafruit", "Adafruit's backpack, with an MCP23008")

	VARIANT("aip31068", 16, 2, aip31068, NATIVE_I2C(0x3e, 1), NO_BACKLIGHT,
		"icore", "grove", "Grove 16x2 in one colour")
	BOARD("aip31068", 16, 2, aip31068, NATIVE_I2C(0x3e, 1), NO_BACKLIGHT,
	      "icore", "aip31068", "any other AiP31068")
	BOARD("grove-lcd-rgb-v4", 16, 2, aip31068, NATIVE_I2C(0x3e, 1), RGB(pca9633, 0x62),
	      "seeed", "grove-rgb-v4", "Grove RGB up to v4")
	BOARD("grove-lcd-rgb-v5", 16, 2, aip31068, NATIVE_I2C(0x3e, 1), RGB(sgm31323, 0x30),
	      "seeed", "grove-rgb-v5", "Grove RGB v5")
	BOARD("lcd1602-i2c", 16, 2, aip31068, NATIVE_I2C(0x3e, 1), WHITE(sn3193_waveshare, 0x6b),
	      "waveshare", "waveshare", "Waveshare LCD1602 I2C")
	BOARD("lcd1602-rgb", 16, 2, aip31068, NATIVE_I2C(0x3e, 1), RGB(pca9633, 0x60),
	      "waveshare", "waveshare-rgb", "Waveshare LCD1602 RGB")
	BOARD("dfr0464", 16, 2, aip31068, NATIVE_I2C(0x3e, 1), RGB(pca9633, 0x60),
	      "dfrobot", "dfrobot-rgb", "DFRobot DFR0464, RGB")
	BOARD("dfr0464-v2", 16, 2, aip31068, NATIVE_I2C(0x3e, 1), RGB(dfrobot_v2, 0x2d),
	      "dfrobot", "dfrobot-rgb-v2", "DFRobot DFR0464 v2, RGB")
	BOARD("dfr0555", 16, 2, aip31068, NATIVE_I2C(0x3e, 1), WHITE(pca9633, 0x60),
	      "dfrobot", "dfrobot", "DFRobot DFR0555 v1.0")
	BOARD("dfr0555-v11", 16, 2, aip31068, NATIVE_I2C(0x3e, 1), WHITE(sn3193_dfrobot, 0x6b),
	      "dfrobot", "dfrobot-v1.1", "DFRobot DFR0555 v1.1")

	VARIANT("st7032", 16, 2, st7032i, BOOSTED_I2C(0x3e, 1), NO_BACKLIGHT,
		"sitronix", "aqm1602", "AQM1602")
	VARIANT("st7032", 8, 2, st7032i, BOOSTED_I2C(0x3e, 1), NO_BACKLIGHT,
		"sitronix", "aqm0802", "AQM0802")
	BOARD("st7032", 16, 2, st7032i, BOOSTED_I2C(0x3e, 1), NO_BACKLIGHT,
	      "sitronix", "st7032", "any other ST7032: Midas, Newhaven, Winstar")

	VARIANT("st7036", 20, 2, st7036i, BOOSTED_I2C(0x3c, 4), NO_BACKLIGHT,
		"sitronix", "nhd-c0220biz", "Newhaven NHD-C0220BiZ, 20x2, for 3.3 V only")
	BOARD("st7036", 16, 2, st7036i, BOOSTED_I2C(0x3c, 4), NO_BACKLIGHT,
	      "sitronix", "st7036", "any other ST7036")

	BOARD("so1602a", 16, 2, so1602a, NATIVE_I2C(0x3c, 2), NO_BACKLIGHT,
	      "sunlike", "so1602a", "Akizuki SO1602A OLED")
	BOARD("nhd-0216cw", 16, 2, nhd_slim, NATIVE_I2C(0x3c, 2), NO_BACKLIGHT,
	      "newhaven", "nhd-0216", "Newhaven 16x2 OLED")
	BOARD("nhd-0216aw", 16, 2, nhd_mini, NATIVE_I2C(0x3c, 2), NO_BACKLIGHT,
	      "newhaven", "nhd-0216aw", "Newhaven NHD-0216AW or MW OLED")
	BOARD("nhd-0220cw", 20, 2, nhd_slim, NATIVE_I2C(0x3c, 2), NO_BACKLIGHT,
	      "newhaven", "nhd-0220", "Newhaven 20x2 OLED")
	BOARD("nhd-0420cw", 20, 4, nhd_slim, NATIVE_I2C(0x3c, 2), NO_BACKLIGHT,
	      "newhaven", "nhd-0420", "Newhaven 20x4 OLED")
	BOARD("us2066", 16, 2, us2066, NATIVE_I2C(0x3c, 2), NO_BACKLIGHT,
	      "wisechip", "us2066", "any other US2066 OLED")

	BOARD("rw1063", 16, 2, rw1063, NATIVE_I2C(0x3c, 4), NO_BACKLIGHT,
	      "rockworks", "rw1063", "an RW1063: Midas, Winstar, Raystar")

	BACKPACK("lcd0802", 8, 2)
	BACKPACK("lcd1602", 16, 2)
	BACKPACK("lcd1604", 16, 4)
	BACKPACK("lcd2002", 20, 2)
	BACKPACK("lcd2004", 20, 4)
	BACKPACK("lcd4002", 40, 2)
