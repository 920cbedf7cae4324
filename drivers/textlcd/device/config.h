/* SPDX-License-Identifier: GPL-2.0 */
/* The device properties that do not depend on the bus. */
#ifndef TEXTLCD_CONFIG_H
#define TEXTLCD_CONFIG_H

#include "font/rom.h"
#include "hd44780/layout.h"
#include "hd44780/timing.h"

#define TEXTLCD_MAX_LEVEL	255
#define TEXTLCD_MIN_RESYNC_MS	1000

struct device;

/**
 * struct textlcd_config - a display as its device tree node describes it
 * @layout: the panel's format
 * @timing: its controller's times, scaled for its clock and cable
 * @rom: its ROM
 * @readable: the wiring is safe to read
 * @brightness: the backlight at the start
 * @contrast: the contrast at the start
 * @resync_interval_ms: how often to resync, or 0
 */
struct textlcd_config {
	struct hd44780_layout layout;
	struct hd44780_timing timing;
	enum textlcd_rom rom;
	bool readable;
	u32 brightness;
	u32 contrast;
	u32 resync_interval_ms;
};

extern const char * const textlcd_rom_names[TEXTLCD_ROM_RAW + 1];

int textlcd_read_config(struct device *dev, unsigned int controllers,
			struct textlcd_config *config);

#endif
