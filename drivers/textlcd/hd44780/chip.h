/* SPDX-License-Identifier: GPL-2.0 */
/* Describes how a controller differs from the HD44780. Each controller has a file in chips/. */
#ifndef TEXTLCD_CHIP_H
#define TEXTLCD_CHIP_H

#include "timing.h"

#define HD44780_MAX_ROMS	4

struct hd44780_panel;

/**
 * enum hd44780_adjusts - what a controller can adjust by instruction
 * @HD44780_ADJUSTS_NOTHING: neither contrast nor brightness
 * @HD44780_ADJUSTS_CONTRAST: the contrast
 * @HD44780_ADJUSTS_BRIGHTNESS: an OLED's brightness, which users set as if it were a backlight
 */
enum hd44780_adjusts {
	HD44780_ADJUSTS_NOTHING,
	HD44780_ADJUSTS_CONTRAST,
	HD44780_ADJUSTS_BRIGHTNESS,
};

/**
 * struct hd44780_chip - a type of controller
 * @timing: its minimum times, with the oscillator at @clock_hz
 * @clock_hz: the lowest frequency of its oscillator
 * @slots: the most 5x8 glyphs that it can hold
 * @max_rows: the most rows that it can drive
 * @max_columns: the most columns that it can drive
 * @short_lines_from: displays with at least this many rows use &hd44780_layout.short_lines
 * @extra_cells: see &struct hd44780_layout
 * @fixed_function: see &struct hd44780_layout. Such a controller has no 5x10 font.
 * @roms: the name of the controller's default ROM. If the controller can switch ROMs, the names of
 *	all of them, in the order of its own ROM numbers.
 * @default_rom: an index into @roms
 * @eight_bit_roms: a mask of the @roms that need eight data lines
 * @max_booster_uv: the highest supply voltage at which its voltage booster may run
 * @adjusts: whether it can adjust its contrast or its brightness
 * @default_brightness: for HD44780_ADJUSTS_BRIGHTNESS, the initial brightness, out of 255
 * @default_contrast: for HD44780_ADJUSTS_CONTRAST, returns the contrast that suits the supply
 * @init: from any state, synchronise the bus, send "function set", and program every setting that
 *	an HD44780 lacks
 * @set_contrast_or_brightness: send that value from &hd44780_panel.shadow, and change nothing else
 *
 * An optional field that is left at 0 means that the controller behaves as an HD44780 does.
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
	enum hd44780_adjusts adjusts;
	u8 default_brightness;
	u8 (*default_contrast)(const struct hd44780_panel *panel);
	void (*init)(struct hd44780_panel *panel, u8 function_flags);
	void (*set_contrast_or_brightness)(struct hd44780_panel *panel, u8 function_flags);
};

#endif
