/* SPDX-License-Identifier: GPL-2.0 */
/* Describes how a controller differs from the HD44780. Each controller has a file in chips/. */
#ifndef TEXTLCD_CHIP_H
#define TEXTLCD_CHIP_H

#include "timing.h"

#define HD44780_MAX_ROMS	4

struct hd44780_panel;

/**
 * enum hd44780_level - the analogue level that a controller can set by itself
 * @HD44780_LEVEL_NONE: none
 * @HD44780_LEVEL_CONTRAST: the contrast
 * @HD44780_LEVEL_BRIGHTNESS: an OLED's brightness, which users set as if it were a
 *	backlight
 */
enum hd44780_level {
	HD44780_LEVEL_NONE,
	HD44780_LEVEL_CONTRAST,
	HD44780_LEVEL_BRIGHTNESS,
};

/**
 * struct hd44780_chip - a type of controller; an optional field left at 0 means "as an
 * HD44780"
 * @timing: its minimum times, with the oscillator at @clock_hz
 * @clock_hz: the lowest frequency of its oscillator
 * @slots: the most 5x8 glyphs that it can hold
 * @max_rows: the most rows that it can drive
 * @max_columns: the most columns that it can drive
 * @short_lines_from: the number of rows from which &hd44780_layout.short_lines applies
 * @extra_cells: see &struct hd44780_layout
 * @fixed_function: see &struct hd44780_layout. Such a controller has no 5x10 font.
 * @roms: the name of its default ROM. If it can switch ROMs, the names of all, in its own
 *	order.
 * @default_rom: an index into @roms
 * @eight_bit_roms: a mask of the @roms that need eight data lines
 * @max_booster_uv: the highest supply voltage at which its voltage booster may run
 * @level: the level that it can set by itself
 * @default_brightness: for HD44780_LEVEL_BRIGHTNESS, the initial level, out of 255
 * @default_contrast: for HD44780_LEVEL_CONTRAST, returns the level that suits the supply
 * @init: from any state, synchronise the bus, and set the function and every setting that
 *	an HD44780 lacks
 * @set_level: send the level in &hd44780_panel.shadow, and change nothing else
 */
struct hd44780_chip {
	struct hd44780_timing timing;
	u32 clock_hz;
	unsigned int slots;
	unsigned int max_rows;
	unsigned int max_columns;
	unsigned int short_lines_from;
	bool extra_cells;
	bool fixed_function;
	const char *roms[HD44780_MAX_ROMS];
	u8 default_rom;
	u8 eight_bit_roms;
	u32 max_booster_uv;
	enum hd44780_level level;
	u8 default_brightness;
	u8 (*default_contrast)(const struct hd44780_panel *panel);
	void (*init)(struct hd44780_panel *panel, u8 function_flags);
	void (*set_level)(struct hd44780_panel *panel, u8 function_flags);
};

#endif
