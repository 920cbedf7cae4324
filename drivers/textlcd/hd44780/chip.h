/* SPDX-License-Identifier: GPL-2.0 */
/* What sets one controller apart from its relatives. Each has a file in chips/. */
#ifndef TEXTLCD_CHIP_H
#define TEXTLCD_CHIP_H

#include "timing.h"

#define HD44780_MAX_ROMS	4

struct hd44780_panel;

/**
 * enum hd44780_level - what a controller's own level sets
 * @HD44780_LEVEL_NONE: it has none
 * @HD44780_LEVEL_CONTRAST: the contrast
 * @HD44780_LEVEL_BRIGHTNESS: an OLED's brightness, which stands in for a backlight's
 */
enum hd44780_level {
	HD44780_LEVEL_NONE,
	HD44780_LEVEL_CONTRAST,
	HD44780_LEVEL_BRIGHTNESS,
};

/**
 * struct hd44780_chip - a kind of controller; a field left out means "as an HD44780"
 * @timing: its times, with the oscillator at @clock_hz
 * @clock_hz: the slowest that its oscillator runs
 * @slots: the most 5x8 glyphs that it holds
 * @max_rows: the most that it can drive
 * @max_columns: likewise
 * @short_lines_from: from this many rows on, &hd44780_layout.short_lines applies; 0 is never
 * @extra_cells: see &struct hd44780_layout
 * @fixed_function: likewise; it has no 5x10 font
 * @roms: the name of its usual ROM or, if it can switch, of each by its number
 * @default_rom: an index into @roms
 * @eight_bit_roms: a mask of those that four data lines cannot have
 * @max_booster_uv: the highest supply at which its voltage booster may run
 * @level: what its own level sets
 * @default_brightness: if that is the brightness, its start value out of 255
 * @default_contrast: if it is the contrast, the one that suits the supply
 * @init: from any state, bring the bus into step, and set the function and all
 *	else that an HD44780 lacks
 * @set_level: send the level in &hd44780_panel.shadow, leaving all else as it is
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
	void (*init)(struct hd44780_panel *panel, u8 function);
	void (*set_level)(struct hd44780_panel *panel, u8 function);
};

#endif
