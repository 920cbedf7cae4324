/* SPDX-License-Identifier: GPL-2.0 */
/* The part of a display's description that does not depend on its bus. */
#ifndef TEXTLCD_CONFIG_H
#define TEXTLCD_CONFIG_H

#include "hd44780/bus.h"
#include "hd44780/chip.h"

/* The maximum of the brightness, of each colour of the backlight, and of the contrast. */
#define TEXTLCD_MAX_LEVEL	255
#define TEXTLCD_WHITE		0xffffff
/* Stands for a property that the device tree does not have. */
#define TEXTLCD_NOT_GIVEN	U32_MAX
/* The shortest resync interval and backlight time-out that users may set, apart from 0 (off). */
#define TEXTLCD_MIN_TIME_MS	1000

struct textlcd_rom;

/**
 * struct textlcd_config - a display as its device tree node describes it
 * @chip: the type of controller
 * @layout: rows, columns and their addresses
 * @timing: the controller's delays, scaled for its clock and cable
 * @rom: the character ROM
 * @cut_long_lines: long lines are cut instead of wrapped
 * @readable: the wiring makes it safe to read from the controller
 * @brightness: the backlight's initial brightness
 * @contrast: the initial contrast, or TEXTLCD_NOT_GIVEN
 * @color: the initial backlight colour, as 0xRRGGBB
 * @supply_uv: the panel's supply voltage, or 0 if the device tree does not give it
 * @sequential_segments: see &struct hd44780_panel
 * @resync_interval_ms: how often to resync, or 0 for never
 * @backlight_timeout_ms: how long the backlight stays on, or 0 for no time-out
 */
struct textlcd_config {
	const struct hd44780_chip *chip;
	struct hd44780_layout layout;
	struct hd44780_timing timing;
	const struct textlcd_rom *rom;
	bool cut_long_lines;
	bool readable;
	u32 brightness;
	u32 contrast;
	u32 color;
	u32 supply_uv;
	bool sequential_segments;
	u32 resync_interval_ms;
	u32 backlight_timeout_ms;
};

#endif
